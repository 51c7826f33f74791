/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "lib/choose/choose.h"

#include <string.h>

#include "lib/choose/alpha/alpha.h"
#include "lib/choose/direct.h"
#include "lib/choose/matrix.h"
#include "lib/choose/mix/mix.h"
#include "lib/choose/pack.h"
#include "lib/choose/spans.h"

static bool has_plane_of_luma(const CscLayout *layout)
{
    return layout->is_ycbcr && layout->components[CSC_Y].plane != layout->components[CSC_CB].plane;
}

static bool has_two_lists(const CscRecipe *recipe)
{
    if (csc_changes_matrix(recipe))
        return recipe->source.vertical.subsampling && recipe->target.vertical.subsampling;
    return has_plane_of_luma(recipe->source.layout) && has_plane_of_luma(recipe->target.layout);
}

int csc_turns_of_lists(const CscRecipe *recipe, CscTurns turns[CSC_MAX_LISTS])
{
    const CscSide *source = &recipe->source, *target = &recipe->target;
    const CscAxis pixels = csc_pixel_axis(&source->vertical);
    const bool is_grey = csc_is_grey(target->layout);
    int count = 0;
    if (is_grey || has_two_lists(recipe))
        turns[count++] = csc_turns(csc_changes_matrix(recipe) ? source->vertical : pixels, pixels,
                                   source->tables);
    if (!is_grey)
        turns[count++] = csc_turns(source->vertical, target->vertical,
                                   target->is_rgb ? source->tables : target->tables);
    /* Only the general kernels of floats leave out a table's zeros. */
    if (target->tables && csc_halves_rows_in_floats(recipe))
        turns[count - 1].down_count = target->tables->down_count;
    turns[count - 1].takes_alpha =
        recipe->background.applies && csc_alpha_grid(recipe).vertical.subsampling;
    return count;
}

static bool choose_list(CscBuilder *b)
{
    (csc_keeps_side(b->recipe) ? csc_add_mix : csc_add_matrix)(b);
    if (b->failed)
        return false;
    csc_add_alpha(b);
    csc_pack(b);
    csc_offer_two_turns(b);
    return !b->failed && csc_finish_steps(b->steps, b->recipe->target.horizontal.size);
}

bool csc_choose_steps(const CscRecipe *recipe, const CscRung *rung, CscProgram *program)
{
    CscTurns turns[CSC_MAX_LISTS];
    program->constants_used = program->dithered_steps = 0;
    program->list_count = csc_turns_of_lists(recipe, turns);
    for (int i = 0; i < program->list_count; i++) {
        CscSteps *steps = memset(&program->lists[i], 0, sizeof(*steps));
        steps->turns = turns[i];
        steps->row_count = 1; /* row 0 stands for none */
        CscBuilder b = { .recipe = recipe,
                         .source = recipe->source.layout,
                         .target = recipe->target.layout,
                         .rung = rung,
                         .program = program,
                         .steps = steps,
                         .turns = &steps->turns,
                         .makes_luma = i == 0,
                         .makes_alpha = i == 0,
                         .makes_chroma = i == program->list_count - 1 &&
                                         csc_has_chroma(recipe->target.layout) };
        if (!choose_list(&b))
            return false;
    }
    return true;
}
