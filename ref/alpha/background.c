/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "ref/alpha/background.h"

#include <float.h>

#include "ref/derivation.h"

static float level_of(const CscSide *side, const uint8_t rgb[3], int component)
{
    const int bits = side->layout->bits;
    if (side->is_rgb)
        return to_float((CscRatio){ (int64_t)rgb[component] * rgb_span(side, bits), UINT8_MAX });

    const CscRatio *terms = side->matrix->to_ycbcr[component];
    const Levels levels = levels_of(side, bits);
    CscRatio sum = { 0, terms->under * UINT8_MAX };
    for (int c = 0; c < 3; c++)
        sum.over += terms[c].over * rgb[c];
    return to_float(times(
        sum, component == CSC_Y ? levels.luma_span : levels.chroma_span << CSC_UP_FRACTION, 1));
}

static float limit_of(const CscSide *source)
{
    const int bits = source->layout->bits;
    if (!source->is_rgb)
        return FLT_MAX;
    if (csc_is_float(source->layout))
        return CSC_FLOAT_LIMIT;
    return (float)(csc_top_code(bits) - csc_black(source, bits));
}

/* The factors stay as they are, so that an opaque pixel gives what it does with no background. */
static void add_fraction(CscRecipe *recipe)
{
    const int bits = recipe->source.layout->bits;
    const int fraction_bits = bits == 8 ? CSC_OVER_FRACTION : 16 - bits;
    recipe->background.fraction_bits = fraction_bits;
    recipe->to_ycbcr.luma_code.fraction_bits += fraction_bits;
    recipe->to_ycbcr.luma_code.bias *= 1 << fraction_bits;
}

void csc_derive_background(CscRecipe *recipe)
{
    CscBackground *background = &recipe->background;
    const CscSide *side = csc_takes_background_late(recipe) ? &recipe->target : &recipe->source;
    for (int c = 0; c < 3; c++)
        background->levels[c] = level_of(side, background->rgb, c);
    background->limit = limit_of(&recipe->source);

    if (csc_changes_matrix(recipe))
        background->correction = csc_float_correction(
            &recipe->mix.rows[CSC_Y], background->levels[CSC_CB], background->levels[CSC_CR]);
    if (csc_matrix_takes_words(recipe))
        add_fraction(recipe);
}

float csc_opacity(const CscRecipe *recipe, const CscPlanes *source, int x, int y)
{
    const CscSamples row = csc_samples_of(source, recipe->source.layout, CSC_ALPHA, y);
    if (csc_is_float(row.layout))
        return csc_limit(csc_load_float(&row, x), 0, 1);
    return csc_single((float)csc_load_code(&row, x) / csc_alpha_divisor(recipe));
}

/* Only the quotient is rounded. No subsampled format has floats. */
float csc_chroma_opacity(const CscRecipe *recipe, const CscPlanes *source, int x, int y)
{
    const CscGrid grid = csc_alpha_grid(recipe);
    if (!grid.horizontal.subsampling)
        return csc_opacity(recipe, source, x, y);

    const CscTaps rows = csc_taps_down(&grid.vertical, y);
    const CscDownTaps *along = &recipe->alpha_taps->along;
    float sum = 0;
    for (int j = 0; j < 3 && rows.weight[j]; j++) {
        const CscSamples row =
            csc_samples_of(source, recipe->source.layout, CSC_ALPHA, rows.index[j]);
        for (int i = csc_first_tap(CSC_SHORT_TAPS); i <= csc_last_tap(CSC_SHORT_TAPS); i++) {
            const int column =
                csc_axis_index((CscField){ 0 }, 2 * x - CSC_DOWN_OWN + i, grid.horizontal.size);
            sum += (float)(csc_load_code(&row, column) * rows.weight[j]) * along->weights[i];
        }
    }
    return csc_single(sum / (csc_alpha_divisor(recipe) * (1 << CSC_DOWN_WEIGHT_BITS)));
}

float csc_load_over(const CscRecipe *recipe, const CscPlanes *source, const CscSamples *row, int x)
{
    const CscBackground *background = &recipe->background;
    const int bits = row->layout->bits;
    const bool in_words = csc_matrix_takes_words(recipe);
    if (in_words && bits == 8) {
        const CscSamples alpha = csc_samples_of(source, row->layout, CSC_ALPHA, row->y);
        return (float)csc_byte_over(background, row->component, (int)csc_load_code(row, x),
                                    (int)csc_load_code(&alpha, x));
    }

    const float own =
        csc_is_float(row->layout)
            ? csc_load_float(row, x)
            : (float)((int32_t)csc_load_code(row, x) - csc_black(&recipe->source, bits));
    const float value = csc_over(background, own, csc_opacity(recipe, source, x, row->y),
                                 background->levels[row->component]);
    return in_words ? (float)csc_nearest(value * (float)(1 << background->fraction_bits)) : value;
}
