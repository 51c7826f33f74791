// SPDX-License-Identifier: LGPL-2.1-or-later

// The kernels that take two lines of chroma to the code of their mean. Some halve it along the row,
// and some take it from packed 4:2:2. From words, matrix/math.inc has the other registers.
//
//   v0 - v3    a block of each line; when halving, its even and its odd columns
//   v4, v5     halving: the sums of a block. From packed 4:2:2: each line's chroma
//   v6, v7     left taps: the sums of the odd columns. From words: the results
//   v16        left taps: those of the block before. From packed 4:2:2: the order that sorts it
//   v17        from words: the factor that takes a sum to its fraction bits

#include "simd/aarch64/matrix/math.inc"

.macro mean_block
        ldr     q0, [src0], #16
        ldr     q1, [src1], #16
        urhadd  v0.16b, v0.16b, v1.16b
        str     q0, [dst0], #16
.endm

.macro mean_kernel COLUMNS
        for_each_block mean_block
.endm

.macro store_rounded bits
        rshrn   v4.8b, v4.8h, #\bits
        rshrn2  v4.16b, v5.8h, #\bits
        str     q4, [dst0], #16
.endm

.macro mean_center_block
        ldp     q0, q1, [src0], #32
        ldp     q2, q3, [src1], #32
        uaddlp  v4.8h, v0.16b
        uaddlp  v5.8h, v1.16b
        uadalp  v4.8h, v2.16b
        uadalp  v5.8h, v3.16b
        store_rounded 2
.endm

.macro mean_left_block
        ld2     {v0.16b, v1.16b}, [src0], #32
        ld2     {v2.16b, v3.16b}, [src1], #32
        uaddl   v4.8h, v0.8b, v2.8b
        uaddl2  v5.8h, v0.16b, v2.16b
        uaddl   v6.8h, v1.8b, v3.8b
        uaddl2  v7.8h, v1.16b, v3.16b
        ext     v0.16b, v16.16b, v6.16b, #14
        ext     v1.16b, v6.16b, v7.16b, #14
        mov     v16.16b, v7.16b
        in_words add, 4, 5, 4, 5, 4, 5
        in_words add, 0, 1, 0, 1, 6, 7
        in_words add, 4, 5, 4, 5, 0, 1
        store_rounded 3
.endm

.macro mean_halved_kernel COLUMNS
    .ifc \taps, left
        go_left 1
        ld1r    {v0.8b}, [src0]
        ld1r    {v1.8b}, [src1]
        uaddl   v16.8h, v0.8b, v1.8b
        restore_sources
    .endif
        for_each_block mean_\taps\()_block
.endm

.macro mean_of_words_block taps
        ld2     {v0.8h, v1.8h}, [src0], #32
        ld2     {v2.8h, v3.8h}, [src1], #32
        in_words and, 0, 1, 0, 1, 10, 10, 16b
        in_words and, 2, 3, 2, 3, 10, 10, 16b
        in_words add, 0, 1, 0, 1, 2, 3
    .ifc \taps, left
        ext     v2.16b, v16.16b, v1.16b, #14
        mov     v16.16b, v1.16b
        in_words add, 0, 1, 0, 1, 0, 2
    .endif
        add     v0.8h, v0.8h, v1.8h
        umull   v6.4s, v0.4h, v17.4h
        umull2  v7.4s, v0.8h, v17.8h
        add_bias add, 6, 7
        both    ushl, 6, 7, 14
        pack_codes_halves
        umin    v6.8h, v6.8h, v12.8h
        str     q6, [dst0], #16
.endm

.macro mean_of_words_kernel COLUMNS
        set_up_math fixed
        load_constant q17, general_gain
    .ifc \taps, left
        go_left 2
        ld1r    {v0.8h}, [src0]
        ld1r    {v2.8h}, [src1]
        in_words and, 0, 2, 0, 2, 10, 10, 16b
        add     v16.8h, v0.8h, v2.8h
        restore_sources
    .endif
        for_each_block mean_of_words_block \taps
.endm

.macro split_line source, luma, chroma
        ldp     q0, q1, [\source], #32
        tbl     v0.16b, {v0.16b}, v16.16b
        tbl     v1.16b, {v1.16b}, v16.16b
        zip1    v2.2d, v0.2d, v1.2d
        zip2    \chroma\().2d, v0.2d, v1.2d
        str     q2, [\luma], #16
.endm

.macro split_block chroma
        split_line src0, dst0, v4
        split_line src1, dst1, v5
        urhadd  v4.16b, v4.16b, v5.16b
    .ifc \chroma, byte_pairs
        str     q4, [dst2], #16
    .else
        xtn     v0.8b, v4.8h
        shrn    v1.8b, v4.8h, #8
        str     d0, [dst2], #8
        str     d1, [dst3], #8
    .endif
.endm

.macro split_kernel COLUMNS
        load_constant q16, general_order0
        for_each_block split_block \chroma
.endm

kernels_of mean, mean_halved, mean_of_words, split
