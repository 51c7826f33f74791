// SPDX-License-Identifier: LGPL-2.1-or-later

// A row of subsampled 8-bit YCbCr to 8-bit RGB. inverse_bytes.inc has the layout and the registers.

#include "simd/aarch64/inverse_bytes.inc"

.macro rows_gbrp chroma, arithmetic
        for_each_block bytes_block \chroma, \arithmetic, colour_planes, v28, v30
.endm

.macro rows_rgb3 chroma, arithmetic
        packed_rows \chroma, \arithmetic, rgb3
.endm

.macro rows_rgb4 chroma, arithmetic
        four_byte_rows \chroma, \arithmetic
.endm

.macro centred_kernel chroma, arithmetic, layout
        inverse_kernel \chroma, \arithmetic, \arithmetic\()_\layout
        movi    v11.16b, #0x80
        rows_\layout \chroma, \arithmetic
.endm

.irp chroma, half, semi, left, center, fine
.irp layout, gbrp, rgb3, rgb4
centred_kernel \chroma, accurate, \layout
centred_kernel \chroma, wrap, \layout

inverse_kernel \chroma, datasheet, datasheet_\layout
        load_biases q11, q15, bias
        branch_if_dithered 7f
        rows_\layout \chroma, datasheet
        .set    dithered, 1
7:      rows_\layout \chroma, datasheet
        .set    dithered, 0
.endr
.endr

end_function
