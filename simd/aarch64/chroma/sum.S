// SPDX-License-Identifier: LGPL-2.1-or-later

// The general kernels that sum rows with their weights. The results are floats, which hold the sums
// of integer samples exactly. The other registers are in matrix/math.inc.
//
//   v0, v1   a row's samples
//   v16      what centres a sum of words
//   v30      the weights of the rows, taken by lane

#include "simd/aarch64/matrix/math.inc"

.macro add_row input, pointer, lane
        load_values_\input 0, 1, \pointer
        fmul    v0.4s, v0.4s, v30.s[\lane]
        fmul    v1.4s, v1.4s, v30.s[\lane]
        pairwise fadd, 6, 7, 6, 7, 0, 1
.endm

.macro sum_block lines, input
        load_values_\input 6, 7, src0
        fmul    v6.4s, v6.4s, v30.s[0]
        fmul    v7.4s, v7.4s, v30.s[0]
    .if \lines > 1
        add_row \input, src1, 1
    .endif
    .if \lines > 2
        add_row \input, src2, 2
    .endif
    .ifc \input, words
        both    fsub, 6, 7, 16
    .endif
        store_floats_halves dst0
.endm

.macro sum_kernel COLUMNS
        set_up_math fixed
        load_constant q16, general_neutral
    .if \lines == 1
        mov     v30.16b, v23.16b
    .else
        ldr     s30, [arguments, #CscArguments_weights]
        uxtl    v30.8h, v30.8b
        uxtl    v30.4s, v30.4h
        ucvtf   v30.4s, v30.4s
    .endif
        for_each_block sum_block \lines, \input
.endm

kernels_of sum
