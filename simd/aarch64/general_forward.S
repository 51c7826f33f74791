// SPDX-License-Identifier: LGPL-2.1-or-later

// The general kernels from RGB to YCbCr. The layout and the registers are in general_forward.inc.

#include "simd/aarch64/general_forward.inc"

// ------------------------------------------------------------------------------------------- 4:4:4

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

// -------------------------------------------------------------------- Luma, and sums along the row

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
        step_left bytes_of_\input
        load_differences \arithmetic, \input, parity
        dup     v12.4s, v0.s[0]
        dup     v15.4s, v2.s[0]
        dup     v18.4s, v4.s[0]
        restore_sources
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

// -------------------------------------------------------------------------- Chroma from those sums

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

end_function
