; SPDX-License-Identifier: LGPL-2.1-or-later

; The general kernels that change the depth of one row. simd/general.c explains their constants,
; and general_math.inc the pairs of vectors.
;
;   m_value, m_rest   a pair each: the samples, and a smaller term of their result

%macro SCALE_KERNEL 4 ; name, its row and its results as words or floats, split
    MATH_KERNEL %1, %4
    REGISTERS   value0, value1, rest0, rest1
    CONSTANTS   factor, rounding
    BIASES_IN_ORDER bias
    MATH_CONSTANTS
    READS       %2_bytes
    WRITES      %3_bytes
%endmacro

%macro RESCALE_BLOCK 0
    PREFETCH    src0, dst0
    LOAD_words_lanes value, src0, fixed
    BOTH        MULTIPLY_fixed, value, value, k_factor
    BOTH        vpaddd, value, value, k_rounding
    BOTH        vpsrld, rest, value, count(right)
    PAIRWISE    vpaddd, rest, rest, value
    BOTH        vpsrld, rest, rest, count(right)
    PAIRWISE    vpaddd, value, value, rest
    STORE_SIGNED_SUM dst0, value
%endmacro

SCALE_KERNEL rescale, words, words, lanes
    FOR_EACH_BLOCK cached, RESCALE_BLOCK

%macro QUANTISE_BLOCK 0
    PREFETCH    dst0
    LOAD_floats_halves value, src0
    BOTH        vmulps, value, value, k_factor
    CLAMP_FLOATS value
    BOTH        vcvttps2dq, value, value
    STORE_SIGNED_SUM dst0, value
%endmacro

SCALE_KERNEL quantise, floats, words, halves
    FOR_EACH_BLOCK cached, QUANTISE_BLOCK

%macro DIVIDE_BLOCK 0
    PREFETCH    src0, dst0
    LOAD_VALUES_words value, src0
    BOTH        vdivps, value, value, k_factor
    STORE_FLOATS_halves dst0, value
%endmacro

SCALE_KERNEL divide, words, floats, halves
    FOR_EACH_BLOCK cached, DIVIDE_BLOCK

%macro STRETCH_BLOCK 0
    PREFETCH    dst0
    vmovdqu     m_value0, [src0]
    vpxor       m_value0, m_value0, k_signs
    vpand       m_value0, m_value0, k_mask
    vpminsw     m_value0, m_value0, k_max
    vpmulhw     m_rest0, m_value0, k_factor
    vpaddw      m_rest0, m_rest0, k_bias0
    vpaddsw     m_value0, m_value0, m_rest0
    vpxor       m_value0, m_value0, k_signs
    vstore      [dst0], m_value0
%endmacro

SCALE_KERNEL stretch, words, words, lanes
    FOR_EACH_BLOCK cached, STRETCH_BLOCK
