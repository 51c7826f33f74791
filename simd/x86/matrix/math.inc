; SPDX-License-Identifier: LGPL-2.1-or-later

; What the general kernels with arithmetic share: loading rows, and turning sums into words.
;
; A block is one vector of words. It is worked on as a pair of vectors of dwords or floats, named
; m_NAME0 and m_NAME1. A kernel's ORDER says how it deals its pixels to the two:
;
;   lanes    the low and the high half of each lane, as unpacks and packs do it
;   halves   the first and the last half of the block, which is how a row of floats comes
;   parity   the even and the odd pixels, where chroma is subsampled
;
; Its MATH is fixed or float. m_scratch is overwritten throughout.

%macro START_MATH 0
    %ifidn ARITHMETIC, float
        %xdefine MATH float
    %else
        %xdefine MATH fixed
    %endif
    REGISTERS   scratch
    %ifnidn ORDER, lanes
        LANE_TABLES gather2, spread2
    %endif
%endmacro

; What the macros here use. They come last, and so mostly stay in memory.
%macro MATH_CONSTANTS 0
    CONSTANTS   mask
    TABLES      by_parity, low_words, float_ones, zeros, float_high
    TABLES      float_limit, less_float_limit, signs, middle_word
    CONSTANTS   max, min, kept, top, middle
%endmacro

; An instruction or a macro for both vectors of two names, and the same last operand if any.
%macro BOTH 3-4
    %if %0 == 3
        %1          m_%{2}0, m_%{3}0
        %1          m_%{2}1, m_%{3}1
    %else
        %1          m_%{2}0, m_%{3}0, %4
        %1          m_%{2}1, m_%{3}1, %4
    %endif
%endmacro

; The same for three names.
%macro PAIRWISE 4
    %1          m_%{2}0, m_%{3}0, m_%{4}0
    %1          m_%{2}1, m_%{3}1, m_%{4}1
%endmacro

; Adds each part of a bias to its vector of a pair.
%macro ADD_BIAS 3 ; math, name, bias
    ADD_%1      m_%{2}0, m_%{2}0, k_%{3}0
    ADD_%1      m_%{2}1, m_%{2}1, k_%{3}1
%endmacro

; --------------------------------------------------------------------------------------- Arithmetic

%macro MULTIPLY_fixed 3
    MULTIPLY_DWORDS %1, %2, %3
%endmacro

%macro MULTIPLY_float 3
    vmulps      %1, %2, %3
%endmacro

%macro ADD_fixed 3
    vpaddd      %1, %2, %3
%endmacro

%macro ADD_float 3
    vaddps      %1, %2, %3
%endmacro

%macro SUBTRACT_fixed 3
    vpsubd      %1, %2, %3
%endmacro

%macro SUBTRACT_float 3
    vsubps      %1, %2, %3
%endmacro

; -------------------------------------------------------------------------------------------- Loads

; A word becomes a dword, or the float that is 2^23 more, for the kernel to take that off.
%define high_words_fixed k_zeros
%define high_words_float k_float_high

%macro WIDEN_fixed 1
%endmacro

%macro WIDEN_float 1
    vpor        %1, %1, k_float_ones
%endmacro

; LOAD_<row>_<order> name, address, math, and perhaps the bits of a sample
%macro LOAD_words_lanes 3-4 k_mask
    vmovdqu     m_%{1}1, [%2]
    vpand       m_%{1}1, m_%{1}1, %4
    UNPACK      wd, m_%{1}0, m_%{1}1, high_words_%3
%endmacro

%macro LOAD_words_halves 3-4 k_mask
    LOAD_LANES  m_%{1}1, %2, spread2
    vpand       m_%{1}1, m_%{1}1, %4
    UNPACK      wd, m_%{1}0, m_%{1}1, high_words_%3
%endmacro

%macro LOAD_words_parity 3
    vmovdqu     m_%{1}0, [%2]
    vpand       m_%{1}0, m_%{1}0, k_mask
    vpsrld      m_%{1}1, m_%{1}0, 16
    vpand       m_%{1}0, m_%{1}0, k_low_words
    WIDEN_%3    m_%{1}0
    WIDEN_%3    m_%{1}1
%endmacro

%macro LOAD_floats_halves 2-3
    vmovups     m_%{1}0, [%2]
    vmovups     m_%{1}1, [%2 + V]
%endmacro

%macro LOAD_floats_parity 3
    vmovups     m_%{1}1, [%2]
    vmovups     m_scratch, [%2 + V]
    vshufps     m_%{1}0, m_%{1}1, m_scratch, 0x88
    vshufps     m_%{1}1, m_%{1}1, m_scratch, 0xdd
    ORDER_LANES m_%{1}0, gather2
    ORDER_LANES m_%{1}1, gather2
%endmacro

; Words as the floats that they are.
%macro LOAD_VALUES_words 2 ; name, address
    LOAD_words_halves %1, %2, fixed
    BOTH        vcvtdq2ps, %1, %1
%endmacro

%macro LOAD_VALUES_floats 2
    LOAD_floats_halves %1, %2
%endmacro

; ------------------------------------------------------------------------------------------- Stores

%macro STORE_BOTH 2 ; address, name
    vstore      [%1], m_%{2}0
    vstore      [%1 + V], m_%{2}1
%endmacro

%macro STORE_FLOATS_halves 2
    STORE_BOTH  %1, %2
%endmacro

%macro STORE_FLOATS_parity 2
    ORDER_LANES m_%{2}0, spread2
    ORDER_LANES m_%{2}1, spread2
    UNPACK      dq, m_scratch, m_%{2}0, m_%{2}1
    vstore      [%1], m_scratch
    vstore      [%1 + V], m_%{2}0
%endmacro

; IN_ORDER_<order> puts a packed pair's words in the order of the pixels.
%macro IN_ORDER_lanes 1
%endmacro

%macro IN_ORDER_halves 1
    ORDER_LANES %1, gather2
%endmacro

%macro IN_ORDER_parity 1
    %if ONLY_SSE2
        movhlps     m_scratch, %1
        punpcklwd   %1, m_scratch
    %else
        vpshufb     %1, %1, k_by_parity
    %endif
%endmacro

; Dwords to words in m_NAME0, with 0 for a negative one and 65535 for a larger one.
%macro PACK_CODES 1 ; name
    %if ONLY_SSE2
        BOTH        vpsubd, %1, %1, k_middle_word
        packssdw    m_%{1}0, m_%{1}1
        pxor        m_%{1}0, k_signs
    %else
        vpackusdw   m_%{1}0, m_%{1}0, m_%{1}1
    %endif
    IN_ORDER_%[ORDER] m_%{1}0
%endmacro

; The words in m_NAME0, at most the top code.
%macro LIMIT_CODES 1 ; name
    %if ONLY_SSE2
        vpsubusw    m_%{1}1, m_%{1}0, k_top
        psubw       m_%{1}0, m_%{1}1
    %else
        vpminuw     m_%{1}0, m_%{1}0, k_top
    %endif
%endmacro

; A signed sum in fixed point, through both stages.
%macro STORE_SIGNED_SUM 2 ; address, name
    ADD_BIAS    fixed, %2, bias
    BOTH        vpsrad, %2, %2, count(fraction0)
    BOTH        vpaddd, %2, %2, k_middle
    BOTH        vpand, %2, %2, k_kept
    PACK_CODES  %2
    LIMIT_CODES %2
    vstore      [%1], m_%{2}0
%endmacro

%macro CLAMP_FLOATS 1 ; name
    BOTH        vmaxps, %1, %1, k_min
    BOTH        vminps, %1, %1, k_max
%endmacro

; TO_CODES_<loop> takes sums of floats with their bias. The first leaves negative ones to the pack.
%macro TO_CODES_saturating 1 ; name
    BOTH        vminps, %1, %1, k_max
    BOTH        vcvtps2dq, %1, %1
%endmacro

%macro TO_CODES_either 1
    CLAMP_FLOATS %1
    BOTH        vcvtps2dq, %1, %1
    BOTH        vpand, %1, %1, k_kept
%endmacro

%macro STORE_FLOAT_SUM 2 ; address, name
    TO_CODES_%[STAGE] %2
    PACK_CODES  %2
    vstore      [%1], m_%{2}0
%endmacro

; END_<math> ends a kernel with its loops. SSE2's pack cannot take the lowest dwords.
%macro END_fixed 1+ ; body
    FOR_EACH_BLOCK %1
%endmacro

%macro END_float 1+
    %if !ONLY_SSE2
        cmp         dword count(kept), -1
        jne         near %%rolls_over
        %define STAGE saturating
        FOR_EACH_BLOCK %1
    %endif
%%rolls_over:
    %define STAGE either
    FOR_EACH_BLOCK %1
%endmacro

; The same for a kernel in fixed point whose body asks whether it SATURATES.
%macro FOR_EACH_BLOCK_BY_STAGE 1+ ; body
    cmp         dword count(kept), -1
    jne         near %%rolls_over
    %assign SATURATES 1
    FOR_EACH_BLOCK %1
%%rolls_over:
    %assign SATURATES 0
    FOR_EACH_BLOCK %1
%endmacro
