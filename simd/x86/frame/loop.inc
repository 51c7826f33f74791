; SPDX-License-Identifier: LGPL-2.1-or-later

; The loops that end a kernel. They advance the pointers of abi.inc, by steps that the kernel
; declares with READS and WRITES, and count `width` down.
;
; Each loop starts a cache line. A short one that straddles two is up to a tenth slower on Zen 3, so
; with less alignment its speed would depend on the length of the kernels before it.
;
; A jump over a loop is marked `near`. Left to find that out, NASM takes three times as long.

; The bytes of a block in each row.
%define step(pointer) step_ %+ pointer
%macro READS 1-3 0, 0
    %assign step_%[src0] %1
    %assign step_%[src1] %2
    %assign step_%[src2] %3
%endmacro

%macro WRITES 1-4 0, 0, 0
    %assign step_%[dst0] %1
    %assign step_%[dst1] %2
    %assign step_%[dst2] %3
    %assign step_%[dst3] %4
%endmacro

%macro ADVANCE 1-* ; pointers
    %rep %0
        %if step(%1)
            add         %1, step(%1)
        %endif
        %rotate 1
    %endrep
%endmacro

%macro LOAD_TARGETS 4 ; pointers
    %assign %%n 0
    %rep 4
        %if step(%1)
            mov         %1, [arguments + CscArguments.dst + 8 * %%n]
        %endif
        %assign %%n %%n + 1
        %rotate 1
    %endrep
%endmacro

%macro PREFETCH_AT 2 ; address, bytes
    %assign %%offset 0
    %rep ((%2) + 63) / 64
        prefetcht0  [%1 + %%offset]
        %assign %%offset %%offset + 64
    %endrep
%endmacro

; Asks for what a later block will find in each row. Past a row's end, that is mostly the next row.
%macro PREFETCH 1-* ; pointers
    %rep %0
        PREFETCH_AT %1 + step(%1) * PREFETCH_SAMPLES / BLOCK, step(%1)
        %rotate 1
    %endrep
%endmacro

; For a kernel of two lines, past whose first row's end lies only its second.
%macro PREFETCH_NEXT_LINES 0
    PREFETCH_AT src0 + ahead, step(src0)
    PREFETCH_AT src1 + ahead, step(src1)
%endmacro

%macro PREFETCH_TARGETS 0
    %if !STREAMING
        PREFETCH    dst0, dst1, dst2, dst3
    %endif
%endmacro

; Runs a macro with the offset of each vector in a block of so many bytes.
%macro FOR_EACH_VECTOR 2 ; bytes, macro
    %assign %%offset 0
    %rep (%1) / V
        %2          %%offset
        %assign %%offset %%offset + V
    %endrep
%endmacro

%macro BLOCK_LOOP 1+ ; body
    mov         ahead, [arguments + CscArguments.ahead]
    align 64
%%block:
    %1
    ADVANCE     src0, src1, src2, dst0, dst1, dst2, dst3
    sub         width, BLOCK
    jg          %%block
    RETURN
%endmacro

%macro USE_STORES 2 ; instruction, whether it streams
    %xdefine vstore %1
    %assign STREAMING %2
%endmacro

%macro CACHED_AND_STREAMING 2+ ; the macro of a loop, body
    LOAD_TARGETS dst0, dst1, dst2, dst3
    %if STREAMS
        cmp         dword [arguments + CscArguments.stream], 0
        jne         near %%stream
    %endif
    USE_STORES  vmovups, 0
    %1          %2
    %if STREAMS
%%stream:
        USE_STORES  vmovntps, 1
        %1          %2
    %endif
%endmacro

; Ends a kernel with its loop, and if it STREAMS with a second one. The body stores with `vstore`.
%macro FOR_EACH_BLOCK 1+ ; body
    CACHED_AND_STREAMING BLOCK_LOOP, %1
%endmacro

; An *overlapped* body works on two blocks. Its EARLY lines load one and start on it, and its LATE
; lines finish the one before. Their operands are long ready, so they do not fill the scheduler
; while they wait, which is worth about a tenth on Zen.
%macro EARLY 1+
    %if WITH_EARLY
        %1
    %endif
%endmacro

%macro LATE 1+
    %if WITH_LATE
        %1
    %endif
%endmacro

; The rows that LATE lines store to. Unless a kernel says otherwise, that is all of them.
%macro WRITES_LATE 1-*
    %xdefine late_pointers %{1:-1}
%endmacro

%macro HOLD_BACK 1-* ; pointers
    %rep %0
        %if step(%1)
            sub         %1, step(%1)
        %endif
        %rotate 1
    %endrep
%endmacro

; While FOLLOWS_A_BLOCK is true, a load may start in the block before its own.
%assign FOLLOWS_A_BLOCK 0
%macro LINES_OF 3+ ; whether the EARLY ones, whether the LATE ones, body
    %assign WITH_EARLY %1
    %assign WITH_LATE %2
    %assign FOLLOWS_A_BLOCK %2
    %3
    %assign FOLLOWS_A_BLOCK 0
%endmacro

%macro OVERLAPPED_LOOP 1+ ; body
    mov         ahead, [arguments + CscArguments.ahead]
    LINES_OF    1, 0, %1
    HOLD_BACK   late_pointers
    jmp         near %%next
    align 64
%%block:
    LINES_OF    1, 1, %1
%%next:
    ADVANCE     src0, src1, src2, dst0, dst1, dst2, dst3
    sub         width, BLOCK
    jg          near %%block
    LINES_OF    0, 1, %1
    RETURN
%endmacro

%macro FOR_EACH_BLOCK_OVERLAPPED 1+ ; body
    CACHED_AND_STREAMING OVERLAPPED_LOOP, %1
%endmacro

; A loop in four parts, which are spread over three blocks. Between a part and the one that
; needs its results there is then always another, which is worth a further tenth on Zen 5.
%macro STAGGERED_LOOP 4 ; load, sum, pack, store
    %1
    %2
    sub         width, BLOCK
    jle         near %%last
    ADVANCE     src0, src1, src2
    %1
    align 64
%%block:
    %3
    %2
    sub         width, BLOCK
    jle         near %%last_two
    ADVANCE     src0, src1, src2
    %1
    %4
    ADVANCE     dst0, dst1, dst2
    jmp         %%block
%%last_two:
    %4
    ADVANCE     dst0, dst1, dst2
%%last:
    %3
    %4
    RETURN
%endmacro

%macro FOR_EACH_BLOCK_STAGGERED 4
    CACHED_AND_STREAMING STAGGERED_LOOP, %1, %2, %3, %4
%endmacro
