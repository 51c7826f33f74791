; SPDX-License-Identifier: LGPL-2.1-or-later

; The kernels that mix in floats, or scale. See math.inc for the pairs of vectors.
;
;   m_sum        the samples less their zero, and then their sums
;   m_other      luma's correction, or the other chroma
;   m_cb, m_cr   where all three are mixed at once, the source's chroma

%macro LOAD_OWN_FLOATS 0
    %ifidn INPUT, floats
        LOAD_floats_halves sum, src0
    %else
        PREFETCH    src0
        LOAD_words_%[ORDER] sum, src0, float
        BOTH        vsubps, sum, sum, k_black
    %endif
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
    BOTH        vdivps, sum, sum, k_gain
    CLAMP_FLOATS sum
    STORE_FLOATS_halves dst0, sum
%endmacro

%macro KERNEL_mix_float 0
    START_MATH
    %assign PREFETCH_SAMPLES 512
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

%macro LOAD_CENTRED_FLOATS 3 ; name, address, zero
    LOAD_words_lanes %1, %2, float
    BOTH        vsubps, %1, %1, k_%3
%endmacro

%macro MIX_CHROMA_FLOATS 5 ; address, its own chroma and factor, the other chroma and factor
    BOTH        vmulps, sum, %2, k_%3
    BOTH        vmulps, other, %4, k_%5
    ADD_BIAS    float, sum, chroma_bias
    PAIRWISE    vaddps, sum, sum, other
    STORE_FLOAT_SUM %1, sum
%endmacro

%macro MIX_ALL_BLOCK 0
    PREFETCH    src0, src1, src2
    LOAD_CENTRED_FLOATS cb, src1, neutral
    LOAD_CENTRED_FLOATS cr, src2, neutral
    MIX_CHROMA_FLOATS dst1, cb, factor2, cr, factor3
    MIX_CHROMA_FLOATS dst2, cr, factor5, cb, factor4

    LOAD_CENTRED_FLOATS sum, src0, black
    BOTH        vmulps, sum, sum, k_gain
    BOTH        vmulps, cb, cb, k_factor0
    BOTH        vmulps, cr, cr, k_factor1
    ADD_BIAS    float, sum, bias
    PAIRWISE    vaddps, cb, cb, cr
    PAIRWISE    vaddps, sum, sum, cb
    STORE_FLOAT_SUM dst0, sum
%endmacro

%macro KERNEL_mix_all 0
    START_MATH
    %assign PREFETCH_SAMPLES 512
    REGISTERS   sum0, sum1, other0, other1, cb0, cb1, cr0, cr1
    CONSTANTS   neutral, black, gain, factor0, factor1, factor2, factor3, factor4, factor5
    BIASES      bias0, bias1, chroma_bias0, chroma_bias1
    MATH_CONSTANTS
    READS       V, V, V
    WRITES      V, V, V
    END_float   MIX_ALL_BLOCK
%endmacro
