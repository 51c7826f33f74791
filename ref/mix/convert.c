/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* YCbCr to YCbCr, and RGB to RGB. */

#include "ref/convert.h"

#include "ref/alpha/background.h"
#include "ref/alpha/weighted.h"
#include "ref/mix/resample.h"

typedef struct Context {
    const CscRecipe *recipe;
    const CscPlanes *source, *target;
} Context;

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
static void convert_sample(const Context *ctx, const CscSamples *in, const CscSamples *out, int x,
                           float correction)
{
    const CscRecipe *recipe = ctx->recipe;
    const CscMixRow *row = &recipe->mix.rows[in->component];
    const CscFactor gain = row->factors[in->component];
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

    const bool from_floats = csc_is_float(in->layout), is_over = recipe->background.applies;
    const float value = is_over       ? csc_load_over(recipe, ctx->source, in, x)
                        : from_floats ? csc_load_float(in, x)
                                      : (float)((int32_t)csc_load_code(in, x) - row->zero);
    if (!csc_is_float(out->layout))
        store_float(recipe, row, out, x, csc_multiply(value, gain.floating), correction);
    else if (from_floats && !is_over && !recipe->stages.saturate)
        csc_copy_float(out, in, x);
    else
        csc_store_float(out, x, to_float_rgb(row, value));
}

static float correction_at(const Context *ctx, CscResampler *resampler, int x)
{
    const CscBackground *background = &ctx->recipe->background;
    const float correction = csc_resample(resampler, x);
    if (!background->applies)
        return correction;
    return csc_over(background, correction, csc_opacity(ctx->recipe, ctx->source, x, resampler->y),
                    background->correction);
}

static void convert_pixel_row(const Context *ctx, int component, int y)
{
    const CscRecipe *recipe = ctx->recipe;
    const CscSamples in = csc_samples_of(ctx->source, recipe->source.layout, component, y);
    const CscSamples out = csc_samples_of(ctx->target, recipe->target.layout, component, y);
    const CscGrid pixels = csc_pixel_grid(recipe);
    const int width = pixels.horizontal.size;
    const bool is_corrected = csc_changes_matrix(recipe);
    CscResampler correction;
    if (is_corrected)
        csc_start_resampler(&correction, recipe, ctx->source, CSC_Y, &pixels, y);

    for (int x = 0; x < width; x++)
        convert_sample(ctx, &in, &out, x, is_corrected ? correction_at(ctx, &correction, x) : 0);
    if (width & 1 && csc_is_packed_422(out.layout))
        csc_store_code(&out, width, csc_load_code(&out, width - 1));
}

/* From Cb and Cr that are resampled. */
static void store_chroma(const Context *ctx, int x, int y, const float chroma[2])
{
    const CscRecipe *recipe = ctx->recipe;
    for (int i = 0; i < 2; i++) {
        const CscSamples out = csc_samples_of(ctx->target, recipe->target.layout, CSC_CB + i, y);
        const CscMixRow *row = &recipe->mix.rows[CSC_CB + i];
        const CscFactor own = row->factors[CSC_CB + i], other = row->factors[CSC_CR - i];
        if (recipe->mix.in_floats)
            store_float(recipe, row, &out, x, csc_multiply(chroma[i], own.floating),
                        csc_multiply(chroma[!i], other.floating));
        else
            store_fixed(recipe, row, &out, x,
                        (int64_t)chroma[i] * own.fixed + (int64_t)chroma[!i] * other.fixed);
    }
}

static void convert_chroma_row(const Context *ctx, int y)
{
    const CscRecipe *recipe = ctx->recipe;
    const CscBackground *background = &recipe->background;
    const CscGrid grid = csc_grid_of(&recipe->target);
    CscResampler resamplers[2];
    for (int i = 0; i < 2; i++)
        csc_start_resampler(&resamplers[i], recipe, ctx->source, CSC_CB + i, &grid, y);

    for (int x = 0; x < csc_sample_count(&grid.horizontal); x++) {
        float chroma[2] = { csc_resample(&resamplers[0], x), csc_resample(&resamplers[1], x) };
        if (background->applies && !csc_halves_chroma(recipe)) {
            const float opacity = csc_chroma_opacity(recipe, ctx->source, x, y);
            for (int i = 0; i < 2; i++)
                chroma[i] =
                    csc_over(background, chroma[i], opacity, background->levels[CSC_CB + i]);
        }
        store_chroma(ctx, x, y, chroma);
    }
}

static void load_to_weigh(const void *context, int x, int y, float chroma[2])
{
    const Context *ctx = context;
    for (int i = 0; i < 2; i++) {
        const CscSamples row =
            csc_samples_of(ctx->source, ctx->recipe->source.layout, CSC_CB + i, y);
        chroma[i] = csc_load_centred(ctx->recipe, &row, x);
    }
}

/* A word holds the overshoot only with a bit less. */
static void store_weighted(const void *context, int x, int y, const float chroma[2])
{
    const Context *ctx = context;
    float rounded[2];
    for (int i = 0; i < 2; i++)
        rounded[i] =
            ctx->recipe->mix.in_floats ? chroma[i] : (float)(2 * csc_nearest(chroma[i] / 2));
    store_chroma(ctx, x, y, rounded);
}

void csc_ref_mix(const CscRecipe *recipe, const CscPlanes *source, const CscPlanes *target,
                 int first, int end)
{
    const Context ctx = { recipe, source, target };
    const int shift = recipe->target.vertical.subsampling;
    for (int y = first; y < end; y++) {
        for (int c = 0; c < (recipe->target.is_rgb ? 3 : 1); c++)
            convert_pixel_row(&ctx, c, y);
        if (csc_has_chroma(recipe->target.layout) && !(y & shift) && !recipe->weighs_alpha)
            convert_chroma_row(&ctx, y >> shift);
        csc_convert_alpha(recipe, source, target, y);
    }
    if (recipe->weighs_alpha)
        csc_weigh_chroma(recipe, source, &(CscChromaAccess){ &ctx, load_to_weigh, store_weighted },
                         csc_subsampled(first, shift), csc_subsampled(end, shift));
}
