/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "ref/mix/resample.h"

#include "ref/alpha/background.h"

float csc_load_centred(const CscRecipe *recipe, const CscSamples *row, int x)
{
    const int32_t neutral = recipe->mix.rows[row->component].zero;
    const int fraction_bits =
        recipe->mix.in_floats ? CSC_UP_FRACTION : CSC_MIX_BITS - row->layout->bits;
    return (float)(((int32_t)csc_load_code(row, x) - neutral) * (1 << fraction_bits));
}

void csc_start_resampler(CscResampler *resampler, const CscRecipe *recipe, const CscPlanes *source,
                         int component, const CscGrid *grid, int y)
{
    const CscSide *from = &recipe->source;
    const CscTables *taps = component == CSC_Y ? from->tables : recipe->target.tables;
    const int parity = csc_field_of(csc_coarser(&from->vertical, &grid->vertical), y).parity;
    resampler->recipe = recipe;
    resampler->source = source;
    resampler->component = component;
    resampler->y = y;
    resampler->down =
        (CscResampling){ &from->vertical, &grid->vertical, taps ? &taps->vertical[parity] : NULL,
                         recipe->mix.in_floats };
    resampler->along = (CscResampling){ &from->horizontal, &grid->horizontal,
                                        taps ? &taps->horizontal : NULL, recipe->mix.in_floats };

    int rows[CSC_DOWN_TAPS];
    resampler->row_count = csc_find_taps(&resampler->down, y, rows);
    for (int i = 0; i < resampler->row_count; i++)
        for (int c = 0; c < 2; c++)
            resampler->rows[c][i] = csc_samples_of(source, from->layout, CSC_CB + c, rows[i]);
    for (int i = 0; i < CSC_DOWN_TAPS; i++)
        resampler->known[i].x = -1;
}

static float down_the_rows(const CscResampler *resampler, int component, int x)
{
    const CscRecipe *recipe = resampler->recipe;
    const CscBackground *background = &recipe->background;
    const bool is_over =
        resampler->component != CSC_Y && background->applies && csc_halves_chroma(recipe);
    float samples[CSC_DOWN_TAPS] = { 0 };
    for (int i = 0; i < resampler->row_count; i++) {
        const CscSamples *row = &resampler->rows[component - CSC_CB][i];
        samples[i] = csc_load_centred(recipe, row, x);
        if (is_over)
            samples[i] = csc_over(background, samples[i],
                                  csc_chroma_opacity(recipe, resampler->source, x, row->y),
                                  background->levels[component]);
    }
    return csc_resampled(&resampler->down, resampler->y, samples, false, 0);
}

/* The correction is made between the two axes, so that only one row goes along. */
static float column(const CscResampler *resampler, int x)
{
    if (resampler->component != CSC_Y)
        return down_the_rows(resampler, resampler->component, x);

    const CscMixFactors *k = &resampler->recipe->mix;
    const CscMixRow *luma = &k->rows[CSC_Y];
    const float cb = down_the_rows(resampler, CSC_CB, x), cr = down_the_rows(resampler, CSC_CR, x);
    if (!k->in_floats)
        return (float)csc_correction(luma, (int32_t)cb, (int32_t)cr);
    return csc_float_correction(luma, cb, cr);
}

float csc_resample(CscResampler *resampler, int x)
{
    int taps[CSC_DOWN_TAPS];
    float samples[CSC_DOWN_TAPS] = { 0 };
    const int count = csc_find_taps(&resampler->along, x, taps);
    for (int i = 0; i < count; i++) {
        const int slot = taps[i] % CSC_DOWN_TAPS;
        if (resampler->known[slot].x != taps[i]) {
            resampler->known[slot].x = taps[i];
            resampler->known[slot].value = column(resampler, taps[i]);
        }
        samples[i] = resampler->known[slot].value;
    }
    /* A word holds chroma's overshoot along both axes only with a bit less. */
    return csc_resampled(&resampler->along, x, samples, true, resampler->component != CSC_Y);
}
