// SPDX-License-Identifier: LGPL-2.1-or-later

// The kernels that mix Cb and Cr to bytes. A block is a vector of bytes of each. The constants say
// which of the two is first in the source's pairs, and in the target's.
//
//   v0, v1     the first chroma, as words; v2 and v3 the second
//   v4, v5     the two results, as bytes
//   v6, v7     the sums of half a block
//   v8, v9     one result, as words
//   v10, v11   the factors of each result, taken by lane
//   v18 - v21  the two parts of the first result's bias, and of the second's
//   v22        the shift down to a code

#include "simd/aarch64/matrix/math.inc"

.macro widen_chroma
        uxtl    v0.8h, v4.8b
        uxtl2   v1.8h, v4.16b
        uxtl    v2.8h, v5.8b
        uxtl2   v3.8h, v5.16b
.endm

.macro load_chroma_bytes
        ldr     q4, [src0], #16
        ldr     q5, [src1], #16
        widen_chroma
.endm

.macro load_chroma_byte_pairs
        ld2     {v4.16b, v5.16b}, [src0], #32
        widen_chroma
.endm

.macro load_chroma_words
        ldp     q0, q1, [src0], #32
        ldp     q2, q3, [src1], #32
.endm

.macro mix_half result, first, second, factors, bias0, bias1
        mov     v6.16b, \bias0\().16b
        mov     v7.16b, \bias1\().16b
        smlal   v6.4s, \first\().4h, \factors\().h[0]
        smlal2  v7.4s, \first\().8h, \factors\().h[0]
        smlal   v6.4s, \second\().4h, \factors\().h[1]
        smlal2  v7.4s, \second\().8h, \factors\().h[1]
        both    sshl, 6, 7, 22
        uzp1    \result\().8h, v6.8h, v7.8h
.endm

.macro mix_result result, saturates, constants:vararg
        mix_half v8, v0, v2, \constants
        mix_half v9, v1, v3, \constants
    .if \saturates
        sqxtun  \result\().8b, v8.8h
        sqxtun2 \result\().16b, v9.8h
    .else
        uzp1    \result\().16b, v8.16b, v9.16b
    .endif
.endm

.macro mix_chroma_block input, output, saturates
        load_chroma_\input
        mix_result v4, \saturates, v10, v18, v19
        mix_result v5, \saturates, v11, v20, v21
    .ifc \output, bytes
        str     q4, [dst0], #16
        str     q5, [dst1], #16
    .else
        st2     {v4.16b, v5.16b}, [dst0], #32
    .endif
.endm

.macro mix_chroma_kernel COLUMNS
        load_constant q10, general_to_first
        load_constant q11, general_to_second
        load_biases q18, q19, bias
        load_biases q20, q21, chroma_bias
        load_right_shift v22, general_fraction0
        for_each_block_by_stage mix_chroma_block \input, \output
.endm

kernels_of mix_chroma
