// SPDX-License-Identifier: LGPL-2.1-or-later

// The loads and stores of the kernels that mix or rescale one component in 16-bit lanes. A block is
// two vectors of words, which have their samples at the top. A row of pairs is taken as one of
// twice the samples.
//
//   v0, v1     the samples, and then their sums: the block's halves, or its even and odd pixels
//   v16, v17   what lifts a low sample to the top, and the bits of a high one
//   v18, v19   the shift down to a low result, and the bits of a high one

#include "simd/aarch64/matrix/math.inc"

.macro set_up_words
        load_constant q16, general_lift
        load_constant q17, general_mask
        load_right_shift v18, general_right
        load_constant q19, general_top
.endm

// at_top_<form> d0, d1, pointer
.macro at_top_bytes d0, d1, pointer
        ldr     q\d1, [\pointer], #16
        shll    v\d0\().8h, v\d1\().8b, #8
        shll2   v\d1\().8h, v\d1\().16b, #8
.endm

.macro at_top_words d0, d1, pointer
        ldp     q\d0, q\d1, [\pointer], #32
        in_words mul, \d0, \d1, \d0, \d1, 16, 16
.endm

.macro at_top_high d0, d1, pointer
        ldp     q\d0, q\d1, [\pointer], #32
        in_words and, \d0, \d1, \d0, \d1, 17, 17, 16b
.endm

.macro at_top_byte_pairs operands:vararg
        at_top_bytes \operands
.endm

.macro at_top_high_pairs operands:vararg
        at_top_high \operands
.endm

// from_top_<form> stores v0 and v1.
.macro from_top_bytes
        uzp2    v0.16b, v0.16b, v1.16b
        str     q0, [dst0], #16
.endm

.macro from_top_words
        in_words ushl, 0, 1, 0, 1, 18, 18
        stp     q0, q1, [dst0], #32
.endm

.macro from_top_high
        in_words and, 0, 1, 0, 1, 19, 19, 16b
        stp     q0, q1, [dst0], #32
.endm

.macro from_top_byte_pairs
        from_top_bytes
.endm

.macro from_top_high_pairs
        from_top_high
.endm
