; SPDX-License-Identifier: LGPL-2.1-or-later

; YCbCr to RGB from the chroma of Lanczos, which may overshoot. That is floats that lanczos_up.inc
; may still have to interpolate, or words with a sample for each pixel. The registers are those of
; to_rgb.inc. By their arithmetic, the kernels make:
;
;   fixed   sums in fixed point, with room for the overshoot, and of those words
;   whole   the same sums, as those of the 8-bit arithmetic, and of those floats
;   float   what to_rgb.inc makes
;
; The datasheet has none. Its chroma is rounded to bytes for the kernels of 4:4:4.

; Chroma as a pair of vectors of dwords.
%macro GET_ROUNDED 2 ; name, address
    %ifidn CHROMA, words
        LOAD_LANES  m_%{1}1, %2, spread2
        UNPACK      wd, m_%{1}0, m_%{1}1, m_%{1}1
        BOTH        vpsrad, %1, %1, 16
    %else
        UP_%[TAPS]  %1, %2
        BOTH        vcvtps2dq, %1, %1
    %endif
%endmacro

; -------------------------------------------------------------------------------------- Fixed point

; Leaves the luma term in m_y, with the bias.
%macro LANCZOS_LUMA 0
    LOAD_words_%[ORDER] y, src0, fixed
    BOTH        MULTIPLY_fixed, y, y, k_factor
    BOTH        vpsrld, y, y, 1
    BOTH        vpand, y, y, k_floor_mask
    ADD_BIAS    fixed, y, bias
%endmacro

; LANCZOS_<colour> leaves that colour's sum in m_sum. B comes first, as G overwrites Cb.
%macro LANCZOS_b 0
    BOTH        MULTIPLY_fixed, sum, cb, k_factor3
    PAIRWISE    vpaddd, sum, sum, y
%endmacro

%macro LANCZOS_g 1 ; whether 4:4:4 floors the terms
    BOTH        MULTIPLY_fixed, sum, cb, k_factor1
    BOTH        MULTIPLY_fixed, cb, cr, k_factor2
    PAIRWISE    vpaddd, sum, sum, y
    %if %1
        BOTH        vpand, cb, cb, k_floor_mask
    %endif
    PAIRWISE    vpsubd, sum, sum, cb
%endmacro

%macro LANCZOS_r 0
    BOTH        MULTIPLY_fixed, sum, cr, k_factor0
    PAIRWISE    vpaddd, sum, sum, y
%endmacro

; For a matrix with cross terms, each colour is summed as G is.
%macro LANCZOS_OF_BOTH 3 ; address, the factor of Cb, that of Cr negated
    BOTH        MULTIPLY_fixed, sum, cb, %2
    PAIRWISE    vpaddd, sum, sum, y
    %assign %%n 0
    %rep 2
        MULTIPLY_fixed m_term, m_cr%[%%n], %3
        vpand       m_term, m_term, k_floor_mask
        vpsubd      m_sum%[%%n], m_sum%[%%n], m_term
        %assign %%n %%n + 1
    %endrep
    STORE_LANCZOS_%[ARITHMETIC] %1
%endmacro

%macro STORE_LANCZOS_fixed 1 ; address
    BOTH        vpsrad, sum, sum, count(fraction0)
    %ifidn STAGE, either
        BOTH        vpand, sum, sum, k_kept
    %endif
    PACK_CODES  sum
    LIMIT_CODES sum
    vstore      [%1], m_sum0
%endmacro

%macro STORE_LANCZOS_whole 1
    BOTH        vpsrad, sum, sum, count(fraction0)
    BOTH        vpand, sum, sum, k_kept
    BOTH        vcvtdq2ps, sum, sum
    CLAMP_FLOATS sum
    BOTH        vmulps, sum, sum, k_factor4
    STORE_FLOATS_%[ORDER] %1, sum
%endmacro

%macro LANCZOS_BLOCK_fixed 0
    LANCZOS_LUMA
    %if CROSSES
        LANCZOS_OF_BOTH dst0, k_cb_to_red, k_factor0
        LANCZOS_OF_BOTH dst1, k_factor1, k_factor2
        LANCZOS_OF_BOTH dst2, k_factor3, k_cr_to_blue
        %exitmacro
    %endif
    LANCZOS_b
    STORE_LANCZOS_%[ARITHMETIC] dst2
    LANCZOS_g   1
    STORE_LANCZOS_%[ARITHMETIC] dst1
    LANCZOS_r
    STORE_LANCZOS_%[ARITHMETIC] dst0
%endmacro

; ------------------------------------------------------------------------------------------- Floats

%macro LANCZOS_BLOCK_float 0
    BOTH        vcvtdq2ps, cb, cb
    BOTH        vcvtdq2ps, cr, cr
    LOAD_words_%[ORDER] y, src0, float
    LUMA_TERM_%[KIND]
    COLOUR      dst0, r, %[KIND], float, TAPS
    COLOUR      dst1, g, %[KIND], float, TAPS
    COLOUR      dst2, b, %[KIND], float, TAPS
%endmacro

; ------------------------------------------------------------------------------------------- Kernel

%macro LANCZOS_BLOCK 0
    PREFETCH    src0, dst0, dst1, dst2
    GET_ROUNDED cb, src1
    GET_ROUNDED cr, src2
    LANCZOS_BLOCK_%[MATH]
%endmacro

%macro KERNEL_lanczos_rgb 0
    START_TO_RGB
    SAME_REGISTER after, sum0
    REGISTERS   term
    TAPS_%[TAPS]
    CONSTANTS   floor_mask, factor, factor0, factor1, factor2, factor3, factor4, black
    BIASES      bias0, bias1
    MATH_CONSTANTS
    ; In fixed point too, a loop that saturates has less to do.
    %ifidn KIND, floats
        FOR_EITHER_MATRIX END_floats LANCZOS_BLOCK
    %else
        FOR_EITHER_MATRIX END_float LANCZOS_BLOCK
    %endif
%endmacro
