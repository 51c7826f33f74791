; SPDX-License-Identifier: LGPL-2.1-or-later

; AVX-512's packs and stores of 8-bit RGB. to_rgb_stores.inc gives the registers, but packed pixels
; are permuted from these, so that all but one vector of them has two sources:
;
;   m_r0   R and G of the block's first half
;   m_g0   R and G of its last half
;   m_b0   B
;   k5     four-byte pixels: all but alpha. Three-byte ones: B, in the middle vector

%macro BYTES_BY_HALVES 0
    PACK_%[SUMS] m_r0, m_r0, m_g0
    PACK_%[SUMS] m_g0, m_r1, m_g1
    PACK_%[SUMS] m_b0, m_b0, m_b1
%endmacro

%macro BYTES_REGROUPED 0
    PACK_%[SUMS] m_r1, m_r0, m_r1
    PACK_%[SUMS] m_g1, m_g0, m_g1
    PACK_%[SUMS] m_b0, m_b0, m_b1
    vshufi64x2  m_r0, m_r1, m_g1, 0x44
    vshufi64x2  m_g0, m_r1, m_g1, 0xee
%endmacro

%define BYTES_rgb24_halves BYTES_BY_HALVES
%define BYTES_rgb32_halves BYTES_BY_HALVES
%define BYTES_rgb24_parity BYTES_REGROUPED
%define BYTES_rgb32_parity BYTES_REGROUPED

%macro IN_PIXEL_ORDER 1
    vpshufb     %1, %1, k_zipped_halves
%endmacro

; The order has 255 at alpha, which stays.
%macro STORE_SIXTEEN 3 ; address, quarter of the block, its R and G
    vmovdqa     m_scratch, k_store_order%2
    vpermi2b    m_scratch{k5}, %3, m_b0
    vstore      [%1 + %2 * V], m_scratch
%endmacro

%macro STORE_RGB32 1 ; address
    STORE_SIXTEEN %1, 0, m_r0
    STORE_SIXTEEN %1, 1, m_r0
    STORE_SIXTEEN %1, 2, m_g0
    STORE_SIXTEEN %1, 3, m_g0
%endmacro

%macro STORE_RGB24 1
    PICK_OF_THREE m_scratch, k_store_order1, k5, m_r0, m_g0, m_b0
    vpermt2b    m_r0, k_store_order0, m_b0
    vpermt2b    m_g0, k_store_order2, m_b0
    vstore      [%1], m_r0
    vstore      [%1 + V], m_scratch
    vstore      [%1 + 2 * V], m_g0
%endmacro

%define STORE_rgb24_halves STORE_RGB24
%define STORE_rgb32_halves STORE_RGB32
%define STORE_rgb24_parity STORE_RGB24
%define STORE_rgb32_parity STORE_RGB32

%macro STORE_CONSTANTS_rgb24 0
    CONSTANTS   store_order0, store_order1, store_order2
    kmovq       k5, [constants + DirectConstants.store_mask]
%endmacro

%macro STORE_CONSTANTS_rgb32 0
    STORE_CONSTANTS_rgb24
    CONSTANTS   store_order3
%endmacro
