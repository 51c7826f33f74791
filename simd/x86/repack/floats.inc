; SPDX-License-Identifier: LGPL-2.1-or-later

; The kernels between packed floats and rows of them. No bit of a float changes, and only a source
; can be big-endian. m_a to m_d hold a vector of each row, in order, and m_e and m_f are scratch.

%macro FLOATS_IN_little 1-*
%endmacro

%macro FLOATS_IN_big 1-* ; registers
    %rep %0
        %if ONLY_SSE2
            IN_big      %1
            pshuflw     %1, %1, 0xb1
            pshufhw     %1, %1, 0xb1
        %else
            vpshufb     %1, %1, k_float_swap_order
        %endif
        %rotate 1
    %endrep
%endmacro

; ------------------------------------------------------------------------------------------ Reading

%macro STORE_FLOAT_ROWS 3-5 ; byte order, a register for each row
    %define %%order %1
    %assign %%row 0
    %rep %0 - 1
        %rotate 1
        FLOATS_IN_%[%%order] %1
        vstore      [dst%[%%row]], %1
        %assign %%row %%row + 1
    %endrep
%endmacro

%macro UNZIP_float_pairs 1 ; byte order
    vmovups     m_b, [src0]
    vmovups     m_c, [src0 + V]
    vshufps     m_a, m_b, m_c, 0x88
    vshufps     m_b, m_b, m_c, 0xdd
    ORDER_LANES m_a, gather2
    ORDER_LANES m_b, gather2
    STORE_FLOAT_ROWS %1, m_a, m_b
%endmacro

%macro UNZIP_float_trios 1
    LOAD_TRIPLES_%[ISA] src0, 4
    STORE_FLOAT_ROWS %1, m_a, m_b, m_c
%endmacro

%macro UNZIP_float_quads 1
    LOAD_FOR_TRANSPOSE m_a, src0, 0
    LOAD_FOR_TRANSPOSE m_b, src0, 1
    LOAD_FOR_TRANSPOSE m_c, src0, 2
    LOAD_FOR_TRANSPOSE m_d, src0, 3
    TRANSPOSE_DWORDS m_a, m_b, m_c, m_d, m_e
    %if AVX512
        ORDER_LANES m_d, gather4
        ORDER_LANES m_e, gather4
        ORDER_LANES m_b, gather4
        ORDER_LANES m_a, gather4
    %endif
    STORE_FLOAT_ROWS %1, m_d, m_e, m_b, m_a
%endmacro

%macro KERNEL_unzip_floats 0
    %assign PREFETCH_SAMPLES 512
    %assign %%rows size_of_%[INPUT] / size_of_floats
    REPACK_REGISTERS
    SHUFFLE_TABLES float_swap_order
    %if %%rows == 3
        TRIPLE_CONSTANTS unzip, 4
    %else
        LANE_TABLES gather2, gather4
    %endif
    READS       block_of(INPUT)
    WRITES      V, V, V * (%%rows > 2), V * (%%rows > 3)
    FOR_EACH_BLOCK_IN_EITHER_ORDER READ_BLOCK UNZIP_%[INPUT]
%endmacro

; ------------------------------------------------------------------------------------------ Writing

%macro ZIP_float_trios 0
    vmovups     m_a, [src0]
    vmovups     m_b, [src1]
    vmovups     m_c, [src2]
    STORE_TRIPLES_%[ISA] dst0, 4
%endmacro

%macro ZIP_float_quads 0
    LOAD_LANES  m_a, src0, spread4
    LOAD_LANES  m_b, src1, spread4
    LOAD_LANES  m_c, src2, spread4
    LOAD_LANES  m_d, src3, spread4
    add         src3, V
    TRANSPOSE_DWORDS m_a, m_b, m_c, m_d, m_e
    vstore      [dst0], m_d
    vstore      [dst0 + V], m_e
    vstore      [dst0 + 2 * V], m_b
    vstore      [dst0 + 3 * V], m_a
%endmacro

%macro KERNEL_zip_floats 0
    %assign PREFETCH_SAMPLES 512
    REPACK_REGISTERS
    %ifidn OUTPUT, float_trios
        TRIPLE_CONSTANTS zip, 4
    %else
        LANE_TABLES spread4
        mov         src3, [arguments + CscArguments.src + 24]
    %endif
    READS       V, V, V
    WRITES      block_of(OUTPUT)
    FOR_EACH_BLOCK WRITE_BLOCK ZIP_%[OUTPUT]
%endmacro
