// SPDX-License-Identifier: LGPL-2.1-or-later

// The kernels that put a row over a background: csc_over() and csc_byte_over() of
// ref/alpha/transparency.h. math.inc has the other registers.
//
//   v0, v1     alpha
//   v2, v3     in floats, the background's share; in words, what alpha multiplies
//   v6, v7     the samples
//   v16        the background's level
//   v17        the source's zero, plus the 2^23 that words come with
//   v18        the bit that makes signed words unsigned, or zero

#include "simd/aarch64/matrix/math.inc"

// The least opacity, in v19, is 1 if the samples are premultiplied.
.macro over_block input
    .ifc \input, words
        ldr     q7, [src0], #16
        eor     v7.16b, v7.16b, v18.16b
        and     v7.16b, v7.16b, v10.16b
        zip1    v6.8h, v7.8h, v31.8h
        zip2    v7.8h, v7.8h, v31.8h
        both    fsub, 6, 7, 17
    .else
        load_floats_halves 6, 7, src0
    .endif
        load_floats_halves 0, 1, src1
        pairwise fmul, 2, 3, 16, 16, 0, 1
        both    fmax, 0, 1, 19
        pairwise fsub, 2, 3, 16, 16, 2, 3
        pairwise fmul, 6, 7, 6, 7, 0, 1
        pairwise fadd, 6, 7, 6, 7, 2, 3
        both    fmin, 6, 7, 20
        store_floats_halves dst0
.endm

.macro over_kernel COLUMNS
        set_up_math float
        load_constant q16, general_level
        load_constant q17, general_black
        load_constant q18, general_offset
        for_each_block over_block \input
.endm

        .set    over_fraction, 5 // CSC_OVER_FRACTION

// The mask takes a straight sample into the product, and leaves a premultiplied one to be added.
.macro byte_over_block
        ldr     q7, [src0], #16
        ldr     q1, [src1], #16
        ushll   v6.8h, v7.8b, #over_fraction
        ushll2  v7.8h, v7.16b, #over_fraction
        zip1    v0.16b, v1.16b, v1.16b
        zip2    v1.16b, v1.16b, v1.16b
        ushr    v0.8h, v0.8h, #1
        ushr    v1.8h, v1.8h, #1
        in_words and, 2, 3, 6, 7, 10, 10, 16b
        in_words sub, 2, 3, 2, 3, 16, 16
        in_words sub, 6, 7, 6, 7, 2, 3
        in_words sqrdmulh, 2, 3, 2, 3, 0, 1
        in_words add, 6, 7, 6, 7, 2, 3
        in_words smin, 6, 7, 6, 7, 12, 12
        stp     q6, q7, [dst0], #32
.endm

.macro byte_over_kernel COLUMNS
        set_up_math fixed
        load_constant q16, general_level
        for_each_block byte_over_block
.endm

kernels_of over, byte_over
