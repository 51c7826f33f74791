// SPDX-License-Identifier: LGPL-2.1-or-later

// What the kernels that repack share.
//
//   v0 - v2     a vector of each of three rows
//   v4, v5      a vector of bytes, as words
//   v16, v17    the shifts to the left and to the right

#include "simd/aarch64/frame/abi.inc"

.macro load_three_rows
        ldr     q0, [src0], #16
        ldr     q1, [src1], #16
        ldr     q2, [src2], #16
.endm

.macro store_three_rows
        str     q0, [dst0], #16
        str     q1, [dst1], #16
        str     q2, [dst2], #16
.endm

.macro store_widened pointer, bytes
        uxtl    v4.8h, \bytes\().8b
        uxtl2   v5.8h, \bytes\().16b
        stp     q4, q5, [\pointer], #32
.endm

.macro load_narrowed bytes, pointer
        ldp     q4, q5, [\pointer], #32
        uzp1    \bytes\().16b, v4.16b, v5.16b
.endm

.macro set_up_shift
        load_left_shift v16, general_left
        load_right_shift v17, general_right
.endm
