; SPDX-License-Identifier: LGPL-2.1-or-later

; RGB to 4:2:2 and 4:2:0: one to three rows in, their luma and one row of chroma out. A block is
; taken in two halves of two vectors, laid out as in forward_math.inc.
;
; Rows are summed with their weights, then columns, to 16 times the mean. What is summed depends on
; the arithmetic, because the datasheet rounds each colour's mean to 8 bits:
;
;   accurate               the differences for chroma
;   PAIRED (centred)       R, G, B, G, already summed over each pair of pixels
;   SPLIT (otherwise)      the outer colours, and apart from them G, G
;
;   m_sum0, m_sum1, m_green_sum0, m_green_sum1   a half's sums
;   m_carry, m_green_carry   co-sited: the sum of the column before the half, in the first dword,
;                            or on AVX-512 in the last
;   m_y0, m_y1, m_chroma     the first half's results, until the second joins them
;
; Chroma samples come out of the column sums in lane order, and are put right just before the store.

%macro ACCUMULATE 4 ; sum, row, weights, SSE2's words
    %if SSE2 && %2 == 0
        vpmullw     %1, %4, k_%3%2
    %elif SSE2
        pmullw      %4, k_%3%2
        paddw       %1, %4
    %elif %2 == 0
        vpmaddubsw  %1, m_pixels, k_%3%2
    %else
        vpmaddubsw  m_greens, m_pixels, k_%3%2
        vpaddw      %1, %1, m_greens
    %endif
%endmacro

; Adds m_pixels to the sums, and overwrites it.
%macro SUM_ROW 3 ; row, sum, green sum
    %if PAIRED
        vpshufb     m_pixels, m_pixels, k_pair_order
    %elif SSE2 && !SPLIT
        psubw       m_pixels, m_greens
    %endif
    ACCUMULATE  %2, %1, weights, m_pixels
    %if SPLIT
        ACCUMULATE  %3, %1, green_weights, m_greens
    %endif
%endmacro

%define row_bias0(part) k_bias %+ part
%define row_bias1(part) k_next_bias %+ part

%macro HALF_ROW 2 ; half, row
    %if %1
        %xdefine %%luma m_first
    %else
        %xdefine %%luma m_y%2
    %endif
    LOAD_PIXELS src%2, (2 * %1)
    %if %2 < 2
        LUMA        %%luma, row_bias%2(0)
    %endif
    SUM_ROW     %2, m_sum0, m_green_sum0
    LOAD_PIXELS src%2, (2 * %1 + 1)
    %if %2 < 2
        LUMA        m_second, row_bias%2(1)
        NARROW      %%luma, m_second, luma, pick, row_bias%2(0)
        %if %1
            STORE_SAMPLES dst%2, m_y%2, m_first
        %endif
    %endif
    SUM_ROW     %2, m_sum1, m_green_sum1
%endmacro

; Taps 1 1, or 1 2 1.
%macro SUM_COLUMNS 3 ; first and result, second, carry
    vshufps     m_first, %1, %2, 0xdd
    vshufps     %1, %1, %2, 0x88
    %if COSITED
        vpaddw      %1, %1, %1
        %if SSE2
            pshufd      m_second, m_first, 0x93
            movdqa      %2, m_second
            movss       %2, %3
        %elif AVX2
            vpermd      m_second, k_previous_order, m_first
            vpblendd    %2, m_second, %3, 1
        %endif
        %if AVX512
            vpermt2d    %3, k_previous_order, m_first
            vpaddw      %1, %1, %3
            vmovdqa     %3, m_first
        %else
            vpaddw      %1, %1, %2
            vmovdqa     %3, m_second
        %endif
    %endif
    vpaddw      %1, %1, m_first
%endmacro

%macro ROUND_SUM 1
    %if SSE2
        paddw       %1, k_sum_rounding
        psrlw       %1, 4
    %else
        vpmulhrsw   %1, %1, k_sum_rounding
    %endif
%endmacro

; From the row sums to the differences for chroma, in m_sum0.
%macro MEAN_DIFFERENCES 0
    %if PAIRED
        ROUND_SUM   m_sum0
        ROUND_SUM   m_sum1
        vpackuswb   m_pixels, m_sum0, m_sum1
        DIFFERENCES m_sum0
    %else
        SUM_COLUMNS m_sum0, m_sum1, m_carry
    %endif
    %if SPLIT
        SUM_COLUMNS m_green_sum0, m_green_sum1, m_green_carry
        ROUND_SUM   m_sum0
        ROUND_SUM   m_green_sum0
        vpsubw      m_sum0, m_sum0, m_green_sum0
    %endif
%endmacro

%macro SUBSAMPLE_HALF 2 ; half, register for its chroma
    %assign %%row 0
    %rep ROWS
        HALF_ROW    %1, %[%%row]
        %assign %%row %%row + 1
    %endrep
    MEAN_DIFFERENCES

    %assign FRACTION FRACTION + 4 * !DATASHEET
    DOT         %2, m_sum0, k_cb_factors, k_chroma_bias%1
    DOT         m_second, m_sum0, k_cr_factors, k_chroma_bias%1
    NARROW      %2, m_second, chroma, chroma_order, k_chroma_bias%1
    %assign FRACTION FRACTION - 4 * !DATASHEET
%endmacro

%macro STORE_CHROMA_semi 0
    %if SSE2
        pshufd      m_first, m_chroma, 0x0d
        pshufd      m_chroma, m_chroma, 0x08
        punpcklbw   m_chroma, m_first
    %endif
    vstore      [dst2], m_chroma
%endmacro

%macro STORE_CHROMA_half 0
    %if SSE2
        pshufd      m_chroma, m_chroma, 0xd8
        movq        [dst2], m_chroma
        movhps      [dst3], m_chroma
    %elif AVX2
        vextracti128 low16(m_first), m_chroma, 1
        vstore      [dst2], low16(m_chroma)
        vstore      [dst3], low16(m_first)
    %else
        vextracti32x8 low32(m_first), m_chroma, 1
        vstore      [dst2], low32(m_chroma)
        vstore      [dst3], low32(m_first)
    %endif
%endmacro

%macro SUBSAMPLE_BLOCK 1 ; half or semi
    PREFETCH_AT src0 + ahead, step(src0)
    PREFETCH_AT src1 + ahead, step(src1)
    SUBSAMPLE_HALF 0, m_chroma
    SUBSAMPLE_HALF 1, m_first
    JOIN        m_chroma, m_first, k2
    %if AVX2
        ORDER_LANES m_chroma, chroma_lanes, m_first
        vpshufb     m_chroma, m_chroma, k_chroma_order
    %endif
    STORE_CHROMA_%1
%endmacro

; The first carry is the column to the left, or the first column again.
%macro START_CARRY 0
    movsxd      spare, dword [rows + CscRows.has_left]
    imul        spare, -PIXEL_BYTES
    %assign %%row 0
    %rep ROWS
        LOAD_PIXELS src%[%%row] + spare, 0
        SUM_ROW     %[%%row], m_carry, m_green_carry
        %assign %%row %%row + 1
    %endrep
    %if AVX512
        vpbroadcastd m_carry, low16(m_carry)
    %endif
    %if AVX512 && SPLIT
        vpbroadcastd m_green_carry, low16(m_green_carry)
    %endif
%endmacro

%macro SUBSAMPLE_REGISTERS 0
    REGISTERS   sum0, sum1, chroma, y0
    %if ROWS > 1
        REGISTERS   y1
    %endif
    %if SPLIT
        REGISTERS   green_sum0, green_sum1
    %endif
    %if COSITED
        REGISTERS   carry
    %endif
    %if COSITED && SPLIT
        REGISTERS   green_carry
    %endif
%endmacro

%macro SUBSAMPLE_CONSTANTS 0
    SAMPLE_CONSTANTS
    %if COSITED
        LANE_CONSTANTS previous_order
    %endif
    %if AVX2
        CONSTANTS   chroma_lanes
    %endif
    LOAD_CONSTANTS
    CONSTANTS   luma_first, luma_second
    %if PAIRED
        CONSTANTS   pair_order
    %endif
    CONSTANTS   weights0, weights1
    BIASES_IN_ORDER bias, chroma_bias, next_bias
    CONSTANTS   cb_factors, cr_factors, weights2
    LANE_CONSTANTS chroma_order
    %if SPLIT
        CONSTANTS   green_weights0, green_weights1, green_weights2
    %endif
    %if DATASHEET
        CONSTANTS   sum_rounding, less_green
    %endif
%endmacro

%macro SUBSAMPLE_KERNEL 5 ; bytes of a pixel, arithmetic, siting, rows, half or semi
    FORWARD_KERNEL %2_%3%4_%5, %1, %2
    %assign ROWS %4
    %ifidn %3, cosited
        %assign COSITED 1
    %else
        %assign COSITED 0
    %endif
    %assign PAIRED DATASHEET && !COSITED && !SSE2
    %assign SPLIT DATASHEET && !PAIRED

    SUBSAMPLE_REGISTERS
    SUBSAMPLE_CONSTANTS
    %if COSITED
        START_CARRY
    %endif
    READS       %1 * V, %1 * V * (ROWS > 1), %1 * V * (ROWS > 2)
    %ifidn %5, semi
        SET_MASK    k2, 0xff00
        WRITES      V, V * (ROWS > 1), V
    %else
        SET_MASK    k2, 0xf0f0
        WRITES      V, V * (ROWS > 1), V / 2, V / 2
    %endif
    FOR_EACH_BLOCK streamable, SUBSAMPLE_BLOCK %5
%endmacro

%macro SUBSAMPLE_KERNELS 2 ; bytes of a pixel, arithmetic
    %assign %%rows 1
    %rep 3
        SUBSAMPLE_KERNEL %1, %2, centred, %[%%rows], half
        SUBSAMPLE_KERNEL %1, %2, centred, %[%%rows], semi
        SUBSAMPLE_KERNEL %1, %2, cosited, %[%%rows], half
        SUBSAMPLE_KERNEL %1, %2, cosited, %[%%rows], semi
        %assign %%rows %%rows + 1
    %endrep
%endmacro

SUBSAMPLE_KERNELS 3, accurate
SUBSAMPLE_KERNELS 3, datasheet
SUBSAMPLE_KERNELS 4, accurate
SUBSAMPLE_KERNELS 4, datasheet
