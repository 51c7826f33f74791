// SPDX-License-Identifier: LGPL-2.1-or-later

// YCbCr to 8-bit RGB with the pixels in order: a block's two vectors of words are its low and its
// high eight pixels. That suits 4:4:4, and two rows that share their chroma, whose terms are made
// once and then doubled. The arithmetic and v0 to v10 are those of to_rgb_math.inc, and:
//
//   v1, v15     signed: the offsets of luma in the first row, and in the second
//   v9, v10     signed: the high and the low byte of luma's factor
//   v11, v15    datasheet: the biases of the two rows; signed: v11 is the sign bit of each byte
//   v16, v17    luma's terms, low and high; then the sums of B
//   v18, v19    signed: Cb, low and high
//   v20, v21    the low sums of R and G; the high ones are in v14, and in v8 or v0
//   v22 - v24   the low chroma terms of R, G and B; v25 - v27 are the high ones
//   v28 - v31   the bytes of the pixels as they are stored

#include "simd/aarch64/direct/to_rgb_math.inc"

// ------------------------------------------------------------------------------------------- Terms

// Only the product of the factor's low byte has a fraction.
.macro byte_luma_signed pointer, offset
        ldr     q14, [\pointer], #16
        umull   v16.8h, v14.8b, v10.8b
        umull2  v17.8h, v14.16b, v10.16b
        uzp2    v20.16b, v16.16b, v17.16b
        uaddw   v16.8h, \offset\().8h, v20.8b
        uaddw2  v17.8h, \offset\().8h, v20.16b
        umlal   v16.8h, v14.8b, v9.8b
        umlal2  v17.8h, v14.16b, v9.16b
.endm

.macro byte_luma_datasheet pointer, unused
        ldr     q14, [\pointer], #16
        umull   v16.8h, v14.8b, v4.8b
        umull2  v17.8h, v14.16b, v4.16b
        halve_luma
.endm

.macro own_terms_signed
        ldr     q19, [src1], #16
        ldr     q21, [src2], #16
        eor     v19.16b, v19.16b, v11.16b
        eor     v21.16b, v21.16b, v11.16b
        shll    v18.8h, v19.8b, #8
        shll    v20.8h, v21.8b, #8
        shll2   v19.8h, v19.16b, #8
        shll2   v21.8h, v21.16b, #8
        signed_terms v18, v20, v22, v23, v24, v14
        signed_terms v19, v21, v25, v26, v27, v16
.endm

.macro own_terms_datasheet
        ldp     d18, d19, [src1], #16
        ldp     d20, d21, [src2], #16
        datasheet_terms v18, v20, v22, v23, v24
        datasheet_terms v19, v21, v25, v26, v27
.endm

.macro double_words low, high
        zip2    \high\().8h, \low\().8h, \low\().8h
        zip1    \low\().8h, \low\().8h, \low\().8h
.endm

.macro doubled_terms arithmetic
        chroma_terms \arithmetic, v18, v20
        double_words v24, v27
        double_words v22, v25
        double_words v23, v26
    .ifnc \arithmetic, datasheet
        double_words v18, v19
    .endif
.endm

// -------------------------------------------------------------------------------------------- Sums
// Each arithmetic ends with a store macro, to which it gives its way to narrow and G's high sums.

.macro signed_sums add
        \add    v20.8h, v16.8h, v22.8h
        \add    v21.8h, v16.8h, v23.8h
        add     v16.8h, v16.8h, v24.8h
        \add    v14.8h, v17.8h, v25.8h
        \add    v8.8h, v17.8h, v26.8h
        add     v17.8h, v17.8h, v27.8h
        \add    v16.8h, v16.8h, v18.8h
        \add    v17.8h, v17.8h, v19.8h
.endm

.macro finish_accurate store, pointer, unused
        signed_sums sqadd
        \store  \pointer, sqshrn, 7, v8, restore_signs
.endm

.macro finish_wrap store, pointer, unused
        signed_sums add
        \store  \pointer, shrn, 7, v8, restore_signs
.endm

// B gets its bias last, with saturation, lest that make it wrap.
.macro datasheet_sums bias, luma_bias
        add     v18.8h, v16.8h, v24.8h
        add     v19.8h, v17.8h, v27.8h
        \luma_bias \bias
        add     v20.8h, v16.8h, v22.8h
        sub     v21.8h, v16.8h, v23.8h
        add     v14.8h, v17.8h, v25.8h
        sub     v0.8h, v17.8h, v26.8h
        sqadd   v16.8h, v18.8h, \bias\().8h
        sqadd   v17.8h, v19.8h, \bias\().8h
.endm

.macro add_to_luma bias
        add     v16.8h, v16.8h, \bias\().8h
        add     v17.8h, v17.8h, \bias\().8h
.endm

.macro nothing unused:vararg
.endm

// Without dither, R and G have their bias in their chroma terms.
.macro finish_datasheet store, pointer, bias
        datasheet_sums \bias, nothing
        \store  \pointer, sqshrun, 6, v0, nothing
.endm

.macro finish_dithered store, pointer, bias
        datasheet_sums \bias, add_to_luma
        \store  \pointer, sqshrun, 6, v0, nothing
.endm

// ------------------------------------------------------------------------------------------ Stores

.macro restore_sign register
        eor     \register\().16b, \register\().16b, v11.16b
.endm

.macro restore_signs registers:vararg
    .irp register, \registers
        restore_sign \register
    .endr
.endm

.macro narrow_colours r, g, b, narrow, shift, green, signs
        \narrow \r\().8b, v20.8h, #\shift
        \narrow \g\().8b, v21.8h, #\shift
        \narrow \b\().8b, v16.8h, #\shift
        \narrow\()2 \r\().16b, v14.8h, #\shift
        \narrow\()2 \g\().16b, \green\().8h, #\shift
        \narrow\()2 \b\().16b, v17.8h, #\shift
        \signs  \r, \g, \b
.endm

.macro store_planes unused, narrowing:vararg
        narrow_colours v28, v29, v30, \narrowing
        store_colour_planes
.endm

.macro store_three pointer
        st3     {v28.16b, v29.16b, v30.16b}, [\pointer], #48
.endm

.macro store_four pointer
        st4     {v28.16b, v29.16b, v30.16b, v31.16b}, [\pointer], #64
.endm

// Structure stores take consecutive registers, so each order has a macro, and a loop, of its own.
.macro define_store order, size, r, g, b
    .macro store_as_\order pointer, narrow, shift, green, signs
        narrow_colours \r, \g, \b, \narrow, \shift, \green, \signs
        store_\size \pointer
    .endm
.endm

define_store rgb, three, v28, v29, v30
define_store bgr, three, v30, v29, v28
define_store rgba, four, v28, v29, v30
define_store bgra, four, v30, v29, v28
define_store argb, four, v29, v30, v31
define_store abgr, four, v31, v30, v29

// ------------------------------------------------------------------------------------------- Loops
// Each takes a body, which takes a store macro and then its own arguments.

.macro loops_bytes body, arguments:vararg
        for_each_block \body store_planes, \arguments
.endm

.macro loops_by_first_colour red_first, blue_first, body, arguments:vararg
        branch_if blue_first, 8f
        for_each_block \body store_as_\red_first, \arguments
8:      for_each_block \body store_as_\blue_first, \arguments
.endm

.macro loops_rgb24 body:vararg
        loops_by_first_colour rgb, bgr, \body
.endm

.macro loops_rgb32 body:vararg
        movi    v28.16b, #0xff
        movi    v31.16b, #0xff
        branch_if alpha_first, 9f
        loops_by_first_colour rgba, bgra, \body
9:      loops_by_first_colour argb, abgr, \body
.endm

// Two rows have their biases by parity, as does the kernel that converts a row that is left over.
.macro load_biases_in_order first_row
        load_biases q16, q17, bias
        load_biases q20, q21, next_bias
        zip1    \first_row\().8h, v16.8h, v17.8h
        zip1    v15.8h, v20.8h, v21.8h
.endm

// From their chroma in v18 and v20.
.macro two_rows store, arithmetic, luma, finish, first_bias
        doubled_terms \arithmetic
        \luma   src0, \first_bias
        \finish \store, dst0, \first_bias
        \luma   src3, v15
        \finish \store, dst1, v15
.endm

// -------------------------------------------------------------------------- Kernels of 8-bit YCbCr

.macro set_up_signed chroma
        set_up_to_rgb \chroma, accurate
        movi    v11.16b, #0x80
        add     spare, constants, #k_luma_bytes
        ld2r    {v9.16b, v10.16b}, [spare]
.endm

.macro one_row store, sums, finish, bias
        own_terms_\sums
        byte_luma_\sums src0, \bias
        \finish \store, dst0, \bias
.endm

// `loops` is one of the above.
.macro loops_of_444 arithmetic, loops
    .ifc \arithmetic, datasheet
        set_up_to_rgb bytes, datasheet
        load_bias q11, bias0
        branch_if_dithered 7f
        \loops  one_row, datasheet, finish_datasheet, v11
7:      \loops  one_row, datasheet, finish_dithered, v11
    .else
        set_up_signed bytes
        \loops  one_row, signed, finish_\arithmetic, v1
    .endif
.endm

.macro accurate_rows store, chroma
        load_chroma_\chroma accurate
        two_rows \store, accurate, byte_luma_signed, finish_accurate, v1
.endm

.macro datasheet_rows store, chroma, finish
        load_chroma_\chroma datasheet
        two_rows \store, datasheet, byte_luma_datasheet, \finish, v11
.endm

.macro loops_of_two_rows arithmetic, chroma, loops
    .ifc \arithmetic, datasheet
        set_up_to_rgb \chroma, datasheet
        load_biases_in_order v11
        branch_if_dithered 7f
        \loops  datasheet_rows, \chroma\()_fast, finish_datasheet
7:      \loops  datasheet_rows, \chroma\()_fast, finish_dithered
    .else
        set_up_signed \chroma
        load_biases_in_order v1
        \loops  accurate_rows, \chroma\()_fast
    .endif
.endm
