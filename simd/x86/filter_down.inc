; SPDX-License-Identifier: LGPL-2.1-or-later

; A long filter going down: twelve taps along a row, and then twelve down the rows. The results are
; floats, in the order of their columns. ref/filter.c has the same sums in the same order.

; ------------------------------------------------------------------------------ Along a row of words
;
; A dword of the row is two neighbouring taps of one result, and the next dword the same two taps of
; the next result. So a vector of results is six multiplications of pairs, each a dword further on.
;
;   m_sum, m_pairs     a vector of results, and a term of it
;   m_near, m_far      AVX-512: the two vectors that the terms come from, as each load of its own
;                      would cross a cache line

%define FIRST_TAP 5 ; how many samples it is ahead of the result's own

%macro HALVE_WORDS_BY_LOADS 1 ; offset
    %assign %%tap 0
    %rep 6
        %xdefine %%pairs [src0 + %1 - 2 * FIRST_TAP + 4 * %%tap]
        %if SSE2
            movdqu      m_pairs, %%pairs
            pmaddwd     m_pairs, k_tap%[%%tap]
        %else
            vpmaddwd    m_pairs, k_tap%[%%tap], %%pairs
        %endif
        %if %%tap
            vpaddd      m_sum, m_sum, m_pairs
        %else
            vmovdqa     m_sum, m_pairs
        %endif
        %assign %%tap %%tap + 1
    %endrep
%endmacro

%macro HALVE_WORDS_BY_SHIFTS 1
    vmovdqu     m_near, [src0 + %1 - 2 * FIRST_TAP]
    vmovdqu     m_far, [src0 + %1 - 2 * FIRST_TAP + V]
    vpmaddwd    m_sum, m_near, k_tap0
    %assign %%tap 1
    %rep 5
        valignd     m_pairs, m_far, m_near, %%tap
        vpdpwssd    m_sum, m_pairs, k_tap%[%%tap]
        %assign %%tap %%tap + 1
    %endrep
%endmacro

%macro HALVE_words 1 ; which of the block's two vectors of results
    %if AVX512
        HALVE_WORDS_BY_SHIFTS V * %1
    %else
        HALVE_WORDS_BY_LOADS V * %1
    %endif
    vcvtdq2ps   m_sum, m_sum
    vstore      [dst0 + V * %1], m_sum
%endmacro

; ----------------------------------------------------------------------------- Along a row of floats
;
; Two neighbouring lanes sum the even and the odd taps of one result.
;
;   m_own0, m_own1     each result's own sample, in both lanes
;   m_sum0, m_sum1     the sums of what the taps differ from that

%macro SUM_FLOAT_PAIRS 2 ; 0 or 1, address
    vmovups     m_own%1, [%2]
    vshufps     m_own%1, m_own%1, m_own%1, 0xa0
    vpxor       m_sum%1, m_sum%1, m_sum%1
    %assign %%tap 0
    %rep 6
        vmovups     m_pairs, [%2 - 4 * FIRST_TAP + 8 * %%tap]
        vsubps      m_pairs, m_pairs, m_own%1
        vmulps      m_pairs, m_pairs, k_tap%[%%tap]
        vaddps      m_sum%1, m_sum%1, m_pairs
        %assign %%tap %%tap + 1
    %endrep
%endmacro

%macro HALVE_floats 1
    SUM_FLOAT_PAIRS 0, src0 + 2 * V * %1
    SUM_FLOAT_PAIRS 1, src0 + 2 * V * %1 + V
    vshufps     m_sum, m_sum0, m_sum1, 0x88
    vshufps     m_sum0, m_sum0, m_sum1, 0xdd
    vshufps     m_own0, m_own0, m_own1, 0x88
    vaddps      m_sum, m_sum, m_sum0
    vaddps      m_sum, m_sum, m_own0
    ORDER_LANES m_sum, gather2
    vstore      [dst0 + V * %1], m_sum
%endmacro

%macro HALVE_BLOCK 1 ; words or floats
    HALVE_%1    0
    HALVE_%1    1
%endmacro

%macro HALVE_KERNEL 1 ; words or floats
    GENERAL_KERNEL halve_%1, V
    REGISTERS   sum, pairs, near, far, own0, own1, sum0, sum1
    CONSTANTS   tap0, tap1, tap2, tap3, tap4, tap5
    LANE_TABLES gather2
    READS       2 * %1_bytes
    WRITES      2 * V
    FOR_EACH_BLOCK cached, HALVE_BLOCK %1
%endmacro

HALVE_KERNEL words
HALVE_KERNEL floats

; ------------------------------------------------------------------------------------ Down the rows
;
; Each pair of rows has a share in six results. The state has six vectors for each one of results:
; the last row, and the five sums that are under way, newest first. A call adds its share to each
; sum and moves it on a place, so the oldest comes out, and no row is read twice.
;
;   m_row                 the first of the two rows
;   m_first, m_second     each row less the one before it
;   m_step1 to m_step11   the weights of those differences, from the first tap to the last

%define STATE(n) [dst1 + V * n]

%macro CARRY_SUM 3 ; its place, the two weights
    vmulps      m_sum, m_first, %2
    vmulps      m_product, m_second, %3
    vaddps      m_sum, m_sum, STATE(%1)
    vaddps      m_sum, m_sum, m_product
%endmacro

%macro HALVE_ROWS_BLOCK 0
    vmovups     m_row, [src0]
    vmovups     m_second, [src1]
    vsubps      m_first, m_row, STATE(0)
    vstore      STATE(0), m_second
    vsubps      m_second, m_second, m_row

    vmulps      m_sum, m_first, m_step11
    vaddps      m_sum, m_sum, STATE(5)
    vstore      [dst0], m_sum
    CARRY_SUM   4, m_step9, m_step10
    vstore      STATE(5), m_sum
    CARRY_SUM   3, m_step7, m_step8
    vstore      STATE(4), m_sum
    CARRY_SUM   2, m_step5, m_step6
    vaddps      m_sum, m_sum, m_row ; the result whose own row this is
    vstore      STATE(3), m_sum
    CARRY_SUM   1, m_step3, m_step4
    vstore      STATE(2), m_sum
    vmulps      m_sum, m_first, m_step1
    vmulps      m_product, m_second, m_step2
    vaddps      m_sum, m_sum, m_product
    vstore      STATE(1), m_sum
%endmacro

GENERAL_KERNEL halve_rows, V / 4
    REGISTERS   row, first, second, sum, product
    %assign tap 1
    %rep 11
        REGISTERS   step%[tap]
        BROADCAST_FLOAT m_step%[tap], constants + 4 * tap
        %assign tap tap + 1
    %endrep
    %undef tap
    READS       V, V
    WRITES      V, 6 * V
    FOR_EACH_BLOCK cached, HALVE_ROWS_BLOCK
