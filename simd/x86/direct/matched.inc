; SPDX-License-Identifier: LGPL-2.1-or-later

; The direct kernels of eight taps, from 8-bit RGB to bytes. Their sums are exact, so these can go
; down the rows first, where a byte multiplication takes two rows at once, and then along only half
; as many. SSE2 has neither.

; ------------------------------------------------------------------------------------ Down the rows
;
; Two rows of pixels in. Out come the rows of colours that they complete, in words with six fraction
; bits: R - G and B - G, or for the datasheet R, B and G. The state is as in chroma/tabled_down.inc,
; with three sums for each colour.
;
;   m_pixels               a quarter of a block. Each lane has its four R, G and B, a dword each
;   m_red, m_green, m_blue half a block, with the bytes of both rows in pairs; then their results
;   m_down1 to m_down4     the weights of each pair of rows, as bytes

%macro LOAD_ROW_PAIRS 3 ; register for R and G, register for B, quarter
    LOAD_%[INPUT] src0, 0, %3
    vmovdqa     %2, m_pixels
    LOAD_%[INPUT] src1, 0, %3
    UNPACK      bw, %1, %2, m_pixels
%endmacro

%macro CARRY_BYTES 1 ; colour
    %assign %%place 3
    %rep 3
        %assign %%pair %%place + 1
        vpmaddubsw  m_sum%[%%place], m_%1, m_down%[%%pair]
        vpaddw      m_sum%[%%place], m_sum%[%%place], STATE(%%place - 1)
        %assign %%place %%place - 1
    %endrep
    vpmaddubsw  m_%1, m_%1, m_down1
    vstore      STATE(0), m_%1
    vstore      STATE(1), m_sum1
    vstore      STATE(2), m_sum2
    vmovdqa     m_%1, m_sum3
    %assign STATE_AT STATE_AT + 3
%endmacro

%macro STORE_HALVED 2 ; address, colour
    %ifidn ARITHMETIC, accurate
        vpsubw      m_%2, m_%2, m_green
    %endif
    ORDER_LANES m_%2, gather2
    vstore      [%1], m_%2
%endmacro

%macro HALVE_HALF 1 ; of the block
    LOAD_ROW_PAIRS m_green, m_blue, (2 * %1)
    LOAD_ROW_PAIRS m_sum1, m_sum2, (2 * %1 + 1)
    UNPACK      qdq, m_red, m_green, m_sum1
    vpunpcklqdq m_blue, m_blue, m_sum2
    CARRY_BYTES green
    CARRY_BYTES red
    CARRY_BYTES blue
    STORE_HALVED dst0 + V * %1, red
    STORE_HALVED dst2 + V * %1, blue
    %if GREEN
        STORE_HALVED dst3 + V * %1, green
    %endif
%endmacro

%macro HALVE_PIXELS_BLOCK 0
    PREFETCH_NEXT_LINES
    %assign STATE_AT 0
    HALVE_HALF  0
    HALVE_HALF  1
%endmacro

%macro WEIGHTS_TO_BYTES 1-* ; registers
    %rep %0
        vpsraw      %1, %1, 15 - 6
        vpacksswb   %1, %1, %1
        %rotate 1
    %endrep
%endmacro

%macro KERNEL_halve_pixels 0
    USE_DIRECT_CONSTANTS
    REGISTERS   pixels, red, green, blue, sum1, sum2, sum3
    BROADCAST_DWORDS down, 1, 4, row_taps + CscDownTaps.words
    WEIGHTS_TO_BYTES m_down1, m_down2, m_down3, m_down4
    LOAD_CONSTANTS_%[INPUT]
    LANE_TABLES gather2
    GREEN_BYTES 2 * V
    READS       block_of(INPUT), block_of(INPUT)
    WRITES      2 * V, 18 * V, 2 * V, GREEN
    FOR_EACH_BLOCK HALVE_PIXELS_BLOCK
%endmacro

; ------------------------------------------------------------------- Along the row, to Cb and Cr
;
; Such rows in, and bytes out. The pairs of vectors are those of matrix/math.inc.
;
;   m_r, m_g, m_b   a colour's sums; then in the first vector, their rounded words
;   m_sum           the sums of Cb or of Cr
;   m_codes         the results

%macro LOAD_HALVED 2 ; name, address
    ALONG_WORDS m_%{1}0, %2
    ALONG_WORDS m_%{1}1, %2 + V
    BOTH        vcvtdq2ps, %1, %1
    BOTH        vmulps, %1, %1, k_factor
    BOTH        vcvtps2dq, %1, %1
    NARROW_COLOUR_%[ARITHMETIC] %1
%endmacro

%macro NARROW_COLOUR_accurate 1 ; name
    vpackssdw   m_%{1}0, m_%{1}0, m_%{1}1
%endmacro

%macro NARROW_COLOUR_datasheet 1
    vpackusdw   m_%{1}0, m_%{1}0, m_%{1}1
    vpminuw     m_%{1}0, m_%{1}0, k_low_bytes
%endmacro

%macro CODES_OF_ONE 3 ; result, factors, fraction bits
    BOTH        vpmaddwd, sum, r, %2
    ADD_BIAS    fixed, sum, bias
    BOTH        vpsrad, sum, sum, %3
    vpackssdw   %1, m_sum0, m_sum1
%endmacro

; From the words in m_r0 and m_b0, to those of the first chroma in m_codes and the other in m_sum0.
%macro CODES_OF_PAIRS 1 ; the fraction bits of a sum
    vpunpckhwd  m_r1, m_r0, m_b0
    vpunpcklwd  m_r0, m_r0, m_b0
    CODES_OF_ONE m_codes, k_pair_to_cb, %1
    CODES_OF_ONE m_sum0, k_pair_to_cr, %1
%endmacro

; Once those are packed together.
%macro STORE_CHROMA_PLANES 0
    ORDER_LANES m_codes, gather4, m_sum0
    STORE_HALVES_APART dst1, dst2, m_codes, m_sum0
%endmacro

; The constants have 16 fraction bits, and the differences these.
%define PAIR_FRACTION (16 + pair_fraction_ %+ ARITHMETIC)
%define pair_fraction_accurate  5
%define pair_fraction_datasheet 0

%macro HALVED_CHROMA_BLOCK 0
    PREFETCH    dst1, dst2
    LOAD_HALVED r, src0
    LOAD_HALVED b, src1
    %if GREEN
        LOAD_HALVED g, src2
        vpsubw      m_r0, m_r0, m_g0
        vpsubw      m_b0, m_b0, m_g0
    %endif
    CODES_OF_PAIRS PAIR_FRACTION
    vpackuswb   m_codes, m_codes, m_sum0
    %if is_pairs(OUTPUT)
        vpshufb     m_codes, m_codes, k_zipped_halves
        ORDER_LANES m_codes, gather2
        vstore      [dst1], m_codes
    %else
        STORE_CHROMA_PLANES
    %endif
%endmacro

%macro KERNEL_halved_chroma 0
    %assign PREFETCH_SAMPLES 768
    REGISTERS   r0, r1, b0, b1, g0, g1, pairs
    SAME_REGISTER sum0, g0
    SAME_REGISTER sum1, g1
    SAME_REGISTER codes, b1
    %if AVX512
        REGISTERS   near, far
    %endif
    TAP_CONSTANTS
    CONSTANTS   factor, pair_to_cb, pair_to_cr
    BIASES_IN_ORDER bias
    LANE_TABLES gather4, gather2
    TABLES      zipped_halves, low_bytes
    GREEN_BYTES 2 * V
    READS       2 * V, 2 * V, GREEN
    WRITES      0, block_of(OUTPUT) / 2, block_of(OUTPUT) / 2 * !is_pairs(OUTPUT)
    FOR_EACH_BLOCK HALVED_CHROMA_BLOCK
%endmacro
