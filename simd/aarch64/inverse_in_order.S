// SPDX-License-Identifier: LGPL-2.1-or-later

// 8-bit 4:4:4, and two rows of 4:2:0 at once, to 8-bit RGB. The layout and the registers are in
// inverse_in_order.inc.

#include "simd/aarch64/inverse_in_order.inc"

full_kernels gbrp, loops_gbrp
full_kernels rgb3, loops_rgb3
full_kernels rgb4, loops_rgb4

.irp chroma, half, semi
twice_kernels \chroma, rgb3, loops_rgb3
twice_kernels \chroma, rgb4, loops_rgb4
.endr

end_function
