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

%macro BLEND_HALF 4 ; the result's row, the two others, which half
    %if SSE2
        LOAD_WIDENED m_a, %2 + %4 * V / 2
        LOAD_WIDENED m_b, %3 + %4 * V / 2
    %else
        LOAD_ZIPPED m_a, %2 + %4 * V / 2, %3 + %4 * V / 2, m_b
    %endif
    STORE_BLEND %1 + %4 * V, m_a, m_b
%endmacro

%macro BLEND_BYTES 3
    BLEND_HALF  %1, %2, %3, 0
    BLEND_HALF  %1, %2, %3, 1
%endmacro

%macro BLEND_EACH_PLANE 1 ; the macro for one
    PREFETCH    src1
    %1          dst0, src0, src1
    %if size_of_%[CHROMA]
        PREFETCH_AT src3 + V * PREFETCH_SAMPLES / BLOCK, V
        %1          dst1, src2, src3
        add         src3, V
    %endif
%endmacro

; Ends a kernel for one plane, or with a form of chroma for two.
%macro BLEND_PLANES 1 ; the macro for one
    %assign %%both !!size_of_%[CHROMA]
    mov         src3, [arguments + CscArguments.src + 24]
    READS       V, V, V * (%%both || LINES > 2)
    WRITES      block_of(OUTPUT), block_of(OUTPUT) * %%both
    FOR_EACH_BLOCK BLEND_EACH_PLANE %1
%endmacro

%macro KERNEL_blend_bytes 0
    START_BLEND
    LANE_TABLES zipped_bytes
    BLEND_PLANES BLEND_BYTES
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
