; SPDX-License-Identifier: LGPL-2.1-or-later

; Two rows of subsampled chroma to one of words, for the left and center kernels to interpolate.
;
;   m_a to m_d             pairs of bytes, one from each row; on SSE2, words of one row
;   m_weight0              both weights as bytes; on SSE2, the first as words
;   m_weight1              on SSE2, the second

%macro BLEND_KERNEL 2 ; half or semi, block
    KERNEL      blend_%1
    %assign BLOCK %2
    %assign PREFETCH_SAMPLES 768
    REGISTERS   a, b, c, d, weight0, weight1
    CONSTANTS   blend_offset
    %if SSE2
        TABLES      low_bytes
        movd        m_a, [rows + CscRows.weights]
        pshuflw     m_a, m_a, 0
        punpcklqdq  m_a, m_a
        vpand       m_weight0, m_a, k_low_bytes
        vpsrlw      m_weight1, m_a, 8
    %else
        vpbroadcastw m_weight0, [rows + CscRows.weights]
    %endif
%endmacro

%macro STORE_BLEND 2-3 ; address, pairs; or the words of two rows
    %if SSE2
        pmullw      %2, m_weight0
        pmullw      %3, m_weight1
        paddw       %2, %3
    %else
        vpmaddubsw  %2, %2, m_weight0
    %endif
    vpaddw      %2, %2, k_blend_offset
    vstore      [%1], %2
%endmacro

%macro LOAD_WIDENED 2 ; register, address
    movq        %1, [%2]
    punpcklbw   %1, %1
    psrlw       %1, 8
%endmacro

%macro BLEND_HALF_VECTOR 1 ; which half
    %if SSE2
        LOAD_WIDENED m_a, src0 + %1 * V / 2
        LOAD_WIDENED m_b, src1 + %1 * V / 2
    %else
        LOAD_ZIPPED m_a, src0 + %1 * V / 2, src1 + %1 * V / 2, m_b
    %endif
    STORE_BLEND dst0 + %1 * V, m_a, m_b
%endmacro

%macro BLEND_HALF_BLOCK 0
    PREFETCH    src1
    BLEND_HALF_VECTOR 0
    BLEND_HALF_VECTOR 1
%endmacro

BLEND_KERNEL half, V
    LANE_TABLES zipped_bytes
    READS       V, V
    WRITES      2 * V
    FOR_EACH_BLOCK cached, BLEND_HALF_BLOCK

%macro BLEND_SEMI_BLOCK 0
    PREFETCH    src1
    %if SSE2
        LOAD_SPLIT  src0, src1
    %else
        vmovdqu     m_c, [src0]
        vmovdqu     m_d, [src1]
        vpshufb     m_c, m_c, k_even_bytes_first
        vpshufb     m_d, m_d, k_even_bytes_first
        UNPACK      bw, m_a, m_c, m_d
    %endif
    STORE_BLEND dst0, m_a, m_b
    STORE_BLEND dst1, m_c, m_d
%endmacro

BLEND_KERNEL semi, V / 2
    LANE_TABLES even_bytes_first
    READS       V, V
    WRITES      V, V
    FOR_EACH_BLOCK cached, BLEND_SEMI_BLOCK
