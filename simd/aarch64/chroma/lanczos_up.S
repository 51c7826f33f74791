// SPDX-License-Identifier: LGPL-2.1-or-later

// Lanczos on its way up, on chroma that is centred on zero: words of 15 bits, or floats. A block is
// in v6 and v7. lanczos_up.inc has the other registers.

#include "simd/aarch64/matrix/math.inc"
#include "simd/aarch64/chroma/lanczos_up.inc"

// ------------------------------------------------------------------------------------ Any six rows

// The offsets of the taps' rows from src0, in the general registers that this kernel can spare.
offset0 .req src1
offset1 .req src2
offset2 .req src3
offset3 .req dst1
offset4 .req dst2
offset5 .req dst3

.macro load_offsets
        ldpsw   offset0, offset1, [row_taps, #CscWindow_offsets]
        ldpsw   offset2, offset3, [row_taps, #CscWindow_offsets + 8]
        ldpsw   offset4, offset5, [row_taps, #CscWindow_offsets + 16]
.endm

.macro from_its_row register, tap, unused
        ldr     \register, [src0, offset\tap]
.endm

.macro interpolate_block
        sum_taps 0, v21, v22, from_its_row
        add     src0, src0, #16
        str     q0, [dst0], #16
.endm

.macro interpolate_floats_kernel COLUMNS
        in_half_blocks
        load_weights row_taps, 4
        load_offsets
        for_each_block interpolate_block
.endm

// v0 has the samples of tap 2, from which the others' differences are taken.
.macro weigh_difference result, tap, weights, lane
        from_its_row q\result, \tap
        fsub    v\result\().4s, v\result\().4s, v0.4s
        fmul    v\result\().4s, v\result\().4s, \weights\().s[\lane]
.endm

.macro interpolate_differences_block
        from_its_row q0, 2
        weigh_difference 1, 0, v21, 0
        weigh_difference 2, 5, v22, 0
        weigh_difference 3, 1, v21, 1
        weigh_difference 4, 4, v22, 1
        weigh_difference 5, 3, v22, 2
        add     src0, src0, #16
        pairwise fadd, 1, 2, 1, 2, 3, 4
        fadd    v2.4s, v2.4s, v5.4s
        fadd    v1.4s, v1.4s, v2.4s
        fadd    v0.4s, v1.4s, v0.4s
        str     q0, [dst0], #16
.endm

.macro interpolate_differences_kernel COLUMNS
        in_half_blocks
        load_weights row_taps, 4
        load_offsets
        for_each_block interpolate_differences_block
.endm

// v0 has the weights by lane, and v1 the shift down.
.macro add_row op, tap
        from_its_row q8, \tap
        \op     v6.4s, v8.4h, v0.h[\tap]
        \op\()2 v7.4s, v8.8h, v0.h[\tap]
.endm

.macro interpolate_words_block
        add_row smull, 0
    .irp tap, 1, 2, 3, 4, 5
        add_row smlal, \tap
    .endr
        add     src0, src0, #16
        both    srshl, 6, 7, 1
        uzp1    v6.8h, v6.8h, v7.8h
        str     q6, [dst0], #16
.endm

.macro interpolate_words_kernel COLUMNS
        ldr     q0, [row_taps, #CscWindow_words]
        ldrb    flag, [row_taps, #CscWindow_shift]
        neg     flag, flag
        dup     v1.4s, flag
        load_offsets
        for_each_block interpolate_words_block
.endm

// ------------------------------------------------------------------ Ahead of those, and after them

.macro sign_block
        ldr     q6, [src0], #16
        ushl    v6.8h, v6.8h, v0.8h
        eor     v6.16b, v6.16b, v1.16b
        sshr    v6.8h, v6.8h, #1
        str     q6, [dst0], #16
.endm

.macro sign_words_kernel COLUMNS
        load_left_shift v0, general_left
        movi    v1.8h, #0x80, lsl #8
        for_each_block sign_block
.endm

.macro zip_block lanes
        ldr     q6, [src0], #16
        ldr     q7, [src1], #16
        st2     {v6.\lanes, v7.\lanes}, [dst0], #32
.endm

.macro interleave_words_kernel COLUMNS
        for_each_block zip_block 8h
.endm

.macro interleave_floats_kernel COLUMNS
        for_each_block zip_block 4s
.endm

// From words with 6 fraction bits.
.macro round_block
        ldp     q6, q7, [src0], #32
        sqrshrn v6.8b, v6.8h, #6
        sqrshrn2 v6.16b, v7.8h, #6
        eor     v6.16b, v6.16b, v0.16b
        str     q6, [dst0], #16
.endm

.macro round_kernel COLUMNS
        movi    v0.16b, #0x80
        for_each_block round_block
.endm

kernels_of interpolate_floats, interpolate_differences, interpolate_words, sign_words, \
           interleave_words, interleave_floats, round
