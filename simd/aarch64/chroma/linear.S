// SPDX-License-Identifier: LGPL-2.1-or-later

// Linear taps along a row of words or floats, which is read one sample beyond each end.
//
//   v0, v1     lerp: the near samples. Halving: the even samples, and the odd ones
//   v2, v3     lerp: the far samples. Halving: the odd samples before the even ones, in v2
//   v16        lerp: the weight of the far ones, which in words is negated. Halving: one half

#include "simd/aarch64/matrix/math.inc"

.macro load_near_and_far
        ldp     q0, q1, [src0], #32
        ldp     q2, q3, [src1], #32
.endm

.macro lerp_words_block
        load_near_and_far
        in_words sub, 2, 3, 0, 1, 2, 3
        in_words sqdmulh, 2, 3, 2, 3, 16, 16
        in_words add, 0, 1, 0, 1, 2, 3
        stp     q0, q1, [dst0], #32
.endm

.macro lerp_floats_block
        load_near_and_far
        pairwise fsub, 2, 3, 2, 3, 0, 1
        both    fmul, 2, 3, 16
        pairwise fadd, 0, 1, 0, 1, 2, 3
        stp     q0, q1, [dst0], #32
.endm

// The weight in words is for a multiplication that does not double.
.macro lerp_kernel COLUMNS
        ldpsw   spare, src1, [row_taps, #CscWindow_offsets]
        add     src1, src0, src1
        add     src0, src0, spare
    .ifc \input, words
        add     spare, row_taps, #CscWindow_words
        ld1r    {v16.8h}, [spare]
        sshr    v16.8h, v16.8h, #1
    .else
        add     spare, row_taps, #CscWindow_weights
        ld1r    {v16.4s}, [spare]
    .endif
        for_each_block lerp_\input\()_block
.endm

// src1 is a sample behind src0. The samples have low bits to spare, so halving adds lose nothing.
.macro halve_words_block taps
        ld2     {v0.8h, v1.8h}, [src0], #32
    .ifc \taps, left
        ld2     {v2.8h, v3.8h}, [src1], #32
        shadd   v1.8h, v1.8h, v2.8h
    .endif
        shadd   v0.8h, v0.8h, v1.8h
        str     q0, [dst0], #16
.endm

.macro halve_floats_block taps
        ld2     {v0.4s, v1.4s}, [src0], #32
    .ifc \taps, left
        ld2     {v2.4s, v3.4s}, [src1], #32
        fadd    v1.4s, v1.4s, v2.4s
        fmul    v1.4s, v1.4s, v16.4s
    .endif
        fadd    v0.4s, v0.4s, v1.4s
        fmul    v0.4s, v0.4s, v16.4s
        str     q0, [dst0], #16
.endm

.macro halve_linear_kernel COLUMNS
        sub     src1, src0, #size_of_\input
        fmov    v16.4s, #0.5
        for_each_block halve_\input\()_block \taps
.endm

kernels_of lerp, halve_linear
