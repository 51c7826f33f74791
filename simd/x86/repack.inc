; SPDX-License-Identifier: LGPL-2.1-or-later

; The kernels with no matrix: they move rare layouts and alpha, and blend rows of chroma.
; simd/kernels.h gives their rows. m_a to m_d hold vectors of those rows, in order.

%macro BROADCAST_WEIGHT 2 ; register, index
    %if SSE2
        movd        %1, [rows + CscRows.weights]
        pshuflw     %1, %1, 0x55 * %2
        punpcklqdq  %1, %1
    %else
        vpbroadcastw %1, [rows + CscRows.weights + 2 * %2]
    %endif
%endmacro

%macro BLEND_KERNEL 1 ; half or semi
    KERNEL      blend_%1
    REGISTERS   a, b, c, d, weight0, weight1
    CONSTANTS   low_bytes
    BROADCAST_WEIGHT m_weight0, 0
    BROADCAST_WEIGHT m_weight1, 1
%endmacro

%macro STORE_BLEND 3 ; address, words of two rows
    vpmullw     %2, %2, m_weight0
    vpmullw     %3, %3, m_weight1
    vpaddw      %2, %2, %3
    vstore      [%1], %2
%endmacro

%macro LOAD_WIDENED 2 ; register, address
    %if SSE2
        movq        %1, [%2]
        punpcklbw   %1, %1
        psrlw       %1, 8
    %else
        vpmovzxbw   %1, [%2]
    %endif
%endmacro

; Two vectors to their even bytes in m_a and m_b, and their odd bytes in m_c and m_d, as words.
%macro LOAD_SPLIT 2 ; two addresses
    vmovdqu     m_c, [%1]
    vmovdqu     m_d, [%2]
    vpand       m_a, m_c, k_low_bytes
    vpand       m_b, m_d, k_low_bytes
    vpsrlw      m_c, m_c, 8
    vpsrlw      m_d, m_d, 8
%endmacro

%macro BLEND_HALF_BLOCK 0
    LOAD_WIDENED m_a, src0
    LOAD_WIDENED m_b, src1
    STORE_BLEND dst0, m_a, m_b
%endmacro

BLEND_KERNEL half
    READS       V / 2, V / 2
    WRITES      V
    FOR_EACH_BLOCK cached, BLEND_HALF_BLOCK

%macro BLEND_SEMI_BLOCK 0
    LOAD_SPLIT  src0, src1
    STORE_BLEND dst0, m_a, m_b
    STORE_BLEND dst1, m_c, m_d
%endmacro

BLEND_KERNEL semi
    READS       V, V
    WRITES      V, V
    FOR_EACH_BLOCK cached, BLEND_SEMI_BLOCK

%macro ZIP2_BLOCK 0
    LOAD_LANES  m_b, src0, spread2
    LOAD_LANES  m_c, src1, spread2
    UNPACK      bw, m_a, m_b, m_c
    vstore      [dst0], m_a
    vstore      [dst0 + V], m_b
%endmacro

KERNEL zip2
    REGISTERS   a, b, c
    LANE_CONSTANTS spread2
    READS       V, V
    WRITES      2 * V
    FOR_EACH_BLOCK streamable, ZIP2_BLOCK

%macro UNZIP2_BLOCK 0
    LOAD_SPLIT  src0, src0 + V
    vpackuswb   m_a, m_a, m_b
    vpackuswb   m_c, m_c, m_d
    ORDER_LANES m_a, gather2
    ORDER_LANES m_c, gather2
    vstore      [dst0], m_a
    vstore      [dst1], m_c
%endmacro

KERNEL unzip2
    REGISTERS   a, b, c, d
    LANE_CONSTANTS gather2
    CONSTANTS   low_bytes
    READS       2 * V
    WRITES      V, V
    FOR_EACH_BLOCK cached, UNZIP2_BLOCK

%macro ZIP3_BLOCK 0
    LOAD_LANES  m_a, src0, spread4
    LOAD_LANES  m_b, src1, spread4
    LOAD_LANES  m_c, src2, spread4
    vpxor       m_d, m_d, m_d
    STORE_INTERLEAVED dst0, m_a, m_b, m_c, m_d, m_scratch
%endmacro

KERNEL zip3
    REGISTERS   a, b, c, d, scratch
    LANE_CONSTANTS spread4
    READS       V, V, V
    WRITES      4 * V
    FOR_EACH_BLOCK cached, ZIP3_BLOCK

%macro LOAD_ALPHAS 4 ; registers
    %assign %%offset 0
    %rep 4
        vmovdqu     %1, [src0 + %%offset]
        vpsrld      %1, %1, count(alpha_shift)
        vpand       %1, %1, k_low_dword_byte
        %assign %%offset %%offset + V
        %rotate 1
    %endrep
%endmacro

%macro EXTRACT_ALPHA_BLOCK 0
    LOAD_ALPHAS m_a, m_b, m_c, m_d
    vpackssdw   m_a, m_a, m_b
    vpackssdw   m_c, m_c, m_d
    vpackuswb   m_a, m_a, m_c
    ORDER_LANES m_a, gather4
    vstore      [dst0], m_a
%endmacro

KERNEL extract_alpha
    REGISTERS   a, b, c, d
    LANE_CONSTANTS gather4
    CONSTANTS   low_dword_byte
    READS       4 * V
    WRITES      V
    FOR_EACH_BLOCK cached, EXTRACT_ALPHA_BLOCK

; Each register has its alphas in all four bytes of their pixels.
%macro STORE_WITH_ALPHAS 4 ; registers
    %assign %%offset 0
    %rep 4
        vmovdqu     m_scratch, [src1 + %%offset]
        vpor        %1, %1, k_colour_bytes
        vpand       %1, %1, m_scratch
        vstore      [dst0 + %%offset], %1
        %assign %%offset %%offset + V
        %rotate 1
    %endrep
%endmacro

%macro INSERT_ALPHA_BLOCK 0
    LOAD_LANES  m_d, src0, spread4
    UNPACK      bw, m_b, m_d, m_d
    UNPACK      wd, m_a, m_b, m_b
    UNPACK      wd, m_c, m_d, m_d
    STORE_WITH_ALPHAS m_a, m_b, m_c, m_d
%endmacro

KERNEL insert_alpha
    REGISTERS   a, b, c, d, scratch
    LANE_CONSTANTS spread4
    CONSTANTS   colour_bytes
    READS       V, 4 * V
    WRITES      4 * V
    FOR_EACH_BLOCK cached, INSERT_ALPHA_BLOCK
