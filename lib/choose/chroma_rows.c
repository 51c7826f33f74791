/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "lib/choose/chroma_rows.h"

int csc_interpolation_needs(const CscRecipe *recipe)
{
    return CSC_NEEDS_EDGES | CSC_NEEDS_RIGHT | (csc_is_cosited(recipe) ? 0 : CSC_NEEDS_LEFT);
}

int csc_planar_chroma_form(const CscRecipe *recipe)
{
    if (!recipe->horizontal.subsampled)
        return CSC_KERNEL_full;
    if (!recipe->horizontal.linear)
        return CSC_KERNEL_half;
    return csc_is_cosited(recipe) ? CSC_KERNEL_left : CSC_KERNEL_center;
}

int csc_choose_chroma_form(CscBuilder *b, const CscChromaRows *rows, CscBlend blend, CscCall *call)
{
    const CscRecipe *recipe = b->recipe;
    const CscRowId *nearer = rows->taps[0], *farther = rows->taps[csc_chroma_lines(recipe) - 1];
    const bool interleaved = !nearer[1];

    if (!csc_blends_chroma(recipe)) {
        call->src[CSC_CB] = nearer[0];
        call->src[CSC_CR] = nearer[1];
        return interleaved ? CSC_KERNEL_semi : csc_planar_chroma_form(recipe);
    }

    CscRowId words[2];
    for (int i = 0; i < 2; i++) {
        words[i] = csc_new_buffer(b, 2, 1);
        csc_need(b, words[i], csc_interpolation_needs(recipe));
        call->src[CSC_CB + (i ^ (interleaved && blend.swapped))] = words[i];
    }
    for (int i = 0; i < (interleaved ? 1 : 2); i++) {
        const CscCall blending = { .src = { nearer[i], farther[i] },
                                   .dst = { words[i], interleaved ? words[1] : 0 },
                                   .weight_unit = blend.weight_unit };
        csc_add_step(b, interleaved ? blend.semi : blend.half, b->kernels->block / 2, blending);
    }
    return csc_planar_chroma_form(recipe);
}
