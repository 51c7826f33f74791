; SPDX-License-Identifier: LGPL-2.1-or-later

; What differs between ELF, Mach-O and COFF objects. No registers.

%ifidn __OUTPUT_FORMAT__, win64
    %define WIN64 1
%else
    %define WIN64 0
%endif

%ifidn __OUTPUT_FORMAT__, elf64
    section .note.GNU-stack noalloc noexec nowrite progbits
%endif

%macro READ_ONLY_SECTION 0
    %if WIN64
        section .rdata align=64
    %else
        section .rodata align=64
    %endif
%endmacro

%use smartalign
alignmode p6
section .text align=64

; A function that libcsc's C can call, and that a shared library does not export.
%macro FUNCTION 1 ; name
    align 16
    %ifidn __OUTPUT_FORMAT__, elf64
        global %1:function hidden
        %1:
    %elifidn __OUTPUT_FORMAT__, macho64
        global _%1:private_extern
        _%1:
    %else
        global %1
        %1:
    %endif
%endmacro
