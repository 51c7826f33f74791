/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "lib/tier.h"

/* In the order of csc_ladder, which need not be that of their numbers. */
static const CscTier tiers[] = {
#define RUNG(name, NAME, architecture, isa, vector) CSC_TIER_##NAME,
#define GROUP(name, members)
#include "simd/tiers.def"
};

const CscRung *csc_rung_of(CscTier tier)
{
    for (const CscRung *rung = csc_ladder; rung->name; rung++)
        if (tiers[rung - csc_ladder] == tier)
            return rung;
    return NULL;
}

CscTier csc_choose_tier(CscTier limit)
{
    const CscRung *top = csc_rung_of(limit);
    CscTier best = CSC_TIER_C;
    if (limit != CSC_TIER_BEST && (!top || !top->functions))
        return best;

    for (const CscRung *rung = csc_ladder; rung->name && best != limit; rung++) {
        if (!rung->functions)
            continue;
        if (!rung->runs())
            break;
        best = tiers[rung - csc_ladder];
    }
    return best;
}

CscTier csc_tier_below(CscTier tier)
{
    const CscRung *rung = csc_rung_of(tier) - 1;
    while (!rung->functions)
        rung--;
    return tiers[rung - csc_ladder];
}

int csc_tier_available(CscTier tier)
{
    return tier == CSC_TIER_BEST || csc_choose_tier(tier) == tier;
}

const char *csc_tier_name(CscTier tier)
{
    const CscRung *rung = csc_rung_of(tier);
    return tier == CSC_TIER_BEST ? "best" : rung ? rung->name : NULL;
}
