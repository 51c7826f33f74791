; SPDX-License-Identifier: LGPL-2.1-or-later

; The general kernels from YCbCr to RGB: in fixed point, in floats, and in floats that stay so
; ("floats"). See matrix/math.inc for the pairs of vectors.
;
;   m_y             the luma term
;   m_cb, m_cr      chroma, centred on zero. Where it is repeated, only the first vector of each
;   m_sum, m_term   a colour's sum, and a chroma term of it
;
; Each kernel has two loops. In the one that CROSSES, R takes some of Cb too, and B some of Cr.

%macro LUMA_TERM_fixed 0
    BOTH        MULTIPLY_fixed, y, y, k_factor
    BOTH        vpsrad, y, y, count(luma_shift)
    BOTH        vpsubd, y, y, k_black
%endmacro

%macro LUMA_TERM_float 0
    BOTH        vsubps, y, y, k_black
    BOTH        vmulps, y, y, k_factor
    ADD_BIAS    float, y, bias
%endmacro

%macro LUMA_TERM_floats 0
    BOTH        vsubps, y, y, k_black
    BOTH        vmulps, y, y, k_factor4
    BOTH        vmulps, y, y, k_factor
%endmacro

; GET_<taps> name, address, math
%macro GET_444 3
    LOAD_words_%[ORDER] %1, %2, %3, k_chroma_mask
    BOTH        SUBTRACT_%3, %1, %1, k_neutral
%endmacro

%macro GET_fast 3
    %if ONLY_SSE2
        movq        m_%{1}0, [%2]
        punpcklwd   m_%{1}0, k_zeros
    %else
        vpmovzxwd   m_%{1}0, [%2]
    %endif
    vpand       m_%{1}0, m_%{1}0, k_mask
    WIDEN_%3    m_%{1}0
    SUBTRACT_%3 m_%{1}0, m_%{1}0, k_neutral
%endmacro

%macro FROM_FLOATS_fixed 1 ; name
    BOTH        vcvtps2dq, %1, %1
%endmacro

%macro FROM_FLOATS_float 1
%endmacro

; Taps 2 0 for the even pixel and 1 1 for the odd one.
%macro GET_left 3
    vmovups     m_%{1}0, [%2]
    vmovups     m_%{1}1, [%2 + 4]
    vaddps      m_%{1}1, m_%{1}1, m_%{1}0
    vaddps      m_%{1}0, m_%{1}0, m_%{1}0
    FROM_FLOATS_%3 %1
%endmacro

; Taps 1 3 and 3 1.
%macro GET_center 3
    vmovups     m_scratch, [%2]
    vmovups     m_%{1}0, [%2 - 4]
    vmovups     m_%{1}1, [%2 + 4]
    vmulps      m_scratch, m_scratch, k_float_three
    BOTH        vaddps, %1, %1, m_scratch
    FROM_FLOATS_%3 %1
%endmacro

%macro PRODUCT_fixed 3 ; result, chroma, factor
    MULTIPLY_fixed %1, %2, %3
    vpsrad      %1, %1, count(chroma_shift)
%endmacro

%macro PRODUCT_float 3
    vmulps      %1, %2, %3
%endmacro

%macro TERM_OF_BOTH 4 ; math, vector of the pair, the factor of Cb, that of Cr negated
    PRODUCT_%1  m_term, m_cb%2, %3
    PRODUCT_%1  m_sum1, m_cr%2, %4
    SUBTRACT_%1 m_term, m_term, m_sum1
%endmacro

; TERM_<colour> math, vector of the pair
%macro TERM_r 2
    %if CROSSES
        TERM_OF_BOTH %1, %2, k_cb_to_red, k_factor0
    %else
        PRODUCT_%1  m_term, m_cr%2, k_factor0
    %endif
%endmacro

%macro TERM_g 2
    TERM_OF_BOTH %1, %2, k_factor1, k_factor2
%endmacro

%macro TERM_b 2
    %if CROSSES
        TERM_OF_BOTH %1, %2, k_factor3, k_cr_to_blue
    %else
        PRODUCT_%1  m_term, m_cb%2, k_factor3
    %endif
%endmacro

%macro STORE_COLOUR_fixed 1 ; address
    STORE_SIGNED_SUM %1, sum
%endmacro

%macro STORE_COLOUR_float 1
    STORE_FLOAT_SUM %1, sum
%endmacro

%macro STORE_COLOUR_floats 1
    CLAMP_FLOATS sum
    STORE_FLOATS_%[ORDER] %1, sum
%endmacro

%macro COLOUR 5 ; address, r or g or b, kind of kernel, math, taps
    TERM_%2     %4, 0
    ADD_%4      m_sum0, m_y0, m_term
    %ifnidn %5, fast
        TERM_%2     %4, 1
    %endif
    ADD_%4      m_sum1, m_y1, m_term
    STORE_COLOUR_%3 %1
%endmacro

%macro RGB_BLOCK 3 ; kind of kernel, math, taps
    PREFETCH    src0, dst0, dst1, dst2
    %ifidn %3, 444
        PREFETCH    src1, src2
    %endif
    LOAD_words_%[ORDER] y, src0, %2
    LUMA_TERM_%1
    GET_%3      cb, src1, %2
    GET_%3      cr, src2, %2
    COLOUR      dst0, r, %1, %2, %3
    COLOUR      dst1, g, %1, %2, %3
    COLOUR      dst2, b, %1, %2, %3
%endmacro

%macro END_floats 1+
    FOR_EACH_BLOCK %1
%endmacro

; Runs a macro that ends the kernel, for a matrix that CROSSES and for one that does not.
%macro FOR_EITHER_MATRIX 1+ ; macro
    CONSTANTS   cb_to_red, cr_to_blue
    cmp         flag(crosses), 0
    jne         near %%crosses
    %assign CROSSES 0
    %1
%%crosses:
    %assign CROSSES 1
    %1
%endmacro

; KIND is the kernel's MATH, or `floats` if its results stay floats.
%macro START_TO_RGB 0
    START_MATH
    %xdefine KIND MATH
    %ifidn OUTPUT, floats
        %xdefine KIND floats
    %endif
    REGISTERS   y0, y1, cb0, cb1, cr0, cr1, sum0, sum1
    READS       V, CB_BYTES, CR_BYTES
    WRITES      RGB_BYTES
%endmacro

%macro KERNEL_rgb 0
    START_TO_RGB
    REGISTERS   term
    CONSTANTS   factor0, factor1, factor2, factor3, factor, black, neutral, factor4
    BIASES      bias0, bias1
    TABLES      float_three
    %ifidn TAPS, 444
        CONSTANTS   chroma_mask
    %endif
    MATH_CONSTANTS
    FOR_EITHER_MATRIX END_%[KIND] RGB_BLOCK %[KIND], %[MATH], %[TAPS]
%endmacro
