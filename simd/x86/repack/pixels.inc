; SPDX-License-Identifier: LGPL-2.1-or-later

; The kernels between packed pixels and rows of words or bytes. simd/kernel.h gives their rows.
; m_a to m_d hold a vector of each, in order, and m_e and m_f are scratch. triples.inc has the
; layouts of three samples.

; IN_<byte order> takes words from the CPU's order to a picture's, or back. Overwrites m_f.
%macro IN_little 1-*
%endmacro

%macro IN_big 1-* ; registers
    %rep %0
        %if ONLY_SSE2
            vpsrlw      m_f, %1, 8
            psllw       %1, 8
            por         %1, m_f
        %else
            vpshufb     %1, %1, k_swap_order
        %endif
        %rotate 1
    %endrep
%endmacro

; Ends a kernel with a loop for each byte order, which the body takes as its last argument.
%macro FOR_EACH_BLOCK_IN_EITHER_ORDER 1+ ; body
    SHUFFLE_TABLES swap_order
    cmp         dword count(swaps), 0
    jne         %%big
    FOR_EACH_BLOCK %1 little
%%big:
    FOR_EACH_BLOCK %1 big
%endmacro

%macro SWAP_BYTES 0
    vmovdqu     m_a, [src0]
    %ifidn OUTPUT, floats
        FLOATS_IN_big m_a
    %else
        IN_big      m_a
    %endif
    vstore      [dst0], m_a
%endmacro

%macro KERNEL_swap 0
    %assign PREFETCH_SAMPLES 512
    REPACK_REGISTERS
    SHUFFLE_TABLES swap_order, float_swap_order
    READS       V
    WRITES      V
    FOR_EACH_BLOCK READ_BLOCK SWAP_BYTES
%endmacro

; -------------------------------------------------------------------------------- Two words a pixel

; Leaves the pairs in m_a and m_b.
%macro ZIP_WORDS 2 ; the first words, in neither of those; the second ones
    ORDER_LANES %1, spread2
    ORDER_LANES %2, spread2
    vpunpcklwd  m_a, %1, %2
    vpunpckhwd  m_b, %1, %2
%endmacro

%macro ZIP2_WORDS 0-1 ; a count to shift them by
    vmovdqu     m_c, [src0]
    vmovdqu     m_d, [src1]
    %if %0
        vpsllw      m_c, m_c, %1
        vpsllw      m_d, m_d, %1
    %endif
    ZIP_WORDS   m_c, m_d
    vstore      [dst0], m_a
    vstore      [dst0 + V], m_b
%endmacro

%macro KERNEL_zip2_words 0
    REPACK_REGISTERS
    LANE_TABLES spread2
    READS       V, V
    WRITES      2 * V
    FOR_EACH_BLOCK ZIP2_WORDS count(left)
%endmacro

%macro UNZIP2_WORDS 0
    LOAD_UNZIPPED_%[ISA] m_a, m_b, src0
    vpsrlw      m_a, m_a, count(right)
    vpsrlw      m_b, m_b, count(right)
    vstore      [dst0], m_a
    vstore      [dst1], m_b
%endmacro

%macro KERNEL_unzip2_words 0
    REPACK_REGISTERS
    REGISTERS   scratch
    UNZIP_TABLES
    READS       2 * V
    WRITES      V, V
    FOR_EACH_BLOCK READ_BLOCK UNZIP2_WORDS
%endmacro

; ------------------------------------------------------------------------- Four samples in a dword

%macro LOAD_FOUR_ROWS 0
    vmovdqu     m_a, [src0]
    vmovdqu     m_b, [src1]
    vmovdqu     m_c, [src2]
    vmovdqu     m_d, [src3]
    add         src3, V
%endmacro

%macro STORE_FOUR_ROWS 0
    vstore      [dst0], m_a
    vstore      [dst1], m_b
    vstore      [dst2], m_c
    vstore      [dst3], m_d
%endmacro

%macro PACK_RGB32 0
    LOAD_FOUR_ROWS
    %ifidn OUTPUT, rgb30
        vpsllw      m_a, m_a, count(first_low)
    %endif
    vpsllw      m_e, m_b, count(second_low)
    vpsrlw      m_b, m_b, count(second_high)
    vpsllw      m_c, m_c, count(third_high)
    vpsllw      m_d, m_d, count(fourth_high)
    vpor        m_e, m_e, m_a
    vpor        m_c, m_c, m_b
    vpor        m_c, m_c, m_d
    ZIP_WORDS   m_e, m_c
    vpor        m_a, m_a, k_opaque
    vpor        m_b, m_b, k_opaque
    vstore      [dst0], m_a
    vstore      [dst0 + V], m_b
%endmacro

%macro KERNEL_pack_rgb32 0
    REPACK_REGISTERS
    LANE_TABLES spread2
    CONSTANTS   opaque
    mov         src3, [arguments + CscArguments.src + 24]
    READS       V, V, V
    WRITES      2 * V
    FOR_EACH_BLOCK WRITE_BLOCK PACK_RGB32
%endmacro

; Each sample keeps its neighbours' bits above it.
%macro UNPACK_RGB32 0
    LOAD_UNZIPPED_%[ISA] m_a, m_d, src0
    vpsrlw      m_b, m_a, count(second_low)
    vpsllw      m_e, m_d, count(second_high)
    vpsrlw      m_c, m_d, count(third_high)
    vpsrlw      m_d, m_d, count(fourth_high)
    vpor        m_b, m_b, m_e
    %ifidn INPUT, rgb30
        vpsrlw      m_a, m_a, count(first_low)
    %endif
    STORE_FOUR_ROWS
%endmacro

%macro KERNEL_unpack_rgb32 0
    REPACK_REGISTERS
    REGISTERS   scratch
    UNZIP_TABLES
    READS       2 * V
    WRITES      V, V, V, V
    FOR_EACH_BLOCK READ_BLOCK UNPACK_RGB32
%endmacro

; ------------------------------------------------------------------------------- Four words a pixel

%macro PACK_RGB64 1 ; byte order
    LOAD_FOUR_ROWS
    vpor        m_d, m_d, k_opaque
    IN_%1       m_a, m_b, m_c, m_d
    ORDER_LANES m_a, spread4
    ORDER_LANES m_b, spread4
    ORDER_LANES m_c, spread4
    ORDER_LANES m_d, spread4
    UNPACK      wd, m_e, m_a, m_b
    UNPACK      wd, m_b, m_c, m_d
    UNPACK      dq, m_d, m_e, m_b
    UNPACK      dq, m_b, m_a, m_c
    vstore      [dst0], m_d
    vstore      [dst0 + V], m_e
    vstore      [dst0 + 2 * V], m_b
    vstore      [dst0 + 3 * V], m_a
%endmacro

%macro KERNEL_pack_rgb64 0
    %assign PREFETCH_SAMPLES 512
    REPACK_REGISTERS
    LANE_TABLES spread4
    CONSTANTS   opaque
    mov         src3, [arguments + CscArguments.src + 24]
    READS       V, V, V
    WRITES      4 * V
    FOR_EACH_BLOCK_IN_EITHER_ORDER WRITE_BLOCK PACK_RGB64
%endmacro

; A lane's two pixels side by side: a dword for each component.
%macro LOAD_PAIRED 2 ; register, quarter of the block
    LOAD_FOR_TRANSPOSE %1, src0, %2
    %if AVX2
        vpshufb     %1, %1, k_by_parity
    %else
        vpunpckhqdq m_f, %1, %1
        vpunpcklwd  %1, %1, m_f
    %endif
%endmacro

%macro UNPACK_RGB64 1 ; byte order
    LOAD_PAIRED m_d, 0
    LOAD_PAIRED m_a, 1
    LOAD_PAIRED m_e, 2
    LOAD_PAIRED m_c, 3
    UNPACK      dq, m_b, m_d, m_a
    UNPACK      dq, m_f, m_e, m_c
    UNPACK      qdq, m_a, m_b, m_f
    UNPACK      qdq, m_c, m_d, m_e
    IN_%1       m_a, m_b, m_c, m_d
    STORE_GATHERED dst0, m_a
    STORE_GATHERED dst1, m_b
    STORE_GATHERED dst2, m_c
    STORE_GATHERED dst3, m_d
%endmacro

%macro KERNEL_unpack_rgb64 0
    %assign PREFETCH_SAMPLES 512
    REPACK_REGISTERS
    LANE_TABLES gather4, by_parity
    READS       4 * V
    WRITES      V, V, V, V
    FOR_EACH_BLOCK_IN_EITHER_ORDER READ_BLOCK UNPACK_RGB64
%endmacro

; ---------------------------------------------------------------------------- Three samples a pixel

%macro PACK_RGB48 1 ; byte order
    vmovdqu     m_a, [src0]
    vmovdqu     m_b, [src1]
    vmovdqu     m_c, [src2]
    IN_%1       m_a, m_b, m_c
    STORE_TRIPLES_%[ISA] dst0, 2
%endmacro

%macro KERNEL_pack_rgb48 0
    REPACK_REGISTERS
    TRIPLE_CONSTANTS zip, 2
    READS       V, V, V
    WRITES      3 * V
    FOR_EACH_BLOCK_IN_EITHER_ORDER WRITE_BLOCK PACK_RGB48
%endmacro

%macro UNPACK_RGB48 1 ; byte order
    LOAD_TRIPLES_%[ISA] src0, 2
    IN_%1       m_a, m_b, m_c
    vstore      [dst0], m_a
    vstore      [dst1], m_b
    vstore      [dst2], m_c
%endmacro

%macro KERNEL_unpack_rgb48 0
    REPACK_REGISTERS
    TRIPLE_CONSTANTS unzip, 2
    READS       3 * V
    WRITES      V, V, V
    FOR_EACH_BLOCK_IN_EITHER_ORDER READ_BLOCK UNPACK_RGB48
%endmacro

%macro PACK_RGB24 0
    LOAD_NARROWED m_a, src0
    LOAD_NARROWED m_b, src1
    LOAD_NARROWED m_c, src2
    STORE_TRIPLES_%[ISA] dst0, 1
%endmacro

%macro KERNEL_pack_rgb24 0
    REPACK_REGISTERS
    LANE_TABLES gather2
    TRIPLE_CONSTANTS zip, 1
    READS       2 * V, 2 * V, 2 * V
    WRITES      3 * V
    FOR_EACH_BLOCK WRITE_BLOCK PACK_RGB24
%endmacro

%macro UNPACK_RGB24 0
    LOAD_TRIPLES_%[ISA] src0, 1
    STORE_WIDENED dst0, m_a
    STORE_WIDENED dst1, m_b
    STORE_WIDENED dst2, m_c
%endmacro

%macro KERNEL_unpack_rgb24 0
    REPACK_REGISTERS
    LANE_TABLES spread2
    TABLES      zeros
    TRIPLE_CONSTANTS unzip, 1
    READS       3 * V
    WRITES      2 * V, 2 * V, 2 * V
    FOR_EACH_BLOCK READ_BLOCK UNPACK_RGB24
%endmacro

%macro ZIP_RGB24 0
    vmovdqu     m_a, [src0]
    vmovdqu     m_b, [src1]
    vmovdqu     m_c, [src2]
    STORE_TRIPLES_%[ISA] dst0, 1
%endmacro

%macro KERNEL_zip_rgb24 0
    REPACK_REGISTERS
    TRIPLE_CONSTANTS zip, 1
    READS       V, V, V
    WRITES      3 * V
    FOR_EACH_BLOCK WRITE_BLOCK ZIP_RGB24
%endmacro

%macro UNZIP_RGB24 0
    LOAD_TRIPLES_%[ISA] src0, 1
    vstore      [dst0], m_a
    vstore      [dst1], m_b
    vstore      [dst2], m_c
%endmacro

%macro KERNEL_unzip_rgb24 0
    REPACK_REGISTERS
    TRIPLE_CONSTANTS unzip, 1
    READS       3 * V
    WRITES      V, V, V
    FOR_EACH_BLOCK READ_BLOCK UNZIP_RGB24
%endmacro
