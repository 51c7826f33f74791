; SPDX-License-Identifier: LGPL-2.1-or-later

; The steps of YCbCr to RGB: load, and multiply.
;
; A block is two vectors of words, its even pixels and its odd ones, so that subsampled chroma is
; multiplied once for both. Samples are loaded as unsigned 8.8.
;
;   m_luma                       the luma term, with the offsets and the rounding bias
;   m_cb, m_cr                   chroma; the terms overwrite it
;   m_r_term, m_g_term, m_b_term the chroma terms
;
; A word has 17 bits or more, and a lane 16. The two arithmetics deal with that differently:
;
;   datasheet   Only the luma term can be odd, so half of each word is summed, and wraps just as the
;               port does. B is rounded afterwards, with saturation, lest the bias make it wrap.
;   accurate    Words are centred on 128.0, where a saturating sum is the saturate stage. A factor k
;               for R or B is too large for pmulhw, which takes k - 2 and has the chroma added.
;               R's term fits a lane. B's does not, so m_cb is kept and added last.

%macro TO_HIGH_BYTES 3 ; register, address, even or odd
    vmovdqu     %1, [%2]
    %ifidn %3, even
        vpsllw      %1, %1, 8
    %else
        vpand       %1, %1, k_high_bytes
    %endif
%endmacro

%macro LOAD_HALF_WIDTH 2 ; register, address
    %if AVX512
        vmovdqu8    low32(%1), [%2]
        vpermb      %1{k6}{z}, k_half_order, %1
    %elif AVX2
        vbroadcasti128 %1, [%2]
        vpshufb     %1, %1, k_half_order
    %else
        movq        %1, [%2]
        punpcklbw   %1, %1
        psllw       %1, 8
    %endif
%endmacro

%macro LOAD_CHROMA_half 1 ; even or odd
    LOAD_HALF_WIDTH m_cb, src1
    LOAD_HALF_WIDTH m_cr, src2
%endmacro

%macro LOAD_CHROMA_semi 1
    vmovdqu     m_cr, [src1]
    %if SSE2
        vpmullw     m_cb, m_cr, k_cb_order
        pmullw      m_cr, k_cr_order
        pand        m_cb, k_high_bytes
        pand        m_cr, k_high_bytes
    %else
        vpshufb     m_cb, m_cr, k_cb_order
        vpshufb     m_cr, m_cr, k_cr_order
    %endif
%endmacro

%macro LOAD_CHROMA_full 1
    TO_HIGH_BYTES m_cb, src1, %1
    TO_HIGH_BYTES m_cr, src2, %1
%endmacro

; Two averages give the weights 1 0, 1/2 1/2 and 3/4 1/4, exactly, as the blended words end in
; zeros. `spare` is the offset of the even pixel's second sample: -2 if centred, and 0 if co-sited.
%macro INTERPOLATE 3 ; register, address, even or odd
    %ifidn %3, even
        vmovdqu     %1, [%2 + spare]
        vmovdqu     m_scratch, [%2]
        vpavgw      %1, %1, m_scratch
    %else
        vmovdqu     %1, [%2 + spare + 2]
        vmovdqu     m_scratch, [%2 + 2]
        vpavgw      %1, %1, m_scratch
        vmovdqu     m_scratch, [%2]
    %endif
    vpavgw      %1, %1, m_scratch
    %if ARITHMETIC != ACCURATE
        vpaddw      %1, %1, k_chroma_rounding
        vpand       %1, %1, k_chroma_mask
    %endif
%endmacro

%macro LOAD_CHROMA_linear 1
    INTERPOLATE m_cb, src1, %1
    INTERPOLATE m_cr, src2, %1
%endmacro

%macro ACCURATE_TERMS 0
    vpxor       m_cb, m_cb, k_word_signs
    vpxor       m_cr, m_cr, k_word_signs
    vpmulhw     m_g_term, m_cb, k_g_cb_factor
    vpmulhw     m_scratch, m_cr, k_g_cr_factor
    vpsubw      m_g_term, m_g_term, m_scratch
    vpmulhw     m_scratch, m_cr, k_r_factor
    vpaddw      m_r_term, m_cr, m_scratch
    vpmulhw     m_b_term, m_cb, k_b_factor
%endmacro

%macro DATASHEET_TERMS 0
    vpmulhuw    m_b_term, m_cb, k_b_factor
    vpmulhuw    m_cb, m_cb, k_g_cb_factor
    vpmulhuw    m_g_term, m_cr, k_g_cr_factor
    vpaddw      m_g_term, m_g_term, m_cb
    vpsubw      m_g_term, m_g_term, k_g_offset ; negated
    vpmulhuw    m_r_term, m_cr, k_r_factor
    vpaddw      m_r_term, m_r_term, k_r_offset
%endmacro

; The terms of the block's even pixels, or of its odd ones after that.
%macro TERMS 1 ; even or odd
    TO_HIGH_BYTES m_luma, src0, %1
    vpmulhuw    m_luma, m_luma, k_y_factor
    vpaddw      m_luma, m_luma, k_y_offset
    %ifidn %1, odd
        %if SHARED_CHROMA
            %exitmacro
        %endif
    %endif
    LOAD_CHROMA_%[CHROMA] %1
    %if ARITHMETIC == DATASHEET_HALVES
        DATASHEET_TERMS
    %else
        ACCURATE_TERMS
    %endif
%endmacro

%define ACCURATE         0
%define DATASHEET_HALVES 1
%define EITHER           2 ; the accurate steps, which are exact with the datasheet's factors

%macro INVERSE_KERNEL 3 ; chroma, rest of the name, arithmetic
    KERNEL      %1_%2
    %xdefine CHROMA %1
    %assign ARITHMETIC %3
    %assign SHARED_CHROMA 0
    REGISTERS   luma, cb, cr, g_term, b_term, scratch
    %xdefine m_r_term m_cr
    %ifidn %1, half
        %assign SHARED_CHROMA 1
        READS       V, V / 2, V / 2
    %elifidn %1, semi
        %assign SHARED_CHROMA 1
        READS       V, V
    %else
        READS       V, V, V
    %endif
%endmacro

%macro TERM_CONSTANTS 0
    CONSTANTS   y_factor, y_offset, high_bytes
    %if ARITHMETIC == DATASHEET_HALVES
        CONSTANTS   r_offset, g_offset
    %else
        CONSTANTS   word_signs
    %endif
    CONSTANTS   r_factor, g_cb_factor, g_cr_factor, b_factor
    %ifidn CHROMA, half
        SET_MASK    k6, 0xaaaaaaaaaaaaaaaa
        LANE_CONSTANTS half_order
    %elifidn CHROMA, semi
        CONSTANTS   cb_order, cr_order
    %elifidn CHROMA, linear
        CONSTANTS   chroma_rounding, chroma_mask
        movsxd      spare, flag(left_tap)
    %endif
%endmacro
