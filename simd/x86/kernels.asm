; SPDX-License-Identifier: LGPL-2.1-or-later

; Every kernel of one tier, which the command line names: nasm -DTIER=avx2. frame/abi.inc gives the
; use of the registers, and each file its own data layout.

%include "simd/x86/frame/abi.inc"
%include "simd/x86/frame/loop.inc"
%include "simd/x86/frame/spelling.inc"
%include "simd/x86/frame/lanes.inc"
%include "simd/x86/frame/vector.inc"
%include "simd/x86/frame/tables.inc"

%include "simd/x86/repack/bytes.inc"
%include "simd/x86/repack/rows.inc"
%include "simd/x86/repack/triples.inc"
%include "simd/x86/repack/pixels.inc"
%include "simd/x86/repack/floats.inc"
%include "simd/x86/repack/rgb16.inc"
%include "simd/x86/repack/depth.inc"
%include "simd/x86/repack/rescale.inc"

%include "simd/x86/chroma/blend_bytes.inc"
%include "simd/x86/chroma/blend_words.inc"
%include "simd/x86/chroma/sum.inc"
%include "simd/x86/chroma/quadruple.inc"
%include "simd/x86/chroma/tabled_down.inc"
%include "simd/x86/chroma/lanczos_up.inc"
%include "simd/x86/chroma/linear.inc"
%include "simd/x86/chroma/weighted.inc"

%include "simd/x86/matrix/math.inc"
%include "simd/x86/matrix/to_ycbcr.inc"
%include "simd/x86/matrix/to_rgb.inc"
%include "simd/x86/matrix/tabled_to_ycbcr.inc"
%include "simd/x86/matrix/lanczos_to_rgb.inc"
%include "simd/x86/matrix/correction.inc"
%include "simd/x86/matrix/mix_chroma.inc"
%include "simd/x86/matrix/mix_floats.inc"
%include "simd/x86/matrix/mix_words.inc"
%include "simd/x86/matrix/over.inc"

%include "simd/x86/direct/macros/to_ycbcr_math.inc"
%include "simd/x86/direct/bytes_to_444.inc"
%include "simd/x86/direct/bytes_to_subsampled.inc"
%include "simd/x86/direct/over_to_subsampled.inc"
%include "simd/x86/direct/matched.inc"
%include "simd/x86/direct/weighted.inc"
%include "simd/x86/direct/pixels_to_subsampled.inc"
%include "simd/x86/direct/rgb16_to_words.inc"
%include "simd/x86/direct/to_luma.inc"
%include "simd/x86/direct/macros/to_rgb_loads.inc"
%include "simd/x86/direct/macros/to_rgb_math.inc"
%include "simd/x86/direct/macros/to_rgb_stores.inc"
%include "simd/x86/direct/bytes_to_rgb.inc"
%include "simd/x86/direct/bytes_to_floats.inc"
%include "simd/x86/direct/words_to_rgb.inc"
%include "simd/x86/direct/to_rgb16.inc"
%include "simd/x86/direct/words_to_deep.inc"
%include "simd/x86/direct/lanczos_to_bytes.inc"
%include "simd/x86/direct/lanczos_to_deep.inc"
%include "simd/x86/direct/correct_luma.inc"
%include "simd/x86/direct/mean.inc"
%include "simd/x86/direct/shuffle.inc"

%define native_on_pshufb lanes
%define native_on_avx512 halves

; Those files only define macros. An entry that names this tier runs its KERNEL_ macro, which finds
; the entry's other columns under these names.
%macro ENTRY 13
    %if (%13) & TIER
        %xdefine ARITHMETIC %2
        %xdefine INPUT %3
        %xdefine OUTPUT %4
        %xdefine CHROMA %5
        %xdefine TAPS %6
        %assign LINES %7
        %assign BLOCK %8 * V / 16
        %xdefine ORDER %9
        %ifidn ORDER, native
            %xdefine ORDER native_on_%[ISA]
        %endif
        %assign STREAMS (%10) & TIER
        %xdefine PREPARER %12
        START_KERNEL %1
        KERNEL_%11
    %endif
%endmacro

%define KERNEL(name, job, arithmetic, input, output, chroma, taps, lines, block, order, streams, \
               body, preparer, tiers) \
    ENTRY name, arithmetic, input, output, chroma, taps, lines, block, order, streams, body, \
          preparer, tiers
%include "simd/kernels.def"

END_FUNCTION
