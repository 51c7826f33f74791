; SPDX-License-Identifier: LGPL-2.1-or-later

; The general kernels from RGB to YCbCr, in fixed point and in floats. See general_math.inc for the
; pairs of vectors.
;
;   m_r, m_g, m_b   the colours; then m_r is R - G, and m_b is B - G
;   m_sum           a channel's sum. m_g is scratch once luma has had it

%macro LOAD_DIFFERENCES 2 ; arithmetic, words or floats
    LOAD_%1_%2  r, src0
    LOAD_%1_%2  g, src1
    LOAD_%1_%2  b, src2
    %ifidn %1_%2, fixed_floats
        ROUND_MEANS r, g, b
    %endif
    PAIRWISE    SUBTRACT_%1, r, r, g
    PAIRWISE    SUBTRACT_%1, b, b, g
%endmacro

%macro ROUND_MEANS 3 ; names
    %rep 3
        BOTH        vpaddd, %1, %1, k_rounding
        BOTH        vpand, %1, %1, k_mean_mask
        %rotate 1
    %endrep
%endmacro

%macro SUM_DIFFERENCES 4 ; arithmetic, scratch name, two factors
    BOTH        MULTIPLY_%1, sum, r, %3
    BOTH        MULTIPLY_%1, %2, b, %4
    PAIRWISE    ADD_%1, sum, sum, %2
%endmacro

; Only floats from a picture can be so large that they need clamping.
%macro STORE_SUM 4 ; address, set of constants, arithmetic, words or floats
    %ifidn %3_%4, float_floats
        CLAMP_FLOATS sum, %2
    %endif
    %ifidn %3, float
        BOTH        vcvtps2dq, sum, sum
    %endif
    STORE_CODES %1, sum, %2
%endmacro

%macro STORE_LUMA 2 ; arithmetic, words or floats
    %ifidn %1_%2, float_words
        BOTH        vsubps, g, g, k_black
    %endif
    BOTH        MULTIPLY_%1, g, g, k_factor
    SUM_DIFFERENCES %1, product, k_factor0, k_factor1
    PAIRWISE    ADD_%1, sum, sum, g
    STORE_SUM   dst0, 0, %1, %2
%endmacro

; In fixed point, a difference is scaled to 15 bits. Floats are resampled, and have 4 more already.
%macro SCALE_DIFFERENCE 2 ; name, words or floats
    BOTH        vpslld, %1, %1, 15 - 4 * are_%2
    BOTH        vpsrad, %1, %1, count(chroma_shift)
%endmacro

%macro STORE_CHROMAS 2 ; arithmetic, words or floats
    %ifidn %1, fixed
        SCALE_DIFFERENCE r, %2
        SCALE_DIFFERENCE b, %2
    %endif
    SUM_DIFFERENCES %1, g, k_factor2, k_factor3
    STORE_SUM   dst1, 1, %1, %2
    SUM_DIFFERENCES %1, g, k_factor4, k_factor5
    STORE_SUM   dst2, 1, %1, %2
%endmacro

%macro BLOCK_luma 2
    PREFETCH    src0, src1, src2, dst0
    LOAD_DIFFERENCES %1, %2
    STORE_LUMA  %1, %2
%endmacro

%macro BLOCK_chroma 2
    PREFETCH    dst1, dst2
    LOAD_DIFFERENCES %1, %2
    STORE_CHROMAS %1, %2
%endmacro

%macro BLOCK_ycbcr 2
    PREFETCH    dst1, dst2
    BLOCK_luma  %1, %2
    STORE_CHROMAS %1, %2
%endmacro

%macro YCBCR_KERNEL 5 ; channels, arithmetic, words or floats, bytes of luma and of chroma
    MATH_KERNEL %1_%2_%3, are_%3
    REGISTERS   r0, r1, g0, g1, b0, b1, sum0, sum1, product0, product1
    CONSTANTS   mask
    TABLES      signs, zeros, float_high
    CONSTANTS   bias1, bias0, factor, factor0, factor1, factor2, factor3, factor4, factor5
    CONSTANTS   black, rounding, mean_mask, min0, max0, min1, max1
    READS       %3_bytes, %3_bytes, %3_bytes
    WRITES      %4, %5, %5
    FOR_EACH_BLOCK_OF_CODES BLOCK_%1 %2, %3
%endmacro

YCBCR_KERNEL luma, fixed, words, V, 0
YCBCR_KERNEL luma, float, words, V, 0
YCBCR_KERNEL luma, float, floats, V, 0
YCBCR_KERNEL ycbcr, fixed, words, V, V
YCBCR_KERNEL ycbcr, float, words, V, V
YCBCR_KERNEL ycbcr, float, floats, V, V
YCBCR_KERNEL chroma, fixed, floats, 0, V
YCBCR_KERNEL chroma, float, floats, 0, V
