; SPDX-License-Identifier: LGPL-2.1-or-later

; The x86-64 half of registers.c. Each callee-saved register holds a multiple of PATTERN during the
; call, and rax gathers the differences. The stack has Win64's shadow space, then its vectors.
; No test unwinds through these functions, so their unwind data need not follow rsp.

%include "simd/x86/frame/object.inc"

%define PATTERN 0x01234567

%if WIN64
    %define GENERAL rbx, rbp, r12, r13, r14, r15, rsi, rdi
    %define VECTORS 6, 7, 8, 9, 10, 11, 12, 13, 14, 15
    %define kernel  r8
%else
    %define GENERAL rbx, rbp, r12, r13, r14, r15
    %define kernel  rdx
%endif

%macro EACH 2-* ; macro, registers
    %xdefine %%macro %1
    %assign n 1
    %rep %0 - 1
        %rotate 1
        %%macro %1
        %assign n n + 1
    %endrep
%endmacro

%macro FILL_GENERAL 1
    mov         [rsp + 32 + 160 + 8 * n], %1
    mov         %1, PATTERN * n << 16
%endmacro

%macro CHECK_GENERAL 1
    mov         rcx, PATTERN * n << 16
    xor         rcx, %1
    or          rax, rcx
    mov         %1, [rsp + 32 + 160 + 8 * n]
%endmacro

%macro PATTERN_VECTOR 1
    mov         r10d, PATTERN * n
    movd        %1, r10d
    pshufd      %1, %1, 0
%endmacro

%macro FILL_VECTOR 1
    movups      [rsp + 16 + 16 * n], xmm%1
    PATTERN_VECTOR xmm%1
%endmacro

%macro CHECK_VECTOR 1
    PATTERN_VECTOR xmm0
    pcmpeqb     xmm0, xmm%1
    pmovmskb    ecx, xmm0
    xor         ecx, 0xffff
    or          rax, rcx
    movups      xmm%1, [rsp + 16 + 16 * n]
%endmacro

FUNCTION csc_checked_call
    sub         rsp, 280
    EACH        FILL_GENERAL, GENERAL
    %if WIN64
        EACH        FILL_VECTOR, VECTORS
    %endif
    call        kernel
    xor         eax, eax
    %if WIN64
        EACH        CHECK_VECTOR, VECTORS
    %endif
    EACH        CHECK_GENERAL, GENERAL
    add         rsp, 280
    ret

FUNCTION csc_spoils_general
    inc         r15
    ret

FUNCTION csc_spoils_vector
    pxor        xmm15, xmm15
    ret

END_FUNCTION
