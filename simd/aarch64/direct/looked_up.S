// SPDX-License-Identifier: LGPL-2.1-or-later

// The kernels of in_order.inc to four-byte pixels, with another store. They need no
// extension. On the cores that have I8MM, tbl and st1 take two thirds of the operations of st4; on
// a Cortex-A55 they are slower. The other registers are:
//
//   v12, v13    the orders of the first four of eight pixels, and of the last four
//   v28, v29    B, G, alpha and R of the low pixels, eight bytes each
//   v30, v31    the same of the high ones

#include "simd/aarch64/direct/in_order.inc"

.macro store_four_bytes pointer, narrow, shift, green, signs
        \narrow\()2 v29.16b, v20.8h, #\shift
        \narrow\()2 v31.16b, v14.8h, #\shift
        \narrow v28.8b, v16.8h, #\shift
        \narrow v30.8b, v17.8h, #\shift
        \narrow\()2 v28.16b, v21.8h, #\shift
        \narrow\()2 v30.16b, \green\().8h, #\shift
        tbl     v16.16b, {v28.16b, v29.16b}, v12.16b
        tbl     v17.16b, {v28.16b, v29.16b}, v13.16b
        tbl     v20.16b, {v30.16b, v31.16b}, v12.16b
        tbl     v21.16b, {v30.16b, v31.16b}, v13.16b
        \signs  v16, v17, v20, v21
        st1     {v16.16b, v17.16b}, [\pointer], #32
        st1     {v20.16b, v21.16b}, [\pointer], #32
.endm

.macro looked_up body, arguments:vararg
        ldr     q12, [constants, #k_pixel_orders]
        ldr     q13, [constants, #k_pixel_orders + 16]
        load_constant q29, opaque
        load_constant q31, opaque
        for_each_block \body store_four_bytes, \arguments
.endm

.macro looked_up_444_kernel COLUMNS
        loops_of_444 \arithmetic, looked_up
.endm

.macro looked_up_two_rows_kernel COLUMNS
        loops_of_two_rows \arithmetic, \chroma, looked_up
.endm

kernels_of looked_up_444, looked_up_two_rows
