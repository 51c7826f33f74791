; SPDX-License-Identifier: LGPL-2.1-or-later

; YCbCr to planar floats, from the terms of inverse_math.inc. Each word is the sum of two lanes,
; which pmaddwd widens.
;
;   m_r_low ... m_b_high   the even pixels' words as dwords: in each lane the first and last four
;   m_low, m_high          the same for the odd pixels of one channel

%macro WIDE_SUM 4 ; low result, high result, two addends
    vpunpcklwd  %1, %3, %4
    vpunpckhwd  %2, %3, %4
    vpmaddwd    %1, %1, k_ones
    vpmaddwd    %2, %2, k_ones
%endmacro

%macro WIDE_B 2 ; low result, high result
    vpaddw      m_scratch, m_luma, m_b_term
    WIDE_SUM    %1, %2, m_scratch, m_cb
%endmacro

; Each lane holds four of its sixteen pixels.
%macro STORE_FLOATS 2 ; address, dwords
    vpaddd      %2, %2, k_float_centre
    vpslld      %2, %2, count(float_wrap)
    vpsrad      %2, %2, count(float_wrap)
    vpaddd      %2, %2, k_float_rounding
    vpand       %2, %2, k_float_mask
    vcvtdq2ps   %2, %2
    vmaxps      %2, %2, k_float_min
    vminps      %2, %2, k_float_max
    vmulps      %2, %2, k_float_scale
    vmovups     [%1], low16(%2)
    %if AVX2
        vextractf128 [%1 + 64], %2, 1
    %elif AVX512
        vextractf32x4 [%1 + 64], %2, 1
        vextractf32x4 [%1 + 128], %2, 2
        vextractf32x4 [%1 + 192], %2, 3
    %endif
%endmacro

%macro STORE_CHANNEL 2 ; address, r, g or b
    UNPACK      dq, m_scratch, m_%2_low, m_low
    STORE_FLOATS %1, m_scratch
    STORE_FLOATS %1 + 16, m_%2_low
    UNPACK      dq, m_scratch, m_%2_high, m_high
    STORE_FLOATS %1 + 32, m_scratch
    STORE_FLOATS %1 + 48, m_%2_high
%endmacro

%macro FLOAT_BLOCK 0
    TERMS       0
    WIDE_SUM    m_r_low, m_r_high, m_luma, m_r_term
    WIDE_SUM    m_g_low, m_g_high, m_luma, m_g_term
    WIDE_B      m_b_low, m_b_high
    TERMS       1
    WIDE_SUM    m_low, m_high, m_luma, m_r_term
    STORE_CHANNEL dst0, r
    WIDE_SUM    m_low, m_high, m_luma, m_g_term
    STORE_CHANNEL dst1, g
    WIDE_B      m_low, m_high
    STORE_CHANNEL dst2, b
%endmacro

%macro FLOAT_KERNEL 1 ; chroma
    INVERSE_KERNEL %1, float, EITHER, 0
    REGISTERS   r_low, r_high, g_low, g_high, b_low, b_high, low, high
    CONSTANTS   ones, float_centre, float_rounding, float_mask, float_min, float_max, float_scale
    TERM_CONSTANTS
    WRITES      4 * V, 4 * V, 4 * V
    FOR_EACH_BLOCK cached, FLOAT_BLOCK
%endmacro

FLOAT_KERNEL half
FLOAT_KERNEL semi
FLOAT_KERNEL full
FLOAT_KERNEL left
FLOAT_KERNEL center
FLOAT_KERNEL fine
