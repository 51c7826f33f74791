; SPDX-License-Identifier: LGPL-2.1-or-later

; Packed RGB to luma, and to the rows of words that a long filter takes: R - G and B - G, or for
; the datasheet R, B and G. For AVX2 and AVX-512.

; ------------------------------------------------------------------------------------ Luma of words
;
; The registers are those of fused_forward.inc. The weights of the only row are 2^14 and its negative.

%macro STORE_DIFFERENCES 2 ; address, red or blue
    BOTH        vpsrad, %2, %2, 15
    vpackssdw   m_%{2}0, m_%{2}0, m_%{2}1
    ORDER_LANES m_%{2}0, gather2
    vstore      [%1], m_%{2}0
%endmacro

%macro FUSED_SPLIT_BLOCK 1 ; low or high
    PREFETCH_AT src0 + ahead, step(src0)
    FUSED_ROW   0, %1
    STORE_DIFFERENCES dst1, red
    STORE_DIFFERENCES dst2, blue
%endmacro

%macro FUSED_SPLIT_KERNEL 3 ; pixels, their bytes, low or high
    KERNEL      %1_split_%3
    %assign BLOCK V / 2
    %define PIXELS %1
    REGISTERS   first, last, scratch, y0, y1, red0, red1, blue0, blue1
    TABLES      gather2
    PAIR_CONSTANTS
    BIASES      bias0
    CONSTANTS   luma_order, sample_mask, code_mask, first_scale, last_scale
    READS       %2 * BLOCK
    WRITES      V, V, V
    FOR_EACH_BLOCK cached, FUSED_SPLIT_BLOCK %3
%endmacro

%macro FUSED_SPLIT_KERNELS 2 ; pixels, their bytes
    FUSED_SPLIT_KERNEL %1, %2, low
    FUSED_SPLIT_KERNEL %1, %2, high
%endmacro

FUSED_SPLIT_KERNELS rgb24, 3
FUSED_SPLIT_KERNELS rgb32, 4
FUSED_SPLIT_KERNELS rgb30, 4
FUSED_SPLIT_KERNELS rgb48, 6
FUSED_SPLIT_KERNELS rgb64, 8

; ------------------------------------------------------------------------------------ Luma of bytes
;
; The registers are those of forward_math.inc, and for half a block:
;
;   m_difference0, m_difference1   each pixel's outer colours as a pair of words, less G if accurate
;   m_green0, m_green1             its G, as a dword
;   m_y                            the first half's luma, until the second joins it

%macro SPLIT_QUARTER 3 ; half, 0 or 1, register for its luma
    LOAD_PIXELS src0, (2 * %1 + %2)
    LUMA        %3, k_bias%2
    %if DATASHEET
        vpand       m_difference%2, m_pixels, k_low_bytes
        vpsrld      m_green%2, m_pixels, 24
    %else
        DIFFERENCES m_difference%2
    %endif
%endmacro

%macro STORE_15_BITS 2 ; address, words of 8 bits
    vpsllw      %2, %2, 15 - 8
    vstore      [%1], %2
%endmacro

%macro SPLIT_HALF 2 ; half, register for its luma
    SPLIT_QUARTER %1, 0, %2
    SPLIT_QUARTER %1, 1, m_second
    NARROW      %2, m_second, luma, pick, k_bias0
    UNZIP_WORDS m_second, m_difference0, m_difference1
    STORE_15_BITS dst1 + V * %1, m_second
    STORE_15_BITS dst2 + V * %1, m_difference0
    %if DATASHEET
        vpackusdw   m_green0, m_green0, m_green1
        ORDER_LANES m_green0, gather2, m_green1
        STORE_15_BITS dst3 + V * %1, m_green0
    %endif
%endmacro

%macro SPLIT_BYTES_BLOCK 0
    PREFETCH_AT src0 + ahead, step(src0)
    SPLIT_HALF  0, m_y
    SPLIT_HALF  1, m_first
    STORE_SAMPLES dst0, m_y, m_first
%endmacro

%macro SPLIT_BYTES_KERNEL 2 ; bytes of a pixel, accurate or datasheet
    FORWARD_KERNEL %2_split, %1, %2
    REGISTERS   difference0, difference1, y
    %if DATASHEET
        REGISTERS   green0, green1
    %endif
    SAMPLE_CONSTANTS
    LOAD_CONSTANTS
    UNZIP_TABLES
    CONSTANTS   luma_first, luma_second, less_green
    BIASES_IN_ORDER bias
    TABLES      low_bytes, gather2
    READS       %1 * V
    WRITES      V, 2 * V, 2 * V, 2 * V * DATASHEET
    FOR_EACH_BLOCK cached, SPLIT_BYTES_BLOCK
%endmacro

SPLIT_BYTES_KERNEL 3, accurate
SPLIT_BYTES_KERNEL 3, datasheet
SPLIT_BYTES_KERNEL 4, accurate
SPLIT_BYTES_KERNEL 4, datasheet
