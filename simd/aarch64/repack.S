// SPDX-License-Identifier: LGPL-2.1-or-later

// The kernels with no matrix: they move rare layouts and alpha, and blend rows of chroma.
// simd/kernels.h gives their rows.
//
//   v0 - v3     a block, a vector for each row or for each byte of a pixel
//   v4, v5      the weights of a blend
//   v7          its offset
//   v16, v17    its sums

#include "simd/aarch64/abi.inc"

.macro blend_kernel name
        kernel  \name, 8
        add     spare, rows, #ROWS_WEIGHTS
        ld2r    {v4.8b, v5.8b}, [spare]
        load_constant q7, blend_offset
.endm

.macro blend_half_block
        ld1     {v0.8b}, [src0], #8
        ld1     {v1.8b}, [src1], #8
        umull   v16.8h, v0.8b, v4.8b
        umlal   v16.8h, v1.8b, v5.8b
        add     v16.8h, v16.8h, v7.8h
        st1     {v16.8h}, [dst0], #16
.endm

blend_kernel blend_half
        for_each_block blend_half_block

.macro blend_semi_block
        ld2     {v0.8b, v1.8b}, [src0], #16
        ld2     {v2.8b, v3.8b}, [src1], #16
        umull   v16.8h, v0.8b, v4.8b
        umull   v17.8h, v1.8b, v4.8b
        umlal   v16.8h, v2.8b, v5.8b
        umlal   v17.8h, v3.8b, v5.8b
        add     v16.8h, v16.8h, v7.8h
        add     v17.8h, v17.8h, v7.8h
        st1     {v16.8h}, [dst0], #16
        st1     {v17.8h}, [dst1], #16
.endm

blend_kernel blend_semi
        for_each_block blend_semi_block

.macro zip2_block
        ld1     {v0.16b}, [src0], #16
        ld1     {v1.16b}, [src1], #16
        st2     {v0.16b, v1.16b}, [dst0], #32
.endm

kernel zip2
        for_each_block zip2_block

.macro unzip2_block
        ld2     {v0.16b, v1.16b}, [src0], #32
        st1     {v0.16b}, [dst0], #16
        st1     {v1.16b}, [dst1], #16
.endm

kernel unzip2
        for_each_block unzip2_block

.macro unzip4_block
        ld4     {v0.16b, v1.16b, v2.16b, v3.16b}, [src0], #64
        st1     {v0.16b}, [dst0], #16
        st1     {v1.16b}, [dst1], #16
        st1     {v2.16b}, [dst2], #16
        st1     {v3.16b}, [dst3], #16
.endm

kernel unzip4
        for_each_block unzip4_block

.macro zip3_block
        ld1     {v0.16b}, [src0], #16
        ld1     {v1.16b}, [src1], #16
        ld1     {v2.16b}, [src2], #16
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
