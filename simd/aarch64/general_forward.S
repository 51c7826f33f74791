// SPDX-License-Identifier: LGPL-2.1-or-later

// The general kernels from RGB to YCbCr, in fixed point and in floats. The other registers are in
// general_math.inc; its second set of constants is chroma's.
//
//   v0, v1     R, then R - G
//   v2, v3     G, then its product
//   v4, v5     B, then B - G
//   v8, v9     a product
//   v21, v22   in fixed point: what rounds a resampled colour, and what clears its fraction
//   v30        in fixed point the shift down of a difference, and in floats 2^23

#include "simd/aarch64/general_math.inc"

.macro set_up_fixed
        load_constant q21, step_rounding
        load_constant q22, step_mean_mask
        load_right_shift v30, step_chroma_shift
.endm

.macro set_up_float
        load_constant q21, step_min1
        load_constant q22, step_max1
        load_constant q30, step_black
.endm

.macro load_colours arithmetic, input
        load_\input\()_\arithmetic 0, 1, src0
        load_\input\()_\arithmetic 2, 3, src1
        load_\input\()_\arithmetic 4, 5, src2
.endm

.macro take_green subtract
        pairwise \subtract, 0, 1, 0, 1, 2, 3
        pairwise \subtract, 4, 5, 4, 5, 2, 3
.endm

.macro round_means d0, d1
        both    add, \d0, \d1, 21
        and     v\d0\().16b, v\d0\().16b, v22.16b
        and     v\d1\().16b, v\d1\().16b, v22.16b
.endm

.macro differences_fixed input
        load_colours fixed, \input
    .ifc \input, floats
        round_means 0, 1
        round_means 2, 3
        round_means 4, 5
    .endif
        take_green sub
.endm

.macro differences_float input
        load_colours float, \input
        take_green fsub
.endm

.macro sum_fixed red, blue
        pairwise mul, 6, 7, 0, 1, \red, \red
        pairwise mla, 6, 7, 4, 5, \blue, \blue
.endm

.macro sum_float red, blue
        pairwise fmul, 6, 7, 0, 1, \red, \red
        pairwise fmul, 8, 9, 4, 5, \blue, \blue
        pairwise fadd, 6, 7, 6, 7, 8, 9
.endm

// Only floats from a picture can be so large that they need clamping.
.macro round_sum input, least, greatest
    .ifc \input, floats
        clamp_sum \least, \greatest
    .endif
        convert fcvtns, 6, 7
.endm

.macro store_luma_fixed input
        sum_fixed 24, 25
        pairwise mla, 6, 7, 2, 3, 23, 23
        store_codes dst0
.endm

.macro store_luma_float input
    .ifc \input, words
        both    fsub, 2, 3, 30
    .endif
        both    fmul, 2, 3, 23
        sum_float 24, 25
        pairwise fadd, 6, 7, 6, 7, 2, 3
        round_sum \input, 19, 20
        store_codes dst0
.endm

// A difference is scaled to 15 bits. Floats are resampled, and have 4 more already.
        .set    scale_words, 15
        .set    scale_floats, 11

.macro scale_differences d0, d1, input
        shl     v\d0\().4s, v\d0\().4s, #scale_\input
        shl     v\d1\().4s, v\d1\().4s, #scale_\input
        both    sshl, \d0, \d1, 30
.endm

.macro store_chroma_fixed input
        scale_differences 0, 1, \input
        scale_differences 4, 5, \input
        sum_fixed 26, 27
        store_codes dst1, 16, 17, 18
        sum_fixed 28, 29
        store_codes dst2, 16, 17, 18
.endm

.macro store_chroma_float input
        sum_float 26, 27
        round_sum \input, 21, 22
        store_codes dst1, 16, 17, 18
        sum_float 28, 29
        round_sum \input, 21, 22
        store_codes dst2, 16, 17, 18
.endm

.macro luma_block arithmetic, input
        differences_\arithmetic \input
        store_luma_\arithmetic \input
.endm

.macro chroma_block arithmetic, input
        differences_\arithmetic \input
        store_chroma_\arithmetic \input
.endm

.macro ycbcr_block arithmetic, input
        luma_block \arithmetic, \input
        store_chroma_\arithmetic \input
.endm

.macro ycbcr_kernel channels, arithmetic, input
        math_kernel \channels\()_\arithmetic\()_\input, \arithmetic
        load_constant q16, step_bias1
        load_left_shift v17, step_up1
        load_right_shift v18, step_down1
        set_up_\arithmetic
        for_each_block \channels\()_block \arithmetic, \input
.endm

ycbcr_kernel luma, fixed, words
ycbcr_kernel luma, float, words
ycbcr_kernel luma, float, floats
ycbcr_kernel ycbcr, fixed, words
ycbcr_kernel ycbcr, float, words
ycbcr_kernel ycbcr, float, floats
ycbcr_kernel chroma, fixed, floats
ycbcr_kernel chroma, float, floats
