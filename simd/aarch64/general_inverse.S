// SPDX-License-Identifier: LGPL-2.1-or-later

// The general kernels from YCbCr to RGB: in fixed point, in floats, and in floats that stay so
// ("real"). The other registers are in general_math.inc.
//
//   v0, v1     the luma term
//   v2 - v5    Cb and Cr, centred on zero
//   v8, v9     a chroma term
//   v16, v17   what is taken from luma, and from chroma
//   v18, v30   in fixed point, the shifts of the luma and the chroma products

#include "simd/aarch64/general_math.inc"

.macro luma_term_fixed
        both    mul, 0, 1, 23
        both    sshl, 0, 1, 18
        both    sub, 0, 1, 16
.endm

.macro luma_term_float
        both    fsub, 0, 1, 16
        both    fmul, 0, 1, 23
.endm

.macro luma_term_real
        both    fsub, 0, 1, 16
        both    fmul, 0, 1, 28
        both    fmul, 0, 1, 23
.endm

.macro chroma_term_fixed d0, d1, c0, c1, factor
        pairwise mul, \d0, \d1, \c0, \c1, \factor, \factor
        both    sshl, \d0, \d1, 30
.endm

.macro chroma_term_float d0, d1, c0, c1, factor
        pairwise fmul, \d0, \d1, \c0, \c1, \factor, \factor
.endm

.macro store_colour_fixed pointer
        pairwise add, 6, 7, 6, 7, 0, 1
        store_codes \pointer
.endm

.macro store_colour_float pointer
        pairwise fadd, 6, 7, 6, 7, 0, 1
        convert fcvtns, 6, 7
        store_codes \pointer
.endm

.macro store_colour_real pointer
        pairwise fadd, 6, 7, 6, 7, 0, 1
        clamp_sum 19, 20
        stp     q6, q7, [\pointer], #32
.endm

.macro rgb_block kind, arithmetic, subtract, chroma
        load_words_\arithmetic 0, 1, src0
        load_\chroma\()_\arithmetic 2, 3, src1
        load_\chroma\()_\arithmetic 4, 5, src2
        luma_term_\kind
        both    \subtract, 2, 3, 17
        both    \subtract, 4, 5, 17

        chroma_term_\arithmetic 6, 7, 4, 5, 24
        store_colour_\kind dst0
        chroma_term_\arithmetic 6, 7, 2, 3, 25
        chroma_term_\arithmetic 8, 9, 4, 5, 26
        pairwise \subtract, 6, 7, 6, 7, 8, 9
        store_colour_\kind dst1
        chroma_term_\arithmetic 6, 7, 2, 3, 27
        store_colour_\kind dst2
.endm

.macro rgb_kernel kind, arithmetic, subtract, chroma
        math_kernel rgb_\kind\()_\chroma, \arithmetic
        load_constant q16, step_black
        load_constant q17, step_neutral
        load_right_shift v18, step_luma_shift
        load_right_shift v30, step_chroma_shift
        for_each_block rgb_block \kind, \arithmetic, \subtract, \chroma
.endm

.irp chroma, words, floats
rgb_kernel fixed, fixed, sub, \chroma
rgb_kernel float, float, fsub, \chroma
rgb_kernel real, float, fsub, \chroma
.endr
