// SPDX-License-Identifier: LGPL-2.1-or-later

// Halving by a table. ref/chroma/taps.c has its sums in the same order. Each part gives its
// registers.

#include "simd/aarch64/chroma/tabled_down.inc"

// ---------------------------------------------------------------------------- Along a row of words
//
//   v6, v7      the sums of eight results
//   v16, v17    a pair of taps for each: the even samples from some column on, and the odd ones
//   v18, v19    the sums of the odd taps, kept apart to halve the chain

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
        for_each_pair word_taps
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

.macro float_taps unused, weights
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
        for_each_pair float_taps
        fadd    v6.4s, v6.4s, v18.4s
        fadd    v6.4s, v6.4s, v20.4s
        str     q6, [dst0], #16
.endm

.macro halve_kernel COLUMNS
        load_taps \taps
    .ifc \input, floats
        in_half_blocks
    .endif
        for_each_block halve_\input\()_block \output
.endm

// ----------------------------------------------------------------------------------- Down the rows
//
// Each pair of rows has a share in as many results as there are pairs of taps. For each block of
// results, the state has all those sums but one, newest first. A call adds its share to each and
// moves it on a place, so the oldest comes out, and no row is read twice.

// In floats, the state ends with the last row.
//
//   v0 - v2     the weights of the twelve differences between rows, by lane; the first is not used
//   v3, v4      the two rows
//   v5, v6      each less the row before it
//   v16         a sum as it was
//   v22 - v27   the sum that takes the rows as each pair of taps
//   v7          a product

.macro carry_floats pair, sum, weights, lane
        .set    place, \pair - first_pair
    .if place >= 0 && place < tap_pairs
    .if place
        ldr     q16, [dst1, #16 * (place - 1)]
        fmul    v\sum\().4s, v5.4s, \weights\().s[\lane]
        fmul    v7.4s, v6.4s, \weights\().s[\lane + 1]
        fadd    v\sum\().4s, v\sum\().4s, v16.4s
        fadd    v\sum\().4s, v\sum\().4s, v7.4s
    .else
        fmul    v\sum\().4s, v6.4s, \weights\().s[\lane + 1]
    .endif
    .if \pair == 2 // the result whose own row is the second of these
        fadd    v\sum\().4s, v\sum\().4s, v4.4s
    .endif
    .if place == tap_pairs - 1
        str     q\sum, [dst0], #16
    .else
        str     q\sum, [dst1, #16 * place]
    .endif
    .endif
.endm

.macro halve_rows_block
        ldr     q3, [src0], #16
        ldr     q4, [src1], #16
        ldr     q16, [dst1, #16 * (tap_pairs - 1)]
        str     q4, [dst1, #16 * (tap_pairs - 1)]
        pairwise fsub, 5, 6, 3, 4, 16, 3
        carry_floats 5, 27, v2, 2
        carry_floats 4, 26, v2, 0
        carry_floats 3, 25, v1, 2
        carry_floats 2, 24, v1, 0
        carry_floats 1, 23, v0, 2
        carry_floats 0, 22, v0, 0
        add     dst1, dst1, #16 * tap_pairs
.endm

.macro halve_rows_kernel COLUMNS
        in_half_blocks
        count_taps \taps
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
        load_taps \taps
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
