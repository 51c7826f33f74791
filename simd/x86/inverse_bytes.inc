; SPDX-License-Identifier: LGPL-2.1-or-later

; The kernels of YCbCr to 8-bit RGB. They put together the steps of inverse_loads.inc,
; inverse_math.inc and inverse_stores.inc, which give the data layout and the registers.
;
;   next_row      in a kernel of two rows, the distance from the first row of luma to the second
;   next_target   the same in the target
;
; A kernel names its SAMPLES, its form of CHROMA, its ARITHMETIC, its SPLIT and its LAYOUT, and then
; takes one of the bodies below. Each loads more pixels before it stores those that it has made.

%define next_row    spare
%define next_target dst2

%macro PACK_BLOCK 0
    BYTES_%[LAYOUT]_%[SPLIT]
%endmacro

%macro STORE_BLOCK 1 ; address
    STORE_%[LAYOUT]_%[SPLIT] %1
%endmacro

%macro LUMA_TERMS 0
    LUMA_TERM   0
    LUMA_TERM   1
%endmacro

%macro OWN_TERMS 0
    TERMS_%[ARITHMETIC] 0
    TERMS_%[ARITHMETIC] 1
%endmacro

%macro SHARED_TERMS 0
    SHARED_%[CHROMA]_%[OPERANDS]
    TERMS_OF_UNSIGNED
%endmacro

%macro SUMS_TO_BYTES 1 ; SUMS_
    SUMS_%1     0
    SUMS_%1     1
    PACK_BLOCK
%endmacro

%define SOURCES 1
%define TARGETS 2

%macro PREFETCH_ROWS 0
    %if PREFETCHES & SOURCES
        PREFETCH    src0, src1, src2
    %endif
    %if PREFETCHES & TARGETS
        PREFETCH_TARGETS
    %endif
%endmacro

; Two rows of stores at once are too much for the CPU's own prefetch.
%macro PREFETCH_NEXT_TURN 0
    PREFETCH_AT dst0 + 2 * next_target, step(dst0)
    PREFETCH_AT dst1 + 2 * next_target, step(dst1)
%endmacro

; ------------------------------------------------------------------------------------------- Bodies

%macro BODY_own 1 ; SUMS_
    EARLY       PREFETCH_ROWS
    EARLY       LOAD_LUMA_%[SAMPLES] src0
    EARLY       OWN_%[CHROMA]
    EARLY       LUMA_TERMS
    LATE        STORE_BLOCK dst0
    EARLY       OWN_TERMS
    EARLY       SUMS_TO_BYTES %1
%endmacro

%macro BODY_shared 1
    EARLY       PREFETCH_ROWS
    EARLY       LOAD_LUMA_%[SAMPLES] src0
    EARLY       SHARED_%[CHROMA]_%[OPERANDS]
    EARLY       LUMA_TERMS
    LATE        STORE_BLOCK dst0
    EARLY       TERMS_OF_UNSIGNED
    EARLY       SUMS_TO_BYTES %1
%endmacro

; Four pixels share each sample of chroma. The first row waits only for the second to be loaded.
%macro BODY_two_rows 1
    FOR_ROW     bias
    EARLY       PREFETCH_NEXT_TURN
    EARLY       LOAD_LUMA_%[SAMPLES] src0
    EARLY       LUMA_TERMS
    EARLY       SHARED_TERMS
    LATE        STORE_BLOCK dst1
    EARLY       SUMS_TO_BYTES %1
    FOR_ROW     next_bias
    EARLY       LOAD_LUMA_%[SAMPLES] src0 + next_row
    EARLY       LUMA_TERMS
    EARLY       STORE_BLOCK dst0
    EARLY       SUMS_TO_BYTES %1
%endmacro

; On AVX2, sorting out the parity of four-byte pixels costs more than sharing along the row gains.
; So its two parts are the same 16 columns of two rows, each in the order of a half.
%macro BODY_row_parts 1
    EARLY       PREFETCH_NEXT_TURN
    EARLY       LOAD_HALF_BLOCK m_luma0, src0, UNSIGNED
    EARLY       LOAD_HALF_BLOCK m_luma1, src0 + next_row, UNSIGNED
    EARLY       SHARED_%[CHROMA]_%[OPERANDS]
    EARLY       LUMA_TERMS
    LATE        STORE_PARTS dst0, dst1
    EARLY       TERMS_OF_UNSIGNED
    EARLY       SUMS_TO_BYTES %1
%endmacro

; -------------------------------------------------------------------------------------------- Loops

%macro LOOP_WITH 3 ; body, cached or streamable, SUMS_
    IN_EACH_ORDER FOR_EACH_BLOCK_OVERLAPPED %2, BODY_%1 %3
%endmacro

%macro BYTES_LOOPS 2 ; body, cached or streamable
    %ifidn OPERANDS, pairs
        cmp         flag(round), 0
        je          near %%biased
        JUMP_IF     dithered, %%biased
        LOOP_WITH   %1, %2, rounded_port
%%biased:
    %endif
    LOOP_WITH   %1, %2, ARITHMETIC
%endmacro

; ------------------------------------------------------------------------------------------ Kernels

%macro INVERSE_KERNEL 7 ; name, REGISTERS_, samples, chroma, arithmetic, split, layout
    KERNEL      %1
    %xdefine SAMPLES %3
    %xdefine CHROMA %4
    USE_ARITHMETIC %5, takes_%5
    %xdefine SPLIT %6
    %xdefine LAYOUT %7
    REGISTERS_%2
%endmacro

; With few bytes to read for each pixel, the CPU's own prefetch does better. On AVX-512, that of the
; target is worth up to a tenth with interpolated chroma.
%define prefetches_half   0
%define prefetches_semi   0
%define prefetches_full   SOURCES | TARGETS
%define prefetches_left   TARGETS * AVX512
%define prefetches_center TARGETS * AVX512
%define prefetches_fine   TARGETS * AVX512

%macro BYTES_CONSTANTS 0
    CONSTANTS_TO_RGB
    CHROMA_CONSTANTS_%[CHROMA]
    ROW_BIASES
%endmacro

%macro ONE_ROW_KERNEL 6 ; the arithmetic's name, chroma, layout, own or shared, split, arithmetic
    INVERSE_KERNEL %2_%1_%3, %4, bytes, %2, %6, %5, %3
    BYTES_CONSTANTS
    %assign PREFETCHES prefetches_%2
    READS       V, chroma_bytes_%2
    WRITES      rgb_bytes_%3
    BYTES_LOOPS %4, stores_to_%3
%endmacro

%macro TWO_ROW_LOOPS 1 ; body
    mov         next_row, [rows + CscRows.src + 24]
    sub         next_row, src0
    mov         next_target, [rows + CscRows.dst + 8]
    sub         next_target, [rows + CscRows.dst]
    WRITES      rgb_bytes_%[LAYOUT], rgb_bytes_%[LAYOUT]
    BYTES_LOOPS %1, cached
%endmacro

%macro LOOPS_BY_PARITY_OF_TWO_ROWS 0
    BIASES      next_bias0, next_bias1
    WRITES_LATE dst1
    TWO_ROW_LOOPS two_rows
%endmacro

%macro TWICE_KERNEL_parity 4 ; the arithmetic's name, chroma, layout, arithmetic
    INVERSE_KERNEL %2_%1_%3_twice, kept, bytes, %2, %4, parity, %3
    BYTES_CONSTANTS
    READS       V, chroma_bytes_%2
    LOOPS_BY_PARITY_OF_TWO_ROWS
%endmacro

%macro TWICE_KERNEL_halves 4
    INVERSE_KERNEL %2_%1_%3_twice, shared, bytes, doubled_%2, %4, halves, %3
    %assign BLOCK V / 2
    BIAS_OF_HALF 0, bias
    BIAS_OF_HALF 1, next_bias
    CONSTANTS_TO_RGB
    CONSTANTS   doubled_cb_order, doubled_cr_order
    TABLES      doubled_pairs
    READS       BLOCK, chroma_bytes_%2
    TWO_ROW_LOOPS row_parts
%endmacro

%macro KERNELS_OF 5 ; chroma, layout, own or shared, split, the accurate arithmetic
    ONE_ROW_KERNEL accurate, %1, %2, %3, %4, %5
    ONE_ROW_KERNEL datasheet, %1, %2, %3, %4, port
    ONE_ROW_KERNEL wrap, %1, %2, %3, %4, wrap
%endmacro

%macro TWICE_KERNELS 3 ; chroma, layout, split
    TWICE_KERNEL_%3 accurate, %1, %2, lifted
    TWICE_KERNEL_%3 datasheet, %1, %2, port
%endmacro

; The splits of full chroma to rgb3, rgb4 and gbrp, which split_of() in inverse_constants.c repeats.
%define full_splits_sse2     parity, parity, parity
%define full_splits_avx2     parity, halves, lanes
%define full_splits_avx512   halves, halves, lanes
%define twice_to_rgb4_sse2   parity
%define twice_to_rgb4_avx2   halves
%define twice_to_rgb4_avx512 parity

%macro SHARED_CHROMA_KERNELS 1 ; chroma
    KERNELS_OF  %1, rgb3, shared, parity, lifted
    KERNELS_OF  %1, rgb4, shared, parity, lifted
    KERNELS_OF  %1, gbrp, shared, parity, lifted
    TWICE_KERNELS %1, rgb3, parity
    TWICE_KERNELS %1, rgb4, twice_to_rgb4_%[TIER]
%endmacro

%macro OWN_CHROMA_KERNELS 1-4 parity, parity, parity ; chroma, splits
    KERNELS_OF  %1, rgb3, own, %2, centred
    KERNELS_OF  %1, rgb4, own, %3, centred
    KERNELS_OF  %1, gbrp, own, %4, centred
%endmacro

SHARED_CHROMA_KERNELS half
SHARED_CHROMA_KERNELS semi
OWN_CHROMA_KERNELS full, full_splits_%[TIER]
OWN_CHROMA_KERNELS left
OWN_CHROMA_KERNELS center
OWN_CHROMA_KERNELS fine
