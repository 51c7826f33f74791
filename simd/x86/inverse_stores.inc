; SPDX-License-Identifier: LGPL-2.1-or-later

; From the codes of inverse_math.inc to 8-bit RGB in memory, in two steps that are named after the
; layout and the split: BYTES_ packs both parts, and STORE_ takes the address.
;
;   m_r0, m_g0, m_b0     the packed block. BYTES_BY_COLOUR leaves eight bytes of each part in a
;                        lane; a tier's own packs may put two colours together
;   m_scratch, m_out     all that STORE_ overwrites besides
;
; The order of the colours is in the constants where it can be. Otherwise the tier names two orders,
; which get a loop each; or it swaps registers, behind a branch that goes one way for a picture.

%macro BYTES_BY_COLOUR 0
    PACK_%[ARITHMETIC] m_r0, m_r0, m_r1
    PACK_%[ARITHMETIC] m_g0, m_g0, m_g1
    PACK_%[ARITHMETIC] m_b0, m_b0, m_b1
%endmacro

%macro COLOURS_IN_PIXEL_ORDER 0
    IN_PIXEL_ORDER m_r0
    IN_PIXEL_ORDER m_g0
    IN_PIXEL_ORDER m_b0
%endmacro

%macro SWAP_R_AND_B_IF 1 ; condition on blue_first against 0
    cmp         flag(blue_first), 0
    j%-1        %%ordered
    vmovdqa     m_scratch, m_r0
    vmovdqa     m_r0, m_b0
    vmovdqa     m_b0, m_scratch
%%ordered:
%endmacro

; Leaves the four bytes of the pixels in m_b0, m_g0, m_r0 and m_out.
%macro IN_BYTE_ORDER 0
    vmovdqa     m_out, k_opaque
    cmp         flag(is_bgra), 0
    jne         %%ordered
    SWAP_R_AND_B_IF e
    cmp         flag(alpha_first), 0
    je          %%ordered
    vmovdqa     m_out, m_r0
    vmovdqa     m_r0, m_g0
    vmovdqa     m_g0, m_b0
    vmovdqa     m_b0, k_opaque
%%ordered:
%endmacro

%define BYTES_gbrp_parity BYTES_BY_COLOUR
%define BYTES_gbrp_lanes  BYTES_BY_COLOUR

%macro STORE_gbrp_lanes 1 ; the address of R
    vstore      [%1], m_r0
    vstore      [dst1], m_g0
    vstore      [dst2], m_b0
%endmacro

%macro STORE_gbrp_parity 1
    COLOURS_IN_PIXEL_ORDER
    STORE_gbrp_lanes %1
%endmacro

%macro STORE_CONSTANTS_gbrp 0
    LANE_TABLES zipped_halves
%endmacro

; The bytes of a block in the rows of the target.
%define rgb_bytes_rgb3 3 * BLOCK
%define rgb_bytes_rgb4 4 * BLOCK
%define rgb_bytes_gbrp BLOCK, BLOCK, BLOCK

; Past the cache, streaming stores make AVX2 up to 1.7 times as fast, as measured on a Zen 3. With
; AVX-512, on a Zen 5, ordinary ones are faster at every size.
%if AVX2
    %define stores_to_rgb3 streamable
%else
    %define stores_to_rgb3 cached
%endif
%define stores_to_rgb4 stores_to_rgb3
%define stores_to_gbrp cached

; Runs a macro that ends the kernel. The first of two orders is also the name of its flag.
%macro IN_TWO_ORDERS 3+ ; the orders, macro
    cmp         flag(%1), 0
    je          near %%other
    %xdefine ORDER %1
    %3
%%other:
    %xdefine ORDER %2
    %3
%endmacro

%macro IN_EACH_ORDER 1+ ; macro
    %ifdef orders_%[LAYOUT]_%[SPLIT]
        IN_TWO_ORDERS orders_%[LAYOUT]_%[SPLIT], %1
    %else
        %1
    %endif
%endmacro

INCLUDE_FOR_TIER "inverse_stores"
