// SPDX-License-Identifier: LGPL-2.1-or-later

// The kernels between packed floats and rows of them. No bit of a float changes, and only a source
// can be big-endian.
//
//   v0 - v3     a block, a vector for each row

#include "simd/aarch64/repack/rows.inc"

.macro load_float_pairs
        ld2     {v0.4s, v1.4s}, [src0], #32
.endm

.macro load_float_trios
        ld3     {v0.4s, v1.4s, v2.4s}, [src0], #48
.endm

.macro load_float_quads
        ld4     {v0.4s, v1.4s, v2.4s, v3.4s}, [src0], #64
.endm

.macro store_float_row row, input, order
    .if 4 * \row < size_of_\input
    .ifc \order, big
        rev32   v\row\().16b, v\row\().16b
    .endif
        str     q\row, [dst\row], #16
    .endif
.endm

.macro unzip_floats_block input, order
        load_\input
    .irp row, 0, 1, 2, 3
        store_float_row \row, \input, \order
    .endr
.endm

.macro unzip_floats_kernel COLUMNS
        branch_if general_swaps, 9f
        for_each_block unzip_floats_block \input, little
9:      for_each_block unzip_floats_block \input, big
.endm

.macro zip_float_trios
        load_three_rows
        st3     {v0.4s, v1.4s, v2.4s}, [dst0], #48
.endm

.macro zip_float_quads
        load_three_rows
        ldr     q3, [src3], #16
        st4     {v0.4s, v1.4s, v2.4s, v3.4s}, [dst0], #64
.endm

.macro zip_floats_kernel COLUMNS
        for_each_block zip_\output
.endm

kernels_of unzip_floats, zip_floats
