; SPDX-License-Identifier: LGPL-2.1-or-later

; 9-bit and 10-bit YCbCr to 8-bit RGB, past SSE2. These are the accurate kernels of
; bytes_to_rgb.inc behind other loads: a sample at the top of its word is the 8.8 number that they
; take. The registers are theirs too.

%macro TO_TOP_words 1
    vpmullw     %1, %1, k_sample_scale
%endmacro

%macro TO_TOP_high 1
    vpand       %1, %1, k_code_mask
%endmacro

%macro LOAD_BY_PARITY 4 ; words or high, even, odd, address
    LOAD_UNZIPPED_%[ISA] %2, %3, %4
    TO_TOP_%1   %2
    TO_TOP_%1   %3
%endmacro

%macro LOAD_LUMA_words 1 ; address
    LOAD_BY_PARITY words, m_luma0, m_luma1, %1
%endmacro

%macro LOAD_LUMA_high 1
    LOAD_BY_PARITY high, m_luma0, m_luma1, %1
%endmacro

%macro OWN_words_444 0
    LOAD_BY_PARITY words, m_cb0, m_cb1, src1
    LOAD_BY_PARITY words, m_cr0, m_cr1, src2
    MAKE_SIGNED_words 0
    MAKE_SIGNED_words 1
%endmacro

%macro SHARED_words_as_words 0
    vmovdqu     m_cb0, [src1]
    vmovdqu     m_cr0, [src2]
    TO_TOP_words m_cb0
    TO_TOP_words m_cr0
%endmacro

%macro SHARED_high_pairs_as_words 0
    LOAD_BY_PARITY high, m_cb0, m_cr0, src1
%endmacro

; Half a block, in the order by fours. Not for AVX-512.
%macro LOAD_BY_FOURS 3 ; words or high, register, address
    %if SSE
        movdqu      %2, [%3]
    %else
        vbroadcasti128 %2, [%3]
        vbroadcasti128 m_scratch, [%3 + 16]
        vshufpd     %2, %2, m_scratch, 0xc
    %endif
    TO_TOP_%1   %2
%endmacro

%define LOAD_HALF_BLOCK_words LOAD_BY_FOURS words,
%define LOAD_HALF_BLOCK_high  LOAD_BY_FOURS high,

%macro DOUBLED_words_as_words 0
    LOAD_HALF_VECTOR m_cb0, src1
    LOAD_HALF_VECTOR m_cr0, src2
    vpshufb     m_cb0, m_cb0, k_doubled_cb_order
    vpshufb     m_cr0, m_cr0, k_doubled_cr_order
    TO_TOP_words m_cb0
    TO_TOP_words m_cr0
%endmacro

%macro DOUBLED_high_pairs_as_words 0
    LOAD_BY_FOURS high, m_cb0, src1
    vpshufb     m_cr0, m_cb0, k_doubled_cr_order
    vpshufb     m_cb0, m_cb0, k_doubled_cb_order
%endmacro

%define to_top_words sample_scale
%define to_top_high  code_mask

%macro START_FROM_WORDS_TO_RGB 1 ; REGISTERS_
    REGISTERS_%1
    UNZIP_TABLES
    CONSTANTS   %[to_top_%[INPUT]]
    CONSTANTS_TO_RGB
    %ifidn CHROMA, fine
        CONSTANTS   fine_offset
    %endif
    ROW_BIASES
    READS_YCBCR
%endmacro

%macro KERNEL_words_to_rgb 0
    CHOOSE_SUMS
    START_FROM_WORDS_TO_RGB %[SHARING]
    %assign PREFETCHES SOURCES
    ONE_ROW_LOOPS
%endmacro

; Words cost more than bytes to sort by parity, so here SSE4.1 takes rows as parts too.
%macro KERNEL_words_to_two_rows 0
    CHOOSE_SUMS
    %if !AVX512 && size_of_%[OUTPUT] == 4
        TWO_ROWS_BY_FOURS
    %else
        START_FROM_WORDS_TO_RGB kept
        LOOPS_BY_PARITY_OF_TWO_ROWS
    %endif
%endmacro
