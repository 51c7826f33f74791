// SPDX-License-Identifier: LGPL-2.1-or-later

// A row of 9-bit or 10-bit YCbCr to 8-bit RGB: the accurate kernels of bytes_to_rgb.inc, with its
// layout and registers, behind the loads of words_to_rgb.inc.

#include "simd/aarch64/direct/bytes_to_rgb.inc"
#include "simd/aarch64/direct/words_to_rgb.inc"

.macro chroma_from_words_444
        ld2     {v18.8h, v19.8h}, [src1], #32
        ld2     {v20.8h, v21.8h}, [src2], #32
        signed_from_words v18, v20
        signed_from_words v19, v21
.endm

.macro chroma_from_words_left
        load_chroma_words_left accurate
.endm

.macro chroma_from_words_center
        load_chroma_words_center accurate
.endm

.macro load_block_words chroma, arithmetic
        ld2     {v16.8h, v17.8h}, [src0], #32
        chroma_from_\chroma
        luma_from_words
        signed_luma_terms
.endm

.macro words_to_rgb_kernel COLUMNS
        set_up_words
        loops_\output \chroma\()_\taps, accurate, words
.endm

kernels_of words_to_rgb
