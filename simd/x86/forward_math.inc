; SPDX-License-Identifier: LGPL-2.1-or-later

; The steps of RGB to YCbCr: load, multiply, narrow.
;
; A pixel is a dword, so a block is four vectors. G is the middle colour of every layout; the other
; two are "outer", and the constants know which of them is R.
;
;   m_pixels   bytes: outer, G, outer, G. On SSE2, words: outer, outer
;   m_greens   on SSE2, words: G, G. Elsewhere scratch
;   m_first, m_second   dwords on their way to NARROW
;
; Luma is two multiplications, whose factors multiply out to the matrix row. Chroma rows sum to
; zero, so each is one multiplication of the words (outer - G, outer - G).
;
; The kernel sets PIXEL_BYTES, and FRACTION, the fraction bits of its dwords. That is 16, but for
; the datasheet past SSE2, where 8 makes luma's factors bytes. AVX-512 then needs one multiplication,
; and AVX2 can pack dwords ahead of the bias and the shift.

%macro LOAD_CONSTANTS 0
    %if AVX512 && PIXEL_BYTES == 3
        CONSTANTS   load_order, load_order_last
    %elif SSE2
        TABLES      low_bytes
    %else
        CONSTANTS   load_order
    %endif
%endmacro

%macro LOAD_RGB3 2 ; address, quarter of the block
    %if AVX512 && %2 == 3
        vpermb      m_pixels, k_load_order_last, [%1 + 128]
    %elif AVX512
        vpermb      m_pixels, k_load_order, [%1 + 48 * %2]
    %elif AVX2
        vmovdqu     low16(m_pixels), [%1 + 24 * %2]
        vinserti128 m_pixels, m_pixels, [%1 + 24 * %2 + 8], 1
        vpshufb     m_pixels, m_pixels, k_load_order
    %else
        movd        m_pixels, [%1 + 12 * %2]
        movd        m_greens, [%1 + 12 * %2 + 3]
        punpckldq   m_pixels, m_greens
        movq        m_greens, [%1 + 12 * %2 + 4] ; ends with the fourth pixel
        vpsrlq      m_scratch, m_greens, 40
        psrlq       m_greens, 16
        punpckldq   m_greens, m_scratch
        punpcklqdq  m_pixels, m_greens
    %endif
%endmacro

%macro LOAD_RGB4 2 ; address, quarter of the block
    vmovdqu     m_pixels, [%1 + V * %2]
    %if SSE2
        psrld       m_pixels, count(colour_shift)
    %else
        vpshufb     m_pixels, m_pixels, k_load_order
    %endif
%endmacro

%macro LOAD_PIXELS 2 ; address, quarter of the block
    LOAD_RGB%[PIXEL_BYTES] %1, %2
    %if SSE2
        pshuflw     m_greens, m_pixels, 0xa0
        pshufhw     m_greens, m_greens, 0xa0
        psrlw       m_greens, 8
        pand        m_pixels, k_low_bytes
    %endif
%endmacro

; Pairs of words times their factors, plus the bias unless NARROW adds that. AVX-512 saturates.
%macro DOT 4 ; result, words, factors, bias
    %if AVX512
        vmovdqa     %1, %4
        vpdpwssds   %1, %2, %3
    %else
        vpmaddwd    %1, %2, %3
        %if FRACTION > 8
            vpaddd      %1, %1, %4
        %endif
    %endif
%endmacro

%macro LUMA 2 ; result, bias
    %if SSE2
        vpmaddwd    m_scratch, m_pixels, k_luma_first
        DOT         %1, m_greens, k_luma_second, %2
        paddd       %1, m_scratch
    %elif AVX512 && DATASHEET
        vmovdqa     %1, %2
        vpdpbusd    %1, m_pixels, k_luma_first
    %else
        vpmaddubsw  m_greens, m_pixels, k_luma_first
        DOT         %1, m_greens, k_luma_second, %2
    %endif
%endmacro

%macro DIFFERENCES 1 ; result
    %if SSE2
        vpsubw      %1, m_pixels, m_greens
    %else
        vpmaddubsw  %1, m_pixels, k_less_green
    %endif
%endmacro

; Two vectors of dwords to their integer parts. Dithered chroma can be 256: DOT or JOIN saturates.
%macro NARROW 5 ; first and result, second, luma or chroma, AVX-512's order, AVX2's bias of words
    %if AVX512
        %if FRACTION > 16
            vpsrld      %1, %1, FRACTION - 16
            vpsrld      %2, %2, FRACTION - 16
        %endif
        vpermt2b    %1, k_%4, %2
    %elif FRACTION > 8
        vpsrld      %1, %1, FRACTION
        vpsrld      %2, %2, FRACTION
        vpackssdw   %1, %1, %2
    %else
        %ifidn %3, luma
            vpackusdw   %1, %1, %2
        %else
            vpackssdw   %1, %1, %2
        %endif
        vpaddw      %1, %1, %5
        vpsrlw      %1, %1, 8
    %endif
%endmacro

; Two results of NARROW to one vector of bytes.
%macro JOIN 3 ; first and result, second, AVX-512's mask of the second's dwords
    %if AVX512
        vmovdqa     %1{%3}, %2
    %else
        vpackuswb   %1, %1, %2
    %endif
%endmacro

; What NARROW and STORE_SAMPLES need.
%macro SAMPLE_CONSTANTS 0
    SET_MASK    k1, 0xff00
    %if AVX512
        CONSTANTS   pick
    %else
        LANE_TABLES gather4
    %endif
%endmacro

%macro STORE_SAMPLES 3 ; address, the two halves of the block from NARROW
    JOIN        %2, %3, k1
    %if AVX2
        ORDER_LANES %2, gather4
    %endif
    vstore      [%1], %2
%endmacro

%macro FORWARD_KERNEL 3 ; name, bytes of a pixel, accurate or datasheet
    KERNEL      rgb%2_%1
    %assign PIXEL_BYTES %2
    %ifidn %3, datasheet
        %assign DATASHEET 1
    %else
        %assign DATASHEET 0
    %endif
    %assign FRACTION 16 - 8 * (DATASHEET && !SSE2)
    REGISTERS   pixels, greens, first, second
    %if SSE2
        REGISTERS   scratch
    %endif
%endmacro
