// SPDX-License-Identifier: LGPL-2.1-or-later

// Packed RGB to 4:2:2 and 4:2:0 of 9 to 16 bits: one to three rows in, their luma and one row of
// chroma out. Or one row in and its luma out: alone for grey, or with the rows that a table takes.
// A block is eight pixels.
//
//   v0          factors: luma's for R, G and B; then Cb's and Cr's, each for R - G and B - G
//   v1          weights: each row's for an even column, and from lane 4 for an odd one. They leave
//               a finished difference's 15 bits and sign in its high word
//   v2, v3      the biases of the even and the odd pixels' luma; v30, v31 those of a second row
//   v4 - v6     the orders that take R, G and B from a block
//   v7          the bits of a high sample, or the shift down to one in words
//   v8          the shift that takes a chroma sum's code to the top
//   v9 - v12    ten-bit pixels: the shifts that lift R, G and B, and the bits that they then have
//   v13, v14    left taps: R - G and B - G in the odd columns of the block before
//   v15         chroma's bias. Its two parts take turns, as a block has only four samples
//   extra       the offset of that part
//   v16 - v19   a row's pixels; then sums of luma or chroma
//   v20 - v22   R, G and B, each at the top of its word: four even pixels, then four odd ones
//   v24 - v26   R, G and B summed down the even columns; v27 - v29 down the odd ones

#include "simd/aarch64/frame/abi.inc"

.macro take_colours table:vararg
        tbl     v20.16b, {\table}, v4.16b
        tbl     v21.16b, {\table}, v5.16b
        tbl     v22.16b, {\table}, v6.16b
.endm

.macro load_rgb24 pointer
        ldr     d17, [\pointer, #16]
        ldr     q16, [\pointer], #24
        take_colours v16.16b, v17.16b
.endm

.macro load_rgb32 pointer
        ldp     q16, q17, [\pointer], #32
        take_colours v16.16b, v17.16b
.endm

.macro load_rgb30 pointer
        load_rgb32 \pointer
        ushl    v20.8h, v20.8h, v9.8h
        ushl    v21.8h, v21.8h, v10.8h
        ushl    v22.8h, v22.8h, v11.8h
    .irp colour, v20.16b, v21.16b, v22.16b
        and     \colour, \colour, v12.16b
    .endr
.endm

.macro load_rgb48 pointer
        ld1     {v16.16b, v17.16b, v18.16b}, [\pointer], #48
        take_colours v16.16b, v17.16b, v18.16b
.endm

.macro load_rgb64 pointer
        ld1     {v16.16b, v17.16b, v18.16b, v19.16b}, [\pointer], #64
        take_colours v16.16b, v17.16b, v18.16b, v19.16b
.endm

// `op` is umull for the first row, and umlal for the others.
.macro sum_even_columns op, row
        \op     v24.4s, v20.4h, v1.h[\row]
        \op     v25.4s, v21.4h, v1.h[\row]
        \op     v26.4s, v22.4h, v1.h[\row]
.endm

// With center taps, both columns of a pair go into one sum.
.macro sum_down_center op, row
        sum_even_columns \op, \row
        umlal2  v24.4s, v20.8h, v1.h[4 + \row]
        umlal2  v25.4s, v21.8h, v1.h[4 + \row]
        umlal2  v26.4s, v22.8h, v1.h[4 + \row]
.endm

.macro sum_down_left op, row
        sum_even_columns \op, \row
        \op\()2 v27.4s, v20.8h, v1.h[4 + \row]
        \op\()2 v28.4s, v21.8h, v1.h[4 + \row]
        \op\()2 v29.4s, v22.8h, v1.h[4 + \row]
.endm

// These leave R - G in v24, and B - G in v26.
.macro sum_along_center
        sub     v24.4s, v24.4s, v25.4s
        sub     v26.4s, v26.4s, v25.4s
.endm

.macro odd_differences
        sub     v13.4s, v27.4s, v28.4s
        sub     v14.4s, v29.4s, v28.4s
.endm

.macro sum_along_left
        sum_along_center
        mov     v16.16b, v13.16b
        mov     v17.16b, v14.16b
        odd_differences
        ext     v16.16b, v16.16b, v13.16b, #12
        ext     v17.16b, v17.16b, v14.16b, #12
        add     v24.4s, v24.4s, v13.4s
        add     v26.4s, v26.4s, v14.4s
        add     v24.4s, v24.4s, v16.4s
        add     v26.4s, v26.4s, v17.4s
.endm

// From words with the code at the top.
.macro place_words words
        ushl    \words\().8h, \words\().8h, v7.8h
.endm

.macro place_high words
        and     \words\().16b, \words\().16b, v7.16b
.endm

.macro store_luma output, pointer, even_bias, odd_bias
        mov     v16.16b, \even_bias\().16b
        mov     v17.16b, \odd_bias\().16b
        umlal   v16.4s, v20.4h, v0.h[0]
        umlal2  v17.4s, v20.8h, v0.h[0]
        umlal   v16.4s, v21.4h, v0.h[1]
        umlal2  v17.4s, v21.8h, v0.h[1]
        umlal   v16.4s, v22.4h, v0.h[2]
        umlal2  v17.4s, v22.8h, v0.h[2]
        trn2    v16.8h, v16.8h, v17.8h
        place_\output v16
        str     q16, [\pointer], #16
.endm

.macro store_chroma_words
        uzp2    v16.8h, v16.8h, v17.8h
        place_words v16
        str     d16, [dst2], #8
        st1     {v16.d}[1], [dst3], #8
.endm

.macro store_chroma_high
        trn2    v16.8h, v16.8h, v17.8h
        place_high v16
        str     q16, [dst2], #16
.endm

.macro store_chroma output
        uzp2    v24.8h, v24.8h, v26.8h
        mov     v16.16b, v15.16b
        mov     v17.16b, v15.16b
        eor     extra, extra, #k_chroma_bias0 ^ k_chroma_bias1
        ldr     q15, [biases, extra, uxtw]
        smlal   v16.4s, v24.4h, v0.h[4]
        smlal   v17.4s, v24.4h, v0.h[6]
        smlal2  v16.4s, v24.8h, v0.h[5]
        smlal2  v17.4s, v24.8h, v0.h[7]
        uqshl   v16.4s, v16.4s, v8.4s // dither can take chroma over the top code
        uqshl   v17.4s, v17.4s, v8.4s
        store_chroma_\output
.endm

.macro subsample_block pixels, taps, lines, output
        load_\pixels src0
        sum_down_\taps umull, 0
        store_luma \output, dst0, v2, v3
    .if \lines > 1
        load_\pixels src1
        sum_down_\taps umlal, 1
        store_luma \output, dst1, v30, v31
    .endif
    .if \lines > 2
        load_\pixels src2
        sum_down_\taps umlal, 2
    .endif
        sum_along_\taps
        store_chroma \output
.endm

.macro sum_column_before pixels, bytes, op, row
        ldr     spare_w, [arguments, #CscArguments_has_left]
        mov     flag, #\bytes
        umsubl  spare, spare_w, flag, src\row
        load_\pixels spare
        \op     v27.4s, v20.4h, v1.h[4 + \row]
        \op     v28.4s, v21.4h, v1.h[4 + \row]
        \op     v29.4s, v22.4h, v1.h[4 + \row]
.endm

// The first carry is the column to the left, or the first column again.
.macro start_left pixels, bytes, lines
        sum_column_before \pixels, \bytes, umull, 0
    .if \lines > 1
        sum_column_before \pixels, \bytes, umlal, 1
    .endif
    .if \lines > 2
        sum_column_before \pixels, \bytes, umlal, 2
    .endif
        odd_differences
        dup     v13.4s, v13.s[0]
        dup     v14.4s, v14.s[0]
.endm

.macro start_center unused:vararg
.endm

.macro set_up_words
        load_right_shift v7, spare_bits
.endm

.macro set_up_high
        load_constant q7, sample_mask
.endm

.macro load_biases_by_parity even, odd, name
        load_biases q16, q17, \name
        uzp1    \even\().4s, v16.4s, v17.4s
        uzp2    \odd\().4s, v16.4s, v17.4s
.endm

.macro set_up output
        load_constant q0, factors
        load_constant q1, weights
        load_biases_by_parity v2, v3, bias
        load_biases_by_parity v30, v31, next_bias
        load_bias q15, chroma_bias0
        mov     extra, #k_chroma_bias0
        add     spare, constants, #k_orders
        ld1     {v4.16b, v5.16b, v6.16b}, [spare]
        set_up_\output
        load_left_shift v8, chroma_shift
        add     spare, constants, #k_lifts
        ld3r    {v9.8h, v10.8h, v11.8h}, [spare]
        mvni    v12.8h, #0x3f
.endm

.macro pixels_to_subsampled_kernel COLUMNS
        set_up  \output
        start_\taps \input, size_of_\input, \lines
        for_each_block subsample_block \input, \taps, \lines, \output
.endm

.macro store_in_order pointer
        ext     v17.16b, v16.16b, v16.16b, #8
        st2     {v16.4h, v17.4h}, [\pointer], #16
.endm

// Halving leaves a difference its sign and 15 bits.
.macro store_rows_accurate
        uhsub   v16.8h, v20.8h, v21.8h
        store_in_order dst1
        uhsub   v16.8h, v22.8h, v21.8h
        store_in_order dst2
.endm

.macro store_rows_datasheet
        ushr    v16.8h, v20.8h, #1
        store_in_order dst1
        ushr    v16.8h, v22.8h, #1
        store_in_order dst2
        ushr    v16.8h, v21.8h, #1
        store_in_order dst3
.endm

.macro luma_block arithmetic, pixels, output
        load_\pixels src0
        store_luma \output, dst0, v2, v3
        store_rows_\arithmetic
.endm

.macro pixels_to_luma_kernel COLUMNS
        set_up  \output
        for_each_block luma_block \arithmetic, \input, \output
.endm

.macro grey_block pixels
        load_\pixels src0
        store_luma words, dst0, v2, v3
.endm

.macro pixels_to_grey_kernel COLUMNS
        set_up  words
        for_each_block grey_block \input
.endm

kernels_of pixels_to_subsampled, pixels_to_luma, pixels_to_grey
