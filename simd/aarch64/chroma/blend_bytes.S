// SPDX-License-Identifier: LGPL-2.1-or-later

// Two rows of subsampled chroma to one of words, for the left and center kernels to interpolate.
//
//   v0 - v3     a block of each row
//   v4, v5      the weights of the two rows
//   v7          the offset
//   v16, v17    the sums

#include "simd/aarch64/frame/abi.inc"

.macro set_up_blend
        add     spare, arguments, #CscArguments_weights
        ld2r    {v4.16b, v5.16b}, [spare]
        load_constant q7, general_offset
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

.macro blend_bytes_block
        ld1     {v0.16b}, [src0], #16
        ld1     {v1.16b}, [src1], #16
        blend_both v0, v1, v0, v1, 16b, 2
        stp     q16, q17, [dst0], #32
.endm

.macro blend_bytes_kernel COLUMNS
        set_up_blend
        for_each_block blend_bytes_block
.endm

.macro blend_byte_pairs_block
        ld2     {v0.8b, v1.8b}, [src0], #16
        ld2     {v2.8b, v3.8b}, [src1], #16
        blend_both v0, v2, v1, v3, 8b
        st1     {v16.16b}, [dst0], #16
        st1     {v17.16b}, [dst1], #16
.endm

.macro blend_byte_pairs_kernel COLUMNS
        set_up_blend
        for_each_block blend_byte_pairs_block
.endm

kernels_of blend_bytes, blend_byte_pairs
