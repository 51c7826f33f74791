// SPDX-License-Identifier: LGPL-2.1-or-later

// Halving by a table. ref/taps.c has its sums in the same order. Each part gives its
// registers.

#include "simd/aarch64/matrix/math.inc"

// ---------------------------------------------------------------------------- Along a row of words
//
//   v0 - v5     the weights, two in each
//   v6, v7      the sums of eight results
//   v16, v17    a pair of taps for each: the even samples from some column on, and the odd ones
//   v18, v19    the sums of the odd taps, kept apart to halve the chain

        .set    first_tap, 5 // how many samples it comes before the result's own

.macro load_taps
        load_constant q0, general_tap0
        load_constant q1, general_tap1
        load_constant q2, general_tap2
        load_constant q3, general_tap3
        load_constant q4, general_tap4
        load_constant q5, general_tap5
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

// As words, the results have a bit less than the samples.
.macro halve_words_block output
        along_words src0
    .ifc \output, words
        rshrn   v6.4h, v6.4s, #16
        rshrn2  v6.8h, v7.4s, #16
        str     q6, [dst0], #16
    .else
        convert scvtf, 6, 7
        store_floats_halves dst0
    .endif
.endm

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

.macro halve_floats_block unused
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

.macro halve_kernel COLUMNS
        load_taps
    .ifc \input, floats
        in_half_blocks
    .endif
        for_each_block halve_\input\()_block \output
.endm

// ----------------------------------------------------------------------------------- Down the rows
//
// Each pair of rows has a share in six results. For each block of results, the state has the five
// sums that are under way, newest first. A call adds its share to each and moves it on a place, so
// the oldest comes out, and no row is read twice.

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

.macro halve_rows_kernel COLUMNS
        in_half_blocks
        add     spare, row_taps, #CscDownTaps_steps
        ld1     {v0.4s - v2.4s}, [spare]
        for_each_block halve_rows_block
.endm

// In words, one kernel first sums along both rows, in the registers of halve_words_block, and
// another takes them as they are.
//
//   v8, v9      the weights of the twelve rows, by lane
//   v20, v21    the high words of the two rows' sums, or the two rows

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

.macro pass_on_words
        add_two_rows smull, v8, 0
        carry_words v8, 2
        carry_words v8, 4
        carry_words v8, 6
        carry_words v9, 0
        carry_words v9, 2
.endm

.macro halve_both_block
        along_words src0
        uzp2    v20.8h, v6.8h, v7.8h
        along_words src1
        uzp2    v21.8h, v6.8h, v7.8h
        pass_on_words
        convert scvtf, 6, 7
        store_floats_halves dst0
.endm

.macro halve_both_kernel COLUMNS
        load_taps
        ldp     q8, q9, [row_taps, #CscDownTaps_words]
        for_each_block halve_both_block
.endm

.macro halve_word_rows_block
        ldr     q20, [src0], #16
        ldr     q21, [src1], #16
        pass_on_words
        rshrn   v6.4h, v6.4s, #15
        rshrn2  v6.8h, v7.4s, #15
        str     q6, [dst0], #16
.endm

.macro halve_word_rows_kernel COLUMNS
        ldp     q8, q9, [row_taps, #CscDownTaps_words]
        for_each_block halve_word_rows_block
.endm

kernels_of halve, halve_rows, halve_both, halve_word_rows
