// SPDX-License-Identifier: LGPL-2.1-or-later

// The macros of the general kernels from YCbCr to RGB. A kernel's *kind* is its math and its
// output: fixed_words, float_words or float_floats. The other registers are in math.inc.
//
//   v0, v1     the luma term
//   v2 - v5    Cb and Cr, centred on zero. Where they are repeated, only v2 and v4
//   v8, v9     a chroma term
//   v16, v17   what is taken from luma, and from chroma
//   v21, v22   3.0, and the bits of a sample of chroma
//   v18, v30   in fixed point, the shifts of the luma and the chroma products
//
// Each kernel has two loops. In the one that `crosses`, R takes some of Cb too, and B some of Cr.

#include "simd/aarch64/matrix/math.inc"

.macro luma_term_fixed_words
        both    mul, 0, 1, 23
        both    sshl, 0, 1, 18
        both    sub, 0, 1, 16
.endm

.macro luma_term_float_words
        both    fsub, 0, 1, 16
        both    fmul, 0, 1, 23
        add_bias fadd, 0, 1
.endm

.macro luma_term_float_floats
        both    fsub, 0, 1, 16
        both    fmul, 0, 1, 28
        both    fmul, 0, 1, 23
.endm

.macro subtract_fixed d, a, b
        sub     v\d\().4s, v\a\().4s, v\b\().4s
.endm

.macro subtract_float d, a, b
        fsub    v\d\().4s, v\a\().4s, v\b\().4s
.endm

.macro get_444 d0, d1, pointer, math
        load_words_halves \d0, \d1, \pointer, v22
        subtract_\math \d0, \d0, 17
        subtract_\math \d1, \d1, 17
.endm

.macro get_fast d0, d1, pointer, math
        ldr     d\d0, [\pointer], #8
        and     v\d0\().8b, v\d0\().8b, v10.8b
        zip1    v\d0\().8h, v\d0\().8h, v31.8h
        subtract_\math \d0, \d0, 17
.endm

.macro from_floats_fixed d0, d1
        convert fcvtns, \d0, \d1
.endm

.macro from_floats_float d0, d1
.endm

// Taps 2 0 for the even pixel and 1 1 for the odd one.
.macro get_left d0, d1, pointer, math
        ldur    q\d1, [\pointer, #4]
        ldr     q8, [\pointer], #16
        pairwise fadd, \d0, \d1, 8, \d1, 8, 8
        from_floats_\math \d0, \d1
.endm

// Taps 1 3 and 3 1.
.macro get_center d0, d1, pointer, math
        ldur    q\d0, [\pointer, #-4]
        ldur    q\d1, [\pointer, #4]
        ldr     q8, [\pointer], #16
        fmul    v8.4s, v8.4s, v21.4s
        both    fadd, \d0, \d1, 8
        from_floats_\math \d0, \d1
.endm

.macro product_fixed d, chroma, factor
        mul     v\d\().4s, v\chroma\().4s, v\factor\().4s
        sshl    v\d\().4s, v\d\().4s, v30.4s
.endm

.macro product_float d, chroma, factor
        fmul    v\d\().4s, v\chroma\().4s, v\factor\().4s
.endm

.macro term_of_both math, d, cb, cr, cb_factor, negated_cr_factor
        product_\math \d, \cb, \cb_factor
        product_\math 7, \cr, \negated_cr_factor
        subtract_\math \d, \d, 7
.endm

// term_<colour> math, result, Cb, Cr. There is no register to keep the factor of a cross term in.
.macro term_r math, d, cb, cr
    .if crosses
        load_constant q7, general_cb_to_red
        term_of_both \math, \d, \cb, \cr, 7, 24
    .else
        product_\math \d, \cr, 24
    .endif
.endm

.macro term_g math, d, cb, cr
        term_of_both \math, \d, \cb, \cr, 25, 26
.endm

.macro term_b math, d, cb, cr
    .if crosses
        load_constant q7, general_cr_to_blue
        term_of_both \math, \d, \cb, \cr, 27, 7
    .else
        product_\math \d, \cb, 27
    .endif
.endm

// These take the registers of the even and the odd pixels' terms.
.macro store_colour_fixed_words pointer, order, t0, t1
        pairwise add, 6, 7, 0, 1, \t0, \t1
        store_signed_sum \pointer, \order
.endm

.macro store_colour_float_words pointer, order, t0, t1
        pairwise fadd, 6, 7, 0, 1, \t0, \t1
        store_float_sum \pointer, \order
.endm

.macro store_colour_float_floats pointer, order, t0, t1
        pairwise fadd, 6, 7, 0, 1, \t0, \t1
        clamp_sum
        store_floats_\order \pointer
.endm

.macro colour pointer, name, kind, math, taps, order
        term_\name \math, 8, 2, 4
    .ifc \taps, fast
        store_colour_\kind \pointer, \order, 8, 8
    .else
        term_\name \math, 9, 3, 5
        store_colour_\kind \pointer, \order, 8, 9
    .endif
.endm

// Ends a kernel with a loop for a matrix that has no cross terms, and one for a matrix that has.
.macro for_each_block_by_matrix body:vararg
        branch_if general_crosses, 9f
        .set    crosses, 0
        for_each_block \body
        .set    crosses, 1
9:      for_each_block \body
.endm
