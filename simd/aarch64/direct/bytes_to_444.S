// SPDX-License-Identifier: LGPL-2.1-or-later

// RGB to 4:4:4 or grey, in bytes or whole words; and to luma and the rows of words that a table
// takes. The layout and the other registers are in to_ycbcr_math.inc.
//
//   v4          accurate: chroma's bias of the last four dwords
//   v6, v7      datasheet: a third pair of products
//   v21 - v24   accurate: first - G and last - G, of the low and then the high eight pixels
//   v25 - v30   datasheet: the factors of the chroma that adds the first colour, then of the other
//   v25 - v29   whole words: the constants of the stages

#include "simd/aarch64/direct/to_ycbcr_math.inc"

.macro load_differences layout
        load_pixels \layout, src0, v16, v17, v18, v19, v20
        usubl   v21.8h, v17.8b, v18.8b
        usubl2  v23.8h, v17.16b, v18.16b
        usubl   v22.8h, v19.8b, v18.8b
        usubl2  v24.8h, v19.16b, v18.16b
.endm

// `lane` is 3 for Cb, and 5 for Cr.
.macro chroma_dwords lane
        dword_products smull, v21, \lane, v23, \lane
        dword_products smlal, v22, (\lane+1), v24, (\lane+1)
.endm

// From the same differences, and G times the sum of the row. That may be 65536, so G is doubled.
.macro luma_dwords
        ushll   v11.8h, v18.8b, #1
        ushll2  v16.8h, v18.16b, #1
        dword_products smull, v21, 0, v23, 0
        dword_products smlal, v22, 2, v24, 2
        dword_products umlal, v11, 7, v16, 7
.endm

// Dither can take chroma to 256.
.macro store_limited pointer, biases:vararg
        high_words \biases
        uqxtn   v12.8b, v12.8h
        uqxtn2  v12.16b, v14.8h
        store_bytes v12, \pointer
.endm

.macro accurate_channels layout, store_chroma
        load_differences \layout
        luma_dwords
        store_dwords dst0, v1, v3
        chroma_dwords 3
        \store_chroma dst1, v2, v4
        chroma_dwords 5
        \store_chroma dst2, v2, v4
.endm

.macro block_accurate layout
        accurate_channels \layout, store_dwords
.endm

.macro block_dithered layout
        accurate_channels \layout, store_limited
.endm

.macro for_each_channel macro
        \macro  v12, v13, v1
        \macro  v14, v15, v2
        \macro  v6, v7, v2
.endm

.macro block_datasheet layout
        load_pixels \layout, src0, v16, v17, v18, v19, v20
        word_products umull, v12, v13, v17, v3
        word_products umull, v14, v15, v17, v25
        word_products umull, v6, v7, v19, v30
        word_products umlal, v12, v13, v18, v4
        word_products umlsl, v14, v15, v18, v26
        word_products umlsl, v6, v7, v18, v29
        word_products umlal, v12, v13, v19, v5
        word_products umlsl, v14, v15, v19, v27
        word_products umlsl, v6, v7, v17, v28
        for_each_channel narrow_low
        for_each_channel narrow_high
        store_bytes v12, dst0
        store_bytes v14, dst1
        store_bytes v6, dst2
.endm

// The biases centre the words on zero.
.macro store_whole pointer, low, high, bias, zero
        add     \low\().4s, \low\().4s, \bias\().4s
        add     \high\().4s, \high\().4s, \bias\().4s
        shrn    v11.4h, \low\().4s, #8
        shrn2   v11.8h, \high\().4s, #8
        and     v11.16b, v11.16b, v25.16b
        smin    v11.8h, v11.8h, v26.8h
        sqdmulh v16.8h, v11.8h, v27.8h
        add     v11.8h, v11.8h, \zero\().8h
        add     v11.8h, v11.8h, v16.8h
        store_bytes v11, \pointer
.endm

.macro store_whole_block pointer, bias, zero
        store_whole \pointer, v12, v13, \bias, \zero
        store_whole \pointer, v14, v15, \bias, \zero
.endm

.macro whole_with_none layout
        load_differences \layout
        luma_dwords
        store_whole_block dst0, v1, v28
.endm

.macro whole_with_words layout
        whole_with_none \layout
        chroma_dwords 3
        store_whole_block dst1, v2, v29
        chroma_dwords 5
        store_whole_block dst2, v2, v29
.endm

// A table takes 15 bits and a sign.
.macro store_difference pointer, low, high
        shl     v11.8h, \low\().8h, #15 - 8
        shl     v16.8h, \high\().8h, #15 - 8
        stp     q11, q16, [\pointer], #32
.endm

.macro store_colour pointer, colour
        ushll   v11.8h, \colour\().8b, #15 - 8
        ushll2  v16.8h, \colour\().16b, #15 - 8
        stp     q11, q16, [\pointer], #32
.endm

.macro grey_accurate layout
        load_differences \layout
        luma_dwords
        store_dwords dst0, v1, v3
.endm

.macro luma_accurate layout
        grey_accurate \layout
        store_difference dst1, v21, v23
        store_difference dst2, v22, v24
.endm

.macro grey_datasheet layout
        load_pixels \layout, src0, v16, v17, v18, v19, v20
        store_luma_datasheet 1
.endm

.macro luma_datasheet layout
        grey_datasheet \layout
        store_colour dst1, v17
        store_colour dst2, v19
        store_colour dst3, v18
.endm

.macro row layout, block
        for_each_block \block \layout
.endm

.macro loops_accurate input
        load_bias q3, bias1
        load_bias q4, chroma_bias1
        branch_if_dithered 2f
        with_layout \input, row, block_accurate
2:      with_layout \input, row, block_dithered
.endm

.macro loops_datasheet input
        load_byte_factors v3, v4, v5, v25, v26, v27, v28, v29, v30
        // Cr adds R, so it goes first unless B does.
        branch_if blue_first, 2f
        mov     spare, dst1
        mov     dst1, dst2
        mov     dst2, spare
2:      with_layout \input, row, block_datasheet
.endm

.macro bytes_to_444_kernel COLUMNS
        set_up_to_ycbcr
        loops_\arithmetic \input
.endm

.macro set_up_luma arithmetic
        set_up_to_ycbcr
    .ifc \arithmetic, accurate
        load_bias q3, bias1
    .else
        load_byte_factors v3, v4, v5
    .endif
.endm

.macro bytes_to_luma_kernel COLUMNS
        set_up_luma \arithmetic
        with_layout \input, row, luma_\arithmetic
.endm

.macro bytes_to_grey_kernel COLUMNS
        set_up_luma \arithmetic
        with_layout \input, row, grey_\arithmetic
.endm

.macro bytes_to_whole_kernel COLUMNS
        set_up_to_ycbcr
        load_constant q25, whole_mask
        load_constant q26, whole_limit
        load_constant q27, whole_stretch
        load_constant q28, whole_luma_zero
        load_constant q29, whole_chroma_zero
        ushr    v27.8h, v27.8h, #1              // sqdmulh doubles
        with_layout \input, row, whole_with_\chroma
.endm

kernels_of bytes_to_444, bytes_to_luma, bytes_to_grey, bytes_to_whole
