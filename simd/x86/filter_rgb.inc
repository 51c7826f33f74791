; SPDX-License-Identifier: LGPL-2.1-or-later

; YCbCr to RGB from the chroma of a long filter, which filter_up.inc loads and which may overshoot.
; The registers are those of general_inverse.inc. There are four kinds of kernel:
;
;   fixed         sums in fixed point, with room for the overshoot, to words
;   words         the same sums as the 10.7 words of the 8-bit arithmetic, to floats
;   float, real   those of general_inverse.inc
;
; The datasheet has none. Its chroma is rounded to bytes for the kernels of 4:4:4.

%macro GET_ROUNDED 3 ; form, name, address
    FILTERED_%1 %2, %3
    BOTH        vcvtps2dq, %2, %2
%endmacro

; ------------------------------------------------------------------------------------- Fixed point

; Leaves the luma term in m_y, with the bias.
%macro LONG_LUMA 0
    LOAD_words_%[SPLIT_BY] y, src0, fixed
    BOTH        MULTIPLY_fixed, y, y, k_factor
    BOTH        vpsrld, y, y, 1
    BOTH        vpand, y, y, k_floor_mask
    ADD_BIAS    fixed, y, bias
%endmacro

; LONG_<colour> leaves that colour's sum in m_sum. B comes first, as G overwrites Cb.
%macro LONG_b 0
    BOTH        MULTIPLY_fixed, sum, cb, k_factor3
    PAIRWISE    vpaddd, sum, sum, y
%endmacro

%macro LONG_g 0
    BOTH        MULTIPLY_fixed, sum, cb, k_factor1
    BOTH        MULTIPLY_fixed, cb, cr, k_factor2
    PAIRWISE    vpaddd, sum, sum, y
    BOTH        vpand, cb, cb, k_floor_mask
    PAIRWISE    vpsubd, sum, sum, cb
%endmacro

%macro LONG_r 0
    BOTH        MULTIPLY_fixed, sum, cr, k_factor0
    PAIRWISE    vpaddd, sum, sum, y
%endmacro

%macro STORE_LONG_fixed 1 ; address
    BOTH        vpsrad, sum, sum, count(fraction0)
    %ifidn STAGE, either
        BOTH        vpand, sum, sum, k_kept
    %endif
    PACK_CODES  sum
    LIMIT_CODES sum
    vstore      [%1], m_sum0
%endmacro

%macro STORE_LONG_words 1
    BOTH        vpsrad, sum, sum, count(fraction0)
    BOTH        vpand, sum, sum, k_kept
    BOTH        vcvtdq2ps, sum, sum
    CLAMP_FLOATS sum
    BOTH        vmulps, sum, sum, k_factor4
    STORE_FLOATS_%[SPLIT_BY] %1, sum
%endmacro

%macro LONG_BLOCK_fixed 2 ; kind of kernel, form
    GET_ROUNDED %2, cb, src1
    GET_ROUNDED %2, cr, src2
    LONG_LUMA
    LONG_b
    STORE_LONG_%1 dst2
    LONG_g
    STORE_LONG_%1 dst1
    LONG_r
    STORE_LONG_%1 dst0
%endmacro

; ------------------------------------------------------------------------------------------ Floats

%macro LONG_BLOCK_float 2 ; kind of kernel, form
    GET_ROUNDED %2, cb, src1
    GET_ROUNDED %2, cr, src2
    BOTH        vcvtdq2ps, cb, cb
    BOTH        vcvtdq2ps, cr, cr
    LOAD_words_%[SPLIT_BY] y, src0, float
    LUMA_TERM_%1
    COLOUR      dst0, r, %1, float, %2
    COLOUR      dst1, g, %1, float, %2
    COLOUR      dst2, b, %1, float, %2
%endmacro

; ----------------------------------------------------------------------------------------- Kernels

%macro LONG_BLOCK 3 ; kind of kernel, arithmetic, form
    PREFETCH    src0, dst0, dst1, dst2
    LONG_BLOCK_%2 %1, %3
%endmacro

%macro LONG_KERNEL 5 ; kind of kernel, arithmetic, bytes of a colour, END_, form
    MATH_KERNEL long_%1_%5, long_split_%5
    REGISTERS   y0, y1, cb0, cb1, cr0, cr1, sum0, sum1
    %xdefine m_after m_sum0
    %ifidn %2, float
        REGISTERS   term
    %endif
    TAPS_%5
    CONSTANTS   floor_mask, factor, factor0, factor1, factor2, factor3, factor4, black
    BIASES      bias0, bias1
    MATH_CONSTANTS
    READS       V, long_bytes_%5, long_bytes_%5
    WRITES      %3, %3, %3
    END_%4      LONG_BLOCK %1, %2, %5
%endmacro

; Half a block to signed words, in the order of their pixels.
%macro PORT_WORDS 3 ; form, name, offset
    GET_ROUNDED %1, %2, src0 + %3
    vpackssdw   m_%{2}0, m_%{2}0, m_%{2}1
    IN_ORDER_%[SPLIT_BY] m_%{2}0
%endmacro

%macro PORT_BLOCK 1 ; form
    PORT_WORDS  %1, first, 0
    PORT_WORDS  %1, second, long_bytes_%1
    vpacksswb   m_first0, m_first0, m_second0
    ORDER_LANES m_first0, gather2
    vpxor       m_first0, m_first0, k_byte_tops
    vstore      [dst0], m_first0
%endmacro

%macro LONG_KERNELS 1 ; form
    LONG_KERNEL fixed, fixed, V, float, %1
    LONG_KERNEL words, fixed, 2 * V, real, %1
    LONG_KERNEL float, float, V, float, %1
    LONG_KERNEL real, float, 2 * V, real, %1

    MATH_KERNEL long_port_%1, long_split_%1
    %assign BLOCK V
    REGISTERS   first0, first1, second0, second1, after
    TAPS_%1
    TABLES      byte_tops, by_parity
    READS       2 * long_bytes_%1
    WRITES      V
    FOR_EACH_BLOCK cached, PORT_BLOCK %1
%endmacro

LONG_KERNELS whole
LONG_KERNELS left
LONG_KERNELS center
