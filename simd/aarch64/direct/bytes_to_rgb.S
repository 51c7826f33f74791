// SPDX-License-Identifier: LGPL-2.1-or-later

// A row of subsampled 8-bit YCbCr to 8-bit RGB. bytes_to_rgb.inc has the layout and the registers.

#include "simd/aarch64/direct/bytes_to_rgb.inc"

.macro bytes_to_rgb_kernel COLUMNS
        set_up_to_rgb \chroma, \arithmetic
    .ifc \arithmetic, datasheet
        load_biases q11, q15, bias
        branch_if_dithered 7f
        loops_\output \chroma\()_\taps, datasheet, bytes
        .set    dithered, 1
7:      loops_\output \chroma\()_\taps, datasheet, bytes
        .set    dithered, 0
    .else
        movi    v11.16b, #0x80
        loops_\output \chroma\()_\taps, \arithmetic, bytes
    .endif
.endm

kernels_of bytes_to_rgb
