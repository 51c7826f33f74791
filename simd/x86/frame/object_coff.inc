; SPDX-License-Identifier: LGPL-2.1-or-later

; Win64's part of object.inc. .pdata points from each function to its prologue's steps in .xdata,
; last step first. Windows knows an epilogue by its instructions, so those need no data.
;
; The low 16 bytes of vector registers 6 to 15 are callee-saved, and go at rsp upwards.

%macro READ_ONLY_SECTION 0
    section .rdata align=64
%endmacro

%define UWOP_PUSH_NONVOL 0
%define UWOP_ALLOC_LARGE 1
%define UWOP_SAVE_XMM128 8

%define number_rbx 3
%define number_rbp 5
%define number_rsi 6
%define number_rdi 7

section .pdata rdata align=4
section .xdata rdata align=8

%macro OPEN_SYMBOL 1
    global %1
%1:
    %xdefine function_start %1
    %xdefine prologue_end %1
    %define unwind_codes 0 ; pads them to a dword, if need be
    %assign unwind_words 0
    %assign vector_bytes 0
%endmacro

; Describes the instruction before it.
%macro PROLOGUE_STEP 2-3 ; operation, register, a word more
%%here:
    %xdefine prologue_end %%here
    %if %0 == 3
        %xdefine unwind_codes %3, unwind_codes
    %endif
    %xdefine unwind_codes (%%here - function_start) + (%1 << 8) + (%2 << 12), unwind_codes
    %assign unwind_words unwind_words + %0 - 1
%endmacro

%macro PUSHED 1
    PROLOGUE_STEP UWOP_PUSH_NONVOL, number_%1
%endmacro

%macro POPPED 1
%endmacro

%macro RETURNED 0
%endmacro

; Comes straight after SAVE. The unwinder needs the vectors aligned.
%macro SAVE_VECTORS 0
    %assign vector_bytes 16 * 10 + 8 * ((pushed + 1) % 2)
    sub         rsp, vector_bytes
    PROLOGUE_STEP UWOP_ALLOC_LARGE, 0, vector_bytes / 8
    %assign %%n 6
    %rep 10
        vmovups     [rsp + 16 * (%%n - 6)], xmm %+ %%n
        PROLOGUE_STEP UWOP_SAVE_XMM128, %%n, %%n - 6
        %assign %%n %%n + 1
    %endrep
%endmacro

%macro RESTORE_VECTORS 0
    %if vector_bytes
        %assign %%n 6
        %rep 10
            vmovups     xmm %+ %%n, [rsp + 16 * (%%n - 6)]
            %assign %%n %%n + 1
        %endrep
        add         rsp, vector_bytes
    %endif
%endmacro

%macro CLOSE_SYMBOL 0
    section .xdata
    align 4, db 0
%%steps:
    db          1, prologue_end - function_start, unwind_words, 0 ; version 1; no frame pointer
    dw          unwind_codes
    section .pdata
    dd          function_start wrt ..imagebase, function_end wrt ..imagebase
    dd          %%steps wrt ..imagebase
    section .text
%endmacro
