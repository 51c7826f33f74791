// SPDX-License-Identifier: LGPL-2.1-or-later

// The kernels from pixels to other pixels, where one side or both have 8 bits. A source of words is
// narrowed to bytes as it is loaded, and a target of words has each byte twice.
// csc_prepare_shuffle() gives the window that each vector of the target is taken from.
//
//   v0, v1       words of the source
//   v2, v3       a 256th of those
//   v4, v5       a window, and then in v4 a vector of the target
//   v16 - v23    the order of each vector
//   v24          the bits of opaque alpha

#include "simd/aarch64/matrix/math.inc"
#include "simd/aarch64/repack/byte_order.inc"

// The nearest byte to a 257th of a word is that to a 256th of what is left of it without one.
.macro load_window n, start, order
    .if narrows
        ldur    q0, [src0, #2 * \start]
        ldur    q1, [src0, #2 * \start + 16]
        in_\order 2
        urshr   v2.8h, v0.8h, #8
        urshr   v3.8h, v1.8h, #8
        in_words sub, 0, 1, 0, 1, 2, 3
        rshrn   v\n\().8b, v0.8h, #8
        rshrn2  v\n\().16b, v1.8h, #8
    .else
        ldur    q\n, [src0, #\start]
    .endif
.endm

.macro shuffle_vector vector, table, order
        .set    window, 16 * \vector / out_bytes * in_bytes
    .if window > last_window
        .set    window, last_window
    .endif
        load_window 4, window, \order
    .if out_bytes == 3
        .set    window, window + 16
        load_window 5, window, \order
        tbl     v4.16b, {v4.16b, v5.16b}, \table\().16b
    .else
        tbl     v4.16b, {v4.16b}, \table\().16b
    .endif
    .if out_bytes == 4 || out_bytes == 8
        orr     v4.16b, v4.16b, v24.16b
    .endif
        str     q4, [dst0], #16
.endm

.macro shuffle_block order
        shuffle_vector 0, v16, \order
        shuffle_vector 1, v17, \order
        shuffle_vector 2, v18, \order
    .if out_bytes > 3
        shuffle_vector 3, v19, \order
    .endif
    .if out_bytes > 4
        shuffle_vector 4, v20, \order
        shuffle_vector 5, v21, \order
    .endif
    .if out_bytes > 6
        shuffle_vector 6, v22, \order
        shuffle_vector 7, v23, \order
    .endif
        add     src0, src0, #(16 * in_bytes) << narrows
.endm

.macro shuffle_kernel COLUMNS
    .if size_of_\input > 4
        .set    narrows, 1
    .else
        .set    narrows, 0
    .endif
        .set    in_bytes, size_of_\input >> narrows
        .set    out_bytes, size_of_\output
    .if out_bytes == 3
        .set    last_window, 16 * (in_bytes - 2)
    .else
        .set    last_window, 16 * (in_bytes - 1)
    .endif
        load_constant q16, general_order0
        load_constant q17, general_order1
        load_constant q18, general_order2
        load_constant q19, general_order3
        load_constant q20, general_order4
        load_constant q21, general_order5
        load_constant q22, general_order6
        load_constant q23, general_order7
        load_constant q24, general_opaque
    .if narrows
        for_each_block_in_either_order shuffle_block
    .else
        for_each_block shuffle_block little
    .endif
.endm

kernels_of shuffle
