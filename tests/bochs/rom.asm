; SPDX-License-Identifier: LGPL-2.1-or-later

; A ROM that runs one static Linux program on a bare PC. It starts long mode, reads the program from
; the disk, and answers the few system calls that our tests make. All runs in ring 0.
;
; Memory is mapped one to one, in pages of 4 KiB, and Bochs starts with it zeroed:
;
;     0               not mapped
;     VARIABLES       ours, then the table of interrupts, and our stack up to OUR_STACK
;     ROM             this file
;     1 MiB           the program's stack, which grows down from IMAGE
;     IMAGE           the disk: arguments, the one file that can be read, and the program
;     BREAK           the heap
;     MAPPINGS        for mmap(), which never uses an address twice
;     TABLES          the page tables
;
; run.py defines MEMORY, IMAGE, SECTORS, ENTRY, BREAK, FILE and FILE_BYTES. It gets the program's
; output between the bytes START and STATUS, and then the exit status in hexadecimal.
;
; Registers are as in Linux: a call's number and result are in rax, and its arguments in rdi, rsi
; and rdx. A handler may also use rcx and r11. Vector registers are never touched.

VARIABLES   equ 0x1000
INTERRUPTS  equ 0x2000
OUR_STACK   equ 0x8000
ROM         equ 0xf0000
MAPPINGS    equ MEMORY / 4
TABLES      equ MEMORY - 0x400000
DIRECTORIES equ TABLES + MEMORY / PAGE * 8

PAGE        equ 0x1000
PRESENT     equ 1
WRITABLE    equ 2
START       equ 2
STATUS      equ 3
EXCEPTIONS  equ 32
PAGE_FAULT  equ 14

CONSOLE     equ 0xe9
POWER       equ 0x8900
DISK        equ 0x1f0

absolute VARIABLES
heap_end:       resq 1
next_mapping:   resq 1
file_position:  resq 1
program_stack:  resq 1

%macro OUT_BYTE 2 ; port, value
    mov     dx, %1
    mov     al, %2
    out     dx, al
%endmacro

%macro WRITE_MSR 2 ; number, value of 64 bits
    mov     ecx, %1
    mov     rax, %2
    mov     rdx, rax
    shr     rdx, 32
    wrmsr
%endmacro

; Fills page table entries from edi on, for pages that follow one another.
%macro MAP 2 ; first page, count
    mov     eax, (%1) | PRESENT | WRITABLE
    mov     ecx, %2
%%next:
    mov     [edi], eax
    add     edi, 8
    add     eax, PAGE
    loop    %%next
%endmacro

%macro PRINT 1+
    jmp     %%after
%%text:
    db      %1
%%after:
    mov     esi, %%text
    mov     ecx, %%after - %%text
    mov     dx, CONSOLE
    rep outsb
%endmacro

section .text vstart=ROM

descriptors:
    dq      0
CODE_32 equ $ - descriptors
    dq      0x00cf9b000000ffff
CODE_64 equ $ - descriptors
    dq      0x00af9b000000ffff
DATA equ $ - descriptors                ; where syscall looks for it
    dq      0x00cf93000000ffff
descriptor_table:
    dw      $ - descriptors - 1
    dq      descriptors
interrupt_table:
    dw      16 * EXCEPTIONS - 1
    dq      INTERRUPTS

bits 16
real_mode:
    cli
    o32 lgdt [cs:descriptor_table - $$]
    mov     eax, 0x11                   ; protected, and with the caches on
    mov     cr0, eax
    jmp     dword CODE_32:protected_mode

bits 32
protected_mode:
    mov     ax, DATA
    mov     ds, ax
    mov     es, ax
    mov     ss, ax
    mov     edi, TABLES + 8
    MAP     PAGE, MEMORY / PAGE - 1
    MAP     TABLES, 512                 ; three more levels, for 1 GiB
    MAP     DIRECTORIES, 1
    mov     edi, DIRECTORIES + 2 * PAGE
    mov     cr3, edi
    MAP     DIRECTORIES + PAGE, 1

    mov     eax, 0x40620                ; PAE, OSFXSR, OSXMMEXCPT and OSXSAVE
    mov     cr4, eax
    mov     ecx, 0xc0000080             ; EFER: long mode and syscall
    mov     eax, 0x101
    xor     edx, edx
    wrmsr
    mov     eax, 0x80010033             ; paging, with write protection in ring 0 too
    mov     cr0, eax
    jmp     CODE_64:long_mode

bits 64
long_mode:
    mov     esp, OUR_STACK
    fninit
    xor     ecx, ecx
    mov     eax, 0xe7                   ; the state of x87, SSE, AVX and AVX-512
    xsetbv
    WRITE_MSR 0xc0000081, CODE_64 << 32 ; STAR
    WRITE_MSR 0xc0000082, system_call   ; LSTAR
    call    catch_exceptions
    call    read_disk
    mov     qword [heap_end], BREAK
    mov     qword [next_mapping], MAPPINGS

    OUT_BYTE CONSOLE, START
    mov     esp, IMAGE
    xor     edx, edx                    ; nothing to call at exit
    jmp     ENTRY

read_disk:
    mov     edi, IMAGE
    xor     ebx, ebx
.sector:
    OUT_BYTE DISK + 2, 1
    OUT_BYTE DISK + 3, bl
    OUT_BYTE DISK + 4, bh
    OUT_BYTE DISK + 5, 0
    OUT_BYTE DISK + 6, 0xe0             ; by sector number
    OUT_BYTE DISK + 7, 0x20             ; read
.busy:
    in      al, dx
    test    al, 0x80
    jnz     .busy
    mov     dx, DISK
    mov     ecx, 256
    rep insw
    inc     ebx
    cmp     ebx, SECTORS
    jb      .sector
    ret

catch_exceptions:
    mov     edi, INTERRUPTS
    mov     rax, 0x8e00 << 32 | ROM << 32 | CODE_64 << 16 | (exceptions - $$)
    mov     ecx, EXCEPTIONS
.gate:
    mov     [rdi], rax
    add     edi, 16
    add     rax, 8
    loop    .gate
    lidt    [interrupt_table]
    ret

align 8
exceptions:
%assign number 0
%rep EXCEPTIONS
    push    number
    jmp     near exception
    align   8
%assign number number + 1
%endrep

exception:
    PRINT   10, "CPU exception 0x"
    pop     rbp
    mov     rbx, rbp
    call    print_rbx
    PRINT   " at 0x"
    mov     rbx, [rsp]
    cmp     ebp, 8                      ; from here on, ours come with an error code
    jb      .where
    mov     rbx, [rsp + 8]
.where:
    call    print_rbx
    cmp     ebp, PAGE_FAULT
    jne     abort
    PRINT   ": no access to 0x"
    mov     rbx, cr2
    call    print_rbx
abort:
    PRINT   10
    mov     edi, 134
exit:
    OUT_BYTE CONSOLE, STATUS
    movzx   ebx, dil
    call    print_rbx
    mov     esi, shutdown
    mov     ecx, 8
    mov     dx, POWER
    rep outsb
    hlt

print_rbx:
    mov     ecx, 8
.digit:
    rol     ebx, 4
    mov     eax, ebx
    and     eax, 15
    mov     al, [digits + rax]
    out     CONSOLE, al
    loop    .digit
    ret

shutdown:   db "Shutdown"
digits:     db "0123456789abcdef"

%macro ANSWER 2 ; number, handler
    cmp     eax, %1
    je      %2
%endmacro

system_call:
    mov     [program_stack], rsp        ; whose red zone must stay as it is
    mov     esp, OUR_STACK
    push    rcx
    push    rdi
    push    rsi
    push    rdx
    call    .choose
    pop     rdx
    pop     rsi
    pop     rdi
    pop     rcx
    mov     rsp, [program_stack]
    jmp     rcx
.choose:
    ANSWER  0, read
    ANSWER  1, write
    ANSWER  3, succeed                  ; close
    ANSWER  9, mmap
    ANSWER  10, mprotect
    ANSWER  11, munmap
    ANSWER  12, brk
    ANSWER  13, succeed                 ; rt_sigaction: a fault ends the program all the same
    ANSWER  158, arch_prctl
    ANSWER  231, exit
    ANSWER  234, abort                  ; tgkill
    ANSWER  257, open
    mov     rax, -38                    ; ENOSYS
    ret

; Any name opens the one file.
open:
    mov     qword [file_position], 0
    mov     eax, 3
    ret

read:
    mov     rdi, rsi
    mov     rsi, [file_position]
    mov     eax, FILE_BYTES
    sub     rax, rsi
    cmp     rax, rdx
    cmova   rax, rdx
    add     [file_position], rax
    add     rsi, FILE
    mov     rcx, rax
    rep movsb
    ret

write:
    mov     rax, rdx
    mov     rcx, rdx
    mov     dx, CONSOLE
    rep outsb
    ret

; The heap never shrinks, so what it grows by is always zeros.
brk:
    mov     rax, [heap_end]
    cmp     rdi, MAPPINGS
    ja      .done
    cmp     rdi, rax
    cmova   rax, rdi
    mov     [heap_end], rax
.done:
    ret

mmap:
    mov     rdi, [next_mapping]
    lea     rax, [rdi + rsi + PAGE - 1]
    and     rax, -PAGE
    cmp     rax, TABLES
    ja      .full
    mov     [next_mapping], rax
    push    rdi
    call    mprotect
    pop     rax
    ret
.full:
    mov     rax, -12                    ; ENOMEM
    ret

munmap:
    xor     edx, edx
; PROT_READ and PROT_WRITE are the same bits as PRESENT and WRITABLE.
mprotect:
    and     edx, PRESENT | WRITABLE
    add     rsi, rdi
.page:
    lea     rax, [rdi + rdx]
    mov     rcx, rdi
    shr     rcx, 12
    mov     [TABLES + 8 * rcx], rax
    invlpg  [rdi]
    add     rdi, PAGE
    cmp     rdi, rsi
    jb      .page
succeed:
    xor     eax, eax
    ret

arch_prctl:
    mov     rax, -22                    ; EINVAL
    cmp     edi, 0x1002                 ; ARCH_SET_FS
    jne     .done
    WRITE_MSR 0xc0000100, rsi
    xor     eax, eax
.done:
    ret

bits 16
    times 0xfff0 - ($ - $$) db 0
    jmp     ROM >> 4:real_mode - $$     ; where the CPU starts
    times 0x10000 - ($ - $$) db 0
