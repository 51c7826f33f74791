// SPDX-License-Identifier: LGPL-2.1-or-later

// YCbCr to RGB from the chroma of Lanczos, which may overshoot. That is floats that may still have
// to be interpolated, or words with a sample for each pixel. By their arithmetic, the kernels make:
//
//   fixed   sums in fixed point, with room for the overshoot, and of those words
//   whole   the same sums, as those of the 8-bit arithmetic, and of those floats
//   float   what to_rgb.inc makes
//
// The datasheet has none. Its chroma is rounded to bytes for the kernels of 4:4:4.
// The registers are those of to_rgb.inc and chroma/lanczos_up.inc, but for:
//
//   v30     in fixed point, the bits that are kept of the products that 4:4:4 floors

#include "simd/aarch64/matrix/to_rgb.inc"
#include "simd/aarch64/chroma/lanczos_up.inc"

// ------------------------------------------------------------------------------------- Along a row

.macro from_the_row register, tap, pointer, first
        ldur    \register, [\pointer, #4 * (\first + \tap)]
.endm

// up_<taps>: eight pixels' chroma as a pair.
.macro up_lanczos d0, d1, pointer
        load_floats_halves \d0, \d1, \pointer
.endm

.macro midway_tap d, pointer, lane
        from_the_row q\d, \lane, \pointer, -2
        from_the_row q9, (5-\lane), \pointer, -2
        fadd    v\d\().4s, v\d\().4s, v9.4s
        fmul    v\d\().4s, v\d\().4s, v21.s[\lane]
.endm

// An even pixel has a sample of its own, and an odd one is midway between two.
.macro up_lanczos_left d0, d1, pointer
        midway_tap 6, \pointer, 0
        midway_tap 7, \pointer, 1
        midway_tap 8, \pointer, 2
        fadd    v6.4s, v6.4s, v7.4s
        fadd    v\d1\().4s, v6.4s, v8.4s
        ldr     q\d0, [\pointer], #16
.endm

.macro up_lanczos_center d0, d1, pointer
        sum_taps \d0, v22, v21, from_the_row, \pointer, -3
        sum_taps \d1, v21, v22, from_the_row, \pointer, -2
        add     \pointer, \pointer, #16
.endm

// Chroma as dwords. Words have a sample for each pixel.
.macro get_rounded chroma, taps, d0, d1, pointer
    .ifc \chroma, words
        ldr     q\d1, [\pointer], #16
        sxtl    v\d0\().4s, v\d1\().4h
        sxtl2   v\d1\().4s, v\d1\().8h
    .else
        up_\taps \d0, \d1, \pointer
        convert fcvtns, \d0, \d1
    .endif
.endm

// ------------------------------------------------------------------------------------------ To RGB

.macro store_fixed_words pointer, order
        both    sshl, 6, 7, 14
        keep_bits
        pack_codes_\order
        umin    v6.8h, v6.8h, v12.8h
        str     q6, [\pointer], #16
.endm

.macro store_whole_floats pointer, order
        both    sshl, 6, 7, 14
        keep_bits
        convert scvtf, 6, 7
        clamp_sum
        both    fmul, 6, 7, 28
        store_floats_\order \pointer
.endm

.macro luma_plus d0, d1, factor
        pairwise mul, 6, 7, \d0, \d1, \factor, \factor
        pairwise add, 6, 7, 6, 7, 0, 1
.endm

.macro keep_floored d0, d1
        and     v\d0\().16b, v\d0\().16b, v30.16b
        and     v\d1\().16b, v\d1\().16b, v30.16b
.endm

// The sum of a colour that takes both.
.macro luma_plus_both cb_factor, negated_cr_factor
        luma_plus 2, 3, \cb_factor
        pairwise mul, 8, 9, 4, 5, \negated_cr_factor, \negated_cr_factor
        keep_floored 8, 9
        pairwise sub, 6, 7, 6, 7, 8, 9
.endm

.macro colours_fixed kind, taps, order
        both    mul, 0, 1, 23
        ushr    v0.4s, v0.4s, #1
        ushr    v1.4s, v1.4s, #1
        keep_floored 0, 1
        add_bias add, 0, 1
    .if crosses
        load_constant q9, general_cb_to_red
        luma_plus_both 9, 24
    .else
        luma_plus 4, 5, 24
    .endif
        store_\kind dst0, \order
        luma_plus_both 25, 26
        store_\kind dst1, \order
    .if crosses
        load_constant q9, general_cr_to_blue
        luma_plus_both 27, 9
    .else
        luma_plus 2, 3, 27
    .endif
        store_\kind dst2, \order
.endm

.macro colours_float kind, taps, order
        convert scvtf, 2, 3
        convert scvtf, 4, 5
        luma_term_\kind
        colour  dst0, r, \kind, float, \taps, \order
        colour  dst1, g, \kind, float, \taps, \order
        colour  dst2, b, \kind, float, \taps, \order
.endm

.macro lanczos_block math, kind, chroma, taps, order
        load_words_\order 0, 1, src0
        get_rounded \chroma, \taps, 2, 3, src1
        get_rounded \chroma, \taps, 4, 5, src2
        colours_\math \kind, \taps, \order
.endm

.macro lanczos_rgb_kernel COLUMNS
        with_math \arithmetic, set_up_math
        load_constant q16, general_black
        load_constant q30, general_floor_mask
        add     spare, constants, #k_general_tap0
        load_weights spare, (k_general_tap1-k_general_tap0)
        for_each_block_by_matrix with_math \arithmetic, lanczos_block, \arithmetic\()_\output, \
                                 \chroma, \taps, \order
.endm

kernels_of lanczos_rgb
