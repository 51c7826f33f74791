/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Alpha has a pass of its own, while the row is in the cache, so that no other kernel needs it. */

#include <string.h>

#include "lib/plan.h"

void csc_choose_alpha_pass(CscPlan *plan)
{
    const CscRecipe *recipe = &plan->recipe;
    const CscKernels *kernels = plan->kernels;
    if (!recipe->rgb->has_alpha || !recipe->ycbcr->has_alpha || csc_is_planar(recipe->rgb))
        return;

    const CscOperand pixels = { .bytes = 4 }, alpha = { .bytes = 1 };
    if (recipe->forward)
        plan->alpha = (CscPass){ kernels->extract_alpha, kernels->block, { pixels }, { alpha } };
    else
        plan->alpha =
            (CscPass){ kernels->insert_alpha, kernels->block, { alpha, pixels }, { pixels } };
}

void csc_run_alpha(const CscBand *band, int y)
{
    const CscPlan *plan = band->plan;
    const CscRecipe *recipe = &plan->recipe;
    const CscLayout *from = recipe->forward ? recipe->rgb : recipe->ycbcr;
    const CscLayout *to = recipe->forward ? recipe->ycbcr : recipe->rgb;
    if (!to->has_alpha)
        return;

    const int width = recipe->horizontal.size;
    const uint8_t *in = from->has_alpha ? csc_row(&band->source, from, CSC_ALPHA, y) : NULL;
    uint8_t *out = csc_row(&band->target, to, CSC_ALPHA, y);

    if (plan->alpha.kernel) {
        const CscRows rows = { .src = { in, out }, .dst = { out }, .constants = plan->constants };
        csc_run_pass(&plan->alpha, &rows, width);
    } else if (in) {
        memcpy(out, in, width);
    } else if (csc_is_planar(to)) {
        memset(out, 255, width);
    }
}
