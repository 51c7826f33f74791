// SPDX-License-Identifier: LGPL-2.1-or-later

// The general kernels that resample: sums of rows, and then along a row. All results are floats,
// which hold the sums of integer samples exactly. The other registers are in general_math.inc.
//
//   v0 - v3   samples; along a row, a sample and its neighbours
//   v30       the weights of the rows, taken by lane

#include "simd/aarch64/general_math.inc"

.macro add_row input, pointer, lane
        load_values_\input 0, 1, \pointer
        fmul    v0.4s, v0.4s, v30.s[\lane]
        fmul    v1.4s, v1.4s, v30.s[\lane]
        pairwise fadd, 6, 7, 6, 7, 0, 1
.endm

.macro sum_block count, input
        load_values_\input 6, 7, src0
        fmul    v6.4s, v6.4s, v30.s[0]
        fmul    v7.4s, v7.4s, v30.s[0]
    .if \count > 1
        add_row \input, src1, 1
    .endif
    .if \count > 2
        add_row \input, src2, 2
    .endif
        stp     q6, q7, [dst0], #32
.endm

.macro sum_kernel count, input
        math_kernel sum\count\()_\input, fixed
    .if \count == 1
        mov     v30.16b, v23.16b
    .else
        ldr     s30, [rows, #ROWS_WEIGHTS]
        uxtl    v30.8h, v30.8b
        uxtl    v30.4s, v30.4h
        ucvtf   v30.4s, v30.4s
    .endif
        for_each_block sum_block \count, \input
.endm

.irp input, words, floats
sum_kernel 1, \input
sum_kernel 2, \input
sum_kernel 3, \input
.endr

.macro spread_block
        ldur    q2, [src0, #-4]
        ldur    q3, [src0, #4]
        ldr     q0, [src0], #16
        pairwise fmul, 6, 7, 0, 0, 24, 26
        pairwise fmul, 2, 3, 2, 3, 25, 27
        pairwise fadd, 6, 7, 6, 7, 2, 3
        st2     {v6.4s, v7.4s}, [dst0], #32
.endm

math_kernel spread, float
        for_each_block spread_block

// The products are added in the order of the reference, which matters for a picture of floats.
// v3 has the odd samples of the block before.
.macro shrink_block
        ld2     {v0.4s, v1.4s}, [src0], #32
        ext     v2.16b, v3.16b, v1.16b, #12
        mov     v3.16b, v1.16b
        pairwise fmul, 0, 1, 0, 1, 24, 25
        fmul    v2.4s, v2.4s, v26.4s
        fadd    v0.4s, v0.4s, v1.4s
        fadd    v0.4s, v0.4s, v2.4s
        str     q0, [dst0], #16
.endm

math_kernel shrink, float
        sub     spare, src0, #4
        ld1r    {v3.4s}, [spare]
        for_each_block shrink_block
