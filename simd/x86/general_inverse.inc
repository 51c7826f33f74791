; SPDX-License-Identifier: LGPL-2.1-or-later

; The general kernels from YCbCr to RGB: in fixed point, in floats, and in floats that stay so
; ("real"). See general_math.inc for the pairs of vectors.
;
;   m_y             the luma term
;   m_cb, m_cr      chroma, centred on zero
;   m_sum, m_term   a colour's sum, and a term of it

%macro LUMA_TERM_fixed 0
    LOAD_fixed_words y, src0
    BOTH        MULTIPLY_fixed, y, y, k_factor
    BOTH        vpsrad, y, y, count(luma_shift)
    BOTH        vpsubd, y, y, k_black
%endmacro

%macro LUMA_TERM_float 0
    LOAD_float_words y, src0
    BOTH        vsubps, y, y, k_black
    BOTH        vmulps, y, y, k_factor
%endmacro

%macro LUMA_TERM_real 0
    LOAD_float_words y, src0
    BOTH        vsubps, y, y, k_black
    BOTH        vmulps, y, y, k_factor4
    BOTH        vmulps, y, y, k_factor
%endmacro

%macro CHROMA_TERM_fixed 3 ; result, chroma, factor
    BOTH        MULTIPLY_fixed, %1, %2, %3
    BOTH        vpsrad, %1, %1, count(chroma_shift)
%endmacro

%macro CHROMA_TERM_float 3
    BOTH        vmulps, %1, %2, %3
%endmacro

%macro STORE_COLOUR_fixed 1 ; address
    PAIRWISE    vpaddd, sum, sum, y
    STORE_CODES %1, sum, 0
%endmacro

%macro STORE_COLOUR_float 1
    PAIRWISE    vaddps, sum, sum, y
    BOTH        vcvtps2dq, sum, sum
    STORE_CODES %1, sum, 0
%endmacro

%macro STORE_COLOUR_real 1
    PAIRWISE    vaddps, sum, sum, y
    CLAMP_FLOATS sum, 0
    STORE_FLOAT_PAIR %1, sum
%endmacro

%macro RGB_BLOCK 3 ; kind of kernel, fixed or float, chroma as words or floats
    PREFETCH    src0, dst0, dst1, dst2
    %if !are_%3
        PREFETCH    src1, src2
    %endif
    LUMA_TERM_%1
    LOAD_%2_%3  cb, src1
    LOAD_%2_%3  cr, src2
    BOTH        SUBTRACT_%2, cb, cb, k_neutral
    BOTH        SUBTRACT_%2, cr, cr, k_neutral

    CHROMA_TERM_%2 sum, cr, k_factor0
    STORE_COLOUR_%1 dst0
    CHROMA_TERM_%2 sum, cb, k_factor1
    CHROMA_TERM_%2 term, cr, k_factor2
    PAIRWISE    SUBTRACT_%2, sum, sum, term
    STORE_COLOUR_%1 dst1
    CHROMA_TERM_%2 sum, cb, k_factor3
    STORE_COLOUR_%1 dst2
%endmacro

%macro RGB_KERNEL 4 ; kind of kernel, fixed or float, chroma and results as words or floats
    MATH_KERNEL rgb_%1_%3, are_%3 || are_%4
    REGISTERS   y0, y1, cb0, cb1, cr0, cr1, sum0, sum1, term0, term1
    CONSTANTS   neutral, bias0, mask
    TABLES      signs, zeros, float_high
    CONSTANTS   black, factor, factor0, factor1, factor2, factor3, factor4, min0, max0
    READS       V, %3_bytes, %3_bytes
    WRITES      %4_bytes, %4_bytes, %4_bytes
    %if are_%4
        FOR_EACH_BLOCK cached, RGB_BLOCK %1, %2, %3
    %else
        FOR_EACH_BLOCK_OF_CODES RGB_BLOCK %1, %2, %3
    %endif
%endmacro

RGB_KERNEL fixed, fixed, words, words
RGB_KERNEL fixed, fixed, floats, words
RGB_KERNEL float, float, words, words
RGB_KERNEL float, float, floats, words
RGB_KERNEL real, float, words, floats
RGB_KERNEL real, float, floats, floats
