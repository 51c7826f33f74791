; SPDX-License-Identifier: LGPL-2.1-or-later

; Mach-O's part of object.inc. No registers. Its compact unwind data has one dword for all the
; frame of a function, and so nothing to say at each push and pop.

; Apple's linker takes a label for the start of a function, unless it starts with L.
%pragma macho lprefix L

%macro READ_ONLY_SECTION 0
    section .rodata align=64
%endmacro

%define UNWIND_X86_64_MODE_STACK_IMMD 0x02000000

; Of the six registers that it can name, from 0.
%define compact_rbx 0
%define compact_rbp 5

section __LD,__compact_unwind data debug align=8

%macro OPEN_SYMBOL 1
    global _%1:private_extern
_%1:
    %xdefine function_start _%1
%endmacro

%macro PUSHED 1
%endmacro

%macro POPPED 1
%endmacro

%macro RETURNED 0
%endmacro

; Numbers the permutation. Each digit is a register's place among those that are not yet named.
%macro ORDER_OF 1-3 ; up to two registers, and then `nothing`
    %assign order 0
    %if %0 > 1
        %assign order compact_%1
    %endif
    %if %0 > 2
        %assign order 5 * order + compact_%2 - (compact_%2 > compact_%1)
    %endif
%endmacro

%macro CLOSE_SYMBOL 0
    ORDER_OF    saved_registers
    section __LD,__compact_unwind
    dq          function_start
    dd          function_end - function_start
    dd          UNWIND_X86_64_MODE_STACK_IMMD | (pushed + 1) << 16 | pushed << 10 | order
    dq          0, 0 ; no exception handler
    section .text
%endmacro
