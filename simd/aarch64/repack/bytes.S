// SPDX-License-Identifier: LGPL-2.1-or-later

// The kernels that take bytes apart and put them together, alpha's among them.
//
//   v0 - v3     a block, a vector for each row or for each byte of a pixel

#include "simd/aarch64/repack/rows.inc"

// A vector from each row in turn, or to each.
.macro each_row instruction, first, second, third, fourth, pointer
        \instruction {\first\().16b}, [\pointer\()0], #16
        \instruction {\second\().16b}, [\pointer\()1], #16
    .ifnb \third
        \instruction {\third\().16b}, [\pointer\()2], #16
    .endif
    .ifnb \fourth
        \instruction {\fourth\().16b}, [\pointer\()3], #16
    .endif
.endm

.macro load_rows first, second, third, fourth
        each_row ld1, \first, \second, \third, \fourth, src
.endm

.macro store_rows first, second, third, fourth
        each_row st1, \first, \second, \third, \fourth, dst
.endm

.macro zip2_block
        load_rows v0, v1
        st2     {v0.16b, v1.16b}, [dst0], #32
.endm

.macro zip2_kernel COLUMNS
        for_each_block zip2_block
.endm

.macro unzip2_block
        ld2     {v0.16b, v1.16b}, [src0], #32
        store_rows v0, v1
.endm

.macro unzip2_kernel COLUMNS
        for_each_block unzip2_block
.endm

.macro unzip4_block
        ld4     {v0.16b, v1.16b, v2.16b, v3.16b}, [src0], #64
        store_rows v0, v1, v2, v3
.endm

.macro unzip4_kernel COLUMNS
        for_each_block unzip4_block
.endm

.macro zip3_block
        load_rows v0, v1, v2
        st4     {v0.16b, v1.16b, v2.16b, v3.16b}, [dst0], #64
.endm

.macro zip3_kernel COLUMNS
        movi    v3.16b, #0
        for_each_block zip3_block
.endm

.macro zip4_block
        ld1     {v3.16b}, [src3], #16
        zip3_block
.endm

.macro zip4_kernel COLUMNS
        for_each_block zip4_block
.endm

// Alpha is last if there are bits ahead of it.
.macro by_place_of_alpha block
        branch_if general_right, 9f
        for_each_block \block v0
9:      for_each_block \block v3
.endm

.macro extract_alpha_block alpha
        ld4     {v0.16b, v1.16b, v2.16b, v3.16b}, [src0], #64
        st1     {\alpha\().16b}, [dst0], #16
    .if widens
        store_widened dst1, \alpha
    .endif
.endm

.macro extract_alpha_kernel COLUMNS
        .set    widens, size_of_\chroma
        by_place_of_alpha extract_alpha_block
.endm

.macro insert_alpha_block alpha
        ld4     {v0.16b, v1.16b, v2.16b, v3.16b}, [src1], #64
        ld1     {\alpha\().16b}, [src0], #16
        st4     {v0.16b, v1.16b, v2.16b, v3.16b}, [dst0], #64
.endm

.macro insert_alpha_kernel COLUMNS
        by_place_of_alpha insert_alpha_block
.endm

kernels_of zip2, unzip2, unzip4, zip3, zip4, extract_alpha, insert_alpha
