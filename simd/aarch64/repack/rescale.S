// SPDX-License-Identifier: LGPL-2.1-or-later

// The kernels that take samples from one top code to another. csc_prepare_rescale() explains how,
// and matrix/mix_words.inc has the other registers.
//
//   v0 - v2    samples at the top of their words: two halves of a block, or three planes
//   v4, v5     a product, and then in v4 the rest
//   v20 - v22  the rest's factor, the shift down to the rest, and the rounding

#include "simd/aarch64/matrix/mix_words.inc"
#include "simd/aarch64/repack/byte_order.inc"

.macro set_up_rescale
        set_up_words
        load_constant q20, general_gain
        load_right_shift v21, general_fraction0
        load_constant q22, general_rounding
.endm

.macro multiply_high samples
        umull   v4.4s, \samples\().4h, v20.4h
        umull2  v5.4s, \samples\().8h, v20.8h
        uzp2    v4.8h, v4.8h, v5.8h
.endm

.macro add_rest samples, shifts
        multiply_high \samples
        urshl   v4.8h, v4.8h, v21.8h
    .if \shifts
        ushl    \samples\().8h, \samples\().8h, v18.8h
    .endif
        add     \samples\().8h, \samples\().8h, v4.8h
.endm

.macro take_rest samples
        multiply_high \samples
        ushl    v4.8h, v4.8h, v21.8h
        sub     \samples\().8h, \samples\().8h, v4.8h
.endm

.macro wider_block input
        at_top_\input 0, 1, src0
        add_rest v0, 1
        add_rest v1, 1
        stp     q0, q1, [dst0], #32
.endm

.macro narrower_block output
        at_top_words 0, 1, src0
        take_rest v0
        take_rest v1
        in_words uqadd, 0, 1, 0, 1, 22, 22
        from_top_\output
.endm

.macro rescale_kernel COLUMNS
        set_up_rescale
    .ifc \input, \output
        branch_if general_narrows, 9f
    .endif
    .ifc \output, words
        for_each_block wider_block \input
    .endif
    .ifc \input, words
9:      for_each_block narrower_block \output
    .endif
.endm

.macro planes_to_rgb48_block order
    .irp plane, 0, 1, 2
        ldr     q\plane, [src\plane], #16
    .endr
        in_words mul, 0, 1, 0, 1, 16, 16
        mul     v2.8h, v2.8h, v16.8h
    .irp samples, v0, v1, v2
        add_rest \samples, 0
    .endr
        in_\order 3
        st3     {v0.8h, v1.8h, v2.8h}, [dst0], #48
.endm

.macro planes_to_rgb48_kernel COLUMNS
        set_up_rescale
        for_each_block_in_either_order planes_to_rgb48_block
.endm

kernels_of rescale, planes_to_rgb48
