// SPDX-License-Identifier: LGPL-2.1-or-later

// YCbCr to 8-bit RGB. The layout and the other registers are in to_rgb_math.inc. Structure stores
// take consecutive registers, so each order of the channels has a loop of its own.
//
//   v11, v15    datasheet: the biases of the even and the odd pixels; otherwise v11 is the sign bit
//               of each byte
//   v12 - v14   R, G and B of the even pixels; those of the odd ones replace the chroma terms
//   v27, v31    opaque alpha
//   v28 - v30   the colours as they are stored

#include "simd/aarch64/direct/to_rgb_math.inc"

        .set    dithered, 0

// B gets its bias after its sum, with saturation, lest that make it wrap. R and G have theirs in
// their offsets, which two pixels share, and so cannot be dithered there.
.macro channels_datasheet r, g, b, luma, cb, bias
        add     \b\().8h, \luma\().8h, v24.8h
        add     \r\().8h, \luma\().8h, v22.8h
        sub     \g\().8h, \luma\().8h, v23.8h
        sqadd   \b\().8h, \b\().8h, \bias\().8h
    .if dithered
        add     \r\().8h, \r\().8h, \bias\().8h
        add     \g\().8h, \g\().8h, \bias\().8h
    .endif
        sqshrun \r\().8b, \r\().8h, #6
        sqshrun \g\().8b, \g\().8h, #6
        sqshrun \b\().8b, \b\().8h, #6
.endm

// Doubling leaves the result in the high byte.
.macro signed_channels sum, r, g, b, luma, cb, unused
        add     \b\().8h, \luma\().8h, v24.8h
        \sum    \r\().8h, \luma\().8h, v22.8h
        \sum    \g\().8h, \luma\().8h, v23.8h
        \sum    \b\().8h, \b\().8h, \cb\().8h
        \sum    \r\().8h, \r\().8h, \r\().8h
        \sum    \g\().8h, \g\().8h, \g\().8h
        \sum    \b\().8h, \b\().8h, \b\().8h
.endm

.macro channels_accurate registers:vararg
        signed_channels sqadd, \registers
.endm

.macro channels_wrap registers:vararg
        signed_channels add, \registers
.endm

.macro even_bytes arithmetic, luma, cb
        channels_\arithmetic v12, v13, v14, \luma, \cb, v11
.endm

.macro odd_bytes arithmetic, luma, cb
        channels_\arithmetic v22, v23, v24, \luma, \cb, v15
.endm

.macro join arithmetic, result, even, odd
    .ifc \arithmetic, datasheet
        zip1    \result\().16b, \even\().16b, \odd\().16b
    .else
        trn2    \result\().16b, \even\().16b, \odd\().16b
    .endif
.endm

.macro store_rgb24
        st3     {v28.16b, v29.16b, v30.16b}, [dst0], #48
.endm

.macro store_rgb32
        st4     {v28.16b, v29.16b, v30.16b, v31.16b}, [dst0], #64
.endm

.macro store_argb
        st4     {v27.16b, v28.16b, v29.16b, v30.16b}, [dst0], #64
.endm

.macro bytes_block chroma, arithmetic, store, r, b, source
        even_then_odd \chroma, \arithmetic, bytes, \source
        join    \arithmetic, \r, v12, v22
        join    \arithmetic, v29, v13, v23
        join    \arithmetic, \b, v14, v24
    .ifnc \arithmetic, datasheet
        eor     \r\().16b, \r\().16b, v11.16b
        eor     v29.16b, v29.16b, v11.16b
        eor     \b\().16b, \b\().16b, v11.16b
    .endif
        store_\store
.endm

.macro packed_rows chroma, arithmetic, store, source
        branch_if blue_first, 8f
        for_each_block bytes_block \chroma, \arithmetic, \store, v28, v30, \source
8:      for_each_block bytes_block \chroma, \arithmetic, \store, v30, v28, \source
.endm

// loops_<output> end a kernel.
.macro loops_bytes chroma, arithmetic, source
        for_each_block bytes_block \chroma, \arithmetic, colour_planes, v28, v30, \source
.endm

.macro loops_rgb24 chroma, arithmetic, source
        packed_rows \chroma, \arithmetic, rgb24, \source
.endm

.macro loops_rgb32 chroma, arithmetic, source
        movi    v27.16b, #0xff
        movi    v31.16b, #0xff
        branch_if alpha_first, 9f
        packed_rows \chroma, \arithmetic, rgb32, \source
9:      packed_rows \chroma, \arithmetic, argb, \source
.endm
