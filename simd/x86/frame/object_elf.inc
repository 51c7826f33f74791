; SPDX-License-Identifier: LGPL-2.1-or-later

; ELF's part of object.inc. No registers. NASM has no .cfi directives, so this writes .eh_frame
; itself: one common entry, and for each function a list of rules, each from an address onwards.
; The rules say where the *CFA* is, which is rsp before the call, and what is saved below it.

section .note.GNU-stack noalloc noexec nowrite progbits

; The linker keeps IBT and the shadow stack only if every object claims them.
section .note.gnu.property alloc noexec nowrite note align=8
    dd          4, 16, 5        ; the sizes of the name and the rest, NT_GNU_PROPERTY_TYPE_0
    db          "GNU", 0
    dd          0xc0000002, 4   ; GNU_PROPERTY_X86_FEATURE_1_AND, and its size
    dd          1 | 2, 0        ; IBT, SHSTK

%macro READ_ONLY_SECTION 0
    section .rodata align=64
%endmacro

%define DW_CFA_advance_loc4     0x04
%define DW_CFA_remember_state   0x0a
%define DW_CFA_restore_state    0x0b
%define DW_CFA_def_cfa          0x0c
%define DW_CFA_def_cfa_offset   0x0e
%define DW_CFA_offset(register) (0x80 | dwarf_ %+ register)
%define DW_CFA_restore(register) (0xc0 | dwarf_ %+ register)

%define dwarf_rbx 3
%define dwarf_rbp 6
%define dwarf_rsp 7
%define dwarf_rip 16

section .eh_frame alloc noexec nowrite progbits align=8
common_entry:
    dd          .end - $ - 4, 0
    db          1, "zR", 0          ; the version, and that the form of addresses is given below
    db          1, 0x78, dwarf_rip  ; code counts in bytes, and the stack in steps of -8
    db          1, 0x1b             ; addresses are relative dwords
    db          DW_CFA_def_cfa, dwarf_rsp, 8, DW_CFA_offset(rip), 1
    align 8, db 0
.end:

%macro OPEN_SYMBOL 1
    global %1:function hidden (function_end - %1)
%1:
    %xdefine last_rule %1
    %xdefine entry_end %%end
    section .eh_frame
    dd          entry_end - $ - 4
    dd          $ - common_entry
    dd          %1 - $
    dd          function_end - %1
    db          0
    section .text
%endmacro

%macro RULES_FROM_HERE 1+
%%here:
    section .eh_frame
    db          DW_CFA_advance_loc4
    dd          %%here - last_rule
    db          %1
    section .text
    %xdefine last_rule %%here
%endmacro

%macro PUSHED 1
    RULES_FROM_HERE DW_CFA_def_cfa_offset, 8 * (pushed + 1), DW_CFA_offset(%1), pushed + 1
    %assign frame_size pushed
%endmacro

; What follows a return is another loop, with all the frame again.
%macro POPPED 1
    %if pushed + 1 == frame_size
        RULES_FROM_HERE DW_CFA_remember_state
    %endif
    RULES_FROM_HERE DW_CFA_def_cfa_offset, 8 * (pushed + 1), DW_CFA_restore(%1)
%endmacro

%macro RETURNED 0
    %if pushed
        RULES_FROM_HERE DW_CFA_restore_state
    %endif
%endmacro

%macro CLOSE_SYMBOL 0
    section .eh_frame
    align 8, db 0
entry_end:
    section .text
%endmacro
