; SPDX-License-Identifier: LGPL-2.1-or-later

; YCbCr of 8 to 10 bits to RGB of 9 to 16, for AVX2 and AVX-512. A block is one vector of words,
; whose even and odd pixels are summed as two vectors of dwords. A sum has 2^30 for full scale, and
; is centred on zero, so that a signed pack saturates it.
;
;   m_luma, m_odd_luma       the luma terms, with the bias
;   m_cb, m_cr               chroma, centred on zero
;   m_cb_own, m_cr_own       what the odd pixels' chroma is made from
;   m_d, m_e, m_f            the chroma terms of R, G and B, then scratch
;   m_a, m_b, m_c            R, G and B: the even pixels' sums; then signed words with the code at
;                            the top, in each lane four even pixels and four odd ones

; ------------------------------------------------------------------------------------------- Loads

%macro SPLIT_low 3 ; even, odd, address
    vmovdqu     %1, [%3]
    vpsrld      %2, %1, 16
    vpand       %1, %1, k_sample_mask
    vpand       %2, %2, k_sample_mask
%endmacro

%macro SPLIT_high 3
    vmovdqu     %1, [%3]
    vpsrld      %2, %1, count(odd_shift)
    vpsrld      %1, %1, count(sample_shift)
    vpand       %1, %1, k_sample_mask
%endmacro

%macro WIDE_TERMS 2 ; Cb, Cr
    vpmulld     m_d, %2, k_r_factor
    vpmulld     m_e, %1, k_g_cb_factor
    vpmulld     m_scratch, %2, k_g_cr_factor
    vpmulld     m_f, %1, k_b_factor
    vpaddd      m_e, m_e, m_scratch
%endmacro

%macro CENTRE_AND_MULTIPLY 2 ; Cb, Cr
    vpsubd      %1, %1, k_neutral
    vpsubd      %2, %2, k_neutral
    WIDE_TERMS  %1, %2
%endmacro

; WIDE_EVEN_ and WIDE_ODD_<chroma> leave the chroma terms of those pixels.
%macro WIDE_EVEN_half 0
    vpmovzxwd   m_cb, [src1]
    vpmovzxwd   m_cr, [src2]
    vpand       m_cb, m_cb, k_sample_mask
    vpand       m_cr, m_cr, k_sample_mask
    CENTRE_AND_MULTIPLY m_cb, m_cr
%endmacro

%macro WIDE_EVEN_semi 0
    SPLIT_high  m_cb, m_cr, src1
    CENTRE_AND_MULTIPLY m_cb, m_cr
%endmacro

%macro WIDE_ODD_half 0
%endmacro

%macro WIDE_ODD_semi 0
%endmacro

%macro WIDE_EVEN_full 0
    SPLIT_low   m_cb, m_cb_own, src1
    SPLIT_low   m_cr, m_cr_own, src2
    CENTRE_AND_MULTIPLY m_cb, m_cr
%endmacro

%macro WIDE_ODD_full 0
    CENTRE_AND_MULTIPLY m_cb_own, m_cr_own
%endmacro

%macro ADD_NEIGHBOURS 1 ; offset
    vpmovsxwd   m_cb, [src1 + %1]
    vpmovsxwd   m_cr, [src2 + %1]
    vpaddd      m_cb, m_cb, m_cb_own
    vpaddd      m_cr, m_cr, m_cr_own
    WIDE_TERMS  m_cb, m_cr
%endmacro

; Taps 2 0 for the even pixel and 1 1 for the odd one.
%macro WIDE_EVEN_left 0
    vpmovsxwd   m_cb_own, [src1]
    vpmovsxwd   m_cr_own, [src2]
    vpaddd      m_cb, m_cb_own, m_cb_own
    vpaddd      m_cr, m_cr_own, m_cr_own
    WIDE_TERMS  m_cb, m_cr
%endmacro

%macro WIDE_ODD_left 0
    ADD_NEIGHBOURS 2
%endmacro

; Taps 1 3 and 3 1.
%macro WIDE_EVEN_center 0
    vpmovzxwd   m_cb_own, [src1]
    vpmovzxwd   m_cr_own, [src2]
    vpmaddwd    m_cb_own, m_cb_own, k_threes
    vpmaddwd    m_cr_own, m_cr_own, k_threes
    ADD_NEIGHBOURS -2
%endmacro

%macro WIDE_ODD_center 0
    ADD_NEIGHBOURS 2
%endmacro

; ------------------------------------------------------------------------------------------ Stores

%macro SWAP_A_AND_C_IF 1 ; condition on blue_first against 0
    cmp         flag(blue_first), 0
    j%-1        %%ordered
    vmovdqa     m_scratch, m_a
    vmovdqa     m_a, m_c
    vmovdqa     m_c, m_scratch
%%ordered:
%endmacro

%macro STORE_PLANE 2 ; address, register
    vpshufb     %2, %2, k_store_order0
    vpxor       %2, %2, k_word_signs
    vpsrlw      %2, %2, count(rgb_shift)
    vstore      [%1], %2
%endmacro

%macro WIDE_STORE_words 0
    STORE_PLANE dst0, m_a
    STORE_PLANE dst1, m_b
    STORE_PLANE dst2, m_c
%endmacro

%macro WIDE_STORE_rgb48 0
    SWAP_A_AND_C_IF ne
    vpxor       m_a, m_a, k_word_signs
    vpxor       m_b, m_b, k_word_signs
    vpxor       m_c, m_c, k_word_signs
    STORE_TRIPLES_%[TIER] dst0, 2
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
%macro WIDE_STORE_rgb30 0
    SWAP_A_AND_C_IF ne
    vpsrlw      m_a, m_a, 6
    vpsllw      m_d, m_b, 4
    vpsrlw      m_b, m_b, 12
    vpsrlw      m_c, m_c, 2
    MERGE_BITS  m_a, m_d, k_rgb30_low_green
    MERGE_BITS  m_b, m_c, k_rgb30_high_colour
    vpxor       m_a, m_a, k_rgb30_low_signs
    vpxor       m_b, m_b, k_rgb30_high_signs
    %if AVX512
        vmovdqa     m_d, m_a
        vpermt2w    m_d, k_store_order0, m_b
        vpermt2w    m_a, k_store_order1, m_b
    %else
        UNPACK      wd, m_d, m_a, m_b
        UNPACK      dq, m_b, m_d, m_a
        vperm2i128  m_a, m_b, m_d, 0x31
        vinserti128 m_d, m_b, low16(m_d), 1
    %endif
    vstore      [dst0], m_d
    vstore      [dst0 + V], m_a
%endmacro

%macro WIDE_STORE_CONSTANTS_words 0
    CONSTANTS   store_order0, word_signs
    WRITES      V, V, V
%endmacro

%macro WIDE_STORE_CONSTANTS_rgb48 0
    THIRDS_TABLES 2
    CONSTANTS   store_order0, store_order1, store_order2, word_signs
    USE_ORDERS  k_store_order0, k_store_order1, k_store_order2
    WRITES      3 * V
%endmacro

%macro WIDE_STORE_CONSTANTS_rgb30 0
    TABLES      rgb30_low_green, rgb30_high_colour, rgb30_low_signs, rgb30_high_signs
    CONSTANTS   store_order0, store_order1
    WRITES      2 * V
%endmacro

; ----------------------------------------------------------------------------------------- Kernels

%macro WIDE_LUMA 1
    vpmulld     %1, %1, k_y_factor
    vpaddd      %1, %1, k_y_offset
%endmacro

%macro PACK_SUMS 2 ; the even pixels' sums and the result, the odd pixels' chroma term
    vpaddd      %2, %2, m_odd_luma
    vpsrad      %1, %1, 14
    vpsrad      %2, %2, 14
    vpackssdw   %1, %1, %2
%endmacro

%macro WIDE_BLOCK 3 ; low or high, chroma, pixels
    PREFETCH    src0, dst0, dst1, dst2
    SPLIT_%1    m_luma, m_odd_luma, src0
    WIDE_LUMA   m_luma
    WIDE_LUMA   m_odd_luma
    WIDE_EVEN_%2
    vpaddd      m_a, m_d, m_luma
    vpaddd      m_b, m_e, m_luma
    vpaddd      m_c, m_f, m_luma
    WIDE_ODD_%2
    PACK_SUMS   m_a, m_d
    PACK_SUMS   m_b, m_e
    PACK_SUMS   m_c, m_f
    WIDE_STORE_%3
%endmacro

; The bytes of a block in the rows of chroma.
%define wide_reads_half   V / 2, V / 2
%define wide_reads_semi   V, 0
%define wide_reads_full   V, V
%define wide_reads_left   V / 2, V / 2
%define wide_reads_center V / 2, V / 2

%macro WIDE_KERNEL 3 ; low or high, chroma, pixels
    KERNEL      %1_%2_%3
    %assign BLOCK V / 2
    REGISTERS   luma, odd_luma, cb, cr, cb_own, cr_own, a, b, c, d, e, f, scratch
    WIDE_STORE_CONSTANTS_%3
    CONSTANTS   sample_mask, y_factor, y_offset, neutral
    CONSTANTS   r_factor, g_cb_factor, g_cr_factor, b_factor
    TABLES      threes
    READS       V, wide_reads_%2
    FOR_EACH_BLOCK cached, WIDE_BLOCK %1, %2, %3
%endmacro

%macro WIDE_KERNELS 2 ; low or high, chroma
    WIDE_KERNEL %1, %2, rgb30
    WIDE_KERNEL %1, %2, rgb48
    WIDE_KERNEL %1, %2, words
%endmacro

WIDE_KERNELS low, half
WIDE_KERNELS low, full
WIDE_KERNELS low, left
WIDE_KERNELS low, center
WIDE_KERNELS high, semi
WIDE_KERNELS high, left
WIDE_KERNELS high, center
