; SPDX-License-Identifier: LGPL-2.1-or-later

; Two or three rows of 8-bit to 10-bit chroma words to one of signed words. High pairs give Cb
; and Cr, and so do two planes, in the loop of blend_bytes.inc.
;
;   m_a, m_b               a vector from the nearest row; for pairs, also the one after it
;   m_scratch              the same from another row
;   m_weight0 to 2         the weights of the rows, as words; for high pairs, times the number of
;                          codes, as the high word of a product is taken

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

%macro WEIGH_ROW 3 ; result, which row, its address
    WITH_MEMORY vpand, %1, k_mask, %3
    %ifidn INPUT, words
        vpmullw     %1, %1, m_weight%2
    %else
        vpmulhuw    %1, %1, m_weight%2
    %endif
%endmacro

%macro SUM_OF_WORDS 3 ; result, the addresses in the first two rows
    WEIGH_ROW   %1, 0, %2
    WEIGH_ROW   m_scratch, 1, %3
    vpaddw      %1, %1, k_offset
    vpaddw      %1, %1, m_scratch
    %if LINES > 2
        WEIGH_ROW   m_scratch, 2, src2
        vpaddw      %1, %1, m_scratch
    %endif
%endmacro

%macro BLEND_WORDS 3 ; the result's row, the first two others
    SUM_OF_WORDS m_a, %2, %3
    vstore      [%1], m_a
%endmacro

%macro KERNEL_blend_words 0
    START_BLEND_OF_WORDS
    BLEND_PLANES BLEND_WORDS
%endmacro

%macro BLEND_HIGH_BLOCK 0
    PREFETCH    src1
    SUM_OF_WORDS m_a, src0, src1
    SUM_OF_WORDS m_b, src0 + V, src1 + V
    UNZIP_WORDS_halves m_c, m_a, m_b
    vstore      [dst0], m_c
    vstore      [dst1], m_a
%endmacro

%macro KERNEL_blend_high_pairs 0
    START_BLEND_OF_WORDS
    vpsllw      k_mask, k_mask, count(right)
    BOTH        vpsllw, weight, weight, count(left)
    UNZIP_TABLES
    READS       2 * V, 2 * V
    WRITES      V, V
    FOR_EACH_BLOCK BLEND_HIGH_BLOCK
%endmacro
