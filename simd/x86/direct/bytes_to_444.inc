; SPDX-License-Identifier: LGPL-2.1-or-later

; RGB to 4:4:4 of bytes, or to 4:4:4 or grey of whole words, from the macros of to_ycbcr_math.inc.
; A block is taken in two halves of two quarters each. The other registers are:
;
;   m_difference0, m_difference1   the differences of a half's quarters
;   m_y0 ... m_cr1                 the narrowed samples of each half. JOIN leaves both in the second

%macro KEEP_DIFFERENCES 1 ; quarter of the half
    DIFFERENCES m_difference%1
%endmacro

%macro CHROMA_SUMS 3 ; arithmetic, cb or cr, the first sum's register
    CHROMA_%1   %3, m_difference0, k_%2_factors, k_chroma_bias0
    CHROMA_%1   m_second, m_difference1, k_%2_factors, k_chroma_bias1
%endmacro

%macro NARROW_HALF 2 ; half, chroma's arithmetic
    NARROW_LUMA m_y%1, bias
    CHROMA_SUMS %2, cb, m_cb%1
    NARROW_CHROMA_%2 m_cb%1, m_second, k_chroma_bias0
    CHROMA_SUMS %2, cr, m_cr%1
    NARROW_CHROMA_%2 m_cr%1, m_second, k_chroma_bias0
%endmacro

%macro BODY_444 1 ; chroma's arithmetic
    EARLY       PREFETCH src0, src1, src2
    EARLY       PREFETCH_TARGETS
    LATE        JOIN m_y1, m_y0, m_y1
    EARLY       LOAD_HALF m_y0, 0, src0, bias, KEEP_DIFFERENCES
    LATE        JOIN m_cb1, m_cb0, m_cb1
    LATE        JOIN m_cr1, m_cr0, m_cr1
    LATE        vstore [dst0], m_y1
    EARLY       NARROW_HALF 0, %1
    EARLY       LOAD_HALF m_y1, 1, src0, bias, KEEP_DIFFERENCES
    LATE        vstore [dst1], m_cb1
    LATE        vstore [dst2], m_cr1
    EARLY       NARROW_HALF 1, %1
%endmacro

%macro MATRIX_CONSTANTS 0
    LUMA_CONSTANTS
    CONSTANTS   less_green, cb_factors, cr_factors
    BIASES_IN_ORDER bias, chroma_bias
%endmacro

%macro KERNEL_bytes_to_444 0
    START_FROM_BYTES
    REGISTERS   difference0, difference1, y0, cb0, cr0, y1, cb1, cr1
    MATRIX_CONSTANTS
    SAMPLE_CONSTANTS
    READS_LINES
    WRITES      V, V, V
    %ifidn ISA %+ _ %+ ARITHMETIC, pshufb_accurate
        JUMP_IF     dithered, %%dithered
        FOR_EACH_BLOCK_OVERLAPPED BODY_444 undithered
%%dithered:
    %endif
    FOR_EACH_BLOCK_OVERLAPPED BODY_444 %[ARITHMETIC]
%endmacro

; The biases centre the words on zero, so that signed packs and minima serve.
%macro STORE_WHOLE 2 ; address, luma or chroma
    vpsrad      m_first, m_first, 8
    vpsrad      m_second, m_second, 8
    vpackssdw   m_first, m_first, m_second
    vpand       m_first, m_first, k_whole_mask
    vpminsw     m_first, m_first, k_whole_limit
    vpmulhw     m_second, m_first, k_whole_stretch
    vpaddw      m_first, m_first, k_whole_%2_zero
    vpaddw      m_first, m_first, m_second
    ORDER_LANES m_first, gather2
    vstore      [%1], m_first
%endmacro

%macro WHOLE_HALF 1 ; half
    %if !step(dst1)
        LOAD_HALF   m_first, %1, src0, bias, KEEP_NOTHING
        STORE_WHOLE dst0 + V * %1, luma
        %exitmacro
    %endif
    LOAD_HALF   m_first, %1, src0, bias, KEEP_DIFFERENCES
    STORE_WHOLE dst0 + V * %1, luma
    CHROMA_SUMS accurate, cb, m_first
    STORE_WHOLE dst1 + V * %1, chroma
    CHROMA_SUMS accurate, cr, m_first
    STORE_WHOLE dst2 + V * %1, chroma
%endmacro

%macro WHOLE_BLOCK 0
    PREFETCH    src0
    PREFETCH_TARGETS
    WHOLE_HALF  0
    WHOLE_HALF  1
%endmacro

; The datasheet's constants are exact in the accurate arithmetic's sums.
%macro KERNEL_bytes_to_whole 0
    START_FROM_BYTES
    %xdefine ARITHMETIC accurate
    REGISTERS   first, difference0, difference1
    LANE_TABLES gather2
    MATRIX_CONSTANTS
    CONSTANTS   whole_mask, whole_limit, whole_stretch, whole_chroma_zero, whole_luma_zero
    READS_LINES
    WRITES      block_of(OUTPUT), block_of(CHROMA), block_of(CHROMA)
    FOR_EACH_BLOCK WHOLE_BLOCK
%endmacro
