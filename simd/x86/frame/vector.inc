; SPDX-License-Identifier: LGPL-2.1-or-later

; Products and broadcasts, for which the tiers have different instructions. They work on the
; registers that they are given, and on m_scratch where they say so.

; The low dwords of the products. SSE2 overwrites m_scratch.
%macro MULTIPLY_DWORDS 3 ; result, register, a constant with equal dwords
    %if ONLY_SSE2
        pshufd      m_scratch, %2, 0xf5
        pmuludq     m_scratch, %3
        vpmuludq    %1, %2, %3
        shufps      %1, m_scratch, 0x88
        pshufd      %1, %1, 0xd8
    %else
        vpmulld     %1, %2, %3
    %endif
%endmacro

; Pairs of words times their factors, into dwords. Overwrites m_scratch but on AVX-512.
%macro ADD_PRODUCTS 3 ; sum, pairs, factors
    %if AVX512
        vpdpwssd    %1, %2, %3
    %else
        vpmaddwd    m_scratch, %2, %3
        vpaddd      %1, %1, m_scratch
    %endif
%endmacro

%macro START_PRODUCTS 4 ; sum, pairs, factors, bias
    %if AVX512
        vmovdqa     %1, %4
        vpdpwssd    %1, %2, %3
    %else
        vpmaddwd    %1, %2, %3
        vpaddd      %1, %1, %4
    %endif
%endmacro

; The high words of two vectors, as pairs in the first. SSE2 overwrites the second.
%macro PAIR_HIGH_WORDS 3 ; first and result, second, AVX-512's mask of the odd words
    vpsrld      %1, %1, 16
    %if AVX512
        vmovdqu16   %1{%3}, %2
    %elif !ONLY_SSE2
        vpblendw    %1, %1, %2, 0xaa
    %else
        psrld       %2, 16
        pslld       %2, 16
        por         %1, %2
    %endif
%endmacro

; The same for their low words. Overwrites m_scratch.
%macro PAIR_LOW_WORDS 4 ; result, first, second, AVX-512's mask of the odd words
    vpslld      m_scratch, %3, 16
    %if AVX512
        vpblendmw   %1{%4}, %2, m_scratch
    %elif !ONLY_SSE2
        vpblendw    %1, %2, m_scratch, 0xaa
    %else
        vpand       %1, %2, k_low_words
        por         %1, m_scratch
    %endif
%endmacro

; Fills a register with its first word or dword.
%macro SPREAD_WORD 1
    %if SSE
        pshuflw     %1, %1, 0
        punpcklqdq  %1, %1
    %else
        vpbroadcastw %1, low16(%1)
    %endif
%endmacro

%macro SPREAD_DWORD 1
    %if SSE
        pshufd      %1, %1, 0
    %else
        vpbroadcastd %1, low16(%1)
    %endif
%endmacro

%macro BROADCAST_DWORD 2 ; register, address
    %if SSE
        movss       %1, [%2]
        shufps      %1, %1, 0
    %else
        vbroadcastss %1, [%2]
    %endif
%endmacro

; Hands out m_NAME<first> and on, each with its dword of an array.
%macro BROADCAST_DWORDS 4 ; name, first, count, the array's address
    %assign %%n %2
    %rep %3
        REGISTERS   %1%[%%n]
        BROADCAST_DWORD m_%1%[%%n], %4 + 4 * %%n
        %assign %%n %%n + 1
    %endrep
%endmacro

; Floats at any alignment, times a constant.
%macro MULTIPLY_FROM 3 ; result, address, constant
    %assign %%in_one 0
    %ifid %3
        %assign %%in_one !SSE
    %endif
    %if %%in_one
        vmulps      %1, %3, [%2]
    %else
        vmovups     %1, [%2]
        vmulps      %1, %1, %3
    %endif
%endmacro
