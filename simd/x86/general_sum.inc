; SPDX-License-Identifier: LGPL-2.1-or-later

; The general kernels that sum rows with their weights. The results are floats, which hold the sums
; of integer samples exactly. See general_math.inc for the pairs of vectors.
;
;   m_sum, m_row     a pair each
;   m_weight0 to 2   the weights of the rows, as floats

%macro LOAD_WEIGHT 1 ; row
    movzx       edx, byte [rows + CscRows.weights + %1]
    %if SSE2
        movd        m_weight%1, edx
        pshufd      m_weight%1, m_weight%1, 0
    %else
        vmovd       low16(m_weight%1), edx
        vpbroadcastd m_weight%1, low16(m_weight%1)
    %endif
    vcvtdq2ps   m_weight%1, m_weight%1
%endmacro

%macro SUM_BLOCK 2 ; rows, words or floats
    %ifidn %2, words
        PREFETCH    src0, src1
    %endif
    LOAD_VALUES_%2 sum, src0
    BOTH        vmulps, sum, sum, m_weight0
    %assign %%row 1
    %rep %1 - 1
        LOAD_VALUES_%2 row, src%[%%row]
        BOTH        vmulps, row, row, m_weight%[%%row]
        PAIRWISE    vaddps, sum, sum, row
        %assign %%row %%row + 1
    %endrep
    %ifidn %2, words
        BOTH        vsubps, sum, sum, k_neutral
    %endif
    STORE_FLOATS_halves dst0, sum
%endmacro

%macro SUM_KERNEL 2 ; rows, words or floats
    MATH_KERNEL sum%1_%2, halves
    %assign PREFETCH_SAMPLES 768
    REGISTERS   sum0, sum1, row0, row1, weight0, weight1, weight2
    CONSTANTS   mask, neutral
    TABLES      zeros
    %if %1 == 1
        vmovdqa     m_weight0, count(factor)
    %else
        LOAD_WEIGHT 0
        LOAD_WEIGHT 1
        LOAD_WEIGHT 2
    %endif
    READS       %2_bytes, %2_bytes * (%1 > 1), %2_bytes * (%1 > 2)
    WRITES      2 * V
    FOR_EACH_BLOCK cached, SUM_BLOCK %1, %2
%endmacro

SUM_KERNEL 1, words
SUM_KERNEL 2, words
SUM_KERNEL 1, floats
SUM_KERNEL 2, floats
SUM_KERNEL 3, floats
