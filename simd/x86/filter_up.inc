; SPDX-License-Identifier: LGPL-2.1-or-later

; A long filter going up, on rows of floats: six taps, summed from each end as in ref/filter.c.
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

; ------------------------------------------------------------------------------- Any six rows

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

%macro INTERPOLATE_BLOCK 0
    INTERPOLATE 0
    INTERPOLATE V
%endmacro

struc CscWindow
    .weights: resd 6
    .offsets: resd 6
endstruc

GENERAL_KERNEL interpolate, V / 2
    REGISTERS   before, after, scratch
    %assign tap 0
    %rep 6
        REGISTERS   tap%[tap]
        BROADCAST_DWORD m_tap%[tap], row_taps + CscWindow.weights + 4 * tap
        movsxd      offset%[tap], dword [row_taps + CscWindow.offsets + 4 * tap]
        %assign tap tap + 1
    %endrep
    %undef tap
    READS       2 * V
    WRITES      2 * V
    FOR_EACH_BLOCK cached, INTERPOLATE_BLOCK

%macro ZIP_FLOATS_BLOCK 0
    vmovups     m_pair0, [src0]
    vmovups     m_pair1, [src1]
    STORE_FLOATS_parity dst0, pair
%endmacro

MATH_KERNEL zip2_floats, parity
    REGISTERS   pair0, pair1
    READS       V, V
    WRITES      2 * V
    FOR_EACH_BLOCK cached, ZIP_FLOATS_BLOCK

; ---------------------------------------------------------------- Along a row, inside another kernel

; The taps are the six samples from the address on.
%macro ALONG_ROW 8 ; result, address, the six weights
    SUM_THREE_TAPS %1, %2, %3, %2 + 4, %4, %2 + 8, %5
    SUM_THREE_TAPS m_after, %2 + 20, %8, %2 + 16, %7, %2 + 12, %6
    vaddps      %1, %1, m_after
%endmacro

; FILTERED_<form> name, address: a block of words' worth of chroma, as a pair of vectors.
%macro FILTERED_whole 2
    LOAD_floats_halves %1, %2
%endmacro

%macro MIDWAY_TAP 3 ; result, the address of the sample before the pixel, 0 for the outer pair to 2
    vmovups     %1, [%2 - 8 + 4 * %3]
    %if SSE2
        movups      m_after, [%2 + 12 - 4 * %3]
        addps       %1, m_after
    %else
        vaddps      %1, %1, [%2 + 12 - 4 * %3]
    %endif
    vmulps      %1, %1, k_tap%3
%endmacro

; An even pixel has a sample of its own, and an odd one is midway between two.
%macro FILTERED_left 2
    vmovups     m_%{1}0, [%2]
    MIDWAY_TAP  m_%{1}1, %2, 0
    MIDWAY_TAP  m_scratch, %2, 1
    vaddps      m_%{1}1, m_%{1}1, m_scratch
    MIDWAY_TAP  m_scratch, %2, 2
    vaddps      m_%{1}1, m_%{1}1, m_scratch
%endmacro

%macro FILTERED_center 2
    ALONG_ROW   m_%{1}0, %2 - 12, k_tap5, k_tap4, k_tap3, k_tap2, k_tap1, k_tap0
    ALONG_ROW   m_%{1}1, %2 - 8, k_tap0, k_tap1, k_tap2, k_tap3, k_tap4, k_tap5
%endmacro

; For each form: its taps, how its pair is split, and its bytes for a block of words.
%macro TAPS_whole 0
%endmacro

%macro TAPS_left 0
    CONSTANTS   tap0, tap1, tap2
%endmacro

%macro TAPS_center 0
    CONSTANTS   tap0, tap1, tap2, tap3, tap4, tap5
%endmacro

%define long_split_whole  halves
%define long_split_left   parity
%define long_split_center parity
%define long_bytes_whole  (2 * V)
%define long_bytes_left   V
%define long_bytes_center V
