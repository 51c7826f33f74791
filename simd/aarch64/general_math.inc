// SPDX-License-Identifier: LGPL-2.1-or-later

// What the general kernels with arithmetic share: loading rows, and quantising sums to words.
//
// A block is eight pixels, worked on as a pair of vectors of dwords or floats. The macros name a
// pair by the numbers of its two registers.
//
//   v0 - v9     five pairs, which each file names; v6 and v7 are always the sum
//   v10         the bits of a sample
//   v11         the sign bit of each word
//   v12         the shift that drops the bits below a code
//   v13 - v15   a sum's bias, its shift up and its shift down; v16 - v18 the same for a second set
//   v19, v20    a float sum's least and greatest; v21 and v22 the same for a second set
//   v23 - v29   factor, and factor0 to factor5
//   v31         the high word that widens a sample: 0, or that of the float 2^23

#include "simd/aarch64/abi.inc"

        .set    high_word_fixed, 0
        .set    high_word_float, 0x4b

.macro math_kernel name, arithmetic
        kernel  \name, 8
        load_constant q10, step_mask
        movi    v11.8h, #0x80, lsl #8
        load_right_shift v12, step_drop
        load_constant q13, step_bias0
        load_left_shift v14, step_up0
        load_right_shift v15, step_down0
        load_constant q19, step_min0
        load_constant q20, step_max0
        load_constant q23, step_factor
        load_constant q24, step_factor0
        load_constant q25, step_factor1
        load_constant q26, step_factor2
        load_constant q27, step_factor3
        load_constant q28, step_factor4
        load_constant q29, step_factor5
        movi    v31.8h, #high_word_\arithmetic, lsl #8
.endm

// An instruction on three pairs.
.macro pairwise op, d0, d1, a0, a1, b0, b1
        \op     v\d0\().4s, v\a0\().4s, v\b0\().4s
        \op     v\d1\().4s, v\a1\().4s, v\b1\().4s
.endm

// The same in place, with a constant.
.macro both op, d0, d1, constant
        pairwise \op, \d0, \d1, \d0, \d1, \constant, \constant
.endm

.macro convert op, d0, d1
        \op     v\d0\().4s, v\d0\().4s
        \op     v\d1\().4s, v\d1\().4s
.endm

// load_<row>_<arithmetic>. As floats, words come with 2^23 added, for the kernel to take off.
.macro load_words_fixed d0, d1, pointer
        ldr     q\d1, [\pointer], #16
        and     v\d1\().16b, v\d1\().16b, v10.16b
        zip1    v\d0\().8h, v\d1\().8h, v31.8h
        zip2    v\d1\().8h, v\d1\().8h, v31.8h
.endm

.macro load_words_float operands:vararg
        load_words_fixed \operands
.endm

.macro load_floats_float d0, d1, pointer
        ldp     q\d0, q\d1, [\pointer], #32
.endm

.macro load_floats_fixed d0, d1, pointer
        load_floats_float \d0, \d1, \pointer
        convert fcvtns, \d0, \d1
.endm

// load_values_<row>: as floats with nothing added. For a kernel that is set up for fixed point.
.macro load_values_words d0, d1, pointer
        load_words_fixed \d0, \d1, \pointer
        convert ucvtf, \d0, \d1
.endm

.macro load_values_floats operands:vararg
        load_floats_float \operands
.endm

.macro clamp_sum least, greatest
        both    fmax, 6, 7, \least
        both    fmin, 6, 7, \greatest
.endm

// The sum's dwords to codes, as simd/general.def describes.
.macro store_codes pointer, bias=13, up=14, down=15
        both    add, 6, 7, \bias
        both    sshl, 6, 7, \up
        both    sshl, 6, 7, \down
        sqxtn   v6.4h, v6.4s
        sqxtn2  v6.8h, v7.4s
        eor     v6.16b, v6.16b, v11.16b
        ushl    v6.8h, v6.8h, v12.8h
        str     q6, [\pointer], #16
.endm
