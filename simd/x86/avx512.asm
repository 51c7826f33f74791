; SPDX-License-Identifier: LGPL-2.1-or-later

; AVX-512: blocks of 64 pixels in zmm0 to zmm31, with masks in k1 to k6. See kernels.inc.

%define TIER avx512
%define V 64
%include "simd/x86/kernels.inc"
