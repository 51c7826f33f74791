// SPDX-License-Identifier: LGPL-2.1-or-later

// RGB to YCbCr with the dot product and I8MM extensions. These kernels replace some of NEON's, and
// have their constants. A pixel stays a dword, so a block is four vectors, its *quarters*; the byte
// that is not a colour has a factor of zero.
//
// A dot product takes bytes, so an accurate sum is two: of each factor's high byte, and of its low
// one. The low sum starts as the bias, and counts for a 256th of the high one.
//
//   v0          subsampled: the factors of to_ycbcr_math.inc
//   v1          the order that takes bytes 1 and 2 of each dword
//   v2, v3      datasheet: the biases of luma and chroma. Subsampled: chroma's, and the carry
//   v4, v5      luma's high and low bytes
//   v6          subsampled: the shift of a code to its high byte
//   v6 - v9     4:4:4: the high and low bytes of Cb, and of Cr
//   v7 - v9     subsampled: each row's weights for the differences, first - G and last - G
//   v10, v11    three-byte pixels: the orders of a load, and of one that starts four bytes early
//   v12 - v15   the high sums
//   v16 - v19   a row's pixels
//   v20 - v23   the low sums
//   v24 - v27   subsampled: the differences of each pair of pixels, summed over the rows
//   v28 - v31   left taps: those of each pair's odd pixel alone

#include "simd/aarch64/direct/to_ycbcr_math.inc"

// Many assemblers in use cannot be told of the extensions, so the instructions are encoded here.
#define UDOT   0x6e809400
#define USDOT  0x4e809c00
#define USMMLA 0x4e80ac00

.irpc tens, 123
.irpc units, 0123456789
        .set    number_v\units, \units
        .set    number_v\tens\units, \tens\units
.endr
.endr

// Adds products of bytes to four dwords. Pixels are unsigned, and factors signed but for UDOT.
.macro product opcode, sums, pixels, factors
        .inst   \opcode | (number_\factors << 16) | (number_\pixels << 5) | number_\sums
.endm

.macro set_up_dots
        add     spare, constants, #k_dot_factors
        ld2r    {v4.4s, v5.4s}, [spare]
        ldr     q1, [constants, #k_dot_orders]
        ldr     q10, [constants, #k_dot_orders + 16]
        ldr     q11, [constants, #k_dot_orders + 32]
.endm

.macro load_quarters_rgb32 pointer
        ld1     {v16.16b, v17.16b, v18.16b, v19.16b}, [\pointer], #64
.endm

.macro load_quarters_rgb24 pointer
        ldur    q17, [\pointer, #12]
        ldur    q18, [\pointer, #24]
        ldur    q19, [\pointer, #32]
        ldr     q16, [\pointer], #48
        tbl     v17.16b, {v17.16b}, v10.16b
        tbl     v18.16b, {v18.16b}, v10.16b
        tbl     v19.16b, {v19.16b}, v11.16b
        tbl     v16.16b, {v16.16b}, v10.16b
.endm

.macro clear first, second, third, fourth
        movi    \first\().2d, #0
        movi    \second\().2d, #0
        movi    \third\().2d, #0
        movi    \fourth\().2d, #0
.endm

// Adds the products of each quarter to its sum.
.macro by_quarters opcode, factors, first, second, third, fourth
        product \opcode, \first, v16, \factors
        product \opcode, \second, v17, \factors
        product \opcode, \third, v18, \factors
        product \opcode, \fourth, v19, \factors
.endm

// ------------------------------------------------------------------------- A sample for each pixel

// Luma's high bytes are unsigned, and chroma's signed: `dot` is UDOT or USDOT.
.macro high_sums dot, factors
        clear   v12, v13, v14, v15
        by_quarters \dot, \factors, v12, v13, v14, v15
.endm

// The biases are loaded twice: a load takes no vector pipe, and a move would.
.macro low_sums factors, bias
        load_biases q20, q21, \bias
        load_biases q22, q23, \bias
        by_quarters UDOT, \factors, v20, v21, v22, v23
.endm

.macro store_high_sums pointer, first_addend, second_addend
        uzp1    v12.8h, v12.8h, v13.8h
        uzp1    v14.8h, v14.8h, v15.8h
        addhn   v12.8b, v12.8h, \first_addend\().8h
        addhn2  v12.16b, v14.8h, \second_addend\().8h
        store_bytes v12, \pointer
.endm

.macro store_sums pointer
        tbl     v20.16b, {v20.16b, v21.16b}, v1.16b
        tbl     v22.16b, {v22.16b, v23.16b}, v1.16b
        store_high_sums \pointer, v20, v22
.endm

.macro limited_words high, low, next_high, next_low
        usra    \high\().4s, \low\().4s, #8
        usra    \next_high\().4s, \next_low\().4s, #8
        sqxtun  \high\().4h, \high\().4s
        sqxtun2 \high\().8h, \next_high\().4s
.endm

// Dither can take chroma to 256.
.macro store_limited_sums pointer
        limited_words v12, v20, v13, v21
        limited_words v14, v22, v15, v23
        uzp2    v12.16b, v12.16b, v14.16b
        store_bytes v12, \pointer
.endm

.macro accurate_samples pointer, dot, high, low, bias, store=store_sums
        low_sums \low, \bias
        high_sums \dot, \high
        \store  \pointer
.endm

.macro accurate_block layout, store_chroma
        load_quarters_\layout src0
        accurate_samples dst0, UDOT, v4, v5, bias
        accurate_samples dst1, USDOT, v6, v7, chroma_bias, \store_chroma
        accurate_samples dst2, USDOT, v8, v9, chroma_bias, \store_chroma
.endm

// The datasheet's factors have no low bytes.
.macro datasheet_samples pointer, dot, factors, bias
        high_sums \dot, \factors
        store_high_sums \pointer, \bias, \bias
.endm

.macro datasheet_block layout
        load_quarters_\layout src0
        datasheet_samples dst0, UDOT, v4, v2
        datasheet_samples dst1, USDOT, v6, v3
        datasheet_samples dst2, USDOT, v8, v3
.endm

.macro dot_444_kernel COLUMNS
        set_up_dots
        add     spare, constants, #k_dot_factors + 8
        ld4r    {v6.4s, v7.4s, v8.4s, v9.4s}, [spare]
    .ifc \arithmetic, accurate
        branch_if_dithered 2f
        for_each_block accurate_block \input, store_sums
2:      for_each_block accurate_block \input, store_limited_sums
    .else
        load_bias q2, bias0
        load_bias q3, chroma_bias0
        for_each_block datasheet_block \input
    .endif
.endm

// ------------------------------------------------------------------------------- Subsampled chroma
// USMMLA takes two pixels as one row of a matrix, so it weighs a pair and adds it up at once.

.macro add_row_center weights, row
        by_quarters USMMLA, \weights, v24, v25, v26, v27
.endm

// Taps 1 2 1 are the pair with weights 2 1, and the odd pixel of the pair before.
.macro add_row_left weights, row
        ldr     q20, [constants, #k_odd_weights + 16 * \row]
        add_row_center \weights, \row
        by_quarters USMMLA, v20, v28, v29, v30, v31
.endm

.macro start_sums_center
        clear   v24, v25, v26, v27
.endm

.macro start_sums_left
        start_sums_center
        clear   v28, v29, v30, v31
.endm

.macro pair_words_center
        uzp1    v24.8h, v24.8h, v25.8h
        uzp1    v26.8h, v26.8h, v27.8h
.endm

// The carry ends with the two words of the odd pixel before the block.
.macro pair_words_left
        uzp1    v28.8h, v28.8h, v29.8h
        uzp1    v30.8h, v30.8h, v31.8h
        pair_words_center
        ext     v29.16b, v3.16b, v28.16b, #12
        ext     v28.16b, v28.16b, v30.16b, #12
        mov     v3.16b, v30.16b
        add     v24.8h, v24.8h, v29.8h
        add     v26.8h, v26.8h, v28.8h
.endm

.macro row_with_luma layout, taps, row, weights, bias
        load_quarters_\layout src\row
        accurate_samples dst\row, UDOT, v4, v5, \bias
        add_row_\taps \weights, \row
.endm

.macro subsample_block layout, taps, lines, store
        start_sums_\taps
        row_with_luma \layout, \taps, 0, v7, bias
    .if \lines > 1
        row_with_luma \layout, \taps, 1, v8, next_bias
    .endif
    .if \lines > 2
        load_quarters_\layout src2
        add_row_\taps v9, 2
    .endif
        pair_words_\taps
        uzp1    v25.8h, v24.8h, v26.8h
        uzp2    v29.8h, v24.8h, v26.8h
        chroma_of_differences accurate, \store
.endm

.macro add_left_pixel row
        ld1r    {v16.4s}, [src\row]
        ldr     q20, [constants, #k_odd_weights + 16 * \row]
        product USMMLA, v3, v16, v20
.endm

// The first carry is the column to the left, or the first column again.
.macro start_carry_left lines, pixel_bytes
        go_left \pixel_bytes
        movi    v3.2d, #0
    .irp row, 0, 1, 2
    .if \row < \lines
        add_left_pixel \row
    .endif
    .endr
        uzp1    v3.8h, v3.8h, v3.8h
        restore_sources
.endm

.macro start_carry_center lines, pixel_bytes
.endm

.macro dot_subsampled_kernel COLUMNS
        set_up_dots
        load_constant q0, factors
        load_bias q2, chroma_bias0
        load_constant q6, mean_shift
        add     spare, constants, #k_pair_weights
        ld1     {v7.16b, v8.16b, v9.16b}, [spare]
        start_carry_\taps \lines, size_of_\input
        for_each_block subsample_block \input, \taps, \lines, \chroma
.endm

kernels_of dot_444, dot_subsampled
