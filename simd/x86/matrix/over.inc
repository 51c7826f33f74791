; SPDX-License-Identifier: LGPL-2.1-or-later

; The general kernels that put a row over a background: csc_over() and csc_byte_over() of
; ref/alpha/transparency.h. See math.inc for the pairs of vectors.
;
;   m_value     a pair: the samples
;   m_opacity   a pair: their alpha; in floats, then the background's share
;   m_rest      in floats, a pair: what they hide of the background. In words, one vector

%define OVER_FRACTION 5 ; CSC_OVER_FRACTION

%macro OVER_IN_FLOATS 0
    %ifidn INPUT, words
        PREFETCH    src0
        LOAD_LANES  m_value1, src0, spread2
        vpxor       m_value1, m_value1, k_offset
        vpand       m_value1, m_value1, k_mask
        UNPACK      wd, m_value0, m_value1, k_float_high
        BOTH        vsubps, value, value, k_black
    %else
        LOAD_floats_halves value, src0
    %endif
    LOAD_floats_halves opacity, src1
    BOTH        vmulps, rest, opacity, k_level
    BOTH        vmaxps, opacity, opacity, k_min ; which is 1 if they are premultiplied
    PAIRWISE    vmulps, value, value, opacity
    vsubps      m_opacity0, k_level, m_rest0
    vsubps      m_opacity1, k_level, m_rest1
    PAIRWISE    vaddps, value, value, opacity
    BOTH        vminps, value, value, k_max
    STORE_BOTH  dst0, value
%endmacro

%macro KERNEL_over 0
    START_MATH
    REGISTERS   value0, value1, opacity0, opacity1, rest0, rest1
    CONSTANTS   level, min, max, offset, mask, black
    TABLES      float_high
    READS       block_of(INPUT), 2 * V
    WRITES      2 * V
    FOR_EACH_BLOCK OVER_IN_FLOATS
%endmacro

; The mask takes a straight sample into the product, and leaves a premultiplied one to be added.
%macro BYTES_OVER 1 ; 0 or 1
    vpsrlw      m_value%1, m_value%1, 8 - OVER_FRACTION
    vpsrlw      m_opacity%1, m_opacity%1, 1
    vpand       m_rest, m_value%1, k_mask
    vpsubw      m_rest, m_rest, k_level
    vpsubw      m_value%1, m_value%1, m_rest
    %if ONLY_SSE2
        psllw       m_rest, 2
        pmulhw      m_rest, m_opacity%1
        paddw       m_rest, k_ones
        psraw       m_rest, 1
    %else
        vpmulhrsw   m_rest, m_rest, m_opacity%1
    %endif
    vpaddw      m_value%1, m_value%1, m_rest
    vpminsw     m_value%1, m_value%1, k_top
%endmacro

%macro BYTE_OVER_BLOCK 0
    PREFETCH    src0, src1
    LOAD_LANES  m_rest, src0, spread2
    LOAD_LANES  m_opacity1, src1, spread2
    vpunpcklbw  m_value0, k_zeros, m_rest
    vpunpckhbw  m_value1, k_zeros, m_rest
    UNPACK      bw, m_opacity0, m_opacity1, m_opacity1
    BYTES_OVER  0
    BYTES_OVER  1
    STORE_BOTH  dst0, value
%endmacro

%macro KERNEL_byte_over 0
    REGISTERS   value0, value1, opacity0, opacity1, rest
    LANE_TABLES spread2
    TABLES      zeros, ones
    CONSTANTS   mask, level, top
    READS       V, V
    WRITES      2 * V
    FOR_EACH_BLOCK BYTE_OVER_BLOCK
%endmacro
