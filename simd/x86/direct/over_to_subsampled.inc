; SPDX-License-Identifier: LGPL-2.1-or-later

; 8-bit pixels with alpha, over a background, to 4:2:2 and 4:2:0. This is bytes_to_subsampled.inc
; with other loads and sums, and has its registers. SSE2 has none.
;
; A colour is a word with five fraction bits, as csc_byte_over() gives it, less the background's.
; The constants make up for that.
;
;   m_pixels    a quarter's outer colours
;   m_green     its G, twice for each pixel
;   m_opacity   its alpha likewise, in 15 bits
;
; The sum of a column fills a word, so columns are halved by averages. Those round up, and take no
; sign. So the sums are negated, to round down as csc_cut() does, and centred on the middle word.

%macro LOAD_WITH_ALPHA 1 ; address
    vmovdqu     m_green, [%1]
    vpshufb     m_opacity, m_green, k_alpha_order
    vpmaddubsw  m_pixels, m_green, k_outer_weights
    vpshufb     m_green, m_green, k_green_order
    vpsrlw      m_opacity, m_opacity, 1
    vpsrlw      m_green, m_green, 8 - OVER_FRACTION
%endmacro

%macro LOAD_straight 3 ; row, offset, quarter
    LOAD_WITH_ALPHA %1 + %2 + V * %3
    vpaddw      m_pixels, m_pixels, k_less_outer_level
    vpaddw      m_green, m_green, k_less_green_level
    vpmulhrsw   m_pixels, m_pixels, m_opacity
    vpmulhrsw   m_green, m_green, m_opacity
%endmacro

%macro LOAD_premultiplied 3
    LOAD_WITH_ALPHA %1 + %2 + V * %3
    vpmulhrsw   m_second, m_opacity, k_less_outer_level
    vpmulhrsw   m_opacity, m_opacity, k_less_green_level
    vpaddw      m_pixels, m_pixels, m_second
    vpaddw      m_green, m_green, m_opacity
    vpminsw     m_pixels, m_pixels, k_outer_room
    vpminsw     m_green, m_green, k_green_room
%endmacro

%macro LUMA_over 2 ; result, bias
    START_PRODUCTS %1, m_pixels, k_luma_first, %2
    ADD_PRODUCTS %1, m_green, k_luma_second
    vpsrld      %1, %1, OVER_FRACTION
%endmacro

%define NARROW_LUMA_over NARROW_LUMA_accurate
%define CHROMA_over      CHROMA_accurate

%macro SUBSAMPLED_over 3 ; result, differences, bias
    SUBSAMPLED_accurate %1, %2, %3, OVER_FRACTION + 2
%endmacro

%macro ADD_ROW_over 2 ; row, quarter
    vpsubw      m_green, m_green, m_pixels
    vpmullw     m_green, m_green, k_weights%1
    %if %1 == 0
        vpaddw      m_sum%2, m_green, k_column_offset
    %else
        vpaddw      m_sum%2, m_sum%2, m_green
    %endif
%endmacro

%macro MEANS_over 0
    vshufps     m_first, m_sum0, m_sum1, 0xdd
    vshufps     m_sum0, m_sum0, m_sum1, 0x88
    vmovdqa     m_means, m_first
    %ifidn TAPS, left
        ADD_BEFORE_%[ISA] vpavgw, m_means, m_carry, m_sum1
        vmovdqa     m_carry, m_first
    %endif
    vpavgw      m_means, m_means, m_sum0
    vpxor       m_means, m_means, k_signs
%endmacro

%define has_room_over 0
%define carries_over  carry
%define START_over    START_differences

%macro SET_UP_over 0
    REGISTERS   green, opacity
    %if !AVX512
        SAME_REGISTER scratch, opacity
    %endif
    CONSTANTS   alpha_order, green_order, outer_weights, less_outer_level, less_green_level
    CONSTANTS   luma_first, luma_second, weights0, weights1
    BIASES_IN_ORDER bias, next_bias
%endmacro

%macro KERNEL_over_to_subsampled 0
    START_FROM_BYTES
    %xdefine SUMS over
    SET_UP_SUBSAMPLED
    CONSTANTS   column_offset, weights2, outer_room, green_room
    TABLES      signs
    cmp         flag(premultiplied), 0
    jne         near %%premultiplied
    %xdefine PIXELS straight
    END_SUBSAMPLED
%%premultiplied:
    %xdefine PIXELS premultiplied
    END_SUBSAMPLED
%endmacro
