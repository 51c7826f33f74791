// SPDX-License-Identifier: LGPL-2.1-or-later

// Two or three rows of 8-bit to 10-bit chroma words to one of signed words. High pairs give Cb
// and Cr.
//
//   v0, v1   samples of the nearer row
//   v2, v3   samples of the farther row; for three, v3 has the last
//   v4       the weights of the rows, taken by lane
//   v5       the bits of a sample, or the shift down from a high one
//   v6       the offset
//   v7       a sum

#include "simd/aarch64/frame/abi.inc"

.macro set_up_blend
        ldr     s4, [arguments, #CscArguments_weights]
        uxtl    v4.8h, v4.8b
        load_constant q6, general_offset
.endm

.macro store_blend pointer, nearer, farther, lines=2
        mov     v7.16b, v6.16b
        mla     v7.8h, \nearer\().8h, v4.h[0]
        mla     v7.8h, \farther\().8h, v4.h[1]
    .if \lines > 2
        ldr     q3, [src2], #16
        and     v3.16b, v3.16b, v5.16b
        mla     v7.8h, v3.8h, v4.h[2]
    .endif
        str     q7, [\pointer], #16
.endm

.macro blend_words_block lines
        ldr     q0, [src0], #16
        ldr     q2, [src1], #16
        and     v0.16b, v0.16b, v5.16b
        and     v2.16b, v2.16b, v5.16b
        store_blend dst0, v0, v2, \lines
.endm

.macro blend_words_kernel COLUMNS
        set_up_blend
        load_constant q5, general_mask
        for_each_block blend_words_block \lines
.endm

.macro blend_high_pairs_block
        ld2     {v0.8h, v1.8h}, [src0], #32
        ld2     {v2.8h, v3.8h}, [src1], #32
        ushl    v0.8h, v0.8h, v5.8h
        ushl    v1.8h, v1.8h, v5.8h
        ushl    v2.8h, v2.8h, v5.8h
        ushl    v3.8h, v3.8h, v5.8h
        store_blend dst0, v0, v2
        store_blend dst1, v1, v3
.endm

.macro blend_high_pairs_kernel COLUMNS
        set_up_blend
        load_right_shift v5, general_right
        for_each_block blend_high_pairs_block
.endm

kernels_of blend_words, blend_high_pairs
