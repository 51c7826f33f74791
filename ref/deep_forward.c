/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* RGB to YCbCr, at any depths. */

#include "ref/convert.h"
#include "ref/deep_samples.h"

typedef struct Job {
    const CscRecipe *recipe;
    const CscPlanes *source, *target;
    CscForwardFactors k;
} Job;

/* A float holds every integer sample exactly, and every resampled one. */
static float load(const Job *job, const CscDeepRow *row, int x)
{
    if (job->recipe->datasheet)
        return (float)csc_load_rescaled(row, x, 8);
    return csc_is_float(row->layout) ? csc_load_float(row, x) : (float)csc_load_code(row, x);
}

static float dot_in_floats(const CscFactor factors[2], const float rgb[3])
{
    return csc_add(csc_multiply(csc_add(rgb[CSC_R], -rgb[CSC_G]), factors[0].real),
                   csc_multiply(csc_add(rgb[CSC_B], -rgb[CSC_G]), factors[1].real));
}

static int32_t luma_code(const CscForwardFactors *k, const float rgb[3])
{
    if (k->in_floats)
        return csc_quantise_float(&k->luma_code, csc_add(dot_in_floats(k->luma, rgb),
                                                         csc_multiply(rgb[CSC_G], k->grey.real)));

    const int64_t r = (int32_t)rgb[CSC_R], g = (int32_t)rgb[CSC_G], b = (int32_t)rgb[CSC_B];
    return csc_quantise(&k->luma_code, g * k->grey.fixed + (r - g) * k->luma[0].fixed +
                                           (b - g) * k->luma[1].fixed);
}

/* `sums` have CSC_DOWN_FRACTION fraction bits. */
static int32_t chroma_code(const Job *job, int channel, const float sums[3])
{
    const CscFactor *factors = job->k.chroma[channel - CSC_CB];
    if (job->k.in_floats)
        return csc_quantise_float(&job->k.chroma_code, dot_in_floats(factors, sums));

    int32_t rgb[3];
    for (int c = 0; c < 3; c++) {
        rgb[c] = (int32_t)sums[c];
        /* The cores' inputs are 8 bits wide. */
        if (job->recipe->datasheet)
            rgb[c] = csc_round(rgb[c], CSC_DOWN_FRACTION) << CSC_DOWN_FRACTION;
    }
    const int bits = csc_input_bits(job->recipe);
    const int32_t scale = 1 << (CSC_DIFFERENCE_BITS - CSC_DOWN_FRACTION);
    const int32_t red = (rgb[CSC_R] - rgb[CSC_G]) * scale >> bits;
    const int32_t blue = (rgb[CSC_B] - rgb[CSC_G]) * scale >> bits;
    return csc_quantise(&job->k.chroma_code, red * factors[0].fixed + blue * factors[1].fixed);
}

static void store(const CscRecipe *recipe, int channel, const CscDeepRow *row, int x, int32_t code)
{
    if (csc_holds_whole_words(recipe)) {
        if (recipe->stages.round)
            code &= 0xff00;
        if (recipe->stages.saturate && code > 0xff00)
            code = 0xff00;
        code = csc_stretch_word(recipe, channel, code);
    }
    csc_store_code(row, x, code);
}

static void convert_luma_row(const Job *job, int y)
{
    const CscRecipe *recipe = job->recipe;
    const int width = recipe->horizontal.size;
    const CscDeepRow out = csc_deep_row(job->target, recipe->ycbcr, CSC_Y, y);
    CscDeepRow in[3];
    for (int c = 0; c < 3; c++)
        in[c] = csc_deep_row(job->source, recipe->rgb, c, y);

    for (int x = 0; x < width; x++) {
        const float rgb[3] = { load(job, &in[0], x), load(job, &in[1], x), load(job, &in[2], x) };
        store(recipe, CSC_Y, &out, x, luma_code(&job->k, rgb));
    }
    if (width & 1 && csc_is_packed_422(recipe->ycbcr))
        csc_store_code(&out, width, csc_load_code(&out, width - 1));
}

static float sum_rows(const Job *job, const CscDeepRow in[3], const CscTaps *rows, int x)
{
    float sum = 0;
    for (int i = 0; i < 3 && rows->weight[i]; i++)
        sum = csc_add(sum, csc_multiply(load(job, &in[i], x), (float)rows->weight[i]));
    return sum;
}

/* Rows are summed and then columns, each in the order of its taps, which matters for floats. */
static float resample(const Job *job, const CscDeepRow in[3], const CscTaps *rows,
                      const CscTaps *columns)
{
    float sum = 0;
    for (int i = 0; i < 3 && columns->weight[i]; i++)
        sum = csc_add(sum, csc_multiply(sum_rows(job, in, rows, columns->index[i]),
                                        (float)columns->weight[i]));
    return sum;
}

static void convert_chroma_row(const Job *job, int chroma_y)
{
    const CscRecipe *recipe = job->recipe;
    const int width = csc_subsampled(recipe->horizontal.size, recipe->ycbcr->chroma_shift_x);
    const CscTaps rows = csc_taps_down(&recipe->vertical, chroma_y);
    const CscDeepRow cb = csc_deep_row(job->target, recipe->ycbcr, CSC_CB, chroma_y);
    const CscDeepRow cr = csc_deep_row(job->target, recipe->ycbcr, CSC_CR, chroma_y);
    CscDeepRow in[3][3];
    for (int c = 0; c < 3; c++)
        for (int i = 0; i < 3; i++)
            in[c][i] = csc_deep_row(job->source, recipe->rgb, c, rows.index[i]);

    for (int x = 0; x < width; x++) {
        const CscTaps columns = csc_taps_down(&recipe->horizontal, x);
        float sums[3];
        for (int c = 0; c < 3; c++)
            sums[c] = resample(job, in[c], &rows, &columns);
        store(recipe, CSC_CB, &cb, x, chroma_code(job, CSC_CB, sums));
        store(recipe, CSC_CR, &cr, x, chroma_code(job, CSC_CR, sums));
    }
}

void csc_ref_deep_forward(const CscRecipe *recipe, const CscPlanes *source, const CscPlanes *target,
                          int first, int end)
{
    const Job job = { recipe, source, target, csc_forward_factors(recipe) };
    const int shift = recipe->ycbcr->chroma_shift_y;
    for (int y = first; y < end; y++) {
        convert_luma_row(&job, y);
        if (!(y & shift))
            convert_chroma_row(&job, y >> shift);
        csc_convert_deep_alpha(recipe, source, target, y);
    }
}
