; SPDX-License-Identifier: LGPL-2.1-or-later

; The general kernels with no arithmetic: between layouts and rows of words or floats.
; simd/general.h gives their rows. m_a to m_d hold a vector of each, in order, and m_e and m_f are
; scratch. triples.inc has the layouts of three samples.

%macro REPACK_KERNEL 2 ; name, block
    GENERAL_KERNEL %1, %2
    REGISTERS   a, b, c, d, e, f
%endmacro

; Each block prefetches the row that is likely to be a picture's.
%macro READ_BLOCK 1+ ; body
    PREFETCH    src0
    %1
%endmacro

%macro WRITE_BLOCK 1+
    PREFETCH    dst0
    %1
%endmacro

; ---------------------------------------------------------------------------------- One sample a row

%macro STORE_WIDENED 2 ; address, bytes
    ORDER_LANES %2, spread2
    vpunpcklbw  m_e, %2, k_zeros
    vpunpckhbw  %2, %2, k_zeros
    vstore      [%1], m_e
    vstore      [%1 + V], %2
%endmacro

%macro LOAD_NARROWED 2 ; register, address
    vmovdqu     %1, [%2]
    vmovdqu     m_e, [%2 + V]
    vpackuswb   %1, %1, m_e
    ORDER_LANES %1, gather2
%endmacro

%macro WIDEN 0
    vmovdqu     m_a, [src0]
    STORE_WIDENED dst0, m_a
%endmacro

REPACK_KERNEL widen, V
    LANE_TABLES spread2
    TABLES      zeros
    READS       V
    WRITES      2 * V
    FOR_EACH_BLOCK cached, READ_BLOCK WIDEN

%macro NARROW_WORDS 0
    LOAD_NARROWED m_a, src0
    vstore      [dst0], m_a
%endmacro

REPACK_KERNEL narrow, V
    LANE_TABLES gather2
    READS       2 * V
    WRITES      V
    FOR_EACH_BLOCK cached, WRITE_BLOCK NARROW_WORDS

%macro SHIFT_WORDS 0
    PREFETCH    src0, dst0
    vmovdqu     m_a, [src0]
    vpsllw      m_a, m_a, count(left)
    vpsrlw      m_a, m_a, count(right)
    vstore      [dst0], m_a
%endmacro

REPACK_KERNEL shift, V / 2
    READS       V
    WRITES      V
    FOR_EACH_BLOCK cached, SHIFT_WORDS

; IN_<byte order> takes words from the CPU's order to a picture's, or back. Overwrites m_f.
%macro IN_little 1-*
%endmacro

%macro IN_big 1-* ; registers
    %rep %0
        %if SSE2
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
    LANE_TABLES swap_order
    cmp         dword count(swaps), 0
    jne         %%big
    FOR_EACH_BLOCK cached, %1 little
%%big:
    FOR_EACH_BLOCK cached, %1 big
%endmacro

%macro FILL 1 ; vectors
    %assign %%offset 0
    %rep %1
        vstore      [dst0 + %%offset], k_opaque
        %assign %%offset %%offset + V
    %endrep
%endmacro

%macro FILL_KERNEL 2 ; words or floats, vectors of a block
    REPACK_KERNEL fill_%1, V / 2
    CONSTANTS   opaque
    READS       0
    WRITES      %2 * V
    FOR_EACH_BLOCK cached, WRITE_BLOCK FILL %2
%endmacro

FILL_KERNEL words, 1
FILL_KERNEL floats, 2

; -------------------------------------------------------------------------------------------- Floats

; Makes a NaN zero, and clamps.
%macro TAME 2 ; floats, scratch
    %if AVX512
        vcmpordps   k1, %1, %1
        vrangeps    %1{k1}{z}, %1, k_float_limit, 2 ; the lesser magnitude, with the first's sign
    %else
        vcmpps      %2, %1, %1, 7 ; ordered
        vpand       %1, %1, %2
        vminps      %1, %1, k_float_limit
        vmaxps      %1, %1, k_less_float_limit
    %endif
%endmacro

%macro READ_FLOATS 1 ; offset
    vmovups     m_a, [src0 + %1]
    TAME        m_a, m_b
    vstore      [dst0 + %1], m_a
%endmacro

%macro READ_FLOATS_BLOCK 0
    READ_FLOATS 0
    READ_FLOATS V
%endmacro

REPACK_KERNEL read_floats, V / 2
    TABLES      float_limit, less_float_limit
    READS       2 * V
    WRITES      2 * V
    FOR_EACH_BLOCK cached, READ_BLOCK READ_FLOATS_BLOCK

; With its exponent moved, a normal half is the float x, and an infinity 65536. A subnormal one is
; 2x less the least normal half, which is below x just then.
%macro STORE_HALVES 2 ; l or h, offset
    vpunpck%1wd m_d, m_a, k_zeros
    vpunpck%1wd m_e, m_b, k_zeros
    vpslld      m_d, m_d, 13
    vpslld      m_e, m_e, 16
    vpaddd      m_d, m_d, k_half_bias
    vaddps      m_f, m_d, m_d
    vsubps      m_f, m_f, k_half_least_normal
    vminps      m_d, m_d, m_f
    vpor        m_d, m_d, m_e
    vstore      [dst0 + %2], m_d
%endmacro

%macro READ_HALVES 0
    LOAD_LANES  m_c, src0, spread2
    vpand       m_b, m_c, k_signs
    vpxor       m_c, m_c, m_b
    vpsubw      m_a, k_half_infinity, m_c
    vpsraw      m_a, m_a, 15 ; all ones for a NaN
    vpandn      m_a, m_a, m_c
    STORE_HALVES l, 0
    STORE_HALVES h, V
%endmacro

REPACK_KERNEL read_halves, V / 2
    LANE_TABLES spread2
    TABLES      half_infinity, signs, zeros, half_bias, half_least_normal
    READS       V
    WRITES      2 * V
    FOR_EACH_BLOCK cached, READ_BLOCK READ_HALVES

; -------------------------------------------------------------------------------- Two words a pixel

; Leaves the pairs in m_a and m_b.
%macro ZIP_WORDS 2 ; the first words, in neither of those; the second ones
    ORDER_LANES %1, spread2
    ORDER_LANES %2, spread2
    vpunpcklwd  m_a, %1, %2
    vpunpckhwd  m_b, %1, %2
%endmacro

; Two vectors to their even words and their odd ones. Overwrites m_scratch.
%macro LOAD_UNZIPPED_avx512 3 ; even, odd, address
    vmovdqu     %1, [%3]
    vmovdqu     m_scratch, [%3 + V]
    vmovdqa     %2, %1
    vpermt2w    %1, k_evens, m_scratch
    vpermt2w    %2, k_odds, m_scratch
%endmacro

%macro LOAD_UNZIPPED_avx2 3
    LOAD_TWO_LANES %2, %3, %3 + 32
    LOAD_TWO_LANES m_scratch, %3 + 16, %3 + 48
    vpshufb     %2, %2, k_evens_first
    vpshufb     m_scratch, m_scratch, k_evens_first
    UNPACK      qdq, %1, %2, m_scratch
%endmacro

%macro LOAD_UNZIPPED_sse2 3
    movdqu      %2, [%3]
    movdqu      m_scratch, [%3 + V]
    UNPACK      wd, %1, %2, m_scratch
    UNPACK      wd, m_scratch, %1, %2
    vpunpckhwd  %2, m_scratch, %1
    punpcklwd   m_scratch, %1
    movdqa      %1, m_scratch
%endmacro

%macro UNZIP_TABLES 0
    %if AVX512
        TABLES      evens, odds
    %else
        LANE_TABLES evens_first
    %endif
%endmacro

%macro ZIP2_WORDS 0
    vmovdqu     m_c, [src0]
    vmovdqu     m_d, [src1]
    vpsllw      m_c, m_c, count(left)
    vpsllw      m_d, m_d, count(left)
    ZIP_WORDS   m_c, m_d
    vstore      [dst0], m_a
    vstore      [dst0 + V], m_b
%endmacro

REPACK_KERNEL zip2_words, V / 2
    LANE_TABLES spread2
    READS       V, V
    WRITES      2 * V
    FOR_EACH_BLOCK cached, WRITE_BLOCK ZIP2_WORDS

%macro UNZIP2_WORDS 0
    LOAD_UNZIPPED_%[TIER] m_a, m_b, src0
    vpsrlw      m_a, m_a, count(right)
    vpsrlw      m_b, m_b, count(right)
    vstore      [dst0], m_a
    vstore      [dst1], m_b
%endmacro

REPACK_KERNEL unzip2_words, V / 2
    REGISTERS   scratch
    UNZIP_TABLES
    READS       2 * V
    WRITES      V, V
    FOR_EACH_BLOCK cached, READ_BLOCK UNZIP2_WORDS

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

REPACK_KERNEL pack_rgb32, V / 2
    LANE_TABLES spread2
    CONSTANTS   opaque
    mov         src3, [rows + CscRows.src + 24]
    READS       V, V, V
    WRITES      2 * V
    FOR_EACH_BLOCK cached, WRITE_BLOCK PACK_RGB32

; Each sample keeps its neighbours' bits above it.
%macro UNPACK_RGB32 0
    LOAD_UNZIPPED_%[TIER] m_a, m_d, src0
    vpsrlw      m_b, m_a, count(second_low)
    vpsllw      m_e, m_d, count(second_high)
    vpsrlw      m_c, m_d, count(third_high)
    vpsrlw      m_d, m_d, count(fourth_high)
    vpor        m_b, m_b, m_e
    STORE_FOUR_ROWS
%endmacro

REPACK_KERNEL unpack_rgb32, V / 2
    REGISTERS   scratch
    UNZIP_TABLES
    READS       2 * V
    WRITES      V, V, V, V
    FOR_EACH_BLOCK cached, READ_BLOCK UNPACK_RGB32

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

REPACK_KERNEL pack_rgb64, V / 2
    LANE_TABLES spread4
    CONSTANTS   opaque
    mov         src3, [rows + CscRows.src + 24]
    READS       V, V, V
    WRITES      4 * V
    FOR_EACH_BLOCK_IN_EITHER_ORDER WRITE_BLOCK PACK_RGB64

; A lane's two pixels side by side: a dword for each component.
%macro LOAD_PAIRED 2 ; register, address
    vmovdqu     %1, [%2]
    vpunpckhqdq m_f, %1, %1
    vpunpcklwd  %1, %1, m_f
%endmacro

%macro UNPACK_RGB64 1 ; byte order
    LOAD_PAIRED m_d, src0
    LOAD_PAIRED m_a, src0 + V
    LOAD_PAIRED m_e, src0 + 2 * V
    LOAD_PAIRED m_c, src0 + 3 * V
    UNPACK      dq, m_b, m_d, m_a
    UNPACK      dq, m_f, m_e, m_c
    UNPACK      qdq, m_a, m_b, m_f
    UNPACK      qdq, m_c, m_d, m_e
    ORDER_LANES m_a, gather4
    ORDER_LANES m_b, gather4
    ORDER_LANES m_c, gather4
    ORDER_LANES m_d, gather4
    IN_%1       m_a, m_b, m_c, m_d
    STORE_FOUR_ROWS
%endmacro

REPACK_KERNEL unpack_rgb64, V / 2
    LANE_TABLES gather4
    READS       4 * V
    WRITES      V, V, V, V
    FOR_EACH_BLOCK_IN_EITHER_ORDER READ_BLOCK UNPACK_RGB64

; ---------------------------------------------------------------------------- Three samples a pixel

%macro PACK_RGB48 1 ; byte order
    vmovdqu     m_a, [src0]
    vmovdqu     m_b, [src1]
    vmovdqu     m_c, [src2]
    IN_%1       m_a, m_b, m_c
    STORE_TRIPLES_%[TIER] dst0, 2
%endmacro

REPACK_KERNEL pack_rgb48, V / 2
    TRIPLE_CONSTANTS zip, 2
    READS       V, V, V
    WRITES      3 * V
    FOR_EACH_BLOCK_IN_EITHER_ORDER WRITE_BLOCK PACK_RGB48

%macro UNPACK_RGB48 1 ; byte order
    LOAD_TRIPLES_%[TIER] src0, 2
    IN_%1       m_a, m_b, m_c
    vstore      [dst0], m_a
    vstore      [dst1], m_b
    vstore      [dst2], m_c
%endmacro

REPACK_KERNEL unpack_rgb48, V / 2
    TRIPLE_CONSTANTS unzip, 2
    READS       3 * V
    WRITES      V, V, V
    FOR_EACH_BLOCK_IN_EITHER_ORDER READ_BLOCK UNPACK_RGB48

%macro PACK_RGB24 0
    LOAD_NARROWED m_a, src0
    LOAD_NARROWED m_b, src1
    LOAD_NARROWED m_c, src2
    STORE_TRIPLES_%[TIER] dst0, 1
%endmacro

REPACK_KERNEL pack_rgb24, V
    LANE_TABLES gather2
    TRIPLE_CONSTANTS zip, 1
    READS       2 * V, 2 * V, 2 * V
    WRITES      3 * V
    FOR_EACH_BLOCK cached, WRITE_BLOCK PACK_RGB24

%macro UNPACK_RGB24 0
    LOAD_TRIPLES_%[TIER] src0, 1
    STORE_WIDENED dst0, m_a
    STORE_WIDENED dst1, m_b
    STORE_WIDENED dst2, m_c
%endmacro

REPACK_KERNEL unpack_rgb24, V
    LANE_TABLES spread2
    TABLES      zeros
    TRIPLE_CONSTANTS unzip, 1
    READS       3 * V
    WRITES      2 * V, 2 * V, 2 * V
    FOR_EACH_BLOCK cached, READ_BLOCK UNPACK_RGB24
