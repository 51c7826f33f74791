// SPDX-License-Identifier: LGPL-2.1-or-later

// Functions that behave as compiled ones do: each has a hidden symbol, a landing pad for indirect
// calls, and unwind data. No registers.

#ifdef __ELF__
        .section .note.GNU-stack, "", %progbits

// The linker keeps these protections only if every object claims them. No kernel stores the link
// register or changes it, so none has a return address to sign.
        .section .note.gnu.property, "a", %note
        .p2align 3
        .long   4, 16, 5        // the sizes of the name and the rest, NT_GNU_PROPERTY_TYPE_0
        .asciz  "GNU"
        .long   0xc0000000, 4   // GNU_PROPERTY_AARCH64_FEATURE_1_AND, and its size
        .long   1 | 2 | 4, 0    // BTI, PAC, the guarded control stack
#endif
        .text

// Ends the function before, of which there is none yet.
.macro end_function
.endm

// Starts a function, and ends the one before.
.macro function name
        end_function
        .purgem end_function
    .macro end_function
        .cfi_endproc
#ifdef __ELF__
        .size   \name, . - \name
#endif
    .endm

        .p2align 4
#ifdef __APPLE__
        .globl  _\name
        .private_extern _\name
_\name:
#else
        .globl  \name
#ifdef __ELF__
        .hidden \name
        .type   \name, %function
#endif
\name:
#endif
        .cfi_startproc
        hint    #34 // bti c, as every assembler knows it
.endm
