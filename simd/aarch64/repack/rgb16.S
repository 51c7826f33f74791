// SPDX-License-Identifier: LGPL-2.1-or-later

// The kernels between rgb16 and the rows of its stand-in, which ref/rgb16.h explains.
//
//   v0 - v2     a block's R, G and B. The pixels start or end in v0
//   v4, v5      scratch
//   v16 - v18   the places of R and of B, and G's top code
//   v19, v20    the gains of the outer colours, and of G
//   v21, v22    to read, their rests; to write, the stand-in's lift, and the bias
//   v23         to write, the top code of the outer colours

#include "simd/aarch64/repack/rows.inc"
#include "simd/aarch64/repack/byte_order.inc"

.macro set_up_rgb16
        load_constant q16, general_red_place
        load_constant q17, general_blue_place
        load_constant q18, general_green_top
        load_constant q19, general_outer_gain
        load_constant q20, general_green_gain
.endm

.macro store_stand_in pointer, samples, gain, rest
        sqrdmulh v4.8h, \samples\().8h, \rest\().8h
        mla     v4.8h, \samples\().8h, \gain\().8h
        str     q4, [\pointer], #16
.endm

.macro unpack_rgb16_block order
        ldr     q0, [src0], #16
        in_\order 1
        ushr    v1.8h, v0.8h, #5
        mul     v2.8h, v0.8h, v17.8h
        mul     v0.8h, v0.8h, v16.8h
        and     v1.16b, v1.16b, v18.16b
        ushr    v2.8h, v2.8h, #11
        ushr    v0.8h, v0.8h, #11
        store_stand_in dst0, v0, v19, v21
        store_stand_in dst1, v1, v20, v22
        store_stand_in dst2, v2, v19, v21
.endm

.macro unpack_rgb16_kernel COLUMNS
        set_up_rgb16
        load_constant q21, general_outer_rest
        load_constant q22, general_green_rest
        ushr    v21.8h, v21.8h, #1              // sqrdmulh doubles
        ushr    v22.8h, v22.8h, #1
        for_each_block_in_either_order unpack_rgb16_block
.endm

.macro to_field colour, gain, top
        mul     \colour\().8h, \colour\().8h, v21.8h
        umull   v4.4s, \colour\().4h, \gain\().4h
        umull2  v5.4s, \colour\().8h, \gain\().8h
        uzp2    \colour\().8h, v4.8h, v5.8h
        add     \colour\().8h, \colour\().8h, v22.8h
        ushr    \colour\().8h, \colour\().8h, #8
        umin    \colour\().8h, \colour\().8h, \top\().8h
.endm

.macro pack_rgb16_block order
        load_three_rows
        to_field v0, v19, v23
        to_field v1, v20, v18
        to_field v2, v19, v23
        shl     v1.8h, v1.8h, #5
        mul     v0.8h, v0.8h, v16.8h
        mla     v1.8h, v2.8h, v17.8h
        orr     v0.16b, v0.16b, v1.16b
        in_\order 1
        str     q0, [dst0], #16
.endm

.macro pack_rgb16_kernel COLUMNS
        set_up_rgb16
        load_constant q21, general_lift
        load_bias q22, chroma_bias0
        movi    v23.8h, #31
        for_each_block_in_either_order pack_rgb16_block
.endm

kernels_of unpack_rgb16, pack_rgb16
