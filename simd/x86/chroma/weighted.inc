; SPDX-License-Identifier: LGPL-2.1-or-later

; The kernels of weighted alpha. ref/alpha/weighted.c has the same arithmetic.

; ------------------------------------------------------------------------- Weighing, along a row
;
; As in tabled_down.inc, a dword of a row is two neighbouring taps of one result.
;
;   m_sum, m_product   a vector of results, and a pair of taps of each
;   m_scratch          those taps' weights, times alpha

%macro WEIGH_PAIRS 3 ; result, offset, weights
    WITH_MEMORY vpmullw, m_scratch, %3, src1 + %2
    WITH_MEMORY vpmaddwd, %1, m_scratch, src0 + %2
%endmacro

%macro WEIGH_VECTOR 1 ; offset
    WEIGH_PAIRS m_sum, %1 - 2 * FIRST_TAP, k_tap0
    %assign %%tap 1
    %rep TAP_PAIRS - 1
        WEIGH_PAIRS m_product, %1 - 2 * FIRST_TAP + 4 * %%tap, k_tap%[%%tap]
        vpaddd      m_sum, m_sum, m_product
        %assign %%tap %%tap + 1
    %endrep
    vcvtdq2ps   m_sum, m_sum
    vstore      [dst0 + %1], m_sum
%endmacro

%macro KERNEL_weigh 0
    REGISTERS   sum, product, scratch
    TAP_CONSTANTS
    READS       2 * V, 2 * V
    WRITES      2 * V
    FOR_EACH_BLOCK FOR_EACH_VECTOR 2 * V, WEIGH_VECTOR
%endmacro

; ----------------------------------------------------------------------------------- Unweighing
;
;   m_seen    T of alpha; then, but on AVX-512, all ones where that counts
;   m_ratio   what S lacks of opaque, over that
;   m_sum     the result

%define IS_GREATER 6 ; or unordered, which no sample is

%macro UNWEIGH_VECTOR 1 ; offset
    vmovups     m_seen, [src3 + %1]
    vmovups     m_scratch, [src1 + %1]
    vsubps      m_ratio, k_level, m_scratch
    vdivps      m_ratio, m_ratio, m_seen
    WITH_MEMORY vmulps, m_scratch, m_ratio, src2 + %1
    WITH_MEMORY vaddps, m_sum, m_scratch, src0 + %1
    %if AVX512
        vcmpps      k1, m_seen, k_min, IS_GREATER
        vmulps      m_sum{k1}{z}, m_sum, k_gain
    %else
        vcmpps      m_seen, m_seen, k_min, IS_GREATER
        vmulps      m_sum, m_sum, k_gain
        vpand       m_sum, m_sum, m_seen
    %endif
    vstore      [dst0 + %1], m_sum
%endmacro

%macro UNWEIGH_BLOCK 0
    FOR_EACH_VECTOR 2 * V, UNWEIGH_VECTOR
    add         src3, 2 * V
%endmacro

%macro KERNEL_unweigh 0
    REGISTERS   seen, ratio, sum, scratch
    CONSTANTS   level, gain, min
    mov         src3, [arguments + CscArguments.src + 24]
    READS       2 * V, 2 * V, 2 * V
    WRITES      2 * V
    FOR_EACH_BLOCK UNWEIGH_BLOCK
%endmacro
