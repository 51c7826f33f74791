; SPDX-License-Identifier: LGPL-2.1-or-later

; Two rows of 8-bit to 10-bit chroma words to one of signed words, for the direct left and center
; kernels to interpolate. High pairs give Cb and Cr.
;
;   m_a, m_b               a vector from the nearer row; for pairs, also the one after it
;   m_scratch              the same from the farther row
;   m_weight0, m_weight1   the weights of the two rows, as words

%macro START_BLEND_OF_WORDS 0
    %assign PREFETCH_SAMPLES 768
    REGISTERS   a, b, c, scratch, weight0, weight1
    CONSTANTS   offset, mask
    vpbroadcastw m_weight0, [arguments + CscArguments.weights]
    vpsrlw      m_weight1, m_weight0, 8
    vpand       m_weight0, m_weight0, [rel table_low_bytes]
%endmacro

%macro LOAD_SAMPLES_words 2 ; register, address
    vpand       %1, k_mask, [%2]
%endmacro

%macro LOAD_SAMPLES_high 2
    vmovdqu     %1, [%2]
    vpsrlw      %1, %1, count(right)
%endmacro

%macro BLEND_WORDS 3 ; words or high, result, offset
    LOAD_SAMPLES_%1 %2, src0 + %3
    LOAD_SAMPLES_%1 m_scratch, src1 + %3
    vpmullw     %2, %2, m_weight0
    vpmullw     m_scratch, m_scratch, m_weight1
    vpaddw      %2, %2, k_offset
    vpaddw      %2, %2, m_scratch
%endmacro

%macro BLEND_WORDS_BLOCK 0
    PREFETCH    src1
    BLEND_WORDS words, m_a, 0
    vstore      [dst0], m_a
%endmacro

%macro KERNEL_blend_words 0
    START_BLEND_OF_WORDS
    READS       V, V
    WRITES      V
    FOR_EACH_BLOCK BLEND_WORDS_BLOCK
%endmacro

%macro BLEND_HIGH_BLOCK 0
    PREFETCH    src1
    BLEND_WORDS high, m_a, 0
    BLEND_WORDS high, m_b, V
    UNZIP_WORDS m_c, m_a, m_b
    vstore      [dst0], m_c
    vstore      [dst1], m_a
%endmacro

%macro KERNEL_blend_high_pairs 0
    START_BLEND_OF_WORDS
    UNZIP_TABLES
    READS       2 * V, 2 * V
    WRITES      V, V
    FOR_EACH_BLOCK BLEND_HIGH_BLOCK
%endmacro
