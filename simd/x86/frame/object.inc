; SPDX-License-Identifier: LGPL-2.1-or-later

; Functions that behave as compiled ones do: each has a hidden symbol, a landing pad for indirect
; calls, and unwind data. A function touches the stack only through these macros, so its frame is
; the return address, the general registers that it saves, and on Win64 its saved vectors.
;
; object_FORMAT.inc has what differs between ELF, Mach-O and COFF:
;
;   READ_ONLY_SECTION
;   OPEN_SYMBOL name     starts a function, which runs to the label function_end
;   PUSHED register      follow the instructions of those names, with the number of registers that
;   POPPED register      are then on the stack in `pushed`
;   RETURNED
;   CLOSE_SYMBOL         follows function_end

%ifidn __OUTPUT_FORMAT__, elf64
    %define WIN64 0
    %include "simd/x86/frame/object_elf.inc"
%elifidn __OUTPUT_FORMAT__, macho64
    %define WIN64 0
    %include "simd/x86/frame/object_macho.inc"
%elifidn __OUTPUT_FORMAT__, win64
    %define WIN64 1
    %include "simd/x86/frame/object_coff.inc"
%else
    %fatal the object format is not elf64, macho64 or win64
%endif

%use smartalign
alignmode p6
section .text align=64

; Starts a function, and ends the one before.
%macro FUNCTION 1 ; name
    END_FUNCTION
    %xdefine function_end %%end
    %define saved_registers nothing ; the last one pushed comes first
    %assign pushed 0
    OPEN_SYMBOL %1
    db          0xf3, 0x0f, 0x1e, 0xfa ; endbr64, which NASM before 2.15 does not know
%endmacro

; A file's last function needs this, and does not assemble without it.
%macro END_FUNCTION 0
    %ifdef function_end
function_end:
        CLOSE_SYMBOL
        %undef function_end
        ; At least one, as NASM's Mach-O relocations take any label at a function's address for it.
        times 16 - ($ - $$) % 16 int3
    %endif
%endmacro

; Comes straight after FUNCTION.
%macro SAVE 1-* ; any of rbx, rbp, and on Win64 rsi and rdi
    %rep %0
        push        %1
        %xdefine saved_registers %1, saved_registers
        %assign pushed pushed + 1
        PUSHED      %1
        %rotate 1
    %endrep
%endmacro

%macro POP_AND_RETURN 1-* ; registers, and then `nothing`
    %rep %0 - 1
        pop         %1
        %assign pushed pushed - 1
        POPPED      %1
        %rotate 1
    %endrep
    ret
    %assign pushed %0 - 1
    RETURNED
%endmacro

; A function may have several.
%macro RESTORE_AND_RETURN 0
    %if WIN64
        RESTORE_VECTORS
    %endif
    POP_AND_RETURN saved_registers
%endmacro
