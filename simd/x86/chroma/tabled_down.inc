; SPDX-License-Identifier: LGPL-2.1-or-later

; Halving by a table: twelve taps along a row, and then twelve down the rows. The results are
; floats, or for a mix in fixed point words, in the order of their columns. ref/chroma/taps.c has the
; same sums in the same order. A kernel whose TAPS are four or eight leaves out the table's zeros.

; The pairs of taps that a kernel takes, and the first of them.
%define TAP_PAIRS  pairs_of_ %+ TAPS
%define FIRST_PAIR ((6 - TAP_PAIRS) / 2)
%define pairs_of_none  6
%define pairs_of_eight 4
%define pairs_of_four  2

; Makes those the constants k_tap0 and on.
%macro TAP_CONSTANTS 0
    %assign %%pair 0
    %rep TAP_PAIRS
        CONSTANT_AT tap%[%%pair], [constants + GeneralConstants.tap0 + 64 * (FIRST_PAIR + %%pair)]
        %assign %%pair %%pair + 1
    %endrep
%endmacro

; ----------------------------------------------------------------------------- Along a row of words
;
; A dword of the row is two neighbouring taps of one result, and the next dword the same two taps of
; the next result. So a vector of results is multiplications of pairs, each a dword further on.
;
;   m_sum, m_pairs     a vector of results, and a term of it
;   m_near, m_far      AVX-512: the two vectors that the terms come from, as each load of its own
;                      would cross a cache line

%define FIRST_TAP (TAP_PAIRS - 1) ; how many samples it comes before the result's own

%macro ALONG_WORDS_BY_LOADS 2 ; sum, address of its first tap
    WITH_MEMORY vpmaddwd, %1, k_tap0, %2
    %assign %%tap 1
    %rep TAP_PAIRS - 1
        WITH_MEMORY vpmaddwd, m_pairs, k_tap%[%%tap], %2 + 4 * %%tap
        vpaddd      %1, %1, m_pairs
        %assign %%tap %%tap + 1
    %endrep
%endmacro

%macro ALONG_WORDS_BY_SHIFTS 2
    vmovdqu     m_near, [%2]
    vmovdqu     m_far, [%2 + V]
    vpmaddwd    %1, m_near, k_tap0
    %assign %%tap 1
    %rep TAP_PAIRS - 1
        valignd     m_pairs, m_far, m_near, %%tap
        vpdpwssd    %1, m_pairs, k_tap%[%%tap]
        %assign %%tap %%tap + 1
    %endrep
%endmacro

%macro ALONG_WORDS 2 ; sum, address of its own sample
    %if AVX512
        ALONG_WORDS_BY_SHIFTS %1, %2 - 2 * FIRST_TAP
    %else
        ALONG_WORDS_BY_LOADS %1, %2 - 2 * FIRST_TAP
    %endif
%endmacro

%macro HALVE_words 1 ; which of the block's two vectors of results
    ALONG_WORDS m_sum, src0 + V * %1
    vcvtdq2ps   m_sum, m_sum
    vstore      [dst0 + V * %1], m_sum
%endmacro

; ---------------------------------------------------------------------------- Along a row of floats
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
    %rep TAP_PAIRS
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

; HALVE_TO_<output> input
%macro HALVE_TO_floats 1
    HALVE_%1    0
    HALVE_%1    1
%endmacro

; The results have a bit less than the samples.
%macro HALVE_TO_words 1
    ALONG_WORDS m_sum0, src0
    ALONG_WORDS m_sum1, src0 + V
    BOTH        vpaddd, sum, sum, k_middle_word
    BOTH        vpsrad, sum, sum, 16
    vpackssdw   m_sum0, m_sum0, m_sum1
    ORDER_LANES m_sum0, gather2
    vstore      [dst0], m_sum0
%endmacro

%macro KERNEL_halve 0
    REGISTERS   sum, pairs, near, far, own0, own1, sum0, sum1
    TAP_CONSTANTS
    LANE_TABLES gather2
    TABLES      middle_word
    READS       block_of(INPUT)
    WRITES      block_of(OUTPUT) / 2
    FOR_EACH_BLOCK HALVE_TO_%[OUTPUT] %[INPUT]
%endmacro

; ------------------------------------------------------------------------------------ Down the rows
;
; Each pair of rows has a share in as many results as there are pairs of taps. For each vector of
; results, the state has all those sums but one, newest first. A call adds its share to each and
; moves it on a place, so the oldest comes out, and no row is read twice.

%define STATE(n) [dst1 + V * (STATE_AT + n)]

; A block is two vectors of results, each with a state of `vectors`.
%macro TWICE 2 ; macro, vectors
    %assign STATE_AT 0
    %1          0
    %assign STATE_AT %2
    %1          V
%endmacro

; In floats, the state ends with the last row.
;
;   m_row                 the second of the two rows
;   m_first, m_second     each row less the one before it
;   m_step1 to m_step11   the weights of those differences, from the first tap to the last

%macro CARRY_FLOATS 1 ; which of the kernel's pairs of taps the rows are
    %assign %%first 2 * (FIRST_PAIR + %1)
    %assign %%second %%first + 1
    %if %1
        vmulps      m_sum, m_first, m_step%[%%first]
        vmulps      m_product, m_second, m_step%[%%second]
        vaddps      m_sum, m_sum, STATE(%1 - 1)
        vaddps      m_sum, m_sum, m_product
    %else
        vmulps      m_sum, m_second, m_step%[%%second]
    %endif
    %if %%second == 5 ; the result whose own row this is
        vaddps      m_sum, m_sum, m_row
    %endif
%endmacro

%macro HALVE_ROWS 1 ; offset
    %assign %%pair TAP_PAIRS - 1
    vmovups     m_first, [src0 + %1]
    vmovups     m_row, [src1 + %1]
    vsubps      m_second, m_row, m_first
    vsubps      m_first, m_first, STATE(%%pair)
    vstore      STATE(%%pair), m_row

    CARRY_FLOATS %%pair
    vstore      [dst0 + %1], m_sum
    %rep TAP_PAIRS - 1
        %assign %%pair %%pair - 1
        CARRY_FLOATS %%pair
        vstore      STATE(%%pair), m_sum
    %endrep
%endmacro

%macro KERNEL_halve_rows 0
    REGISTERS   row, first, second, sum, product
    BROADCAST_DWORDS step, 2 * FIRST_PAIR + 1, 2 * TAP_PAIRS - 1, row_taps + CscDownTaps.steps
    READS       2 * V, 2 * V
    WRITES      2 * V, 2 * TAP_PAIRS * V
    FOR_EACH_BLOCK TWICE HALVE_ROWS, TAP_PAIRS
%endmacro

; In words, one kernel first sums along both rows, and another takes them as they are.
;
;   m_both                 the high words of those two sums, or the two rows, as pairs
;   m_down0 to m_down5     the weights of each pair of rows

%macro CARRY_WORDS 2 ; the sum's place, the weights
    %if AVX512
        vmovdqa     m_sum, STATE(%1)
        vpdpwssd    m_sum, m_both, %2
    %else
        vpmaddwd    m_sum, m_both, %2
        vpaddd      m_sum, m_sum, STATE(%1)
    %endif
%endmacro

; Once the oldest sum has come out.
%macro PASS_ON_WORDS 0
    %assign %%place 4
    %rep 4
        CARRY_WORDS (%%place - 1), m_down%[%%place]
        vstore      STATE(%%place), m_sum
        %assign %%place %%place - 1
    %endrep
    vpmaddwd    m_sum, m_both, m_down0
    vstore      STATE(0), m_sum
%endmacro

%macro HALVE_BOTH 1 ; offset
    ALONG_WORDS m_both, src0 + %1
    ALONG_WORDS m_sum, src1 + %1
    PAIR_HIGH_WORDS m_both, m_sum, k3

    CARRY_WORDS 4, m_down5
    vcvtdq2ps   m_sum, m_sum
    vstore      [dst0 + %1], m_sum
    PASS_ON_WORDS
%endmacro

%macro KERNEL_halve_both 0
    REGISTERS   both, sum, pairs
    %if AVX512
        REGISTERS   near, far
    %endif
    BROADCAST_DWORDS down, 0, 6, row_taps + CscDownTaps.words
    TAP_CONSTANTS
    SET_MASK    k3, 0xaaaaaaaa
    READS       2 * V, 2 * V
    WRITES      2 * V, 10 * V
    FOR_EACH_BLOCK TWICE HALVE_BOTH, 5
%endmacro

%macro HALVE_WORD_HALF 2 ; 0 or 1, l or h
    %assign STATE_AT 5 * %1
    vpunpck%2wd m_both, m_first, m_row
    CARRY_WORDS 4, m_down5
    vpaddd      m_result%1, m_sum, k_tap_rounding
    PASS_ON_WORDS
%endmacro

%macro HALVE_WORD_ROWS 0
    vmovdqu     m_first, [src0]
    vmovdqu     m_row, [src1]
    HALVE_WORD_HALF 0, l
    HALVE_WORD_HALF 1, h
    BOTH        vpsrad, result, result, 15
    vpackssdw   m_result0, m_result0, m_result1
    vstore      [dst0], m_result0
%endmacro

%macro KERNEL_halve_word_rows 0
    REGISTERS   first, row, both, sum, result0, result1
    BROADCAST_DWORDS down, 0, 6, row_taps + CscDownTaps.words
    TABLES      tap_rounding
    READS       V, V
    WRITES      V, 10 * V
    FOR_EACH_BLOCK HALVE_WORD_ROWS
%endmacro
