/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "lib/choose/forward_rows.h"

#include "lib/choose/write.h"

bool csc_needs_stretch(const CscRecipe *recipe)
{
    return csc_holds_whole_words(recipe) &&
           (recipe->stages.round || recipe->stages.saturate || !recipe->coefficients->black);
}

CscRowId csc_matrix_row(CscBuilder *b, int channel, int line)
{
    if (csc_needs_stretch(b->recipe))
        return csc_new_buffer(b, 2, channel == CSC_Y ? 0 : b->to->chroma_shift_x);
    return csc_result_row(b, channel, line);
}

void csc_finish_matrix_row(CscBuilder *b, CscRowId row, int channel, int line)
{
    if (!csc_needs_stretch(b->recipe))
        return;
    const CscStepConstants k = csc_stretch_constants(b->recipe, channel);
    csc_add_general(b, b->general->stretch, &k,
                    csc_one_to_one(row, csc_result_row(b, channel, line)));
}
