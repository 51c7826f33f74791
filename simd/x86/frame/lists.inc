; SPDX-License-Identifier: LGPL-2.1-or-later

; The lists that C reads too, as NASM's symbols. No registers.

%define NOTE(text)

; ------------------------------------------------------------------------------------------- Tiers
; TIER is the one that is being assembled. Its vectors have V bytes, and its ISA names the
; instructions that its algorithms are built from. The macros ask about each of those apart:
;
;   SSE, AVX2, AVX512   the vectors: one lane with two-operand instructions, two lanes, or four
;   ONLY_SSE2           there is no pshufb, nor anything else of SSSE3 and SSE4.1

%assign next_tier 1
%macro DEFINE_RUNG 3 ; name, instruction set, bytes of a vector
    %1 equ next_tier
    %assign next_tier 2 * next_tier
    %ifidn %1, TIER
        %xdefine ISA %2
        %assign V %3
    %endif
%endmacro

%define RUNG(name, NAME, architecture, isa, vector) DEFINE_RUNG name, isa, vector
%define GROUP(name, tiers) name equ tiers
%include "simd/tiers.def"

%assign SSE    V == 16
%assign AVX2   V == 32
%assign AVX512 V == 64

%assign ONLY_SSE2 0
%ifidn ISA, sse2
    %assign ONLY_SSE2 1
%endif

; ------------------------------------------------------------------------------------------- Forms

%assign kind_single 0
%assign kind_pairs  1
%assign kind_packed 2
%assign kind_pixels 3
%macro DEFINE_FORM 3 ; name, kind, bytes
    %assign kind_of_%1 kind_%2
    %assign size_of_%1 %3
%endmacro

%define FORM(name, kind, size, text) DEFINE_FORM name, kind, size
%include "simd/forms.def"

%define is_pixels(form) (kind_of_ %+ form == kind_pixels)
%define is_pairs(form)  (kind_of_ %+ form == kind_pairs)
%define block_of(form)  (BLOCK * size_of_ %+ form)

; The pixels that a sample of chroma covers, by a kernel's taps.
%define covered_444            1
%define covered_lanczos        1
%define covered_tabled         1
%define covered_fast           2
%define covered_left           2
%define covered_center         2
%define covered_lanczos_left   2
%define covered_lanczos_center 2

; The bytes of a block in a kernel's row of Cb, in that of Cr, and in its rows of RGB.
%define CB_BYTES (block_of(CHROMA) / covered_ %+ TAPS)
%define CR_BYTES (CB_BYTES * !is_pairs(CHROMA))
%define PLANE_BYTES (block_of(OUTPUT) * !is_pixels(OUTPUT))
%define RGB_BYTES block_of(OUTPUT), PLANE_BYTES, PLANE_BYTES

; ----------------------------------------------------------------------------------------- Structs

%define OFFSET(type, field, bytes) type %+ . %+ field equ bytes
%include "simd/offsets.def"

%define CONSTANT(name, text) . %+ name resb 64
struc Biases
    %include "simd/constants/biases.def"
endstruc

struc GeneralConstants
    resb Biases_size
    %include "simd/constants/general.def"
    %include "simd/constants/rgb16.def"
endstruc

struc DirectConstants
    resb Biases_size
    %include "simd/constants/direct.def"
    %include "simd/x86/constants/constants.def"
    %include "simd/constants/rgb16.def"
endstruc
