; SPDX-License-Identifier: LGPL-2.1-or-later

; YCbCr of up to 10 bits to integer RGB from the chroma of a long filter, for AVX2 and AVX-512.
; These are the `fixed` kernels of filter_rgb.inc, with its registers, ahead of the stores of the
; other fused kernels. They always saturate.

%macro FUSED_LONG_KERNEL 1 ; name
    KERNEL      long_%1
    REGISTERS   scratch, y0, y1, cb0, cb1, cr0, cr1, sum0, sum1
    %xdefine m_after m_sum0
%endmacro

%macro LONG_CONSTANTS 1 ; form
    TAPS_%1
    CONSTANTS   y_factor, r_factor, g_cb_factor, g_cr_factor, b_factor, floor_mask
    ALIAS       factor0, r_factor
    ALIAS       factor1, g_cb_factor
    ALIAS       factor2, g_cr_factor
    ALIAS       factor3, b_factor
%endmacro

; ------------------------------------------------------------------------------------ To 8-bit RGB
;
; A block is taken in two halves. Luma's term is that of the 8-bit kernels: a word, centred on 128.0.
;
;   m_r, m_g, m_b   the first half's codes as words, and then the block's as bytes

%macro LUMA_AT_TOP_bytes 1 ; half
    vpmovzxbw   m_y1, [src0 + V / 2 * %1]
    vpsllw      m_y1, m_y1, 8
%endmacro

%macro LUMA_AT_TOP_words 1
    vmovdqu     m_y1, [src0 + V * %1]
    vpmullw     m_y1, m_y1, k_sample_scale
    vpand       m_y1, m_y1, k_code_mask
%endmacro

; A code is the top of a sum's high word, and pairing those puts the pixels in order.
%macro KEEP_CODES 2 ; register, half
    PAIR_HIGH_WORDS m_sum0, m_sum1, k7
    %if %2 == 0
        vpsraw      %1, m_sum0, 5
    %else
        vpsraw      m_sum0, m_sum0, 5
        PACK_CHANNEL %1, m_sum0
        ORDER_LANES %1, gather2
    %endif
%endmacro

%macro LONG_BYTES_HALF 3 ; bytes or words, form, half
    GET_ROUNDED %2, cb, src1 + V * %3
    GET_ROUNDED %2, cr, src2 + V * %3
    LUMA_AT_TOP_%1 %3
    vpmulhuw    m_y1, m_y1, k_y_factor
    vpaddw      m_y1, m_y1, k_bias0
    vpmaddwd    m_y0, m_y1, k_even_to_sum
    vpmaddwd    m_y1, m_y1, k_odd_to_sum
    LONG_b
    KEEP_CODES  m_b, %3
    LONG_g
    KEEP_CODES  m_g, %3
    LONG_r
    KEEP_CODES  m_r, %3
%endmacro

%macro LONG_BYTES_BLOCK 3 ; bytes or words, form, layout
    PREFETCH    src0, dst0, dst1, dst2
    LONG_BYTES_HALF %1, %2, 0
    LONG_BYTES_HALF %1, %2, 1
    STORE_%3
%endmacro

%define luma_bytes_bytes V
%define luma_bytes_words (2 * V)

%macro LONG_BYTES_KERNEL 4 ; bytes or words, form, name of the pixels, their name in inverse_bytes.inc
    FUSED_LONG_KERNEL %1_%2_%3
    %assign ARITHMETIC ACCURATE
    %assign UNPACKED 1
    REGISTERS   r, g, b
    %xdefine m_out m_sum0
    TABLES      gather2
    STORE_CONSTANTS %4
    LONG_CONSTANTS %2
    BIASES      bias0
    TABLES      even_to_sum, odd_to_sum
    CONSTANTS   byte_signs, sample_scale, code_mask
    SET_MASK    k7, 0xaaaaaaaa
    READS       luma_bytes_%1, 2 * V, 2 * V
    WRITES      writes_%4
    FOR_EACH_BLOCK cached, LONG_BYTES_BLOCK %1, %2, %4
%endmacro

; ---------------------------------------------------------------------------------- To deeper RGB
;
; A block is one vector of words. The sums are centred on zero, and packed to m_a, m_b and m_c as in
; fused_inverse_words.inc.

%macro PACK_LONG_SUM 1 ; register
    BOTH        vpsrad, sum, sum, 13
    vpackssdw   %1, m_sum0, m_sum1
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
    LONG_ORDER_%2
    WIDE_STORE_%2
%endmacro

; At these depths, 4:4:4 floors no term.
%macro LONG_EXACT_g 0
    BOTH        vpmulld, sum, cb, k_factor1
    BOTH        vpmulld, cb, cr, k_factor2
    PAIRWISE    vpaddd, sum, sum, y
    PAIRWISE    vpsubd, sum, sum, cb
%endmacro

; AVX2's packed stores put the colours in order themselves.
%macro LONG_ORDER_rgb48 0
    %if AVX512
        SWAP_IF_BLUE_FIRST
    %endif
%endmacro

%macro LONG_ORDER_rgb30 0
    LONG_ORDER_rgb48
%endmacro

%macro LONG_ORDER_words 0
%endmacro

%macro LONG_WORDS_KERNEL 2 ; form, pixels
    FUSED_LONG_KERNEL words_%1_%2
    %assign BLOCK V / 2
    REGISTERS   a, b, c
    %xdefine m_d m_cb0
    %xdefine m_e m_cb1
    %xdefine m_f m_cr0
    WIDE_STORE_CONSTANTS_%2
    LONG_CONSTANTS %1
    BIASES      bias0, bias1
    CONSTANTS   sample_mask
    READS       V, V, V
    FOR_EACH_BLOCK cached, LONG_WORDS_BLOCK %1, %2
%endmacro

%macro FUSED_LONG_KERNELS 1 ; form
    LONG_BYTES_KERNEL bytes, %1, rgb24, rgb3
    LONG_BYTES_KERNEL bytes, %1, rgb32, rgb4
    LONG_BYTES_KERNEL bytes, %1, bytes, gbrp
    LONG_BYTES_KERNEL words, %1, rgb24, rgb3
    LONG_BYTES_KERNEL words, %1, rgb32, rgb4
    LONG_BYTES_KERNEL words, %1, bytes, gbrp
    LONG_WORDS_KERNEL %1, rgb30
    LONG_WORDS_KERNEL %1, rgb48
    LONG_WORDS_KERNEL %1, words
%endmacro

FUSED_LONG_KERNELS left
FUSED_LONG_KERNELS center
