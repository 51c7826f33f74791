; SPDX-License-Identifier: LGPL-2.1-or-later

; The kernels with no matrix: they move rare layouts and alpha. simd/kernels.h gives their rows.
; m_a to m_d hold vectors of those rows, in order.

%macro ZIP2_BLOCK 0
    PREFETCH_TARGETS
    LOAD_LANES  m_b, src0, spread2
    LOAD_LANES  m_c, src1, spread2
    UNPACK      bw, m_a, m_b, m_c
    vstore      [dst0], m_a
    vstore      [dst0 + V], m_b
%endmacro

KERNEL zip2
    REGISTERS   a, b, c
    LANE_TABLES spread2
    READS       V, V
    WRITES      2 * V
    FOR_EACH_BLOCK streamable, ZIP2_BLOCK

; Two vectors to their even bytes in m_a and m_b, and their odd bytes in m_c and m_d, as words.
%macro LOAD_SPLIT 2 ; two addresses
    vmovdqu     m_c, [%1]
    vmovdqu     m_d, [%2]
    vpand       m_a, m_c, k_low_bytes
    vpand       m_b, m_d, k_low_bytes
    vpsrlw      m_c, m_c, 8
    vpsrlw      m_d, m_d, 8
%endmacro

%macro UNZIP2_BLOCK 0
    PREFETCH    src0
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
    LANE_TABLES gather2
    TABLES      low_bytes
    READS       2 * V
    WRITES      V, V
    FOR_EACH_BLOCK cached, UNZIP2_BLOCK

%macro ZIP4_BLOCK 0
    PREFETCH_TARGETS
    LOAD_LANES  m_a, src0, spread4
    LOAD_LANES  m_b, src1, spread4
    LOAD_LANES  m_c, src2, spread4
    LOAD_LANES  m_d, src3, spread4
    add         src3, V
    STORE_INTERLEAVED dst0, m_a, m_b, m_c, m_d, m_scratch
%endmacro

KERNEL zip4
    REGISTERS   a, b, c, d, scratch
    LANE_TABLES spread4
    mov         src3, [rows + CscRows.src + 24]
    READS       V, V, V
    WRITES      4 * V
    FOR_EACH_BLOCK streamable, ZIP4_BLOCK

; Leaves each lane of four pixels as a dword for each of a pixel's bytes.
%macro LOAD_BY_QUARTERS 2 ; register, address
    vmovdqu     %1, [%2]
    %if SSE2
        %rep 2
            movhlps     m_scratch, %1
            punpcklbw   %1, m_scratch
        %endrep
    %else
        vpshufb     %1, %1, k_by_quarters
    %endif
%endmacro

%macro STORE_GATHERED 2 ; address, register
    ORDER_LANES %2, gather4
    vstore      [%1], %2
%endmacro

%macro UNZIP4_BLOCK 0
    PREFETCH    src0
    LOAD_BY_QUARTERS m_a, src0
    LOAD_BY_QUARTERS m_b, src0 + V
    LOAD_BY_QUARTERS m_c, src0 + 2 * V
    LOAD_BY_QUARTERS m_d, src0 + 3 * V
    UNPACK      dq, m_scratch, m_a, m_b
    UNPACK      dq, m_b, m_c, m_d
    UNPACK      qdq, m_d, m_scratch, m_b
    UNPACK      qdq, m_b, m_a, m_c
    STORE_GATHERED dst0, m_d
    STORE_GATHERED dst1, m_scratch
    STORE_GATHERED dst2, m_b
    STORE_GATHERED dst3, m_a
%endmacro

KERNEL unzip4
    REGISTERS   a, b, c, d, scratch
    LANE_TABLES by_quarters, gather4
    READS       4 * V
    WRITES      V, V, V, V
    FOR_EACH_BLOCK cached, UNZIP4_BLOCK

%macro ZIP3_BLOCK 0
    PREFETCH    src0, src1, src2
    LOAD_LANES  m_a, src0, spread4
    LOAD_LANES  m_b, src1, spread4
    LOAD_LANES  m_c, src2, spread4
    vpxor       m_d, m_d, m_d
    STORE_INTERLEAVED dst0, m_a, m_b, m_c, m_d, m_scratch
%endmacro

KERNEL zip3
    REGISTERS   a, b, c, d, scratch
    LANE_TABLES spread4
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
    PREFETCH_TARGETS
    LOAD_ALPHAS m_a, m_b, m_c, m_d
    vpackssdw   m_a, m_a, m_b
    vpackssdw   m_c, m_c, m_d
    vpackuswb   m_a, m_a, m_c
    ORDER_LANES m_a, gather4
    vstore      [dst0], m_a
%endmacro

KERNEL extract_alpha
    REGISTERS   a, b, c, d
    LANE_TABLES gather4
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
    PREFETCH    src0
    LOAD_LANES  m_d, src0, spread4
    UNPACK      bw, m_b, m_d, m_d
    UNPACK      wd, m_a, m_b, m_b
    UNPACK      wd, m_c, m_d, m_d
    STORE_WITH_ALPHAS m_a, m_b, m_c, m_d
%endmacro

KERNEL insert_alpha
    REGISTERS   a, b, c, d, scratch
    LANE_TABLES spread4
    CONSTANTS   colour_bytes
    READS       V, 4 * V
    WRITES      4 * V
    FOR_EACH_BLOCK cached, INSERT_ALPHA_BLOCK
