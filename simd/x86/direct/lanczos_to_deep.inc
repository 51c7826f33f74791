; SPDX-License-Identifier: LGPL-2.1-or-later

; YCbCr of up to 10 bits to RGB of 9 to 16 from the chroma of Lanczos, past SSE2.
; These are the `fixed` kernels of matrix/lanczos_to_rgb.inc, with its registers, ahead of the
; stores of words_to_deep.inc. A block is one vector of words. The sums are not centred on zero, so
; m_a, m_b and m_c are unsigned.

%macro PACK_UNSIGNED 1 ; register
    BOTH        vpsrad, sum, sum, 13
    vpackusdw   %1, m_sum0, m_sum1
%endmacro

%macro LANCZOS_TO_DEEP 0
    PREFETCH    src0, dst0, dst1, dst2
    GET_ROUNDED cb, src1
    GET_ROUNDED cr, src2
    DWORDS_OF_%[INPUT] m_y0, m_y1, src0
    BOTH        vpmulld, y, y, k_y_factor
    BOTH        vpsrld, y, y, 1
    ADD_BIAS    fixed, y, bias
    LANCZOS_b
    PACK_UNSIGNED m_c
    LANCZOS_g   0
    PACK_UNSIGNED m_b
    LANCZOS_r
    PACK_UNSIGNED m_a
    STORE_UNSIGNED_%[OUTPUT]
%endmacro

%macro SWAP_IF_BLUE_FIRST 0
    cmp         flag(blue_first), 0
    je          %%ordered
    vmovdqa     m_scratch, m_a
    vmovdqa     m_a, m_c
    vmovdqa     m_c, m_scratch
%%ordered:
%endmacro

%macro STORE_UNSIGNED_rgb48 0
    SWAP_IF_BLUE_FIRST
    STORE_TRIPLES_%[ISA] dst0, 2
%endmacro

%macro STORE_UNSIGNED_rgb30 0
    SWAP_IF_BLUE_FIRST
    RGB30_WORDS
    vpor        m_b, m_b, [rel table_rgb30_padding]
    STORE_RGB30_WORDS dst0
%endmacro

%macro STORE_UNSIGNED_words 0
    STORE_PLANE dst0, m_a
    STORE_PLANE dst1, m_b
    STORE_PLANE dst2, m_c
%endmacro

%macro KERNEL_lanczos_to_deep 0
    USE_DIRECT_CONSTANTS
    REGISTERS   scratch, y0, y1, cb0, cb1, cr0, cr1, sum0, sum1, a, b, c
    %xdefine m_after m_sum0
    %xdefine m_d m_cb0
    %xdefine m_e m_cb1
    %xdefine m_f m_cr0
    DEEP_STORE_CONSTANTS_%[OUTPUT]
    TAPS_%[TAPS]
    CONSTANTS   y_factor, r_factor, g_cb_factor, g_cr_factor, b_factor
    ALIAS       factor0, r_factor
    ALIAS       factor1, g_cb_factor
    ALIAS       factor2, g_cr_factor
    ALIAS       factor3, b_factor
    BIASES      bias0, bias1
    CONSTANTS   %[takes_dwords_of_%[INPUT]]
    READS_YCBCR
    WRITES      RGB_BYTES
    FOR_EACH_BLOCK LANCZOS_TO_DEEP
%endmacro
