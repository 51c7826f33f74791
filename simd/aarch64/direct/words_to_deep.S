// SPDX-License-Identifier: LGPL-2.1-or-later

// YCbCr of 8 to 10 bits to RGB of 9 to 16. A block is eight pixels, whose even and odd ones are
// summed as two vectors of dwords. A sum has 2^30 for full scale, and is centred on zero, so that a
// signed narrowing saturates it.
//
//   v0          factors: of Cr for R, Cb and Cr for G, Cb for B
//   v1          luma's factor
//   v2, v10     the biases of the even and the odd pixels
//   v3          the bits of a sample in the low word of a dword
//   v4, v5      the shifts down of an even and an odd sample
//   v6          the code of no chroma
//   v7          the order from four even and four odd words to those of the target
//   v8          the sign bit of each word
//   v9          the shift that drops the bits below a code
//   v16, v17    the luma terms of the even and the odd pixels
//   v18, v19    Cb of the even and the odd pixels
//   v20, v21    Cr likewise
//   v22 - v24   the chroma terms of R, G and B
//   v25 - v27   scratch
//   v28 - v30   the colours in the order of the target, with the code at the top

#include "simd/aarch64/frame/abi.inc"

.macro by_parity even, odd, pointer
        ld1     {v25.4s}, [\pointer], #16
        ushl    \even\().4s, v25.4s, v4.4s
        ushl    \odd\().4s, v25.4s, v5.4s
        and     \even\().16b, \even\().16b, v3.16b
        and     \odd\().16b, \odd\().16b, v3.16b
.endm

.macro less_neutral cb, cr
        sub     \cb\().4s, \cb\().4s, v6.4s
        sub     \cr\().4s, \cr\().4s, v6.4s
.endm

.macro load_half_row samples, pointer
        ld1     {\samples\().4h}, [\pointer], #8
        uxtl    \samples\().4s, \samples\().4h
        and     \samples\().16b, \samples\().16b, v3.16b
.endm

.macro load_chroma_words_fast
        load_half_row v18, src1
        load_half_row v20, src2
        less_neutral v18, v20
.endm

.macro load_chroma_high_pairs_fast
        by_parity v18, v20, src1
        less_neutral v18, v20
.endm

.macro load_chroma_words_444
        by_parity v18, v19, src1
        by_parity v20, v21, src2
        less_neutral v18, v20
        less_neutral v19, v21
.endm

// Taps 2 0 for the even pixel and 1 1 for the odd one.
.macro interpolate_left pointer, even, odd
        ldur    d26, [\pointer, #2]
        ldr     d25, [\pointer], #8
        sshll   \even\().4s, v25.4h, #1
        saddl   \odd\().4s, v25.4h, v26.4h
.endm

// Taps 1 3 and 3 1.
.macro interpolate_center pointer, even, odd
        ldur    d27, [\pointer, #-2]
        ldur    d26, [\pointer, #2]
        ldr     d25, [\pointer], #8
        add     v22.4h, v25.4h, v25.4h
        add     v25.4h, v25.4h, v22.4h
        saddl   \even\().4s, v25.4h, v27.4h
        saddl   \odd\().4s, v25.4h, v26.4h
.endm

.macro load_chroma_words_left
        interpolate_left src1, v18, v19
        interpolate_left src2, v20, v21
.endm

.macro load_chroma_words_center
        interpolate_center src1, v18, v19
        interpolate_center src2, v20, v21
.endm

.macro chroma_terms cb, cr
        mul     v23.4s, \cb\().4s, v0.s[1]
        mul     v22.4s, \cr\().4s, v0.s[0]
        mul     v24.4s, \cb\().4s, v0.s[3]
        mla     v23.4s, \cr\().4s, v0.s[2]
.endm

.macro narrow_sums narrow, size, luma, r, b
        add     v25.4s, \luma\().4s, v22.4s
        add     v26.4s, \luma\().4s, v23.4s
        add     v27.4s, \luma\().4s, v24.4s
        \narrow \r\().\size, v25.4s, #14
        \narrow v29.\size, v26.4s, #14
        \narrow \b\().\size, v27.4s, #14
.endm

.macro in_order colour
        eor     \colour\().16b, \colour\().16b, v8.16b
        tbl     \colour\().16b, {\colour\().16b}, v7.16b
.endm

.macro store_words
        ushl    v28.8h, v28.8h, v9.8h
        ushl    v29.8h, v29.8h, v9.8h
        ushl    v30.8h, v30.8h, v9.8h
        str     q28, [dst0], #16
        str     q29, [dst1], #16
        str     q30, [dst2], #16
.endm

.macro store_rgb48
        st3     {v28.8h, v29.8h, v30.8h}, [dst0], #48
.endm

// A pixel's low word has the first colour and six bits of G, and its high word the rest.
.macro store_rgb30
        shl     v25.8h, v29.8h, #4
        ushr    v26.8h, v30.8h, #2
        sri     v25.8h, v28.8h, #6
        sri     v26.8h, v29.8h, #12
        orr     v26.8h, #0xc0, lsl #8
        st2     {v25.8h, v26.8h}, [dst0], #32
.endm

.macro deep_block chroma, pixels, r, b
        by_parity v26, v27, src0
        mov     v16.16b, v2.16b
        mov     v17.16b, v10.16b
        mla     v16.4s, v26.4s, v1.4s
        mla     v17.4s, v27.4s, v1.4s
        load_chroma_\chroma
        chroma_terms v18, v20
        narrow_sums sqshrn, 4h, v16, \r, \b
    .if own_chroma
        chroma_terms v19, v21
    .endif
        narrow_sums sqshrn2, 8h, v17, \r, \b
        in_order v28
        in_order v29
        in_order v30
        store_\pixels
.endm

.macro words_to_deep_kernel COLUMNS
        load_constant q0, deep_factors
        load_constant q1, luma_factor
        load_biases q2, q10, bias
        load_right_shift v4, sample_shift
        movi    v5.16b, #16
        sub     v5.16b, v4.16b, v5.16b
        load_constant q3, sample_mask
        ushl    v3.4s, v3.4s, v5.4s
        load_constant q6, neutral
        load_constant q7, orders
        movi    v8.8h, #0x80, lsl #8
        load_right_shift v9, rgb_shift
    .ifnc \output, words
        branch_if blue_first, 8f
    .endif
        for_each_block deep_block \chroma\()_\taps, \output, v28, v30
    .ifnc \output, words
8:      for_each_block deep_block \chroma\()_\taps, \output, v30, v28
    .endif
.endm

kernels_of words_to_deep
