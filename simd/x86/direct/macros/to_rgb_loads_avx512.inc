; SPDX-License-Identifier: LGPL-2.1-or-later

; AVX-512's loads of a block in the order by halves. The registers are those of to_rgb_loads.inc,
; and k6 marks the high byte of each word.

%macro LOAD_PARTS_halves 3 ; luma, cb or cr; address; SIGNED or UNSIGNED
    vmovdqu     m_%{1}1, [%2]
    %3          m_%{1}1
    vpermb      m_%{1}0{k6}{z}, k_first_half, m_%{1}1
    vpermb      m_%{1}1{k6}{z}, k_last_half, m_%{1}1
%endmacro

%macro LOAD_PAIRS_OF_halves 0
    LOAD_ZIPPED m_cb0, src1, src2, m_cr0
    LOAD_ZIPPED m_cb1, src1 + V / 2, src2 + V / 2, m_cr1
    SIGNED      m_cb0
    SIGNED      m_cb1
%endmacro

%macro ORDER_TABLES_halves 0
    SET_MASK    k6, 0xaaaaaaaaaaaaaaaa
    TABLES      first_half, last_half
%endmacro
