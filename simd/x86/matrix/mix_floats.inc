; SPDX-License-Identifier: LGPL-2.1-or-later

; The kernels that mix one component in floats. See math.inc for the pairs of vectors.
;
;   m_sum     the samples less their zero, and then their sums
;   m_other   luma's correction, or the other chroma

%macro LOAD_OWN_FLOATS 0
    %ifidn INPUT, floats
        LOAD_floats_halves sum, src0
    %else
        PREFETCH    src0
        LOAD_words_%[ORDER] sum, src0, float
        BOTH        vsubps, sum, sum, k_black
    %endif
    PREFETCH_TARGETS
%endmacro

%macro MIX_FLOATS_TO_CODES 0
    LOAD_OWN_FLOATS
    BOTH        vmulps, sum, sum, k_gain
    ADD_BIAS    float, sum, bias
    %if size_of_%[CHROMA]
        MULTIPLY_FROM m_other0, src1, k_other_gain
        MULTIPLY_FROM m_other1, src1 + V, k_other_gain
        PAIRWISE    vaddps, sum, sum, other
    %endif
    STORE_FLOAT_SUM dst0, sum
%endmacro

%macro MIX_FLOATS_TO_FLOATS 0
    LOAD_OWN_FLOATS
    %ifnidn INPUT, floats
        BOTH        vdivps, sum, sum, k_gain
    %endif
    CLAMP_FLOATS sum
    STORE_FLOATS_halves dst0, sum
%endmacro

%macro KERNEL_mix_float 0
    START_MATH
    REGISTERS   sum0, sum1, other0, other1
    CONSTANTS   gain, other_gain, black
    BIASES      bias0, bias1
    MATH_CONSTANTS
    READS       block_of(INPUT), block_of(CHROMA)
    WRITES      block_of(OUTPUT)
    %ifidn OUTPUT, floats
        FOR_EACH_BLOCK MIX_FLOATS_TO_FLOATS
    %else
        END_float   MIX_FLOATS_TO_CODES
    %endif
%endmacro
