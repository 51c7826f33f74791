; SPDX-License-Identifier: LGPL-2.1-or-later

; The general kernels that change the depth of one row. simd/general.c explains their constants,
; and general_math.inc the pairs of vectors.
;
;   m_value, m_rest   a pair each: the samples, and a smaller term of their result

%macro SCALE_KERNEL 3 ; name, its row and its results as words or floats
    MATH_KERNEL %1, are_%2 || are_%3
    REGISTERS   value0, value1, rest0, rest1
    CONSTANTS   mask, factor, bias0, rounding, min0, max0
    TABLES      signs, zeros
    READS       %2_bytes
    WRITES      %3_bytes
%endmacro

%macro RESCALE_BLOCK 0
    PREFETCH    src0, dst0
    LOAD_fixed_words value, src0
    BOTH        MULTIPLY_fixed, value, value, k_factor
    BOTH        vpaddd, value, value, k_rounding
    BOTH        vpsrld, rest, value, count(right)
    PAIRWISE    vpaddd, rest, rest, value
    BOTH        vpsrld, rest, rest, count(right)
    PAIRWISE    vpaddd, value, value, rest
    STORE_CODES dst0, value, 0
%endmacro

SCALE_KERNEL rescale, words, words
    FOR_EACH_BLOCK_OF_CODES RESCALE_BLOCK

%macro QUANTISE_BLOCK 0
    PREFETCH    dst0
    LOAD_float_floats value, src0
    BOTH        vmulps, value, value, k_factor
    CLAMP_FLOATS value, 0
    BOTH        vcvttps2dq, value, value
    STORE_CODES dst0, value, 0
%endmacro

SCALE_KERNEL quantise, floats, words
    FOR_EACH_BLOCK_OF_CODES QUANTISE_BLOCK

%macro DIVIDE_BLOCK 0
    PREFETCH    src0, dst0
    LOAD_VALUES_words value, src0
    BOTH        vdivps, value, value, k_factor
    STORE_FLOAT_PAIR dst0, value
%endmacro

SCALE_KERNEL divide, words, floats
    FOR_EACH_BLOCK cached, DIVIDE_BLOCK

%macro STRETCH_BLOCK 0
    PREFETCH    dst0
    vmovdqu     m_value0, [src0]
    vpxor       m_value0, m_value0, k_signs
    vpand       m_value0, m_value0, k_mask
    vpminsw     m_value0, m_value0, k_max0
    vpmulhw     m_rest0, m_value0, k_factor
    vpaddw      m_value0, m_value0, k_bias0
    vpaddw      m_value0, m_value0, m_rest0
    vstore      [dst0], m_value0
%endmacro

SCALE_KERNEL stretch, words, words
    FOR_EACH_BLOCK cached, STRETCH_BLOCK
