// SPDX-License-Identifier: LGPL-2.1-or-later

// The general kernels from RGB to YCbCr, in fixed point and in floats. The other registers are in
// general_math.inc and tame.inc.
//
//   v0, v1          R, then R - G
//   v2, v3          G
//   v4, v5          B, then B - G
//   v8, v9          a product
//   v12, v15, v18   co-sited: R - G, G and B - G of the odd pixels of the block before
//   v16, v17        the first part of chroma's bias, and its shift down
//   v21, v22        for the means: what rounds a sum, and the bits of its fraction
//   v30             in fixed point the shift down of a difference, and in floats 2^23

#include "simd/aarch64/general_math.inc"
#include "simd/aarch64/tame.inc"

.macro set_up_fixed
        load_right_shift v17, step_fraction1
        load_right_shift v30, step_chroma_shift
        movi    v21.4s, #8
        movi    v22.4s, #15
.endm

.macro set_up_float
        load_constant q30, step_black
        load_float_limits
.endm

.macro forward_kernel name, arithmetic
        math_kernel \name, \arithmetic
        load_bias q16, chroma_bias0
        set_up_\arithmetic
.endm

.macro take_green subtract
        pairwise \subtract, 0, 1, 0, 1, 2, 3
        pairwise \subtract, 4, 5, 4, 5, 2, 3
.endm

// finish_load_<arithmetic>_<row> takes the colours as loaded to G and the two differences.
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

.macro load_differences arithmetic, input, split
        load_\input\()_\split 0, 1, src0
        load_\input\()_\split 2, 3, src1
        load_\input\()_\split 4, 5, src2
        finish_load_\arithmetic\()_\input
.endm

// start_ and add_<arithmetic> put a pair's products into the sum.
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
.macro store_sum_fixed pointer, split, shift, bias, name
        add_bias add, 6, 7, \bias, \name
        both    ushl, 6, 7, \shift
        pack_codes_\split
    .ifc \name, chroma_bias
        umin    v6.8h, v6.8h, v12.8h
    .endif
        str     q6, [\pointer], #16
.endm

.macro store_sum_float pointer, split, unused, bias, name
        add_bias fadd, 6, 7, \bias, \name
        store_float_sum \pointer, \split
.endm

.macro store_luma arithmetic, split
        start_\arithmetic 0, 1, 24
        add_\arithmetic 4, 5, 25
        add_\arithmetic 2, 3, 23
        store_sum_\arithmetic dst0, \split, 14, 13, bias
.endm

// In fixed point, a difference that has `fraction` bits of its own is cut to 15 bits and a sign.
.macro cut_fixed d0, d1, fraction
        shl     v\d0\().4s, v\d0\().4s, #15 - \fraction
        shl     v\d1\().4s, v\d1\().4s, #15 - \fraction
        both    sshl, \d0, \d1, 30
.endm

.macro cut_float unused:vararg
.endm

.macro store_chromas arithmetic, fraction
        cut_\arithmetic 0, 1, \fraction
        cut_\arithmetic 4, 5, \fraction
        start_\arithmetic 0, 1, 26
        add_\arithmetic 4, 5, 27
        store_sum_\arithmetic dst1, halves, 17, 16, chroma_bias
        start_\arithmetic 0, 1, 28
        add_\arithmetic 4, 5, 29
        store_sum_\arithmetic dst2, halves, 17, 16, chroma_bias
.endm

// ------------------------------------------------------------------------------------------ 4:4:4

.macro ycbcr_block arithmetic, input
        load_differences \arithmetic, \input, halves
        store_luma \arithmetic, halves
        store_chromas \arithmetic, 0
.endm

.macro ycbcr_kernel arithmetic, input
        forward_kernel ycbcr_\arithmetic\()_\input, \arithmetic
        for_each_block ycbcr_block \arithmetic, \input
.endm

ycbcr_kernel fixed, words
ycbcr_kernel float, words
ycbcr_kernel float, floats

// ------------------------------------------------------------------ Luma, and sums along the row

// along_<siting> leaves the sums in the even pixels' register. Taps 1 1:
.macro along_centred add, even, odd, carry
        \add    v\even\().4s, v\even\().4s, v\odd\().4s
.endm

// Taps 1 2 1, added in the order of the reference.
.macro along_cosited add, even, odd, carry
        ext     v8.16b, v\carry\().16b, v\odd\().16b, #12
        mov     v\carry\().16b, v\odd\().16b
        \add    v\even\().4s, v\even\().4s, v\even\().4s
        \add    v\even\().4s, v\even\().4s, v\odd\().4s
        \add    v\even\().4s, v\even\().4s, v8.4s
.endm

.macro store_along_fixed pointer, siting, even, odd, carry
        along_\siting add, \even, \odd, \carry
        scvtf   v\even\().4s, v\even\().4s
        str     q\even, [\pointer], #16
.endm

.macro store_along_float pointer, siting, even, odd, carry
        along_\siting fadd, \even, \odd, \carry
        str     q\even, [\pointer], #16
.endm

.macro luma_block siting, name, arithmetic, input
        load_differences \arithmetic, \input, parity
        store_luma \arithmetic, parity
        store_along_\arithmetic dst1, \siting, 0, 1, 12
        store_along_\arithmetic dst2, \siting, 4, 5, 18
    .ifc \name, means
        store_along_fixed dst3, \siting, 2, 3, 15
    .endif
.endm

        .set    bytes_of_words, 2
        .set    bytes_of_floats, 4

// The first carry is the column to the left, or the first column again.
.macro start_cosited arithmetic, input
        ldr     spare_w, [rows, #ROWS_HAS_LEFT]
        mov     flag, #bytes_of_\input
        umsubl  src0, spare_w, flag, src0
        umsubl  src1, spare_w, flag, src1
        umsubl  src2, spare_w, flag, src2
        load_differences \arithmetic, \input, parity
        dup     v12.4s, v0.s[0]
        dup     v15.4s, v2.s[0]
        dup     v18.4s, v4.s[0]
        ldp     src0, src1, [rows]
        ldr     src2, [rows, #16]
.endm

.macro start_centred unused:vararg
.endm

.macro luma_kernel siting, name, arithmetic, input
        forward_kernel \siting\()_\name\()_\input, \arithmetic
        start_\siting \arithmetic, \input
        for_each_block luma_block \siting, \name, \arithmetic, \input
.endm

.irp siting, centred, cosited
luma_kernel \siting, fixed, fixed, words
luma_kernel \siting, means, fixed, words
luma_kernel \siting, float, float, words
luma_kernel \siting, float, float, floats
.endr

// ------------------------------------------------------------------------- Chroma from those sums

.macro load_sums_float
        load_floats_halves 0, 1, src0
        load_floats_halves 4, 5, src1
.endm

.macro load_sums_fixed
        load_sums_float
        convert fcvtns, 0, 1
        convert fcvtns, 4, 5
.endm

.macro add_and_cut d0, d1
        pairwise add, \d0, \d1, \d0, \d1, 2, 3
        sshr    v\d0\().4s, v\d0\().4s, #4
        sshr    v\d1\().4s, v\d1\().4s, #4
.endm

// A difference of two rounded means is that of the sums, and what G's rounding drops, cut.
.macro load_sums_means
        load_sums_fixed
        load_floats_halves 2, 3, src2
        convert fcvtns, 2, 3
        both    add, 2, 3, 21
        and     v2.16b, v2.16b, v22.16b
        and     v3.16b, v3.16b, v22.16b
        add_and_cut 0, 1
        add_and_cut 4, 5
.endm

.macro chroma_block name, arithmetic, fraction
        load_sums_\name
        store_chromas \arithmetic, \fraction
.endm

.macro chroma_kernel name, arithmetic, fraction
        forward_kernel chroma_\name, \arithmetic
        for_each_block chroma_block \name, \arithmetic, \fraction
.endm

chroma_kernel fixed, fixed, 4
chroma_kernel means, fixed, 0
chroma_kernel float, float, 4
