/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "lib/choose/chroma_rows.h"

int csc_interpolation_needs(const CscRecipe *recipe)
{
    return CSC_NEEDS_EDGES | CSC_NEEDS_RIGHT | (csc_is_cosited(recipe) ? 0 : CSC_NEEDS_LEFT);
}

int csc_planar_chroma_form(const CscRecipe *recipe)
{
    if (recipe->horizontal.subsampling != 1)
        return CSC_KERNEL_full;
    if (!recipe->horizontal.sited)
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
        csc_add_step(b, interleaved ? blend.semi : blend.half,
                     interleaved ? b->kernels->block / 2 : blend.half_block, blending);
    }
    return csc_planar_chroma_form(recipe);
}

CscRowId csc_fine_chroma(CscBuilder *b, int component)
{
    const CscRecipe *recipe = b->recipe;
    const int shift = recipe->horizontal.subsampling;
    const int blend_bits = CSC_FINE_FRACTION - (shift ? CSC_QUADRUPLE_BITS : 0);
    CscCall blending = { .dst = { csc_new_buffer(b, 2, shift) },
                         .weight_unit = 1 << (blend_bits - csc_up_weight_bits(&recipe->vertical)) };
    for (int i = 0; i < 2; i++)
        blending.src[i] = csc_source_row(b, component, i % csc_chroma_lines(recipe));
    csc_add_step(b, b->kernels->blend_half, b->kernels->block, blending);
    if (!shift)
        return blending.dst[0];

    const CscRowId words = csc_new_buffer(b, 2, 0);
    const CscStepConstants k = csc_quadruple_constants(&recipe->horizontal);
    csc_need(b, blending.dst[0], csc_interpolation_needs(recipe));
    csc_add_general_by(b, b->general->quadruple, 2 * b->kernels->block, &k,
                       csc_one_to_one(blending.dst[0], words));
    return words;
}
