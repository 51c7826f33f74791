// SPDX-License-Identifier: LGPL-2.1-or-later

// Two rows of 9-bit or 10-bit 4:2:0 to 8-bit RGB: the accurate kernels of inverse_in_order.inc,
// with its layout and registers, behind the loads of fused_loads.inc.

#include "simd/aarch64/inverse_in_order.inc"
#include "simd/aarch64/fused_loads.inc"

.macro word_luma pointer, offset
        ldp     q16, q17, [\pointer], #32
        luma_from_words
        centred_luma_terms \offset, \offset, v20, v21
.endm

.macro word_rows store, chroma
        load_words_\chroma
        two_rows \store, accurate, word_luma, finish_accurate, v1
.endm

.macro twice_kernel place, chroma, pixels, layout
words_kernel \place\()_\chroma\()_\pixels\()_twice
        load_biases_in_order v1
        loops_\layout word_rows, \chroma
.endm

twice_kernel low, half, rgb24, rgb3
twice_kernel low, half, rgb32, rgb4
twice_kernel high, semi, rgb24, rgb3
twice_kernel high, semi, rgb32, rgb4

end_function
