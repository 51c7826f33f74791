; SPDX-License-Identifier: LGPL-2.1-or-later

; The general kernels on either side of halving by a table: to luma and the rows of colours, and
; from those rows, halved, to Cb and Cr. The registers are those of to_ycbcr.inc.

; --------------------------------------------------------------------------------------------- Luma

%macro STORE_SIGNED_WORDS 2 ; address, name
    vpackssdw   m_%{2}0, m_%{2}0, m_%{2}1
    vstore      [%1], m_%{2}0
%endmacro

%macro STORE_COLOURS_accurate 0
    CUT_fixed   0
    STORE_SIGNED_WORDS dst1, r
    STORE_SIGNED_WORDS dst2, b
%endmacro

%macro STORE_COLOURS_datasheet 0
    PAIRWISE    vpaddd, r, r, g
    PAIRWISE    vpaddd, b, b, g
    STORE_COLOURS_accurate
    BOTH        vpslld, g, g, 15 - 8
    STORE_SIGNED_WORDS dst3, g
%endmacro

%macro STORE_COLOURS_float 0
    STORE_FLOATS_halves dst1, r
    STORE_FLOATS_halves dst2, b
%endmacro

%macro TABLED_LUMA_BLOCK 0
    PREFETCH    src0, src1, src2, dst0
    LOAD_DIFFERENCES %[MATH], %[INPUT], 0
    STORE_LUMA  %[MATH]
    STORE_COLOURS_%[ARITHMETIC]
%endmacro

%macro KERNEL_tabled_luma 0
    START_TO_YCBCR
    BIASES      bias0, bias1
    CONSTANTS   factor, factor0, factor1, black
    MATH_CONSTANTS
    READS_COLOURS
    GREEN_BYTES CB_BYTES
    WRITES      V, CB_BYTES, CB_BYTES, GREEN
    END_%[MATH] TABLED_LUMA_BLOCK
%endmacro

; ------------------------------------------------------------------------------------------- Chroma

%macro LOAD_ROUNDED 2 ; name, address
    MULTIPLY_FROM m_%{1}0, %2, k_factor
    MULTIPLY_FROM m_%{1}1, %2 + V, k_factor
    BOTH        vcvtps2dq, %1, %1
%endmacro

; With overshoot, a difference has 18 bits, and a sum 33. So m_g takes the two low bits of both
; differences, as a pair of words, and m_r the rest. The sum then drops two bits of its fraction.
%macro SPLIT_DIFFERENCES 1 ; 0 or 1
    PAIR_LOW_WORDS m_g%1, m_r%1, m_b%1, k3
    vpand       m_g%1, m_g%1, k_threes
    vpsrad      m_r%1, m_r%1, 2
    vpsrad      m_b%1, m_b%1, 2
    PAIR_LOW_WORDS m_r%1, m_r%1, m_b%1, k3
%endmacro

%macro STORE_SPLIT_SUM 2 ; address, factors
    BOTH        vpmaddwd, sum, g, %2
    BOTH        vpsrad, sum, sum, 2
    ADD_PRODUCTS m_sum0, m_r0, %2
    ADD_PRODUCTS m_sum1, m_r1, %2
    ADD_BIAS    fixed, sum, bias
    BOTH        vpsrad, sum, sum, count(fraction0)
    PACK_CODES  sum
    LIMIT_CODES sum
    vstore      [%1], m_sum0
%endmacro

%macro TABLED_CHROMA_accurate 0
    LOAD_ROUNDED r, src0
    LOAD_ROUNDED b, src1
    SPLIT_DIFFERENCES 0
    SPLIT_DIFFERENCES 1
    STORE_SPLIT_SUM dst1, k_pair_to_cb
    STORE_SPLIT_SUM dst2, k_pair_to_cr
%endmacro

; The datasheet takes each colour, rounded and clamped. It is left as words in m_NAME0.
%macro LOAD_CLAMPED 2 ; name, address
    LOAD_ROUNDED %1, %2
    vpackssdw   m_%{1}0, m_%{1}0, m_%{1}1
    vpmaxsw     m_%{1}0, m_%{1}0, k_zeros
    vpminsw     m_%{1}0, m_%{1}0, k_low_bytes
%endmacro

; With no overshoot left, the two differences fit a pair of words.
%macro TABLED_CHROMA_datasheet 0
    LOAD_CLAMPED r, src0
    LOAD_CLAMPED b, src1
    LOAD_CLAMPED g, src2
    vpsubw      m_r1, m_r0, m_g0
    vpsubw      m_b0, m_b0, m_g0
    vpsllw      m_r1, m_r1, 15 - 8
    vpsllw      m_b0, m_b0, 15 - 8
    UNPACK      wd, m_r0, m_r1, m_b0
    BOTH        vpmaddwd, sum, r, k_pair_to_cb
    STORE_SUM_fixed dst1, bias, 0
    BOTH        vpmaddwd, sum, r, k_pair_to_cr
    STORE_SUM_fixed dst2, bias, 0
%endmacro

%macro KERNEL_tabled_chroma 0
    START_TO_YCBCR
    BIASES_IN_ORDER bias
    CONSTANTS   factor, pair_to_cb, pair_to_cr
    TABLES      threes, low_bytes
    SET_MASK    k3, 0xaaaaaaaa
    MATH_CONSTANTS
    GREEN_BYTES 2 * V
    READS       2 * V, 2 * V, GREEN
    WRITES      0, V, V
    FOR_EACH_BLOCK TABLED_CHROMA_%[ARITHMETIC]
%endmacro
