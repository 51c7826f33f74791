/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "seams.h"

#include "expect.h"
#include "lib/plan.h"

int width_near_a_seam(const CscConversion *conversion, Random *random)
{
    /* The reference has no spans, so it gets those of the best tier, if there is one. */
    CscConversion wide = *conversion;
    wide.width = 1 << 14;
    wide.max_tier = conversion->max_tier == CSC_TIER_C ? CSC_TIER_BEST : conversion->max_tier;
    CscPlan *plan = plan_of(&wide);
    const CscProgram *program = &plan->program;
    const int span = plan->tier == CSC_TIER_C
                         ? 256
                         : program->lists[random_below(random, program->list_count)].span;
    csc_plan_free(plan);

    /* The last span takes in a remainder of less than a margin. */
    static const int offsets[] = { -2, -1, 0, 1, 2, 3, 5, 6, 7, 12 };
    const int seam = span * (1 + random_below(random, 2));
    const int margins = random_below(random, 4) ? 1 : 2 * random_below(random, 2);
    return seam + margins * CSC_MARGIN + offsets[random_below(random, COUNT_OF(offsets))];
}
