/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "ref/mix/resample.h"

/* Lists the samples behind one result, and returns how many they are. */
static int find_taps(const CscResampling *r, int index, int taps[CSC_DOWN_TAPS])
{
    if (!csc_resamples(r->from, r->to)) {
        taps[0] = index;
        return 1;
    }
    const int growth = csc_growth(r->from, r->to);
    if (!r->tables) {
        memcpy(taps, csc_taps(r->from, r->to, index).index, 3 * sizeof(*taps));
        return growth < 0 ? 3 : 2;
    }

    const CscField field = csc_field_of(csc_coarser(r->from, r->to), index);
    const int n = index >> field.shift, count = growth < 0 ? CSC_DOWN_TAPS : CSC_UP_TAPS;
    const int first =
        growth < 0 ? 2 * n - CSC_DOWN_OWN : (n >> growth) + r->tables->up[n % (1 << growth)].first;
    for (int i = 0; i < count; i++)
        taps[i] = csc_axis_index(field, first + i, csc_sample_count(r->from));
    return count;
}

/* This is exact for chroma. Only luma's correction has bits to lose. */
static float linear(const CscResampling *r, int index, const float *samples)
{
    const CscTaps taps = csc_taps(r->from, r->to, index);
    const int bits = csc_weight_bits(r->from, r->to);
    if (csc_growth(r->from, r->to) < 0)
        return (samples[0] * (float)taps.weight[0] + samples[1] * (float)taps.weight[1] +
                samples[2] * (float)taps.weight[2]) /
               (float)(1 << bits);

    const float difference = csc_add(samples[1], -samples[0]);
    if (!r->in_floats)
        return samples[0] + (float)((int32_t)difference * taps.weight[1] >> bits);
    return csc_add(csc_multiply(difference, (float)taps.weight[1] / (float)(1 << bits)),
                   samples[0]);
}

/* In fixed point the result has `spare_bits` low bits of zero. */
static float tabled(const CscResampling *r, int index, const float *samples, bool along,
                    int spare_bits)
{
    const int growth = csc_growth(r->from, r->to);
    const CscDownTaps *down = &r->tables->down;
    const CscUpTaps *up =
        growth < 0 ? NULL : &r->tables->up[(index >> r->from->fields) % (1 << growth)];
    if (r->in_floats)
        return up ? csc_interpolate_differences(up, samples)
                  : (along ? csc_halve_floats : csc_halve_rows)(down, samples);

    int32_t words[CSC_DOWN_TAPS];
    for (int i = 0; i < (up ? CSC_UP_TAPS : CSC_DOWN_TAPS); i++)
        words[i] = (int32_t)samples[i];
    const int shift = CSC_TAP_BITS + spare_bits;
    const int32_t result = up ? csc_interpolate_words(up, words, shift)
                              : csc_round(csc_halve_words(down, words), shift);
    return (float)(result * (1 << spare_bits));
}

static float weighed(const CscResampling *r, int index, const float *samples, bool along,
                     int spare_bits)
{
    if (!csc_resamples(r->from, r->to))
        return samples[0];
    return r->tables ? tabled(r, index, samples, along, spare_bits) : linear(r, index, samples);
}

void csc_start_resampler(CscResampler *resampler, const CscRecipe *recipe, const CscPlanes *source,
                         int component, const CscGrid *grid, int y)
{
    const CscSide *from = &recipe->source;
    const CscTables *taps = component == CSC_Y ? from->tables : recipe->target.tables;
    const int parity = csc_field_of(csc_coarser(&from->vertical, &grid->vertical), y).parity;
    resampler->recipe = recipe;
    resampler->component = component;
    resampler->y = y;
    resampler->down =
        (CscResampling){ &from->vertical, &grid->vertical, taps ? &taps->vertical[parity] : NULL,
                         recipe->mix.in_floats };
    resampler->along = (CscResampling){ &from->horizontal, &grid->horizontal,
                                        taps ? &taps->horizontal : NULL, recipe->mix.in_floats };

    int rows[CSC_DOWN_TAPS];
    resampler->row_count = find_taps(&resampler->down, y, rows);
    for (int i = 0; i < resampler->row_count; i++)
        for (int c = 0; c < 2; c++)
            resampler->rows[c][i] = csc_samples_of(source, from->layout, CSC_CB + c, rows[i]);
    for (int i = 0; i < CSC_DOWN_TAPS; i++)
        resampler->known[i].x = -1;
}

static float down_the_rows(const CscResampler *resampler, int component, int x)
{
    const CscRecipe *recipe = resampler->recipe;
    const int32_t neutral = recipe->mix.rows[component].zero;
    const int fraction_bits =
        recipe->mix.in_floats ? CSC_UP_FRACTION : CSC_MIX_BITS - recipe->source.layout->bits;
    float samples[CSC_DOWN_TAPS] = { 0 };
    for (int i = 0; i < resampler->row_count; i++) {
        const int32_t code = (int32_t)csc_load_code(&resampler->rows[component - CSC_CB][i], x);
        samples[i] = (float)((code - neutral) * (1 << fraction_bits));
    }
    return weighed(&resampler->down, resampler->y, samples, false, 0);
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
    return csc_add(csc_multiply(cb, luma->factors[CSC_CB].floating),
                   csc_multiply(cr, luma->factors[CSC_CR].floating));
}

float csc_resample(CscResampler *resampler, int x)
{
    int taps[CSC_DOWN_TAPS];
    float samples[CSC_DOWN_TAPS] = { 0 };
    const int count = find_taps(&resampler->along, x, taps);
    for (int i = 0; i < count; i++) {
        const int slot = taps[i] % CSC_DOWN_TAPS;
        if (resampler->known[slot].x != taps[i]) {
            resampler->known[slot].x = taps[i];
            resampler->known[slot].value = column(resampler, taps[i]);
        }
        samples[i] = resampler->known[slot].value;
    }
    /* A word holds chroma's overshoot along both axes only with a bit less. */
    return weighed(&resampler->along, x, samples, true, resampler->component != CSC_Y);
}
