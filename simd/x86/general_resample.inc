; SPDX-License-Identifier: LGPL-2.1-or-later

; The general kernels that resample: sums of rows, and then along a row. All results are floats,
; which hold the sums of integer samples exactly. See general_math.inc for the pairs of vectors.
;
;   m_sum, m_row       a pair each
;   m_weight0 to 2     the weights of the rows, as floats
;   m_own, m_before, m_after, m_even, m_odd   along a row: a sample, its neighbours, the results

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

%macro LOAD_VALUES_words 2 ; name, address
    LOAD_fixed_words %1, %2
    BOTH        vcvtdq2ps, %1, %1
%endmacro

%macro LOAD_VALUES_floats 2
    LOAD_float_floats %1, %2
%endmacro

%macro SUM_BLOCK 2 ; rows, words or floats
    PREFETCH    src0, src1
    LOAD_VALUES_%2 sum, src0
    BOTH        vmulps, sum, sum, m_weight0
    %assign %%row 1
    %rep %1 - 1
        LOAD_VALUES_%2 row, src%[%%row]
        BOTH        vmulps, row, row, m_weight%[%%row]
        PAIRWISE    vaddps, sum, sum, row
        %assign %%row %%row + 1
    %endrep
    STORE_FLOAT_PAIR dst0, sum
%endmacro

%macro SUM_KERNEL 2 ; rows, words or floats
    MATH_KERNEL sum%1_%2, 1
    REGISTERS   sum0, sum1, row0, row1, weight0, weight1, weight2
    CONSTANTS   mask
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
SUM_KERNEL 3, words
SUM_KERNEL 1, floats
SUM_KERNEL 2, floats
SUM_KERNEL 3, floats

%macro SPREAD_BLOCK 0
    vmovups     m_own, [src0]
    vmovups     m_before, [src0 - 4]
    vmovups     m_after, [src0 + 4]
    vmulps      m_even, m_own, k_factor0
    vmulps      m_before, m_before, k_factor1
    vmulps      m_odd, m_own, k_factor2
    vmulps      m_after, m_after, k_factor3
    vaddps      m_even, m_even, m_before
    vaddps      m_odd, m_odd, m_after
    ORDER_LANES m_even, spread2
    ORDER_LANES m_odd, spread2
    UNPACK      dq, m_own, m_even, m_odd
    vstore      [dst0], m_own
    vstore      [dst0 + V], m_even
%endmacro

MATH_KERNEL spread, 1
    REGISTERS   own, before, after, even, odd
    CONSTANTS   factor0, factor1, factor2, factor3
    READS       V
    WRITES      2 * V
    FOR_EACH_BLOCK cached, SPREAD_BLOCK

; The products are added in the order of the reference, which matters for a picture of floats.
%macro SHRINK_BLOCK 0
    vmovups     m_after, [src0]
    vmovups     m_scratch, [src0 + V]
    vshufps     m_own, m_after, m_scratch, 0x88
    vshufps     m_after, m_after, m_scratch, 0xdd
    vmovups     m_before, [src0 - 4]
    vmovups     m_scratch, [src0 + V - 4]
    vshufps     m_before, m_before, m_scratch, 0x88
    vmulps      m_own, m_own, k_factor0
    vmulps      m_after, m_after, k_factor1
    vmulps      m_before, m_before, k_factor2
    vaddps      m_own, m_own, m_after
    vaddps      m_own, m_own, m_before
    ORDER_LANES m_own, gather2
    vstore      [dst0], m_own
%endmacro

MATH_KERNEL shrink, 1
    REGISTERS   own, before, after
    CONSTANTS   factor0, factor1, factor2
    READS       2 * V
    WRITES      V
    FOR_EACH_BLOCK cached, SHRINK_BLOCK
