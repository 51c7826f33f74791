; SPDX-License-Identifier: LGPL-2.1-or-later

; Loads, stores and shuffles that give the same order at every vector width. They work on the
; registers that they are given, and on m_scratch where they say so.

; The tables that pshufb takes, or another instruction that SSE2 lacks.
%macro SHUFFLE_TABLES 1-*
    %if !ONLY_SSE2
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

%if AVX512
    %define EXTRACT_HALF       vextracti32x8
    %define low_half(register) low32(register)
%elif AVX2
    %define EXTRACT_HALF       vextracti128
    %define low_half(register) low16(register)
%endif

%macro STORE_HALVES_APART 4 ; two addresses, register, scratch
    %if STREAMING
        EXTRACT_HALF low_half(%4), %3, 1
        vstore      [%1], low_half(%3)
        vstore      [%2], low_half(%4)
    %elif SSE
        movq        [%1], %3
        movhps      [%2], %3
    %else
        vmovups     [%1], low_half(%3)
        EXTRACT_HALF [%2], %3, 1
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

; Not for AVX-512, and SSE has only the first lane. On Zen an insert is a shuffle, and a blend is
; cheaper. But the blend reads 16 bytes before its lane too, so near the block's start it cannot.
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
%macro STORE_EIGHTS 4-5 wd ; address, two registers, scratch, the unpack that makes them pixels
    UNPACK      %5, %4, %2, %3
    vinserti128 %3, %4, low16(%2), 1
    vperm2i128  %2, %4, %2, 0x31
    vstore      [%1], %3
    vstore      [%1 + 2 * V], %2
%endmacro
