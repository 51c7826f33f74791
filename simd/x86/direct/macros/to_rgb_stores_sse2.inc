; SPDX-License-Identifier: LGPL-2.1-or-later

; SSE2's packs and stores of 8-bit RGB. to_rgb_stores.inc gives the registers.

%define BYTES_rgb24_parity BYTES_BY_COLOUR
%define BYTES_rgb32_parity BYTES_BY_COLOUR

%macro IN_PIXEL_ORDER 1
    movhlps     m_scratch, %1
    punpcklbw   %1, m_scratch
%endmacro

%macro SWAP_R_AND_B_IF 1 ; condition on blue_first against 0
    cmp         flag(blue_first), 0
    j%-1        %%ordered
    movdqa      m_scratch, m_r0
    movdqa      m_r0, m_b0
    movdqa      m_b0, m_scratch
%%ordered:
%endmacro

%define bytes_alpha_first m_out, m_b0, m_g0, m_r0
%define bytes_alpha_last  m_b0, m_g0, m_r0, m_out

%macro STORE_rgb32_parity 1 ; address
    COLOURS_IN_PIXEL_ORDER
    SWAP_R_AND_B_IF e
    movdqa      m_out, k_opaque
    STORE_INTERLEAVED %1, bytes_%[COLOURS], m_scratch
%endmacro

%define orders_rgb32_parity alpha_first, alpha_last

; Four pixels, each pair in the low six bytes of a qword. A store's last two bytes are overwritten
; by the next, so the block's last pair is stored apart.
%macro STORE_PAIRS 2 ; address, register
    psrlq       %2, 8
    movq        [%1], %2
    movhps      [%1 + 6], %2
%endmacro

%macro STORE_LAST_PAIRS 2
    psrlq       %2, 8
    movq        [%1], %2
    psrldq      %2, 8
    movd        [%1 + 6], %2
    psrlq       %2, 16
    movd        [%1 + 8], %2
%endmacro

; Even pixels become the dwords (any, R, G, B) and odd ones (R, G, B, any), which join up.
%macro STORE_rgb24_parity 1
    SWAP_R_AND_B_IF ne
    vpunpcklbw  m_out, m_r0, m_r0
    vpunpcklbw  m_scratch, m_g0, m_b0
    punpckhbw   m_r0, m_g0
    punpckhbw   m_b0, m_b0
    UNPACK      wd, m_g0, m_out, m_scratch
    UNPACK      wd, m_scratch, m_r0, m_b0
    UNPACK      dq, m_b0, m_g0, m_scratch
    UNPACK      dq, m_scratch, m_out, m_r0
    STORE_PAIRS %1, m_b0
    STORE_PAIRS %1 + 12, m_g0
    STORE_PAIRS %1 + 24, m_scratch
    STORE_LAST_PAIRS %1 + 36, m_out
%endmacro

%macro STORE_CONSTANTS_rgb24 0
%endmacro

%macro STORE_CONSTANTS_rgb32 0
    TABLES      opaque
%endmacro
