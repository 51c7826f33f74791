; SPDX-License-Identifier: LGPL-2.1-or-later

; 9-bit and 10-bit YCbCr to 8-bit RGB, for AVX2 and AVX-512. These are the accurate kernels of
; inverse_bytes.inc, split by parity, behind other loads: a sample at the top of its word is the 8.8
; number that they take. The registers are theirs too. Samples are *low* or *high* in their words.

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

%macro LOAD_LUMA_low 1 ; address
    LOAD_BY_PARITY low, m_luma0, m_luma1, %1
%endmacro

%macro LOAD_LUMA_high 1
    LOAD_BY_PARITY high, m_luma0, m_luma1, %1
%endmacro

%macro OWN_deep_full 0
    LOAD_BY_PARITY low, m_cb0, m_cb1, src1
    LOAD_BY_PARITY low, m_cr0, m_cr1, src2
    MAKE_SIGNED_words 0
    MAKE_SIGNED_words 1
%endmacro

%macro SHARED_deep_half_words 0
    vmovdqu     m_cb0, [src1]
    vmovdqu     m_cr0, [src2]
    TO_TOP_low  m_cb0
    TO_TOP_low  m_cr0
%endmacro

%macro SHARED_deep_semi_words 0
    LOAD_BY_PARITY high, m_cb0, m_cr0, src1
%endmacro

%define chroma_bytes_deep_half V, V
%define chroma_bytes_deep_semi 2 * V
%define chroma_bytes_deep_full 2 * V, 2 * V

%define to_top_low  sample_scale
%define to_top_high code_mask

%macro START_FUSED_BYTES_KERNEL 6 ; name, REGISTERS_, low or high, chroma, arithmetic, layout
    INVERSE_KERNEL %1, %2, %3, %4, %5, parity, %6
    UNZIP_TABLES
    CONSTANTS   %[to_top_%3]
    CONSTANTS_TO_RGB
    ROW_BIASES
    READS       2 * V, chroma_bytes_%4
%endmacro

%macro FUSED_BYTES_KERNEL 6 ; the same
    START_FUSED_BYTES_KERNEL %1, %2, %3, %4, %5, %6
    %assign PREFETCHES SOURCES
    WRITES      rgb_bytes_%6
    BYTES_LOOPS %2, stores_to_%6
%endmacro

%macro FUSED_BYTES_KERNELS 5 ; name, own or shared, low or high, chroma, arithmetic
    FUSED_BYTES_KERNEL %3_%1_rgb24, %2, %3, %4, %5, rgb3
    FUSED_BYTES_KERNEL %3_%1_rgb32, %2, %3, %4, %5, rgb4
    FUSED_BYTES_KERNEL %3_%1_bytes, %2, %3, %4, %5, gbrp
%endmacro

FUSED_BYTES_KERNELS half, shared, low, deep_half, lifted
FUSED_BYTES_KERNELS full, own, low, deep_full, centred
FUSED_BYTES_KERNELS left, own, low, left, centred
FUSED_BYTES_KERNELS center, own, low, center, centred
FUSED_BYTES_KERNELS semi, shared, high, deep_semi, lifted
FUSED_BYTES_KERNELS left, own, high, left, centred
FUSED_BYTES_KERNELS center, own, high, center, centred

%macro FUSED_TWO_ROW_KERNEL 4 ; low or high, chroma, name of the pixels, layout
    START_FUSED_BYTES_KERNEL %1_%2_%3_twice, kept, %1, deep_%2, lifted, %4
    LOOPS_BY_PARITY_OF_TWO_ROWS
%endmacro

FUSED_TWO_ROW_KERNEL low, half, rgb24, rgb3
FUSED_TWO_ROW_KERNEL low, half, rgb32, rgb4
FUSED_TWO_ROW_KERNEL high, semi, rgb24, rgb3
FUSED_TWO_ROW_KERNEL high, semi, rgb32, rgb4
