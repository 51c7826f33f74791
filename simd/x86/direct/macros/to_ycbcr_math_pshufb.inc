; SPDX-License-Identifier: LGPL-2.1-or-later

; The macros of RGB to YCbCr for SSE4.1 and AVX2, which to_ycbcr_math.inc lists with their
; registers. A quarter has its first four pixels in the low lane, and only the stores cross lanes.
;
; Narrowed samples are the high bytes of words: in each lane, four of each of two quarters. The
; datasheet's sums have 8 fraction bits and fit such words, so they get their bias as words.

%macro ISA_REGISTERS 0
%endmacro

%macro LOAD_CONSTANTS_rgb24 0
    CONSTANTS   load_order, other_load_order
%endmacro

%macro LOAD_CONSTANTS_rgb32 0
    CONSTANTS   load_order
%endmacro

%macro LOAD_CONSTANTS_bytes 0
    %if SSE
        TABLES      from_planes
    %else
        TABLES      from_red_and_green, from_blue
    %endif
%endmacro

; One load from four bytes early gives each lane its pixels, but must not leave the blocks.
%macro LOAD_rgb24 3 ; row, offset, quarter
    %if %3 == 0 && SSE
        movdqu      m_pixels, [%1 + %2]
        pshufb      m_pixels, k_load_order
    %elif %3 == 0 && !FOLLOWS_A_BLOCK
        vbroadcasti128 m_pixels, [%1 + %2 + 8]
        vpblendd    m_pixels, m_pixels, [%1 + %2], 0x0f
        vpshufb     m_pixels, m_pixels, k_load_order
    %elif %3 == 3 && AVX2
        vbroadcasti128 m_pixels, [%1 + %2 + 72]
        vpblendd    m_pixels, m_pixels, [%1 + %2 + 64], 0xf0
        vpshufb     m_pixels, m_pixels, k_load_order
    %else
        vmovdqu     m_pixels, [%1 + %2 + 3 * V / 4 * %3 - 4]
        vpshufb     m_pixels, m_pixels, k_other_load_order
    %endif
%endmacro

%macro LOAD_rgb32 3
    vmovdqu     m_pixels, [%1 + %2 + V * %3]
    vpshufb     m_pixels, m_pixels, k_load_order
%endmacro

%macro LOAD_bytes 3
    LOAD_QUARTER_VECTOR m_pixels, src0 + %2 + V / 4 * %3
    LOAD_QUARTER_VECTOR m_second, src1 + %2 + V / 4 * %3
    %if SSE
        punpckldq   m_pixels, m_second
        movd        m_second, [src2 + %2 + V / 4 * %3]
        punpcklqdq  m_pixels, m_second
        pshufb      m_pixels, k_from_planes
    %else
        vpblendd    m_pixels, m_pixels, m_second, 0xcc
        vpbroadcastq m_second, [src2 + %2 + V / 4 * %3]
        vpshufb     m_pixels, m_pixels, k_from_red_and_green
        vpshufb     m_second, m_second, k_from_blue
        vpor        m_pixels, m_pixels, m_second
    %endif
%endmacro

%macro LUMA_datasheet 2 ; result, bias
    vpmaddubsw  %1, m_pixels, k_luma_first
    vpmaddwd    %1, %1, k_luma_second
%endmacro

%macro LUMA_accurate 2
    LUMA_datasheet %1, %2
    vpaddd      %1, %1, %2
%endmacro

%macro CHROMA_datasheet 4 ; result, differences, factors, bias
    vpmaddwd    %1, %2, %3
%endmacro

%macro NARROW_LUMA_datasheet 3 ; sums and result, the next sums, bias
    vpackusdw   %1, %1, %2
    vpaddw      %1, %1, %3
%endmacro

%macro NARROW_CHROMA_datasheet 3
    vpackssdw   %1, %1, %2
    vpaddw      %1, %1, %3
%endmacro

; Taken as words, a sum is its fraction and its code. The pack limits dithered chroma to 255.
%macro NARROW_LUMA_accurate 3
    vpackuswb   %1, %1, %2
%endmacro

%define CHROMA_accurate        START_PRODUCTS
%define NARROW_CHROMA_accurate NARROW_LUMA_accurate

; With no bias yet, chroma's code fits a signed byte. A signed pack keeps that, and also the top bit
; of the fraction, which is all that rounding needs. Dither needs more.
%define CHROMA_undithered CHROMA_datasheet

%macro NARROW_CHROMA_undithered 3
    vpacksswb   %1, %1, %2
    vpaddw      %1, %1, k_packed_chroma_bias
%endmacro

; AVX2 first gives each half a lane, by a blend and one move across, as vpermd is slow on Zen 3.
%macro JOIN 3 ; result, the two halves. May overwrite m_pixels
    %if AVX2
        vperm2i128  m_pixels, %2, %3, 0x21
        vpblendd    %2, %2, %3, 0xf0
        vpshufb     m_pixels, m_pixels, k_odd_bytes
        vpshufb     %2, %2, k_odd_bytes
        vpblendd    %1, %2, m_pixels, 0x5a
        %exitmacro
    %endif
    pshufb      %2, k_odd_bytes
    pshufb      %3, k_odd_bytes
    %ifidn %1, %3
        pblendw     %1, %2, 0x0f
    %else
        vpblendw    %1, %2, %3, 0xf0
    %endif
%endmacro

%macro SAMPLE_CONSTANTS 0
    TABLES      odd_bytes
    CONSTANTS   packed_chroma_bias
%endmacro

; -------------------------------------------------------------------------------- Subsampled chroma
; Each lane has four words of Cb, then four of Cr, here with the code in the low byte.

%define MEANS_REGISTER SAME_REGISTER means, chroma1

%macro SUBSAMPLED_accurate 3-4 4 ; result, differences, bias, their fraction bits
    BOTH_CHROMAS m_first, %2, %3
    vpsrld      m_first, m_first, 16 + %4
    vpsrld      m_second, m_second, 16 + %4
    vpackssdw   %1, m_first, m_second
%endmacro

%macro SUBSAMPLED_datasheet 3
    BOTH_CHROMAS m_first, %2, %3
    NARROW_CHROMA_datasheet m_first, m_second, %3
    vpsrlw      %1, m_first, 8
%endmacro

%macro ROUND_SUMS 1
    vpmulhrsw   %1, %1, k_sum_rounding
%endmacro

%macro ORDER_CHROMA 2 ; first half and result, second half
    vpackuswb   %1, %1, %2
    ORDER_LANES %1, chroma_lanes, %2
    vpshufb     %1, %1, k_chroma_order
%endmacro

%macro STORE_CHROMA_byte_pairs 2 ; the two halves
    ORDER_CHROMA %1, %2
    vstore      [dst2], %1
%endmacro

%macro STORE_CHROMA_bytes 2
    ORDER_CHROMA %1, %2
    STORE_HALVES_APART dst2, dst3, %1, %2
%endmacro

%macro SUBSAMPLED_CONSTANTS 1 ; bytes or byte_pairs
    %if AVX2
        CONSTANTS   previous_order, chroma_lanes
    %endif
    CONSTANTS   chroma_order
%endmacro
