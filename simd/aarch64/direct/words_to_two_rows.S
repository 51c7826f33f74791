// SPDX-License-Identifier: LGPL-2.1-or-later

// Two rows of 9-bit or 10-bit 4:2:0 to 8-bit RGB: the accurate kernels of in_order.inc,
// with its layout and registers, behind the loads of words_to_rgb.inc.

#include "simd/aarch64/direct/in_order.inc"
#include "simd/aarch64/direct/words_to_rgb.inc"

.macro word_luma pointer, offset
        ldp     q16, q17, [\pointer], #32
        luma_from_words
        signed_luma_terms \offset, \offset, v20, v21
.endm

.macro word_rows store, chroma
        chroma_from_\chroma
        two_rows \store, accurate, word_luma, finish_accurate, v1
.endm

.macro words_to_two_rows_kernel COLUMNS
        set_up_words
        load_biases_in_order v1
        loops_\output word_rows, \chroma\()_\taps
.endm

kernels_of words_to_two_rows
