; SPDX-License-Identifier: LGPL-2.1-or-later

; YCbCr of up to 10 bits to RGB of 9 to 16 from the chroma of a long filter, for AVX2 and AVX-512.
; These are the `fixed` kernels of filter_rgb.inc, with its registers, ahead of the stores of
; fused_inverse_words.inc. A block is one vector of words. The sums are not centred, so m_a, m_b and
; m_c are unsigned.

%macro PACK_LONG_SUM 1 ; register
    BOTH        vpsrad, sum, sum, 13
    vpackusdw   %1, m_sum0, m_sum1
%endmacro

%macro LONG_WORDS_BLOCK 2 ; form, pixels
    PREFETCH    src0, dst0, dst1, dst2
    GET_ROUNDED %1, cb, src1
    GET_ROUNDED %1, cr, src2
    SPLIT_high  m_y0, m_y1, src0
    vpand       m_y1, m_y1, k_sample_mask
    BOTH        vpmulld, y, y, k_y_factor
    BOTH        vpsrld, y, y, 1
    ADD_BIAS    fixed, y, bias
    LONG_b
    PACK_LONG_SUM m_c
    LONG_EXACT_g
    PACK_LONG_SUM m_b
    LONG_r
    PACK_LONG_SUM m_a
    STORE_UNSIGNED_%2
%endmacro

; At these depths, 4:4:4 floors no term.
%macro LONG_EXACT_g 0
    BOTH        vpmulld, sum, cb, k_factor1
    BOTH        vpmulld, cb, cr, k_factor2
    PAIRWISE    vpaddd, sum, sum, y
    PAIRWISE    vpsubd, sum, sum, cb
%endmacro

%macro STORE_UNSIGNED_rgb48 0
    SWAP_IF_BLUE_FIRST
    STORE_TRIPLES_%[TIER] dst0, 2
%endmacro

%macro STORE_UNSIGNED_rgb30 0
    SWAP_IF_BLUE_FIRST
    RGB30_WORDS
    vpor        m_b, m_b, [rel table_rgb30_padding]
    STORE_RGB30_WORDS
%endmacro

%macro STORE_UNSIGNED_words 0
    STORE_PLANE dst0, m_a
    STORE_PLANE dst1, m_b
    STORE_PLANE dst2, m_c
%endmacro

%macro LONG_WORDS_KERNEL 2 ; form, pixels
    KERNEL      long_words_%1_%2
    %assign BLOCK V / 2
    REGISTERS   scratch, y0, y1, cb0, cb1, cr0, cr1, sum0, sum1, a, b, c
    %xdefine m_after m_sum0
    %xdefine m_d m_cb0
    %xdefine m_e m_cb1
    %xdefine m_f m_cr0
    WIDE_STORE_CONSTANTS_%2
    TAPS_%1
    CONSTANTS   y_factor, r_factor, g_cb_factor, g_cr_factor, b_factor
    ALIAS       factor0, r_factor
    ALIAS       factor1, g_cb_factor
    ALIAS       factor2, g_cr_factor
    ALIAS       factor3, b_factor
    BIASES      bias0, bias1
    CONSTANTS   sample_mask
    READS       V, V, V
    FOR_EACH_BLOCK cached, LONG_WORDS_BLOCK %1, %2
%endmacro

%macro LONG_WORDS_KERNELS 1 ; form
    LONG_WORDS_KERNEL %1, rgb30
    LONG_WORDS_KERNEL %1, rgb48
    LONG_WORDS_KERNEL %1, words
%endmacro

LONG_WORDS_KERNELS left
LONG_WORDS_KERNELS center
