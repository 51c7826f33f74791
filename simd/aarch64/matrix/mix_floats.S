// SPDX-License-Identifier: LGPL-2.1-or-later

// The kernels that mix in floats, or scale. math.inc has the other registers.
//
//   v0, v1     luma's correction, or the other chroma
//   v2 - v5    where all three are mixed at once, the source's Cb and Cr
//   v16        the source's zero, plus the 2^23 that words come with
//   v17, v18   the gains of the row's own samples, and of the other's
//   v21, v22   the same zero of chroma, and the first part of its bias

#include "simd/aarch64/matrix/math.inc"

.macro mix_float_block input, output, chroma
    .ifc \input, floats
        load_floats_halves 6, 7, src0
    .else
        load_words_halves 6, 7, src0
        both    fsub, 6, 7, 16
    .endif

    .ifc \output, floats
        both    fdiv, 6, 7, 17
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

.macro load_centred d0, d1, pointer, zero
        load_words_halves \d0, \d1, \pointer
        both    fsub, \d0, \d1, \zero
.endm

.macro mix_chroma_floats pointer, own0, own1, own_factor, other0, other1, other_factor
        pairwise fmul, 6, 7, \own0, \own1, \own_factor, \own_factor
        pairwise fmul, 0, 1, \other0, \other1, \other_factor, \other_factor
        add_bias fadd, 6, 7, 22, chroma_bias
        pairwise fadd, 6, 7, 6, 7, 0, 1
        store_float_sum \pointer, halves
.endm

.macro mix_all_block
        load_centred 2, 3, src1, 21
        load_centred 4, 5, src2, 21
        mix_chroma_floats dst1, 2, 3, 26, 4, 5, 27
        mix_chroma_floats dst2, 4, 5, 29, 2, 3, 28

        load_centred 6, 7, src0, 16
        both    fmul, 6, 7, 17
        both    fmul, 2, 3, 24
        both    fmul, 4, 5, 25
        add_bias fadd, 6, 7
        pairwise fadd, 2, 3, 2, 3, 4, 5
        pairwise fadd, 6, 7, 6, 7, 2, 3
        store_float_sum dst0, halves
.endm

.macro mix_all_kernel COLUMNS
        set_up_math float
        load_constant q16, general_black
        load_constant q17, general_gain
        load_constant q21, general_neutral
        load_bias q22, chroma_bias0
        for_each_block mix_all_block
.endm

kernels_of mix_float, mix_all
