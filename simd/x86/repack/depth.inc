; SPDX-License-Identifier: LGPL-2.1-or-later

; The kernels between codes and floats, and stretch. simd/constants/depth.c explains their
; constants, and matrix/math.inc the pairs of vectors.
;
;   m_value, m_rest   a pair each: the samples, and a smaller term of their result

%macro START_SCALING 0
    START_MATH
    REGISTERS   value0, value1, rest0, rest1
    CONSTANTS   factor
    BIASES_IN_ORDER bias
    MATH_CONSTANTS
    READS       block_of(INPUT)
    WRITES      block_of(OUTPUT)
%endmacro

%macro QUANTISE_BLOCK 0
    PREFETCH    dst0
    LOAD_floats_halves value, src0
    BOTH        vmulps, value, value, k_factor
    CLAMP_FLOATS value
    BOTH        vcvttps2dq, value, value
    STORE_SIGNED_SUM dst0, value
%endmacro

%macro KERNEL_quantise 0
    START_SCALING
    FOR_EACH_BLOCK QUANTISE_BLOCK
%endmacro

%macro DIVIDE_BLOCK 0
    PREFETCH    src0, dst0
    LOAD_VALUES_words value, src0
    BOTH        vdivps, value, value, k_factor
    STORE_FLOATS_halves dst0, value
%endmacro

%macro KERNEL_divide 0
    START_SCALING
    FOR_EACH_BLOCK DIVIDE_BLOCK
%endmacro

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

%macro KERNEL_stretch 0
    START_SCALING
    FOR_EACH_BLOCK STRETCH_BLOCK
%endmacro
