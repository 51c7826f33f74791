// SPDX-License-Identifier: LGPL-2.1-or-later

// The kernels between codes and floats, and stretch. simd/constants/depth.c explains their
// constants, and matrix/math.inc has the other registers.
//
//   v0, v1     a smaller term of the result
//   v16        stretch: the sign bit of each word

#include "simd/aarch64/matrix/math.inc"

.macro quantise_block
        load_floats_halves 6, 7, src0
        both    fmul, 6, 7, 23
        clamp_sum
        convert fcvtzs, 6, 7
        store_signed_sum dst0, halves
.endm

.macro quantise_kernel COLUMNS
        set_up_math float
        for_each_block quantise_block
.endm

.macro divide_block
        load_values_words 6, 7, src0
        both    fdiv, 6, 7, 23
        store_floats_halves dst0
.endm

.macro divide_kernel COLUMNS
        set_up_math fixed
        for_each_block divide_block
.endm

// The constant is for a multiplication that does not double.
.macro stretch_block
        ldr     q6, [src0], #16
        eor     v6.16b, v6.16b, v16.16b
        and     v6.16b, v6.16b, v10.16b
        smin    v6.8h, v6.8h, v20.8h
        sqdmulh v0.8h, v6.8h, v23.8h
        mov     v1.16b, v13.16b
        ssra    v1.8h, v0.8h, #1
        sqadd   v6.8h, v6.8h, v1.8h
        eor     v6.16b, v6.16b, v16.16b
        str     q6, [dst0], #16
.endm

.macro stretch_kernel COLUMNS
        set_up_math fixed
        movi    v16.8h, #0x80, lsl #8
        for_each_block stretch_block
.endm

kernels_of quantise, divide, stretch
