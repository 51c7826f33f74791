// SPDX-License-Identifier: LGPL-2.1-or-later

// 8-bit 4:4:4, and two rows of 4:2:0 at once, to 8-bit RGB. The layout and the registers are in
// in_order.inc.

#include "simd/aarch64/direct/in_order.inc"

.macro bytes_444_to_rgb_kernel COLUMNS
        loops_of_444 \arithmetic, loops_\output
.endm

.macro bytes_to_two_rows_kernel COLUMNS
        loops_of_two_rows \arithmetic, \chroma, loops_\output
.endm

kernels_of bytes_444_to_rgb, bytes_to_two_rows
