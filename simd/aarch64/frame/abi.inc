// SPDX-License-Identifier: LGPL-2.1-or-later

// The frame of every kernel: void kernel(const CscArguments *arguments, ptrdiff_t width). Loads and
// stores advance their own pointers. Every kernel may use all 32 vector registers, and the general
// ones named below.

#include "simd/aarch64/frame/object.inc"
#include "simd/aarch64/frame/lists.inc"

arguments .req x0
width     .req x1
src0      .req x2
src1      .req x3
src2      .req x4
dst0      .req x5
dst1      .req x6
dst2      .req x7
dst3      .req x8
constants .req x9
spare     .req x10
spare_w   .req w10
flag      .req w11
extra     .req w12
src3      .req x13
biases    .req x14
row_taps  .req x14 // a kernel has one or the other

// lists.inc runs this ahead of each kernel's own macro.
.macro start_kernel name
        function \name
        stp     d8, d9, [sp, #-64]!
        .cfi_def_cfa_offset 64
        stp     d10, d11, [sp, #16]
        stp     d12, d13, [sp, #32]
        stp     d14, d15, [sp, #48]
    .irp n, 8, 9, 10, 11, 12, 13, 14, 15
        .cfi_offset d\n, 8 * (\n - 8) - 64
    .endr
        ldp     src0, src1, [arguments, #CscArguments_src]
        ldp     src2, src3, [arguments, #CscArguments_src + 16]
        ldp     dst0, dst1, [arguments, #CscArguments_dst]
        ldp     dst2, dst3, [arguments, #CscArguments_dst + 16]
        ldr     constants, [arguments, #CscArguments_constants]
        ldr     biases, [arguments, #CscArguments_biases]
.endm

// A loop over the row, and the kernel's return.
.macro for_each_block body:vararg
        .p2align 4
1:      \body
        subs    width, width, #block
        b.gt    1b
        ldp     d10, d11, [sp, #16]
        ldp     d12, d13, [sp, #32]
        ldp     d14, d15, [sp, #48]
        ldp     d8, d9, [sp], #64
        .cfi_remember_state
        .cfi_def_cfa_offset 0
    .irp n, 8, 9, 10, 11, 12, 13, 14, 15
        .cfi_restore d\n
    .endr
        ret
        .cfi_restore_state // for the kernel's next loop
.endm

// For a kernel that has registers for only half of the block that its row names.
.macro in_half_blocks
        .set    block, block / 2
.endm

.macro load_constant register, name
        ldr     \register, [constants, #k_\name]
.endm

// Dither changes these from row to row: see simd/constants/biases.h.
.macro load_bias register, name
        ldr     \register, [biases, #k_\name]
.endm

.macro load_biases first, second, name
        load_bias \first, \name\()0
        load_bias \second, \name\()1
.endm

// Only dither gives a kernel biases other than those that start its constants.
.macro branch_if_dithered label
        cmp     biases, constants
        b.ne    \label
.endm

// A count as ushl and sshl take it, for lanes of any size.
.macro load_left_shift register, name
        ldrb    flag, [constants, #k_\name]
        dup     \register\().16b, flag
.endm

.macro load_right_shift register, name
        load_left_shift \register, \name
        neg     \register\().16b, \register\().16b
.endm

.macro load_next_factor register
        ld1r    {\register\().16b}, [spare], #1
.endm

// Gives each register 16 copies of the next byte factor.
.macro load_byte_factors registers:vararg
        add     spare, constants, #k_byte_factors
    .irp register, \registers
        load_next_factor \register
    .endr
.endm

.macro branch_if name, label
        ldrb    flag, [constants, #k_\name]
        cbnz    flag, \label
.endm

// Takes three sources to the pixel before the row, if there is one.
.macro go_left pixel_bytes
        ldr     spare_w, [arguments, #CscArguments_has_left]
        mov     flag, #\pixel_bytes
        umsubl  src0, spare_w, flag, src0
        umsubl  src1, spare_w, flag, src1
        umsubl  src2, spare_w, flag, src2
.endm

.macro restore_sources
        ldp     src0, src1, [arguments, #CscArguments_src]
        ldr     src2, [arguments, #CscArguments_src + 16]
.endm
