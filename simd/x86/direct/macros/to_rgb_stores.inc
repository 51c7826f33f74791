; SPDX-License-Identifier: LGPL-2.1-or-later

; From the codes of to_rgb_math.inc to 8-bit RGB in memory, in two macros that are named after the
; OUTPUT and the ORDER: BYTES_ packs both parts, and STORE_ takes the address.
;
;   m_r0, m_g0, m_b0     the packed block. BYTES_BY_COLOUR leaves eight bytes of each part in a
;                        lane; an ISA's own packs may put two colours together
;   m_scratch, m_out     all that STORE_ overwrites besides
;
; The order of the colours is in the constants where it can be. Otherwise the ISA names two orders,
; which get a loop each; or it swaps registers, behind a branch that goes one way for a picture.

%macro BYTES_BY_COLOUR 0
    PACK_%[SUMS] m_r0, m_r0, m_r1
    PACK_%[SUMS] m_g0, m_g0, m_g1
    PACK_%[SUMS] m_b0, m_b0, m_b1
%endmacro

%macro COLOURS_IN_PIXEL_ORDER 0
    IN_PIXEL_ORDER m_r0
    IN_PIXEL_ORDER m_g0
    IN_PIXEL_ORDER m_b0
%endmacro

%define BYTES_bytes_parity BYTES_BY_COLOUR
%define BYTES_bytes_lanes  BYTES_BY_COLOUR

%macro STORE_bytes_lanes 1 ; the address of R
    vstore      [%1], m_r0
    vstore      [dst1], m_g0
    vstore      [dst2], m_b0
%endmacro

%macro STORE_bytes_parity 1
    COLOURS_IN_PIXEL_ORDER
    STORE_bytes_lanes %1
%endmacro

%macro STORE_CONSTANTS_bytes 0
    SHUFFLE_TABLES zipped_halves
%endmacro

; Runs a macro that ends the kernel. The first of two orders is also the name of its flag.
%macro IN_TWO_ORDERS 3+ ; the orders, macro
    cmp         flag(%1), 0
    je          near %%other
    %xdefine COLOURS %1
    %3
%%other:
    %xdefine COLOURS %2
    %3
%endmacro

%macro IN_EACH_COLOUR_ORDER 1+ ; macro
    %ifdef orders_%[OUTPUT]_%[ORDER]
        IN_TWO_ORDERS orders_%[OUTPUT]_%[ORDER], %1
    %else
        %1
    %endif
%endmacro

INCLUDE_FOR_ISA "direct/macros/to_rgb_stores"
