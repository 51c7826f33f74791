// SPDX-License-Identifier: LGPL-2.1-or-later

// The taps of a table that halves. A kernel whose taps are four or eight leaves out its zeros.
//
//   v0 - v5     along a row: the weights, two in each

#include "simd/aarch64/matrix/math.inc"

        .set    pairs_of_none, 6
        .set    pairs_of_eight, 4
        .set    pairs_of_four, 2

.macro count_taps taps
        .set    tap_pairs, pairs_of_\taps
        .set    first_pair, (6 - tap_pairs) / 2
        .set    first_tap, tap_pairs - 1 // how many samples it comes before the result's own
.endm

.macro load_taps taps
        count_taps \taps
    .irp pair, 0, 1, 2, 3, 4, 5
        load_constant q\pair, general_tap\pair
    .endr
.endm

// Runs a macro for each of the kernel's pairs, with a multiplication of words and its weights.
.macro for_each_pair macro
    .irp pair, 0, 1, 2, 3, 4, 5
    .if \pair == first_pair
        \macro  smull, v\pair
    .elseif \pair > first_pair && \pair < first_pair + tap_pairs
        \macro  smlal, v\pair
    .endif
    .endr
.endm
