; SPDX-License-Identifier: LGPL-2.1-or-later

; RGB to 4:4:4, in 8 and 16 bits. A block is taken in two halves of two vectors, laid out as in
; forward_math.inc.
;
;   m_difference0, m_difference1   a half's words for chroma
;   m_y, m_cb, m_cr                the first half's results, until the second joins them

; Leaves the half's luma in a register and m_second, and its differences.
%macro LOAD_HALF 2 ; half, register
    LOAD_PIXELS src0, (2 * %1)
    LUMA        %2, k_bias0
    DIFFERENCES m_difference0
    LOAD_PIXELS src0, (2 * %1 + 1)
    LUMA        m_second, k_bias1
    DIFFERENCES m_difference1
%endmacro

%macro CHROMA_HALF 2 ; cb or cr, register
    DOT         %2, m_difference0, k_%1_factors, k_chroma_bias0
    DOT         m_second, m_difference1, k_%1_factors, k_chroma_bias1
%endmacro

%macro FULL_BLOCK 0
    PREFETCH    src0
    PREFETCH_TARGETS
    LOAD_HALF   0, m_y
    NARROW      m_y, m_second, luma, pick, k_bias0
    CHROMA_HALF cb, m_cb
    NARROW      m_cb, m_second, chroma, pick, k_chroma_bias0
    CHROMA_HALF cr, m_cr
    NARROW      m_cr, m_second, chroma, pick, k_chroma_bias0

    LOAD_HALF   1, m_first
    NARROW      m_first, m_second, luma, pick, k_bias0
    STORE_SAMPLES dst0, m_y, m_first
    CHROMA_HALF cb, m_first
    NARROW      m_first, m_second, chroma, pick, k_chroma_bias0
    STORE_SAMPLES dst1, m_cb, m_first
    CHROMA_HALF cr, m_first
    NARROW      m_first, m_second, chroma, pick, k_chroma_bias0
    STORE_SAMPLES dst2, m_cr, m_first
%endmacro

%macro MATRIX_CONSTANTS 0
    LOAD_CONSTANTS
    BIASES_IN_ORDER chroma_bias
    CONSTANTS   luma_first, luma_second, cb_factors, cr_factors, less_green
    BIASES_IN_ORDER bias
%endmacro

%macro FULL_KERNEL 2 ; bytes of a pixel, accurate or datasheet
    FORWARD_KERNEL %2_full, %1, %2
    REGISTERS   difference0, difference1, y, cb, cr
    SAMPLE_CONSTANTS
    MATRIX_CONSTANTS
    READS       %1 * V
    WRITES      V, V, V
    FOR_EACH_BLOCK streamable, FULL_BLOCK
%endmacro

; The biases centre the words on zero, so that signed packs and minima serve.
%macro STORE_DEEP 2 ; address, luma or chroma
    vpsrad      m_first, m_first, 8
    vpsrad      m_second, m_second, 8
    vpackssdw   m_first, m_first, m_second
    vpand       m_first, m_first, k_deep_mask
    vpminsw     m_first, m_first, k_deep_limit
    vpmulhw     m_second, m_first, k_deep_stretch
    vpaddw      m_first, m_first, k_deep_%2_zero
    vpaddw      m_first, m_first, m_second
    ORDER_LANES m_first, gather2
    vstore      [%1], m_first
%endmacro

%macro DEEP_BLOCK 0
    PREFETCH    src0
    PREFETCH_TARGETS
    %assign %%half 0
    %rep 2
        LOAD_HALF   %%half, m_first
        STORE_DEEP  dst0 + V * %%half, luma
        CHROMA_HALF cb, m_first
        STORE_DEEP  dst1 + V * %%half, chroma
        CHROMA_HALF cr, m_first
        STORE_DEEP  dst2 + V * %%half, chroma
        %assign %%half %%half + 1
    %endrep
%endmacro

%macro DEEP_KERNEL 1 ; bytes of a pixel
    FORWARD_KERNEL deep, %1, accurate
    REGISTERS   difference0, difference1
    LANE_TABLES gather2
    MATRIX_CONSTANTS
    CONSTANTS   deep_mask, deep_limit, deep_stretch, deep_chroma_zero, deep_luma_zero
    READS       %1 * V
    WRITES      2 * V, 2 * V, 2 * V
    FOR_EACH_BLOCK streamable, DEEP_BLOCK
%endmacro

FULL_KERNEL 3, accurate
FULL_KERNEL 3, datasheet
FULL_KERNEL 4, accurate
FULL_KERNEL 4, datasheet
DEEP_KERNEL 3
DEEP_KERNEL 4
