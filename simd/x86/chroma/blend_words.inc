; SPDX-License-Identifier: LGPL-2.1-or-later

; Two or three rows of 8-bit to 10-bit chroma words to one of signed words. High pairs give Cb
; and Cr.
;
;   m_a, m_b               a vector from the nearest row; for pairs, also the one after it
;   m_scratch              the same from another row
;   m_weight0 to 2         the weights of the rows, as words

%macro BROADCAST_WEIGHT 1 ; row
    REGISTERS   weight%1
    movzx       edx, byte [arguments + CscArguments.weights + %1]
    vmovd       low16(m_weight%1), edx
    SPREAD_WORD m_weight%1
%endmacro

%macro START_BLEND_OF_WORDS 0
    %assign PREFETCH_SAMPLES 768
    REGISTERS   a, b, c, scratch
    CONSTANTS   offset, mask
    %assign %%row 0
    %rep LINES
        BROADCAST_WEIGHT %[%%row]
        %assign %%row %%row + 1
    %endrep
%endmacro

%macro LOAD_SAMPLES_words 2 ; register, address
    WITH_MEMORY vpand, %1, k_mask, %2
%endmacro

%macro LOAD_SAMPLES_high 2
    vmovdqu     %1, [%2]
    vpsrlw      %1, %1, count(right)
%endmacro

%macro BLEND_WORDS 3 ; words or high, result, offset
    LOAD_SAMPLES_%1 %2, src0 + %3
    vpmullw     %2, %2, m_weight0
    vpaddw      %2, %2, k_offset
    %assign %%row 1
    %rep LINES - 1
        LOAD_SAMPLES_%1 m_scratch, src%[%%row] + %3
        vpmullw     m_scratch, m_scratch, m_weight%[%%row]
        vpaddw      %2, %2, m_scratch
        %assign %%row %%row + 1
    %endrep
%endmacro

%macro BLEND_WORDS_BLOCK 0
    PREFETCH    src1
    BLEND_WORDS words, m_a, 0
    vstore      [dst0], m_a
%endmacro

%macro KERNEL_blend_words 0
    START_BLEND_OF_WORDS
    READS       V, V, V * (LINES > 2)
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
