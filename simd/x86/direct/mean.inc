; SPDX-License-Identifier: LGPL-2.1-or-later

; The kernels that take two lines of chroma to the code of their mean. Some halve it along the row,
; and some take it from packed 4:2:2.
;
;   m_a, m_b           a vector of each line; when halving, then the sums of its pairs
;   m_sum0, m_sum1     halving: the results of a block's vectors, as words; from words, as dwords
;   m_odd, m_before    left taps: the sums of the odd columns, or from words of all; and those of
;                      the vector before
;   m_scratch          left taps: m_odd, moved on by a word
;   m_chroma0 and 1    from packed 4:2:2: each line's pairs

%macro MEAN_BLOCK 0
    PREFETCH_NEXT_LINES
    vmovdqu     m_a, [src0]
    WITH_MEMORY vpavgb, m_b, m_a, src1
    vstore      [dst0], m_b
%endmacro

%macro KERNEL_mean 0
    REGISTERS   a, b
    READS       V, V
    WRITES      V
    FOR_EACH_BLOCK MEAN_BLOCK
%endmacro

; START_MEAN_<taps> gives k_taps for a pair of columns, and k_share for the sum.
%macro START_MEAN_center 0
    TABLES      byte_ones, by_4
    ALIAS       taps, byte_ones
    ALIAS       share, by_4
%endmacro

%macro START_MEAN_left 0
    TABLES      two_and_one, by_8
    ALIAS       taps, two_and_one
    ALIAS       share, by_8
    SUM_COLUMN_BEFORE byte, 1
%endmacro

; Fills m_before with the sum of the column ahead of the row, or else of its first.
%macro SUM_COLUMN_BEFORE 2 ; byte or word, its bytes
    mov         edx, [arguments + CscArguments.has_left]
    neg         spare
    movzx       eax, %1 [src0 + %2 * spare]
    movzx       edx, %1 [src1 + %2 * spare]
    %if %2 > 1
        and         eax, flag(mask)
        and         edx, flag(mask)
    %endif
    add         eax, edx
    vmovd       low16(m_before), eax
    SPREAD_WORD m_before
%endmacro

; Leaves in m_scratch the word ahead of each of m_odd's.
%macro MOVE_ON_A_WORD 0
    %if AVX512
        valignq     m_before, m_odd, m_before, 6
    %elif AVX2
        vperm2i128  m_before, m_before, m_odd, 0x21
    %endif
    vpalignr    m_scratch, m_odd, m_before, 14
    vmovdqa     m_before, m_odd
%endmacro

%macro MEAN_OF_PAIRS 2 ; result, offset
    vmovdqu     m_a, [src0 + %2]
    vmovdqu     m_b, [src1 + %2]
    %ifidn TAPS, left
        vpsrlw      m_odd, m_a, 8
        vpsrlw      m_scratch, m_b, 8
        vpaddw      m_odd, m_odd, m_scratch
        MOVE_ON_A_WORD
    %endif
    vpmaddubsw  m_a, m_a, k_taps
    vpmaddubsw  m_b, m_b, k_taps
    vpaddw      %1, m_a, m_b
    %ifidn TAPS, left
        vpaddw      %1, %1, m_scratch
    %endif
    vpmulhrsw   %1, %1, k_share
%endmacro

%macro MEAN_HALVED_BLOCK 0
    PREFETCH_NEXT_LINES
    MEAN_OF_PAIRS m_sum0, 0
    %if AVX512
        vpmovwb     [dst0], m_sum0
    %else
        MEAN_OF_PAIRS m_sum1, V
        vpackuswb   m_sum0, m_sum0, m_sum1
        ORDER_LANES m_sum0, gather2
        vstore      [dst0], m_sum0
    %endif
%endmacro

%macro KERNEL_mean_halved 0
    REGISTERS   a, b, sum0, sum1, odd, before, scratch
    LANE_TABLES gather2
    START_MEAN_%[TAPS]
    READS       BLOCK, BLOCK
    WRITES      BLOCK / 2
    FOR_EACH_BLOCK MEAN_HALVED_BLOCK
%endmacro

; Left's taps 1 2 1 are a pair of columns, and the pair that starts one column earlier.
%macro MEAN_OF_WORDS 1 ; 0 or 1
    WITH_MEMORY vpand, m_odd, k_mask, src0 + %1 * V
    WITH_MEMORY vpand, m_b, k_mask, src1 + %1 * V
    vpaddw      m_odd, m_odd, m_b
    %ifidn TAPS, left
        MOVE_ON_A_WORD
        vpaddw      m_odd, m_odd, m_scratch
    %endif
    START_PRODUCTS m_sum%1, m_odd, k_gain, k_bias%1
%endmacro

%macro MEAN_OF_WORDS_BLOCK 0
    PREFETCH_NEXT_LINES
    MEAN_OF_WORDS 0
    MEAN_OF_WORDS 1
    BOTH        vpsrld, sum, sum, count(fraction0)
    PACK_CODES  sum
    LIMIT_CODES sum
    vstore      [dst0], m_sum0
%endmacro

%macro KERNEL_mean_of_words 0
    REGISTERS   b, sum0, sum1, odd, before, scratch
    CONSTANTS   mask, gain, top
    BIASES_IN_ORDER bias
    LANE_TABLES gather2
    %ifidn TAPS, left
        SUM_COLUMN_BEFORE word, 2
    %endif
    READS       2 * V, 2 * V
    WRITES      V
    FOR_EACH_BLOCK MEAN_OF_WORDS_BLOCK
%endmacro

%macro SPLIT_LINE 1 ; 0 or 1
    vmovdqu     m_chroma%1, [src%1]
    vmovdqu     m_b, [src%1 + V]
    vpshufb     m_chroma%1, m_chroma%1, k_order0
    vpshufb     m_b, m_b, k_order0
    UNPACK      qdq, m_a, m_chroma%1, m_b
    ORDER_LANES m_a, gather2
    vstore      [dst%1], m_a
%endmacro

%macro SPLIT_BLOCK 0
    PREFETCH_NEXT_LINES
    SPLIT_LINE  0
    SPLIT_LINE  1
    vpavgb      m_a, m_chroma0, m_chroma1
    %if is_pairs(CHROMA)
        ORDER_LANES m_a, gather2
        vstore      [dst2], m_a
    %else
        vpshufb     m_a, m_a, k_even_bytes_first
        ORDER_LANES m_a, gather4
        STORE_HALVES_APART dst2, dst3, m_a, m_b
    %endif
%endmacro

%macro KERNEL_split 0
    REGISTERS   a, b, chroma0, chroma1
    CONSTANTS   order0
    TABLES      even_bytes_first
    LANE_TABLES gather2, gather4
    READS       2 * V, 2 * V
    WRITES      V, V, block_of(CHROMA) / 2, V / 2 * !is_pairs(CHROMA)
    FOR_EACH_BLOCK SPLIT_BLOCK
%endmacro
