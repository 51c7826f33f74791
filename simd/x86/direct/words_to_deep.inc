; SPDX-License-Identifier: LGPL-2.1-or-later

; YCbCr of 8 to 10 bits to RGB of 9 to 16, past SSE2. A block is one vector of words, whose even and
; odd pixels are summed as two vectors of dwords. A sum has 2^30 for full scale, and is centred on
; zero, so that a signed pack saturates it.
;
;   m_luma, m_odd_luma   the luma terms
;   m_r_term ...         the chroma terms of R, G and B
;   m_even_r ...         the even pixels' sums of R, G and B; m_odd_r and on are the odd pixels'
;   m_a, m_b, m_c        the same packed, in the order of the target: signed words with the code at
;                        the top, in each lane four even pixels and four odd ones
;   m_packed_r ...       those three by their colours
;   m_d, m_e, m_f        scratch for the stores
;
; AVX-512 makes the sums in another way than SSE4.1 and AVX2, and each way has a file.

; Whether odd pixels have chroma of their own.
%define own_chroma_fast   0
%define own_chroma_444    1
%define own_chroma_left   1
%define own_chroma_center 1

%macro DWORDS_OF_words 3 ; even, odd, address
    vmovdqu     %1, [%3]
    vpsrld      %2, %1, 16
    vpand       %1, %1, k_sample_mask
    vpand       %2, %2, k_sample_mask
%endmacro

%macro DWORDS_OF_high 3
    vmovdqu     %1, [%3]
    vpsrld      %2, %1, count(odd_shift)
    vpmulhuw    %1, %1, k_even_scale
%endmacro

%define takes_dwords_of_words sample_mask
%define takes_dwords_of_high  even_scale

%macro ADD_LUMA_BIAS 1 ; bias, or next_bias for the second of two rows
    vpaddd      m_luma, m_luma, k_%{1}0
    vpaddd      m_odd_luma, m_odd_luma, k_%{1}1
%endmacro

%macro ADD_LUMA 2 ; even or odd, their luma
    vpaddd      m_%1_r, m_r_term, %2
    vpaddd      m_%1_g, m_g_term, %2
    vpaddd      m_%1_b, m_b_term, %2
%endmacro

; Where the terms are not kept, the odd pixels' sums replace them.
%macro TERMS_IN_ODD_SUMS 0
    SAME_REGISTER r_term, odd_r
    SAME_REGISTER g_term, odd_g
    SAME_REGISTER b_term, odd_b
%endmacro

%macro PACKED_IN 3 ; the registers of R, G and B
    SAME_REGISTER packed_r, %1
    SAME_REGISTER packed_g, %2
    SAME_REGISTER packed_b, %3
%endmacro

; Each has LOAD_CHROMA_<form>_<taps>, its sums, their registers, and the loop.
%if !ONLY_SSE2
    INCLUDE_FOR_ISA "direct/words_to_deep"
%endif

; ------------------------------------------------------------------------------------------- Stores

%macro STORE_PLANE 2 ; address, register
    vpshufb     %2, %2, k_store_order0
    vpsrlw      %2, %2, count(rgb_shift)
    vstore      [%1], %2
%endmacro

%macro MAKE_UNSIGNED 0
    vpxor       m_a, m_a, k_signs
    vpxor       m_b, m_b, k_signs
    vpxor       m_c, m_c, k_signs
%endmacro

%macro DEEP_STORE_words 1 ; the address of R
    MAKE_UNSIGNED
    STORE_PLANE %1, m_a
    STORE_PLANE dst1, m_b
    STORE_PLANE dst2, m_c
%endmacro

%macro DEEP_STORE_rgb48 1
    MAKE_UNSIGNED
    STORE_TRIPLES_%[ISA] %1, 2
%endmacro

; The bits of the mask from the second register, and the others from the first, which has no more.
%macro MERGE_BITS 3 ; first and result, second, mask
    %if AVX512
        vpternlogd  %1, %2, %3, 0xf8
    %else
        vpand       %2, %2, %3
        vpor        %1, %1, %2
    %endif
%endmacro

; A pixel's low word has the first colour and six bits of G, and its high word the rest.
%macro RGB30_WORDS 0
    vpsrlw      m_a, m_a, 6
    vpsllw      m_d, m_b, 4
    vpsrlw      m_b, m_b, 12
    vpsrlw      m_c, m_c, 2
    MERGE_BITS  m_a, m_d, k_rgb30_low_green
    MERGE_BITS  m_b, m_c, k_rgb30_high_colour
%endmacro

%macro STORE_RGB30_WORDS 1 ; address
    %if AVX512
        vmovdqa     m_d, m_a
        vpermt2w    m_d, k_store_order0, m_b
        vpermt2w    m_a, k_store_order1, m_b
        vstore      [%1], m_d
        vstore      [%1 + V], m_a
    %else
        UNPACK      wd, m_d, m_a, m_b
        UNPACK      dq, m_b, m_d, m_a
        STORE_UNPACKED %1, m_b, m_d, m_a
    %endif
%endmacro

%macro DEEP_STORE_rgb30 1
    RGB30_WORDS
    vpxor       m_a, m_a, [rel table_rgb30_low_signs]
    vpxor       m_b, m_b, [rel table_rgb30_high_signs]
    STORE_RGB30_WORDS %1
%endmacro

%macro DEEP_STORE_CONSTANTS_words 0
    CONSTANTS   store_order0
    TABLES      signs
%endmacro

%macro DEEP_STORE_CONSTANTS_rgb48 0
    CONSTANTS   store_order0, store_order1, store_order2
    TABLES      signs
    USE_ORDERS  k_store_order0, k_store_order1, k_store_order2
%endmacro

%macro DEEP_STORE_CONSTANTS_rgb30 0
    %if AVX512
        CONSTANTS   store_order0, store_order1
    %endif
    TABLES      rgb30_low_green, rgb30_high_colour
%endmacro

; ------------------------------------------------------------------------------------------ Kernels

%macro PACK_SUMS 1 ; r, g or b
    vpsrad      m_even_%1, m_even_%1, 14
    vpsrad      m_odd_%1, m_odd_%1, 14
    vpackssdw   m_packed_%1, m_even_%1, m_odd_%1
%endmacro

%macro DEEP_PACK 0
    PACK_SUMS   r
    PACK_SUMS   g
    PACK_SUMS   b
%endmacro

%macro DEEP_LUMA 1 ; address
    DWORDS_OF_%[INPUT] m_luma, m_odd_luma, %1
    vpmulld     m_luma, m_luma, k_y_factor
    vpmulld     m_odd_luma, m_odd_luma, k_y_factor
%endmacro

%macro DEEP_LOAD 0
    PREFETCH    src0, src1, src2
    PREFETCH_TARGETS
    DEEP_LUMA   src0
    LOAD_CHROMA_%[CHROMA]_%[TAPS]
%endmacro

%macro DEEP_STORE 0-1 dst0
    DEEP_STORE_%[OUTPUT] %1
%endmacro

%macro KERNEL_words_to_deep 0
    USE_DIRECT_CONSTANTS
    REGISTERS   luma, odd_luma, a, b, c, d, e, f, scratch
    SUM_REGISTERS
    DEEP_STORE_CONSTANTS_%[OUTPUT]
    SUM_CONSTANTS
    READS_YCBCR
    DEEP_LOOP
%endmacro
