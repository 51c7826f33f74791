// SPDX-License-Identifier: LGPL-2.1-or-later

// The macros of RGB to YCbCr. Structure loads give a vector of bytes for each colour. G is the
// middle one of every layout, and the constants know which of the first and the last is R.
//
// The datasheet's sums fit words. Accurate ones take dwords; there chroma, whose rows sum to zero,
// is two multiplications, of first - G and last - G. Independent instructions are interleaved, as
// the small cores issue in order.
//
//   v0         factors: luma's first, G, last; Cb's first, last; Cr's first, last; half the
//              sum of luma's
//   v1, v2     the biases of luma and chroma: of words, or of the first four of eight dwords
//   v3 - v5    the datasheet's luma factors. Otherwise, v3 has luma's bias of the last four
//   v6         subsampled: the datasheet's shift down to a mean; else of a code to its high byte
//   v12 - v15  products: four vectors of dwords, or two pairs of words
//   v11, v16, v20, v31  scratch
//   v17 - v19  a row's colours; alpha lands in v16 or v20
//   v21 - v23  another row's; alpha lands in v20 or v24

#include "simd/aarch64/frame/abi.inc"

.macro set_up_to_ycbcr
        load_constant q0, factors
        load_bias q1, bias0
        load_bias q2, chroma_bias0
.endm

// A *layout* is a form, or this for four bytes with alpha first.
        .set    size_of_argb, 4

// Planar RGB has one row, in all three sources. The registers are the one before the colours, the
// colours, and the one after.
.macro load_pixels layout, pointer, before, first, green, last, after
    .ifc \layout, rgb24
        ld3     {\first\().16b, \green\().16b, \last\().16b}, [\pointer], #48
    .endif
    .ifc \layout, rgb32
        ld4     {\first\().16b, \green\().16b, \last\().16b, \after\().16b}, [\pointer], #64
    .endif
    .ifc \layout, bytes
        ld1     {\first\().16b}, [src0], #16
        ld1     {\green\().16b}, [src1], #16
        ld1     {\last\().16b}, [src2], #16
    .endif
    .ifc \layout, argb
        ld4     {\before\().16b, \first\().16b, \green\().16b, \last\().16b}, [\pointer], #64
    .endif
.endm

// Runs a macro, which ends the kernel, with the layout that the pixels have.
.macro with_layout layout, macro, arguments:vararg
    .ifc \layout, rgb32
        branch_if alpha_first, 9f
        \macro  rgb32, \arguments
9:      \macro  argb, \arguments
    .else
        \macro  \layout, \arguments
    .endif
.endm

.macro store_bytes register, pointer
        st1     {\register\().16b}, [\pointer], #16
.endm

// Two vectors of words, each times a lane of the factors, into v12 to v15.
.macro dword_products instruction, low, low_lane, high, high_lane
        \instruction    v12.4s, \low\().4h, v0.h[\low_lane]
        \instruction\()2 v13.4s, \low\().8h, v0.h[\low_lane]
        \instruction    v14.4s, \high\().4h, v0.h[\high_lane]
        \instruction\()2 v15.4s, \high\().8h, v0.h[\high_lane]
.endm

// The integer parts of those dwords, as words in v12 and v14.
.macro high_words bias, last_bias
        addhn   v12.4h, v12.4s, \bias\().4s
        addhn   v14.4h, v14.4s, \bias\().4s
        addhn2  v12.8h, v13.4s, \last_bias\().4s
        addhn2  v14.8h, v15.4s, \last_bias\().4s
.endm

.macro store_dwords pointer, biases:vararg
        high_words \biases
        uzp1    v12.16b, v12.16b, v14.16b
        store_bytes v12, \pointer
.endm

.macro widen low, high, colour
        uxtl    \low\().8h, \colour\().8b
        uxtl2   \high\().8h, \colour\().16b
.endm

// A colour times a factor, into the words of the low and the high eight pixels.
.macro word_products instruction, low, high, colour, factor
        \instruction    \low\().8h, \colour\().8b, \factor\().8b
        \instruction\()2 \high\().8h, \colour\().16b, \factor\().16b
.endm

.macro narrow_low low, high, bias
        addhn   \low\().8b, \low\().8h, \bias\().8h
.endm

.macro narrow_high low, high, bias
        addhn2  \low\().16b, \high\().8h, \bias\().8h
.endm

.macro datasheet_colour lines, instruction, row0, row1, factor
        word_products \instruction, v12, v13, \row0, \factor
    .if \lines > 1
        word_products \instruction, v14, v15, \row1, \factor
    .endif
.endm

.macro for_each_row lines, macro
        \macro  v12, v13, v1
    .if \lines > 1
        \macro  v14, v15, v11
    .endif
.endm

// Of one row or two. The second has its bias in v11.
.macro store_luma_datasheet lines
        datasheet_colour \lines, umull, v17, v21, v3
        datasheet_colour \lines, umlal, v18, v22, v4
        datasheet_colour \lines, umlal, v19, v23, v5
        for_each_row \lines, narrow_low
        for_each_row \lines, narrow_high
        store_bytes v12, dst0
    .if \lines > 1
        store_bytes v14, dst1
    .endif
.endm

// ------------------------------------------------------------------------------- Subsampled chroma

// These take byte 1 or 2 of each word.
.macro store_chroma_byte_pairs byte
        trn\byte v12.16b, v12.16b, v14.16b
        store_bytes v12, dst2
.endm

.macro store_chroma_bytes byte
        uzp\byte v12.16b, v12.16b, v14.16b
        st1     {v12.d}[0], [dst2], #8
        st1     {v12.d}[1], [dst3], #8
.endm

.macro finish_chroma_datasheet store
        store_chroma_\store 1
.endm

// Dither can take chroma to 256, which the shift saturates.
.macro finish_chroma_accurate store
        uqshl   v12.8h, v12.8h, v6.8h
        uqshl   v14.8h, v14.8h, v6.8h
        store_chroma_\store 2
.endm

// From the sums of first - G in v25, and of last - G in v29.
.macro chroma_of_differences arithmetic, store
        dword_products smull, v25, 3, v25, 5
        dword_products smlal, v29, 4, v29, 6
        load_bias q31, chroma_bias1
        high_words v2, v31
        finish_chroma_\arithmetic \store
.endm
