; SPDX-License-Identifier: LGPL-2.1-or-later

; Lanczos going up: six taps, on chroma that is centred on zero. Words have 15 bits and are
; multiplied in pairs. Floats are summed from each end, as in ref/chroma/taps.c.
;
;   m_before, m_after   the sums of the first three taps and of the last three
;   m_scratch           a product
;   k_tap0 to k_tap5    the weights

%macro SUM_THREE_TAPS 7 ; sum; then an address and a weight for each tap, from the outer one
    MULTIPLY_FROM %1, %2, %3
    MULTIPLY_FROM m_scratch, %4, %5
    vaddps      %1, %1, m_scratch
    MULTIPLY_FROM m_scratch, %6, %7
    vaddps      %1, %1, m_scratch
%endmacro

%macro SIGN_BLOCK 0
    PREFETCH    src0
    vmovdqu     m_a, [src0]
    vpsllw      m_a, m_a, count(left)
    vpxor       m_a, m_a, k_signs
    vpsraw      m_a, m_a, 1
    vstore      [dst0], m_a
%endmacro

%macro KERNEL_sign_words 0
    REPACK_REGISTERS
    TABLES      signs
    READS       V
    WRITES      V
    FOR_EACH_BLOCK SIGN_BLOCK
%endmacro

; ------------------------------------------------------------------------------------- Any six rows

; The offsets of the taps' rows from src0, in the general registers that this kernel can spare.
%define offset0 src1
%define offset1 src2
%define offset2 dst1
%define offset3 dst2
%define offset4 dst3
%define offset5 row_taps

%macro INTERPOLATE 1 ; offset
    SUM_THREE_TAPS m_before, src0 + offset0 + %1, m_tap0, src0 + offset1 + %1, m_tap1, \
                   src0 + offset2 + %1, m_tap2
    SUM_THREE_TAPS m_after, src0 + offset5 + %1, m_tap5, src0 + offset4 + %1, m_tap4, \
                   src0 + offset3 + %1, m_tap3
    vaddps      m_before, m_before, m_after
    vstore      [dst0 + %1], m_before
%endmacro

; m_own has the samples of tap 2, from which the others' differences are taken.
%macro WEIGH_DIFFERENCE 3 ; result, tap, offset
    vmovups     %1, [src0 + offset%2 + %3]
    vsubps      %1, %1, m_own
    vmulps      %1, %1, m_tap%2
%endmacro

%macro ADD_DIFFERENCE 3 ; sum, tap, offset
    WEIGH_DIFFERENCE m_scratch, %2, %3
    vaddps      %1, %1, m_scratch
%endmacro

%macro INTERPOLATE_DIFFERENCES 1 ; offset
    vmovups     m_own, [src0 + offset2 + %1]
    WEIGH_DIFFERENCE m_before, 0, %1
    ADD_DIFFERENCE m_before, 1, %1
    WEIGH_DIFFERENCE m_after, 5, %1
    ADD_DIFFERENCE m_after, 4, %1
    ADD_DIFFERENCE m_after, 3, %1
    vaddps      m_before, m_before, m_after
    vaddps      m_before, m_before, m_own
    vstore      [dst0 + %1], m_before
%endmacro

%macro INTERPOLATE_BLOCK 1 ; the macro for a vector
    %1          0
    %1          V
%endmacro

; Comes last, as it overwrites row_taps.
%macro LOAD_OFFSETS 0-1 6 ; how many
    %assign %%tap 0
    %rep %1
        movsxd      offset%[%%tap], dword [row_taps + CscWindow.offsets + 4 * %%tap]
        %assign %%tap %%tap + 1
    %endrep
%endmacro

%macro INTERPOLATE_FLOATS_WITH 1 ; the macro for a vector
    REGISTERS   before, after, scratch, own
    BROADCAST_DWORDS tap, 0, 6, row_taps + CscWindow.weights
    LOAD_OFFSETS
    READS       2 * V
    WRITES      2 * V
    FOR_EACH_BLOCK INTERPOLATE_BLOCK %1
%endmacro

%macro KERNEL_interpolate_floats 0
    INTERPOLATE_FLOATS_WITH INTERPOLATE
%endmacro

%macro KERNEL_interpolate_differences 0
    INTERPOLATE_FLOATS_WITH INTERPOLATE_DIFFERENCES
%endmacro

; m_sum0 and m_sum1 have the sums of the low and the high half of each lane.
%macro ADD_TWO_ROWS 3 ; their offsets, their weights
    vmovdqu     m_pairs1, [src0 + %1]
    vmovdqu     m_scratch, [src0 + %2]
    UNPACK      wd, m_pairs0, m_pairs1, m_scratch
    ADD_PRODUCTS m_sum0, m_pairs0, %3
    ADD_PRODUCTS m_sum1, m_pairs1, %3
%endmacro

%macro INTERPOLATE_WORDS_BLOCK 0
    vmovdqa     m_sum0, m_rounding
    vmovdqa     m_sum1, m_rounding
    ADD_TWO_ROWS offset0, offset1, m_tap0
    ADD_TWO_ROWS offset2, offset3, m_tap1
    ADD_TWO_ROWS offset4, offset5, m_tap2
    %if SSE
        BOTH        vpsrad, sum, sum, m_shift
    %else
        BOTH        vpsravd, sum, sum, m_shift
    %endif
    vpackssdw   m_sum0, m_sum0, m_sum1
    vstore      [dst0], m_sum0
%endmacro

%macro KERNEL_interpolate_words 0
    REGISTERS   sum0, sum1, pairs0, pairs1, scratch
    BROADCAST_DWORDS tap, 0, 3, row_taps + CscWindow.words
    REGISTERS   rounding, shift
    BROADCAST_DWORD m_rounding, row_taps + CscWindow.rounding
    %if SSE
        movq        m_shift, [row_taps + CscWindow.shift]
    %else
        BROADCAST_DWORD m_shift, row_taps + CscWindow.shift
    %endif
    LOAD_OFFSETS
    READS       V
    WRITES      V
    FOR_EACH_BLOCK INTERPOLATE_WORDS_BLOCK
%endmacro

%macro ZIP_FLOATS_BLOCK 0
    vmovups     m_pair0, [src0]
    vmovups     m_pair1, [src1]
    STORE_FLOATS_parity dst0, pair
%endmacro

%macro KERNEL_interleave_floats 0
    START_MATH
    REGISTERS   pair0, pair1
    READS       V, V
    WRITES      2 * V
    FOR_EACH_BLOCK ZIP_FLOATS_BLOCK
%endmacro

%macro KERNEL_interleave_words 0
    REPACK_REGISTERS
    LANE_TABLES spread2
    READS       V, V
    WRITES      2 * V
    FOR_EACH_BLOCK ZIP2_WORDS
%endmacro

; ----------------------------------------------------- Along a row of floats, inside another kernel

; The taps are the six samples from the address on.
%macro ALONG_ROW 8 ; result, address, the six weights
    SUM_THREE_TAPS %1, %2, %3, %2 + 4, %4, %2 + 8, %5
    SUM_THREE_TAPS m_after, %2 + 20, %8, %2 + 16, %7, %2 + 12, %6
    vaddps      %1, %1, m_after
%endmacro

; UP_<taps> name, address: a block of words' worth of chroma, as a pair of vectors.
%macro UP_lanczos 2
    LOAD_floats_halves %1, %2
%endmacro

%macro MIDWAY_TAP 3 ; result, the address of the sample before the pixel, 0 for the outer pair to 2
    vmovups     %1, [%2 - 8 + 4 * %3]
    %if SSE
        movups      m_after, [%2 + 12 - 4 * %3]
        addps       %1, m_after
    %else
        vaddps      %1, %1, [%2 + 12 - 4 * %3]
    %endif
    vmulps      %1, %1, k_tap%3
%endmacro

; An even pixel has a sample of its own, and an odd one is midway between two.
%macro UP_lanczos_left 2
    vmovups     m_%{1}0, [%2]
    MIDWAY_TAP  m_%{1}1, %2, 0
    MIDWAY_TAP  m_scratch, %2, 1
    vaddps      m_%{1}1, m_%{1}1, m_scratch
    MIDWAY_TAP  m_scratch, %2, 2
    vaddps      m_%{1}1, m_%{1}1, m_scratch
%endmacro

%macro UP_lanczos_center 2
    ALONG_ROW   m_%{1}0, %2 - 12, k_tap5, k_tap4, k_tap3, k_tap2, k_tap1, k_tap0
    ALONG_ROW   m_%{1}1, %2 - 8, k_tap0, k_tap1, k_tap2, k_tap3, k_tap4, k_tap5
%endmacro

%macro TAPS_lanczos 0
%endmacro

%macro TAPS_lanczos_left 0
    CONSTANTS   tap0, tap1, tap2
%endmacro

%macro TAPS_lanczos_center 0
    CONSTANTS   tap0, tap1, tap2, tap3, tap4, tap5
%endmacro

; ------------------------------------------------------------------------ To the datasheet's bytes

; Two vectors of words with 6 fraction bits to one of codes, in the first.
%macro ROUND_TO_BYTES 2
    %rep 2
        vpaddw      %1, %1, k_byte_rounding
        vpsraw      %1, %1, 6
        %rotate 1
    %endrep
    vpacksswb   %1, %1, %2
    vpxor       %1, %1, k_byte_tops
%endmacro

%macro ROUND_BLOCK 0
    vmovdqu     m_a, [src0]
    vmovdqu     m_b, [src0 + V]
    ROUND_TO_BYTES m_a, m_b
    ORDER_LANES m_a, gather2
    vstore      [dst0], m_a
%endmacro

%macro KERNEL_round 0
    REPACK_REGISTERS
    LANE_TABLES gather2
    TABLES      byte_rounding, byte_tops
    READS       2 * V
    WRITES      V
    FOR_EACH_BLOCK ROUND_BLOCK
%endmacro
