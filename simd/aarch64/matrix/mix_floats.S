// SPDX-License-Identifier: LGPL-2.1-or-later

// The kernels that mix one component in floats. math.inc has the other registers.
//
//   v0, v1     luma's correction, or the other chroma
//   v16        the source's zero, plus the 2^23 that words come with
//   v17, v18   the gains of the row's own samples, and of the other's

#include "simd/aarch64/matrix/math.inc"

.macro mix_float_block input, output, chroma
    .ifc \input, floats
        load_floats_halves 6, 7, src0
    .else
        load_words_halves 6, 7, src0
        both    fsub, 6, 7, 16
    .endif

    .ifc \output, floats
    .ifnc \input, floats
        both    fdiv, 6, 7, 17
    .endif
        clamp_sum
        store_floats_halves dst0
    .else
        both    fmul, 6, 7, 17
        add_bias fadd, 6, 7
    .ifc \chroma, floats
        load_floats_halves 0, 1, src1
        both    fmul, 0, 1, 18
        pairwise fadd, 6, 7, 6, 7, 0, 1
    .endif
        store_float_sum dst0, halves
    .endif
.endm

.macro mix_float_kernel COLUMNS
        set_up_math float
        load_constant q16, general_black
        load_constant q17, general_gain
        load_constant q18, general_other_gain
        for_each_block mix_float_block \input, \output, \chroma
.endm

kernels_of mix_float
