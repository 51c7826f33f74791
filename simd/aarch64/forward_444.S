// SPDX-License-Identifier: LGPL-2.1-or-later

// RGB to 4:4:4, in 8 and 16 bits. The layout and the other registers are in forward_math.inc.
//
//   v21 - v24   accurate: first - G and last - G, of the low and then the high eight pixels
//   v25 - v30   datasheet: the factors of the chroma that adds the first colour, then of the other
//   v25 - v29   16 bits: the constants of the stages

#include "simd/aarch64/forward_math.inc"

.macro differences
        usubl   v21.8h, v17.8b, v18.8b
        usubl   v22.8h, v19.8b, v18.8b
        usubl2  v23.8h, v17.16b, v18.16b
        usubl2  v24.8h, v19.16b, v18.16b
.endm

.macro store_chroma pointer, lane
        chroma_dwords v21, v22, \lane
        high_words v12, v2
        chroma_dwords v23, v24, \lane
        high_words v13, v2
        uzp1    v12.16b, v12.16b, v13.16b
        store_bytes v12, \pointer
.endm

.macro block_accurate layout
        load_pixels \layout, src0, v16, v17, v18, v19, v20
        differences
        store_luma_accurate dst0, v17, v18, v19
        store_chroma dst1, 3
        store_chroma dst2, 5
.endm

.macro block_datasheet layout
        load_pixels \layout, src0, v16, v17, v18, v19, v20
        store_luma_datasheet dst0, v17, v18, v19
        products umull, v17, v25
        products umlsl, v18, v26
        products umlsl, v19, v27
        store_high_bytes dst1, v14, v15, v2
        products umull, v19, v30
        products umlsl, v18, v29
        products umlsl, v17, v28
        store_high_bytes dst2, v14, v15, v2
.endm

// The biases centre the words on zero.
.macro store_deep pointer, bias, zero
        add     v14.4s, v14.4s, \bias\().4s
        add     v15.4s, v15.4s, \bias\().4s
        shrn    v14.4h, v14.4s, #8
        shrn2   v14.8h, v15.4s, #8
        and     v14.16b, v14.16b, v25.16b
        smin    v14.8h, v14.8h, v26.8h
        sqdmulh v15.8h, v14.8h, v27.8h
        add     v14.8h, v14.8h, \zero\().8h
        add     v14.8h, v14.8h, v15.8h
        store_bytes v14, \pointer
.endm

.macro deep_half first, last, bytes, half
        luma_dwords v17, v18, v19, \bytes, \half
        store_deep dst0, v1, v28
        chroma_dwords \first, \last, 3
        store_deep dst1, v2, v29
        chroma_dwords \first, \last, 5
        store_deep dst2, v2, v29
.endm

.macro block_deep layout
        load_pixels \layout, src0, v16, v17, v18, v19, v20
        differences
        deep_half v21, v22, 8b
        deep_half v23, v24, 16b, 2
.endm

.macro row layout, block
        for_each_block \block \layout
.endm

.irp layout, rgb3, rgb4
forward_kernel \layout\()_accurate_full
        with_layout \layout, row, block_accurate

forward_kernel \layout\()_datasheet_full
        load_byte_factors v3, v4, v5, v25, v26, v27, v28, v29, v30
        // Cr adds R, so it goes first unless B does.
        branch_if FLAG_BLUE_FIRST, 2f
        mov     spare, dst1
        mov     dst1, dst2
        mov     dst2, spare
2:      with_layout \layout, row, block_datasheet

forward_kernel \layout\()_deep
        load_constant q25, deep_mask
        load_constant q26, deep_limit
        load_constant q27, deep_stretch
        load_constant q28, deep_luma_zero
        load_constant q29, deep_chroma_zero
        ushr    v27.8h, v27.8h, #1              // sqdmulh doubles
        with_layout \layout, row, block_deep
.endr
