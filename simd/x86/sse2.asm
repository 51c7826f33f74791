; SPDX-License-Identifier: LGPL-2.1-or-later

; SSE2: blocks of 16 pixels in xmm0 to xmm15. See kernels.inc.

%define TIER sse2
%define V 16
%include "simd/x86/kernels.inc"
