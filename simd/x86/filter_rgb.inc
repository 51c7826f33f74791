; SPDX-License-Identifier: LGPL-2.1-or-later

; YCbCr to RGB from the chroma of a long filter, which may overshoot. That is floats in one of the
; forms of filter_up.inc, or words with a sample for each pixel. The registers are those of
; general_inverse.inc. There are four kinds of kernel:
;
;   fixed         sums in fixed point, with room for the overshoot, to words
;   unrounded     the same sums as the 10.7 words of the 8-bit arithmetic, to floats
;   float, real   those of general_inverse.inc
;
; The datasheet has none. Its chroma is rounded to bytes for the kernels of 4:4:4.

; Chroma as a pair of vectors of dwords.
%macro GET_ROUNDED 3 ; form, name, address
    %ifidn %1, words
        LOAD_LANES  m_%{2}1, %3, spread2
        UNPACK      wd, m_%{2}0, m_%{2}1, m_%{2}1
        BOTH        vpsrad, %2, %2, 16
    %else
        FILTERED_%1 %2, %3
        BOTH        vcvtps2dq, %2, %2
    %endif
%endmacro

%macro TAPS_words 0
%endmacro

%define long_split_words halves
%define long_bytes_words V

; -------------------------------------------------------------------------------------- Fixed point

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

%macro STORE_LONG_unrounded 1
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

; ------------------------------------------------------------------------------------------- Floats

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

; ------------------------------------------------------------------------------------------ Kernels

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

%macro LONG_KERNELS 1 ; form
    LONG_KERNEL fixed, fixed, V, float, %1
    LONG_KERNEL float, float, V, float, %1
    LONG_KERNEL real, float, 2 * V, real, %1
%endmacro

LONG_KERNELS whole
LONG_KERNELS left
LONG_KERNELS center
LONG_KERNEL fixed, fixed, V, float, words
LONG_KERNEL unrounded, fixed, 2 * V, real, words

; Two vectors of words with 6 fraction bits to one of codes, in the first.
%macro TO_PORT_BYTES 2
    %rep 2
        vpaddw      %1, %1, k_port_rounding
        vpsraw      %1, %1, 6
        %rotate 1
    %endrep
    vpacksswb   %1, %1, %2
    vpxor       %1, %1, k_byte_tops
%endmacro

%macro PORT_BLOCK 0
    vmovdqu     m_a, [src0]
    vmovdqu     m_b, [src0 + V]
    TO_PORT_BYTES m_a, m_b
    ORDER_LANES m_a, gather2
    vstore      [dst0], m_a
%endmacro

REPACK_KERNEL long_port, V
    LANE_TABLES gather2
    TABLES      port_rounding, byte_tops
    READS       2 * V
    WRITES      V
    FOR_EACH_BLOCK cached, PORT_BLOCK
