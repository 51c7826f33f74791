; SPDX-License-Identifier: LGPL-2.1-or-later

; The loads of 8-bit YCbCr on its way to RGB.
;
; A block is two vectors of words, its *parts* 0 and 1. A kernel's ORDER says what they hold:
;
;   parity   the even and the odd pixels, which can share subsampled chroma
;   lanes    the first and the last eight pixels of each lane, which a pack leaves in order
;   halves   the first and the last half, which makes some stores cheaper
;   fours    the same on AVX2, with pixels 0-3 and 8-11 of a half in the low lane, so that unpacks
;            leave four-byte pixels in order. With one lane, these last three are the same
;
;   m_luma0, m_luma1   luma in the high byte of each word
;   m_cb0 ... m_cr1    chroma, in the way that OPERANDS names:
;       words          each as a signed 8.8 number
;       pairs          Cb and Cr as the two signed bytes of a word, in m_cb0 and m_cb1
;
; Where pixels have their *own* chroma, OWN_<form>_<taps> loads it for each part. Chroma that two
; parts *share* is loaded once, by SHARED_<form>_as_<operands>, and is left unsigned.

%macro READS_YCBCR 0
    READS       block_of(INPUT), CB_BYTES, CR_BYTES
%endmacro

%macro UNSIGNED 1
%endmacro

%macro SIGNED 1 ; bytes
    vpxor       %1, %1, k_byte_tops
%endmacro

; ---------------------------------------------------------------------------- A byte for each pixel

%macro LOAD_PARTS_parity 3 ; luma, cb or cr; address; SIGNED or UNSIGNED
    vmovdqu     m_%{1}1, [%2]
    %3          m_%{1}1
    vpsllw      m_%{1}0, m_%{1}1, 8
    vpand       m_%{1}1, m_%{1}1, k_high_bytes
%endmacro

%macro LOAD_EVEN_BYTES_FIRST 2 ; register, address
    vmovdqu     %1, [%2]
    SIGNED      %1
    vpshufb     %1, %1, k_even_bytes_first
%endmacro

%macro LOAD_PAIRS_OF_parity 0
    LOAD_EVEN_BYTES_FIRST m_cb1, src1
    LOAD_EVEN_BYTES_FIRST m_cr1, src2
    UNPACK      bw, m_cb0, m_cb1, m_cr1
%endmacro

%macro ORDER_TABLES_parity 0
    TABLES      high_bytes
%endmacro

%macro LOAD_PARTS_lanes 3
    vmovdqu     m_scratch, [%2]
    %3          m_scratch
    vpunpcklbw  m_%{1}0, k_zeros, m_scratch
    vpunpckhbw  m_%{1}1, k_zeros, m_scratch
%endmacro

%macro LOAD_PAIRS_OF_lanes 0
    vmovdqu     m_cb1, [src1]
    vmovdqu     m_cr1, [src2]
    SIGNED      m_cb1
    SIGNED      m_cr1
    UNPACK      bw, m_cb0, m_cb1, m_cr1
%endmacro

%macro ORDER_TABLES_lanes 0
    TABLES      zeros
%endmacro

; Halves and fours.
%if !ONLY_SSE2
    INCLUDE_FOR_ISA "direct/macros/to_rgb_loads"
%endif

%macro LOAD_LUMA_bytes 1 ; address
    LOAD_PARTS_%[ORDER] luma, %1, UNSIGNED
%endmacro

%macro OWN_BYTES_AS_words 0
    LOAD_PARTS_%[ORDER] cb, src1, SIGNED
    LOAD_PARTS_%[ORDER] cr, src2, SIGNED
%endmacro

%macro OWN_BYTES_AS_pairs 0
    LOAD_PAIRS_OF_%[ORDER]
%endmacro

%macro OWN_bytes_444 0
    OWN_BYTES_AS_%[OPERANDS]
%endmacro

; ------------------------------------------------------------------------------------ Shared chroma

%macro WIDENED_sse2 2 ; register, address
    movq        %1, [%2]
    punpcklbw   %1, %1
    psllw       %1, 8
%endmacro

%macro WIDENED_pshufb 2
    LOAD_HALF_VECTOR %1, %2
    vpshufb     %1, %1, k_first_half
%endmacro

%macro WIDENED_avx512 2
    vmovdqu     low32(%1), [%2]
    vpermb      %1{k6}{z}, k_first_half, %1
%endmacro

%macro SHARED_bytes_as_words 0
    WIDENED_%[ISA] m_cb0, src1
    WIDENED_%[ISA] m_cr0, src2
%endmacro

%macro SHARED_bytes_as_pairs 0
    LOAD_ZIPPED m_cb0, src1, src2, m_cr0
%endmacro

; The constants know whether Cb or Cr comes first.
%macro SHARED_byte_pairs_as_words 0
    vmovdqu     m_cb0, [src1]
    %if ONLY_SSE2
        vpmullw     m_cr0, m_cb0, k_cr_order
        pmullw      m_cb0, k_cb_order
        pand        m_cr0, k_high_bytes
        pand        m_cb0, k_high_bytes
    %else
        vpshufb     m_cr0, m_cb0, k_cr_order
        vpshufb     m_cb0, m_cb0, k_cb_order
    %endif
%endmacro

%macro SHARED_byte_pairs_as_pairs 0
    vmovdqu     m_cb0, [src1]
%endmacro

%macro MAKE_SIGNED_words 1 ; part
    vpxor       m_cb%1, m_cb%1, k_signs
    vpxor       m_cr%1, m_cr%1, k_signs
%endmacro

%macro MAKE_SIGNED_pairs 1
    SIGNED      m_cb%1
%endmacro

; ------------------------------------------------------------------------------ Interpolated chroma
; It comes as words from a blend, which are signed and have the datasheet's rounding bias.

%macro ADD_FROM 3 ; result, register, address
    %if SSE
        movdqu      m_scratch, [%3]
        vpaddw      %1, %2, m_scratch
    %else
        vpaddw      %1, %2, [%3]
    %endif
%endmacro

; Taps 2 0 for an even pixel, and 1 1 for an odd one.
%macro INTERPOLATE_left 2 ; cb or cr, the address of the block's own words
    vmovdqu     m_%{1}0, [%2]
    ADD_FROM    m_%{1}1, m_%{1}0, %2 + 2
    vpaddw      m_%{1}0, m_%{1}0, m_%{1}0
%endmacro

; Taps 1 3, and 3 1.
%macro INTERPOLATE_center 2
    vmovdqu     m_%{1}0, [%2]
    vpaddw      m_%{1}1, m_%{1}0, m_%{1}0
    vpaddw      m_%{1}1, m_%{1}1, m_%{1}0
    ADD_FROM    m_%{1}0, m_%{1}1, %2 - 2
    ADD_FROM    m_%{1}1, m_%{1}1, %2 + 2
%endmacro

; Fine chroma has a word for each pixel already, unsigned and with 15 bits.
%macro INTERPOLATE_fine 2
    LOAD_UNZIPPED_%[ISA] m_%{1}0, m_%{1}1, %2
    vpaddw      m_%{1}0, m_%{1}0, m_%{1}0
    vpaddw      m_%{1}1, m_%{1}1, m_%{1}1
    vpaddw      m_%{1}0, m_%{1}0, k_fine_offset
    vpaddw      m_%{1}1, m_%{1}1, k_fine_offset
%endmacro

; The datasheet's inputs have no fraction. FRACTIONS names what becomes of it.
%macro FRACTIONS_kept 1 ; part
%endmacro

%macro FRACTIONS_masked 1
    vpand       m_cb%1, m_cb%1, k_chroma_mask
    vpand       m_cr%1, m_cr%1, k_chroma_mask
%endmacro

%macro FRACTIONS_paired 1
    vpsrlw      m_cb%1, m_cb%1, 8
    vpand       m_cr%1, m_cr%1, k_high_bytes
    vpor        m_cb%1, m_cb%1, m_cr%1
%endmacro

%macro INTERPOLATED 1 ; left, center or fine
    INTERPOLATE_%1 cb, src1
    INTERPOLATE_%1 cr, src2
    FRACTIONS_%[FRACTIONS] 0
    FRACTIONS_%[FRACTIONS] 1
%endmacro

%define OWN_words_left   INTERPOLATED left
%define OWN_words_center INTERPOLATED center
%define OWN_fine_444     INTERPOLATED fine

; ------------------------------------------------------------------------- What each of those needs

%macro CHROMA_CONSTANTS_bytes_fast 0
    SET_MASK    k6, 0xaaaaaaaaaaaaaaaa
    SHUFFLE_TABLES first_half
    LANE_TABLES zipped_bytes
%endmacro

%macro CHROMA_CONSTANTS_byte_pairs_fast 0
    CONSTANTS   cb_order, cr_order
%endmacro

%macro CHROMA_CONSTANTS_bytes_444 0
    SHUFFLE_TABLES even_bytes_first
    LANE_TABLES zipped_bytes
%endmacro

%macro CHROMA_CONSTANTS_words_left 0
    CONSTANTS   chroma_mask
%endmacro

%define CHROMA_CONSTANTS_words_center CHROMA_CONSTANTS_words_left

%macro CHROMA_CONSTANTS_fine_444 0
    UNZIP_TABLES
    CONSTANTS   fine_offset, chroma_mask
%endmacro
