; SPDX-License-Identifier: LGPL-2.1-or-later

; 9-bit and 10-bit YCbCr to 8-bit RGB, for AVX2 and AVX-512. These are the accurate kernels of
; inverse_bytes.inc behind other loads: a sample at the top of its word is the 8.8 that they take.
; The registers are those of inverse_math.inc and inverse_bytes.inc, and:
;
;   m_odd_luma             the odd pixels' luma, while m_luma has the even ones'
;   m_cb_own, m_cr_own     in 4:4:4, the odd pixels' chroma

; Whether odd pixels have chroma of their own.
%define own_chroma_half   0
%define own_chroma_semi   0
%define own_chroma_full   1
%define own_chroma_left   1
%define own_chroma_center 1

%macro TO_TOP_low 1
    vpmullw     %1, %1, k_sample_scale
%endmacro

%macro TO_TOP_high 1
    vpand       %1, %1, k_code_mask
%endmacro

%macro LOAD_BY_PARITY 4 ; low or high, even, odd, address
    LOAD_UNZIPPED_%[TIER] %2, %3, %4
    TO_TOP_%1   %2
    TO_TOP_%1   %3
%endmacro

; EVEN_ and ODD_<chroma> leave the chroma terms of those pixels.
%macro EVEN_half 0
    vmovdqu     m_cb, [src1]
    vmovdqu     m_cr, [src2]
    TO_TOP_low  m_cb
    TO_TOP_low  m_cr
    MAKE_SIGNED
    CENTRED_TERMS
%endmacro

%macro EVEN_semi 0
    LOAD_BY_PARITY high, m_cb, m_cr, src1
    MAKE_SIGNED
    CENTRED_TERMS
%endmacro

%macro ODD_half 0
%endmacro

%macro ODD_semi 0
%endmacro

%macro EVEN_full 0
    LOAD_BY_PARITY low, m_cb, m_cb_own, src1
    LOAD_BY_PARITY low, m_cr, m_cr_own, src2
    MAKE_SIGNED
    CENTRED_TERMS
%endmacro

%macro ODD_full 0
    vpxor       m_cb, m_cb_own, k_word_signs
    vpxor       m_cr, m_cr_own, k_word_signs
    CENTRED_TERMS
%endmacro

%macro EVEN_left 0
    LOAD_CHROMA_left 0
    CENTRED_TERMS
%endmacro

%macro ODD_left 0
    LOAD_CHROMA_left 1
    CENTRED_TERMS
%endmacro

%macro EVEN_center 0
    LOAD_CHROMA_center 0
    CENTRED_TERMS
%endmacro

%macro ODD_center 0
    LOAD_CHROMA_center 1
    CENTRED_TERMS
%endmacro

%macro LUMA_OF 2 ; samples, part
    vpmulhuw    m_luma, %1, k_y_factor
    vpaddw      m_luma, m_luma, k_bias%2
%endmacro

%macro START_BYTES 1 ; low or high
    PREFETCH    src0, src1, src2
    LOAD_BY_PARITY %1, m_luma, m_odd_luma, src0
    LUMA_OF     m_luma, 0
    EVEN_%[CHROMA]
%endmacro

%macro FINISH_BYTES 0
    CHANNELS_accurate m_r, m_g, m_b, 0
    LUMA_OF     m_odd_luma, 1
    ODD_%[CHROMA]
    CHANNELS_accurate m_r_term, m_scratch, m_b_term, 1
    PACK_CHANNEL m_r, m_r_term
    PACK_CHANNEL m_g, m_scratch
    PACK_CHANNEL m_b, m_b_term
%endmacro

; The bytes of two vectors of luma in each of the rows of chroma, and of their pixels in each row.
%define reads_half   V, V
%define reads_semi   2 * V, 0
%define reads_full   2 * V, 2 * V
%define reads_left   V, V
%define reads_center V, V
%define writes_rgb3  3 * V
%define writes_rgb4  4 * V
%define writes_gbrp  V, V, V

%define to_top_low  sample_scale
%define to_top_high code_mask

%macro FUSED_BYTES_KERNEL 4 ; low or high, chroma, name of the pixels, their name in inverse_bytes.inc
    KERNEL      %1_%2_%3
    %xdefine CHROMA %2
    %assign ARITHMETIC ACCURATE
    %assign PAIRS 0
    %assign UNPACKED 0
    REGISTERS   luma, odd_luma, cb, cr, g_term, b_term, scratch, r, g, b, out
    %xdefine m_r_term m_cr
    %if own_chroma_%2
        REGISTERS   cb_own, cr_own
    %endif
    STORE_CONSTANTS %4
    UNZIP_TABLES
    CONSTANTS   %[to_top_%1], byte_signs, y_factor, word_signs
    BIASES      bias0, bias1
    CONSTANTS   r_factor, g_cb_factor, g_cr_factor, b_factor
    READS       2 * V, reads_%2
    WRITES      writes_%4
    FOR_EACH_BLOCK_STORING_LATE START_BYTES %1, FINISH_BYTES, STORE_%4
%endmacro

%macro FUSED_BYTES_KERNELS 2 ; low or high, chroma
    FUSED_BYTES_KERNEL %1, %2, rgb24, rgb3
    FUSED_BYTES_KERNEL %1, %2, rgb32, rgb4
    FUSED_BYTES_KERNEL %1, %2, bytes, gbrp
%endmacro

FUSED_BYTES_KERNELS low, half
FUSED_BYTES_KERNELS low, full
FUSED_BYTES_KERNELS low, left
FUSED_BYTES_KERNELS low, center
FUSED_BYTES_KERNELS high, semi
FUSED_BYTES_KERNELS high, left
FUSED_BYTES_KERNELS high, center
