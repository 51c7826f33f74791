; SPDX-License-Identifier: LGPL-2.1-or-later

; The sums of words_to_deep.inc on AVX-512, where chroma stays in pairs of words, Cb and Cr,
; and one instruction multiplies a pair and adds it to a sum. The factors of R and B are too large
; for a word, so those take a third of theirs with the pair doubled, and the rest with the pair
; itself.
;
;   m_pairs       the even pixels' chroma, centred on zero, with 15 bits and a sign
;   m_odd_pairs   the odd pixels', where that is not the same

%macro SUM_REGISTERS 0
    REGISTERS   even_r, even_g, even_b, odd_r, odd_g, odd_b, pairs, odd_pairs
    TERMS_IN_ODD_SUMS
    PACKED_IN   a, b, c
%endmacro

%macro SUM_CONSTANTS 0
    BIASES      bias0, bias1
    CONSTANTS_%[CHROMA]_%[TAPS]
    CONSTANTS   r_factor, r_rest, g_cb_factor, b_factor, b_rest, y_factor
    CONSTANTS   %[takes_dwords_of_%[INPUT]]
%endmacro

%macro CONSTANTS_words_fast 0
    TABLES      zipped, signs
    CONSTANTS   sample_scale
%endmacro

%macro CONSTANTS_high_pairs_fast 0
    CONSTANTS   code_mask
    TABLES      signs
%endmacro

%macro CONSTANTS_words_444 0
    CONSTANTS   sample_scale
    TABLES      zipped_evens, zipped_odds, signs
%endmacro

%macro CONSTANTS_fine_444 0
    CONSTANTS   neutral
    TABLES      zipped_evens, zipped_odds
%endmacro

%macro CONSTANTS_words_left 0
    TABLES      zipped
%endmacro

%macro CONSTANTS_words_center 0
    TABLES      zipped, threes
%endmacro

; From words with the sample at the top, and nothing below it.
%macro SIGN_PAIRS 1
    vpxor       %1, %1, k_signs
    vpsraw      %1, %1, 1
%endmacro

%macro LOAD_ZIPPED_WORDS 2 ; register, offset
    vmovdqu     low32(%1), [src1 + %2]
    vmovdqu     low32(m_scratch), [src2 + %2]
    vpermt2w    %1, k_zipped, m_scratch
%endmacro

%macro LOAD_CHROMA_words_fast 0
    LOAD_ZIPPED_WORDS m_pairs, 0
    vpmullw     m_pairs, m_pairs, k_sample_scale
    SIGN_PAIRS m_pairs
%endmacro

%macro LOAD_CHROMA_high_pairs_fast 0
    vpand       m_pairs, k_code_mask, [src1]
    SIGN_PAIRS m_pairs
%endmacro

; From Cb in m_pairs, and Cr in m_scratch.
%macro PAIR_BY_PARITY 0
    vmovdqa     m_odd_pairs, m_pairs
    vpermt2w    m_pairs, k_zipped_evens, m_scratch
    vpermt2w    m_odd_pairs, k_zipped_odds, m_scratch
%endmacro

%macro LOAD_CHROMA_words_444 0
    vpmullw     m_pairs, k_sample_scale, [src1]
    vpmullw     m_scratch, k_sample_scale, [src2]
    PAIR_BY_PARITY
    SIGN_PAIRS m_pairs
    SIGN_PAIRS m_odd_pairs
%endmacro

%macro LOAD_CHROMA_fine_444 0
    vmovdqu     m_pairs, [src1]
    vmovdqu     m_scratch, [src2]
    PAIR_BY_PARITY
    vpsubw      m_pairs, m_pairs, k_neutral
    vpsubw      m_odd_pairs, m_odd_pairs, k_neutral
%endmacro

; Taps 2 0 for the even pixel and 1 1 for the odd one.
%macro LOAD_CHROMA_words_left 0
    LOAD_ZIPPED_WORDS m_pairs, 0
    LOAD_ZIPPED_WORDS m_odd_pairs, 2
    vpaddw      m_odd_pairs, m_odd_pairs, m_pairs
    vpaddw      m_pairs, m_pairs, m_pairs
%endmacro

; Taps 1 3 and 3 1.
%macro LOAD_CHROMA_words_center 0
    LOAD_ZIPPED_WORDS m_pairs, -2
    LOAD_ZIPPED_WORDS m_odd_pairs, 2
    LOAD_ZIPPED_WORDS m_d, 0
    vpmullw     m_d, m_d, k_threes
    vpaddw      m_pairs, m_pairs, m_d
    vpaddw      m_odd_pairs, m_odd_pairs, m_d
%endmacro

%macro ADD_PAIRS 5 ; three sums, pairs, what the sums start from
    vpaddw      m_scratch, %4, %4
    vmovdqa     %1, %5
    vmovdqa     %2, %5
    vmovdqa     %3, %5
    vpdpwssd    %1, %4, k_r_rest
    vpdpwssd    %2, %4, k_g_cb_factor
    vpdpwssd    %3, %4, k_b_rest
    vpdpwssd    %1, m_scratch, k_r_factor
    vpdpwssd    %3, m_scratch, k_b_factor
%endmacro

%macro SUMS_OF_OWN_CHROMA 0
    ADD_LUMA_BIAS bias
    ADD_PAIRS   m_even_r, m_even_g, m_even_b, m_pairs, m_luma
    ADD_PAIRS   m_odd_r, m_odd_g, m_odd_b, m_odd_pairs, m_odd_luma
%endmacro

; Both pixels get the even one's bias with their chroma.
%macro SUMS_OF_SHARED_CHROMA 0
    ADD_PAIRS   m_r_term, m_g_term, m_b_term, m_pairs, k_bias0
    ADD_LUMA    even, m_luma
    ADD_LUMA    odd, m_odd_luma
%endmacro

; k_bias1 has what the odd pixel's bias is more than that.
%macro DITHERED_SUMS_OF_SHARED_CHROMA 0
    vpaddd      m_odd_luma, m_odd_luma, k_bias1
    SUMS_OF_SHARED_CHROMA
%endmacro

; The factors put the colours in the target's order already.
%macro DEEP_LOOP 0
    WRITES      RGB_BYTES
    %if own_chroma_%[TAPS]
        FOR_EACH_BLOCK_STAGGERED DEEP_LOAD, SUMS_OF_OWN_CHROMA, DEEP_PACK, DEEP_STORE
        %exitmacro
    %endif
    JUMP_IF     dithered, %%dithered
    FOR_EACH_BLOCK_STAGGERED DEEP_LOAD, SUMS_OF_SHARED_CHROMA, DEEP_PACK, DEEP_STORE
%%dithered:
    vpsubd      k_bias1, k_bias1, k_bias0
    FOR_EACH_BLOCK_STAGGERED DEEP_LOAD, DITHERED_SUMS_OF_SHARED_CHROMA, DEEP_PACK, DEEP_STORE
%endmacro
