; SPDX-License-Identifier: LGPL-2.1-or-later

; The kernels that change the matrix of 8-bit luma and keep its range. With a gain of one, the
; correction is rounded by itself and added to the bytes, so luma is never widened.
;
;   m_even, m_odd   the correction of the even pixels and of the odd ones, and then in m_even of all
;   m_thrice        center taps: three times each sample's own correction
;   m_luma          the bytes, centred on zero

; ROUNDED_<taps> address. A pmulhrsw drops the seven fraction bits, and those of the taps.
%macro ROUNDED_fast 1
    WITH_MEMORY vpmulhrsw, m_even, k_by_128, %1
    vpacksswb   m_even, m_even, m_even
%endmacro

%macro ROUNDED_left 1
    vmovdqu     m_even, [%1]
    WITH_MEMORY vpaddw, m_odd, m_even, %1 + 2
    vpmulhrsw   m_even, m_even, k_by_128
    vpmulhrsw   m_odd, m_odd, k_by_256
    vpacksswb   m_even, m_even, m_odd
%endmacro

%macro ROUNDED_center 1
    WITH_MEMORY vpmullw, m_thrice, k_threes, %1
    WITH_MEMORY vpaddw, m_even, m_thrice, %1 - 2
    WITH_MEMORY vpaddw, m_odd, m_thrice, %1 + 2
    vpmulhrsw   m_even, m_even, k_by_512
    vpmulhrsw   m_odd, m_odd, k_by_512
    vpacksswb   m_even, m_even, m_odd
%endmacro

%macro CORRECT_LUMA 1 ; offset
    ROUNDED_%[TAPS] src1 + %1
    vpshufb     m_even, m_even, k_zipped_halves
    WITH_MEMORY vpxor, m_luma, k_byte_tops, src0 + %1
    vpaddsb     m_luma, m_luma, m_even
    vpxor       m_luma, m_luma, k_byte_tops
    vstore      [dst0 + %1], m_luma
%endmacro

%macro CORRECT_LUMA_BLOCK 0
    PREFETCH    src0
    FOR_EACH_VECTOR BLOCK, CORRECT_LUMA
%endmacro

%macro KERNEL_correct_luma 0
    %assign PREFETCH_SAMPLES 512
    REGISTERS   even, odd, thrice, luma
    TABLES      by_128, by_256, by_512, threes, zipped_halves, byte_tops
    READS       BLOCK, BLOCK
    WRITES      BLOCK
    FOR_EACH_BLOCK CORRECT_LUMA_BLOCK
%endmacro
