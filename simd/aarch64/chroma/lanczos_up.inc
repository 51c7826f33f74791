// SPDX-License-Identifier: LGPL-2.1-or-later

// The six taps of Lanczos on its way up, in floats. They are summed from each end, as in
// ref/chroma/taps.c.
//
//   v6 - v9     the taps' samples, and then their products
//   v21, v22    the weights, by lane: the first three and the last three

// Each sample is fetched by a macro, with its register and the number of its tap.
.macro sum_three_taps sum, weights, fetch, outer, middle, inner, arguments:vararg
        \fetch  q6, \outer, \arguments
        \fetch  q7, \middle, \arguments
        \fetch  q8, \inner, \arguments
        fmul    v6.4s, v6.4s, \weights\().s[0]
        fmul    v7.4s, v7.4s, \weights\().s[1]
        fmul    v8.4s, v8.4s, \weights\().s[2]
        fadd    v6.4s, v6.4s, v7.4s
        fadd    v\sum\().4s, v6.4s, v8.4s
.endm

// Each vector of weights starts with its outer tap's.
.macro sum_taps sum, before, after, fetch, arguments:vararg
        sum_three_taps \sum, \before, \fetch, 0, 1, 2, \arguments
        sum_three_taps 9, \after, \fetch, 5, 4, 3, \arguments
        fadd    v\sum\().4s, v\sum\().4s, v9.4s
.endm

// `spacing` is the bytes from one weight to the next.
.macro load_weights pointer, spacing
        mov     flag, #\spacing
        mov     spare, \pointer
    .irp lane, 0, 1, 2
        ld1     {v21.s}[\lane], [spare]
        add     spare, spare, flag, uxtw
    .endr
    .irp lane, 2, 1, 0
        ld1     {v22.s}[\lane], [spare]
        add     spare, spare, flag, uxtw
    .endr
.endm
