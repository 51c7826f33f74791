/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "lib/choose/choose.h"

#include <string.h>

#include "lib/choose/alpha.h"
#include "lib/choose/direct.h"
#include "lib/choose/matrix.h"
#include "lib/choose/pack.h"
#include "lib/choose/spans.h"

bool csc_choose_steps(const CscRecipe *recipe, const CscRung *rung, CscSteps *steps,
                      CscConstants *constants)
{
    CscBuilder b = { .recipe = recipe,
                     .source = recipe->source.layout,
                     .target = recipe->target.layout,
                     .rung = rung,
                     .steps = steps,
                     .constants = constants };
    memset(steps, 0, sizeof(*steps));
    steps->row_count = 1; /* row 0 stands for none */

    if (csc_keeps_side(recipe))
        return false;
    const CscEntry *matrix = csc_most_direct(&b);
    if (!matrix)
        return false;
    csc_add_matrix(&b, matrix->key);
    csc_add_alpha(&b);
    csc_pack(&b);
    csc_offer_two_turns(&b);
    return !b.failed && csc_finish_steps(steps, recipe);
}
