; SPDX-License-Identifier: LGPL-2.1-or-later

; Weighted alpha from 8 bits, to chroma that lies midway between two rows. Every sum is exact, so
; these give the bits of the general kernels with fewer steps.
;
; Both kernels take a line: two rows of signed words, and alpha as words. They sum the three *terms*
; along it, which are each row times alpha, and alpha. The first kernel stores those sums, T and
; with center taps S, a vector at a time. The second takes them as src3, with the next line. It sums
; down the rows, with the S and the T that are under way for each term as its state in dst0, and
; goes on to Cb and Cr in bytes, with the registers of matched.inc. SSE2 has neither.
;
;   m_before, m_own, m_after   alpha for the pairs of taps that start at pixels -1, 0 and 1
;   m_s, m_t                   a term's sums
;   m_first_s to m_last_t      those down the rows, of the first row and of the last
;   m_ratio                    what S lacks of opaque, over T of alpha

; Left's S and T are both 1 2 1, which is the pairs from -1 and from 0.
%macro LOAD_ALPHA_left 1 ; offset
    vmovdqu     m_before, [src2 + %1 - 2]
    vmovdqu     m_own, [src2 + %1]
%endmacro

%macro SUM_CHROMA_left 1 ; address
    WITH_MEMORY vpmaddwd, m_t, m_before, %1 - 2
    WITH_MEMORY vpmaddwd, m_scratch, m_own, %1
    vpaddd      m_t, m_t, m_scratch
%endmacro

%macro SUM_ALPHA_left 0
    vpaddw      m_t, m_before, m_own
    vpmaddwd    m_t, m_t, k_ones
%endmacro

; Center's S is 1 1, and its T 1 3 3 1.
%macro LOAD_ALPHA_center 1
    LOAD_ALPHA_left %1
    vmovdqu     m_after, [src2 + %1 + 2]
    vpmullw     m_before, m_before, k_one_and_three
    vpmullw     m_after, m_after, k_three_and_one
%endmacro

%macro SUM_CHROMA_center 1
    WITH_MEMORY vpmaddwd, m_t, m_before, %1 - 2
    WITH_MEMORY vpmaddwd, m_scratch, m_after, %1 + 2
    WITH_MEMORY vpmaddwd, m_s, m_own, %1
    vpaddd      m_t, m_t, m_scratch
%endmacro

%macro SUM_ALPHA_center 0
    vpaddw      m_t, m_before, m_after
    vpmaddwd    m_s, m_own, k_ones
    vpmaddwd    m_t, m_t, k_ones
%endmacro

; The vectors of a term's sums in the row of the first line.
%define sums_of_left   1
%define sums_of_center 2
%define TERM_VECTORS   sums_of_ %+ TAPS
%define m_s_left       m_t
%define m_s_center     m_s

%macro START_WEIGHING 0
    REGISTERS   before, own, after, s, t, scratch
%endmacro

%macro WEIGHING_TABLES 0
    TABLES      ones, one_and_three, three_and_one
%endmacro

; ----------------------------------------------------------------------------------- The first line

%macro STORE_TERM 0
    vstore      [dst0 + V * SUMS_AT], m_t
    %if TERM_VECTORS == 2
        vstore      [dst0 + V * SUMS_AT + V], m_s
    %endif
    %assign SUMS_AT SUMS_AT + TERM_VECTORS
%endmacro

%macro WEIGH_FIRST_LINE 1 ; offset
    %assign SUMS_AT %1 / V * 3 * TERM_VECTORS
    LOAD_ALPHA_%[TAPS] %1
    SUM_ALPHA_%[TAPS]
    STORE_TERM
    SUM_CHROMA_%[TAPS] src0 + %1
    STORE_TERM
    SUM_CHROMA_%[TAPS] src1 + %1
    STORE_TERM
%endmacro

%macro KERNEL_weigh_first_line 0
    START_WEIGHING
    WEIGHING_TABLES
    READS       2 * V, 2 * V, 2 * V
    WRITES      6 * TERM_VECTORS * V
    FOR_EACH_BLOCK FOR_EACH_VECTOR 2 * V, WEIGH_FIRST_LINE
%endmacro

; ---------------------------------------------------------------------------------- The second line

; Down the rows S is 1 1 and T is 1 3 3 1. The two lines are the last taps of one result, and the
; first of the next.
%macro TERM_DOWN 3 ; registers for S and for T as floats, term
    %assign %%sums V * (3 * HALF + %3) * TERM_VECTORS
    %assign %%state V * (3 * HALF + %3) * 2
    vmovdqa     %2, [src3 + %%sums]
    %if TERM_VECTORS == 1
        vpaddd      %1, %2, [dst0 + %%state]
    %else
        vmovdqa     %1, [src3 + %%sums + V]
        vpaddd      %1, %1, [dst0 + %%state]
    %endif
    vstore      [dst0 + %%state], m_s_%[TAPS]

    vpaddd      m_s, %2, m_t
    vpaddd      %2, %2, %2
    vpaddd      m_t, m_t, m_t
    vpaddd      %2, %2, [dst0 + %%state + V]
    vpaddd      m_t, m_t, m_s
    vpaddd      %2, %2, m_s
    vstore      [dst0 + %%state + V], m_t
    vcvtdq2ps   %1, %1
    vcvtdq2ps   %2, %2
%endmacro

; Where T of alpha is zero, so is every other sum, and any finite ratio gives neutral chroma.
%macro START_HALF 1 ; of the block
    %assign HALF %1
    LOAD_ALPHA_%[TAPS] V * %1
    SUM_ALPHA_%[TAPS]
    TERM_DOWN   m_first_s, m_first_t, 0
    vsubps      m_ratio, k_level, m_first_s
    vmaxps      m_first_t, m_first_t, k_float_one
    vdivps      m_ratio, m_ratio, m_first_t
    SUM_CHROMA_%[TAPS] src0 + V * %1
    TERM_DOWN   m_first_s, m_first_t, 1
    SUM_CHROMA_%[TAPS] src1 + V * %1
    TERM_DOWN   m_last_s, m_last_t, 2
%endmacro

%macro UNWEIGH 2 ; result, first or last
    vmulps      m_%2_t, m_%2_t, m_ratio
    vaddps      m_%2_t, m_%2_t, m_%2_s
    vmulps      m_%2_t, m_%2_t, k_gain
    vcvtps2dq   %1, m_%2_t
%endmacro

%macro FINISH_HALF 1
    UNWEIGH     m_r%1, first
    UNWEIGH     m_b%1, last
%endmacro

; The sums are centred on the middle code.
%macro STORE_WEIGHTED_CHROMA 0
    vpackssdw   m_r0, m_r0, m_r1
    vpackssdw   m_b0, m_b0, m_b1
    CODES_OF_PAIRS count(fraction0)
    vpacksswb   m_codes, m_codes, m_sum0
    vpxor       m_codes, m_codes, k_byte_tops
    STORE_CHROMA_PLANES
%endmacro

%macro WEIGHTED_CHROMA_BLOCK 0
    EARLY       PREFETCH dst1, dst2
    EARLY       START_HALF 0
    LATE        STORE_WEIGHTED_CHROMA
    EARLY       FINISH_HALF 0
    EARLY       START_HALF 1
    EARLY       FINISH_HALF 1
    EARLY       add src3, 6 * TERM_VECTORS * V
%endmacro

%macro KERNEL_weigh_second_line 0
    %assign PREFETCH_SAMPLES 768
    START_WEIGHING
    REGISTERS   first_s, first_t, last_s, last_t, ratio, r0, r1, b0, b1
    SAME_REGISTER sum0, s
    SAME_REGISTER sum1, t
    SAME_REGISTER codes, b1
    CONSTANTS   level, gain, pair_to_cb, pair_to_cr
    LANE_TABLES gather4
    WEIGHING_TABLES
    TABLES      float_one, byte_tops
    BIASES_IN_ORDER bias
    mov         src3, [arguments + CscArguments.src + 24]
    READS       2 * V, 2 * V, 2 * V
    WRITES      12 * V, V / 2, V / 2
    WRITES_LATE dst1, dst2
    FOR_EACH_BLOCK_OVERLAPPED WEIGHTED_CHROMA_BLOCK
%endmacro
