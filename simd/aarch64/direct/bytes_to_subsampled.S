// SPDX-License-Identifier: LGPL-2.1-or-later

// RGB to 4:2:2 and 4:2:0: one to three rows in, their luma and one row of chroma out. Rows are
// summed, then columns. The layout and the other registers are in to_ycbcr_math.inc.
//
//   v4, v5      accurate: the biases of the second row of luma
//   v7, extra   how many more times than the others the first row counts
//   v8 - v10    left taps: the last word is a colour's sum in the column before the block
//   v11         datasheet: the bias of the second row of luma
//   v25 - v30   each colour's sums, of the low and the high eight columns

#include "simd/aarch64/direct/to_ycbcr_math.inc"

// Applies a macro to each colour: its two sums, its bytes in the two rows, and its carry.
.macro for_each_colour macro
        \macro  v25, v26, v17, v21, v8
        \macro  v27, v28, v18, v22, v9
        \macro  v29, v30, v19, v23, v10
.endm

.macro widen_row low, high, row0, row1, carry
        widen   \low, \high, \row0
.endm

.macro add_two_rows low, high, row0, row1, carry
        uaddl   \low\().8h, \row0\().8b, \row1\().8b
        uaddl2  \high\().8h, \row0\().16b, \row1\().16b
.endm

.macro add_extra_weight low, high, row0, row1, carry
        umlal   \low\().8h, \row0\().8b, v7.8b
        umlal2  \high\().8h, \row0\().16b, v7.16b
.endm

.macro add_third_row low, high, row0, row2, carry
        uaddw   \low\().8h, \low\().8h, \row2\().8b
        uaddw2  \high\().8h, \high\().8h, \row2\().16b
.endm

.macro accurate_row pointer, first, green, last, biases:vararg
        widen   v11, v16, \first
        widen   v20, v31, \green
        dword_products umull, v11, 0, v16, 0
        widen   v11, v16, \last
        dword_products umlal, v20, 1, v31, 1
        dword_products umlal, v11, 2, v16, 2
        store_dwords \pointer, \biases
.endm

.macro store_luma_accurate lines
        accurate_row dst0, v17, v18, v19, v1, v3
    .if \lines > 1
        accurate_row dst1, v21, v22, v23, v4, v5
    .endif
.endm

.macro store_luma_none lines
.endm

.macro sum_rows layout, lines, arithmetic
        load_pixels \layout, src0, v16, v17, v18, v19, v20
    .if \lines == 1
        for_each_colour widen_row
    .else
        load_pixels \layout, src1, v20, v21, v22, v23, v24
        for_each_colour add_two_rows
        cbz     extra, 2f
        for_each_colour add_extra_weight
2:
    .endif
        store_luma_\arithmetic \lines
    .if \lines == 3
        load_pixels \layout, src2, v20, v21, v22, v23, v24
        for_each_colour add_third_row
    .endif
.endm

.macro add_pairs low, high, row0, row1, carry
        addp    \low\().8h, \low\().8h, \high\().8h
.endm

.macro sum_columns_center
        for_each_colour add_pairs
.endm

// The rows' registers are free by now.
.macro shift_columns low, high, row0, row1, carry
        ext     \row0\().16b, \carry\().16b, \low\().16b, #14
        ext     \row1\().16b, \low\().16b, \high\().16b, #14
        mov     \carry\().16b, \high\().16b
.endm

.macro add_shifted_pairs low, high, row0, row1, carry
        add_pairs \row0, \row1
.endm

.macro add_both_pairs low, high, row0, row1, carry
        add     \low\().8h, \low\().8h, \row0\().8h
.endm

// Taps 1 2 1 are a pair of columns, and the pair one column to the left.
.macro sum_columns_left
        for_each_colour shift_columns
        for_each_colour add_pairs
        for_each_colour add_shifted_pairs
        for_each_colour add_both_pairs
.endm

// The datasheet's inputs have 8 bits.
.macro round_sum low, high, row0, row1, carry
        urshl   \low\().8h, \low\().8h, v6.8h
.endm

.macro subsample_block layout, arithmetic, taps, lines, store
        sum_rows \layout, \lines, \arithmetic
        sum_columns_\taps
    .ifc \arithmetic, datasheet
        for_each_colour round_sum
    .endif
        sub     v25.8h, v25.8h, v27.8h
        sub     v29.8h, v29.8h, v27.8h
        chroma_of_differences \arithmetic, \store
.endm

.macro keep_first_column low, high, row0, row1, carry
        dup     \carry\().8h, \low\().h[0]
.endm

// The first carry is the column to the left, or the first column again.
.macro start_carry layout, lines
        go_left size_of_\layout
        sum_rows \layout, \lines, none
        for_each_colour keep_first_column
        restore_sources
.endm

.macro subsample_row layout, arithmetic, taps, lines, store
    .ifc \taps, left
        start_carry \layout, \lines
    .endif
        for_each_block subsample_block \layout, \arithmetic, \taps, \lines, \store
.endm

.macro set_up_datasheet
        load_byte_factors v3, v4, v5
        load_bias q11, next_bias0
.endm

.macro set_up_accurate
        load_bias q3, bias1
        load_biases q4, q5, next_bias
.endm

.macro bytes_to_subsampled_kernel COLUMNS
        set_up_to_ycbcr
        set_up_\arithmetic
        load_constant q6, mean_shift
        ldrb    extra, [constants, #k_extra_weight]
        dup     v7.16b, extra
        with_layout \input, subsample_row, \arithmetic, \taps, \lines, \chroma
.endm

kernels_of bytes_to_subsampled
