; SPDX-License-Identifier: LGPL-2.1-or-later

; Two rows of subsampled chroma to one of words, for the left and center kernels to interpolate.
; Pairs give both Cb and Cr, and so does a kernel that takes the rows of both planes.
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
    %if ONLY_SSE2
        TABLES      low_bytes, zeros
        vpsrlw      m_weight1, m_weight0, 8
        pand        m_weight0, k_low_bytes
    %endif
%endmacro

%macro BLEND 2 ; pairs and result; on SSE2 the words of one row, and then those of the other
    %if ONLY_SSE2
        pmullw      %1, m_weight0
        pmullw      %2, m_weight1
        paddw       %1, %2
    %else
        vpmaddubsw  %1, %1, m_weight0
    %endif
    vpaddw      %1, %1, k_offset
%endmacro

%macro BLEND_BOTH 0
    BLEND       m_a, m_b
    BLEND       m_c, m_d
%endmacro

; BLEND_BYTES_<isa> takes the result's row, and the two others.
%macro BLEND_BYTES_avx512 3
    LOAD_ZIPPED m_a, %2, %3, m_b
    LOAD_ZIPPED m_c, %2 + V / 2, %3 + V / 2, m_d
    BLEND_BOTH
    vstore      [%1], m_a
    vstore      [%1 + V], m_c
%endmacro

%macro BLEND_BYTES_pshufb 3
    vmovdqu     m_c, [%2]
    vmovdqu     m_d, [%3]
    UNPACK      bw, m_a, m_c, m_d
    BLEND_BOTH
    STORE_UNPACKED %1, m_a, m_c, m_b
%endmacro

%macro BLEND_BYTES_sse2 3
    movdqu      m_c, [%2]
    movdqu      m_d, [%3]
    UNPACK      bw, m_a, m_c, k_zeros
    UNPACK      bw, m_b, m_d, k_zeros
    BLEND_BOTH
    STORE_UNPACKED %1, m_a, m_c, m_b
%endmacro

; With narrower vectors of bytes, the CPU's own prefetch does better.
%macro PREFETCH_FAR_ROW 1
    %if AVX512 || size_of_%[INPUT] > 1 + is_pairs(INPUT)
        PREFETCH_AT %1 + step(src0) * PREFETCH_SAMPLES / BLOCK, step(src0)
    %endif
%endmacro

%macro BLEND_EACH_PLANE 1 ; the macro for one
    PREFETCH_FAR_ROW src1
    %1          dst0, src0, src1
    %if size_of_%[CHROMA]
        PREFETCH_FAR_ROW src3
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
    %if AVX512
        TABLES      zipped_bytes
    %endif
    BLEND_PLANES BLEND_BYTES_%[ISA]
%endmacro

%macro BLEND_PAIRS_BLOCK 0
    PREFETCH_FAR_ROW src1
    %if ONLY_SSE2
        LOAD_BYTES_BY_PARITY src0, src1
    %else
        vmovdqu     m_c, [src0]
        vmovdqu     m_d, [src1]
        vpshufb     m_c, m_c, k_even_bytes_first
        vpshufb     m_d, m_d, k_even_bytes_first
        UNPACK      bw, m_a, m_c, m_d
    %endif
    BLEND_BOTH
    vstore      [dst0], m_a
    vstore      [dst1], m_c
%endmacro

%macro KERNEL_blend_byte_pairs 0
    START_BLEND
    SHUFFLE_TABLES even_bytes_first
    READS       V, V
    WRITES      V, V
    FOR_EACH_BLOCK BLEND_PAIRS_BLOCK
%endmacro
