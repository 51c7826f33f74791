; SPDX-License-Identifier: LGPL-2.1-or-later

; One spelling for all vector widths. Kernels are written in AVX2's three-operand form, which is
; lowered to SSE, or given AVX-512's suffixes, here. Under SSE a memory operand must be aligned,
; so only constants are; pictures are read with vmovdqu. No registers of its own.

%if SSE

%macro TWO_OPERANDS 4-5 ; instruction, result, first, second, immediate
    %ifnidn %2, %3
        %ifidn %2, %4
            %ifndef commutes_%1
                %error %1 would overwrite its second source
            %endif
            %1          %2, %3
            %exitmacro
        %endif
        movdqa      %2, %3
    %endif
    %if %0 == 5
        %1          %2, %4, %5
    %else
        %1          %2, %4
    %endif
%endmacro

; Makes each a macro with its AVX name, from which it takes the v again.
%macro LOWER 1-*
    %rep %0
        %macro v%1 3-4
            %defstr lowered_name %??
            %substr lowered_name lowered_name 2, -1
            %deftok lowered lowered_name
            TWO_OPERANDS lowered, %{1:-1}
        %endmacro
        %rotate 1
    %endrep
%endmacro

; The same for those whose sources may change places.
%macro LOWER_COMMUTING 1-*
    %rep %0
        LOWER       %1
        %define commutes_%1
        %rotate 1
    %endrep
%endmacro

%macro RENAME 1-*
    %rep %0
        %define v%1 %1
        %rotate 1
    %endrep
%endmacro

LOWER addps, cmpps, divps, maxps, minps, mulps, packssdw, packsswb, packuswb, pandn, pslld, psllw
LOWER psrad, psraw, psrld, psrldq, psrlq, psrlw, psubd, psubsw, psubusw, psubw, punpckhbw, punpckhdq
LOWER punpckhqdq, punpckhwd, punpcklbw, punpckldq, punpcklqdq, punpcklwd, shufps, subps
LOWER_COMMUTING paddd, paddsb, paddsw, paddusw, paddw, pand, pavgb, pavgw, pmaddwd, pmaxsw, pminsw
LOWER_COMMUTING pmulhuw, pmulhw, pmullw, pmuludq, por, pxor
RENAME cvtdq2ps, cvtps2dq, cvttps2dq, movd, movdqa, movdqu, movntps, movups

%if !ONLY_SSE2
    LOWER packusdw, palignr, pblendw, pmaddubsw, pshufb
    LOWER_COMMUTING pminud, pminuw, pmulhrsw, pmulld
    RENAME pmovsxwd, pmovzxwd
%endif

%elif AVX512

%define vmovdqa vmovdqa32
%define vmovdqu vmovdqu32
%define vpand   vpandd
%define vpandn  vpandnd
%define vpor    vpord
%define vpxor   vpxord

%endif

%macro MOVE 2 ; two registers, which may be the same
    %ifnidn %1, %2
        vmovdqa     %1, %2
    %endif
%endmacro

; An instruction whose sources may change places, with one of them at any alignment.
%macro WITH_MEMORY 4 ; instruction, result, another register, address
    %if SSE
        movdqu      %2, [%4]
        %1          %2, %2, %3
    %else
        %1          %2, %3, [%4]
    %endif
%endmacro

; Nothing but on AVX-512. Overwrites dst1, so it goes ahead of the loop.
%macro SET_MASK 2 ; mask register, bits
    %if AVX512
        mov         dst1, %2
        kmovq       %1, dst1
    %endif
%endmacro
