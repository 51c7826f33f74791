/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "lib/tier.h"

#if CSC_ARCH_X86_64
#include "simd/x86/cpu.h"
#elif CSC_ARCH_AARCH64
#include "simd/aarch64/cpu.h"
#endif

/* The tiers of this build, slowest first. Each needs all that the one before it needs. */
static const struct {
    CscTier tier;
    const CscKernels *kernels;
    bool (*runs)(void); /* NULL if the architecture guarantees it */
} ladder[] = {
    { CSC_TIER_C, NULL, NULL },
#if CSC_ARCH_X86_64
    { CSC_TIER_SSE2, &csc_kernels_sse2, NULL },
    { CSC_TIER_AVX2, &csc_kernels_avx2, csc_x86_has_avx2 },
    { CSC_TIER_AVX512, &csc_kernels_avx512, csc_x86_has_avx512 },
#elif CSC_ARCH_AARCH64
    { CSC_TIER_NEON, &csc_kernels_neon, NULL },
    { CSC_TIER_I8MM, &csc_kernels_i8mm, csc_aarch64_has_i8mm },
#endif
};

enum {
    RUNGS = sizeof(ladder) / sizeof(*ladder)
};

static int rung_of(CscTier tier)
{
    int rung = RUNGS - 1;
    while (rung && tier != CSC_TIER_BEST && ladder[rung].tier != tier)
        rung--;
    return rung;
}

CscTier csc_choose_tier(CscTier limit)
{
    const int top = rung_of(limit);
    int rung = 0;
    while (rung < top && (!ladder[rung + 1].runs || ladder[rung + 1].runs()))
        rung++;
    return ladder[rung].tier;
}

const CscKernels *csc_tier_kernels(CscTier tier)
{
    return ladder[rung_of(tier)].kernels;
}

int csc_tier_available(CscTier tier)
{
    return tier == CSC_TIER_BEST || csc_choose_tier(tier) == tier;
}

const char *csc_tier_name(CscTier tier)
{
    static const char *const names[] = {
        [CSC_TIER_BEST] = "best", [CSC_TIER_C] = "c",           [CSC_TIER_SSE2] = "sse2",
        [CSC_TIER_AVX2] = "avx2", [CSC_TIER_AVX512] = "avx512", [CSC_TIER_NEON] = "neon",
        [CSC_TIER_I8MM] = "i8mm",
    };
    return (size_t)tier < sizeof(names) / sizeof(*names) ? names[tier] : NULL;
}
