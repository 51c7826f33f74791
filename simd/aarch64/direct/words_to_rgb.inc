// SPDX-License-Identifier: LGPL-2.1-or-later

// The loads of 9-bit and 10-bit YCbCr for the kernels to 8-bit RGB. A sample at the top of its word
// is the 8.8 number that they take. The registers are those of to_rgb_math.inc, and:
//
//   v5   the bits of a sample
//   v6   the shift that leaves luma with 7 fraction bits
//   v7   the shift that takes a sample in words to the top

.macro signed_from_words cb, cr
        ushl    \cb\().8h, \cb\().8h, v7.8h
        ushl    \cr\().8h, \cr\().8h, v7.8h
        make_signed accurate, \cb, \cr
.endm

.macro chroma_from_words_fast
        ldr     q18, [src1], #16
        ldr     q20, [src2], #16
        signed_from_words v18, v20
.endm

.macro chroma_from_high_pairs_fast
        ld2     {v18.8h, v19.8h}, [src1], #32
        and     v18.16b, v18.16b, v5.16b
        and     v20.16b, v19.16b, v5.16b
        make_signed accurate, v18, v20
.endm

.macro luma_from_words
        and     v16.16b, v16.16b, v5.16b
        and     v17.16b, v17.16b, v5.16b
        ushl    v16.8h, v16.8h, v6.8h
        ushl    v17.8h, v17.8h, v6.8h
.endm

.macro set_up_words
        load_constant q0, factors
        load_biases q1, q15, bias
        movi    v4.8h, #0x80, lsl #8
        load_constant q5, sample_mask
        load_left_shift v7, spare_bits
        load_left_shift v6, sample_shift
        mvn     v6.16b, v6.16b // less the shift, less one
        add     v6.16b, v6.16b, v7.16b
        movi    v11.16b, #0x80
.endm
