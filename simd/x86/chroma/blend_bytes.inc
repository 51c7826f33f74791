; SPDX-License-Identifier: LGPL-2.1-or-later

; Two rows of subsampled chroma to one of words, for the left and center kernels to interpolate.
;
;   m_a to m_d             pairs of bytes, one from each row; on SSE2, words of one row
;   m_weight0              both weights as bytes; on SSE2, the first as words
;   m_weight1              on SSE2, the second

%macro START_BLEND 0
    %assign PREFETCH_SAMPLES 768
    REGISTERS   a, b, c, d, weight0, weight1
    CONSTANTS   offset
    vmovd       low16(m_weight0), [arguments + CscArguments.weights]
    SPREAD_WORD m_weight0
    %if SSE2
        TABLES      low_bytes
        vpsrlw      m_weight1, m_weight0, 8
        pand        m_weight0, k_low_bytes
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
    vpaddw      %2, %2, k_offset
    vstore      [%1], %2
%endmacro

%macro LOAD_WIDENED 2 ; register, address
    movq        %1, [%2]
    punpcklbw   %1, %1
    psrlw       %1, 8
%endmacro

%macro BLEND_BYTES 1 ; which half
    %if SSE2
        LOAD_WIDENED m_a, src0 + %1 * V / 2
        LOAD_WIDENED m_b, src1 + %1 * V / 2
    %else
        LOAD_ZIPPED m_a, src0 + %1 * V / 2, src1 + %1 * V / 2, m_b
    %endif
    STORE_BLEND dst0 + %1 * V, m_a, m_b
%endmacro

%macro BLEND_BYTES_BLOCK 0
    PREFETCH    src1
    BLEND_BYTES 0
    BLEND_BYTES 1
%endmacro

%macro KERNEL_blend_bytes 0
    START_BLEND
    LANE_TABLES zipped_bytes
    READS       V, V
    WRITES      2 * V
    FOR_EACH_BLOCK BLEND_BYTES_BLOCK
%endmacro

%macro BLEND_PAIRS_BLOCK 0
    PREFETCH    src1
    %if SSE2
        LOAD_BYTES_BY_PARITY src0, src1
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

%macro KERNEL_blend_byte_pairs 0
    START_BLEND
    SHUFFLE_TABLES even_bytes_first
    READS       V, V
    WRITES      V, V
    FOR_EACH_BLOCK BLEND_PAIRS_BLOCK
%endmacro
