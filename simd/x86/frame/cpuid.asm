; SPDX-License-Identifier: LGPL-2.1-or-later

; Single instructions that C has no portable word for. But for rbx, they keep to the registers that
; both calling conventions let a function overwrite.

%include "simd/x86/frame/object.inc"

; void csc_x86_cpuid(uint32_t leaf, uint32_t eax_to_edx[4]), for subleaf 0
FUNCTION csc_x86_cpuid
    SAVE        rbx
    %if WIN64
        mov         eax, ecx
        mov         r8, rdx
    %else
        mov         eax, edi
        mov         r8, rsi
    %endif
    xor         ecx, ecx
    cpuid
    mov         [r8], eax
    mov         [r8 + 4], ebx
    mov         [r8 + 8], ecx
    mov         [r8 + 12], edx
    RESTORE_AND_RETURN

; uint32_t csc_x86_enabled_state(void)
FUNCTION csc_x86_enabled_state
    xor         ecx, ecx
    xgetbv
    ret

; void csc_fence(void)
FUNCTION csc_fence
    sfence
    ret

END_FUNCTION
