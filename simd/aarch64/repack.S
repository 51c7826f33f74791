// SPDX-License-Identifier: LGPL-2.1-or-later

// The kernels with no matrix: they move rare layouts and alpha, and blend rows of chroma.
// simd/kernels.h gives their rows.
//
//   v0 - v3     a block, a vector for each row or for each byte of a pixel
//   v4, v5      the weights of a blend
//   v7          its offset
//   v16, v17    its sums

#include "simd/aarch64/abi.inc"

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

.macro blend_kernel name, samples
        kernel  \name, \samples
        add     spare, rows, #ROWS_WEIGHTS
        ld2r    {v4.16b, v5.16b}, [spare]
        load_constant q7, blend_offset
.endm

// Into v16 and v17. `half` is 2 for the high half of the second pair of rows, or else blank.
.macro blend_both near0, far0, near1, far1, lanes, half
        umull   v16.8h, \near0\().8b, v4.8b
        umull\half v17.8h, \near1\().\lanes, v4.\lanes
        umlal   v16.8h, \far0\().8b, v5.8b
        umlal\half v17.8h, \far1\().\lanes, v5.\lanes
        add     v16.8h, v16.8h, v7.8h
        add     v17.8h, v17.8h, v7.8h
.endm

.macro blend_half_block
        load_rows v0, v1
        blend_both v0, v1, v0, v1, 16b, 2
        stp     q16, q17, [dst0], #32
.endm

blend_kernel blend_half, 16
        for_each_block blend_half_block

.macro blend_semi_block
        ld2     {v0.8b, v1.8b}, [src0], #16
        ld2     {v2.8b, v3.8b}, [src1], #16
        blend_both v0, v2, v1, v3, 8b
        store_rows v16, v17
.endm

blend_kernel blend_semi, 8
        for_each_block blend_semi_block

.macro zip2_block
        load_rows v0, v1
        st2     {v0.16b, v1.16b}, [dst0], #32
.endm

kernel zip2
        for_each_block zip2_block

.macro unzip2_block
        ld2     {v0.16b, v1.16b}, [src0], #32
        store_rows v0, v1
.endm

kernel unzip2
        for_each_block unzip2_block

.macro unzip4_block
        ld4     {v0.16b, v1.16b, v2.16b, v3.16b}, [src0], #64
        store_rows v0, v1, v2, v3
.endm

kernel unzip4
        for_each_block unzip4_block

.macro zip3_block
        load_rows v0, v1, v2
        st4     {v0.16b, v1.16b, v2.16b, v3.16b}, [dst0], #64
.endm

kernel zip3
        movi    v3.16b, #0
        for_each_block zip3_block

.macro zip4_block
        ld1     {v3.16b}, [src3], #16
        zip3_block
.endm

kernel zip4
        for_each_block zip4_block

.macro extract_alpha_block alpha
        ld4     {v0.16b, v1.16b, v2.16b, v3.16b}, [src0], #64
        st1     {\alpha\().16b}, [dst0], #16
.endm

kernel extract_alpha
        branch_if FLAG_ALPHA_FIRST, 9f
        for_each_block extract_alpha_block v3
9:      for_each_block extract_alpha_block v0

.macro insert_alpha_block alpha
        ld4     {v0.16b, v1.16b, v2.16b, v3.16b}, [src1], #64
        ld1     {\alpha\().16b}, [src0], #16
        st4     {v0.16b, v1.16b, v2.16b, v3.16b}, [dst0], #64
.endm

kernel insert_alpha
        branch_if FLAG_ALPHA_FIRST, 9f
        for_each_block insert_alpha_block v3
9:      for_each_block insert_alpha_block v0

end_function
