; SPDX-License-Identifier: LGPL-2.1-or-later

; One spelling for all vector widths. Kernels are written in AVX2's three-operand form, which is
; lowered to SSE, or given AVX-512's suffixes, here. Under SSE a memory operand must be aligned,
; so only constants are; pictures are read with vmovdqu.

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

%if !SSE2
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

; The tables that pshufb takes, or another instruction that SSE2 lacks.
%macro SHUFFLE_TABLES 1-*
    %if !SSE2
        TABLES      %{1:-1}
    %endif
%endmacro

; Packs and unpacks work within 16-byte lanes. These tables and macros make up for that.
%macro LANE_TABLES 1-*
    %if !SSE
        TABLES      %{1:-1}
    %endif
%endmacro

; On AVX2 these two are the same, and need no table.
%if AVX2
    %define swaps_qwords_gather2
    %define swaps_qwords_spread2
%endif

; An order that got no register passes through the scratch one.
%macro ORDER_LANES 2-3 ; register, order, scratch
    %ifdef swaps_qwords_%2
        vpermq      %1, %1, 0xd8
    %elif !SSE
        %ifid k_%2
            vpermd      %1, k_%2, %1
        %else
            vmovdqa     %3, k_%2
            vpermd      %1, %3, %1
        %endif
    %endif
%endmacro

%macro LOAD_LANES 3 ; register, address, order
    %if SSE
        movdqu      %1, [%2]
    %elifdef swaps_qwords_%3
        vpermq      %1, [%2], 0xd8
    %else
        vpermd      %1, k_%3, [%2]
    %endif
%endmacro

; Half a vector's bytes, or a quarter, to every lane. Not for AVX-512.
%macro LOAD_HALF_VECTOR 2 ; register, address
    %if SSE
        movq        %1, [%2]
    %else
        vbroadcasti128 %1, [%2]
    %endif
%endmacro

%macro LOAD_QUARTER_VECTOR 2
    %if SSE
        movd        %1, [%2]
    %else
        vpbroadcastq %1, [%2]
    %endif
%endmacro

%macro STORE_HALVES_APART 4 ; two addresses, register, scratch
    %if AVX512
        vextracti32x8 low32(%4), %3, 1
        vstore      [%1], low32(%3)
        vstore      [%2], low32(%4)
    %elif AVX2
        vmovups     [%1], low16(%3)
        vextracti128 [%2], %3, 1
    %else
        movq        [%1], %3
        movhps      [%2], %3
    %endif
%endmacro

; Half a vector from each of two rows, as pairs of bytes.
%macro LOAD_ZIPPED 4 ; register, two addresses, scratch
    %if AVX512
        vmovdqu     low32(%1), [%2]
        vmovdqu     low32(%4), [%3]
        vpermt2b    %1, k_zipped_bytes, %4
    %elif SSE
        movq        %1, [%2]
        movq        %4, [%3]
        punpcklbw   %1, %4
    %else
        vbroadcasti128 %1, [%2]
        vbroadcasti128 %4, [%3]
        vshufpd     %1, %1, %4, 0xc
        vpshufb     %1, %1, k_zipped_bytes
    %endif
%endmacro

; Interleaves two registers, and leaves the low half of the result in a third.
%macro UNPACK 4 ; bw, wd or dq; low result; first and high result; second
    vpunpckl%1  %2, %3, %4
    vpunpckh%1  %3, %3, %4
%endmacro

; Stores such a low and a high result in order. It needs the LANE_TABLES first_lanes and last_lanes.
%macro STORE_UNPACKED 4 ; address, low, high, scratch
    %if SSE
        vstore      [%1], %2
        vstore      [%1 + V], %3
        %exitmacro
    %elif AVX2
        vinserti128 %4, %2, low16(%3), 1
        vperm2i128  %2, %2, %3, 0x31
    %else
        vmovdqa     %4, %2
        vpermt2d    %4, k_first_lanes, %3
        vpermt2d    %2, k_last_lanes, %3
    %endif
    vstore      [%1], %4
    vstore      [%1 + V], %2
%endmacro

; Not for AVX-512, and SSE has only the first lane. A blend takes no shuffle's place, as an insert
; does on Zen, but it reads the 16 bytes before the second lane's too.
%macro LOAD_EACH_LANE 4 ; register, the address of the block, two offsets
    vmovdqu     low16(%1), [%2 + %3]
    %if AVX2 && %4 < 16
        vinserti128 %1, %1, [%2 + %4], 1
    %elif AVX2
        vpblendd    %1, %1, [%2 + %4 - 16], 0xf0
    %endif
%endmacro

; One of four vectors that are to be transposed. On AVX2 the high lanes get the last two, so that
; the rows come out in order.
%macro LOAD_FOR_TRANSPOSE 3 ; register, the address of all four, which
    %if AVX2
        LOAD_EACH_LANE %1, %2, 16 * %3, 16 * %3 + 2 * V
    %else
        vmovdqu     %1, [%2 + %3 * V]
    %endif
%endmacro

; Transposes each lane of four registers, into the fourth, the scratch, the second and the first.
%macro TRANSPOSE_DWORDS 5 ; four registers, scratch
    UNPACK      dq, %5, %1, %2
    UNPACK      dq, %2, %3, %4
    UNPACK      qdq, %4, %5, %2
    UNPACK      qdq, %2, %1, %3
%endmacro

; Two vectors to their even words and their odd ones. Overwrites m_scratch.
%macro LOAD_UNZIPPED_avx512 3 ; even, odd, address
    vmovdqu     %1, [%3]
    vmovdqu     m_scratch, [%3 + V]
    vmovdqa     %2, %1
    vpermt2w    %1, k_evens, m_scratch
    vpermt2w    %2, k_odds, m_scratch
%endmacro

%macro LOAD_UNZIPPED_pshufb 3
    LOAD_EACH_LANE %2, %3, 0, 32
    LOAD_EACH_LANE m_scratch, %3, 16, 48
    UNZIP_WORDS_lanes %1, %2, m_scratch
%endmacro

%macro LOAD_UNZIPPED_sse2 3
    movdqu      %2, [%3]
    movdqu      m_scratch, [%3 + V]
    UNPACK      wd, %1, %2, m_scratch
    UNPACK      wd, m_scratch, %1, %2
    vpunpckhwd  %2, m_scratch, %1
    punpcklwd   m_scratch, %1
    movdqa      %1, m_scratch
%endmacro

; UNZIP_WORDS_<order> does the same for two registers, which hold the halves of the row or of each
; lane. Not for SSE2, and the second not for AVX-512.
%macro UNZIP_WORDS_halves 3 ; even result; first, and odd result; second, which is overwritten
    %if AVX512
        vmovdqa     %1, %2
        vpermt2w    %1, k_evens, %3
        vpermt2w    %2, k_odds, %3
    %elif AVX2
        vperm2i128  %1, %2, %3, 0x31
        vinserti128 %2, %2, low16(%3), 1
        vmovdqa     %3, %1
        UNZIP_WORDS_lanes %1, %2, %3
    %else
        UNZIP_WORDS_lanes %1, %2, %3
    %endif
%endmacro

%macro UNZIP_WORDS_lanes 3
    vpshufb     %2, %2, k_evens_first
    vpshufb     %3, %3, k_evens_first
    UNPACK      qdq, %1, %2, %3
%endmacro

%macro UNZIP_TABLES 0
    %if AVX512
        TABLES      evens, odds
    %else
        SHUFFLE_TABLES evens_first
    %endif
%endmacro

; Interleaves and stores four registers of spread bytes, or with wd, dq of words. Overwrites them.
%macro STORE_INTERLEAVED 6-8 bw, wd ; address, four registers, scratch, the two unpacks
    UNPACK      %7, %6, %2, %3
    UNPACK      %7, %3, %4, %5
    UNPACK      %8, %5, %6, %3
    vstore      [%1], %5
    vstore      [%1 + V], %6
    UNPACK      %8, %5, %2, %4
    vstore      [%1 + 2 * V], %5
    vstore      [%1 + 3 * V], %2
%endmacro

; For AVX2: eight four-byte pixels from each lane, which go two vectors apart.
%macro STORE_EIGHTS 4 ; address, the pixels' first two bytes, their last two, scratch
    UNPACK      wd, %4, %2, %3
    vinserti128 %3, %4, low16(%2), 1
    vperm2i128  %2, %4, %2, 0x31
    vstore      [%1], %3
    vstore      [%1 + 2 * V], %2
%endmacro

; The low dwords of the products.
%macro MULTIPLY_DWORDS 3 ; result, register, a constant with equal dwords
    %if SSE2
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
    %elif !SSE2
        vpblendw    %1, %1, %2, 0xaa
    %else
        psrld       %2, 16
        pslld       %2, 16
        por         %1, %2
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

; An instruction whose sources may change places, with one of them at any alignment.
%macro WITH_MEMORY 4 ; instruction, result, another register, address
    %if SSE
        movdqu      %2, [%4]
        %1          %2, %2, %3
    %else
        %1          %2, %3, [%4]
    %endif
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

; Nothing but on AVX-512. Overwrites dst1, so it goes ahead of the loop.
%macro SET_MASK 2 ; mask register, bits
    %if AVX512
        mov         dst1, %2
        kmovq       %1, dst1
    %endif
%endmacro
