; SPDX-License-Identifier: LGPL-2.1-or-later

; RGB to luma: alone for grey, or with the rows of words that a table takes. Those are R - G and
; B - G, or for the datasheet R, B and G. SSE2 has only grey of bytes.

; ------------------------------------------------------------------------------------ Luma of words
;
; The registers are those of pixels_to_subsampled.inc. The only row's weights are 2^14 and its
; negative.

%macro STORE_DIFFERENCES 2 ; address, red or blue
    BOTH        vpsrad, %2, %2, 15
    vpackssdw   m_%{2}0, m_%{2}0, m_%{2}1
    IN_ORDER_%[ORDER] m_%{2}0
    vstore      [%1], m_%{2}0
%endmacro

%macro PIXELS_TO_LUMA_accurate 1 ; words or high
    PREFETCH_AT src0 + ahead, step(src0)
    LUMA_ROW    0, %1
    STORE_DIFFERENCES dst1, red
    STORE_DIFFERENCES dst2, blue
%endmacro

%macro STORE_UNSIGNED 2 ; address, signed words with a sample at the top
    vpxor       %2, %2, k_signs
    vpsrlw      %2, %2, 1
    vstore      [%1], %2
%endmacro

; The datasheet keeps the pairs as they are loaded.
%macro HALF_WITH_PAIRS 1 ; half
    LOAD_PAIRS_%[INPUT] src0, %1
    LUMA_OF_PAIRS 0, %1
    vmovdqa     m_red%1, m_first
    vmovdqa     m_blue%1, m_last
%endmacro

%macro PIXELS_TO_LUMA_datasheet 1
    PREFETCH_AT src0 + ahead, step(src0)
    HALF_WITH_PAIRS 0
    HALF_WITH_PAIRS 1
    STORE_LUMA_%1 dst0
    UNZIP_WORDS_%[ORDER] m_first, m_red0, m_red1
    UNZIP_WORDS_%[ORDER] m_last, m_blue0, m_blue1
    STORE_UNSIGNED dst1, m_first
    STORE_UNSIGNED dst2, m_last
    STORE_UNSIGNED dst3, m_red0
%endmacro

%macro START_PIXELS_TO_LUMA 0
    USE_DIRECT_CONSTANTS
    REGISTERS   first, last, scratch, y0, y1, red0, red1, blue0, blue1
    %if AVX512
        TABLES      gather2
    %endif
    PAIR_CONSTANTS
    BIASES_IN_ORDER bias
    CONSTANTS   luma_order, sample_mask, code_mask, first_scale, last_scale
    READS_LINES
%endmacro

%macro KERNEL_pixels_to_luma 0
    START_PIXELS_TO_LUMA
    UNZIP_TABLES
    TABLES      signs
    GREEN_BYTES V
    WRITES      V, V, V, GREEN
    FOR_EACH_BLOCK PIXELS_TO_LUMA_%[ARITHMETIC] %[OUTPUT]
%endmacro

%macro PIXELS_TO_GREY 0
    PREFETCH    src0
    LOAD_PAIRS_%[INPUT] src0, 0
    LUMA_OF_PAIRS 0, 0
    LOAD_PAIRS_%[INPUT] src0, 1
    LUMA_OF_PAIRS 0, 1
    STORE_LUMA_words dst0
%endmacro

%macro KERNEL_pixels_to_grey 0
    %assign PREFETCH_SAMPLES 448
    START_PIXELS_TO_LUMA
    WRITES      V
    FOR_EACH_BLOCK PIXELS_TO_GREY
%endmacro

; ------------------------------------------------------------------------------------ Luma of bytes
;
; The registers are those of to_ycbcr_math.inc, and:
;
;   m_pair0, m_pair1   half a block: each pixel's two differences as words; for the datasheet, its
;                      bytes as loaded
;   m_y, m_first       the luma of each half

%macro STORE_15_BITS 2 ; address, words of 8 bits
    vpsllw      %2, %2, 15 - 8
    vstore      [%1], %2
%endmacro

%macro KEEP_PIXELS_accurate 1 ; quarter of the half
    DIFFERENCES m_pair%1
%endmacro

%macro KEEP_PIXELS_datasheet 1
    vmovdqa     m_pair%1, m_pixels
%endmacro

%macro STORE_ROWS_accurate 1 ; offset
    UNZIP_WORDS_%[ORDER] m_second, m_pair0, m_pair1
    STORE_15_BITS dst1 + %1, m_second
    STORE_15_BITS dst2 + %1, m_pair0
%endmacro

; Each word has an outer colour in its low byte, and G in its high one.
%macro STORE_ROWS_datasheet 1
    UNZIP_WORDS_%[ORDER] m_second, m_pair0, m_pair1
    vpsrlw      m_pair1, m_second, 8
    vpand       m_second, m_second, k_low_bytes
    vpand       m_pair0, m_pair0, k_low_bytes
    STORE_15_BITS dst1 + %1, m_second
    STORE_15_BITS dst2 + %1, m_pair0
    STORE_15_BITS dst3 + %1, m_pair1
%endmacro

%macro LUMA_HALF 2 ; half, register for its luma
    LOAD_HALF   %2, %1, src0, bias, KEEP_PIXELS_%[ARITHMETIC]
    NARROW_LUMA %2, bias
    STORE_ROWS_%[ARITHMETIC] V * %1
%endmacro

%macro BYTES_TO_LUMA 0
    PREFETCH_AT src0 + ahead, step(src0)
    LUMA_HALF   0, m_y
    LUMA_HALF   1, m_first
    JOIN        m_first, m_y, m_first
    vstore      [dst0], m_first
%endmacro

%macro KERNEL_bytes_to_luma 0
    START_FROM_BYTES
    REGISTERS   first, pair0, pair1, y
    LUMA_CONSTANTS
    UNZIP_TABLES
    CONSTANTS   less_green
    BIASES_IN_ORDER bias
    SAMPLE_CONSTANTS
    TABLES      low_bytes
    READS_LINES
    GREEN_BYTES 2 * V
    WRITES      V, 2 * V, 2 * V, GREEN
    FOR_EACH_BLOCK BYTES_TO_LUMA
%endmacro

%macro BYTES_TO_GREY 0
    PREFETCH    src0, src1, src2
    LOAD_HALF   m_y, 0, src0, bias, KEEP_NOTHING
    NARROW_LUMA m_y, bias
    LOAD_HALF   m_first, 1, src0, bias, KEEP_NOTHING
    NARROW_LUMA m_first, bias
    JOIN        m_first, m_y, m_first
    vstore      [dst0], m_first
%endmacro

%macro KERNEL_bytes_to_grey 0
    START_FROM_BYTES
    REGISTERS   first, y
    LUMA_CONSTANTS
    BIASES_IN_ORDER bias
    SAMPLE_CONSTANTS
    READS_LINES
    WRITES      V
    FOR_EACH_BLOCK BYTES_TO_GREY
%endmacro
