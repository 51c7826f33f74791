// SPDX-License-Identifier: LGPL-2.1-or-later

// The kernels that mix one component in 16-bit lanes. mix_words.inc has the other registers.
//
//   v2, v3     the second line, or luma's correction for the same pixels
//   v4         scratch
//   v20, v21   the two parts of the bias
//   v22        the gain less 1.0, which is 0x8000, so that it fits a signed word
//   v23        the top bit of each byte

#include "simd/aarch64/matrix/mix_words.inc"

.macro set_up_mix
        set_up_words
        load_biases q20, q21, bias
        load_constant q22, general_gain
        movi    v4.8h, #0x80, lsl #8
        eor     v22.16b, v22.16b, v4.16b
        movi    v23.16b, #0x80
.endm

.macro mix_shift_block input, output, lines
        at_top_\input 0, 1, src0
    .if \lines == 2
        at_top_\input 2, 3, src1
        in_words urhadd, 0, 1, 0, 1, 2, 3
    .endif
        in_words uqadd, 0, 1, 0, 1, 20, 20
        from_top_\output
.endm

.macro mix_shift_kernel COLUMNS
        set_up_mix
        for_each_block mix_shift_block \input, \output, \lines
.endm

// doubled_<taps> takes a vector of resampled chroma, which has a bit to spare, to v0 and v1.
.macro doubled_fast
        ldr     q4, [src0], #16
        in_words add, 0, 1, 4, 4, 4, 4
.endm

.macro doubled_left
        ldur    q1, [src0, #2]
        ldr     q4, [src0], #16
        in_words add, 0, 1, 4, 1, 4, 4
.endm

.macro doubled_center
        ldur    q0, [src0, #-2]
        ldur    q1, [src0, #2]
        ldr     q4, [src0], #16
        in_words uhadd, 0, 1, 0, 1, 4, 4
        in_words add, 0, 1, 0, 1, 4, 4
.endm

.macro double_block output, taps
        doubled_\taps
        in_words uqadd, 0, 1, 0, 1, 20, 21
    .ifc \output, bytes
        trn2    v0.16b, v0.16b, v1.16b
        str     q0, [dst0], #16
    .else
        in_words ushl, 0, 1, 0, 1, 18, 18
        st2     {v0.8h, v1.8h}, [dst0], #32
    .endif
.endm

.macro double_kernel COLUMNS
        set_up_mix
        for_each_block double_block \output, \taps
.endm

// corrections_<taps> loads v2 and v3. What is interpolated is rounded down.
.macro corrections_444
        ldp     q2, q3, [src1], #32
.endm

.macro corrections_fast
        ldr     q2, [src1], #16
        mov     v3.16b, v2.16b
.endm

.macro corrections_left
        ldur    q3, [src1, #2]
        ldr     q2, [src1], #16
        shadd   v3.8h, v3.8h, v2.8h
.endm

.macro corrections_center
        ldur    q2, [src1, #-2]
        ldur    q3, [src1, #2]
        ldr     q4, [src1], #16
    .rept 2
        in_words shadd, 2, 3, 2, 3, 4, 4
    .endr
.endm

// Two vectors of sums with seven fraction bits to one of signed bytes, in the first.
.macro sums_to_bytes narrow, order, first, second
        \narrow \first\().8b, \first\().8h, #7
    .ifc \order, parity
        \narrow \second\().8b, \second\().8h, #7
        zip1    \first\().16b, \first\().16b, \second\().16b
    .else
        \narrow\()2 \first\().16b, \second\().8h, #7
    .endif
.endm

// The samples have 15 bits, and the sums are centred on the middle code.
.macro mix_fixed_block input, taps, order, saturates
    .ifc \order, parity
        ld2     {v0.8b, v1.8b}, [src0], #16
        ushll   v0.8h, v0.8b, #7
        ushll   v1.8h, v1.8b, #7
    .else
        at_top_\input 0, 1, src0
        ushr    v0.8h, v0.8h, #1
        ushr    v1.8h, v1.8h, #1
    .endif
        in_words sqdmulh, 2, 3, 0, 1, 22, 22
        in_words add, 0, 1, 0, 1, 20, 21
        in_words add, 0, 1, 0, 1, 2, 3
    .ifnc \taps, none
        corrections_\taps
    .if \saturates
        in_words sqadd, 0, 1, 0, 1, 2, 3
    .else
        in_words add, 0, 1, 0, 1, 2, 3
    .endif
    .endif
    .if \saturates
        sums_to_bytes sqshrn, \order, v0, v1
    .else
        sums_to_bytes shrn, \order, v0, v1
    .endif
        eor     v0.16b, v0.16b, v23.16b
        str     q0, [dst0], #16
.endm

.macro mix_fixed_kernel COLUMNS
        set_up_mix
        for_each_block_by_stage mix_fixed_block \input, \taps, \order
.endm

// With a gain of one, the correction is rounded by itself, and added to the bytes.
.macro correct_luma_block taps
        corrections_\taps
        ldr     q0, [src0], #16
        sums_to_bytes rshrn, parity, v2, v3
        usqadd  v0.16b, v2.16b
        str     q0, [dst0], #16
.endm

.macro correct_luma_kernel COLUMNS
        for_each_block correct_luma_block \taps
.endm

kernels_of mix_shift, double, mix_fixed, correct_luma
