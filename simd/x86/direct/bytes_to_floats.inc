; SPDX-License-Identifier: LGPL-2.1-or-later

; YCbCr to planar floats, from the signed terms of to_rgb_math.inc, in the order by parity. A
; colour's 17 bits are the sum of two words, which pmaddwd widens.
;
;   m_low, m_high   in each lane, eight pixels of one of those words; then their sums, four in each
;   m_addend        the other word

; Each lane holds four of its sixteen pixels.
%macro STORE_FLOATS 2 ; address, dwords
    vpmaddwd    %2, %2, k_ones
    vpaddd      %2, %2, k_float_middle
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

%macro STORE_EIGHT_FLOATS 3 ; address, the lanes' l or h half, what is added to luma
    vpunpck%2wd m_high, m_luma0, m_luma1
    vpunpck%2wd m_addend, m_%{3}0, m_%{3}1
    UNPACK      wd, m_low, m_high, m_addend
    STORE_FLOATS %1, m_low
    STORE_FLOATS %1 + 16, m_high
%endmacro

%macro STORE_COLOUR 2 ; address, what is added to luma
    STORE_EIGHT_FLOATS %1, l, %2
    STORE_EIGHT_FLOATS %1 + 32, h, %2
%endmacro

%macro ALL_TERMS_own 0
    OWN_%[CHROMA]_%[TAPS]
    OWN_TERMS
%endmacro

%define ALL_TERMS_shared SHARED_TERMS

%macro FLOAT_BLOCK 1 ; own or shared
    LOAD_LUMA_bytes src0
    LUMA_TERMS
    ALL_TERMS_%1
    STORE_COLOUR dst0, r_term
    STORE_COLOUR dst1, g_term
    vpaddw      m_luma0, m_luma0, m_b_term0
    vpaddw      m_luma1, m_luma1, m_b_term1
    STORE_COLOUR dst2, cb
%endmacro

%macro STORE_CONSTANTS_floats 0
    TABLES      ones
    CONSTANTS   float_middle, float_rounding, float_mask, float_min, float_max, float_scale
%endmacro

%macro KERNEL_bytes_to_floats 0
    CHOOSE_SUMS
    REGISTERS_%[SHARING]
    REGISTERS   low, high, addend
    CHROMA_CONSTANTS_%[CHROMA]_%[TAPS]
    CONSTANTS_TO_RGB
    ROW_BIASES
    READS_YCBCR
    WRITES      RGB_BYTES
    FOR_EACH_BLOCK FLOAT_BLOCK %[SHARING]
%endmacro
