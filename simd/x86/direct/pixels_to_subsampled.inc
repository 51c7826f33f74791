; SPDX-License-Identifier: LGPL-2.1-or-later

; Packed RGB to 4:2:2 and 4:2:0 in words, past SSE2: one to three rows in, their luma and one row
; of chroma out. A block is one vector of words, taken in two halves.
;
;   m_first, m_last   a half's pixels as pairs of words: R and G, and B and G.
;                     Each sample is at the top of its word, and signed
;   m_y0, m_y1        the luma sums of the two halves
;   m_red0 ... m_blue1   for each half, R - G and B - G, summed down the rows.
;                     The weights leave a finished sum's 15 bits and sign in its high word
;   m_red_carry, m_blue_carry   left taps: the sums of the column before the block
;
; Chroma samples come out of the column sums in lane order, and are put right just before the store.

; -------------------------------------------------------------------------------------------- Loads

%macro PAIR_BYTES 1 ; register of pixels
    vpxor       %1, %1, k_sample_signs
    vpshufb     m_last, %1, k_last_order
    vpshufb     m_first, %1, k_first_order
%endmacro

%macro LOAD_PAIRS_rgb32 1 ; address
    vmovdqu     m_first, [%1]
    PAIR_BYTES  m_first
%endmacro

%if AVX512

; k1 has the 48 bytes of a half, and k2 the high byte of each word.
%macro LOAD_PAIRS_rgb24 1
    vmovdqu8    m_first{k1}{z}, [%1]
    vpxor       m_first, m_first, k_sample_signs
    vpermb      m_last{k2}{z}, k_last_order, m_first
    vpermb      m_first{k2}{z}, k_first_order, m_first
%endmacro

; The orders give the bit that each byte starts from.
%macro LOAD_PAIRS_rgb30 1
    vmovdqu     m_scratch, [%1]
    vpmultishiftqb m_first, k_first_order, m_scratch
    vpmultishiftqb m_last, k_last_order, m_scratch
    vpternlogd  m_first, k_sample_mask, k_sample_signs, 0x6a ; and, then xor
    vpternlogd  m_last, k_sample_mask, k_sample_signs, 0x6a
%endmacro

%macro LOAD_WORD_PAIRS 2 ; address, bytes of a pixel
    vmovdqu     m_first, [%1]
    vmovdqu     m_scratch, [%1 + 16 * %2 - V]
    vmovdqa     m_last, m_first
    vpermt2b    m_first, k_first_order, m_scratch
    vpermt2b    m_last, k_last_order, m_scratch
    vpxor       m_first, m_first, k_sample_signs
    vpxor       m_last, m_last, k_sample_signs
%endmacro

%else

%macro LOAD_PAIRS_rgb24 1
    %if SSE
        movq        m_first, [%1]
        pinsrd      m_first, [%1 + 8], 2
    %else
        vbroadcasti128 m_first, [%1]
        vbroadcasti128 m_last, [%1 + 8]
        vpblendd    m_first, m_first, m_last, 0xf0
    %endif
    PAIR_BYTES  m_first
%endmacro

; The shuffles take the two bytes that a sample lies in.
%macro LOAD_PAIRS_rgb30 1
    LOAD_PAIRS_rgb32 %1
    vpmullw     m_first, m_first, k_first_scale
    vpmullw     m_last, m_last, k_last_scale
    vpand       m_first, m_first, k_sample_mask
    vpand       m_last, m_last, k_sample_mask
%endmacro

; A lane's load holds two pixels, which a shuffle turns into their first pairs and their last.
%macro LOAD_WORD_PAIRS 2
    LOAD_EACH_LANE m_last, %1, %1 + 4 * %2
    LOAD_EACH_LANE m_scratch, %1 + 4 * %2 - 16, %1 + 8 * %2 - 16
    vpshufb     m_last, m_last, k_first_order
    vpshufb     m_scratch, m_scratch, k_last_order
    UNPACK      qdq, m_first, m_last, m_scratch
    vpxor       m_first, m_first, k_sample_signs
    vpxor       m_last, m_last, k_sample_signs
%endmacro

%endif

%macro LOAD_PAIRS_rgb48 1
    LOAD_WORD_PAIRS %1, 6
%endmacro

%macro LOAD_PAIRS_rgb64 1
    LOAD_WORD_PAIRS %1, 8
%endmacro

; --------------------------------------------------------------------------------------------- Sums

%macro SUM_DOWN 3 ; row, two sums
    %if %1 == 0
        vpmaddwd    %2, m_first, k_weights0
        vpmaddwd    %3, m_last, k_weights0
    %else
        ADD_PRODUCTS %2, m_first, k_weights%1
        ADD_PRODUCTS %3, m_last, k_weights%1
    %endif
%endmacro

%macro LUMA_OF_PAIRS 2 ; row, half
    START_PRODUCTS m_y%2, m_first, k_luma_first, k_%[biases_of_row%1]%2
    ADD_PRODUCTS m_y%2, m_last, k_luma_second
%endmacro

%macro HALF_WITH_LUMA 2 ; row, half
    LOAD_PAIRS_%[INPUT] src%1 + %2 * step(src0) / 2
    LUMA_OF_PAIRS %1, %2
    SUM_DOWN    %1, m_red%2, m_blue%2
%endmacro

%macro HALF_WITHOUT_LUMA 2
    LOAD_PAIRS_%[INPUT] src%1 + %2 * step(src0) / 2
    SUM_DOWN    %1, m_red%2, m_blue%2
%endmacro

%macro START_CARRIES 0
    FIND_LEFT_COLUMN %[INPUT]
    %assign %%row 0
    %rep LINES
        LOAD_PAIRS_%[INPUT] src%[%%row] + spare
        SUM_DOWN    %[%%row], m_red_carry, m_blue_carry
        %assign %%row %%row + 1
    %endrep
    SPREAD_DWORD m_red_carry
    SPREAD_DWORD m_blue_carry
%endmacro

; ------------------------------------------------------------------------------------------- Stores

; Leaves each luma code at the top of its word, with a fraction below it.
%macro LUMA_WORDS 0
    %if AVX512
        vpermt2w    m_y0, k_luma_order, m_y1
    %else
        vpsrld      m_y0, m_y0, 16
        vpsrld      m_y1, m_y1, 16
        vpackusdw   m_y0, m_y0, m_y1
        ORDER_LANES m_y0, gather2
    %endif
%endmacro

%macro STORE_CODES_words 2 ; address, words
    vpsrlw      %2, %2, count(sample_shift)
    vstore      [%1], %2
%endmacro

%macro STORE_CODES_high 2
    vpand       %2, %2, k_code_mask
    vstore      [%1], %2
%endmacro

; Both take the sums of Cb and Cr in m_y0 and m_y1.
%macro STORE_CHROMA_CODES_high 0
    vpslld      m_y0, m_y0, count(chroma_shift)
    vpslld      m_y1, m_y1, count(chroma_shift)
    %if AVX512
        vpermt2w    m_y0, k_chroma_order, m_y1
    %else
        PAIR_HIGH_WORDS m_y0, m_y1, k3
        ORDER_LANES m_y0, gather2
    %endif
    STORE_CODES_high dst2, m_y0
%endmacro

%macro STORE_CHROMA_CODES_words 0
    vpsrld      m_y0, m_y0, count(chroma_shift)
    vpsrld      m_y1, m_y1, count(chroma_shift)
    %if AVX512
        vpermt2w    m_y0, k_chroma_order, m_y1
    %else
        vpackusdw   m_y0, m_y0, m_y1
        ORDER_LANES m_y0, chroma_order, m_y1
    %endif
    STORE_HALVES_APART dst2, dst3, m_y0, m_y1
%endmacro

; ------------------------------------------------------------------------------------------- Kernel

%macro LUMA_ROW 2 ; row, words or high
    HALF_WITH_LUMA %1, 0
    HALF_WITH_LUMA %1, 1
    LUMA_WORDS
    STORE_CODES_%2 dst%1, m_y0
%endmacro

; A block of SSE has half of dither's eight columns of chroma, so the parts of the bias take turns.
%macro CHROMA_BIAS 0
    REGISTERS   chroma_bias
    vmovdqa     m_chroma_bias, [biases + Biases.chroma_bias0]
%endmacro

%macro NEXT_CHROMA_BIAS 0
    %if SSE
        pxor        m_chroma_bias, [biases + Biases.chroma_bias0]
        pxor        m_chroma_bias, [biases + Biases.chroma_bias1]
    %endif
%endmacro

; In full range, pure red and blue are nearly half a code above the top one.
%macro LIMIT_DITHERED_CHROMA 0-1 ; a macro that dither needs besides
    JUMP_IF     plain, %%within
    vpminud     m_y0, m_y0, k_chroma_limit
    vpminud     m_y1, m_y1, k_chroma_limit
    %1
%%within:
%endmacro

%macro STORE_CHROMA_OF_PAIRS 2 ; each sample's two differences, words or high
    START_PRODUCTS m_y0, %1, k_cb_factors, m_chroma_bias
    START_PRODUCTS m_y1, %1, k_cr_factors, m_chroma_bias
    LIMIT_DITHERED_CHROMA NEXT_CHROMA_BIAS
    STORE_CHROMA_CODES_%2
%endmacro

%macro PIXELS_BLOCK 2 ; taps, words or high
    ; The next two rows of large pixels would crowd the L1 cache, which pays only if they are in none.
    %if LINES > 1 && step(src0) > 4 * BLOCK && !STREAMING
        PREFETCH    src0, src1
    %else
        PREFETCH_AT src0 + ahead, step(src0)
        PREFETCH_AT src1 + ahead, step(src1)
    %endif
    LUMA_ROW    0, %2
    %if LINES > 1
        LUMA_ROW    1, %2
    %endif
    %if LINES > 2
        HALF_WITHOUT_LUMA 2, 0
        HALF_WITHOUT_LUMA 2, 1
    %endif
    COLUMNS_%1  vpaddd, m_red0, m_red0, m_red1, m_red_carry
    COLUMNS_%1  vpaddd, m_blue0, m_blue0, m_blue1, m_blue_carry
    PAIR_HIGH_WORDS m_red0, m_blue0, k3
    STORE_CHROMA_OF_PAIRS m_red0, %2
%endmacro

; What every row needs most.
%macro PAIR_CONSTANTS 0
    CONSTANTS   first_order, last_order, sample_signs, weights0, luma_first, luma_second
    SET_MASK    k1, 0xffffffffffff
    SET_MASK    k2, 0xaaaaaaaaaaaaaaaa
%endmacro

%macro KERNEL_pixels_to_subsampled 0
    USE_DIRECT_CONSTANTS
    %assign PREFETCH_SAMPLES 448
    REGISTERS   first, last, scratch, y0, y1, red0, red1, blue0, blue1
    %ifidn TAPS, left
        REGISTERS   red_carry, blue_carry
        CONSTANTS   previous_order
    %endif
    CHROMA_BIAS
    PAIR_CONSTANTS
    BIASES_IN_ORDER bias, next_bias
    CONSTANTS   weights1, weights2, luma_order, chroma_order, cb_factors, cr_factors
    CONSTANTS   sample_mask, code_mask, first_scale, last_scale, chroma_limit
    SET_MASK    k3, 0xaaaaaaaa
    %ifidn TAPS, left
        START_CARRIES
    %endif
    READS_LINES
    WRITES      V, V * (LINES > 1), CB_BYTES, CR_BYTES
    FOR_EACH_BLOCK PIXELS_BLOCK %[TAPS], %[OUTPUT]
%endmacro
