; SPDX-License-Identifier: LGPL-2.1-or-later

; Every kernel of the tier that TIER and V describe. abi.inc gives the use of the registers, and
; each file its own data layout.

%include "simd/x86/abi.inc"
%include "simd/x86/loop.inc"
%include "simd/x86/vector.inc"
%include "simd/x86/tables.inc"

%include "simd/x86/forward_math.inc"
%include "simd/x86/forward_444.inc"
%include "simd/x86/forward_subsample.inc"

%include "simd/x86/triples.inc"
%include "simd/x86/inverse_loads.inc"
%include "simd/x86/inverse_math.inc"
%include "simd/x86/inverse_stores.inc"
%include "simd/x86/inverse_bytes.inc"
%include "simd/x86/inverse_float.inc"

%include "simd/x86/repack.inc"
%include "simd/x86/blend.inc"

%include "simd/x86/general_rows.inc"
%include "simd/x86/general_packing.inc"
%include "simd/x86/general_math.inc"
%include "simd/x86/general_sum.inc"
%include "simd/x86/general_quadruple.inc"
%include "simd/x86/general_forward.inc"
%include "simd/x86/general_inverse.inc"
%include "simd/x86/general_scale.inc"

%include "simd/x86/filter_split.inc"
%include "simd/x86/filter_down.inc"
%include "simd/x86/filter_up.inc"
%include "simd/x86/filter_rgb.inc"

%if !SSE2
    %include "simd/x86/fused_forward.inc"
    %include "simd/x86/fused_split.inc"
    %include "simd/x86/fused_blend.inc"
    %include "simd/x86/fused_inverse_bytes.inc"
    %include "simd/x86/fused_inverse_words.inc"
    %include "simd/x86/fused_long_bytes.inc"
    %include "simd/x86/fused_long_words.inc"
%endif

END_FUNCTION
