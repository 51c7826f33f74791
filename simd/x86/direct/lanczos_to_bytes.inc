; SPDX-License-Identifier: LGPL-2.1-or-later

; YCbCr of up to 10 bits to 8-bit RGB from the chroma of Lanczos, past SSE2.
; A block is two vectors of words, its even and its odd pixels. Luma's term is to_rgb_math.inc's
; and the stores to_rgb_stores.inc's, so sums are centred on 128.0, and a saturating sum is the
; saturate stage.
;
;   m_luma0, m_luma1   the even and the odd pixels' luma
;   m_cb, m_cr         chroma, centred on zero, with 6 fraction bits of an 8-bit code. Overshoot
;                      takes it to 305 codes either way
;   m_r0, m_g0, m_b0   the even pixels' codes as words; the odd ones' replace Cr, the sum and Cb
;   m_sum, m_out       a sum, and with m_scratch its terms

; ------------------------------------------------------------------------------------ Along the row

; A dword is two neighbouring taps of every other result.
%macro EVERY_OTHER 5 ; sum, address of the first tap, the three pairs of weights
    vmovdqu     m_out, [%2]
    START_PRODUCTS %1, m_out, %3, k_middle_word
    vmovdqu     m_out, [%2 + 4]
    ADD_PRODUCTS %1, m_out, %4
    vmovdqu     m_out, [%2 + 8]
    ADD_PRODUCTS %1, m_out, %5
%endmacro

%macro ALONG_WORDS_UP 5 ; result, address of the first tap, the three pairs of weights
    EVERY_OTHER %1, %2, %3, %4, %5
    EVERY_OTHER m_sum, %2 + 2, %3, %4, %5
    PAIR_HIGH_WORDS %1, m_sum, k7
%endmacro

; EVEN_PIXELS_<taps> and ODD_PIXELS take a result, and the address of the block's own samples.
%macro EVEN_PIXELS_lanczos_left 2
    vmovdqu     %1, [%2]
    vpmulhrsw   %1, %1, k_one_half
%endmacro

%macro EVEN_PIXELS_lanczos_center 2
    ALONG_WORDS_UP %1, %2 - 6, k_tap3, k_tap4, k_tap5
%endmacro

%macro ODD_PIXELS 2
    ALONG_WORDS_UP %1, %2 - 4, k_tap0, k_tap1, k_tap2
%endmacro

%macro ALONG_CONSTANTS 0
    CONSTANTS   tap0, tap1, tap2, tap3, tap4, tap5
    TABLES      middle_word, one_half
    SET_MASK    k7, 0xaaaaaaaa
%endmacro

; ------------------------------------------------------------------------------------------- Matrix
;
; A term does not fit a word. So each factor is a whole number of times the chroma, and a rest for
; pmulhw, which floors as 4:4:4 does. A mask says whether there is one time more.
;
; A sum saturates at 256 codes from the centre, and the result at 128. In this order of the terms,
; what is added to a sum that has saturated is never enough to bring it back within those.

%macro OVERSHOT_CHANNELS 4 ; R, G, B, luma's term. Overwrites the chroma
    vpmulhw     m_sum, m_cb, k_g_cb_factor
    vpand       m_scratch, m_cb, k_g_cb_more
    vpsubw      m_sum, m_sum, m_scratch
    vpmulhw     m_scratch, m_cr, k_g_cr_factor
    vpsubw      m_sum, m_sum, m_scratch
    vpand       m_scratch, m_cr, k_g_cr_more
    vpsubw      m_sum, m_sum, m_scratch
    vpaddsw     m_sum, m_sum, %4
    vpsubsw     m_sum, m_sum, m_cr
    vpsraw      %2, m_sum, 7

    ; Doubling clamps chroma to 256 codes, where R and B have long saturated.
    vpaddsw     m_cr, m_cr, m_cr
    vpmulhw     m_scratch, m_cr, k_r_factor
    vpaddsw     m_scratch, m_scratch, %4
    vpaddsw     m_scratch, m_scratch, m_cr
    vpand       m_cr, m_cr, k_r_more
    vpaddsw     m_scratch, m_scratch, m_cr
    vpsraw      %1, m_scratch, 7

    vpaddsw     m_cb, m_cb, m_cb
    vpmulhw     m_scratch, m_cb, k_b_factor
    vpaddsw     m_scratch, m_scratch, %4
    vpaddsw     m_scratch, m_scratch, m_cb
    vpaddsw     m_scratch, m_scratch, m_cb
    vpsraw      %3, m_scratch, 7
%endmacro

%macro LANCZOS_TO_BYTES 0
    PREFETCH    src0, dst0, dst1, dst2
    LOAD_LUMA_%[INPUT] src0
    LUMA_TERMS
    EVEN_PIXELS_%[TAPS] m_cb, src1
    EVEN_PIXELS_%[TAPS] m_cr, src2
    OVERSHOT_CHANNELS m_r0, m_g0, m_b0, m_luma0
    ODD_PIXELS  m_cb, src1
    ODD_PIXELS  m_cr, src2
    OVERSHOT_CHANNELS m_r1, m_g1, m_b1, m_luma1
    PACK_BLOCK
    STORE_BLOCK dst0
%endmacro

%macro KERNEL_lanczos_to_bytes 0
    CHOOSE_SUMS
    REGISTERS   luma0, luma1, cb, cr, sum, scratch, r0, g0, b0, out
    SAME_REGISTER r1, cr
    SAME_REGISTER g1, sum
    SAME_REGISTER b1, cb
    STORE_CONSTANTS_%[OUTPUT]
    %ifnidn INPUT, bytes
        UNZIP_TABLES
    %endif
    ALONG_CONSTANTS
    CONSTANTS   r_factor, g_cb_factor, g_cr_factor, b_factor, r_more, g_cb_more, g_cr_more, y_factor
    TABLES      byte_tops, high_bytes
    ROW_BIASES
    CONSTANTS   sample_scale, code_mask
    READS_YCBCR
    WRITES      RGB_BYTES
    IN_EACH_COLOUR_ORDER FOR_EACH_BLOCK LANCZOS_TO_BYTES
%endmacro

; ------------------------------------------------------------------------- Bytes, for the datasheet

%macro LANCZOS_ROUND 0
    EVEN_PIXELS_%[TAPS] m_even, src0
    ODD_PIXELS  m_odd, src0
    ROUND_TO_BYTES m_even, m_odd
    vpshufb     m_even, m_even, k_zipped_halves
    vstore      [dst0], m_even
%endmacro

%macro KERNEL_lanczos_round 0
    REGISTERS   even, odd, sum, scratch, out
    ALONG_CONSTANTS
    TABLES      byte_rounding, byte_tops, zipped_halves
    READS       V
    WRITES      V
    FOR_EACH_BLOCK LANCZOS_ROUND
%endmacro
