; SPDX-License-Identifier: LGPL-2.1-or-later

; The kernels that repack bytes, and move alpha. simd/kernel.h gives their rows.
; m_a to m_d hold vectors of those rows, in order.

%macro ZIP2_BLOCK 0
    PREFETCH_TARGETS
    LOAD_LANES  m_b, src0, spread2
    LOAD_LANES  m_c, src1, spread2
    UNPACK      bw, m_a, m_b, m_c
    vstore      [dst0], m_a
    vstore      [dst0 + V], m_b
%endmacro

%macro KERNEL_zip2 0
    REGISTERS   a, b, c
    LANE_TABLES spread2
    READS       V, V
    WRITES      2 * V
    FOR_EACH_BLOCK ZIP2_BLOCK
%endmacro

; Two vectors to their even bytes in m_a and m_b, and their odd bytes in m_c and m_d, as words.
%macro LOAD_BYTES_BY_PARITY 2 ; two addresses
    vmovdqu     m_c, [%1]
    vmovdqu     m_d, [%2]
    vpand       m_a, m_c, k_low_bytes
    vpand       m_b, m_d, k_low_bytes
    vpsrlw      m_c, m_c, 8
    vpsrlw      m_d, m_d, 8
%endmacro

%macro UNZIP2_BLOCK 0
    LOAD_BYTES_BY_PARITY  src0, src0 + V
    vpackuswb   m_a, m_a, m_b
    vpackuswb   m_c, m_c, m_d
    ORDER_LANES m_a, gather2
    ORDER_LANES m_c, gather2
    vstore      [dst0], m_a
    vstore      [dst1], m_c
%endmacro

%macro KERNEL_unzip2 0
    REGISTERS   a, b, c, d
    LANE_TABLES gather2
    TABLES      low_bytes
    READS       2 * V
    WRITES      V, V
    FOR_EACH_BLOCK UNZIP2_BLOCK
%endmacro

; Four rows to pixels. AVX2 crosses lanes at the stores, as its vpermd is slow on Zen 3.
%if AVX2
    %macro LOAD_FOR_PIXELS 2 ; register, address
        vmovdqu     %1, [%2]
    %endmacro

    %macro STORE_PIXELS 0
        UNPACK      bw, m_scratch, m_a, m_b
        UNPACK      bw, m_b, m_c, m_d
        STORE_EIGHTS dst0, m_scratch, m_b, m_d
        STORE_EIGHTS dst0 + V, m_a, m_c, m_d
    %endmacro
%else
    %macro LOAD_FOR_PIXELS 2
        LOAD_LANES  %1, %2, spread4
    %endmacro

    %macro STORE_PIXELS 0
        STORE_INTERLEAVED dst0, m_a, m_b, m_c, m_d, m_scratch
    %endmacro
%endif

%macro LOAD_THREE_ROWS 0
    LOAD_FOR_PIXELS m_a, src0
    LOAD_FOR_PIXELS m_b, src1
    LOAD_FOR_PIXELS m_c, src2
%endmacro

%macro ZIP4_BLOCK 0
    PREFETCH_TARGETS
    LOAD_THREE_ROWS
    LOAD_FOR_PIXELS m_d, src3
    add         src3, V
    STORE_PIXELS
%endmacro

%macro KERNEL_zip4 0
    REGISTERS   a, b, c, d, scratch
    LANE_TABLES spread4
    mov         src3, [arguments + CscArguments.src + 24]
    READS       V, V, V
    WRITES      4 * V
    FOR_EACH_BLOCK ZIP4_BLOCK
%endmacro

; These leave each lane of four pixels as a dword for each of a pixel's bytes.
%macro LOAD_BY_QUARTERS_sse2 2 ; register, quarter of the block
    movdqu      %1, [src0 + %2 * V]
    %rep 2
        movhlps     m_scratch, %1
        punpcklbw   %1, m_scratch
    %endrep
%endmacro

%macro LOAD_BY_QUARTERS_pshufb 2
    LOAD_FOR_TRANSPOSE %1, src0, %2
    vpshufb     %1, %1, k_by_quarters
%endmacro

%define LOAD_BY_QUARTERS_avx512 LOAD_BY_QUARTERS_pshufb

%macro STORE_GATHERED 2 ; address, register
    %if AVX512
        ORDER_LANES %2, gather4
    %endif
    vstore      [%1], %2
%endmacro

%macro UNZIP4_BLOCK 0
    PREFETCH    src0
    LOAD_BY_QUARTERS_%[ISA] m_a, 0
    LOAD_BY_QUARTERS_%[ISA] m_b, 1
    LOAD_BY_QUARTERS_%[ISA] m_c, 2
    LOAD_BY_QUARTERS_%[ISA] m_d, 3
    TRANSPOSE_DWORDS m_a, m_b, m_c, m_d, m_scratch
    STORE_GATHERED dst0, m_d
    STORE_GATHERED dst1, m_scratch
    STORE_GATHERED dst2, m_b
    STORE_GATHERED dst3, m_a
%endmacro

%macro KERNEL_unzip4 0
    REGISTERS   a, b, c, d, scratch
    SHUFFLE_TABLES by_quarters
    LANE_TABLES gather4
    READS       4 * V
    WRITES      V, V, V, V
    FOR_EACH_BLOCK UNZIP4_BLOCK
%endmacro

%macro ZIP3_BLOCK 0
    PREFETCH    src0, src1, src2
    LOAD_THREE_ROWS
    vpxor       m_d, m_d, m_d
    STORE_PIXELS
%endmacro

%macro KERNEL_zip3 0
    REGISTERS   a, b, c, d, scratch
    LANE_TABLES spread4
    READS       V, V, V
    WRITES      4 * V
    FOR_EACH_BLOCK ZIP3_BLOCK
%endmacro

%macro LOAD_ALPHAS 4 ; registers
    %assign %%offset 0
    %rep 4
        vmovdqu     %1, [src0 + %%offset]
        vpsrld      %1, %1, count(right)
        vpand       %1, %1, k_low_dword_byte
        %assign %%offset %%offset + V
        %rotate 1
    %endrep
%endmacro

%macro EXTRACT_ALPHA_BLOCK 0
    PREFETCH    dst0
    LOAD_ALPHAS m_a, m_b, m_c, m_d
    vpackssdw   m_a, m_a, m_b
    vpackssdw   m_c, m_c, m_d
    vpackuswb   m_b, m_a, m_c
    %if step(dst1)
        ORDER_LANES m_a, gather2
        ORDER_LANES m_c, gather2
        vstore      [dst1], m_a
        vstore      [dst1 + V], m_c
    %endif
    ORDER_LANES m_b, gather4
    vstore      [dst0], m_b
%endmacro

%macro KERNEL_extract_alpha 0
    REGISTERS   a, b, c, d
    LANE_TABLES gather2, gather4
    TABLES      low_dword_byte
    READS       4 * V
    WRITES      V, block_of(CHROMA)
    FOR_EACH_BLOCK EXTRACT_ALPHA_BLOCK
%endmacro

; These leave a quarter's alphas in all four bytes of their pixels.
%macro SPREAD_ALPHAS_sse2 1 ; address
    movd        m_a, [%1]
    punpcklbw   m_a, m_a
    punpcklwd   m_a, m_a
%endmacro

%macro SPREAD_ALPHAS_pshufb 1
    LOAD_QUARTER_VECTOR m_a, %1
    vpshufb     m_a, m_a, k_quadrupled
%endmacro

%macro SPREAD_ALPHAS_avx512 1
    vbroadcasti32x4 m_a, [%1]
    vpshufb     m_a, m_a, k_quadrupled
%endmacro

%macro INSERT_ALPHA_BLOCK 0
    PREFETCH    src0
    %assign %%quarter 0
    %rep 4
        SPREAD_ALPHAS_%[ISA] src0 + %%quarter * V / 4
        vmovdqu     m_b, [src1 + %%quarter * V]
        vpor        m_a, m_a, k_mask
        vpand       m_a, m_a, m_b
        vstore      [dst0 + %%quarter * V], m_a
        %assign %%quarter %%quarter + 1
    %endrep
%endmacro

%macro KERNEL_insert_alpha 0
    REGISTERS   a, b
    SHUFFLE_TABLES quadrupled
    CONSTANTS   mask
    READS       V, 4 * V
    WRITES      4 * V
    FOR_EACH_BLOCK INSERT_ALPHA_BLOCK
%endmacro
