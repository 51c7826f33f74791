/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "lib/choose/choose.h"

#include "lib/choose/finish.h"
#include "lib/choose/routes.h"
#include "lib/choose/stand_ins.h"
#include "lib/choose/write.h"

void csc_choose_steps(const CscRecipe *recipe, const CscKernels *kernels, CscSteps *steps,
                      CscConstants *constants)
{
    const CscRecipe common = csc_with_stand_ins(recipe);
    CscBuilder b = {
        .recipe = &common,
        .from = csc_source_layout(recipe),
        .to = csc_target_layout(recipe),
        .kernels = kernels,
        .general = kernels->general,
        .steps = steps,
        .constants = constants,
    };
    steps->row_count = 1; /* row 0 stands for none */

    csc_begin_stand_ins(&b);
    if (recipe->filter) {
        (recipe->forward ? csc_choose_filtered_forward : csc_choose_filtered_inverse)(&b);
    } else if (recipe->forward) {
        if (!csc_choose_byte_forward(&b) && !csc_choose_fused_forward(&b))
            csc_choose_general_forward(&b);
    } else if (!csc_choose_byte_inverse(&b) && !csc_choose_fused_inverse(&b)) {
        csc_choose_general_inverse(&b);
    }
    csc_choose_alpha(&b);
    csc_write_results(&b);
    csc_end_stand_ins(&b, csc_target_layout(recipe));
    csc_finish_steps(steps, recipe);
}
