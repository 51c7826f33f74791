; SPDX-License-Identifier: LGPL-2.1-or-later

; Packed RGB to 4:2:2 and 4:2:0 in words, past SSE2: one to three rows in, their luma and one row
; of chroma out. A block is one vector of words, taken in two halves: on AVX2, those of each lane.
;
;   m_first, m_last   a half's pixels as pairs of words: R and G, and B and G.
;                     Each sample is at the top of its word, and signed
;   m_y0, m_y1        the luma sums of the two halves
;   m_red0 ... m_blue1   for each half, R - G and B - G, summed down the rows.
;                     The weights leave a finished sum's 15 bits and sign in its high word
;   m_red_carry, m_blue_carry   left taps: the sums of the column before the block
;   m_pairs           each chroma sample's two differences
;   m_chroma_bias     what the sums of Cb and Cr start from
;
; On AVX-512, chroma samples come out of the column sums in lane order, and a store puts them right.

; -------------------------------------------------------------------------------------------- Loads

; LOAD_PAIRS_<input> takes the address of a block, and which half.

%macro PAIR_BYTES 0 ; from pixels in m_first
    vpxor       m_first, m_first, k_sample_signs
    vpshufb     m_last, m_first, k_last_order
    vpshufb     m_first, m_first, k_first_order
%endmacro

%if AVX512

; k1 has the 48 bytes of a half, and k2 the high byte of each word.
%macro LOAD_PAIRS_rgb24 2
    vmovdqu8    m_first{k1}{z}, [%1 + 48 * %2]
    vpxor       m_first, m_first, k_sample_signs
    vpermb      m_last{k2}{z}, k_last_order, m_first
    vpermb      m_first{k2}{z}, k_first_order, m_first
%endmacro

%macro LOAD_PAIRS_rgb32 2
    vmovdqu     m_first, [%1 + V * %2]
    PAIR_BYTES
%endmacro

; The orders give the bit that each byte starts from.
%macro LOAD_PAIRS_rgb30 2
    vmovdqu     m_scratch, [%1 + V * %2]
    vpmultishiftqb m_first, k_first_order, m_scratch
    vpmultishiftqb m_last, k_last_order, m_scratch
    vpternlogd  m_first, k_sample_mask, k_sample_signs, 0x6a ; and, then xor
    vpternlogd  m_last, k_sample_mask, k_sample_signs, 0x6a
%endmacro

%macro LOAD_WORD_PAIRS 3 ; address, half, bytes of a pixel
    vmovdqu     m_first, [%1 + 16 * %3 * %2]
    vmovdqu     m_scratch, [%1 + 16 * %3 * (%2 + 1) - V]
    vmovdqa     m_last, m_first
    vpermt2b    m_first, k_first_order, m_scratch
    vpermt2b    m_last, k_last_order, m_scratch
    vpxor       m_first, m_first, k_sample_signs
    vpxor       m_last, m_last, k_sample_signs
%endmacro

%else

%macro LOAD_OF_EIGHTS 3 ; register, address, the offset in each lane's eight pixels
    LOAD_EACH_LANE %1, %2, %3, %3 + 8 * size_of_%[INPUT]
%endmacro

; The second half is loaded from four bytes early, so as not to leave the block.
%macro LOAD_PAIRS_rgb24 2
    LOAD_OF_EIGHTS m_first, %1, 8 * %2
    %if %2
        vpsrldq     m_first, m_first, 4
    %endif
    PAIR_BYTES
%endmacro

%macro LOAD_PAIRS_rgb32 2
    LOAD_OF_EIGHTS m_first, %1, 16 * %2
    PAIR_BYTES
%endmacro

; The shuffles take the two bytes that a sample lies in.
%macro LOAD_PAIRS_rgb30 2
    LOAD_PAIRS_rgb32 %1, %2
    vpmullw     m_first, m_first, k_first_scale
    vpmullw     m_last, m_last, k_last_scale
    vpand       m_first, m_first, k_sample_mask
    vpand       m_last, m_last, k_sample_mask
%endmacro

; A lane's load holds two pixels, which a shuffle turns into their first pairs and their last.
%macro LOAD_WORD_PAIRS 3
    LOAD_OF_EIGHTS m_last, %1, 4 * %3 * %2
    LOAD_OF_EIGHTS m_scratch, %1, 4 * %3 * (%2 + 1) - 16
    vpshufb     m_last, m_last, k_first_order
    vpshufb     m_scratch, m_scratch, k_last_order
    UNPACK      qdq, m_first, m_last, m_scratch
    vpxor       m_first, m_first, k_sample_signs
    vpxor       m_last, m_last, k_sample_signs
%endmacro

%endif

%macro LOAD_PAIRS_rgb48 2
    LOAD_WORD_PAIRS %1, %2, 6
%endmacro

%macro LOAD_PAIRS_rgb64 2
    LOAD_WORD_PAIRS %1, %2, 8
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
    LOAD_PAIRS_%[INPUT] src%1, %2
    LUMA_OF_PAIRS %1, %2
    SUM_DOWN    %1, m_red%2, m_blue%2
%endmacro

%macro HALF_WITHOUT_LUMA 2
    LOAD_PAIRS_%[INPUT] src%1, %2
    SUM_DOWN    %1, m_red%2, m_blue%2
%endmacro

%macro START_CARRIES 0
    FIND_LEFT_COLUMN %[INPUT]
    %assign %%row 0
    %rep LINES
        LOAD_PAIRS_%[INPUT] src%[%%row] + spare, 0
        SUM_DOWN    %[%%row], m_red_carry, m_blue_carry
        %assign %%row %%row + 1
    %endrep
    SPREAD_DWORD m_red_carry
    SPREAD_DWORD m_blue_carry
%endmacro

; ------------------------------------------------------------------------------------------- Stores

; STORE_LUMA_<output> takes the sums in m_y0 and m_y1, whose codes are at the top.
%macro STORE_LUMA_words 1 ; address
    %if AVX512
        vpermt2w    m_y0, k_luma_order, m_y1
        vpsrlw      m_y0, m_y0, count(sample_shift)
    %else
        BOTH        vpsrld, y, y, count(odd_shift)
        vpackusdw   m_y0, m_y0, m_y1
    %endif
    vstore      [%1], m_y0
%endmacro

%macro STORE_LUMA_high 1
    %if AVX512
        vpermt2w    m_y0, k_luma_order, m_y1
    %else
        BOTH        vpsrld, y, y, 16
        vpackusdw   m_y0, m_y0, m_y1
    %endif
    vpand       m_y0, m_y0, k_code_mask
    vstore      [%1], m_y0
%endmacro

; Both take the sums of Cb and Cr in m_y0 and m_y1.
%macro STORE_CHROMA_CODES_high 0
    BOTH        vpslld, y, y, count(chroma_shift)
    %if AVX512
        vpermt2w    m_y0, k_chroma_order, m_y1
    %else
        PAIR_HIGH_WORDS m_y0, m_y1, k3
    %endif
    vpand       m_y0, m_y0, k_code_mask
    vstore      [dst2], m_y0
%endmacro

%macro STORE_CHROMA_CODES_words 0
    BOTH        vpsrld, y, y, count(chroma_shift)
    %if AVX512
        vpermt2w    m_y0, k_chroma_order, m_y1
    %else
        vpackusdw   m_y0, m_y0, m_y1
        ORDER_LANES m_y0, gather2
    %endif
    STORE_HALVES_APART dst2, dst3, m_y0, m_y1
%endmacro

; ------------------------------------------------------------------------------------------- Kernel

%macro LUMA_ROW 2 ; row, words or high
    HALF_WITH_LUMA %1, 0
    HALF_WITH_LUMA %1, 1
    STORE_LUMA_%2 dst%1
%endmacro

; What chroma must have in registers.
%macro START_CHROMA 0
    REGISTERS   chroma_bias
    vmovdqa     m_chroma_bias, [biases + Biases.chroma_bias0]
    %if AVX512
        CONSTANTS   previous_order, chroma_order
    %endif
%endmacro

; A block of SSE has half of dither's eight columns of chroma, so the parts of the bias take turns.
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

; The next two rows of large pixels would crowd the L1 cache, which pays only if they are in none.
%macro PREFETCH_PIXELS 0
    %if LINES > 1 && step(src0) > 4 * BLOCK && !STREAMING
        PREFETCH    src0, src1
    %else
        PREFETCH_NEXT_LINES
    %endif
%endmacro

%macro SUM_ALONG 0
    COLUMNS_%[TAPS] vpaddd, m_pairs, m_red0, m_red1, m_red_carry
    COLUMNS_%[TAPS] vpaddd, m_blue0, m_blue0, m_blue1, m_blue_carry
    PAIR_HIGH_WORDS m_pairs, m_blue0, k3
%endmacro

%macro PIXELS_BODY 0
    EARLY       PREFETCH_PIXELS
    LATE        SUM_ALONG
    EARLY       LUMA_ROW 0, %[OUTPUT]
    LATE        STORE_CHROMA_OF_PAIRS m_pairs, %[OUTPUT]
    EARLY       FROM_ROWS 2, LUMA_ROW 1, %[OUTPUT]
    EARLY       FROM_ROWS 3, HALF_WITHOUT_LUMA 2, 0
    EARLY       FROM_ROWS 3, HALF_WITHOUT_LUMA 2, 1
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
    REGISTERS   first, last, scratch, y0, y1, red0, red1, blue0, blue1, pairs
    %ifidn TAPS, left
        REGISTERS   red_carry, blue_carry
    %endif
    START_CHROMA
    PAIR_CONSTANTS
    BIASES_IN_ORDER bias, next_bias
    CONSTANTS   weights1, weights2, luma_order, cb_factors, cr_factors
    CONSTANTS   sample_mask, code_mask, first_scale, last_scale, chroma_limit
    SET_MASK    k3, 0xaaaaaaaa
    %ifidn TAPS, left
        START_CARRIES
    %endif
    READS_LINES
    WRITES      V, V * (LINES > 1), CB_BYTES, CR_BYTES
    WRITES_LATE dst2, dst3
    FOR_EACH_BLOCK_OVERLAPPED PIXELS_BODY
%endmacro
