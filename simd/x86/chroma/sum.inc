; SPDX-License-Identifier: LGPL-2.1-or-later

; The kernels that blend rows with their weights. The results are floats, which hold the sums
; of integer samples exactly. See matrix/math.inc for the pairs of vectors.
;
;   m_sum, m_row     a pair each
;   m_weight0 to 2   the weights of the rows, as floats

%macro LOAD_WEIGHT 1 ; row
    movzx       edx, byte [arguments + CscArguments.weights + %1]
    vmovd       low16(m_weight%1), edx
    SPREAD_DWORD m_weight%1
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

%macro KERNEL_sum 0
    START_MATH
    %assign PREFETCH_SAMPLES 768
    REGISTERS   sum0, sum1, row0, row1, weight0, weight1, weight2
    CONSTANTS   mask, neutral
    TABLES      zeros
    %if LINES == 1
        vmovdqa     m_weight0, count(factor)
    %else
        LOAD_WEIGHT 0
        LOAD_WEIGHT 1
        LOAD_WEIGHT 2
    %endif
    READS       block_of(INPUT), block_of(INPUT) * (LINES > 1), block_of(INPUT) * (LINES > 2)
    WRITES      2 * V
    FOR_EACH_BLOCK SUM_BLOCK LINES, %[INPUT]
%endmacro
