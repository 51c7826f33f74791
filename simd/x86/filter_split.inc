; SPDX-License-Identifier: LGPL-2.1-or-later

; The general kernels on either side of a long filter going down. `split` makes luma, and the rows
; to be filtered; `long_chroma` takes the filtered rows to Cb and Cr. The registers are those of
; general_forward.inc.

; ------------------------------------------------------------------------------------------- Split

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

; ------------------------------------------------------------------------------------------ Chroma

%macro ROUND_FILTERED_fixed 0
    BOTH        vmulps, r, r, k_factor
    BOTH        vmulps, b, b, k_factor
    BOTH        vcvtps2dq, r, r
    BOTH        vcvtps2dq, b, b
%endmacro

%macro TO_PORT 1 ; name
    BOTH        vmulps, %1, %1, k_factor
    CLAMP_FLOATS %1
    BOTH        vcvtps2dq, %1, %1
%endmacro

; The datasheet's ports take each colour, rounded and clamped.
%macro ROUND_FILTERED_means 0
    LOAD_floats_halves g, src2
    TO_PORT     r
    TO_PORT     g
    TO_PORT     b
    FINISH_LOAD_fixed_words
    BOTH        vpslld, r, r, 15 - 8
    BOTH        vpslld, b, b, 15 - 8
%endmacro

%macro LONG_CHROMA_BLOCK 1 ; fixed or means
    LOAD_SUMS_float
    ROUND_FILTERED_%1
    SUM_DIFFERENCES fixed, k_factor2, k_factor3
    STORE_SIGNED_SUM dst1, sum
    SUM_DIFFERENCES fixed, k_factor4, k_factor5
    STORE_SIGNED_SUM dst2, sum
%endmacro

%macro LONG_CHROMA_KERNEL 2 ; fixed or means, bytes of G
    FORWARD_MATH_KERNEL long_chroma_%1, halves
    BIASES_IN_ORDER bias
    CONSTANTS   factor, factor2, factor3, factor4, factor5
    MATH_CONSTANTS
    READS       2 * V, 2 * V, %2
    WRITES      0, V, V
    FOR_EACH_BLOCK cached, LONG_CHROMA_BLOCK %1
%endmacro

LONG_CHROMA_KERNEL fixed, 0
LONG_CHROMA_KERNEL means, 2 * V
