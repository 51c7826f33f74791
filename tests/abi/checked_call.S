// SPDX-License-Identifier: LGPL-2.1-or-later

// The AArch64 half of registers.c. During the call, each of x19 to x29 and d8 to d15 holds its own
// number in bits 48 and up, and x0 gathers the differences. The stack has 8 bytes for each number.

#include "simd/aarch64/frame/object.inc"

#define GENERAL 19, 20, 21, 22, 23, 24, 25, 26, 27, 28, 29
#define VECTORS 8, 9, 10, 11, 12, 13, 14, 15

function csc_checked_call
        sub     sp, sp, #256
        str     x30, [sp]
    .irp n, GENERAL
        str     x\n, [sp, #8 * \n]
        movz    x\n, #\n, lsl #48
    .endr
    .irp n, VECTORS
        str     d\n, [sp, #8 * \n]
        movz    x9, #\n, lsl #48
        fmov    d\n, x9
    .endr

        blr     x2

        mov     x0, #0
    .irp n, GENERAL
        movz    x9, #\n, lsl #48
        eor     x9, x9, x\n
        orr     x0, x0, x9
        ldr     x\n, [sp, #8 * \n]
    .endr
    .irp n, VECTORS
        movz    x9, #\n, lsl #48
        fmov    x10, d\n
        eor     x9, x9, x10
        orr     x0, x0, x9
        ldr     d\n, [sp, #8 * \n]
    .endr
        ldr     x30, [sp]
        add     sp, sp, #256
        ret

function csc_spoils_general
        add     x28, x28, #1
        ret

function csc_spoils_vector
        movi    v15.16b, #0
        ret

end_function
