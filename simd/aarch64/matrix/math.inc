// SPDX-License-Identifier: LGPL-2.1-or-later

// What the general kernels with arithmetic share: loading rows, and turning sums into words.
//
// A block is eight pixels, worked on as a pair of vectors of dwords or floats, which the macros
// name by the numbers of its two registers. The order of its pixels is "halves", the first four
// and the last, or where chroma is subsampled "parity", the even pixels and the odd.
//
//   v0 - v9     five pairs, which each file names; v6 and v7 are always the sum
//   v10         the bits of a sample
//   v11, v12    the bits that a code keeps, and the highest code
//   v13         the first part of a bias. The other is fetched to v8
//   v14, v15    in fixed point, the shift down to a sum's code, and the middle code
//   v19, v20    a float sum's least and greatest
//   v23 - v29   factor, and factor0 to factor5
//   v31         the high word that widens a sample: 0, or that of the float 2^23

#include "simd/aarch64/frame/abi.inc"

        .set    high_word_fixed, 0
        .set    high_word_float, 0x4b

// Runs a macro with an arithmetic's *math*, which is fixed or float, and then its arguments.
.macro with_math arithmetic, macro, arguments:vararg
    .ifc \arithmetic, float
        \macro  float, \arguments
    .else
        \macro  fixed, \arguments
    .endif
.endm

.macro set_up_math math, unused
        load_constant q10, general_mask
        load_constant q11, general_kept
        load_constant q12, general_top
        load_bias q13, bias0
        load_right_shift v14, general_fraction0
        load_constant q15, general_middle
        load_constant q19, general_min
        load_constant q20, general_max
        load_constant q23, general_factor
        load_constant q24, general_factor0
        load_constant q25, general_factor1
        load_constant q26, general_factor2
        load_constant q27, general_factor3
        load_constant q28, general_factor4
        load_constant q29, general_factor5
        movi    v31.8h, #high_word_\math, lsl #8
.endm

// An instruction on three pairs.
.macro pairwise op, d0, d1, a0, a1, b0, b1
        \op     v\d0\().4s, v\a0\().4s, v\b0\().4s
        \op     v\d1\().4s, v\a1\().4s, v\b1\().4s
.endm

// The same for pairs of vectors of words, and for any bits.
.macro in_words op, d0, d1, a0, a1, b0, b1, lanes=8h
        \op     v\d0\().\lanes, v\a0\().\lanes, v\b0\().\lanes
        \op     v\d1\().\lanes, v\a1\().\lanes, v\b1\().\lanes
.endm

// A pair of dwords or floats in place, with a constant.
.macro both op, d0, d1, constant
        pairwise \op, \d0, \d1, \d0, \d1, \constant, \constant
.endm

// `first` is the register that has the bias's first part.
.macro add_bias op, d0, d1, first=13, name=bias
        load_bias q8, \name\()1
        pairwise \op, \d0, \d1, \d0, \d1, \first, 8
.endm

.macro convert op, d0, d1
        \op     v\d0\().4s, v\d0\().4s
        \op     v\d1\().4s, v\d1\().4s
.endm

// load_<row>_<order>. As floats, words come with 2^23 added, for the kernel to take off.
.macro load_words first, second, d0, d1, pointer, mask=v10
        ldr     q\d1, [\pointer], #16
        and     v\d1\().16b, v\d1\().16b, \mask\().16b
        \first  v\d0\().8h, v\d1\().8h, v31.8h
        \second v\d1\().8h, v\d1\().8h, v31.8h
.endm

.macro load_words_halves operands:vararg
        load_words zip1, zip2, \operands
.endm

.macro load_words_parity operands:vararg
        load_words trn1, trn2, \operands
.endm

.macro load_floats_halves d0, d1, pointer
        ldp     q\d0, q\d1, [\pointer], #32
.endm

.macro load_floats_parity d0, d1, pointer
        ld2     {v\d0\().4s, v\d1\().4s}, [\pointer], #32
.endm

// load_values_<row>: as floats with nothing added. For a kernel that is set up for fixed point.
.macro load_values_words d0, d1, pointer
        load_words_halves \d0, \d1, \pointer
        convert ucvtf, \d0, \d1
.endm

.macro load_values_floats operands:vararg
        load_floats_halves \operands
.endm

.macro store_floats_halves pointer
        stp     q6, q7, [\pointer], #32
.endm

.macro store_floats_parity pointer
        st2     {v6.4s, v7.4s}, [\pointer], #32
.endm

// The sum's dwords to words in v6, with 0 for a negative one and 65535 for a larger one.
.macro pack_codes_halves
        sqxtun  v6.4h, v6.4s
        sqxtun2 v6.8h, v7.4s
.endm

.macro pack_codes_parity
        sqxtun  v6.4h, v6.4s
        sqxtun  v7.4h, v7.4s
        zip1    v6.8h, v6.8h, v7.8h
.endm

.macro keep_bits
        and     v6.16b, v6.16b, v11.16b
        and     v7.16b, v7.16b, v11.16b
.endm

// A signed sum in fixed point, through both stages.
.macro store_signed_sum pointer, order
        add_bias add, 6, 7
        both    sshl, 6, 7, 14
        both    add, 6, 7, 15
        keep_bits
        pack_codes_\order
        umin    v6.8h, v6.8h, v12.8h
        str     q6, [\pointer], #16
.endm

.macro clamp_sum
        both    fmax, 6, 7, 19
        both    fmin, 6, 7, 20
.endm

// A sum of floats, which has its bias.
.macro store_float_sum pointer, order
        clamp_sum
        convert fcvtns, 6, 7
        keep_bits
        pack_codes_\order
        str     q6, [\pointer], #16
.endm

// Ends a kernel in fixed point with a loop that saturates and one that rolls over, which the body
// takes as its last argument.
.macro for_each_block_by_stage body:vararg
        ldr     flag, [constants, #k_general_kept]
        tbz     flag, #31, 9f
        for_each_block \body, 1
9:      for_each_block \body, 0
.endm
