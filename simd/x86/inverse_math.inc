; SPDX-License-Identifier: LGPL-2.1-or-later

; The steps of YCbCr to RGB: load, and multiply.
;
; A block is two vectors of words, parts 0 and 1. They are its even and its odd pixels, so that
; subsampled chroma is multiplied once for both. Where that gains nothing (UNPACKED), they are the
; low and high halves of each lane, which a pack leaves in order.
;
;   m_luma                        the luma term, with the offsets
;   m_cb, m_cr                    chroma as signed 8.8; for PAIRS, m_cb has both as signed bytes
;   m_r_term, m_g_term, m_b_term  the chroma terms; the first is m_cr, and for PAIRS the last m_cb
;   m_cb_bytes, m_cr_bytes        UNPACKED: the block's chroma, signed
;   m_cb_own, m_cr_own            BLENDED: each pair's own word, times its tap; or the odd pixels'
;
; A word has 17 bits or more, and a lane 16. The two arithmetics deal with that differently:
;
;   HALVES    For the datasheet. Only the luma term can be odd, so half of each word is summed, and
;             wraps just as the port does. Past SSE2, each term is one multiplication of PAIRS.
;   centred   Words are centred on 128.0, where a saturating sum is the saturate stage. A factor k
;             for R or B is too large for pmulhw, which takes k - 2 and has the chroma added.
;             R's term fits a lane. B's does not, so m_cb is kept and added last.

%define ACCURATE 0 ; centred
%define HALVES   1
%define EITHER   2 ; centred, which is exact with the datasheet's factors too

%macro TO_HIGH_BYTES 3 ; register, address, part
    vmovdqu     %1, [%2]
    %if %3 == 0
        vpsllw      %1, %1, 8
    %else
        vpand       %1, %1, k_high_bytes
    %endif
%endmacro

%macro UNPACK_PART 4 ; register, low bytes, high bytes, part
    %if %4 == 0
        vpunpcklbw  %1, %2, %3
    %else
        vpunpckhbw  %1, %2, %3
    %endif
%endmacro

%macro MAKE_SIGNED 0
    vpxor       m_cb, m_cb, k_word_signs
    vpxor       m_cr, m_cr, k_word_signs
%endmacro

%macro LOAD_HALF_WIDTH 2 ; register, address
    %if AVX512
        vmovdqu     low32(%1), [%2]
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

%macro LOAD_CHROMA_half 1 ; part
    %if PAIRS
        LOAD_ZIPPED m_cb, src1, src2, m_cr
        vpxor       m_cb, m_cb, k_byte_signs
    %else
        LOAD_HALF_WIDTH m_cb, src1
        LOAD_HALF_WIDTH m_cr, src2
        MAKE_SIGNED
    %endif
%endmacro

%macro LOAD_CHROMA_semi 1
    vmovdqu     m_cb, [src1]
    vpxor       m_cb, m_cb, k_byte_signs
    %if SSE2
        vpmullw     m_cr, m_cb, k_cr_order
        pmullw      m_cb, k_cb_order
        pand        m_cr, k_high_bytes
        pand        m_cb, k_high_bytes
    %elif !PAIRS
        vpshufb     m_cr, m_cb, k_cr_order
        vpshufb     m_cb, m_cb, k_cb_order
    %endif
%endmacro

%macro LOAD_CHROMA_full 1
    %if !UNPACKED
        TO_HIGH_BYTES m_cb, src1, %1
        TO_HIGH_BYTES m_cr, src2, %1
        MAKE_SIGNED
        %exitmacro
    %elif %1 == 0
        vmovdqa     m_scratch, k_byte_signs
        vpxor       m_cb_bytes, m_scratch, [src1]
        vpxor       m_cr_bytes, m_scratch, [src2]
    %endif
    %if PAIRS && %1 == 0
        UNPACK      bw, m_cb, m_cb_bytes, m_cr_bytes
    %elif PAIRS
        vmovdqa     m_cb, m_cb_bytes
    %else
        UNPACK_PART m_cb, m_zero, m_cb_bytes, %1
        UNPACK_PART m_cr, m_zero, m_cr_bytes, %1
    %endif
%endmacro

%macro ADD_UNALIGNED 3 ; result, register, address
    %if SSE2
        movdqu      %1, [%3]
        paddw       %1, %2
    %else
        vpaddw      %1, %2, [%3]
    %endif
%endmacro

; Blended words are signed, and have the datasheet's rounding bias.
%macro FINISH_INTERPOLATION 0
    %if PAIRS
        vpsrlw      m_cb, m_cb, 8
        vpand       m_cr, m_cr, k_high_bytes
        vpor        m_cb, m_cb, m_cr
    %elif ARITHMETIC == EITHER
        vpand       m_cb, m_cb, k_chroma_mask
        vpand       m_cr, m_cr, k_chroma_mask
    %endif
%endmacro

; Taps 2 0 for the even pixel and 1 1 for the odd one.
%macro LOAD_CHROMA_left 1
    %if %1 == 0
        vmovdqu     m_cb_own, [src1]
        vmovdqu     m_cr_own, [src2]
        vpaddw      m_cb, m_cb_own, m_cb_own
        vpaddw      m_cr, m_cr_own, m_cr_own
    %else
        ADD_UNALIGNED m_cb, m_cb_own, src1 + 2
        ADD_UNALIGNED m_cr, m_cr_own, src2 + 2
    %endif
    FINISH_INTERPOLATION
%endmacro

%macro LOAD_TRIPLED 2 ; register, address
    vmovdqu     m_scratch, [%2]
    vpaddw      %1, m_scratch, m_scratch
    vpaddw      %1, %1, m_scratch
%endmacro

; Taps 1 3 and 3 1.
%macro LOAD_CHROMA_center 1
    %if %1 == 0
        LOAD_TRIPLED m_cb_own, src1
        LOAD_TRIPLED m_cr_own, src2
    %endif
    ADD_UNALIGNED m_cb, m_cb_own, src1 + 4 * %1 - 2
    ADD_UNALIGNED m_cr, m_cr_own, src2 + 4 * %1 - 2
    FINISH_INTERPOLATION
%endmacro

; A word a pixel, unsigned and with 7 fraction bits.
%macro LOAD_CHROMA_fine 1
    %if %1 == 0
        LOAD_UNZIPPED_%[TIER] m_cb, m_cb_own, src1
        LOAD_UNZIPPED_%[TIER] m_cr, m_cr_own, src2
        vpaddw      m_cb, m_cb, m_cb
        vpaddw      m_cr, m_cr, m_cr
    %else
        vpaddw      m_cb, m_cb_own, m_cb_own
        vpaddw      m_cr, m_cr_own, m_cr_own
    %endif
    vpaddw      m_cb, m_cb, k_fine_offset
    vpaddw      m_cr, m_cr, k_fine_offset
    FINISH_INTERPOLATION
%endmacro

%macro CENTRED_TERMS 0
    vpmulhw     m_g_term, m_cb, k_g_cb_factor
    vpmulhw     m_scratch, m_cr, k_g_cr_factor
    vpsubw      m_g_term, m_g_term, m_scratch
    vpmulhw     m_scratch, m_cr, k_r_factor
    vpaddw      m_r_term, m_cr, m_scratch
    vpmulhw     m_b_term, m_cb, k_b_factor
%endmacro

; G's term is negated.
%macro HALF_TERMS 0
    %if PAIRS
        vpmaddubsw  m_r_term, k_r_factor, m_cb
        vpmaddubsw  m_g_term, k_g_cb_factor, m_cb
        vpmaddubsw  m_b_term, k_b_factor, m_cb
    %else
        psraw       m_cb, 8
        psraw       m_cr, 8
        vpmullw     m_b_term, m_cb, k_b_factor
        pmullw      m_cb, k_g_cb_factor
        vpmullw     m_g_term, m_cr, k_g_cr_factor
        paddw       m_g_term, m_cb
        pmullw      m_r_term, k_r_factor
    %endif
%endmacro

%macro LUMA_TERM 1 ; part
    %if UNPACKED
        UNPACK_PART m_luma, m_zero, [src0], %1
    %else
        TO_HIGH_BYTES m_luma, src0, %1
    %endif
    vpmulhuw    m_luma, m_luma, k_y_factor
    vpaddw      m_luma, m_luma, k_y_offset%1
%endmacro

; Part 1 must follow part 0.
%macro TERMS 1 ; part
    %if %1 == 0 && UNPACKED ; for fewer bytes a pixel, the CPU's own prefetch does better
        PREFETCH    src0, src1, src2, dst0, dst1, dst2
    %endif
    %if %1 == 0 && BLENDED && AVX512 ; worth up to a tenth where the target is in no cache
        PREFETCH    dst0, dst1, dst2
    %endif
    LUMA_TERM   %1
    %if %1 == 0 || !SHARED_CHROMA
        LOAD_CHROMA_%[CHROMA] %1
        %if ARITHMETIC == HALVES
            HALF_TERMS
        %else
            CENTRED_TERMS
        %endif
    %endif
%endmacro

%define blended_bytes_left   V
%define blended_bytes_center V
%define blended_bytes_fine   (2 * V)

%macro INVERSE_KERNEL 4 ; chroma, rest of the name, arithmetic, whether it may be UNPACKED
    KERNEL      %1_%2
    %xdefine CHROMA %1
    %assign ARITHMETIC %3
    %assign PAIRS ARITHMETIC == HALVES && !SSE2
    %assign SHARED_CHROMA 0
    %assign UNPACKED 0
    %assign BLENDED 0
    REGISTERS   luma, cb, cr, g_term, scratch
    %if PAIRS
        %xdefine m_b_term m_cb
    %else
        REGISTERS   b_term
    %endif
    %xdefine m_r_term m_cr
    READS       V, V, V
    %ifidn %1, half
        %assign SHARED_CHROMA 1
        READS       V, V / 2, V / 2
    %elifidn %1, semi
        %assign SHARED_CHROMA 1
        READS       V, V
    %elifnidn %1, full
        %assign BLENDED 1
        REGISTERS   cb_own, cr_own
        READS       V, blended_bytes_%1, blended_bytes_%1
    %elif %4
        %assign UNPACKED 1
        REGISTERS   cb_bytes, zero
        %if PAIRS
            %xdefine m_cr_bytes m_cr
        %else
            REGISTERS   cr_bytes
        %endif
        vpxor       m_zero, m_zero, m_zero
    %endif
%endmacro

; Makes k_y_offset0 and 1. Halves get their biases last, lest those make B wrap.
%macro LUMA_OFFSETS 0
    %if ARITHMETIC == HALVES
        CONSTANTS   y_offset
        ALIAS       y_offset0, y_offset
        ALIAS       y_offset1, y_offset
    %else
        BIASES      bias0, bias1
        ALIAS       y_offset0, bias0
        ALIAS       y_offset1, bias1
    %endif
%endmacro

%macro TERM_CONSTANTS 0
    %ifidn CHROMA, fine
        UNZIP_TABLES
        CONSTANTS   fine_offset
    %endif
    CONSTANTS   y_factor
    LUMA_OFFSETS
    CONSTANTS   high_bytes, byte_signs
    %if !PAIRS
        CONSTANTS   word_signs, r_factor, g_cb_factor, g_cr_factor, b_factor
    %endif
    %ifidn CHROMA, half
        SET_MASK    k6, 0xaaaaaaaaaaaaaaaa
        LANE_CONSTANTS half_order, zip_order
    %elifidn CHROMA, semi
        CONSTANTS   cb_order, cr_order
    %elif BLENDED
        CONSTANTS   chroma_mask
    %endif
%endmacro
