; SPDX-License-Identifier: LGPL-2.1-or-later

; The kernels from pixels to other pixels of 8 bits. csc_prepare_shuffle() gives the windows that
; each piece of the target is taken from: a piece is a lane on AVX2, and a vector on AVX-512.
;
;   m_a, m_b           the two halves of a window, and then a vector of the target
;   k_order0 to 5      the shuffles

%define PIECE (V / (1 + AVX2))
%define OUT_BYTES size_of_ %+ OUTPUT
%define LAST_START (IN_BYTES * V - (5 - OUT_BYTES) * PIECE)
%define first_of_piece(n) ((n) * PIECE / OUT_BYTES * IN_BYTES)
%define window_of_piece(n) \
    (first_of_piece(n) - (first_of_piece(n) > LAST_START) * (first_of_piece(n) - LAST_START))

%macro LOAD_WINDOWS 3 ; register, vector of the target, offset in the window
    %if AVX512
        vmovdqu     %1, [src0 + window_of_piece(%2) + %3]
    %elif window_of_piece(2 * %2 + 1) == window_of_piece(2 * %2) + PIECE
        vmovdqu     %1, [src0 + window_of_piece(2 * %2) + %3]
    %else
        LOAD_TWO_LANES %1, src0 + window_of_piece(2 * %2) + %3, \
                       src0 + window_of_piece(2 * %2 + 1) + %3
    %endif
%endmacro

; The nearest byte to a 257th of each word. 256/257 is so near 0xff01/0x10000 that none differs.
%macro LOAD_NEAREST 3 ; register, address, byte order
    vmovdqu     %1, [%2]
    IN_%3       %1
    vpmulhuw    %1, %1, k_less_257th
    vpaddw      %1, %1, k_half_byte
    vpsrlw      %1, %1, 8
%endmacro

%macro SHUFFLE_VECTOR 2 ; which, byte order
    %ifidn INPUT, rgb64
        LOAD_NEAREST m_a, src0 + 2 * V * %1, %2
        LOAD_NEAREST m_b, src0 + 2 * V * %1 + V, %2
        vpackuswb   m_a, m_a, m_b
        ORDER_LANES m_a, gather2
    %else
        LOAD_WINDOWS m_a, %1, 0
    %endif

    %if OUT_BYTES == 4 && AVX512
        vpermb      m_a, k_order%1, m_a
    %elif OUT_BYTES == 4
        vpshufb     m_a, m_a, k_order%1
    %elif AVX512
        LOAD_WINDOWS m_b, %1, PIECE
        vpermt2b    m_a, k_order%1, m_b
    %else
        %assign %%rest %1 + 3
        LOAD_WINDOWS m_b, %1, PIECE
        vpshufb     m_a, m_a, k_order%1
        vpshufb     m_b, m_b, k_order%[%%rest]
        vpor        m_a, m_a, m_b
    %endif
    %if OUT_BYTES == 4
        vpor        m_a, m_a, k_opaque
    %endif
    vstore      [dst0 + V * %1], m_a
%endmacro

%macro SHUFFLE_BLOCK 1 ; byte order
    PREFETCH    src0
    PREFETCH_TARGETS
    %assign %%vector 0
    %rep OUT_BYTES
        SHUFFLE_VECTOR %[%%vector], %1
        %assign %%vector %%vector + 1
    %endrep
%endmacro

%macro KERNEL_shuffle 0
    %assign PREFETCH_SAMPLES 768
    %assign IN_BYTES size_of_%[INPUT] >> (size_of_%[INPUT] == 8) ; once they are bytes
    REGISTERS   a, b
    CONSTANTS   order0, order1, order2, order3, order4, order5, opaque
    READS       block_of(INPUT)
    WRITES      block_of(OUTPUT)
    %ifidn INPUT, rgb64
        TABLES      gather2, less_257th, half_byte
        FOR_EACH_BLOCK_IN_EITHER_ORDER SHUFFLE_BLOCK
    %else
        FOR_EACH_BLOCK SHUFFLE_BLOCK little
    %endif
%endmacro
