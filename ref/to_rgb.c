/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* YCbCr to RGB, at any depths. */

#include "ref/to_rgb.h"

#include "ref/alpha/background.h"
#include "ref/chroma/lanczos_up.h"
#include "ref/convert.h"
#include "ref/samples.h"

typedef struct Context Context;

/* Writes pixel x. Chroma has CSC_FINE_FRACTION fraction bits, and may overshoot its codes. */
typedef void Arithmetic(const Context *ctx, const int32_t ycbcr[3], const CscSamples out[3], int x);

struct Context {
    const CscRecipe *recipe;
    const CscPlanes *source, *target;
    Arithmetic *arithmetic;
    /* After Lanczos, in fixed point. */
    CscRgbFactors k;
    int32_t mask, biases[3];
};

static int32_t interpolate(const CscRecipe *recipe, const CscSamples in[2], const CscTaps *rows,
                           const CscTaps *columns)
{
    int32_t sum = 0;
    for (int i = 0; i < 2 && rows->weight[i]; i++)
        for (int j = 0; j < 2 && columns->weight[j]; j++)
            sum += rows->weight[i] * columns->weight[j] *
                   csc_load_input(recipe, &in[i], columns->index[j]);
    /* The columns' weights are all even, so nothing is lost. */
    const int weight_bits = csc_up_weight_bits(&recipe->source.horizontal) +
                            csc_up_weight_bits(&recipe->source.vertical);
    return sum / 2 << (CSC_FINE_FRACTION + 1 - weight_bits);
}

static int32_t centred(const CscRecipe *recipe, int32_t chroma)
{
    return chroma - (1 << (recipe->source.layout->bits - 1 + CSC_FINE_FRACTION));
}

/* A deeper integer target gets what a target of floats would, quantised. */
static void from_byte_sums(const Context *ctx, const int32_t ycbcr[3], const CscSamples out[3],
                           int x)
{
    const CscRecipe *recipe = ctx->recipe;
    const int bits = recipe->target.layout->bits, threshold = csc_threshold_at(recipe, x, out->y);
    int32_t sums[3];
    csc_byte_sums(recipe, ycbcr[CSC_Y], ycbcr[CSC_CB], ycbcr[CSC_CR], sums);

    for (int c = 0; c < 3; c++) {
        if (csc_is_float(recipe->target.layout)) {
            csc_store_float(&out[c], x, csc_sum_to_float(sums[c], recipe->stages));
        } else if (bits == 8) {
            const int32_t sum = sums[c] + csc_dither_fixed(threshold, CSC_RGB_FRACTION);
            csc_store_code(&out[c], x, csc_stages_to_byte(sum, CSC_RGB_FRACTION, recipe->stages));
        } else {
            const float value = csc_single(csc_sum_to_float(sums[c], (CscStages){ 0 }));
            const CscScaling scaling = csc_target_scaling(recipe);
            csc_store_colour(recipe, &out[c], x, csc_float_to_code(&scaling, value, threshold));
        }
    }
}

static void store_sums(const Context *ctx, const CscQuantiser *q, const int64_t sums[3],
                       const CscSamples out[3], int x)
{
    const int32_t dither =
        csc_dither_fixed(csc_threshold_at(ctx->recipe, x, out->y), q->fraction_bits);
    for (int c = 0; c < 3; c++)
        csc_store_colour(ctx->recipe, &out[c], x, csc_quantise(q, sums[c] + dither));
}

static void in_fixed_point(const Context *ctx, const int32_t ycbcr[3], const CscSamples out[3],
                           int x)
{
    const CscRgbFactors *k = &ctx->recipe->to_rgb;
    const int32_t cb = centred(ctx->recipe, ycbcr[CSC_CB]),
                  cr = centred(ctx->recipe, ycbcr[CSC_CR]);
    int64_t sums[3];
    for (int c = 0; c < 3; c++)
        sums[c] = csc_rgb_sum(k, c, ycbcr[CSC_Y], cb, cr);
    store_sums(ctx, &k->code, sums, out, x);
}

/* The products are rounded as in csc_rgb_sum(). */
static void with_overshoot(const Context *ctx, const int32_t ycbcr[3], const CscSamples out[3],
                           int x)
{
    const CscRecipe *recipe = ctx->recipe;
    const int spare_bits = recipe->source.layout->bits + CSC_FINE_FRACTION - CSC_LANCZOS_BITS;
    const int64_t y = ycbcr[CSC_Y], cb = centred(recipe, ycbcr[CSC_CB]) >> spare_bits,
                  cr = centred(recipe, ycbcr[CSC_CR]) >> spare_bits;
    int64_t sums[3];
    for (int c = 0; c < 3; c++) {
        const CscFactor *row = ctx->k.matrix[c];
        const int32_t upward = csc_takes_both(&ctx->k, c) ? ~ctx->mask : 0;
        sums[c] = ctx->biases[c] + (y * row[CSC_Y].fixed >> 1 & ctx->mask) +
                  (cb * row[CSC_CB].fixed & ctx->mask) +
                  ((cr * row[CSC_CR].fixed + upward) & ctx->mask);
    }
    if (!csc_is_float(recipe->target.layout)) {
        store_sums(ctx, &ctx->k.code, sums, out, x);
        return;
    }
    /* The bias has the round stage's half in it already. */
    for (int c = 0; c < 3; c++) {
        int32_t sum = (int32_t)(sums[c] >> ctx->k.code.fraction_bits);
        if (recipe->stages.round)
            sum &= -(1 << CSC_RGB_FRACTION);
        csc_store_float(&out[c], x, csc_sum_to_float(sum, recipe->stages));
    }
}

static void in_floats(const Context *ctx, const int32_t ycbcr[3], const CscSamples out[3], int x)
{
    const CscRecipe *recipe = ctx->recipe;
    const CscRgbFactors *k = &recipe->to_rgb;
    const float y = (float)(ycbcr[CSC_Y] - k->black) * k->luma_multiple,
                cb = (float)centred(recipe, ycbcr[CSC_CB]) / (1 << CSC_FINE_EXTRA),
                cr = (float)centred(recipe, ycbcr[CSC_CR]) / (1 << CSC_FINE_EXTRA);
    const float bias = csc_float_bias_at(recipe, k->float_code.bias, x, out->y);
    const CscBackground *background = &recipe->background;
    float sums[3];
    for (int c = 0; c < 3; c++) {
        const CscFactor *row = k->matrix[c];
        sums[c] =
            csc_add(csc_add(csc_multiply(y, row[CSC_Y].floating), background->applies ? 0 : bias),
                    csc_add(csc_multiply(cb, row[CSC_CB].floating),
                            csc_multiply(cr, row[CSC_CR].floating)));
    }
    if (background->applies) {
        const float opacity = csc_opacity(recipe, ctx->source, x, out->y);
        for (int c = 0; c < 3; c++)
            sums[c] = csc_add(csc_over(background, sums[c], opacity, background->levels[c]), bias);
    }
    for (int c = 0; c < 3; c++) {
        if (csc_is_float(recipe->target.layout))
            csc_store_float(&out[c], x, csc_clamp(sums[c], k->float_code.min, k->float_code.max));
        else
            csc_store_colour(recipe, &out[c], x, csc_quantise_float(&k->float_code, sums[c]));
    }
}

static void convert_row(const Context *ctx, int y)
{
    const CscRecipe *recipe = ctx->recipe;
    const CscSide *side = &recipe->source;
    const CscTaps rows = csc_taps_up(&side->vertical, y);
    const CscSamples luma = csc_samples_of(ctx->source, side->layout, CSC_Y, y);
    CscSamples chroma[2][2], out[3];
    CscUpsampler upsamplers[2];
    for (int i = 0; i < 2; i++) {
        for (int tap = 0; tap < 2; tap++)
            chroma[i][tap] = csc_samples_of(ctx->source, side->layout, CSC_CB + i, rows.index[tap]);
        if (recipe->source.tables)
            upsamplers[i] = csc_upsampler(recipe, ctx->source, CSC_CB + i, y);
    }
    for (int c = 0; c < 3; c++)
        out[c] = csc_samples_of(ctx->target, recipe->target.layout, c, y);

    const bool grey = csc_is_grey(side->layout);
    const int32_t neutral = 1 << (csc_input_bits(recipe) - 1 + CSC_FINE_FRACTION);
    for (int x = 0; x < side->horizontal.size; x++) {
        int32_t ycbcr[3] = { csc_load_input(recipe, &luma, x), neutral, neutral };
        if (recipe->source.tables) {
            for (int i = 0; i < 2; i++)
                ycbcr[CSC_CB + i] = csc_upsample(&upsamplers[i], x);
        } else if (!grey) {
            const CscTaps columns = csc_taps_up(&side->horizontal, x);
            for (int i = 0; i < 2; i++)
                ycbcr[CSC_CB + i] = interpolate(recipe, chroma[i], &rows, &columns);
        }
        ctx->arithmetic(ctx, ycbcr, out, x);
    }
}

void csc_ref_to_rgb(const CscRecipe *recipe, const CscPlanes *source, const CscPlanes *target,
                    int first, int end)
{
    Context ctx = { .recipe = recipe, .source = source, .target = target };
    if (recipe->to_rgb.in_floats) {
        ctx.arithmetic = in_floats;
    } else if (recipe->source.tables && !recipe->datasheet) {
        ctx.arithmetic = with_overshoot;
        ctx.k = csc_lanczos_factors(recipe);
        ctx.mask = csc_lanczos_mask(recipe);
        for (int c = 0; c < 3; c++)
            ctx.biases[c] = csc_lanczos_bias(recipe, c);
    } else {
        ctx.arithmetic = csc_is_held_to_bytes(recipe) ? from_byte_sums : in_fixed_point;
    }
    for (int y = first; y < end; y++) {
        convert_row(&ctx, y);
        csc_convert_alpha(recipe, source, target, y);
    }
}
