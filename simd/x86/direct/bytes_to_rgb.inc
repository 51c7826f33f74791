; SPDX-License-Identifier: LGPL-2.1-or-later

; The kernels of YCbCr to 8-bit RGB. They put together the macros of to_rgb_loads.inc,
; to_rgb_math.inc and to_rgb_stores.inc, which give the data layout and the registers.
;
;   next_row      in a kernel of two rows, the distance from the first row of luma to the second
;   next_target   the same in the target
;
; A kernel takes one of the bodies below. Each loads more pixels before it stores those that it has
; made.

%define next_row    spare
%define next_target dst2

%macro PACK_BLOCK 0
    BYTES_%[OUTPUT]_%[ORDER]
%endmacro

%macro STORE_BLOCK 1 ; address
    STORE_%[OUTPUT]_%[ORDER] %1
%endmacro

%macro LUMA_TERMS 0
    LUMA_TERM   0
    LUMA_TERM   1
%endmacro

%macro OWN_TERMS 0
    TERMS_%[SUMS] 0
    TERMS_%[SUMS] 1
%endmacro

%macro SHARED_TERMS 0
    SHARED_%[CHROMA]_as_%[OPERANDS]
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
    EARLY       LOAD_LUMA_%[INPUT] src0
    EARLY       OWN_%[CHROMA]_%[TAPS]
    EARLY       LUMA_TERMS
    LATE        STORE_BLOCK dst0
    EARLY       OWN_TERMS
    EARLY       SUMS_TO_BYTES %1
%endmacro

%macro BODY_shared 1
    EARLY       PREFETCH_ROWS
    EARLY       LOAD_LUMA_%[INPUT] src0
    EARLY       SHARED_%[CHROMA]_as_%[OPERANDS]
    EARLY       LUMA_TERMS
    LATE        STORE_BLOCK dst0
    EARLY       TERMS_OF_UNSIGNED
    EARLY       SUMS_TO_BYTES %1
%endmacro

; Four pixels share each sample of chroma. The first row waits only for the second to be loaded.
%macro BODY_two_rows 1
    FOR_ROW     bias
    EARLY       PREFETCH_NEXT_TURN
    EARLY       LOAD_LUMA_%[INPUT] src0
    EARLY       LUMA_TERMS
    EARLY       SHARED_TERMS
    LATE        STORE_BLOCK dst1
    EARLY       SUMS_TO_BYTES %1
    FOR_ROW     next_bias
    EARLY       LOAD_LUMA_%[INPUT] src0 + next_row
    EARLY       LUMA_TERMS
    EARLY       STORE_BLOCK dst0
    EARLY       SUMS_TO_BYTES %1
%endmacro

; For four-byte pixels, sorting out the parity can cost more than sharing along the row gains. So
; here the two parts are the same half block of two rows, each in the order by fours.
%macro BODY_row_parts 1
    EARLY       PREFETCH_NEXT_TURN
    EARLY       LOAD_HALF_BLOCK_%[INPUT] m_luma0, src0
    EARLY       LOAD_HALF_BLOCK_%[INPUT] m_luma1, src0 + next_row
    EARLY       DOUBLED_%[CHROMA]_as_%[OPERANDS]
    EARLY       LUMA_TERMS
    LATE        STORE_PARTS dst0, dst1
    EARLY       TERMS_OF_UNSIGNED
    EARLY       SUMS_TO_BYTES %1
%endmacro

; -------------------------------------------------------------------------------------------- Loops

%macro LOOP_WITH 2 ; body, SUMS_
    IN_EACH_COLOUR_ORDER FOR_EACH_BLOCK_OVERLAPPED BODY_%1 %2
%endmacro

%macro BYTES_LOOPS 1 ; body
    %ifidn OPERANDS, pairs
        cmp         flag(rounds), 0
        je          near %%biased
        JUMP_IF     dithered, %%biased
        LOOP_WITH   %1, rounded_datasheet
%%biased:
    %endif
    LOOP_WITH   %1, SUMS
%endmacro

%macro ONE_ROW_LOOPS 0
    WRITES      RGB_BYTES
    BYTES_LOOPS %[SHARING]
%endmacro

%macro WRITES_TWO_ROWS 0
    mov         next_row, [arguments + CscArguments.src + 24]
    sub         next_row, src0
    mov         next_target, [arguments + CscArguments.dst + 8]
    sub         next_target, [arguments + CscArguments.dst]
    WRITES      block_of(OUTPUT), block_of(OUTPUT)
%endmacro

%macro TWO_ROW_LOOPS 1 ; body
    WRITES_TWO_ROWS
    BYTES_LOOPS %1
%endmacro

%macro LOOPS_BY_PARITY_OF_TWO_ROWS 0
    BIASES      next_bias0, next_bias1
    WRITES_LATE dst1
    TWO_ROW_LOOPS two_rows
%endmacro

; ------------------------------------------------------------------------------------------ Kernels

; With few bytes to read for each pixel, the CPU's own prefetch does better. On AVX-512, that of the
; target is worth up to a tenth with interpolated chroma.
%define prefetches_bytes      0
%define prefetches_byte_pairs 0
%define prefetches_words      TARGETS * AVX512
%define prefetches_fine       TARGETS * AVX512

%macro START_FROM_BYTES_TO_RGB 1 ; REGISTERS_
    REGISTERS_%1
    CONSTANTS_TO_RGB
    CHROMA_CONSTANTS_%[CHROMA]_%[TAPS]
    ROW_BIASES
    READS_YCBCR
%endmacro

%macro ONE_ROW_KERNEL 1 ; what it prefetches
    CHOOSE_SUMS
    START_FROM_BYTES_TO_RGB %[SHARING]
    %assign PREFETCHES %1
    ONE_ROW_LOOPS
%endmacro

%macro KERNEL_bytes_to_rgb 0
    ONE_ROW_KERNEL prefetches_%[CHROMA]
%endmacro

%macro KERNEL_bytes_444_to_rgb 0
    ONE_ROW_KERNEL SOURCES | TARGETS
%endmacro

; To its callers this is still as its entry says: it takes a block as two halves, and deals the
; biases of the entry's order to its own.
%macro TWO_ROWS_BY_FOURS 0
    %xdefine ORDER fours
    %assign BLOCK BLOCK / 2
    REGISTERS_shared
    BIAS_OF_HALF 0, bias
    BIAS_OF_HALF 1, next_bias
    %ifnidn INPUT, bytes
        CONSTANTS   %[to_top_%[INPUT]]
    %endif
    CONSTANTS_TO_RGB
    CONSTANTS   doubled_cb_order, doubled_cr_order, doubled_pairs
    READS_YCBCR
    TWO_ROW_LOOPS row_parts
%endmacro

%macro KERNEL_bytes_to_two_rows 0
    CHOOSE_SUMS
    %if AVX2 && size_of_%[OUTPUT] == 4
        TWO_ROWS_BY_FOURS
    %else
        START_FROM_BYTES_TO_RGB kept
        LOOPS_BY_PARITY_OF_TWO_ROWS
    %endif
%endmacro
