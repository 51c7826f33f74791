// SPDX-License-Identifier: LGPL-2.1-or-later

// The frame of every kernel: void kernel(const CscRows *rows, ptrdiff_t width). A block is 16
// pixels unless the kernel names another, and loads and stores advance their own pointers. Every
// kernel may use all 32 vector registers, and the general ones named below.

#include "simd/aarch64/object.inc"

rows      .req x0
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

#define ROWS_HAS_LEFT 72
#define ROWS_WEIGHTS  88
#define ROWS_BIASES   96

#define FLAG_BLUE_FIRST   (k_flags + 0)
#define FLAG_ALPHA_FIRST  (k_flags + 1)
#define FLAG_EXTRA_WEIGHT (k_flags + 2)

// k_NAME is the offset of a constant.
        .set    next_constant, 0
.macro define_constant name
        .set    k_\name, next_constant
        .set    next_constant, next_constant + 64
.endm
#define NOTE(text)
#define CONSTANT(name, text) define_constant name
#include "simd/biases.def"
#include "simd/common.def"
#include "simd/aarch64/constants.def"

// The same for the general kernels, as k_step_NAME.
        .set    next_constant, 0
#undef CONSTANT
#define CONSTANT(name, text) define_constant step_##name
#include "simd/biases.def"
#include "simd/general.def"

// A file of the overlay names its tier before it includes this one.
#ifndef CSC_ARM_TIER
#define CSC_ARM_TIER neon
#endif

.macro kernel name, pixels=16, tier=CSC_ARM_TIER
        .set    block, \pixels
        function csc_\name\()_\tier
        stp     d8, d9, [sp, #-64]!
        .cfi_def_cfa_offset 64
        stp     d10, d11, [sp, #16]
        stp     d12, d13, [sp, #32]
        stp     d14, d15, [sp, #48]
    .irp n, 8, 9, 10, 11, 12, 13, 14, 15
        .cfi_offset d\n, 8 * (\n - 8) - 64
    .endr
        ldp     src0, src1, [rows]
        ldp     src2, src3, [rows, #16]
        ldp     dst0, dst1, [rows, #32]
        ldp     dst2, dst3, [rows, #48]
        ldr     constants, [rows, #64]
        ldr     biases, [rows, #ROWS_BIASES]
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

.macro load_constant register, name
        ldr     \register, [constants, #k_\name]
.endm

// Dither changes these from row to row: see simd/biases.h.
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

.macro branch_if flag_offset, label
        ldrb    flag, [constants, #\flag_offset]
        cbnz    flag, \label
.endm

// Takes three sources to the pixel before the row, if there is one.
.macro step_left pixel_bytes
        ldr     spare_w, [rows, #ROWS_HAS_LEFT]
        mov     flag, #\pixel_bytes
        umsubl  src0, spare_w, flag, src0
        umsubl  src1, spare_w, flag, src1
        umsubl  src2, spare_w, flag, src2
.endm

.macro restore_sources
        ldp     src0, src1, [rows]
        ldr     src2, [rows, #16]
.endm

// Runs a macro with its arguments, and then each siting, number of rows, and one of two stores.
.macro each_subsampling macro, store, other_store, arguments:vararg
    .irp siting, centred, cosited
    .irp count, 1, 2, 3
        \macro  \arguments, \siting, \count, \store
        \macro  \arguments, \siting, \count, \other_store
    .endr
    .endr
.endm
