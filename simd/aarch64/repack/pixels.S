// SPDX-License-Identifier: LGPL-2.1-or-later

// The kernels between pixels or pairs and rows of words or bytes.
//
//   v0 - v3     a block, a vector for each row or for each sample of a pixel
//   v4 - v7     scratch
//   v16 - v21   constants, named where they are loaded

#include "simd/aarch64/repack/rows.inc"
#include "simd/aarch64/repack/byte_order.inc"

.macro swap_block output
        ldr     q0, [src0], #16
    .ifc \output, floats
        rev32   v0.16b, v0.16b
    .else
        rev16   v0.16b, v0.16b
    .endif
        str     q0, [dst0], #16
.endm

.macro swap_kernel COLUMNS
        for_each_block swap_block \output
.endm

.macro zip2_block
        ldr     q0, [src0], #16
        ldr     q1, [src1], #16
        ushl    v0.8h, v0.8h, v16.8h
        ushl    v1.8h, v1.8h, v16.8h
        st2     {v0.8h, v1.8h}, [dst0], #32
.endm

.macro zip2_words_kernel COLUMNS
        set_up_shift
        for_each_block zip2_block
.endm

.macro unzip2_block
        ld2     {v0.8h, v1.8h}, [src0], #32
        ushl    v0.8h, v0.8h, v17.8h
        ushl    v1.8h, v1.8h, v17.8h
        str     q0, [dst0], #16
        str     q1, [dst1], #16
.endm

.macro unzip2_words_kernel COLUMNS
        set_up_shift
        for_each_block unzip2_block
.endm

.macro pack_rgb24_block
        load_narrowed v0, src0
        load_narrowed v1, src1
        load_narrowed v2, src2
        st3     {v0.16b, v1.16b, v2.16b}, [dst0], #48
.endm

.macro pack_rgb24_kernel COLUMNS
        for_each_block pack_rgb24_block
.endm

.macro unpack_rgb24_block
        ld3     {v0.16b, v1.16b, v2.16b}, [src0], #48
        store_widened dst0, v0
        store_widened dst1, v1
        store_widened dst2, v2
.endm

.macro unpack_rgb24_kernel COLUMNS
        for_each_block unpack_rgb24_block
.endm

.macro zip_rgb24_block
        load_three_rows
        st3     {v0.16b, v1.16b, v2.16b}, [dst0], #48
.endm

.macro zip_rgb24_kernel COLUMNS
        for_each_block zip_rgb24_block
.endm

.macro unzip_rgb24_block
        ld3     {v0.16b, v1.16b, v2.16b}, [src0], #48
        store_three_rows
.endm

.macro unzip_rgb24_kernel COLUMNS
        for_each_block unzip_rgb24_block
.endm

// A pixel is a low and a high word.
.macro pack_rgb32_block output
        load_three_rows
        ldr     q3, [src3], #16
    .ifc \output, rgb30
        ushl    v0.8h, v0.8h, v21.8h
    .endif
        ushl    v4.8h, v1.8h, v16.8h
        ushl    v1.8h, v1.8h, v17.8h
        ushl    v2.8h, v2.8h, v18.8h
        ushl    v3.8h, v3.8h, v19.8h
        orr     v0.16b, v0.16b, v4.16b
        orr     v1.16b, v1.16b, v2.16b
        orr     v1.16b, v1.16b, v3.16b
        zip1    v2.8h, v0.8h, v1.8h
        zip2    v3.8h, v0.8h, v1.8h
        orr     v2.16b, v2.16b, v20.16b
        orr     v3.16b, v3.16b, v20.16b
        stp     q2, q3, [dst0], #32
.endm

.macro pack_rgb32_kernel COLUMNS
        load_left_shift v16, general_second_low
        load_right_shift v17, general_second_high
        load_left_shift v18, general_third_high
        load_left_shift v19, general_fourth_high
        load_constant q20, general_opaque
        load_left_shift v21, general_first_low
        for_each_block pack_rgb32_block \output
.endm

// Each sample keeps its neighbours' bits above it.
.macro unpack_rgb32_block input
        ld2     {v0.8h, v1.8h}, [src0], #32
        ushl    v4.8h, v0.8h, v16.8h
        ushl    v5.8h, v1.8h, v17.8h
        ushl    v2.8h, v1.8h, v18.8h
        ushl    v3.8h, v1.8h, v19.8h
        orr     v1.16b, v4.16b, v5.16b
    .ifc \input, rgb30
        ushl    v0.8h, v0.8h, v21.8h
    .endif
        store_three_rows
        str     q3, [dst3], #16
.endm

.macro unpack_rgb32_kernel COLUMNS
        load_right_shift v16, general_second_low
        load_left_shift v17, general_second_high
        load_right_shift v18, general_third_high
        load_right_shift v19, general_fourth_high
        load_right_shift v21, general_first_low
        for_each_block unpack_rgb32_block \input
.endm

.macro pack_rgb48_block order
        load_three_rows
        in_\order 3
        st3     {v0.8h, v1.8h, v2.8h}, [dst0], #48
.endm

.macro pack_rgb48_kernel COLUMNS
        for_each_block_in_either_order pack_rgb48_block
.endm

.macro unpack_rgb48_block order
        ld3     {v0.8h, v1.8h, v2.8h}, [src0], #48
        in_\order 3
        store_three_rows
.endm

.macro unpack_rgb48_kernel COLUMNS
        for_each_block_in_either_order unpack_rgb48_block
.endm

.macro pack_rgb64_block order
        load_three_rows
        ldr     q3, [src3], #16
        orr     v3.16b, v3.16b, v16.16b
        in_\order 4
        st4     {v0.8h, v1.8h, v2.8h, v3.8h}, [dst0], #64
.endm

.macro pack_rgb64_kernel COLUMNS
        load_constant q16, general_opaque
        for_each_block_in_either_order pack_rgb64_block
.endm

.macro unpack_rgb64_block order
        ld4     {v0.8h, v1.8h, v2.8h, v3.8h}, [src0], #64
        in_\order 4
        store_three_rows
        str     q3, [dst3], #16
.endm

.macro unpack_rgb64_kernel COLUMNS
        for_each_block_in_either_order unpack_rgb64_block
.endm

kernels_of swap, zip2_words, unzip2_words, pack_rgb24, unpack_rgb24, zip_rgb24, unzip_rgb24, \
           pack_rgb32, unpack_rgb32, pack_rgb48, unpack_rgb48, pack_rgb64, unpack_rgb64
