// SPDX-License-Identifier: LGPL-2.1-or-later

// The kernels from pixels to other pixels of 8 bits. csc_prepare_shuffle() gives the window that
// each vector of the target is taken from.
//
//   v0, v1       a window; or 16-bit samples, and then in v0 their bytes
//   v2, v3       a 256th of those samples
//   v4           a vector of the target
//   v16 - v19    the order of each vector
//   v20          the bits of opaque alpha

#include "simd/aarch64/matrix/math.inc"
#include "simd/aarch64/repack/byte_order.inc"

// The nearest byte to a 257th of a word is that to a 256th of what is left of it without one.
.macro load_nearest vector, order
        ldp     q0, q1, [src0, #32 * \vector]
        in_\order 2
        urshr   v2.8h, v0.8h, #8
        urshr   v3.8h, v1.8h, #8
        in_words sub, 0, 1, 0, 1, 2, 3
        rshrn   v0.8b, v0.8h, #8
        rshrn2  v0.16b, v1.8h, #8
.endm

.macro shuffle_vector vector, table, in, out, order
        .set    window, 16 * \vector / \out * \in
        .set    last_window, 16 * (\in + \out - 5)
    .if window > last_window
        .set    window, last_window
    .endif
    .if \in == 8
        load_nearest \vector, \order
    .else
        ldur    q0, [src0, #window]
    .endif
    .if \out == 3
        ldur    q1, [src0, #window + 16]
        tbl     v4.16b, {v0.16b, v1.16b}, \table\().16b
    .else
        tbl     v4.16b, {v0.16b}, \table\().16b
        orr     v4.16b, v4.16b, v20.16b
    .endif
        str     q4, [dst0], #16
.endm

.macro shuffle_block order, in, out
        shuffle_vector 0, v16, \in, \out, \order
        shuffle_vector 1, v17, \in, \out, \order
        shuffle_vector 2, v18, \in, \out, \order
    .if \out == 4
        shuffle_vector 3, v19, \in, \out, \order
    .endif
        add     src0, src0, #16 * \in
.endm

.macro shuffle_kernel COLUMNS
        load_constant q16, general_order0
        load_constant q17, general_order1
        load_constant q18, general_order2
        load_constant q19, general_order3
        load_constant q20, general_opaque
    .ifc \input, rgb64
        for_each_block_in_either_order shuffle_block, size_of_rgb64, size_of_\output
    .else
        for_each_block shuffle_block little, size_of_\input, size_of_\output
    .endif
.endm

kernels_of shuffle
