; SPDX-License-Identifier: LGPL-2.1-or-later

; The frame of every kernel: void kernel(const CscArguments *arguments, ptrdiff_t width).
;
; General registers have the names below in every kernel. Vector registers are handed out in order:
; first by REGISTERS, to working values, and then by CONSTANTS, for as long as they last. A constant
; that gets none is a memory operand, so one body suits both 16 and 32 registers.

%include "simd/x86/frame/object.inc"
%include "simd/x86/frame/lists.inc"

%define arguments rdi
%define width     rsi
%define constants rbx
%define biases    rbp
%define row_taps  rbp ; a kernel has one or the other
%define src0      r8
%define src1      r9
%define src2      r10
%define dst0      r11
%define dst1      rax
%define dst2      rcx
%define dst3      rdx
%define src3      rdx ; a kernel that has one loads it, and advances it
%define spare     rdx ; until the loop starts
%define ahead     rdi ; once the loop has started

%define count(name) [constants + CONSTANT_LIST %+ . %+ name]
%define flag(name) dword count(name)

%if AVX512
    %define VECTOR zmm
    %assign VECTOR_REGISTERS 32
%elif AVX2
    %define VECTOR ymm
    %assign VECTOR_REGISTERS 16
%else
    %define VECTOR xmm
    %assign VECTOR_REGISTERS 16
%endif

; The low 16 or 32 bytes of a vector register.
%define low16(register) xmm_of_ %+ register
%define low32(register) ymm_of_ %+ register
%assign n 0
%rep VECTOR_REGISTERS
    %xdefine xmm_of_%[VECTOR]%[n] xmm%[n]
    %xdefine ymm_of_%[VECTOR]%[n] ymm%[n]
    %assign n n + 1
%endrep
%undef n

; Where the instruction sets have different algorithms, each has a file that defines the same
; macros.
%macro INCLUDE_FOR_ISA 1 ; the start of its name, as a string
    %defstr %%isa ISA
    %strcat %%path "simd/x86/", %1, "_", %%isa, ".inc"
    %include %%path
%endmacro

%define names_in_use nothing

; Hands out the next registers as m_NAME.
%macro REGISTERS 1-*
    %rep %0
        %if next_register >= VECTOR_REGISTERS
            %error out of registers at %1
        %endif
        %xdefine m_%1 VECTOR %+ next_register
        %xdefine names_in_use names_in_use, %1
        %assign next_register next_register + 1
        %rotate 1
    %endrep
%endmacro

%macro SAME_REGISTER 2 ; another name, a register's
    %xdefine m_%1 m_%2
    %xdefine names_in_use names_in_use, %1
%endmacro

%macro CONSTANT_AT 2 ; name, memory operand
    %if next_register < VECTOR_REGISTERS
        %xdefine k_%1 VECTOR %+ next_register
        %assign next_register next_register + 1
        vmovdqa     k_%1, %2
    %else
        %xdefine k_%1 %2
    %endif
    %xdefine names_in_use names_in_use, %1
%endmacro

%macro ALIAS 2 ; another name, a constant
    %xdefine k_%1 k_%2
    %xdefine names_in_use names_in_use, %1
%endmacro

; Makes each constant available as k_NAME. List first those that must be in a register.
%macro CONSTANTS 1-*
    %rep %0
        CONSTANT_AT %1, [constants + %[CONSTANT_LIST].%1]
        %rotate 1
    %endrep
%endmacro

; The same for the biases, which dither changes from row to row: see simd/constants/biases.h.
%macro BIASES 1-*
    %rep %0
        CONSTANT_AT %1, [biases + Biases.%1]
        %rotate 1
    %endrep
%endmacro

; Only dither gives a kernel biases other than those that start its constants.
%macro JUMP_IF 2 ; dithered or plain, label
    cmp         biases, constants
    %ifidn %1, dithered
        jne         near %2
    %else
        je          near %2
    %endif
%endmacro

; Both parts of a bias of dwords. They are the same if each has all of dither's eight columns.
%macro BIASES_IN_ORDER 1-*
    %assign %%alike 0
    %ifidn ORDER, halves
        %assign %%alike !SSE
    %endif
    %rep %0
        BIASES      %{1}0
        %if %%alike
            ALIAS       %{1}1, %{1}0
        %else
            BIASES      %{1}1
        %endif
        %rotate 1
    %endrep
%endmacro

; The same for those that are the same in every plan: see tables.inc.
%macro TABLES 1-*
    %rep %0
        CONSTANT_AT %1, [rel table_%1]
        %rotate 1
    %endrep
%endmacro

; A name that the next kernel uses and does not ask for must not assemble.
%macro FORGET 1-*
    %rep %0
        %undef m_%1
        %undef k_%1
        %rotate 1
    %endrep
%endmacro

%macro START_KERNEL 1 ; name
    FUNCTION csc_%1_ %+ TIER
    FORGET      names_in_use
    %define names_in_use nothing
    %assign next_register 0
    %assign PREFETCH_SAMPLES 1536
    %define CONSTANT_LIST GeneralConstants
    WRITES_LATE dst0, dst1, dst2, dst3
    SAVE        constants, biases
    %if WIN64
        SAVE        arguments, width
        SAVE_VECTORS
        mov         arguments, rcx
        mov         width, rdx
    %endif
    mov         constants, [arguments + CscArguments.constants]
    mov         biases, [arguments + CscArguments.biases]
    mov         src0, [arguments + CscArguments.src]
    mov         src1, [arguments + CscArguments.src + 8]
    mov         src2, [arguments + CscArguments.src + 16]
%endmacro

; For left taps, whose first carry is the column to the left, or else the first column again. Leaves
; its offset in `spare`.
%macro FIND_LEFT_COLUMN 1 ; the form of the rows
    movsxd      spare, dword [arguments + CscArguments.has_left]
    imul        spare, -size_of_%1
%endmacro

; Comes first in a direct kernel.
%macro USE_DIRECT_CONSTANTS 0
    %define CONSTANT_LIST DirectConstants
%endmacro

%macro RETURN 0
    %if !SSE
        vzeroupper
    %endif
    RESTORE_AND_RETURN
%endmacro
