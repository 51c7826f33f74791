/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* YCbCr to YCbCr, and RGB to RGB. */

#include "ref/convert.h"

#include "ref/mix/resample.h"

static void store_fixed(const CscRecipe *recipe, const CscMixRow *row, const CscSamples *out, int x,
                        int64_t sum)
{
    sum += csc_dither_fixed(csc_threshold_at(recipe, x, out->y), row->code.fraction_bits);
    csc_store_colour(recipe, out, x, csc_quantise(&row->code, sum));
}

static void store_float(const CscRecipe *recipe, const CscMixRow *row, const CscSamples *out, int x,
                        float own, float other)
{
    const float bias = csc_float_bias_at(recipe, row->float_code.bias, x, out->y);
    csc_store_colour(recipe, out, x,
                     csc_quantise_float(&row->float_code, csc_add(csc_add(own, bias), other)));
}

/* A quotient is exact at white. */
static float to_float_rgb(const CscMixRow *row, float value)
{
    return csc_limit(csc_single(value / (float)row->span), row->float_code.min,
                     row->float_code.max);
}

/* Luma with its correction, or a colour. */
static void convert_sample(const CscRecipe *recipe, int component, const CscSamples *in,
                           const CscSamples *out, int x, float correction)
{
    const CscMixRow *row = &recipe->mix.rows[component];
    const CscFactor gain = row->factors[component];
    if (recipe->mix.only_rescales) {
        csc_store_code(out, x, csc_load_rescaled(in, x, out->layout->bits));
        return;
    }
    if (!recipe->mix.in_floats) {
        const int shift = CSC_MIX_BITS - in->layout->bits;
        store_fixed(recipe, row, out, x,
                    csc_gained((int32_t)csc_load_code(in, x) << shift, gain.fixed) -
                        csc_gained(row->zero << shift, gain.fixed) + (int32_t)correction);
        return;
    }

    const bool from_floats = csc_is_float(in->layout);
    const float value =
        from_floats ? csc_load_float(in, x) : (float)((int32_t)csc_load_code(in, x) - row->zero);
    if (!csc_is_float(out->layout))
        store_float(recipe, row, out, x, csc_multiply(value, gain.floating), correction);
    else if (from_floats && !recipe->stages.saturate)
        csc_copy_float(out, in, x);
    else
        csc_store_float(out, x, to_float_rgb(row, value));
}

static void convert_pixel_row(const CscRecipe *recipe, const CscPlanes *source,
                              const CscPlanes *target, int component, int y)
{
    const CscSamples in = csc_samples_of(source, recipe->source.layout, component, y);
    const CscSamples out = csc_samples_of(target, recipe->target.layout, component, y);
    const CscGrid pixels = csc_pixel_grid(recipe);
    const int width = pixels.horizontal.size;
    const bool is_corrected = csc_changes_matrix(recipe);
    CscResampler correction;
    if (is_corrected)
        csc_start_resampler(&correction, recipe, source, CSC_Y, &pixels, y);

    for (int x = 0; x < width; x++)
        convert_sample(recipe, component, &in, &out, x,
                       is_corrected ? csc_resample(&correction, x) : 0);
    if (width & 1 && csc_is_packed_422(out.layout))
        csc_store_code(&out, width, csc_load_code(&out, width - 1));
}

static void convert_chroma_row(const CscRecipe *recipe, const CscPlanes *source,
                               const CscPlanes *target, int y)
{
    const CscGrid grid = csc_grid_of(&recipe->target);
    CscResampler resamplers[2];
    CscSamples out[2];
    for (int i = 0; i < 2; i++) {
        csc_start_resampler(&resamplers[i], recipe, source, CSC_CB + i, &grid, y);
        out[i] = csc_samples_of(target, recipe->target.layout, CSC_CB + i, y);
    }

    for (int x = 0; x < csc_sample_count(&grid.horizontal); x++) {
        const float chroma[2] = { csc_resample(&resamplers[0], x),
                                  csc_resample(&resamplers[1], x) };
        for (int i = 0; i < 2; i++) {
            const CscMixRow *row = &recipe->mix.rows[CSC_CB + i];
            const CscFactor own = row->factors[CSC_CB + i], other = row->factors[CSC_CR - i];
            if (recipe->mix.in_floats)
                store_float(recipe, row, &out[i], x, csc_multiply(chroma[i], own.floating),
                            csc_multiply(chroma[!i], other.floating));
            else
                store_fixed(recipe, row, &out[i], x,
                            (int64_t)chroma[i] * own.fixed + (int64_t)chroma[!i] * other.fixed);
        }
    }
}

void csc_ref_mix(const CscRecipe *recipe, const CscPlanes *source, const CscPlanes *target,
                 int first, int end)
{
    const bool is_rgb = recipe->target.is_rgb;
    const int shift = recipe->target.vertical.subsampling;
    for (int y = first; y < end; y++) {
        for (int c = 0; c < (is_rgb ? 3 : 1); c++)
            convert_pixel_row(recipe, source, target, c, y);
        if (csc_has_chroma(recipe->target.layout) && !(y & shift))
            convert_chroma_row(recipe, source, target, y >> shift);
        csc_convert_alpha(recipe, source, target, y);
    }
}
