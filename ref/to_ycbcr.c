/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* RGB to YCbCr, at any depths. */

#include "ref/to_ycbcr.h"

#include "ref/alpha/background.h"
#include "ref/convert.h"

/* A float holds every integer sample exactly, and every resampled one. */
static float load(const CscYcbcrContext *ctx, const CscSamples *row, int x)
{
    if (ctx->recipe->background.applies)
        return csc_load_over(ctx->recipe, ctx->source, row, x);
    if (ctx->recipe->datasheet)
        return (float)csc_load_rescaled(row, x, 8);
    return csc_is_float(row->layout) ? csc_load_float(row, x) : (float)csc_load_code(row, x);
}

void csc_load_pixel(const CscYcbcrContext *ctx, const CscSamples in[3], int x, float pixel[3])
{
    for (int c = 0; c < 3; c++)
        pixel[c] = load(ctx, &in[c], x);
    pixel[CSC_R] = csc_add(pixel[CSC_R], -pixel[CSC_G]);
    pixel[CSC_B] = csc_add(pixel[CSC_B], -pixel[CSC_G]);
}

static float dot_in_floats(const CscFactor factors[2], const float pixel[3])
{
    return csc_add(csc_multiply(pixel[CSC_R], factors[0].floating),
                   csc_multiply(pixel[CSC_B], factors[1].floating));
}

static void store(const CscRecipe *recipe, int channel, const CscSamples *row, int x, int32_t code)
{
    if (csc_holds_whole_words(recipe)) {
        if (recipe->stages.round)
            code &= 0xff00;
        if (recipe->stages.saturate && code > 0xff00)
            code = 0xff00;
        code = csc_stretch_word(recipe->target.limited, channel, code);
    }
    csc_store_code(row, x, code);
}

static void store_fixed(const CscYcbcrContext *ctx, int channel, const CscSamples *row, int x,
                        int64_t sum)
{
    const CscRecipe *recipe = ctx->recipe;
    const CscQuantiser *q = channel == CSC_Y ? &ctx->k->luma_code : &ctx->k->chroma_code;
    sum += csc_dither_fixed(csc_threshold_at(recipe, x, row->y), csc_rounded_bits(recipe, q));
    store(recipe, channel, row, x, csc_quantise(q, sum));
}

static void store_float(const CscYcbcrContext *ctx, int channel, const CscSamples *row, int x,
                        float sum)
{
    const CscFloatQuantiser *q =
        channel == CSC_Y ? &ctx->k->float_luma_code : &ctx->k->float_chroma_code;
    sum = csc_add(sum, csc_float_bias_at(ctx->recipe, q->bias, x, row->y));
    store(ctx->recipe, channel, row, x, csc_quantise_float(q, sum));
}

static void store_luma(const CscYcbcrContext *ctx, const CscSamples *row, int x,
                       const float pixel[3])
{
    const CscYcbcrFactors *k = ctx->k;
    if (k->in_floats) {
        const float green = csc_add(pixel[CSC_G], -(float)k->black);
        store_float(ctx, CSC_Y, row, x,
                    csc_add(dot_in_floats(k->luma, pixel), csc_multiply(green, k->grey.floating)));
        return;
    }
    const int64_t red = (int32_t)pixel[CSC_R], green = (int32_t)pixel[CSC_G],
                  blue = (int32_t)pixel[CSC_B];
    store_fixed(ctx, CSC_Y, row, x,
                green * k->grey.fixed + red * k->luma[0].fixed + blue * k->luma[1].fixed);
}

void csc_store_chroma(const CscYcbcrContext *ctx, int x, int y, const float differences[3])
{
    for (int channel = CSC_CB; channel <= CSC_CR; channel++) {
        const CscSamples row = csc_samples_of(ctx->target, ctx->recipe->target.layout, channel, y);
        const CscFactor *factors = ctx->k->chroma[channel - CSC_CB];
        if (ctx->k->in_floats)
            store_float(ctx, channel, &row, x, dot_in_floats(factors, differences));
        else
            store_fixed(ctx, channel, &row, x,
                        (int64_t)differences[CSC_R] * factors[0].fixed +
                            (int64_t)differences[CSC_B] * factors[1].fixed);
    }
}

static void convert_luma_row(const CscYcbcrContext *ctx, int y)
{
    const CscRecipe *recipe = ctx->recipe;
    const int width = recipe->target.horizontal.size;
    const CscSamples out = csc_samples_of(ctx->target, recipe->target.layout, CSC_Y, y);
    CscSamples in[3];
    for (int c = 0; c < 3; c++)
        in[c] = csc_samples_of(ctx->source, recipe->source.layout, c, y);

    for (int x = 0; x < width; x++) {
        float pixel[3];
        csc_load_pixel(ctx, in, x, pixel);
        store_luma(ctx, &out, x, pixel);
    }
    if (width & 1 && csc_is_packed_422(recipe->target.layout))
        csc_store_code(&out, width, csc_load_code(&out, width - 1));
}

static void add_weighted(float sums[3], const float values[3], int weight)
{
    for (int c = 0; c < 3; c++)
        sums[c] = csc_add(sums[c], csc_multiply(values[c], (float)weight));
}

/* Columns are summed and then rows, each in the order of its taps, which matters for floats. */
static void resample(const CscYcbcrContext *ctx, CscSamples in[3][3], const CscTaps *rows,
                     const CscTaps *columns, float sums[3])
{
    for (int i = 0; i < 3 && rows->weight[i]; i++) {
        float row_sums[3] = { 0 };
        for (int j = 0; j < 3 && columns->weight[j]; j++) {
            float pixel[3];
            csc_load_pixel(ctx, in[i], columns->index[j], pixel);
            add_weighted(row_sums, pixel, columns->weight[j]);
        }
        add_weighted(sums, row_sums, rows->weight[i]);
    }
}

static float cut_sum(const CscRecipe *recipe, const float sums[3], int colour)
{
    const int32_t green = (int32_t)sums[CSC_G], difference = (int32_t)sums[colour];
    if (!recipe->datasheet)
        return (float)csc_cut(recipe, difference, CSC_DOWN_FRACTION);
    /* The cores' inputs are 8 bits wide, so each colour's mean is rounded. */
    const int32_t own = csc_round(green + difference, CSC_DOWN_FRACTION);
    return (float)csc_cut(recipe, own - csc_round(green, CSC_DOWN_FRACTION), 0);
}

static void convert_chroma_row(const CscYcbcrContext *ctx, int chroma_y)
{
    const CscRecipe *recipe = ctx->recipe;
    const int width =
        csc_subsampled(recipe->target.horizontal.size, recipe->target.layout->chroma_shift_x);
    const CscTaps rows = csc_taps_down(&recipe->target.vertical, chroma_y);
    CscSamples in[3][3];
    for (int c = 0; c < 3; c++)
        for (int i = 0; i < 3; i++)
            in[i][c] = csc_samples_of(ctx->source, recipe->source.layout, c, rows.index[i]);

    for (int x = 0; x < width; x++) {
        const CscTaps columns = csc_taps_down(&recipe->target.horizontal, x);
        float sums[3] = { 0 };
        resample(ctx, in, &rows, &columns, sums);
        for (int c = CSC_R; c <= CSC_B && !ctx->k->in_floats; c += CSC_B - CSC_R)
            sums[c] = cut_sum(recipe, sums, c);
        csc_store_chroma(ctx, x, chroma_y, sums);
    }
}

void csc_ref_to_ycbcr(const CscRecipe *recipe, const CscPlanes *source, const CscPlanes *target,
                      int first, int end)
{
    const CscYcbcrContext ctx = { recipe, source, target, &recipe->to_ycbcr };
    const int shift = recipe->target.layout->chroma_shift_y;
    for (int y = first; y < end; y++) {
        convert_luma_row(&ctx, y);
        if (!(y & shift) && csc_has_chroma(recipe->target.layout) && !recipe->target.tables)
            convert_chroma_row(&ctx, y >> shift);
        csc_convert_alpha(recipe, source, target, y);
    }
    if (recipe->target.tables)
        csc_tabled_down(&ctx, csc_subsampled(first, shift), csc_subsampled(end, shift));
}
