; SPDX-License-Identifier: LGPL-2.1-or-later

; RGB to 4:2:2 and 4:2:0, from the macros of to_ycbcr_math.inc: one to three rows in, their luma and
; one row of chroma out. A block is taken in two halves of two quarters each.
;
; Rows are summed with their weights, then columns, to 16 times the mean. The datasheet rounds each
; colour's mean to 8 bits, so a kernel names what its SUMS are:
;
;   differences   accurate: the differences for chroma
;   pairs         the datasheet with center taps, past SSE2:
;                 R, G, B, G, already summed over each pair of pixels
;   colours       the datasheet otherwise: the outer colours, and apart from them G, G
;
;   m_sum0, m_sum1, m_green_sum0, m_green_sum1   those of a half's two quarters
;   m_carry, m_green_carry   left taps: the sum of the column before the half
;   m_first                  with m_second, the sums of luma or of chroma; or the odd columns
;   m_y0, m_y1               each row's narrowed luma of the first half; then that of both
;   m_rest0, m_rest1         that of its second half
;   m_chroma0, m_chroma1     each half's narrowed chroma
;   m_means                  a half's differences, summed; m_chroma1 too, where registers are few
;
; Chroma samples come out of the column sums in lane order, and are put right just before the store.

; ------------------------------------------------------------------------------------ Down the rows

%macro WEIGH 3 ; result, SSE2's words, weights
    %if ONLY_SSE2
        vpmullw     %1, %2, %3
    %else
        vpmaddubsw  %1, m_pixels, %3
    %endif
%endmacro

%macro ACCUMULATE 5 ; row, sum, SSE2's words, weights, scratch
    %if %1 == 0
        WEIGH       %2, %3, k_%4%1
    %else
        WEIGH       %5, %3, k_%4%1
        vpaddw      %2, %2, %5
    %endif
%endmacro

; These add m_pixels to a quarter's sums, and overwrite it. Past SSE2, G's weight is negative here.
%macro ADD_ROW_differences 2 ; row, quarter
    %if ONLY_SSE2
        DIFFERENCES m_pixels
    %endif
    ACCUMULATE  %1, m_sum%2, m_pixels, weights, m_pixels
%endmacro

%macro ADD_ROW_pairs 2
    vpshufb     m_pixels, m_pixels, k_pair_order
    ACCUMULATE  %1, m_sum%2, m_pixels, weights, m_pixels
%endmacro

%macro ADD_ROW_colours 2
    ACCUMULATE  %1, m_green_sum%2, m_greens, green_weights, m_weighed
    ACCUMULATE  %1, m_sum%2, m_pixels, weights, m_pixels
%endmacro

%define biases_of_row0 bias
%define biases_of_row1 next_bias

%macro ADD_QUARTER 1
    ADD_ROW_%[SUMS] %[ROW], %1
%endmacro

%macro HALF_OF_ROW 3 ; register for its narrowed luma, half, row
    %assign ROW %3
    LOAD_HALF   %1, %2, src%3, %[biases_of_row%3], ADD_QUARTER
    NARROW_LUMA %1, %[biases_of_row%3]
%endmacro

%macro FIRST_HALF_OF_ROW 1 ; row
    HALF_OF_ROW m_y%1, 0, %1
%endmacro

; A row's halves are joined just before they are stored, if there is a register to wait in.
%macro SECOND_HALF_OF_ROW 1
    HALF_OF_ROW m_rest%1, 1, %1
    %if !JOINS_AT_STORE
        JOIN        m_y%1, m_y%1, m_rest%1
    %endif
%endmacro

%macro STORE_ROW 1
    %if JOINS_AT_STORE
        JOIN        m_y%1, m_y%1, m_rest%1
    %endif
    vstore      [dst%1], m_y%1
%endmacro

%macro THIRD_ROW 1 ; half
    LOAD_%[PIXELS] src2, 0, (2 * %1)
    ADD_ROW_%[SUMS] 2, 0
    LOAD_%[PIXELS] src2, 0, (2 * %1 + 1)
    ADD_ROW_%[SUMS] 2, 1
%endmacro

; ------------------------------------------------------------------------------------ Along the row

; COLUMNS_<taps> sums a dword for each column to one for each sample, and overwrites the first
; vector and m_first. Taps 1 1:
%macro COLUMNS_center 5 ; vpaddw or vpaddd, result, two vectors, carry
    vshufps     m_first, %3, %4, 0xdd
    vshufps     %3, %3, %4, 0x88
    %1          %2, %3, m_first
%endmacro

; Taps 1 2 1, which overwrite the second vector too.
%macro COLUMNS_left 5
    vshufps     m_first, %3, %4, 0xdd
    vshufps     %3, %3, %4, 0x88
    %1          %3, %3, %3
    %1          %2, %3, m_first
    ADD_BEFORE_%[ISA] %1, %2, %5, %4
    vmovdqa     %5, m_first
%endmacro

; ADD_BEFORE_<isa> adds each odd column in m_first to the next sample's sum. The first sample gets
; the carry's last dword; or its first, where the macro rotates m_first.
%macro ADD_BEFORE_avx512 4 ; vpaddw or vpaddd, sums, carry, scratch
    vpermt2d    %3, k_previous_order, m_first
    %1          %2, %2, %3
%endmacro

%macro ADD_BEFORE_pshufb 4
    %if SSE
        vpalignr    %4, m_first, %3, 12
    %elifidn ORDER, lanes
        vperm2i128  %3, %3, m_first, 0x21
        vpalignr    %4, m_first, %3, 12
    %else
        ORDER_LANES m_first, previous_order, %4
        vpblendd    %4, m_first, %3, 1
    %endif
    %1          %2, %2, %4
%endmacro

%macro ADD_BEFORE_sse2 4
    pshufd      m_first, m_first, 0x93
    movdqa      %4, m_first
    movss       %4, %3
    %1          %2, %2, %4
%endmacro

; From a half's sums to the differences for its chroma.
%macro MEANS_differences 0
    COLUMNS_%[TAPS] vpaddw, m_means, m_sum0, m_sum1, m_carry
%endmacro

%macro MEANS_pairs 0
    ROUND_SUMS  m_sum0
    ROUND_SUMS  m_sum1
    vpackuswb   m_pixels, m_sum0, m_sum1
    DIFFERENCES m_means
%endmacro

%macro MEANS_colours 0
    COLUMNS_%[TAPS] vpaddw, m_sum0, m_sum0, m_sum1, m_carry
    COLUMNS_%[TAPS] vpaddw, m_green_sum0, m_green_sum0, m_green_sum1, m_green_carry
    ROUND_SUMS  m_sum0
    ROUND_SUMS  m_green_sum0
    vpsubw      m_means, m_sum0, m_green_sum0
%endmacro

%macro BOTH_CHROMAS 3 ; the register for Cb's sums, differences, bias. Cr's go to m_second
    CHROMA_%[ARITHMETIC] %1, %2, k_cb_factors, %3
    CHROMA_%[ARITHMETIC] m_second, %2, k_cr_factors, %3
%endmacro

%macro CHROMA_OF_HALF 1
    SUBSAMPLED_%[ARITHMETIC] m_chroma%1, m_means, k_chroma_bias%1
%endmacro

%macro SUM_LEFT_COLUMN 0
    FIND_LEFT_COLUMN %[INPUT]
    %assign ROW 0
    %rep LINES
        LOAD_%[PIXELS] src%[ROW], spare, 0
        ADD_QUARTER 0
        %assign ROW ROW + 1
    %endrep
%endmacro

%macro CARRY 2 ; carry, sums
    vmovdqa     %1, %2
    SPREAD_DWORD %1
%endmacro

; ------------------------------------------------------------------------------------------- Kernel

%macro FROM_ROWS 2+ ; the fewest rows that have the line, the line
    %if LINES >= %1
        %2
    %endif
%endmacro

%macro SUBSAMPLE_BODY 1 ; bytes or byte_pairs
    EARLY       PREFETCH_AT src0 + ahead, step(src0)
    EARLY       PREFETCH_AT src1 + ahead, step(src1)
    EARLY       PREFETCH_AT src2 + ahead, step(src2) * (LINES == 1)
    EARLY       FIRST_HALF_OF_ROW 0
    LATE        FROM_ROWS 2, STORE_ROW 1
    LATE        CHROMA_OF_HALF 1
    EARLY       FROM_ROWS 2, FIRST_HALF_OF_ROW 1
    EARLY       FROM_ROWS 3, THIRD_ROW 0
    LATE        STORE_CHROMA_%1 m_chroma0, m_chroma1
    EARLY       MEANS_%[SUMS]
    EARLY       SECOND_HALF_OF_ROW 0
    EARLY       FROM_ROWS 2, SECOND_HALF_OF_ROW 1
    EARLY       FROM_ROWS 3, THIRD_ROW 1
    EARLY       STORE_ROW 0
    EARLY       CHROMA_OF_HALF 0
    EARLY       MEANS_%[SUMS]
%endmacro

%macro SET_UP_differences 0
    LUMA_CONSTANTS
    BIASES_IN_ORDER bias, next_bias
    CONSTANTS   weights0, weights1, weights2
%endmacro

%macro SET_UP_pairs 0
    LUMA_CONSTANTS
    CONSTANTS   pair_order, weights0, weights1, sum_rounding, less_green, weights2
    BIASES_IN_ORDER bias, next_bias
%endmacro

%macro SET_UP_colours 0
    REGISTERS   green_sum0, green_sum1, weighed
    LUMA_CONSTANTS
    CONSTANTS   weights0, weights1, green_weights0, green_weights1, sum_rounding
    CONSTANTS   weights2, green_weights2
    BIASES_IN_ORDER bias, next_bias
%endmacro

%define has_room_differences 1
%define has_room_pairs       1
%define has_room_colours     0

%define carries_differences carry
%define carries_colours     carry, green_carry

%macro START_differences 0
    CARRY       m_carry, m_sum0
%endmacro

%macro START_colours 0
    CARRY       m_carry, m_sum0
    CARRY       m_green_carry, m_green_sum0
%endmacro

%macro SET_UP_SUBSAMPLED 0
    REGISTERS   first, sum0, sum1, chroma0, chroma1, y0
    SAME_REGISTER rest0, first
    FROM_ROWS   2, REGISTERS y1
    %assign JOINS_AT_STORE has_room_%[SUMS]
    %if JOINS_AT_STORE
        FROM_ROWS   2, REGISTERS rest1
    %else
        SAME_REGISTER rest1, first
    %endif
    MEANS_REGISTER
    %ifidn TAPS, left
        REGISTERS   carries_%[SUMS]
    %endif
    SET_UP_%[SUMS]
    SAMPLE_CONSTANTS
    SUBSAMPLED_CONSTANTS %[CHROMA]
    CONSTANTS   cb_factors, cr_factors
    BIASES_IN_ORDER chroma_bias
%endmacro

%macro END_SUBSAMPLED 0
    %ifidn TAPS, left
        SUM_LEFT_COLUMN
        START_%[SUMS]
    %endif
    READS_LINES
    WRITES      V, V * (LINES > 1), CB_BYTES, CR_BYTES
    WRITES_LATE dst1, dst2, dst3
    FOR_EACH_BLOCK_OVERLAPPED SUBSAMPLE_BODY %[CHROMA]
%endmacro

%macro KERNEL_bytes_to_subsampled 0
    START_FROM_BYTES
    %xdefine SUMS colours
    %ifidn ARITHMETIC, accurate
        %xdefine SUMS differences
    %elifidn TAPS, center
        %if !ONLY_SSE2
            %xdefine SUMS pairs
        %endif
    %endif
    SET_UP_SUBSAMPLED
    END_SUBSAMPLED
%endmacro
