// SPDX-License-Identifier: LGPL-2.1-or-later

// A row of 9-bit or 10-bit YCbCr to 8-bit RGB: the accurate kernels of inverse_bytes.inc, with its
// layout and registers, behind the loads of fused_loads.inc.

#include "simd/aarch64/inverse_bytes.inc"
#include "simd/aarch64/fused_loads.inc"

.macro load_words_full
        ld2     {v18.8h, v19.8h}, [src1], #32
        ld2     {v20.8h, v21.8h}, [src2], #32
        signed_from_low v18, v20
        signed_from_low v19, v21
.endm

.macro load_words_left
        load_chroma_left accurate
.endm

.macro load_words_center
        load_chroma_center accurate
.endm

.macro load_block_words chroma, arithmetic
        ld2     {v16.8h, v17.8h}, [src0], #32
        load_words_\chroma
        luma_from_words
        centred_luma_terms
.endm

.macro words_kernels place, chroma
words_kernel \place\()_\chroma\()_bytes
        for_each_block bytes_block \chroma, accurate, colour_planes, v28, v30, words

words_kernel \place\()_\chroma\()_rgb24
        packed_rows \chroma, accurate, rgb3, words

words_kernel \place\()_\chroma\()_rgb32
        four_byte_rows \chroma, accurate, words
.endm

words_kernels low, half
words_kernels low, full
words_kernels low, left
words_kernels low, center
words_kernels high, semi
words_kernels high, left
words_kernels high, center

end_function
