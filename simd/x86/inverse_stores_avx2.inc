; SPDX-License-Identifier: LGPL-2.1-or-later

; AVX2's packs and stores of 8-bit RGB. inverse_stores.inc gives the registers.

%define BYTES_rgb4_parity BYTES_BY_COLOUR
%define BYTES_rgb4_halves BYTES_BY_COLOUR

%macro IN_PIXEL_ORDER 1
    vpshufb     %1, %1, k_zipped_halves
%endmacro

; ------------------------------------------------------------------------------- Four-byte pixels

; Leaves each lane's first eight pixels as words in m_scratch and m_g0, and its last in m_b0, m_r0.
%macro BYTES_TO_WORDS 0
    IN_BYTE_ORDER
    UNPACK      bw, m_scratch, m_b0, m_g0
    UNPACK      bw, m_g0, m_r0, m_out
%endmacro

%macro STORE_SIXTEEN 3 ; address, the pixels' first two bytes, their last two
    UNPACK      wd, m_out, %2, %3
    vstore      [%1], m_out
    vstore      [%1 + V], %2
%endmacro

%macro STORE_PARTS 2 ; the addresses of parts 0 and 1
    BYTES_TO_WORDS
    STORE_SIXTEEN %1, m_scratch, m_g0
    STORE_SIXTEEN %2, m_b0, m_r0
%endmacro

%macro STORE_rgb4_halves 1 ; address
    STORE_PARTS %1, %1 + 2 * V
%endmacro

; Eight pixels from each lane.
%macro STORE_EIGHTS 3
    UNPACK      wd, m_out, %2, %3
    vinserti128 %3, m_out, low16(%2), 1
    vperm2i128  %2, m_out, %2, 0x31
    vstore      [%1], %3
    vstore      [%1 + 2 * V], %2
%endmacro

%macro STORE_rgb4_parity 1
    COLOURS_IN_PIXEL_ORDER
    BYTES_TO_WORDS
    STORE_EIGHTS %1, m_scratch, m_g0
    STORE_EIGHTS %1 + V, m_b0, m_r0
%endmacro

%macro STORE_CONSTANTS_rgb4 0
    TABLES      zipped_halves, opaque
%endmacro

; ------------------------------------------------------------------------------ Three-byte pixels
; Two pixels are three words, which triples.inc can store. With F and L for the first and the last
; colour, they are: even F, even G; even L, odd F; odd G, odd L. Each pack makes one of them.

%macro PACK_WORDS 2 ; the first colour, the last
    PACK_%[ARITHMETIC] m_g0, m_%{1}0, m_g0
    PACK_%[ARITHMETIC] m_r0, m_%{2}0, m_%{1}1
    PACK_%[ARITHMETIC] m_b0, m_g1, m_%{2}1
%endmacro

%macro BYTES_rgb3_parity 0
    cmp         flag(blue_first), 0
    jne         %%blue_first
    PACK_WORDS  r, b
    jmp         %%packed
%%blue_first:
    PACK_WORDS  b, r
%%packed:
%endmacro

%macro STORE_rgb3_parity 1
    vpshufb     m_g0, m_g0, k_pixel_words0
    vpshufb     m_r0, m_r0, k_pixel_words1
    vpshufb     m_b0, m_b0, k_pixel_words2
    STORE_PLACED_WORDS %1, m_g0, m_r0, m_b0, m_scratch, m_out
%endmacro

%macro STORE_CONSTANTS_rgb3 0
    TABLES      pixel_words0, pixel_words1, pixel_words2
%endmacro
