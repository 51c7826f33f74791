// SPDX-License-Identifier: LGPL-2.1-or-later

// RGB to 4:2:2 and 4:2:0: one to three rows in, their luma and one row of chroma out. Rows are
// summed, then columns. The layout and the other registers are in forward_math.inc.
//
//   v6          less the fraction bits of the sums
//   v7, extra   how many more times than the others the first row counts
//   v8 - v10    co-sited: the last word is a colour's sum in the column before the block
//   v25 - v30   each colour's sums, of the low and the high eight columns

#include "simd/aarch64/forward_math.inc"

// Applies a macro to each colour: its two sums, its bytes in the two rows, and its carry.
.macro for_each_colour macro
        \macro  v25, v26, v17, v21, v8
        \macro  v27, v28, v18, v22, v9
        \macro  v29, v30, v19, v23, v10
.endm

.macro widen_row low, high, row0, row1, carry
        uxtl    \low\().8h, \row0\().8b
        uxtl2   \high\().8h, \row0\().16b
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

// `luma` is the macro that stores a row's luma.
.macro sum_rows layout, count, luma
        load_pixels \layout, src0, v16, v17, v18, v19, v20
    .if \count == 1
        \luma   dst0, v17, v18, v19
        for_each_colour widen_row
    .else
        load_pixels \layout, src1, v20, v21, v22, v23, v24
        \luma   dst0, v17, v18, v19
        \luma   dst1, v21, v22, v23
        for_each_colour add_two_rows
        cbz     extra, 2f
        for_each_colour add_extra_weight
2:
    .endif
    .if \count == 3
        load_pixels \layout, src2, v20, v21, v22, v23, v24
        for_each_colour add_third_row
    .endif
.endm

.macro sum_columns_centred low, high, row0, row1, carry
        addp    \low\().8h, \low\().8h, \high\().8h
.endm

// Taps 1 2 1 are a pair of columns, and the pair one column to the left.
.macro sum_columns_cosited low, high, row0, row1, carry
        ext     v11.16b, \carry\().16b, \low\().16b, #14
        ext     v12.16b, \low\().16b, \high\().16b, #14
        mov     \carry\().16b, \high\().16b
        addp    \low\().8h, \low\().8h, \high\().8h
        addp    v11.8h, v11.8h, v12.8h
        add     \low\().8h, \low\().8h, v11.8h
.endm

// The datasheet's inputs have 8 bits.
.macro round_sum low, high, row0, row1, carry
        urshl   \low\().8h, \low\().8h, v6.8h
.endm

.macro chroma_words result, lane, arithmetic
        chroma_dwords v25, v29, \lane
        high_words \result, v2
    .ifc \arithmetic, accurate
        ushl    \result\().8h, \result\().8h, v6.8h
    .endif
.endm

.macro subsample_block layout, arithmetic, siting, count, store
        sum_rows \layout, \count, store_luma_\arithmetic
        for_each_colour sum_columns_\siting
    .ifc \arithmetic, datasheet
        for_each_colour round_sum
    .endif
        sub     v25.8h, v25.8h, v27.8h
        sub     v29.8h, v29.8h, v27.8h
        chroma_words v12, 3, \arithmetic
        chroma_words v13, 5, \arithmetic
    .ifc \store, semi
        trn1    v12.16b, v12.16b, v13.16b
        store_bytes v12, dst2
    .else
        uzp1    v12.16b, v12.16b, v13.16b
        st1     {v12.d}[0], [dst2], #8
        st1     {v12.d}[1], [dst3], #8
    .endif
.endm

.macro no_luma pointer, first, green, last
.endm

.macro keep_first_column low, high, row0, row1, carry
        dup     \carry\().8h, \low\().h[0]
.endm

// The first carry is the column to the left, or the first column again.
.macro start_carry layout, count
        ldr     spare_w, [rows, #ROWS_HAS_LEFT]
    .ifc \layout, rgb3
        add     spare, spare, spare, lsl #1
    .else
        lsl     spare, spare, #2
    .endif
        sub     src0, src0, spare
        sub     src1, src1, spare
        sub     src2, src2, spare
        sum_rows \layout, \count, no_luma
        for_each_colour keep_first_column
        ldp     src0, src1, [rows]
        ldr     src2, [rows, #16]
.endm

.macro subsample_row layout, arithmetic, siting, count, store
    .ifc \siting, cosited
        start_carry \layout, \count
    .endif
        for_each_block subsample_block \layout, \arithmetic, \siting, \count, \store
.endm

.macro subsample_kernel layout, arithmetic, siting, count, store
        forward_kernel \layout\()_\arithmetic\()_\siting\count\()_\store
        load_byte_factors v3, v4, v5
        load_constant q6, mean_shift
        ldrb    extra, [constants, #FLAG_EXTRA_WEIGHT]
        dup     v7.16b, extra
        with_layout \layout, subsample_row, \arithmetic, \siting, \count, \store
.endm

.irp layout, rgb3, rgb4
.irp arithmetic, accurate, datasheet
.irp siting, centred, cosited
.irp count, 1, 2, 3
        subsample_kernel \layout, \arithmetic, \siting, \count, half
        subsample_kernel \layout, \arithmetic, \siting, \count, semi
.endr
.endr
.endr
.endr
