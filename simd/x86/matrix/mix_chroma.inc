; SPDX-License-Identifier: LGPL-2.1-or-later

; The kernels that mix Cb and Cr to bytes. Each result is one multiplication of a pair of words.
; A block is a vector of bytes of each, and is worked on in two halves. The constants say which of
; the two is first in the source's pairs, and in the target's.
;
;   m_pairs0, m_pairs1     a half's pairs of words
;   m_bytes0, m_bytes1     from bytes, the pairs of bytes of both halves
;   m_sum0, m_sum1         a half's sums for one result
;   m_first0, m_first1     the first result of each half, as words; m_second likewise

; Planes are in order where each lane has a piece of both halves, and pairs where it has not.
%macro LOAD_PLANE 2 ; register, address
    %if is_pairs(OUTPUT)
        LOAD_LANES  %1, %2, spread2
    %else
        vmovdqu     %1, [%2]
    %endif
%endmacro

; START_CHROMA_<input> loads what both halves need.
%macro START_CHROMA_bytes 0
    PREFETCH    src0, src1
    LOAD_PLANE  m_bytes1, src0
    LOAD_PLANE  m_sum0, src1
    UNPACK      bw, m_bytes0, m_bytes1, m_sum0
%endmacro

%macro START_CHROMA_byte_pairs 0
    PREFETCH    src0
    vmovdqu     m_bytes0, [src0]
    vmovdqu     m_bytes1, [src0 + V]
%endmacro

%macro START_CHROMA_words 0
%endmacro

%macro WORD_PAIRS 1 ; 0 or 1
    %ifidn INPUT, words
        vmovdqu     m_pairs1, [src0 + %1 * V]
        vmovdqu     m_sum0, [src1 + %1 * V]
        UNPACK      wd, m_pairs0, m_pairs1, m_sum0
    %else
        vpunpcklbw  m_pairs0, m_bytes%1, k_zeros
        vpunpckhbw  m_pairs1, m_bytes%1, k_zeros
    %endif
%endmacro

%macro MIX_PAIRS 3 ; result, factors, bias
    START_PRODUCTS m_sum0, m_pairs0, %2, k_%{3}0
    START_PRODUCTS m_sum1, m_pairs1, %2, k_%{3}1
    %ifidn INPUT, words
        BOTH        vpsrad, sum, sum, count(fraction0)
    %else
        BOTH        vpsrad, sum, sum, 14 ; CSC_MIX_FACTOR_BITS, as bytes have no fraction
    %endif
    vpackssdw   %1, m_sum0, m_sum1
    %if !SATURATES
        vpand       %1, %1, [rel table_low_bytes]
    %endif
%endmacro

%macro MIX_HALF 1 ; 0 or 1
    WORD_PAIRS %1
    MIX_PAIRS   m_first%1, k_to_first, bias
    MIX_PAIRS   m_second%1, k_to_second, chroma_bias
%endmacro

%macro STORE_CHROMA_PLANE 2 ; address, register
    %ifnidn INPUT, bytes
        ORDER_LANES %2, gather2, m_sum0
    %endif
    vstore      [%1], %2
%endmacro

%macro MIX_CHROMA_BLOCK 0
    START_CHROMA_%[INPUT]
    MIX_HALF    0
    MIX_HALF    1
    vpackuswb   m_first0, m_first0, m_first1
    vpackuswb   m_second0, m_second0, m_second1
    %if is_pairs(OUTPUT)
        UNPACK      bw, m_sum0, m_first0, m_second0
        vstore      [dst0], m_sum0
        vstore      [dst0 + V], m_first0
    %else
        STORE_CHROMA_PLANE dst0, m_first0
        STORE_CHROMA_PLANE dst1, m_second0
    %endif
%endmacro

; The last half's results take the places of bytes that are done with.
%macro KERNEL_mix_chroma 0
    %assign PREFETCH_SAMPLES 512
    REGISTERS   pairs0, pairs1, bytes0, bytes1, sum0, sum1, first0, second0
    SAME_REGISTER first1, bytes0
    SAME_REGISTER second1, bytes1
    LANE_TABLES spread2
    TABLES      zeros
    CONSTANTS   to_first, to_second
    BIASES      bias0, bias1, chroma_bias0, chroma_bias1
    LANE_TABLES gather2
    READS       block_of(INPUT), block_of(INPUT) * !is_pairs(INPUT)
    WRITES      block_of(OUTPUT), block_of(OUTPUT) * !is_pairs(OUTPUT)
    FOR_EACH_BLOCK_BY_STAGE MIX_CHROMA_BLOCK
%endmacro
