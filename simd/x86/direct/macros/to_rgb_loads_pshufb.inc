; SPDX-License-Identifier: LGPL-2.1-or-later

; AVX2's loads of a block in the order by fours. The registers are those of to_rgb_loads.inc.
; A broadcast gives both lanes the whole half, so that no later macro has to cross them. SSE4.1
; has this order only from words, whose loads are in words_to_rgb.inc.

%macro LOAD_HALF_BLOCK_bytes 2-3 UNSIGNED ; register, address, SIGNED or UNSIGNED
    vbroadcasti128 %1, [%2]
    %3          %1
    vpshufb     %1, %1, k_by_fours
%endmacro

%macro LOAD_PARTS_fours 3 ; luma, cb or cr; address; SIGNED or UNSIGNED
    LOAD_HALF_BLOCK_bytes m_%{1}0, %2, %3
    LOAD_HALF_BLOCK_bytes m_%{1}1, %2 + V / 2, %3
%endmacro

%macro PAIRS_OF_HALF 1 ; part
    vbroadcasti128 m_cb%1, [src1 + %1 * V / 2]
    vbroadcasti128 m_cr%1, [src2 + %1 * V / 2]
    UNPACK      bw, m_scratch, m_cb%1, m_cr%1
    vshufpd     m_cb%1, m_scratch, m_cb%1, 0xc
    SIGNED      m_cb%1
%endmacro

%macro LOAD_PAIRS_OF_fours 0
    PAIRS_OF_HALF 0
    PAIRS_OF_HALF 1
%endmacro

%macro ORDER_TABLES_fours 0
    %ifidn INPUT, bytes
        CONSTANTS   by_fours
    %endif
%endmacro

; The subsampled chroma of 16 pixels, unsigned, with each sample twice.
%macro DOUBLED_bytes_as_words 0
    vpbroadcastq m_cb0, [src1]
    vpbroadcastq m_cr0, [src2]
    vpshufb     m_cb0, m_cb0, k_doubled_cb_order
    vpshufb     m_cr0, m_cr0, k_doubled_cr_order
%endmacro

%macro DOUBLED_byte_pairs_as_words 0
    vbroadcasti128 m_cb0, [src1]
    vpshufb     m_cr0, m_cb0, k_doubled_cr_order
    vpshufb     m_cb0, m_cb0, k_doubled_cb_order
%endmacro

%macro DOUBLED_bytes_as_pairs 0
    vpbroadcastq m_cb0, [src1]
    vpbroadcastq m_cr0, [src2]
    vpunpcklbw  m_cb0, m_cb0, m_cr0
    vpshufb     m_cb0, m_cb0, k_doubled_pairs
%endmacro

%macro DOUBLED_byte_pairs_as_pairs 0
    vbroadcasti128 m_cb0, [src1]
    vpshufb     m_cb0, m_cb0, k_doubled_pairs
%endmacro

; From a row's biases by parity.
%macro BIAS_OF_HALF 2 ; part, bias or next_bias
    REGISTERS   row_bias%1
    vmovdqa     m_row_bias%1, [biases + Biases.%{2}0]
    vpunpcklwd  m_row_bias%1, m_row_bias%1, [biases + Biases.%{2}1]
    %if AVX2
        vpermq      m_row_bias%1, m_row_bias%1, 0x50
    %endif
    %xdefine k_row_bias%1 m_row_bias%1
%endmacro
