/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Packed RGB to subsampled YCbCr in fixed point, in one kernel. */

#include "lib/choose/forward_rows.h"
#include "lib/choose/routes.h"
#include "simd/fused.h"

bool csc_choose_fused_forward(CscBuilder *b)
{
    const CscRecipe *recipe = b->recipe;
    const CscFusedKernels *fused = b->kernels->fused;
    if (!fused || recipe->datasheet || csc_is_planar(b->from) || !recipe->horizontal.subsampling ||
        csc_forward_factors(recipe).in_floats)
        return false;

    const bool semi = csc_is_semi_planar_words(b->to) && !csc_needs_stretch(recipe);
    const int lines = csc_source_lines(recipe);
    const int siting = csc_siting_of(recipe);

    CscCall call = { 0 };
    for (int line = 0; line < lines; line++) {
        call.src[line] = csc_source_row(b, CSC_R, line);
        csc_need(b, call.src[line], siting == CSC_KERNEL_cosited ? CSC_NEEDS_LEFT : 0);
    }
    for (int line = 0; line < csc_luma_lines(recipe); line++)
        call.dst[line] = semi ? csc_target_row(b, CSC_Y, line) : csc_matrix_row(b, CSC_Y, line);
    if (semi)
        call.dst[2] = csc_target_row(b, CSC_CB, CSC_LINE_OWN);
    for (int i = 0; i < 2 && !semi; i++)
        call.dst[2 + i] = csc_matrix_row(b, CSC_CB + i, CSC_LINE_OWN);

    const CscRounding rounding =
        fused->prepare(b->constants->of_tier, recipe, b->kernels->block, semi);
    csc_add_step(b, fused->subsample[csc_pixel_shape(b->from)][siting][lines - 1][semi],
                 b->kernels->block / 2, call);
    csc_dither_step(b, rounding, 0);

    for (int line = 0; line < csc_luma_lines(recipe); line++)
        csc_finish_matrix_row(b, call.dst[line], CSC_Y, line);
    for (int i = 0; i < 2; i++)
        csc_finish_matrix_row(b, call.dst[2 + i], CSC_CB + i, CSC_LINE_OWN);
    return true;
}
