; SPDX-License-Identifier: LGPL-2.1-or-later

; The sums of words_to_deep.inc on SSE4.1 and AVX2, where each chroma term is a product of dwords.
;
;   m_cb, m_cr           the even pixels' chroma, centred on zero
;   m_odd_cb, m_odd_cr   the odd pixels', where that is not the same
;
; Chroma that two rows share is not centred. Its terms get *lifts*, which take off what that adds
; to them and have the bias too, so that luma needs none but dither's.

; There are too few registers for the sums to have their own.
%macro EVEN_SUMS_IN 3 ; the registers of R, G and B
    SAME_REGISTER even_r, %1
    SAME_REGISTER even_g, %2
    SAME_REGISTER even_b, %3
    PACKED_IN   %1, %2, %3
%endmacro

%macro SUM_REGISTERS 0
    SAME_REGISTER odd_r, d
    SAME_REGISTER odd_g, e
    SAME_REGISTER odd_b, f
    REGISTERS   cb, cr
    %if own_chroma_%[TAPS]
        REGISTERS   odd_cb, odd_cr
    %endif
    %if LINES == 2
        REGISTERS   r_term, b_term
        SAME_REGISTER g_term, scratch
    %else
        TERMS_IN_ODD_SUMS
    %endif
%endmacro

%macro SUM_CONSTANTS 0
    CONSTANTS   %[takes_dwords_of_%[INPUT]], y_factor, r_factor, g_cb_factor, g_cr_factor, b_factor
    CONSTANTS   neutral, r_lift, g_lift, b_lift
    BIASES      bias0, bias1, next_bias0, next_bias1
    TABLES      threes
%endmacro

%macro LESS_NEUTRAL 2
    %if LINES == 1
        vpsubd      %1, %1, k_neutral
        vpsubd      %2, %2, k_neutral
    %endif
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

%macro CHROMA_TERMS 2 ; Cb, Cr. Overwrites m_f
    vpmulld     m_g_term, %1, k_g_cb_factor
    vpmulld     m_f, %2, k_g_cr_factor
    vpmulld     m_r_term, %2, k_r_factor
    vpaddd      m_g_term, m_g_term, m_f
    vpmulld     m_b_term, %1, k_b_factor
    %if LINES == 2
        vpaddd      m_r_term, m_r_term, k_r_lift
        vpaddd      m_g_term, m_g_term, k_g_lift
        vpaddd      m_b_term, m_b_term, k_b_lift
    %endif
%endmacro

%macro DEEP_SUMS 1 ; bias or next_bias
    %if BIASED
        ADD_LUMA_BIAS %1
    %endif
    ADD_LUMA    even, m_luma
    %if own_chroma_%[TAPS]
        CHROMA_TERMS m_odd_cb, m_odd_cr
    %endif
    ADD_LUMA    odd, m_odd_luma
    DEEP_PACK
%endmacro

; DEEP_BODY_<lines>
%macro DEEP_BODY_1 0
    EARLY       DEEP_LOAD
    LATE        DEEP_STORE
    EARLY       CHROMA_TERMS m_cb, m_cr
    EARLY       DEEP_SUMS bias
%endmacro

%macro DEEP_BODY_2 0
    EARLY       PREFETCH_NEXT_TURN
    EARLY       LOAD_CHROMA_%[CHROMA]_%[TAPS]
    LATE        DEEP_STORE dst0
    LATE        DEEP_SUMS next_bias
    EARLY       DEEP_LUMA src0
    EARLY       CHROMA_TERMS m_cb, m_cr
    LATE        DEEP_STORE dst1
    EARLY       DEEP_SUMS bias
    EARLY       DEEP_LUMA src0 + next_row
%endmacro

%macro LOOPS_BY_BIAS 0
    %if LINES == 2
        JUMP_IF     dithered, %%biased
        %assign BIASED 0
        FOR_EACH_BLOCK_OVERLAPPED DEEP_BODY_%[LINES]
    %endif
%%biased:
    %assign BIASED 1
    FOR_EACH_BLOCK_OVERLAPPED DEEP_BODY_%[LINES]
%endmacro

; Each order of a pixel's colours has loops of its own, in which R and B change registers.
%macro DEEP_LOOP 0
    %if LINES == 2
        WRITES_TWO_ROWS
    %else
        WRITES      RGB_BYTES
    %endif
    %if is_pixels(OUTPUT)
        cmp         flag(blue_first), 0
        je          near %%red_first
        EVEN_SUMS_IN c, b, a
        LOOPS_BY_BIAS
    %endif
%%red_first:
    EVEN_SUMS_IN a, b, c
    LOOPS_BY_BIAS
%endmacro
