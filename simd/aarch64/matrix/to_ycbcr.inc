// SPDX-License-Identifier: LGPL-2.1-or-later

// The macros of the general kernels from RGB to YCbCr, in fixed point and in floats. The other
// registers are in math.inc and repack/tame.inc.
//
//   v0, v1          R, then R - G
//   v2, v3          G
//   v4, v5          B, then B - G
//   v8, v9          a product
//   v12, v15, v18   left taps: R - G, G and B - G of the odd pixels of the block before
//   v16, v17        the first part of chroma's bias, and its shift down
//   v21, v22        for the datasheet: what rounds a sum, and the bits of its fraction
//   v30             in fixed point the shift down of a difference, and in floats 2^23

#include "simd/aarch64/matrix/math.inc"
#include "simd/aarch64/repack/tame.inc"

.macro set_up_fixed
        load_right_shift v17, general_fraction1
        load_right_shift v30, general_chroma_shift
        movi    v21.4s, #8
        movi    v22.4s, #15
.endm

.macro set_up_float
        load_constant q30, general_black
        load_float_limits
.endm

.macro set_up_to_ycbcr math, unused
        set_up_math \math
        load_bias q16, chroma_bias0
        set_up_\math
.endm

.macro take_green subtract
        pairwise \subtract, 0, 1, 0, 1, 2, 3
        pairwise \subtract, 4, 5, 4, 5, 2, 3
.endm

// finish_load_<math>_<row> takes the colours as loaded to G and the two differences.
.macro finish_load_fixed_words
        take_green sub
.endm

.macro finish_load_float_words
        take_green fsub
        both    fsub, 2, 3, 30
.endm

.macro finish_load_float_floats
        tame    0, 1
        tame    2, 3
        tame    4, 5
        take_green fsub
.endm

.macro load_differences math, input, order
        load_\input\()_\order 0, 1, src0
        load_\input\()_\order 2, 3, src1
        load_\input\()_\order 4, 5, src2
        finish_load_\math\()_\input
.endm

// start_ and add_<math> put a pair's products into the sum.
.macro start_fixed d0, d1, factor
        pairwise mul, 6, 7, \d0, \d1, \factor, \factor
.endm

.macro add_fixed d0, d1, factor
        pairwise mla, 6, 7, \d0, \d1, \factor, \factor
.endm

.macro start_float d0, d1, factor
        pairwise fmul, 6, 7, \d0, \d1, \factor, \factor
.endm

.macro add_float d0, d1, factor
        pairwise fmul, 8, 9, \d0, \d1, \factor, \factor
        pairwise fadd, 6, 7, 6, 7, 8, 9
.endm

// Dither can take chroma over the top code.
.macro store_sum_fixed pointer, order, shift, bias, name
        add_bias add, 6, 7, \bias, \name
        both    ushl, 6, 7, \shift
        pack_codes_\order
    .ifc \name, chroma_bias
        umin    v6.8h, v6.8h, v12.8h
    .endif
        str     q6, [\pointer], #16
.endm

.macro store_sum_float pointer, order, unused, bias, name
        add_bias fadd, 6, 7, \bias, \name
        store_float_sum \pointer, \order
.endm

.macro store_luma math, order
        start_\math 0, 1, 24
        add_\math 4, 5, 25
        add_\math 2, 3, 23
        store_sum_\math dst0, \order, 14, 13, bias
.endm

// In fixed point, a difference that has `fraction` bits of its own is cut to 15 bits and a sign.
.macro cut_fixed d0, d1, fraction
        shl     v\d0\().4s, v\d0\().4s, #15 - \fraction
        shl     v\d1\().4s, v\d1\().4s, #15 - \fraction
        both    sshl, \d0, \d1, 30
.endm

.macro cut_float unused:vararg
.endm

.macro store_chromas math, fraction
        cut_\math 0, 1, \fraction
        cut_\math 4, 5, \fraction
        start_\math 0, 1, 26
        add_\math 4, 5, 27
        store_sum_\math dst1, halves, 17, 16, chroma_bias
        start_\math 0, 1, 28
        add_\math 4, 5, 29
        store_sum_\math dst2, halves, 17, 16, chroma_bias
.endm
