// SPDX-License-Identifier: LGPL-2.1-or-later

// 8-bit YCbCr to 8-bit RGB. The layout and the registers are in inverse_bytes.inc.

#include "simd/aarch64/inverse_bytes.inc"

.macro bytes_kernel chroma, arithmetic, layout
        inverse_kernel \chroma, \arithmetic, \arithmetic\()_\layout
    .ifc \arithmetic, datasheet
        load_constant q11, b_rounding
    .else
        movi    v11.16b, #0x80
    .endif
.endm

.irp chroma, half, semi, full, left, center, fine
.irp arithmetic, accurate, datasheet, wrap
bytes_kernel \chroma, \arithmetic, gbrp
        for_each_block bytes_block \chroma, \arithmetic, gbrp, v28, v30

bytes_kernel \chroma, \arithmetic, rgb3
        packed_rows \chroma, \arithmetic, rgb3

bytes_kernel \chroma, \arithmetic, rgb4
        four_byte_rows \chroma, \arithmetic
.endr
.endr
