// SPDX-License-Identifier: LGPL-2.1-or-later

// The general kernel that interpolates a row of words to four times its width, for 4:1:1 and 4:1:0.
// A block is one vector of them. A sample's four pixels are its phases, and each is eight times the
// sample, plus a factor times its difference from a neighbour.
//
//   v0 - v3     the phases
//   v4          the samples
//   v5, v6      the neighbours before and after, less the samples
//   v16 - v20   factor0 to factor4

#include "simd/aarch64/frame/abi.inc"

.macro quadruple_block
        ldur    q5, [src0, #-2]
        ldur    q6, [src0, #2]
        ldr     q4, [src0], #16
        sub     v5.8h, v5.8h, v4.8h
        sub     v6.8h, v6.8h, v4.8h
        shl     v0.8h, v4.8h, #3
        shl     v1.8h, v4.8h, #3
        shl     v2.8h, v4.8h, #3
        shl     v3.8h, v4.8h, #3
        mla     v0.8h, v5.8h, v16.8h
        mla     v1.8h, v5.8h, v17.8h
        mla     v1.8h, v6.8h, v18.8h
        mla     v2.8h, v6.8h, v19.8h
        mla     v3.8h, v6.8h, v20.8h
        st4     {v0.8h, v1.8h, v2.8h, v3.8h}, [dst0], #64
.endm

.macro quadruple_kernel COLUMNS
        load_constant q16, general_factor0
        load_constant q17, general_factor1
        load_constant q18, general_factor2
        load_constant q19, general_factor3
        load_constant q20, general_factor4
        for_each_block quadruple_block
.endm

kernels_of quadruple
