// SPDX-License-Identifier: LGPL-2.1-or-later

// The general kernels on either side of halving by a table. The first makes luma, and the rows
// that it takes. The second takes its results to Cb and Cr. The registers are in to_ycbcr.inc.

#include "simd/aarch64/matrix/to_ycbcr.inc"

// -------------------------------------------------------------------------------------------- Luma

.macro store_signed_words pointer, d0, d1
        uzp1    v\d0\().8h, v\d0\().8h, v\d1\().8h
        str     q\d0, [\pointer], #16
.endm

.macro store_rows_accurate
        cut_fixed 0, 1, 0
        cut_fixed 4, 5, 0
        store_signed_words dst1, 0, 1
        store_signed_words dst2, 4, 5
.endm

.macro store_rows_datasheet
        take_green add
        store_rows_accurate
        cut_fixed 2, 3, 0
        store_signed_words dst3, 2, 3
.endm

.macro store_rows_float
        stp     q0, q1, [dst1], #32
        stp     q4, q5, [dst2], #32
.endm

.macro luma_block math, arithmetic, input
        load_differences \math, \input, halves
        store_luma \math, halves
        store_rows_\arithmetic
.endm

.macro tabled_luma_kernel COLUMNS
        with_math \arithmetic, set_up_to_ycbcr
        for_each_block with_math \arithmetic, luma_block, \arithmetic, \input
.endm

// ------------------------------------------------------------------------------------------ Chroma

.macro round_accurate
        both    fmul, 0, 1, 23
        both    fmul, 4, 5, 23
        convert fcvtns, 0, 1
        convert fcvtns, 4, 5
.endm

.macro to_byte d0, d1
        both    fmul, \d0, \d1, 23
        both    fmax, \d0, \d1, 19
        both    fmin, \d0, \d1, 20
        convert fcvtns, \d0, \d1
.endm

// The datasheet's ports take each colour, rounded and clamped.
.macro round_datasheet
        load_floats_halves 2, 3, src2
        to_byte 0, 1
        to_byte 2, 3
        to_byte 4, 5
        take_green sub
        cut_fixed 0, 1, 0
        cut_fixed 4, 5, 0
.endm

// With overshoot a sum has 33 bits, so it drops two of its fraction.
.macro wide_sum sum, red, blue, first, second
        smull   v2.2d, \red\().2s, \first\().2s
        smull2  v3.2d, \red\().4s, \first\().4s
        smlal   v2.2d, \blue\().2s, \second\().2s
        smlal2  v3.2d, \blue\().4s, \second\().4s
        shrn    \sum\().2s, v2.2d, #2
        shrn2   \sum\().4s, v3.2d, #2
.endm

.macro store_accurate pointer, first, second
        wide_sum v6, v0, v4, v\first, v\second
        wide_sum v7, v1, v5, v\first, v\second
        add_bias add, 6, 7
        both    sshl, 6, 7, 14
        pack_codes_halves
        umin    v6.8h, v6.8h, v12.8h
        str     q6, [\pointer], #16
.endm

.macro store_datasheet pointer, first, second
        start_fixed 0, 1, \first
        add_fixed 4, 5, \second
        store_sum_fixed \pointer, halves, 14, 13, bias
.endm

.macro chroma_block arithmetic
        load_floats_halves 0, 1, src0
        load_floats_halves 4, 5, src1
        round_\arithmetic
        store_\arithmetic dst1, 26, 27
        store_\arithmetic dst2, 28, 29
.endm

.macro tabled_chroma_kernel COLUMNS
        set_up_to_ycbcr fixed
        for_each_block chroma_block \arithmetic
.endm

kernels_of tabled_luma, tabled_chroma
