// SPDX-License-Identifier: LGPL-2.1-or-later

// A long filter going down, with the general kernels on either side of it: `split` makes luma and
// the rows to be filtered, and `long_chroma` takes the filtered rows to Cb and Cr. Those two have
// the registers of general_forward.inc. ref/filter.c has the filter's sums in the same order.

#include "simd/aarch64/general_forward.inc"

// ------------------------------------------------------------------------------------------- Split

.macro store_signed_words pointer, d0, d1
        uzp1    v\d0\().8h, v\d0\().8h, v\d1\().8h
        str     q\d0, [\pointer], #16
.endm

.macro store_split_fixed
        cut_fixed 0, 1, 0
        cut_fixed 4, 5, 0
        store_signed_words dst1, 0, 1
        store_signed_words dst2, 4, 5
.endm

.macro store_split_means
        take_green add
        store_split_fixed
        cut_fixed 2, 3, 0
        store_signed_words dst3, 2, 3
.endm

.macro store_split_float
        stp     q0, q1, [dst1], #32
        stp     q4, q5, [dst2], #32
.endm

.macro split_block name, arithmetic, input
        load_differences \arithmetic, \input, halves
        store_luma \arithmetic, halves
        store_split_\name
.endm

.macro split_kernel name, arithmetic, input
        forward_kernel split_\name\()_\input, \arithmetic
        for_each_block split_block \name, \arithmetic, \input
.endm

split_kernel fixed, fixed, words
split_kernel means, fixed, words
split_kernel float, float, words
split_kernel float, float, floats

// ---------------------------------------------------------------------------- Along a row of words
//
//   v0 - v5     the weights, two in each
//   v6, v7      the sums of eight results
//   v16, v17    a pair of taps for each: the even samples from some column on, and the odd ones
//   v18, v19    the sums of the odd taps, kept apart to halve the chain

        .set    first_tap, 5 // how many samples it comes before the result's own

.macro load_taps
        load_constant q0, step_tap0
        load_constant q1, step_tap1
        load_constant q2, step_tap2
        load_constant q3, step_tap3
        load_constant q4, step_tap4
        load_constant q5, step_tap5
.endm

.macro word_taps op, weights
        ld2     {v16.8h, v17.8h}, [spare]
        add     spare, spare, #4
        \op     v6.4s, v16.4h, \weights\().h[0]
        \op\()2 v7.4s, v16.8h, \weights\().h[0]
        \op     v18.4s, v17.4h, \weights\().h[1]
        \op\()2 v19.4s, v17.8h, \weights\().h[1]
.endm

.macro along_words pointer
        sub     spare, \pointer, #2 * first_tap
        add     \pointer, \pointer, #32
        word_taps smull, v0
    .irp weights, v1, v2, v3, v4, v5
        word_taps smlal, \weights
    .endr
        pairwise add, 6, 7, 6, 7, 18, 19
.endm

.macro halve_words_block
        along_words src0
        convert scvtf, 6, 7
        store_floats_halves dst0
.endm

kernel halve_words
        load_taps
        for_each_block halve_words_block

// --------------------------------------------------------------------------- Along a row of floats
//
// The same registers, for four results. The taps are what samples differ from the own one, in v20.

.macro float_taps weights
        ld2     {v16.4s, v17.4s}, [spare]
        add     spare, spare, #8
        both    fsub, 16, 17, 20
        fmul    v16.4s, v16.4s, \weights\().s[0]
        fmul    v17.4s, v17.4s, \weights\().s[1]
        pairwise fadd, 6, 18, 6, 18, 16, 17
.endm

.macro halve_floats_block
        ld2     {v20.4s, v21.4s}, [src0]
        sub     spare, src0, #4 * first_tap
        add     src0, src0, #32
        movi    v6.4s, #0
        movi    v18.4s, #0
    .irp weights, v0, v1, v2, v3, v4, v5
        float_taps \weights
    .endr
        fadd    v6.4s, v6.4s, v18.4s
        fadd    v6.4s, v6.4s, v20.4s
        str     q6, [dst0], #16
.endm

kernel halve_floats, 8
        load_taps
        for_each_block halve_floats_block

// ----------------------------------------------------------------------------------- Down the rows
//
// Each pair of rows has a share in six results. For each block of results, the state has the five
// sums that are under way, newest first. A call adds its share to each and moves it on a place, so
// the oldest comes out, and no row is read twice.

#define TAPS_WORDS 48 // in CscDownTaps
#define TAPS_STEPS 72

// In floats, the state ends with the last row.
//
//   v0 - v2     the weights of the twelve differences between rows, by lane; the first is not used
//   v3, v4      the two rows
//   v5, v6      each less the row before it
//   v16 - v21   the state as it was
//   v22 - v27   the five sums as they will be, and the result
//   v7          a product

.macro carry_floats sum, was, weights, lane
        fmul    \sum\().4s, v5.4s, \weights\().s[\lane]
        fmul    v7.4s, v6.4s, \weights\().s[\lane + 1]
        fadd    \sum\().4s, \sum\().4s, \was\().4s
        fadd    \sum\().4s, \sum\().4s, v7.4s
.endm

.macro halve_rows_block
        ldr     q3, [src0], #16
        ldr     q4, [src1], #16
        ld1     {v16.4s - v19.4s}, [dst1]
        ldp     q20, q21, [dst1, #64]
        pairwise fsub, 5, 6, 3, 4, 21, 3
        fmul    v22.4s, v6.4s, v0.s[1]
        carry_floats v23, v16, v0, 2
        carry_floats v24, v17, v1, 0
        carry_floats v25, v18, v1, 2
        carry_floats v26, v19, v2, 0
        carry_floats v27, v20, v2, 2
        fadd    v24.4s, v24.4s, v4.4s // the result whose own row is the second of these
        st1     {v22.4s - v25.4s}, [dst1], #64
        stp     q26, q4, [dst1], #32
        str     q27, [dst0], #16
.endm

kernel halve_rows, 4
        add     spare, row_taps, #TAPS_STEPS
        ld1     {v0.4s - v2.4s}, [spare]
        for_each_block halve_rows_block

// In words, the same kernel first sums along both rows, in the registers of halve_words.
//
//   v8, v9      the weights of the twelve rows, by lane
//   v20, v21    the high words of the two rows' sums

.macro add_two_rows op, weights, lane
        \op     v6.4s, v20.4h, \weights\().h[\lane]
        \op\()2 v7.4s, v20.8h, \weights\().h[\lane]
        smlal   v6.4s, v21.4h, \weights\().h[\lane + 1]
        smlal2  v7.4s, v21.8h, \weights\().h[\lane + 1]
.endm

// Stores the sum in v6 and v7, and goes on with the one that had its place.
.macro carry_words weights, lane
        ldp     q16, q17, [dst1]
        stp     q6, q7, [dst1], #32
        mov     v6.16b, v16.16b
        mov     v7.16b, v17.16b
        add_two_rows smlal, \weights, \lane
.endm

.macro halve_both_block
        along_words src0
        uzp2    v20.8h, v6.8h, v7.8h
        along_words src1
        uzp2    v21.8h, v6.8h, v7.8h
        add_two_rows smull, v8, 0
        carry_words v8, 2
        carry_words v8, 4
        carry_words v8, 6
        carry_words v9, 0
        carry_words v9, 2
        convert scvtf, 6, 7
        store_floats_halves dst0
.endm

kernel halve_both
        load_taps
        ldp     q8, q9, [row_taps, #TAPS_WORDS]
        for_each_block halve_both_block

// ------------------------------------------------------------------------------------------ Chroma

.macro round_filtered_fixed
        both    fmul, 0, 1, 23
        both    fmul, 4, 5, 23
        convert fcvtns, 0, 1
        convert fcvtns, 4, 5
.endm

.macro to_port d0, d1
        both    fmul, \d0, \d1, 23
        both    fmax, \d0, \d1, 19
        both    fmin, \d0, \d1, 20
        convert fcvtns, \d0, \d1
.endm

// The datasheet's ports take each colour, rounded and clamped.
.macro round_filtered_means
        load_floats_halves 2, 3, src2
        to_port 0, 1
        to_port 2, 3
        to_port 4, 5
        take_green sub
        cut_fixed 0, 1, 0
        cut_fixed 4, 5, 0
.endm

.macro store_long_fixed pointer
        store_signed_sum \pointer, halves
.endm

.macro store_long_means pointer
        store_sum_fixed \pointer, halves, 14, 13, bias
.endm

.macro long_chroma_block name
        load_floats_halves 0, 1, src0
        load_floats_halves 4, 5, src1
        round_filtered_\name
        start_fixed 0, 1, 26
        add_fixed 4, 5, 27
        store_long_\name dst1
        start_fixed 0, 1, 28
        add_fixed 4, 5, 29
        store_long_\name dst2
.endm

.irp name, fixed, means
forward_kernel long_chroma_\name, fixed
        for_each_block long_chroma_block \name
.endr

end_function
