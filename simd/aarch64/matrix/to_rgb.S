// SPDX-License-Identifier: LGPL-2.1-or-later

// The general kernels from YCbCr to RGB. The layout and the registers are in to_rgb.inc.

#include "simd/aarch64/matrix/to_rgb.inc"

.macro rgb_block kind, math, taps, order
        load_words_\order 0, 1, src0
        get_\taps 2, 3, src1, \math
        get_\taps 4, 5, src2, \math
        luma_term_\kind
        colour  dst0, r, \kind, \math, \taps, \order
        colour  dst1, g, \kind, \math, \taps, \order
        colour  dst2, b, \kind, \math, \taps, \order
.endm

.macro rgb_kernel COLUMNS
        set_up_math \arithmetic
        load_constant q16, general_black
        load_constant q17, general_neutral
        load_right_shift v18, general_luma_shift
        load_right_shift v30, general_chroma_shift
        fmov    v21.4s, #3.0
        load_constant q22, general_chroma_mask
        for_each_block_by_matrix rgb_block \arithmetic\()_\output, \arithmetic, \taps, \order
.endm

kernels_of rgb
