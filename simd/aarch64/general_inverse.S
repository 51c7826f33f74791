// SPDX-License-Identifier: LGPL-2.1-or-later

// The general kernels from YCbCr to RGB. The layout and the registers are in general_inverse.inc.

#include "simd/aarch64/general_inverse.inc"

.macro rgb_block kind, arithmetic, chroma, split
        load_words_\split 0, 1, src0
        get_\chroma 2, 3, src1, \arithmetic
        get_\chroma 4, 5, src2, \arithmetic
        luma_term_\kind
        colour  dst0, r, \kind, \arithmetic, \chroma, \split
        colour  dst1, g, \kind, \arithmetic, \chroma, \split
        colour  dst2, b, \kind, \arithmetic, \chroma, \split
.endm

.macro rgb_kernel kind, arithmetic, chroma, split
        math_kernel rgb_\kind\()_\chroma, \arithmetic
        load_constant q16, step_black
        load_constant q17, step_neutral
        load_right_shift v18, step_luma_shift
        load_right_shift v30, step_chroma_shift
        fmov    v21.4s, #3.0
        for_each_block rgb_block \kind, \arithmetic, \chroma, \split
.endm

.macro rgb_kernels kind, arithmetic
rgb_kernel \kind, \arithmetic, full, halves
rgb_kernel \kind, \arithmetic, half, parity
rgb_kernel \kind, \arithmetic, left, parity
rgb_kernel \kind, \arithmetic, center, parity
.endm

rgb_kernels fixed, fixed
rgb_kernels float, float
rgb_kernels real, float

end_function
