; SPDX-License-Identifier: LGPL-2.1-or-later

; Linear taps along a row of words or floats, which is read one sample beyond each end.
;
;   m_near, m_far      lerp: the two samples of each result
;   m_weight           lerp: that of the far ones; in words it is negated, so that one half fits
;   m_a, m_b           halving: the sums of two vectors of the row

%macro LERP 1 ; offset
    vmovdqu     m_near, [src0 + offset0 + %1]
    %ifidn INPUT, words
        vmovdqu     m_scratch, [src0 + offset1 + %1]
        vpsubw      m_far, m_near, m_scratch
        vpmulhw     m_far, m_far, m_weight
        vpaddw      m_far, m_far, m_near
    %else
        vmovups     m_far, [src0 + offset1 + %1]
        vsubps      m_far, m_far, m_near
        vmulps      m_far, m_far, m_weight
        vaddps      m_far, m_far, m_near
    %endif
    vstore      [dst0 + %1], m_far
%endmacro

%macro LERP_BLOCK 0
    LERP        0
    LERP        V
%endmacro

%define weights_of_words  CscWindow.words
%define weights_of_floats CscWindow.weights

%macro KERNEL_lerp 0
    REGISTERS   near, far, weight, scratch
    BROADCAST_DWORD m_weight, row_taps + weights_of_%[INPUT]
    LOAD_OFFSETS 2
    READS       2 * V
    WRITES      2 * V
    FOR_EACH_BLOCK LERP_BLOCK
%endmacro

; Left's taps 1 2 1 are a pair of samples, and the pair that starts one sample earlier.
%macro SUM_PAIRS_words 2 ; result, address
    WITH_MEMORY vpmaddwd, %1, k_ones, %2
    %ifidn TAPS, left
        WITH_MEMORY vpmaddwd, m_scratch, k_ones, %2 - 2
        vpaddd      %1, %1, m_scratch
        vpsrad      %1, %1, 2
    %else
        vpsrad      %1, %1, 1
    %endif
%endmacro

%macro HALVE_LINEAR_words 0
    SUM_PAIRS_words m_a, src0
    SUM_PAIRS_words m_b, src0 + V
    vpackssdw   m_a, m_a, m_b
%endmacro

%macro LOAD_WITH_EARLIER 2 ; result, address
    %ifidn TAPS, left
        vmovups     m_scratch, [%2]
        WITH_MEMORY vaddps, %1, m_scratch, %2 - 4
    %else
        vmovups     %1, [%2]
    %endif
%endmacro

%define k_share_left   k_float_quarter
%define k_share_center k_float_half

%macro HALVE_LINEAR_floats 0
    LOAD_WITH_EARLIER m_a, src0
    LOAD_WITH_EARLIER m_b, src0 + V
    vshufps     m_scratch, m_a, m_b, 0xdd
    vshufps     m_a, m_a, m_b, 0x88
    vaddps      m_a, m_a, m_scratch
    vmulps      m_a, m_a, k_share_%[TAPS]
%endmacro

%macro HALVE_LINEAR_BLOCK 0
    HALVE_LINEAR_%[INPUT]
    ORDER_LANES m_a, gather2
    vstore      [dst0], m_a
%endmacro

%macro KERNEL_halve_linear 0
    REGISTERS   a, b, scratch
    LANE_TABLES gather2
    TABLES      ones, float_quarter, float_half
    READS       2 * V
    WRITES      V
    FOR_EACH_BLOCK HALVE_LINEAR_BLOCK
%endmacro
