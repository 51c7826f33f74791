// SPDX-License-Identifier: LGPL-2.1-or-later

// The kernels from one row to another of the same samples. rows.inc and tame.inc have the other
// registers.
//
//   v0, v1   a block

#include "simd/aarch64/repack/rows.inc"
#include "simd/aarch64/repack/tame.inc"

.macro widen_block
        ldr     q0, [src0], #16
        store_widened dst0, v0
.endm

.macro widen_kernel COLUMNS
        for_each_block widen_block
.endm

.macro narrow_block
        load_narrowed v0, src0
        str     q0, [dst0], #16
.endm

.macro narrow_kernel COLUMNS
        for_each_block narrow_block
.endm

.macro shift_block
        ldr     q0, [src0], #16
        ushl    v0.8h, v0.8h, v16.8h
        ushl    v0.8h, v0.8h, v17.8h
        str     q0, [dst0], #16
.endm

.macro shift_kernel COLUMNS
        set_up_shift
        for_each_block shift_block
.endm

.macro fill_kernel COLUMNS
        load_constant q16, general_opaque
    .ifc \output, words
        for_each_block str q16, [dst0], #16
    .else
        for_each_block stp q16, q16, [dst0], #32
    .endif
.endm

.macro tame_floats_block
        ldp     q0, q1, [src0], #32
        tame    0, 1
        stp     q0, q1, [dst0], #32
.endm

.macro tame_floats_kernel COLUMNS
        load_constant q21, general_max
        load_constant q22, general_min
        for_each_block tame_floats_block
.endm

.macro widen_f16_block
        ldr     q1, [src0], #16
        fcvtl   v0.4s, v1.4h
        fcvtl2  v1.4s, v1.8h
        tame    0, 1
        stp     q0, q1, [dst0], #32
.endm

.macro widen_f16_kernel COLUMNS
        load_float_limits
        for_each_block widen_f16_block
.endm

kernels_of widen, narrow, shift, fill, tame_floats, widen_f16
