; SPDX-License-Identifier: LGPL-2.1-or-later

; AVX-512's macros of RGB to YCbCr, which to_ycbcr_math.inc lists with their registers. A sum starts
; as its bias. The datasheet's have 8 fraction bits, which makes its luma one multiplication.
;
; Narrowed samples are bytes, in order, and twice over. A mask takes those of the second half:
;
;   k1   in a row of pixels
;   k2   in subsampled chroma

%macro ISA_REGISTERS 0
    REGISTERS   scratch
%endmacro

%macro LOAD_CONSTANTS_rgb24 0
    CONSTANTS   load_order, other_load_order
%endmacro

%macro LOAD_CONSTANTS_rgb32 0
    CONSTANTS   load_order
%endmacro

%macro LOAD_CONSTANTS_bytes 0
    TABLES      from_planes
%endmacro

%macro LOAD_rgb24 3 ; row, offset, quarter
    %if %3 == 3
        vpermb      m_pixels, k_other_load_order, [%1 + %2 + 2 * V]
    %else
        vpermb      m_pixels, k_load_order, [%1 + %2 + 48 * %3]
    %endif
%endmacro

%macro LOAD_rgb32 3
    vmovdqu     m_pixels, [%1 + %2 + V * %3]
    vpshufb     m_pixels, m_pixels, k_load_order
%endmacro

%macro LOAD_bytes 3
    vmovdqu     low16(m_pixels), [src0 + %2 + 16 * %3]
    vinserti32x4 m_pixels, m_pixels, [src1 + %2 + 16 * %3], 1
    vinserti32x4 m_pixels, m_pixels, [src2 + %2 + 16 * %3], 2
    vpermb      m_pixels, k_from_planes, m_pixels
%endmacro

; Dither can take chroma to 256. Its bias is such that the sum saturates there.
%macro CHROMA_accurate 4 ; result, differences, factors, bias
    vmovdqa     %1, %4
    vpdpwssds   %1, %2, %3
%endmacro

%macro LUMA_accurate 2 ; result, bias
    vpmaddubsw  m_scratch, m_pixels, k_luma_first
    START_PRODUCTS %1, m_scratch, k_luma_second, %2
%endmacro

%macro LUMA_datasheet 2
    vmovdqa     %1, %2
    vpdpbusd    %1, m_pixels, k_luma_first
%endmacro

%macro NARROW_LUMA_accurate 3 ; sums and result, the next sums, a bias that they have already
    vpermt2b    %1, k_pick, %2
%endmacro

%define CHROMA_datasheet        CHROMA_accurate
%define NARROW_LUMA_datasheet   NARROW_LUMA_accurate
%define NARROW_CHROMA_accurate  NARROW_LUMA_accurate
%define NARROW_CHROMA_datasheet NARROW_LUMA_accurate

%macro JOIN 3 ; result, the two halves
    vpblendmd   %1{k1}, %2, %3
%endmacro

%macro SAMPLE_CONSTANTS 0
    SET_MASK    k1, 0xff00
    CONSTANTS   pick
%endmacro

; -------------------------------------------------------------------------------- Subsampled chroma

%define MEANS_REGISTER REGISTERS means

%macro SUBSAMPLED_accurate 3-4 4 ; result, differences, bias, their fraction bits
    BOTH_CHROMAS %1, %2, %3
    vpsrld      %1, %1, %4
    vpsrld      m_second, m_second, %4
    vpermt2b    %1, k_chroma_order, m_second
%endmacro

%macro SUBSAMPLED_datasheet 3
    BOTH_CHROMAS %1, %2, %3
    vpermt2b    %1, k_chroma_order, m_second
%endmacro

%macro ROUND_SUMS 1
    vpmulhrsw   %1, %1, k_sum_rounding
%endmacro

%macro STORE_CHROMA_byte_pairs 2 ; the two halves
    vmovdqa     %1{k2}, %2
    vstore      [dst2], %1
%endmacro

%macro STORE_CHROMA_bytes 2
    vmovdqa     %1{k2}, %2
    STORE_HALVES_APART dst2, dst3, %1, %2
%endmacro

%define second_half_byte_pairs 0xff00
%define second_half_bytes 0xf0f0

%macro SUBSAMPLED_CONSTANTS 1 ; bytes or byte_pairs
    SET_MASK    k2, second_half_%1
    CONSTANTS   previous_order, chroma_order
%endmacro
