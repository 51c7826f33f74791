; SPDX-License-Identifier: LGPL-2.1-or-later

; AVX2: blocks of 32 pixels in ymm0 to ymm15. See kernels.inc.

%define TIER avx2
%define V 32
%include "simd/x86/kernels.inc"
