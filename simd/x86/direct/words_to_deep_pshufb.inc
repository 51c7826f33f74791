; SPDX-License-Identifier: LGPL-2.1-or-later

; The sums of words_to_deep.inc on AVX2, where each chroma term is a product of dwords.
;
;   m_cb, m_cr           the even pixels' chroma, centred on zero
;   m_odd_cb, m_odd_cr   the odd pixels', where that is not the same

; There are too few registers for the sums to have their own.
%macro SUM_REGISTERS 0
    %xdefine m_even_r m_a
    %xdefine m_even_g m_b
    %xdefine m_even_b m_c
    %xdefine m_odd_r m_d
    %xdefine m_odd_g m_e
    %xdefine m_odd_b m_f
    REGISTERS   cb, cr
    %if own_chroma_%[TAPS]
        REGISTERS   odd_cb, odd_cr
    %endif
%endmacro

%macro SUM_CONSTANTS 0
    CONSTANTS   sample_mask, y_factor, neutral
    BIASES      bias0, bias1
    CONSTANTS   r_factor, g_cb_factor, g_cr_factor, b_factor
    TABLES      threes
%endmacro

%macro LESS_NEUTRAL 2
    vpsubd      %1, %1, k_neutral
    vpsubd      %2, %2, k_neutral
%endmacro

%macro LOAD_CHROMA_words_fast 0
    vpmovzxwd   m_cb, [src1]
    vpmovzxwd   m_cr, [src2]
    vpand       m_cb, m_cb, k_sample_mask
    vpand       m_cr, m_cr, k_sample_mask
    LESS_NEUTRAL m_cb, m_cr
%endmacro

%macro LOAD_CHROMA_high_pairs_fast 0
    DWORDS_OF_high m_cb, m_cr, src1
    LESS_NEUTRAL m_cb, m_cr
%endmacro

%macro LOAD_CHROMA_words_444 0
    DWORDS_OF_words m_cb, m_odd_cb, src1
    DWORDS_OF_words m_cr, m_odd_cr, src2
    LESS_NEUTRAL m_cb, m_cr
    LESS_NEUTRAL m_odd_cb, m_odd_cr
%endmacro

%macro DWORDS_OF_fine 3 ; even, odd, address
    vmovdqu     %1, [%3]
    vpsrld      %2, %1, 16
    vpand       %1, %1, [rel table_low_words]
    LESS_NEUTRAL %1, %2
%endmacro

%macro LOAD_CHROMA_fine_444 0
    DWORDS_OF_fine m_cb, m_odd_cb, src1
    DWORDS_OF_fine m_cr, m_odd_cr, src2
%endmacro

; Taps 2 0 for the even pixel and 1 1 for the odd one.
%macro WIDEN_LEFT 3 ; even, odd, address
    vpmovsxwd   %1, [%3]
    vpmovsxwd   %2, [%3 + 2]
    vpaddd      %2, %2, %1
    vpaddd      %1, %1, %1
%endmacro

%macro LOAD_CHROMA_words_left 0
    WIDEN_LEFT  m_cb, m_odd_cb, src1
    WIDEN_LEFT  m_cr, m_odd_cr, src2
%endmacro

; Taps 1 3 and 3 1.
%macro WIDEN_CENTER 3
    vpmovzxwd   m_scratch, [%3]
    vpmovsxwd   %1, [%3 - 2]
    vpmovsxwd   %2, [%3 + 2]
    vpmaddwd    m_scratch, m_scratch, k_threes
    vpaddd      %1, %1, m_scratch
    vpaddd      %2, %2, m_scratch
%endmacro

%macro LOAD_CHROMA_words_center 0
    WIDEN_CENTER m_cb, m_odd_cb, src1
    WIDEN_CENTER m_cr, m_odd_cr, src2
%endmacro

%macro CHROMA_PRODUCTS 2 ; Cb, Cr
    vpmulld     m_odd_r, %2, k_r_factor
    vpmulld     m_odd_g, %1, k_g_cb_factor
    vpmulld     m_scratch, %2, k_g_cr_factor
    vpmulld     m_odd_b, %1, k_b_factor
    vpaddd      m_odd_g, m_odd_g, m_scratch
%endmacro

%macro DEEP_SUMS 0
    ADD_LUMA_BIAS
    CHROMA_PRODUCTS m_cb, m_cr
    ADD_LUMA    m_even_r, m_even_g, m_even_b, m_luma
    %if own_chroma_%[TAPS]
        CHROMA_PRODUCTS m_odd_cb, m_odd_cr
    %endif
    ADD_LUMA    m_odd_r, m_odd_g, m_odd_b, m_odd_luma
%endmacro

%macro IN_TARGET_ORDER 0
    %if BLUE_FIRST
        SWAP_RED_AND_BLUE
    %endif
%endmacro

%macro DEEP_BODY 0
    EARLY       DEEP_LOAD
    LATE        DEEP_STORE
    EARLY       DEEP_SUMS
    EARLY       DEEP_PACK
%endmacro

; Each order of a pixel's colours has a loop of its own, which spares a branch in it.
%macro DEEP_LOOP 0
    %if is_pixels(OUTPUT)
        cmp         flag(blue_first), 0
        je          near %%red_first
        %assign BLUE_FIRST 1
        FOR_EACH_BLOCK_OVERLAPPED DEEP_BODY
%%red_first:
    %endif
    %assign BLUE_FIRST 0
    FOR_EACH_BLOCK_OVERLAPPED DEEP_BODY
%endmacro
