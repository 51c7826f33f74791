/* SPDX-License-Identifier: LGPL-2.1-or-later */

/*
 * YCbCr to RGB through a long filter. Each row of chroma becomes floats once, and waits in a ring.
 * It is interpolated down the rows, and then along the row by the kernel that takes it to RGB.
 */

#include "lib/choose/read.h"
#include "lib/choose/routes.h"
#include "lib/choose/write.h"
#include "simd/filter.h"

static CscRowId fed(CscBuilder *b, int component)
{
    const CscStepConstants k = csc_feed_constants(b->recipe);
    const CscRowId words = csc_read_input(b, component, 0), floats = csc_buffer_like(b, words, 4);
    if (csc_filters_rows(b->recipe)) {
        b->steps->rows[floats].ring = true;
        csc_need(b, floats, CSC_NEEDS_KEEPING);
    }
    csc_add_general(b, b->general->sum[CSC_OF_words][0], &k, csc_one_to_one(words, floats));
    return floats;
}

/* With no constants, it works down a ring. */
static CscRowId interpolated(CscBuilder *b, CscRowId row, const CscStepConstants *k)
{
    const CscCall call = { .src = { row },
                           .dst = { csc_buffer_like(b, row, 4) },
                           .whole_blocks = true,
                           .takes_row_taps = !k };
    csc_add_general(b, b->kernels->filter->interpolate, k, call);
    return call.dst[0];
}

static CscRowId zipped(CscBuilder *b, CscRowId even, CscRowId odd, int shift)
{
    const CscCall call = { .src = { even, odd }, .dst = { csc_new_buffer(b, 4, shift) } };
    csc_add_general(b, b->kernels->filter->zip, NULL, call);
    return call.dst[0];
}

/* Chroma of a quarter of the width is rare enough to be interpolated a phase at a time. */
static CscRowId quadrupled(CscBuilder *b, CscRowId row)
{
    CscRowId phases[4];
    for (int i = 0; i < 4; i++) {
        const CscStepConstants k = csc_phase_constants(&b->recipe->filter->along.up[i]);
        phases[i] = interpolated(b, row, &k);
        csc_need(b, phases[i], CSC_NEEDS_EDGES); /* for room to the end of a block */
    }
    const CscRowId even = zipped(b, phases[0], phases[2], 1);
    return zipped(b, even, zipped(b, phases[1], phases[3], 1), 0);
}

static int form_of(const CscRecipe *recipe)
{
    if (recipe->horizontal.subsampling != 1)
        return CSC_LONG_whole;
    return csc_is_cosited(recipe) ? CSC_LONG_left : CSC_LONG_center;
}

/* The ports take the filtered chroma as 4:4:4. */
static void choose_datasheet(CscBuilder *b, CscCall call)
{
    const CscStepConstants k = csc_filtered_rgb_constants(b->recipe);
    for (int c = CSC_CB; c <= CSC_CR; c++) {
        const CscRowId bytes = csc_new_buffer(b, 1, 0);
        csc_add_general(b, b->kernels->filter->port[form_of(b->recipe)], &k,
                        csc_one_to_one(call.src[c], bytes));
        call.src[c] = bytes;
    }
    call.src[CSC_Y] = b->from->bits == 8 && csc_is_packed_422(b->from)
                          ? csc_narrowed(b, csc_read(b, CSC_Y, CSC_LINE_OWN))
                          : csc_read_bytes(b, CSC_Y, CSC_LINE_OWN);

    const CscRecipe whole = csc_as_444(b->recipe);
    csc_add_byte_inverse(b, &whole, CSC_KERNEL_full, call);
}

static bool choose_fused(CscBuilder *b, CscCall call)
{
    const CscRecipe *recipe = b->recipe;
    const CscFusedFilterKernels *fused = b->kernels->filter->fused;
    const int form = form_of(recipe);
    if (!fused || form == CSC_LONG_whole || !recipe->stages.saturate || csc_is_float(b->to) ||
        csc_filtered_in_floats(recipe))
        return false;

    const bool to_bytes = b->to->bits == 8;
    const bool in_place = !csc_is_packed_422(b->from) && (to_bytes || b->from->unit == 2);
    const bool words = !in_place || b->from->unit == 2;
    call.src[CSC_Y] = (in_place ? csc_source_row : csc_read)(b, CSC_Y, CSC_LINE_OWN);
    const int store = csc_choose_fused_store(b, &call);

    const CscRounding rounding = fused->prepare(b->constants->of_tier, recipe, b->kernels->block,
                                                in_place && b->from->components[CSC_Y].shift);
    b->has_byte_constants = to_bytes;
    csc_add_step(b, fused->rgb[words][form][store], b->kernels->block / (to_bytes ? 1 : 2), call);
    csc_dither_step(b, rounding, CSC_LINE_OWN);
    return true;
}

static void choose_general(CscBuilder *b, CscCall call)
{
    const CscRecipe *recipe = b->recipe;
    const int form = form_of(recipe);
    const int arithmetic = csc_filtered_in_floats(recipe)
                               ? (csc_is_float(b->to) ? CSC_IN_real : CSC_IN_float)
                               : (csc_is_float(b->to) ? CSC_IN_words : CSC_IN_fixed);
    const CscStepConstants k = csc_filtered_rgb_constants(recipe);
    CscColumnOrder *order = form == CSC_LONG_whole ? csc_in_order : csc_by_parity;

    call.src[CSC_Y] = csc_read(b, CSC_Y, CSC_LINE_OWN);
    for (int c = 0; c < 3; c++)
        call.dst[c] = csc_result_row(b, c, CSC_LINE_OWN);
    csc_add_general(b, b->kernels->filter->rgb[arithmetic][form], &k, call);
    csc_dither_step(b, csc_filtered_rgb_rounding(recipe, order), CSC_LINE_OWN);
}

void csc_choose_filtered_inverse(CscBuilder *b)
{
    const CscRecipe *recipe = b->recipe;
    CscCall call = { 0 };
    for (int c = CSC_CB; c <= CSC_CR; c++)
        call.src[c] = fed(b, c);
    b->steps->feeding_count = b->steps->step_count;

    for (int c = CSC_CB; c <= CSC_CR; c++) {
        if (recipe->vertical.subsampling)
            call.src[c] = interpolated(b, call.src[c], NULL);
        if (recipe->horizontal.subsampling)
            csc_need(b, call.src[c], CSC_NEEDS_LONG_REACH);
        if (recipe->horizontal.subsampling == 2)
            call.src[c] = quadrupled(b, call.src[c]);
    }
    if (recipe->datasheet)
        choose_datasheet(b, call);
    else if (!choose_fused(b, call))
        choose_general(b, call);
}
