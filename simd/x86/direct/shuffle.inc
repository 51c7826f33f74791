; SPDX-License-Identifier: LGPL-2.1-or-later

; The kernels from pixels to other pixels, where one side or both have 8 bits. A source of words is
; narrowed to bytes as it is loaded, and a target of words has each byte twice.
; csc_prepare_shuffle() gives the windows that each piece of the target is taken from: a piece is a
; lane for pshufb, and a vector on AVX-512.
;
;   m_a, m_b           the two halves of a window, and then a vector of the target
;   m_c                the second vector of words behind one of those
;   k_order0 to 7      the shuffles

%define PIECE (V / (1 + AVX2))
%define OUT_BYTES size_of_ %+ OUTPUT
%define WINDOW_PIECES (1 + (OUT_BYTES == 3))
%define LAST_START (IN_BYTES * V - WINDOW_PIECES * PIECE)
%define first_of_piece(n) ((n) * PIECE / OUT_BYTES * IN_BYTES)
%define window_of_piece(n) \
    (first_of_piece(n) - (first_of_piece(n) > LAST_START) * (first_of_piece(n) - LAST_START))

; The nearest byte to a 257th of each word. 256/257 is so near 0xff01/0x10000 that none differs.
%macro NEAREST_BYTES 2 ; register, byte order
    IN_%2       %1
    vpmulhuw    %1, %1, k_less_257th
    vpaddw      %1, %1, k_half_byte
    vpsrlw      %1, %1, 8
%endmacro

%macro LOAD_WINDOWS 4 ; register, vector of the target, offset in the window, byte order
    %assign %%first (window_of_piece((1 + AVX2) * %2) + %3) << NARROWS
    %assign %%second (window_of_piece(2 * %2 + 1) + %3) << NARROWS
    %assign %%adjacent !AVX2 || %%second == %%first + (PIECE << NARROWS)
    %if %%adjacent
        vmovdqu     %1, [src0 + %%first]
    %else
        LOAD_EACH_LANE %1, src0, %%first, %%second
    %endif

    %if NARROWS
        %if %%adjacent
            vmovdqu     m_c, [src0 + %%first + V]
        %else
            LOAD_EACH_LANE m_c, src0, %%first + PIECE, %%second + PIECE
        %endif
        NEAREST_BYTES %1, %4
        NEAREST_BYTES m_c, %4
        vpackuswb   %1, %1, m_c
        %if %%adjacent
            ORDER_LANES %1, gather2
        %endif
    %endif
%endmacro

%macro SHUFFLE_VECTOR 2 ; which, byte order
    LOAD_WINDOWS m_a, %1, 0, %2
    %if WINDOW_PIECES == 1 && AVX512
        vpermb      m_a, k_order%1, m_a
    %elif WINDOW_PIECES == 1
        vpshufb     m_a, m_a, k_order%1
    %elif AVX512
        LOAD_WINDOWS m_b, %1, PIECE, %2
        vpermt2b    m_a, k_order%1, m_b
    %else
        %assign %%rest %1 + 3
        LOAD_WINDOWS m_b, %1, PIECE, %2
        vpshufb     m_a, m_a, k_order%1
        vpshufb     m_b, m_b, k_order%[%%rest]
        vpor        m_a, m_a, m_b
    %endif
    %if OUT_BYTES == 4 || OUT_BYTES == 8
        vpor        m_a, m_a, k_opaque
    %endif
    vstore      [dst0 + V * %1], m_a
%endmacro

%macro SHUFFLE_BLOCK 1 ; byte order
    ; Only these have much to compute. For the rest, the CPU's own prefetch does better.
    %if NARROWS && !AVX512
        PREFETCH    src0
    %endif
    %assign %%vector 0
    %rep OUT_BYTES
        SHUFFLE_VECTOR %[%%vector], %1
        %assign %%vector %%vector + 1
    %endrep
%endmacro

%macro KERNEL_shuffle 0
    %assign PREFETCH_SAMPLES 768
    %assign NARROWS size_of_%[INPUT] > 4
    %assign IN_BYTES size_of_%[INPUT] >> NARROWS
    REGISTERS   a, b, c
    CONSTANTS   order0, order1, order2, order3, order4, order5, order6, order7, opaque
    READS       block_of(INPUT)
    WRITES      block_of(OUTPUT)
    %if NARROWS
        LANE_TABLES gather2
        TABLES      less_257th, half_byte
        FOR_EACH_BLOCK_IN_EITHER_ORDER SHUFFLE_BLOCK
    %else
        FOR_EACH_BLOCK SHUFFLE_BLOCK little
    %endif
%endmacro
