// SPDX-License-Identifier: LGPL-2.1-or-later

// The macros of YCbCr to RGB. A block is two vectors of words, its even pixels and its odd ones, so
// that subsampled chroma is multiplied once for both. in_order.inc has the exceptions.
//
// A sum needs 17 bits or more, and a word has 16:
//
//   datasheet   Chroma is bytes. Only the luma term can be odd, so half of each term is summed,
//               and wraps just as the port does.
//   otherwise   Chroma is signed 8.8. Sums are taken less 128.0, where a saturating add is the
//               saturate stage. B's term does not fit a word, so Cb is kept and added last.
//
//   v0          factors: Y's less 1, R's, G's for Cb and for Cr, B's less 2
//   v1, v15     the offsets of the even and the odd pixels' luma terms; for the datasheet,
//               v1 is what luma's product is lowered by
//   v2, v3      pairs: the orders of Cb and Cr; otherwise the offset of fine chroma, and
//               the mask for that and for blended chroma
//   v4 - v8     datasheet: the factors as bytes; otherwise v4 is the sign bit of each word
//   v9, v10     datasheet: the offsets of R and G
//   v16, v17    even and odd luma, then their terms
//   v18, v19    Cb of the even and the odd pixels
//   v20, v21    Cr likewise
//   v22 - v24   the chroma terms of R, G and B
//   v25         scratch

#include "simd/aarch64/frame/abi.inc"

.macro set_up_to_rgb chroma, arithmetic
        load_constant q0, factors
    .ifc \arithmetic, datasheet
        load_constant q1, y_offset
        load_byte_factors v4, v5, v6, v7, v8
        load_constant q9, r_offset
        load_constant q10, g_offset
    .else
        load_biases q1, q15, bias
        movi    v4.8h, #0x80, lsl #8
    .endif
    .ifc \chroma, byte_pairs
        load_constant q2, cb_order
        load_constant q3, cr_order
    .else
        load_constant q3, chroma_mask
    .endif
    .ifc \chroma, fine
        load_constant q2, fine_offset
    .endif
.endm

.macro load_parts pointer, even, odd
        ld2     {v\even\().8b, v\odd\().8b}, [\pointer], #16
.endm

.macro make_signed arithmetic, cb, cr
    .ifnc \arithmetic, datasheet
        eor     \cb\().16b, \cb\().16b, v4.16b
        eor     \cr\().16b, \cr\().16b, v4.16b
    .endif
.endm

.macro from_bytes arithmetic, cb, cr
    .ifnc \arithmetic, datasheet
        shll    \cb\().8h, \cb\().8b, #8
        shll    \cr\().8h, \cr\().8b, #8
        make_signed \arithmetic, \cb, \cr
    .endif
.endm

.macro load_chroma_bytes_fast arithmetic
        ld1     {v18.8b}, [src1], #8
        ld1     {v20.8b}, [src2], #8
        from_bytes \arithmetic, v18, v20
.endm

.macro load_chroma_byte_pairs_fast arithmetic
        ld1     {v25.16b}, [src1], #16
        tbl     v18.16b, {v25.16b}, v2.16b
        tbl     v20.16b, {v25.16b}, v3.16b
        make_signed \arithmetic, v18, v20
.endm

.macro load_chroma_bytes_444 arithmetic
        load_parts src1, 18, 19
        load_parts src2, 20, 21
        from_bytes \arithmetic, v18, v20
        from_bytes \arithmetic, v19, v21
.endm

// Blended words have the sign that the arithmetic takes, and the datasheet's rounding bias.
.macro add_blended arithmetic, result, first, second
    .ifc \arithmetic, datasheet
        addhn   \result\().8b, \first\().8h, \second\().8h
    .else
        add     \result\().8h, \first\().8h, \second\().8h
    .ifnc \arithmetic, accurate
        and     \result\().16b, \result\().16b, v3.16b
    .endif
    .endif
.endm

// Taps 2 0 for the even pixel and 1 1 for the odd one.
.macro interpolate_left arithmetic, pointer, even, odd
        ldur    q24, [\pointer, #2]
        ldr     q25, [\pointer], #16
        add_blended \arithmetic, \even, v25, v25
        add_blended \arithmetic, \odd, v25, v24
.endm

// Taps 1 3 and 3 1.
.macro interpolate_center arithmetic, pointer, even, odd
        ldur    q23, [\pointer, #-2]
        ldur    q24, [\pointer, #2]
        ldr     q25, [\pointer], #16
        add     v22.8h, v25.8h, v25.8h
        add     v25.8h, v25.8h, v22.8h
        add_blended \arithmetic, \even, v25, v23
        add_blended \arithmetic, \odd, v25, v24
.endm

.macro load_chroma_words_left arithmetic
        interpolate_left \arithmetic, src1, v18, v19
        interpolate_left \arithmetic, src2, v20, v21
.endm

.macro load_chroma_words_center arithmetic
        interpolate_center \arithmetic, src1, v18, v19
        interpolate_center \arithmetic, src2, v20, v21
.endm

// A word a pixel, unsigned and with 7 fraction bits.
.macro load_fine arithmetic, pointer, even, odd
        ld2     {v24.8h, v25.8h}, [\pointer], #32
        add     v22.8h, v24.8h, v2.8h
        add     v23.8h, v25.8h, v2.8h
        add_blended \arithmetic, \even, v22, v24
        add_blended \arithmetic, \odd, v23, v25
.endm

.macro load_chroma_fine_444 arithmetic
        load_fine \arithmetic, src1, v18, v19
        load_fine \arithmetic, src2, v20, v21
.endm

// From luma with 7 fraction bits.
.macro signed_luma_terms offset0=v1, offset1=v15, scratch0=v22, scratch1=v23
        sqdmulh \scratch0\().8h, v16.8h, v0.h[0]
        sqdmulh \scratch1\().8h, v17.8h, v0.h[0]
        add     v16.8h, v16.8h, \offset0\().8h
        add     v17.8h, v17.8h, \offset1\().8h
        add     v16.8h, v16.8h, \scratch0\().8h
        add     v17.8h, v17.8h, \scratch1\().8h
.endm

// The datasheet's terms, from its products.
.macro halve_luma
        uhsub   v16.8h, v16.8h, v1.8h
        uhsub   v17.8h, v17.8h, v1.8h
.endm

.macro luma_terms arithmetic
    .ifc \arithmetic, datasheet
        umull   v16.8h, v16.8b, v4.8b
        umull   v17.8h, v17.8b, v4.8b
        halve_luma
    .else
        ushll   v16.8h, v16.8b, #7
        ushll   v17.8h, v17.8b, #7
        signed_luma_terms
    .endif
.endm

// G's term is negated.
.macro datasheet_terms cb, cr, r, g, b
        umull   \g\().8h, \cb\().8b, v6.8b
        umull   \r\().8h, \cr\().8b, v5.8b
        umull   \b\().8h, \cb\().8b, v8.8b
        umlal   \g\().8h, \cr\().8b, v7.8b
        add     \r\().8h, \r\().8h, v9.8h
        sub     \g\().8h, \g\().8h, v10.8h
.endm

.macro signed_terms cb, cr, r, g, b, scratch
        sqdmulh \g\().8h, \cb\().8h, v0.h[2]
        sqdmulh \scratch\().8h, \cr\().8h, v0.h[3]
        sqdmulh \r\().8h, \cr\().8h, v0.h[1]
        sqdmulh \b\().8h, \cb\().8h, v0.h[4]
        sub     \g\().8h, \g\().8h, \scratch\().8h
.endm

.macro chroma_terms arithmetic, cb, cr
    .ifc \arithmetic, datasheet
        datasheet_terms \cb, \cr, v22, v23, v24
    .else
        signed_terms \cb, \cr, v22, v23, v24, v25
    .endif
.endm

.macro store_colour_planes
        st1     {v28.16b}, [dst0], #16
        st1     {v29.16b}, [dst1], #16
        st1     {v30.16b}, [dst2], #16
.endm

.macro load_block_bytes chroma, arithmetic
        load_parts src0, 16, 17
        load_chroma_\chroma \arithmetic
        luma_terms \arithmetic
.endm

// Loads a block whose `chroma` is a form and its taps, and calls even_NAME and odd_NAME,
// each with its luma term and its Cb.
.macro even_then_odd chroma, arithmetic, name, source=bytes
        load_block_\source \chroma, \arithmetic
        chroma_terms \arithmetic, v18, v20
        even_\name \arithmetic, v16, v18
    .if own_chroma
        chroma_terms \arithmetic, v19, v21
        odd_\name \arithmetic, v17, v19
    .else
        odd_\name \arithmetic, v17, v18
    .endif
.endm
