// SPDX-License-Identifier: LGPL-2.1-or-later

// The general kernels from RGB to YCbCr. The layout and the registers are in to_ycbcr.inc.

#include "simd/aarch64/matrix/to_ycbcr.inc"

// ------------------------------------------------------------------------------------------- 4:4:4

.macro ycbcr_block math, input
        load_differences \math, \input, halves
        store_luma \math, halves
        store_chromas \math, 0
.endm

.macro ycbcr_kernel COLUMNS
        set_up_to_ycbcr \arithmetic
        for_each_block ycbcr_block \arithmetic, \input
.endm

// -------------------------------------------------------------------------------------------- Grey

.macro grey_block math, input
        load_differences \math, \input, halves
        store_luma \math, halves
.endm

.macro grey_kernel COLUMNS
        set_up_to_ycbcr \arithmetic
        for_each_block grey_block \arithmetic, \input
.endm

// -------------------------------------------------------------------- Luma, and sums along the row

// along_<taps> leaves the sums in the even pixels' register. Taps 1 1:
.macro along_center add, even, odd, carry
        \add    v\even\().4s, v\even\().4s, v\odd\().4s
.endm

// Taps 1 2 1, added in the order of the reference.
.macro along_left add, even, odd, carry
        ext     v8.16b, v\carry\().16b, v\odd\().16b, #12
        mov     v\carry\().16b, v\odd\().16b
        \add    v\even\().4s, v\even\().4s, v\even\().4s
        \add    v\even\().4s, v\even\().4s, v\odd\().4s
        \add    v\even\().4s, v\even\().4s, v8.4s
.endm

.macro store_along_fixed pointer, taps, even, odd, carry
        along_\taps add, \even, \odd, \carry
        scvtf   v\even\().4s, v\even\().4s
        str     q\even, [\pointer], #16
.endm

.macro store_along_float pointer, taps, even, odd, carry
        along_\taps fadd, \even, \odd, \carry
        str     q\even, [\pointer], #16
.endm

.macro luma_block math, arithmetic, input, taps
        load_differences \math, \input, parity
        store_luma \math, parity
        store_along_\math dst1, \taps, 0, 1, 12
        store_along_\math dst2, \taps, 4, 5, 18
    .ifc \arithmetic, datasheet
        store_along_fixed dst3, \taps, 2, 3, 15
    .endif
.endm

// The first carry is the column to the left, or the first column again.
.macro start_left math, input
        go_left size_of_\input
        load_differences \math, \input, parity
        dup     v12.4s, v0.s[0]
        dup     v15.4s, v2.s[0]
        dup     v18.4s, v4.s[0]
        restore_sources
.endm

.macro start_center unused:vararg
.endm

.macro luma_kernel COLUMNS
        with_math \arithmetic, set_up_to_ycbcr
        with_math \arithmetic, start_\taps, \input
        for_each_block with_math \arithmetic, luma_block, \arithmetic, \input, \taps
.endm

// -------------------------------------------------------------------------- Chroma from those sums

.macro load_sums_float
        load_floats_halves 0, 1, src0
        load_floats_halves 4, 5, src1
.endm

.macro load_sums_accurate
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
.macro load_sums_datasheet
        load_sums_accurate
        load_floats_halves 2, 3, src2
        convert fcvtns, 2, 3
        both    add, 2, 3, 21
        and     v2.16b, v2.16b, v22.16b
        and     v3.16b, v3.16b, v22.16b
        add_and_cut 0, 1
        add_and_cut 4, 5
.endm

// The fraction bits of the differences that those leave.
        .set    fraction_accurate, 4
        .set    fraction_datasheet, 0

.macro chroma_block arithmetic
        load_sums_\arithmetic
        with_math \arithmetic, store_chromas, fraction_\arithmetic
.endm

.macro chroma_kernel COLUMNS
        with_math \arithmetic, set_up_to_ycbcr
        for_each_block chroma_block \arithmetic
.endm

kernels_of ycbcr, grey, luma, chroma
