/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "simd/table.h"
#include "simd/x86/constants.h"
#include "simd/x86/cpu.h"

CSC_DEFINE_TIER(sse2, .block = SSE2, .prepare = csc_x86_prepare, .fence = csc_x86_fence);
CSC_DEFINE_TIER(avx2, .block = AVX2, .prepare = csc_x86_prepare, .fence = csc_x86_fence);
CSC_DEFINE_TIER(avx512, .block = AVX512, .prepare = csc_x86_prepare, .fence = csc_x86_fence);
