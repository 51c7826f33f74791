/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* An axis that is not subsampled is resampled like the other, and has a single tap of one. */

#include "ref/chroma/lanczos_up.h"

CscUpsampler csc_upsampler(const CscRecipe *recipe, const CscPlanes *source, int component, int y)
{
    const CscAxis *axis = &recipe->source.vertical;
    const CscField field = csc_field_of(axis, y);
    const int n = y >> field.shift, rows = csc_subsampled(axis->size, axis->subsampling);
    CscUpsampler u = {
        .recipe = recipe,
        .fraction_bits = csc_lanczos_fraction(recipe),
        .down = &recipe->source.tables->vertical[field.parity].up[n % (1 << axis->subsampling)],
        .first = -CSC_TABLE_RADIUS - CSC_UP_TAPS
    };
    for (int i = 0; i < CSC_UP_TAPS; i++) {
        const int tap = axis->subsampling ? (n >> axis->subsampling) + u.down->first + i : n;
        const int row = csc_axis_index(field, tap, rows);
        u.rows[i] = csc_samples_of(source, recipe->source.layout, component, row);
    }
    return u;
}

static void take_next_column(CscUpsampler *u)
{
    const CscAxis *axis = &u->recipe->source.horizontal;
    const int x = csc_axis_index((CscField){ 0 }, u->first++ + CSC_UP_TAPS,
                                 csc_subsampled(axis->size, axis->subsampling));
    const int neutral = 1 << (csc_input_bits(u->recipe) - 1), last = CSC_UP_TAPS - 1;

    CscUpSamples column;
    for (int i = 0; i < CSC_UP_TAPS; i++) {
        const int32_t sample =
            (csc_load_input(u->recipe, &u->rows[i], x) - neutral) * (1 << u->fraction_bits);
        column.floats[i] = (float)sample;
        column.words[i] = 2 * sample;
    }
    memmove(u->columns.floats, u->columns.floats + 1, last * sizeof(float));
    memmove(u->columns.words, u->columns.words + 1, last * sizeof(int32_t));
    if (csc_has_byte_sums(u->recipe))
        u->columns.words[last] = csc_interpolate_words(u->down, column.words, CSC_TAP_BITS);
    else
        u->columns.floats[last] = csc_interpolate(u->down, column.floats);
}

static int32_t along(const CscUpsampler *u, const CscUpTaps *taps, int x)
{
    const CscAxis *axis = &u->recipe->source.horizontal;
    if (csc_has_byte_sums(u->recipe))
        return csc_interpolate_words(taps, u->columns.words, CSC_TAP_BITS + 1);
    const bool midway = axis->subsampling == 1 && axis->siting == CSC_SITED_FIRST && x % 2;
    return csc_nearest(
        (midway ? csc_interpolate_midway : csc_interpolate)(taps, u->columns.floats));
}

int32_t csc_upsample(CscUpsampler *upsampler, int x)
{
    const CscRecipe *recipe = upsampler->recipe;
    const int shift = recipe->source.horizontal.subsampling,
              fraction_bits = upsampler->fraction_bits;
    const CscUpTaps *taps = &recipe->source.tables->horizontal.up[x % (1 << shift)];
    while (upsampler->first < (x >> shift) + taps->first)
        take_next_column(upsampler);

    int32_t chroma = along(upsampler, taps, x);
    if (recipe->datasheet)
        chroma = csc_saturate(csc_round(chroma, fraction_bits), 8, true) * (1 << fraction_bits);
    return chroma * (1 << (CSC_FINE_FRACTION - fraction_bits)) +
           (1 << (csc_input_bits(recipe) - 1 + CSC_FINE_FRACTION));
}
