// SPDX-License-Identifier: LGPL-2.1-or-later

// The kernels that make luma's correction: a factor times Cb, plus another times Cr. In words the
// second is negated and subtracted, as csc_correction() has it.
//
//   v0, v1     a block's Cb as words or floats, and then its products; v2 and v3 the same for Cr
//   v4, v5     bytes of the nearer line, and of the farther
//   v16, v17   the two factors
//   v18, v19   the weights of the two lines; or for one line, in v18 the top bit of each byte
//   v20, v21   what centres a blend's result, and the order that sorts pairs

#include "simd/aarch64/matrix/math.inc"

.macro correction_of_words cb, cr, lines
        in_words sqdmulh, \cb, \cr, \cb, \cr, 16, 17
        sub     v\cb\().8h, v\cb\().8h, v\cr\().8h
    .if \lines == 2
        add     v\cb\().8h, v\cb\().8h, v20.8h
    .endif
.endm

.macro correction_words_block lines
        ldr     q0, [src0], #16
        ldr     q2, [src1], #16
        correction_of_words 0, 2, \lines
        str     q0, [dst0], #16
.endm

.macro correction_floats_block unused
        load_floats_halves 6, 7, src0
        load_floats_halves 2, 3, src1
        both    fmul, 6, 7, 16
        both    fmul, 2, 3, 17
        pairwise fadd, 6, 7, 6, 7, 2, 3
        store_floats_halves dst0
.endm

// The two halves of v4, or of its blend with v5, as words.
.macro widen_lines low, high, lines
    .if \lines == 2
        umull   \low\().8h, v4.8b, v18.8b
        umull2  \high\().8h, v4.16b, v18.16b
        umlal   \low\().8h, v5.8b, v19.8b
        umlal2  \high\().8h, v5.16b, v19.16b
    .else
        eor     v4.16b, v4.16b, v18.16b
        shll    \low\().8h, v4.8b, #8
        shll2   \high\().8h, v4.16b, #8
    .endif
.endm

.macro load_lines nearer, farther, lines
        ldr     q4, [\nearer], #16
    .if \lines == 2
        ldr     q5, [\farther], #16
    .endif
.endm

.macro correction_bytes_block lines
        load_lines src0, src1, \lines
        widen_lines v0, v1, \lines
        load_lines src\lines, src3, \lines
        widen_lines v2, v3, \lines
        correction_of_words 0, 2, \lines
        correction_of_words 1, 3, \lines
        stp     q0, q1, [dst0], #32
.endm

.macro correction_byte_pairs_block lines
        load_lines src0, src1, \lines
        tbl     v4.16b, {v4.16b}, v21.16b
    .if \lines == 2
        tbl     v5.16b, {v5.16b}, v21.16b
    .endif
        widen_lines v0, v2, \lines
        correction_of_words 0, 2, \lines
        str     q0, [dst0], #16
.endm

// The factors in words are for a multiplication that does not double.
.macro correction_kernel COLUMNS
        load_constant q16, general_gain
        load_constant q17, general_other_gain
        load_constant q20, general_offset
        load_constant q21, general_order0
    .ifc \output, words
        sshr    v16.8h, v16.8h, #1
        sshr    v17.8h, v17.8h, #1
    .endif
    .if \lines == 2
        add     spare, arguments, #CscArguments_weights
        ld2r    {v18.16b, v19.16b}, [spare]
    .else
        movi    v18.16b, #0x80
    .endif
        for_each_block correction_\input\()_block \lines
.endm

kernels_of correction
