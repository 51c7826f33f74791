// SPDX-License-Identifier: LGPL-2.1-or-later

// Floats from a picture: NaN becomes zero, and the rest is clamped.
//
//   v6, v7     scratch
//   v21, v22   the greatest and the least: as a rule, CSC_FLOAT_LIMIT and its negative

.macro load_float_limits
        mov     flag, #0x47800000
        dup     v21.4s, flag
        fneg    v22.4s, v21.4s
.endm

// Only a NaN differs from itself.
.macro tame d0, d1
        fcmeq   v6.4s, v\d0\().4s, v\d0\().4s
        fcmeq   v7.4s, v\d1\().4s, v\d1\().4s
        and     v\d0\().16b, v\d0\().16b, v6.16b
        and     v\d1\().16b, v\d1\().16b, v7.16b
        fmin    v\d0\().4s, v\d0\().4s, v21.4s
        fmin    v\d1\().4s, v\d1\().4s, v21.4s
        fmax    v\d0\().4s, v\d0\().4s, v22.4s
        fmax    v\d1\().4s, v\d1\().4s, v22.4s
.endm
