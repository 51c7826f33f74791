; SPDX-License-Identifier: LGPL-2.1-or-later

; AVX2's packs and stores of 8-bit RGB. to_rgb_stores.inc gives the registers.

%macro IN_PIXEL_ORDER 1
    vpshufb     %1, %1, k_zipped_halves
%endmacro

; --------------------------------------------------------------------------------- Four-byte pixels

%macro STORE_SIXTEEN 3 ; address, the pixels' even bytes, their odd ones
    UNPACK      bw, m_out, %2, %3
    vstore      [%1], m_out
    vstore      [%1 + V], %2
%endmacro

; By fours, each part's R and B are packed together, and a shuffle gives them their order.
%macro BYTES_rgb32_fours 0
    PACK_%[SUMS] m_r0, m_r0, m_b0
    PACK_%[SUMS] m_b0, m_r1, m_b1
    PACK_%[SUMS] m_g0, m_g0, m_g1
%endmacro

%macro STORE_PARTS_alpha_last 2 ; the addresses of parts 0 and 1
    UNPACK      bw, m_scratch, m_g0, k_opaque
    STORE_SIXTEEN %1, m_r0, m_scratch
    STORE_SIXTEEN %2, m_b0, m_g0
%endmacro

%macro STORE_PARTS_alpha_first 2
    vmovdqa     m_out, k_opaque
    vpunpcklbw  m_scratch, m_out, m_g0
    vpunpckhbw  m_g0, m_out, m_g0
    STORE_SIXTEEN %1, m_scratch, m_r0
    STORE_SIXTEEN %2, m_g0, m_b0
%endmacro

%macro STORE_PARTS 2
    vpshufb     m_r0, m_r0, k_store_order0
    vpshufb     m_b0, m_b0, k_store_order0
    STORE_PARTS_%[COLOURS] %1, %2
%endmacro

%macro STORE_rgb32_fours 1 ; address
    STORE_PARTS %1, %1 + 2 * V
%endmacro

%define orders_rgb32_fours alpha_first, alpha_last

%define BYTES_rgb32_parity BYTES_BY_COLOUR

%macro STORE_rgb32_parity 1
    COLOURS_IN_PIXEL_ORDER
    IN_BYTE_ORDER
    UNPACK      bw, m_scratch, m_b0, m_g0
    UNPACK      bw, m_g0, m_r0, m_out
    STORE_EIGHTS %1, m_scratch, m_g0, m_out
    STORE_EIGHTS %1 + V, m_b0, m_r0, m_out
%endmacro

%macro STORE_CONSTANTS_rgb32 0
    %ifidn ORDER, fours
        CONSTANTS   store_order0
    %else
        TABLES      zipped_halves
    %endif
    TABLES      opaque
%endmacro

; -------------------------------------------------------------------------------- Three-byte pixels
; Two pixels are three words, which triples.inc can store. With F and L for the first and the last
; colour, they are: even F, even G; even L, odd F; odd G, odd L. Each pack makes one of them.

%macro PACK_WORDS 2 ; the first colour, the last
    PACK_%[SUMS] m_g0, m_%{1}0, m_g0
    PACK_%[SUMS] m_r0, m_%{2}0, m_%{1}1
    PACK_%[SUMS] m_b0, m_g1, m_%{2}1
%endmacro

%define colours_blue_first b, r
%define colours_red_first  r, b

%macro BYTES_rgb24_parity 0
    PACK_WORDS  colours_%[COLOURS]
%endmacro

%define orders_rgb24_parity blue_first, red_first

%macro STORE_rgb24_parity 1
    vpshufb     m_g0, m_g0, k_pixel_words0
    vpshufb     m_r0, m_r0, k_pixel_words1
    vpshufb     m_b0, m_b0, k_pixel_words2
    STORE_PLACED_WORDS %1, m_g0, m_r0, m_b0, m_scratch, m_out
%endmacro

%macro STORE_CONSTANTS_rgb24 0
    TABLES      pixel_words0, pixel_words1, pixel_words2
%endmacro
