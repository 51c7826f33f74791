// SPDX-License-Identifier: LGPL-2.1-or-later

// YCbCr to planar floats. The layout and the other registers are in to_rgb_math.inc.
//
//   v5 - v12    the constants of the stages
//   v13, v14    dwords of four even and four odd pixels, as they are stored
//   v26 - v31   R, G and B of the even pixels as dwords, the low four and the high four

#include "simd/aarch64/direct/to_rgb_math.inc"

.macro even_floats arithmetic, luma, cb
        add     v25.8h, \luma\().8h, v24.8h
        saddl   v26.4s, \luma\().4h, v22.4h
        saddl2  v27.4s, \luma\().8h, v22.8h
        saddl   v28.4s, \luma\().4h, v23.4h
        saddl2  v29.4s, \luma\().8h, v23.8h
        saddl   v30.4s, v25.4h, \cb\().4h
        saddl2  v31.4s, v25.8h, \cb\().8h
.endm

.macro to_floats result, dwords
        add     \result\().4s, \dwords\().4s, v5.4s
        sshl    \result\().4s, \result\().4s, v6.4s
        sshl    \result\().4s, \result\().4s, v7.4s
        add     \result\().4s, \result\().4s, v8.4s
        and     \result\().16b, \result\().16b, v9.16b
        scvtf   \result\().4s, \result\().4s
        fmax    \result\().4s, \result\().4s, v10.4s
        fmin    \result\().4s, \result\().4s, v11.4s
        fmul    \result\().4s, \result\().4s, v12.4s
.endm

.macro store_floats pointer, even
        to_floats v13, \even
        to_floats v14, v14
        st2     {v13.4s, v14.4s}, [\pointer], #32
.endm

// The odd pixels' words are the sum of the last two registers.
.macro store_channel pointer, even_low, even_high, first, second
        saddl   v14.4s, \first\().4h, \second\().4h
        store_floats \pointer, \even_low
        saddl2  v14.4s, \first\().8h, \second\().8h
        store_floats \pointer, \even_high
.endm

.macro odd_floats arithmetic, luma, cb
        add     v25.8h, \luma\().8h, v24.8h
        store_channel dst0, v26, v27, \luma, v22
        store_channel dst1, v28, v29, \luma, v23
        store_channel dst2, v30, v31, v25, \cb
.endm

.macro bytes_to_floats_kernel COLUMNS
        set_up_to_rgb \chroma, whole
        load_constant q5, float_middle
        load_left_shift v6, float_wrap
        neg     v7.4s, v6.4s
        load_constant q8, float_rounding
        load_constant q9, float_mask
        load_constant q10, float_min
        load_constant q11, float_max
        load_constant q12, float_scale
        for_each_block even_then_odd \chroma\()_\taps, whole, floats
.endm

kernels_of bytes_to_floats
