/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Alpha has a pass of its own, while the row is in the cache, so that no other kernel needs it. */

#include <string.h>

#include "lib/plan.h"

void csc_choose_alpha_pass(CscPlan *plan)
{
    const CscRecipe *recipe = &plan->recipe;
    const CscKernels *kernels = plan->kernels;
    const CscLayout *to = csc_target_layout(recipe);
    plan->has_alpha_work =
        to->has_alpha && (csc_source_layout(recipe)->has_alpha || csc_is_planar(to));
    if (!recipe->rgb->has_alpha || !recipe->ycbcr->has_alpha || csc_is_planar(recipe->rgb))
        return;

    const CscOperand pixels = { .bytes = 4 }, alpha = { .bytes = 1 };
    if (recipe->forward)
        plan->alpha = (CscPass){ kernels->extract_alpha, kernels->block, { pixels }, { alpha } };
    else
        plan->alpha =
            (CscPass){ kernels->insert_alpha, kernels->block, { alpha, pixels }, { pixels } };
}

void csc_convert_alpha(const CscBand *band, int y)
{
    const CscPlan *plan = band->plan;
    const int width = plan->recipe.horizontal.size;
    const bool copies = csc_source_layout(&plan->recipe)->has_alpha;
    const uint8_t *in = copies ? csc_component_row(&band->source, CSC_ALPHA, y) : NULL;
    uint8_t *out = csc_component_row(&band->target, CSC_ALPHA, y);

    if (plan->alpha.kernel) {
        const CscRows rows = { .src = { in, out }, .dst = { out }, .constants = plan->constants };
        csc_run_pass(&plan->alpha, &rows, width);
    } else if (copies) {
        memcpy(out, in, width);
    } else {
        memset(out, 255, width);
    }
}
