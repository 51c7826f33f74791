/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* YCbCr of up to 10 bits to RGB in fixed point, in one kernel and a blend for linear chroma. */

#include "lib/choose/chroma_rows.h"
#include "lib/choose/read.h"
#include "lib/choose/routes.h"
#include "lib/choose/write.h"
#include "simd/fused.h"

bool csc_choose_fused_inverse(CscBuilder *b)
{
    const CscRecipe *recipe = b->recipe;
    const CscFusedKernels *fused = b->kernels->fused;
    if (!fused || !recipe->stages.saturate || csc_has_rare_chroma(b->from) ||
        csc_inverse_factors(recipe).in_floats)
        return false;

    const bool semi = csc_is_semi_planar_words(b->from) && recipe->horizontal.subsampling;
    CscChromaRows rows = { 0 };
    for (int line = 0; line < csc_chroma_lines(recipe); line++)
        for (int i = 0; i < (semi ? 1 : 2); i++)
            rows.taps[line][i] = (semi ? csc_source_row : csc_read)(b, CSC_CB + i, line);

    const CscBlend blend = { fused->blend_half, fused->blend_semi, b->kernels->block / 2,
                             csc_fused_weight_unit(recipe), false };
    CscCall call = { .src = { (semi ? csc_source_row : csc_read)(b, CSC_Y, CSC_LINE_OWN) } };
    const int chroma = csc_choose_chroma_form(b, &rows, blend, &call);
    const int store = csc_choose_fused_store(b, &call);

    const CscRounding rounding =
        fused->prepare(b->constants->of_tier, recipe, b->kernels->block, semi);
    csc_add_step(b, fused->inverse[semi][chroma][store],
                 b->kernels->block / (b->to->bits == 8 ? 1 : 2), call);
    csc_dither_step(b, rounding, CSC_LINE_OWN);
    if (chroma <= CSC_KERNEL_semi && store <= CSC_PIXELS_rgb32)
        csc_offer_twice(b, fused->inverse_twice[semi][store]);
    return true;
}
