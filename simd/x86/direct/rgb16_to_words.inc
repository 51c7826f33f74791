; SPDX-License-Identifier: LGPL-2.1-or-later

; rgb16 to grey and YCbCr in words, past SSE2. A block is one vector of pixels.
; Subsampled chroma is summed along the row as in bytes_to_subsampled.inc, and stored as in
; pixels_to_subsampled.inc.
;
; The stand-in's codes are multiples of 32. Without those five bits a colour is at most 1953, so
; differences whose weights sum to 16 fit a signed word. At 4:4:4 the only weight is 16.
;
;   m_high, m_green, m_low   a row's colours, by their place in the pixel
;   m_y0, m_y1        a component's sums, in lane order
;   m_high_sum, m_low_sum   each outer colour less G, summed down the rows
;   m_pairs           each chroma sample's two differences. At 4:4:4 it has the first part of them,
;                     and m_high_sum the second
;   m_carry           left taps: the pair of the column before the block

%macro LOAD_COLOURS 1 ; address
    vmovdqu     m_high, [%1]
    vpshufb     m_high, m_high, k_load_order
    vpand       m_low, m_high, k_five_bits
    vpmullw     m_high, m_high, k_padding_scale
    vpand       m_green, m_high, k_sample_mask
    vpsrlw      m_high, m_high, 11
    vpmullw     m_low, m_low, k_outer_step
    vpmulhuw    m_green, m_green, k_green_step
    vpmullw     m_high, m_high, k_outer_step
%endmacro

%macro STORE_SUMS 2 ; address, the count that leaves their codes
    BOTH        vpsrld, y, y, count(%2)
    vpackusdw   m_y0, m_y0, m_y1
    vstore      [%1], m_y0
%endmacro

%macro LUMA_OF_COLOURS 3 ; row, part, l or h
    vpunpck%3wd m_scratch, m_high, m_green
    START_PRODUCTS m_y%2, m_scratch, k_luma_first, k_%[biases_of_row%1]%2
    vpunpck%3wd m_scratch, m_low, m_green
    ADD_PRODUCTS m_y%2, m_scratch, k_luma_second
%endmacro

%macro STORE_LUMA_OF_COLOURS 1 ; row
    LUMA_OF_COLOURS %1, 0, l
    LUMA_OF_COLOURS %1, 1, h
    STORE_SUMS  dst%1, luma_shift
%endmacro

%macro ADD_LESS_GREEN 2 ; row, high or low
    vpsubw      m_%2, m_%2, m_green
    %if %1 == 0
        vpmullw     m_%{2}_sum, m_%2, k_weights0
    %else
        vpmullw     m_%2, m_%2, k_weights%1
        vpaddw      m_%{2}_sum, m_%{2}_sum, m_%2
    %endif
%endmacro

%macro SUM_ROWS 2 ; offset in the rows, how many of them give luma
    %assign %%row 0
    %rep LINES
        LOAD_COLOURS src%[%%row] + %1
        %if %%row < %2
            STORE_LUMA_OF_COLOURS %[%%row]
        %endif
        ADD_LESS_GREEN %[%%row], high
        ADD_LESS_GREEN %[%%row], low
        %assign %%row %%row + 1
    %endrep
%endmacro

%macro COLOUR_CONSTANTS 0
    CONSTANTS   luma_first, luma_second, outer_step, load_order, padding_scale, sample_mask
    CONSTANTS   green_step
    TABLES      five_bits
    BIASES      bias0, bias1
%endmacro

; ---------------------------------------------------------------------------------- 4:2:2 and 4:2:0

%macro SUM_ALONG_PAIRS 0
    UNPACK      wd, m_pairs, m_high_sum, m_low_sum
    COLUMNS_%[TAPS] vpaddw, m_pairs, m_pairs, m_high_sum, m_carry
%endmacro

%macro RGB16_TO_SUBSAMPLED 0
    EARLY       PREFETCH_NEXT_LINES
    LATE        SUM_ALONG_PAIRS
    EARLY       SUM_ROWS 0, 2
    LATE        STORE_CHROMA_OF_PAIRS m_pairs, words
%endmacro

%macro KERNEL_rgb16_to_subsampled 0
    USE_DIRECT_CONSTANTS
    REGISTERS   high, green, low, scratch, y0, y1, high_sum, low_sum, pairs
    SAME_REGISTER first, scratch ; as the COLUMNS_ macros call it
    %ifidn TAPS, left
        REGISTERS   carry
    %endif
    START_CHROMA
    COLOUR_CONSTANTS
    BIASES      next_bias0, next_bias1
    CONSTANTS   weights0, weights1, weights2, cb_factors, cr_factors, chroma_limit
    %ifidn TAPS, left
        FIND_LEFT_COLUMN rgb16
        SUM_ROWS    spare, 0
        vpunpcklwd  m_carry, m_high_sum, m_low_sum
        SPREAD_DWORD m_carry
    %endif
    READS_LINES
    WRITES      V, V * (LINES > 1), CB_BYTES, CR_BYTES
    WRITES_LATE dst2, dst3
    FOR_EACH_BLOCK_OVERLAPPED RGB16_TO_SUBSAMPLED
%endmacro

; ----------------------------------------------------------------------------------- 4:4:4 and grey

%macro STORE_FULL_CHROMA 2 ; address, cb or cr
    START_PRODUCTS m_y0, m_pairs, k_%2_factors, k_chroma_bias0
    START_PRODUCTS m_y1, m_high_sum, k_%2_factors, k_chroma_bias1
    LIMIT_DITHERED_CHROMA
    STORE_SUMS  %1, chroma_shift
%endmacro

%macro RGB16_TO_444 0
    EARLY       PREFETCH src0
    EARLY       LOAD_COLOURS src0
    LATE        STORE_FULL_CHROMA dst1, cb
    LATE        STORE_FULL_CHROMA dst2, cr
    EARLY       STORE_LUMA_OF_COLOURS 0
    EARLY       ADD_LESS_GREEN 0, high
    EARLY       ADD_LESS_GREEN 0, low
    EARLY       UNPACK wd, m_pairs, m_high_sum, m_low_sum
%endmacro

%macro KERNEL_rgb16_to_444 0
    USE_DIRECT_CONSTANTS
    REGISTERS   high, green, low, scratch, y0, y1, high_sum, low_sum, pairs
    COLOUR_CONSTANTS
    BIASES      chroma_bias0, chroma_bias1
    CONSTANTS   weights0, cb_factors, cr_factors, chroma_limit
    READS       V
    WRITES      V, V, V
    WRITES_LATE dst1, dst2
    FOR_EACH_BLOCK_OVERLAPPED RGB16_TO_444
%endmacro

%macro RGB16_TO_GREY 0
    PREFETCH    src0
    LOAD_COLOURS src0
    STORE_LUMA_OF_COLOURS 0
%endmacro

%macro KERNEL_rgb16_to_grey 0
    USE_DIRECT_CONSTANTS
    REGISTERS   high, green, low, scratch, y0, y1
    COLOUR_CONSTANTS
    READS       V
    WRITES      V
    FOR_EACH_BLOCK RGB16_TO_GREY
%endmacro
