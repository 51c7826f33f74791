// SPDX-License-Identifier: LGPL-2.1-or-later

// A long filter going up, and the kernels that take its chroma to RGB. It has six taps, on chroma
// that is centred on zero: words of 15 bits, or floats, which are summed from each end as in
// ref/filter.c. There are four kinds of kernel to RGB:
//
//   fixed         sums in fixed point, with room for the overshoot, to words
//   unrounded     the same sums as the 10.7 words of the 8-bit arithmetic, to floats
//   float, real   those of general_inverse.inc
//
// The datasheet has none. Its chroma is rounded to bytes for the kernels of 4:4:4.
// The registers are those of general_inverse.inc, but for:
//
//   v6 - v9     the taps' samples, and then their products
//   v21, v22    the weights, by lane: the first three and the last three
//   v30         in fixed point, the bits that are kept of the products that 4:4:4 floors

#include "simd/aarch64/general_inverse.inc"

// Each sample is fetched by a macro, with its register and the number of its tap.
.macro sum_three_taps sum, weights, fetch, outer, middle, inner, arguments:vararg
        \fetch  q6, \outer, \arguments
        \fetch  q7, \middle, \arguments
        \fetch  q8, \inner, \arguments
        fmul    v6.4s, v6.4s, \weights\().s[0]
        fmul    v7.4s, v7.4s, \weights\().s[1]
        fmul    v8.4s, v8.4s, \weights\().s[2]
        fadd    v6.4s, v6.4s, v7.4s
        fadd    v\sum\().4s, v6.4s, v8.4s
.endm

// Each vector of weights starts with its outer tap's.
.macro sum_taps sum, before, after, fetch, arguments:vararg
        sum_three_taps \sum, \before, \fetch, 0, 1, 2, \arguments
        sum_three_taps 9, \after, \fetch, 5, 4, 3, \arguments
        fadd    v\sum\().4s, v\sum\().4s, v9.4s
.endm

// `spacing` is the bytes from one weight to the next.
.macro load_weights pointer, spacing
        mov     flag, #\spacing
        mov     spare, \pointer
    .irp lane, 0, 1, 2
        ld1     {v21.s}[\lane], [spare]
        add     spare, spare, flag, uxtw
    .endr
    .irp lane, 2, 1, 0
        ld1     {v22.s}[\lane], [spare]
        add     spare, spare, flag, uxtw
    .endr
.endm

// ------------------------------------------------------------------------------------ Any six rows

// The offsets of the taps' rows from src0, in the general registers that this kernel can spare.
offset0 .req src1
offset1 .req src2
offset2 .req src3
offset3 .req dst1
offset4 .req dst2
offset5 .req dst3

#define WINDOW_OFFSETS 24 // in CscWindow
#define WINDOW_WORDS   48
#define WINDOW_SHIFT   64

.macro load_offsets
        ldpsw   offset0, offset1, [row_taps, #WINDOW_OFFSETS]
        ldpsw   offset2, offset3, [row_taps, #WINDOW_OFFSETS + 8]
        ldpsw   offset4, offset5, [row_taps, #WINDOW_OFFSETS + 16]
.endm

.macro from_its_row register, tap, unused
        ldr     \register, [src0, offset\tap]
.endm

.macro interpolate_block
        sum_taps 0, v21, v22, from_its_row
        add     src0, src0, #16
        str     q0, [dst0], #16
.endm

kernel interpolate_floats, 4
        load_weights row_taps, 4
        load_offsets
        for_each_block interpolate_block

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

kernel interpolate_words, 8
        ldr     q0, [row_taps, #WINDOW_WORDS]
        ldrb    flag, [row_taps, #WINDOW_SHIFT]
        neg     flag, flag
        dup     v1.4s, flag
        load_offsets
        for_each_block interpolate_words_block

.macro centre_block
        ldr     q6, [src0], #16
        ushl    v6.8h, v6.8h, v0.8h
        eor     v6.16b, v6.16b, v1.16b
        sshr    v6.8h, v6.8h, #1
        str     q6, [dst0], #16
.endm

kernel centre, 8
        load_left_shift v0, step_left
        movi    v1.8h, #0x80, lsl #8
        for_each_block centre_block

.macro zip_block lanes
        ldr     q6, [src0], #16
        ldr     q7, [src1], #16
        st2     {v6.\lanes, v7.\lanes}, [dst0], #32
.endm

kernel zip_phases_words
        for_each_block zip_block 8h

kernel zip_phases_floats, 8
        for_each_block zip_block 4s

// ------------------------------------------------------------------------------------- Along a row

.macro from_the_row register, tap, pointer, first
        ldur    \register, [\pointer, #4 * (\first + \tap)]
.endm

// filtered_<form>: eight pixels' chroma as a pair.
.macro filtered_whole d0, d1, pointer
        load_floats_halves \d0, \d1, \pointer
.endm

.macro midway_tap d, pointer, lane
        from_the_row q\d, \lane, \pointer, -2
        from_the_row q9, (5-\lane), \pointer, -2
        fadd    v\d\().4s, v\d\().4s, v9.4s
        fmul    v\d\().4s, v\d\().4s, v21.s[\lane]
.endm

// An even pixel has a sample of its own, and an odd one is midway between two.
.macro filtered_left d0, d1, pointer
        midway_tap 6, \pointer, 0
        midway_tap 7, \pointer, 1
        midway_tap 8, \pointer, 2
        fadd    v6.4s, v6.4s, v7.4s
        fadd    v\d1\().4s, v6.4s, v8.4s
        ldr     q\d0, [\pointer], #16
.endm

.macro filtered_center d0, d1, pointer
        sum_taps \d0, v22, v21, from_the_row, \pointer, -3
        sum_taps \d1, v21, v22, from_the_row, \pointer, -2
        add     \pointer, \pointer, #16
.endm

// Chroma as dwords. Words have a sample for each pixel.
.macro get_rounded form, d0, d1, pointer
    .ifc \form, words
        ldr     q\d1, [\pointer], #16
        sxtl    v\d0\().4s, v\d1\().4h
        sxtl2   v\d1\().4s, v\d1\().8h
    .else
        filtered_\form \d0, \d1, \pointer
        convert fcvtns, \d0, \d1
    .endif
.endm

.macro long_kernel name, arithmetic
        math_kernel long_\name, \arithmetic
        load_constant q16, step_black
        load_constant q30, step_floor_mask
        add     spare, constants, #k_step_tap0
        load_weights spare, (k_step_tap1-k_step_tap0)
.endm

// ------------------------------------------------------------------------------------------ To RGB

.macro store_long_fixed pointer, split
        both    sshl, 6, 7, 14
        keep_bits
        pack_codes_\split
        umin    v6.8h, v6.8h, v12.8h
        str     q6, [\pointer], #16
.endm

.macro store_long_unrounded pointer, split
        both    sshl, 6, 7, 14
        keep_bits
        convert scvtf, 6, 7
        clamp_sum
        both    fmul, 6, 7, 28
        store_floats_\split \pointer
.endm

.macro luma_plus d0, d1, factor
        pairwise mul, 6, 7, \d0, \d1, \factor, \factor
        pairwise add, 6, 7, 6, 7, 0, 1
.endm

.macro keep_floored d0, d1
        and     v\d0\().16b, v\d0\().16b, v30.16b
        and     v\d1\().16b, v\d1\().16b, v30.16b
.endm

.macro colours_fixed kind, form, split
        both    mul, 0, 1, 23
        ushr    v0.4s, v0.4s, #1
        ushr    v1.4s, v1.4s, #1
        keep_floored 0, 1
        add_bias add, 0, 1
        luma_plus 4, 5, 24
        store_long_\kind dst0, \split
        pairwise mul, 8, 9, 4, 5, 26, 26
        luma_plus 2, 3, 25
        keep_floored 8, 9
        pairwise sub, 6, 7, 6, 7, 8, 9
        store_long_\kind dst1, \split
        luma_plus 2, 3, 27
        store_long_\kind dst2, \split
.endm

.macro colours_float kind, form, split
        convert scvtf, 2, 3
        convert scvtf, 4, 5
        luma_term_\kind
        colour  dst0, r, \kind, float, \form, \split
        colour  dst1, g, \kind, float, \form, \split
        colour  dst2, b, \kind, float, \form, \split
.endm

.macro long_block kind, arithmetic, form, split
        load_words_\split 0, 1, src0
        get_rounded \form, 2, 3, src1
        get_rounded \form, 4, 5, src2
        colours_\arithmetic \kind, \form, \split
.endm

.macro rgb_kernel kind, arithmetic, form, split
        long_kernel \kind\()_\form, \arithmetic
        for_each_block long_block \kind, \arithmetic, \form, \split
.endm

.macro rgb_kernels form, split
rgb_kernel fixed, fixed, \form, \split
rgb_kernel float, float, \form, \split
rgb_kernel real, float, \form, \split
.endm

rgb_kernels whole, halves
rgb_kernels left, parity
rgb_kernels center, parity
rgb_kernel fixed, fixed, words, halves
rgb_kernel unrounded, fixed, words, halves

// From words with 6 fraction bits.
.macro port_block
        ldp     q6, q7, [src0], #32
        sqrshrn v6.8b, v6.8h, #6
        sqrshrn2 v6.16b, v7.8h, #6
        eor     v6.16b, v6.16b, v0.16b
        str     q6, [dst0], #16
.endm

kernel long_port
        movi    v0.16b, #0x80
        for_each_block port_block

end_function
