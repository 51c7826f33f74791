/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "floor.h"

static FloorLookup *widest_loops(void)
{
#ifdef __x86_64__
    if (csc_tier_available(CSC_TIER_AVX512))
        return floor_loop_64;
    if (csc_tier_available(CSC_TIER_AVX2))
        return floor_loop_32;
#endif
    return floor_loop_16;
}

void enter_floor(Race *race)
{
    static const char *const settings[FLOOR_WAYS] = { "plain", "non-temporal", "prefetch",
                                                      "non-temporal, prefetch" };
    for (int way = 0; way < FLOOR_WAYS; way++) {
        RunFunction *run = widest_loops()(race->from, race->to, way);
        if (!run)
            continue;
        Contender *contender = enter(race, "floor", settings[way], CSC_CHROMA_FAST, run);
        contender->any_matrix = contender->any_chroma = true;
        contender->tolerance = UNCONVERTED;
    }
}
