/* SPDX-License-Identifier: LGPL-2.1-or-later */

/*
 * To RGB with the words of the 8-bit arithmetic: from 8 bits to 8 bits or to floats, and all of the
 * datasheet's. Its deeper sources are first cut to rows of bytes, and its deeper targets are
 * quantised from floats.
 */

#include "lib/choose/chroma_rows.h"
#include "lib/choose/read.h"
#include "lib/choose/routes.h"
#include "lib/choose/write.h"
#include "lib/formats.h"

/* Returns the luma row. */
static CscRowId find_bytes(CscBuilder *b, CscChromaRows *chroma)
{
    if (b->from->bits == 8 && csc_is_packed_422(b->from)) {
        const int luma_byte = b->from->components[CSC_Y].offset;
        CscCall call = { .src = { csc_source_row(b, CSC_Y, 0) }, .whole_pairs = true };
        call.dst[luma_byte] = csc_new_buffer(b, 1, 0);
        call.dst[!luma_byte] = chroma->taps[0][0] = csc_new_buffer(b, 2, 1);
        csc_add_step(b, b->kernels->unzip2, b->kernels->block, call);
        return call.dst[luma_byte];
    }

    const int rows = b->from->bits == 8 && !csc_is_planar(b->from) ? 1 : 2;
    for (int line = 0; line < csc_chroma_lines(b->recipe); line++)
        for (int i = 0; i < rows; i++)
            chroma->taps[line][i] = csc_read_bytes(b, CSC_CB + i, line);
    return csc_read_bytes(b, CSC_Y, CSC_LINE_OWN);
}

/* Rare chroma that is not interpolated. With each sample doubled, a quarter's width is a half's. */
static CscRowId repeated_chroma(CscBuilder *b, int component)
{
    const CscRowId row = csc_source_row(b, component, 0);
    if (!b->from->chroma_shift_x)
        return row;
    const CscCall call = { .src = { row, row }, .dst = { csc_buffer_like(b, row, 2) } };
    csc_add_step(b, b->kernels->zip2, b->kernels->block, call);
    return call.dst[0];
}

/* Puts luma and chroma in the call, and returns the form of that chroma. */
static int choose_sources(CscBuilder *b, CscCall *call)
{
    if (csc_has_rare_chroma(b->from)) {
        const CscAxis *horizontal = &b->recipe->horizontal;
        call->src[CSC_Y] = csc_source_row(b, CSC_Y, CSC_LINE_OWN);
        for (int c = CSC_CB; c <= CSC_CR; c++)
            call->src[c] = (horizontal->sited ? csc_fine_chroma : repeated_chroma)(b, c);
        return horizontal->sited         ? CSC_KERNEL_fine
               : horizontal->subsampling ? CSC_KERNEL_half
                                         : CSC_KERNEL_full;
    }

    const CscBlend blend = { b->kernels->blend_half, b->kernels->blend_semi, b->kernels->block,
                             (256 >> CSC_UP_WEIGHT_BITS) / csc_blend_shares(b->recipe),
                             csc_chroma_swapped(b->from) };
    CscChromaRows rows = { 0 };
    call->src[CSC_Y] = find_bytes(b, &rows);
    return csc_choose_chroma_form(b, &rows, blend, call);
}

static void convert_to_bytes(CscBuilder *b, const CscRecipe *recipe, int chroma, CscCall call)
{
    const int step = b->to->components[CSC_R].step;
    const int store = step == 1 ? CSC_KERNEL_gbrp : step == 3 ? CSC_KERNEL_rgb3 : CSC_KERNEL_rgb4;
    const int arithmetic = !b->recipe->stages.saturate ? CSC_KERNEL_wrap
                           : b->recipe->datasheet      ? CSC_KERNEL_datasheet
                                                       : CSC_KERNEL_accurate;
    for (int c = 0; c < (step == 1 ? 3 : 1); c++)
        call.dst[c] = csc_target_row(b, c, CSC_LINE_OWN);

    const CscCoefficients coefficients = csc_word_coefficients(b->recipe);
    CscRecipe in_range = *recipe;
    in_range.coefficients = &coefficients;
    const CscRounding rounding = csc_prepare_bytes(b, &in_range);
    csc_add_step(b, b->kernels->inverse[chroma][arithmetic][store], b->kernels->block, call);
    csc_dither_step(b, rounding, CSC_LINE_OWN);
    if (chroma <= CSC_KERNEL_semi && arithmetic != CSC_KERNEL_wrap && store != CSC_KERNEL_gbrp)
        csc_offer_twice(b, b->kernels->inverse_twice[chroma][arithmetic][store]);
}

static void convert_to_floats(CscBuilder *b, const CscRecipe *recipe, int chroma, CscCall call)
{
    const bool quantises = !csc_is_float(b->to);
    CscRecipe to_floats = *recipe;
    if (quantises) {
        to_floats.rgb = csc_layout(CSC_FORMAT_GBRPF32);
        to_floats.stages = (CscStages){ false, false };
    }
    for (int c = 0; c < 3; c++)
        call.dst[c] = quantises ? csc_new_buffer(b, 4, 0) : csc_result_row(b, c, CSC_LINE_OWN);
    csc_prepare_bytes(b, &to_floats);
    csc_add_step(b, b->kernels->inverse_float[chroma], b->kernels->block, call);

    for (int c = 0; c < 3 && quantises; c++) {
        const CscStepConstants k = csc_quantise_constants(b->to->bits, b->recipe->stages);
        csc_add_general(b, b->general->quantise, &k,
                        csc_one_to_one(call.dst[c], csc_result_row(b, c, CSC_LINE_OWN)));
        csc_dither_step(b, csc_quantise_rounding(b->to->bits), CSC_LINE_OWN);
    }
}

void csc_add_byte_inverse(CscBuilder *b, const CscRecipe *recipe, int chroma, CscCall call)
{
    (b->to->bits == 8 ? convert_to_bytes : convert_to_floats)(b, recipe, chroma, call);
}

bool csc_choose_byte_inverse(CscBuilder *b)
{
    if (!csc_is_tabulated(b->recipe) && !csc_is_all_bytes(b->recipe))
        return false;

    CscCall call = { 0 };
    const int chroma = choose_sources(b, &call);
    csc_add_byte_inverse(b, b->recipe, chroma, call);
    return true;
}
