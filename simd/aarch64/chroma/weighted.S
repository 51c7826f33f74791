// SPDX-License-Identifier: LGPL-2.1-or-later

// The kernels of weighted alpha. ref/alpha/weighted.c has the same arithmetic. Each part gives its
// registers.

#include "simd/aarch64/chroma/tabled_down.inc"

// --------------------------------------------------------------------------- Weighing, along a row
//
//   v6, v7     the sums of eight results
//   v16, v17   a pair of taps for each: the even samples from some column on, and the odd ones
//   v18, v19   their alpha, and then that times their weights

.macro weigh_pairs op, weights
        ld2     {v16.8h, v17.8h}, [spare]
        ld2     {v18.8h, v19.8h}, [src2]
        add     spare, spare, #4
        add     src2, src2, #4
        mul     v18.8h, v18.8h, \weights\().h[0]
        mul     v19.8h, v19.8h, \weights\().h[1]
        \op     v6.4s, v16.4h, v18.4h
        \op\()2 v7.4s, v16.8h, v18.8h
        smlal   v6.4s, v17.4h, v19.4h
        smlal2  v7.4s, v17.8h, v19.8h
.endm

.macro weigh_block
        sub     spare, src0, #2 * first_tap
        sub     src2, src1, #2 * first_tap
        add     src0, src0, #32
        add     src1, src1, #32
        for_each_pair weigh_pairs
        convert scvtf, 6, 7
        store_floats_halves dst0
.endm

.macro weigh_kernel COLUMNS
        load_taps \taps
        for_each_block weigh_block
.endm

// -------------------------------------------------------------------------------------- Unweighing
//
//   v0, v1     T of alpha; then all ones where that counts
//   v2, v3     T of the products
//   v4, v5     S of alpha; then what it lacks, over T of it
//   v6, v7     the results
//   v16 - v18  the S of opaque alpha, the gain, and the least T that counts

.macro unweigh_block
        load_floats_halves 6, 7, src0
        load_floats_halves 4, 5, src1
        load_floats_halves 2, 3, src2
        load_floats_halves 0, 1, src3
        pairwise fsub, 4, 5, 16, 16, 4, 5
        pairwise fdiv, 4, 5, 4, 5, 0, 1
        pairwise fmul, 2, 3, 2, 3, 4, 5
        pairwise fadd, 6, 7, 6, 7, 2, 3
        both    fmul, 6, 7, 17
        both    fcmgt, 0, 1, 18
        in_words and, 6, 7, 6, 7, 0, 1, 16b
        store_floats_halves dst0
.endm

.macro unweigh_kernel COLUMNS
        load_constant q16, general_level
        load_constant q17, general_gain
        load_constant q18, general_min
        for_each_block unweigh_block
.endm

kernels_of weigh, unweigh
