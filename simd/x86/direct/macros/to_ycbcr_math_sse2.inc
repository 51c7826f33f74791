; SPDX-License-Identifier: LGPL-2.1-or-later

; SSE2's macros of RGB to YCbCr, which to_ycbcr_math.inc lists. It cannot multiply bytes, so both
; arithmetics have factors of 16 bits, and a quarter is two vectors of words:
;
;   m_pixels   outer, outer
;   m_greens   G, G
;
; Narrowed samples are words. Subsampled ones are four of Cb, then four of Cr.

%macro ISA_REGISTERS 0
    REGISTERS   greens, scratch
%endmacro

%macro LOAD_CONSTANTS_rgb24 0
    TABLES      low_bytes
%endmacro

%define LOAD_CONSTANTS_rgb32 LOAD_CONSTANTS_rgb24

%macro LOAD_CONSTANTS_bytes 0
    TABLES      zeros
%endmacro

%macro TO_WORDS 0
    pshuflw     m_greens, m_pixels, 0xa0
    pshufhw     m_greens, m_greens, 0xa0
    psrlw       m_greens, 8
    pand        m_pixels, k_low_bytes
%endmacro

%macro LOAD_rgb24 3 ; row, offset, quarter
    movd        m_pixels, [%1 + %2 + 12 * %3]
    movd        m_greens, [%1 + %2 + 12 * %3 + 3]
    punpckldq   m_pixels, m_greens
    movq        m_greens, [%1 + %2 + 12 * %3 + 4] ; ends with the fourth pixel
    vpsrlq      m_scratch, m_greens, 40
    psrlq       m_greens, 16
    punpckldq   m_greens, m_scratch
    punpcklqdq  m_pixels, m_greens
    TO_WORDS
%endmacro

%macro LOAD_rgb32 3
    movdqu      m_pixels, [%1 + %2 + V * %3]
    psrld       m_pixels, count(colour_shift)
    TO_WORDS
%endmacro

%macro LOAD_bytes 3
    movd        m_pixels, [src0 + %2 + 4 * %3]
    movd        m_greens, [src1 + %2 + 4 * %3]
    movd        m_second, [src2 + %2 + 4 * %3]
    punpcklbw   m_pixels, m_second
    punpcklbw   m_greens, m_greens
    punpcklbw   m_pixels, k_zeros
    punpcklbw   m_greens, k_zeros
%endmacro

%macro LUMA_accurate 2 ; result, bias
    START_PRODUCTS %1, m_greens, k_luma_second, %2
    ADD_PRODUCTS %1, m_pixels, k_luma_first
%endmacro

%macro NARROW_BY 4 ; fraction bits, result, two sums
    psrld       %3, %1
    psrld       %4, %1
    vpackssdw   %2, %3, %4
%endmacro

%macro NARROW_LUMA_accurate 3 ; sums and result, the next sums, a bias that they have already
    NARROW_BY   16, %1, %1, %2
%endmacro

%define LUMA_datasheet          LUMA_accurate
%define CHROMA_accurate         START_PRODUCTS
%define CHROMA_datasheet        START_PRODUCTS
%define NARROW_LUMA_datasheet   NARROW_LUMA_accurate
%define NARROW_CHROMA_accurate  NARROW_LUMA_accurate
%define NARROW_CHROMA_datasheet NARROW_LUMA_accurate

%macro JOIN 3 ; result, the two halves
    packuswb    %2, %3
    MOVE        %1, %2
%endmacro

%macro SAMPLE_CONSTANTS 0
%endmacro

; -------------------------------------------------------------------------------- Subsampled chroma

%define MEANS_REGISTER SAME_REGISTER means, chroma1

%macro SUBSAMPLED_accurate 3 ; result, differences, bias
    BOTH_CHROMAS m_first, %2, %3
    NARROW_BY   20, %1, m_first, m_second
%endmacro

%macro SUBSAMPLED_datasheet 3
    BOTH_CHROMAS m_first, %2, %3
    NARROW_BY   16, %1, m_first, m_second
%endmacro

%macro ROUND_SUMS 1
    paddw       %1, k_sum_rounding
    psrlw       %1, 4
%endmacro

%macro STORE_CHROMA_byte_pairs 2 ; the two halves
    packuswb    %1, %2
    pshufd      %2, %1, 0x0d
    pshufd      %1, %1, 0x08
    punpcklbw   %1, %2
    vstore      [dst2], %1
%endmacro

%macro STORE_CHROMA_bytes 2
    packuswb    %1, %2
    pshufd      %1, %1, 0xd8
    STORE_HALVES_APART dst2, dst3, %1, %2
%endmacro

%macro SUBSAMPLED_CONSTANTS 1 ; bytes or byte_pairs
%endmacro
