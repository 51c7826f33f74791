; SPDX-License-Identifier: LGPL-2.1-or-later

; The general kernels from RGB to YCbCr, in fixed point and in floats. See matrix/math.inc for the
; pairs of vectors.
;
;   m_r, m_g, m_b      the colours; then m_r is R - G, and m_b is B - G
;   m_sum, m_product   a channel's sum, and a single vector for a term of it
;   m_r_carry ...      left taps: the odd pixel before the block, in the first dword, or on AVX-512
;                      in the last

; FINISH_LOAD_<math>_<row> takes the colours as loaded to G and the two differences.
%macro FINISH_LOAD_fixed_words 0
    PAIRWISE    vpsubd, r, r, g
    PAIRWISE    vpsubd, b, b, g
%endmacro

%macro FINISH_LOAD_float_words 0
    PAIRWISE    vsubps, r, r, g
    PAIRWISE    vsubps, b, b, g
    BOTH        vsubps, g, g, k_black
%endmacro

%macro FINISH_LOAD_float_floats 0
    BOTH        TAME, r, sum
    BOTH        TAME, g, sum
    BOTH        TAME, b, sum
    PAIRWISE    vsubps, r, r, g
    PAIRWISE    vsubps, b, b, g
%endmacro

%macro LOAD_DIFFERENCES 3 ; math, words or floats, offset
    LOAD_%2_%[ORDER] r, src0 + %3, %1
    LOAD_%2_%[ORDER] g, src1 + %3, %1
    LOAD_%2_%[ORDER] b, src2 + %3, %1
    FINISH_LOAD_%1_%2
%endmacro

%macro ADD_PRODUCTS_TO_SUM 3 ; math, name, factor
    MULTIPLY_%1 m_product, m_%{2}0, %3
    ADD_%1      m_sum0, m_sum0, m_product
    MULTIPLY_%1 m_product, m_%{2}1, %3
    ADD_%1      m_sum1, m_sum1, m_product
%endmacro

%macro SUM_DIFFERENCES 3 ; math, two factors
    BOTH        MULTIPLY_%1, sum, r, %2
    ADD_PRODUCTS_TO_SUM %1, b, %3
%endmacro

%macro STORE_SUM_fixed 3 ; address, bias, 0 for luma or 1 for chroma
    ADD_BIAS    fixed, sum, %2
    BOTH        vpsrld, sum, sum, count(fraction%3)
    PACK_CODES  sum
    %if %3 && DITHERED ; which can take it over the top code
        LIMIT_CODES sum
    %endif
    vstore      [%1], m_sum0
%endmacro

%macro STORE_SUM_float 3
    ADD_BIAS    float, sum, %2
    STORE_FLOAT_SUM %1, sum
%endmacro

%macro STORE_LUMA 1 ; math
    SUM_DIFFERENCES %1, k_factor0, k_factor1
    ADD_PRODUCTS_TO_SUM %1, g, k_factor
    STORE_SUM_%1 dst0, bias, 0
%endmacro

; In fixed point, a difference is cut to 15 bits and a sign.
%macro CUT_fixed 1 ; the fraction bits that it has
    BOTH        vpslld, r, r, 15 - %1
    BOTH        vpslld, b, b, 15 - %1
    BOTH        vpsrad, r, r, count(chroma_shift)
    BOTH        vpsrad, b, b, count(chroma_shift)
%endmacro

%macro CUT_float 1
%endmacro

%macro STORE_CHROMAS 2 ; math, the differences' fraction bits
    CUT_%1      %2
    SUM_DIFFERENCES %1, k_factor2, k_factor3
    STORE_SUM_%1 dst1, chroma_bias, 1
    SUM_DIFFERENCES %1, k_factor4, k_factor5
    STORE_SUM_%1 dst2, chroma_bias, 1
%endmacro

%macro START_TO_YCBCR 0
    START_MATH
    REGISTERS   r0, r1, g0, g1, b0, b1, sum0, sum1, product
%endmacro

%macro READS_COLOURS 0
    READS       block_of(INPUT), block_of(INPUT), block_of(INPUT)
%endmacro

; Only the datasheet resamples G beside the other two rows of colours.
%macro GREEN_BYTES 1 ; those of such a row
    %assign GREEN 0
    %ifidn ARITHMETIC, datasheet
        %assign GREEN %1
    %endif
%endmacro

; Ends a kernel that has the first part of each bias. Without dither the second is the same, which
; leaves a register for a factor.
%macro END_TO_YCBCR 1+ ; body
    JUMP_IF     dithered, %%dithered
    %assign DITHERED 0
    ALIAS       bias1, bias0
    ALIAS       chroma_bias1, chroma_bias0
    END_%[MATH] %1
%%dithered:
    %assign DITHERED 1
    BIASES      bias1, chroma_bias1
    END_%[MATH] %1
%endmacro

; -------------------------------------------------------------------------------------------- 4:4:4

%macro YCBCR_BLOCK 2 ; math, words or floats
    PREFETCH    src0, src1, src2, dst0, dst1, dst2
    LOAD_DIFFERENCES %1, %2, 0
    STORE_LUMA  %1
    STORE_CHROMAS %1, 0
%endmacro

%macro KERNEL_ycbcr 0
    START_TO_YCBCR
    BIASES      chroma_bias0, bias0
    CONSTANTS   factor, factor0, factor1, factor2, factor3, factor4, factor5, black
    MATH_CONSTANTS
    READS_COLOURS
    WRITES      V, V, V
    END_TO_YCBCR YCBCR_BLOCK %[MATH], %[INPUT]
%endmacro

; --------------------------------------------------------------------------------------------- Grey

%macro GREY_BLOCK 2 ; math, words or floats
    PREFETCH    src0, src1, src2, dst0
    LOAD_DIFFERENCES %1, %2, 0
    STORE_LUMA  %1
%endmacro

%macro KERNEL_grey 0
    START_TO_YCBCR
    BIASES      bias0
    CONSTANTS   factor, factor0, factor1, black
    MATH_CONSTANTS
    READS_COLOURS
    WRITES      V
    END_TO_YCBCR GREY_BLOCK %[MATH], %[INPUT]
%endmacro

; --------------------------------------------------------------------- Luma, and sums along the row

; ALONG_<taps> leaves the sums in m_NAME0. Taps 1 1:
%macro ALONG_center 2 ; name, math
    ADD_%2      m_%{1}0, m_%{1}0, m_%{1}1
%endmacro

; Taps 1 2 1, added in the order of the reference.
%macro ALONG_left 2
    ADD_%2      m_%{1}0, m_%{1}0, m_%{1}0
    ADD_%2      m_%{1}0, m_%{1}0, m_%{1}1
    %if AVX512
        valignd     m_scratch, m_%{1}1, m_%1_carry, 15
    %elif AVX2
        vpermd      m_%{1}1, k_previous, m_%{1}1
        vpblendd    m_scratch, m_%{1}1, m_%1_carry, 1
    %else
        shufps      m_%{1}1, m_%{1}1, 0x93
        movaps      m_scratch, m_%{1}1
        movss       m_scratch, m_%1_carry
    %endif
    ADD_%2      m_%{1}0, m_%{1}0, m_scratch
    vmovdqa     m_%1_carry, m_%{1}1
%endmacro

%macro STORE_ALONG 4 ; address, name, taps, math
    ALONG_%3    %2, %4
    %ifidn %4, fixed
        vcvtdq2ps   m_%{2}0, m_%{2}0
    %endif
    vstore      [%1], m_%{2}0
%endmacro

%macro LUMA_BLOCK 3 ; taps, math, words or floats
    PREFETCH    src0, src1, src2, dst0
    LOAD_DIFFERENCES %2, %3, 0
    STORE_LUMA  %2
    STORE_ALONG dst1, r, %1, %2
    STORE_ALONG dst2, b, %1, %2
    %if step(dst3)
        STORE_ALONG dst3, g, %1, %2
    %endif
%endmacro

%macro START_CARRY_OF 1 ; name
    %if AVX512
        vpbroadcastd m_%1_carry, low16(m_%{1}0)
    %else
        vmovdqa     m_%1_carry, m_%{1}0
    %endif
%endmacro

%macro START_left 2 ; math, words or floats
    FIND_LEFT_COLUMN %2
    LOAD_DIFFERENCES %1, %2, spare
    START_CARRY_OF r
    START_CARRY_OF g
    START_CARRY_OF b
%endmacro

%macro START_center 2
%endmacro

%macro KERNEL_luma 0
    START_TO_YCBCR
    %ifidn TAPS, left
        REGISTERS   r_carry, g_carry, b_carry
        LANE_TABLES previous
    %endif
    BIASES      bias0
    CONSTANTS   factor, factor0, factor1, black
    MATH_CONSTANTS
    START_%[TAPS] %[MATH], %[INPUT]
    READS_COLOURS
    GREEN_BYTES V
    WRITES      V, V, V, GREEN
    END_TO_YCBCR LUMA_BLOCK %[TAPS], %[MATH], %[INPUT]
%endmacro

; --------------------------------------------------------------------------- Chroma from those sums

%macro LOAD_SUMS_float 0
    LOAD_floats_halves r, src0
    LOAD_floats_halves b, src1
%endmacro

%macro LOAD_SUMS_accurate 0
    LOAD_SUMS_float
    BOTH        vcvtps2dq, r, r
    BOTH        vcvtps2dq, b, b
%endmacro

; A difference of two rounded means is that of the sums, and what G's rounding drops, cut.
%macro LOAD_SUMS_datasheet 0
    LOAD_SUMS_accurate
    LOAD_floats_halves g, src2
    BOTH        vcvtps2dq, g, g
    BOTH        vpaddd, g, g, k_mean_rounding
    BOTH        vpand, g, g, k_mean_fraction
    PAIRWISE    vpaddd, r, r, g
    PAIRWISE    vpaddd, b, b, g
    BOTH        vpsrad, r, r, 4
    BOTH        vpsrad, b, b, 4
%endmacro

; The fraction bits of the differences that those leave.
%define fraction_float     4
%define fraction_accurate  4
%define fraction_datasheet 0

%macro CHROMA_BLOCK 0
    PREFETCH    dst1, dst2
    LOAD_SUMS_%[ARITHMETIC]
    STORE_CHROMAS %[MATH], fraction_%[ARITHMETIC]
%endmacro

%macro KERNEL_chroma 0
    START_TO_YCBCR
    %assign PREFETCH_SAMPLES 768
    BIASES      chroma_bias0
    CONSTANTS   factor2, factor3, factor4, factor5
    TABLES      mean_rounding, mean_fraction
    MATH_CONSTANTS
    GREEN_BYTES 2 * V
    READS       2 * V, 2 * V, GREEN
    WRITES      0, V, V
    END_TO_YCBCR CHROMA_BLOCK
%endmacro
