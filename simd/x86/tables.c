/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "simd/deep_table.h"
#include "simd/x86/constants.h"
#include "simd/x86/cpu.h"

#define X86_TIER(tier, width, fused_kernels, fused_filter)                                         \
    CSC_DEFINE_GENERAL(tier);                                                                      \
    CSC_DEFINE_FILTER(tier, fused_filter);                                                         \
    CSC_DEFINE_TIER(tier, .block = (width), .prepare = csc_x86_prepare, .fence = csc_x86_fence,    \
                    .general = &general_##tier, .filter = &filter_##tier,                          \
                    .fused = (fused_kernels))

CSC_DEFINE_FUSED(avx2, csc_x86_prepare_fused);
CSC_DEFINE_FUSED(avx512, csc_x86_prepare_fused);
CSC_DEFINE_FUSED_FILTER(avx2, csc_x86_prepare_long);
CSC_DEFINE_FUSED_FILTER(avx512, csc_x86_prepare_long);

X86_TIER(sse2, SSE2, NULL, NULL);
X86_TIER(avx2, AVX2, &fused_avx2, &fused_filter_avx2);
X86_TIER(avx512, AVX512, &fused_avx512, &fused_filter_avx512);
