; SPDX-License-Identifier: LGPL-2.1-or-later

; The general kernels on either side of a long filter going down. `split` makes luma, and the rows
; to be filtered; `long_chroma` takes the filtered rows to Cb and Cr. The registers are those of
; general_forward.inc.

; -------------------------------------------------------------------------------------------- Split

%macro STORE_SIGNED_WORDS 2 ; address, name
    vpackssdw   m_%{2}0, m_%{2}0, m_%{2}1
    vstore      [%1], m_%{2}0
%endmacro

%macro STORE_SPLIT_fixed 0
    CUT_fixed   0
    STORE_SIGNED_WORDS dst1, r
    STORE_SIGNED_WORDS dst2, b
%endmacro

%macro STORE_SPLIT_means 0
    PAIRWISE    vpaddd, r, r, g
    PAIRWISE    vpaddd, b, b, g
    STORE_SPLIT_fixed
    BOTH        vpslld, g, g, 15 - 8
    STORE_SIGNED_WORDS dst3, g
%endmacro

%macro STORE_SPLIT_float 0
    STORE_FLOATS_halves dst1, r
    STORE_FLOATS_halves dst2, b
%endmacro

%macro SPLIT_BLOCK 3 ; name, arithmetic, words or floats
    PREFETCH    src0, src1, src2, dst0
    LOAD_DIFFERENCES %2, %3, 0
    STORE_LUMA  %2
    STORE_SPLIT_%1
%endmacro

%macro SPLIT_KERNEL 6 ; name, arithmetic, words or floats, split, bytes of a difference and of G
    FORWARD_MATH_KERNEL split_%1_%3, %4
    BIASES      bias0, bias1
    CONSTANTS   factor, factor0, factor1, black
    MATH_CONSTANTS
    READS       %3_bytes, %3_bytes, %3_bytes
    WRITES      V, %5, %5, %6
    END_%2      SPLIT_BLOCK %1, %2, %3
%endmacro

SPLIT_KERNEL fixed, fixed, words, lanes, V, 0
SPLIT_KERNEL means, fixed, words, lanes, V, V
SPLIT_KERNEL float, float, words, halves, 2 * V, 0
SPLIT_KERNEL float, float, floats, halves, 2 * V, 0

; ------------------------------------------------------------------------------------------- Chroma

%macro LOAD_ROUNDED 2 ; name, address
    MULTIPLY_FROM m_%{1}0, %2, k_factor
    MULTIPLY_FROM m_%{1}1, %2 + V, k_factor
    BOTH        vcvtps2dq, %1, %1
%endmacro

%macro LONG_CHROMA_fixed 0
    LOAD_ROUNDED r, src0
    LOAD_ROUNDED b, src1
    SUM_DIFFERENCES fixed, k_factor2, k_factor3
    STORE_SIGNED_SUM dst1, sum
    SUM_DIFFERENCES fixed, k_factor4, k_factor5
    STORE_SIGNED_SUM dst2, sum
%endmacro

; The datasheet's ports take each colour, rounded and clamped. It is left as words in m_NAME0.
%macro LOAD_PORT 2 ; name, address
    LOAD_ROUNDED %1, %2
    vpackssdw   m_%{1}0, m_%{1}0, m_%{1}1
    vpmaxsw     m_%{1}0, m_%{1}0, k_zeros
    vpminsw     m_%{1}0, m_%{1}0, k_low_bytes
%endmacro

; With no overshoot left, the two differences fit a pair of words.
%macro LONG_CHROMA_means 0
    LOAD_PORT   r, src0
    LOAD_PORT   b, src1
    LOAD_PORT   g, src2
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

%macro LONG_CHROMA_KERNEL 2 ; fixed or means, bytes of G
    FORWARD_MATH_KERNEL long_chroma_%1, halves
    BIASES_IN_ORDER bias
    CONSTANTS   factor, factor2, factor3, factor4, factor5, pair_to_cb, pair_to_cr
    TABLES      low_bytes
    MATH_CONSTANTS
    READS       2 * V, 2 * V, %2
    WRITES      0, V, V
    FOR_EACH_BLOCK cached, LONG_CHROMA_%1
%endmacro

LONG_CHROMA_KERNEL fixed, 0
LONG_CHROMA_KERNEL means, 2 * V
