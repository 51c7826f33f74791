; SPDX-License-Identifier: LGPL-2.1-or-later

; The packs and stores of 8-bit RGB for SSE4.1 and AVX2. to_rgb_stores.inc gives the registers.

%macro IN_PIXEL_ORDER 1
    vpshufb     %1, %1, k_zipped_halves
%endmacro

; --------------------------------------------------------------------------------- Four-byte pixels

; Each part's R and B are packed together, and a shuffle gives them their order.
%macro BYTES_RGB32 0
    PACK_%[SUMS] m_r0, m_r0, m_b0
    %if SSE
        PACK_%[SUMS] m_r1, m_r1, m_b1
        movdqa      m_b0, m_r1
    %else
        PACK_%[SUMS] m_b0, m_r1, m_b1
    %endif
    PACK_%[SUMS] m_g0, m_g0, m_g1
%endmacro

%macro ZIP_OUTER_COLOURS 0
    vpshufb     m_r0, m_r0, k_store_order0
    vpshufb     m_b0, m_b0, k_store_order0
%endmacro

; STORE_HALF_<order> address, the pixels' even bytes, their odd ones, scratch
%macro STORE_HALF_fours 4
    UNPACK      bw, %4, %2, %3
    vstore      [%1], %4
    vstore      [%1 + V], %2
%endmacro

%define STORE_HALF_lanes STORE_HALF_fours

; AVX2's high lanes go two vectors further on.
%macro STORE_HALF_parity 4
    %if SSE
        STORE_HALF_fours %1, %2, %3, %4
    %else
        STORE_EIGHTS %1, %2, %3, %4, bw
    %endif
%endmacro

; STORE_HALVES_<colours> two addresses, the outer colours of each half, scratch
%macro STORE_HALVES_alpha_last 5
    UNPACK      bw, m_scratch, m_g0, k_opaque
    STORE_HALF_%[ORDER] %1, %3, m_scratch, %5
    STORE_HALF_%[ORDER] %2, %4, m_g0, %5
%endmacro

%macro STORE_HALVES_alpha_first 5
    vmovdqa     m_scratch, k_opaque
    vpunpcklbw  m_scratch, m_scratch, m_g0
    STORE_HALF_%[ORDER] %1, m_scratch, %3, %5
    vmovdqa     m_scratch, k_opaque
    vpunpckhbw  m_scratch, m_scratch, m_g0
    STORE_HALF_%[ORDER] %2, m_scratch, %4, %5
%endmacro

%macro STORE_PARTS 2 ; the addresses of parts 0 and 1
    ZIP_OUTER_COLOURS
    STORE_HALVES_%[COLOURS] %1, %2, m_r0, m_b0, m_out
%endmacro

%macro STORE_rgb32_fours 1 ; address
    STORE_PARTS %1, %1 + 2 * V
%endmacro

%define STORE_rgb32_lanes STORE_rgb32_fours

%macro STORE_rgb32_parity 1
    ZIP_OUTER_COLOURS
    IN_PIXEL_ORDER m_g0
    UNPACK      wd, m_out, m_r0, m_b0
    STORE_HALVES_%[COLOURS] %1, %1 + 32, m_out, m_r0, m_b0
%endmacro

%define BYTES_rgb32_fours  BYTES_RGB32
%define BYTES_rgb32_lanes  BYTES_RGB32
%define BYTES_rgb32_parity BYTES_RGB32

%define orders_rgb32_fours  alpha_first, alpha_last
%define orders_rgb32_lanes  alpha_first, alpha_last
%define orders_rgb32_parity alpha_first, alpha_last

%macro STORE_CONSTANTS_rgb32 0
    CONSTANTS   store_order0
    %ifidn ORDER, parity
        TABLES      zipped_halves
    %endif
    TABLES      opaque
%endmacro

; -------------------------------------------------------------------------------- Three-byte pixels
; Two pixels are three words, which triples.inc can store. With F and L for the first and the last
; colour, they are: even F, even G; even L, odd F; odd G, odd L. Each pack makes one of them.

%macro PACK_WORDS 2 ; the first colour, the last
    PACK_%[SUMS] m_%{1}0, m_%{1}0, m_g0
    PACK_%[SUMS] m_%{2}0, m_%{2}0, m_%{1}1
    PACK_%[SUMS] m_g0, m_g1, m_%{2}1
%endmacro

%macro STORE_WORDS 3 ; address, the first colour, the last
    vpshufb     m_%{2}0, m_%{2}0, k_pixel_words0
    vpshufb     m_%{3}0, m_%{3}0, k_pixel_words1
    vpshufb     m_g0, m_g0, k_pixel_words2
    STORE_PLACED_WORDS %1, m_%{2}0, m_%{3}0, m_g0, m_scratch, m_out
%endmacro

%define colours_blue_first b, r
%define colours_red_first  r, b

%macro BYTES_rgb24_parity 0
    PACK_WORDS  colours_%[COLOURS]
%endmacro

%define orders_rgb24_parity blue_first, red_first

%macro STORE_rgb24_parity 1
    STORE_WORDS %1, colours_%[COLOURS]
%endmacro

%macro STORE_CONSTANTS_rgb24 0
    TABLES      pixel_words0, pixel_words1, pixel_words2
%endmacro
