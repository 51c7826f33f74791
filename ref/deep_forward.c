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

/* What the matrix takes: R - G, G and B - G. */
static void load_pixel(const Job *job, const CscDeepRow in[3], int x, float pixel[3])
{
    for (int c = 0; c < 3; c++)
        pixel[c] = load(job, &in[c], x);
    pixel[CSC_R] = csc_add(pixel[CSC_R], -pixel[CSC_G]);
    pixel[CSC_B] = csc_add(pixel[CSC_B], -pixel[CSC_G]);
}

static float dot_in_floats(const CscFactor factors[2], const float pixel[3])
{
    return csc_add(csc_multiply(pixel[CSC_R], factors[0].real),
                   csc_multiply(pixel[CSC_B], factors[1].real));
}

static int32_t luma_code(const CscForwardFactors *k, const float pixel[3])
{
    if (k->in_floats) {
        const float green = csc_add(pixel[CSC_G], -(float)k->black);
        const float sum = csc_add(dot_in_floats(k->luma, pixel), csc_multiply(green, k->grey.real));
        return csc_quantise_float(&k->float_luma_code, csc_add(sum, k->float_luma_code.bias));
    }
    const int64_t red = (int32_t)pixel[CSC_R], green = (int32_t)pixel[CSC_G],
                  blue = (int32_t)pixel[CSC_B];
    return csc_quantise(&k->luma_code,
                        green * k->grey.fixed + red * k->luma[0].fixed + blue * k->luma[1].fixed);
}

/* A resampled R - G or B - G, cut to its bits. */
static int32_t fixed_difference(const CscRecipe *recipe, const float sums[3], int colour)
{
    const int32_t green = (int32_t)sums[CSC_G];
    int32_t difference = (int32_t)sums[colour];
    /* The cores' inputs are 8 bits wide, so each colour's mean is rounded. */
    if (recipe->datasheet)
        difference = (csc_round(green + difference, CSC_DOWN_FRACTION) -
                      csc_round(green, CSC_DOWN_FRACTION)) *
                     (1 << CSC_DOWN_FRACTION);
    return difference * (1 << (CSC_DIFFERENCE_BITS - CSC_DOWN_FRACTION)) >> csc_input_bits(recipe);
}

/* `sums` have CSC_DOWN_FRACTION fraction bits. */
static int32_t chroma_code(const Job *job, int channel, const float sums[3])
{
    const CscForwardFactors *k = &job->k;
    const CscFactor *factors = k->chroma[channel - CSC_CB];
    if (k->in_floats)
        return csc_quantise_float(&k->float_chroma_code,
                                  csc_add(dot_in_floats(factors, sums), k->float_chroma_code.bias));
    return csc_quantise(&k->chroma_code,
                        fixed_difference(job->recipe, sums, CSC_R) * factors[0].fixed +
                            fixed_difference(job->recipe, sums, CSC_B) * factors[1].fixed);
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
        float pixel[3];
        load_pixel(job, in, x, pixel);
        store(recipe, CSC_Y, &out, x, luma_code(&job->k, pixel));
    }
    if (width & 1 && csc_is_packed_422(recipe->ycbcr))
        csc_store_code(&out, width, csc_load_code(&out, width - 1));
}

static void add_weighted(float sums[3], const float values[3], int weight)
{
    for (int c = 0; c < 3; c++)
        sums[c] = csc_add(sums[c], csc_multiply(values[c], (float)weight));
}

/* Columns are summed and then rows, each in the order of its taps, which matters for floats. */
static void resample(const Job *job, CscDeepRow in[3][3], const CscTaps *rows,
                     const CscTaps *columns, float sums[3])
{
    for (int i = 0; i < 3 && rows->weight[i]; i++) {
        float row_sums[3] = { 0 };
        for (int j = 0; j < 3 && columns->weight[j]; j++) {
            float pixel[3];
            load_pixel(job, in[i], columns->index[j], pixel);
            add_weighted(row_sums, pixel, columns->weight[j]);
        }
        add_weighted(sums, row_sums, rows->weight[i]);
    }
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
            in[i][c] = csc_deep_row(job->source, recipe->rgb, c, rows.index[i]);

    for (int x = 0; x < width; x++) {
        const CscTaps columns = csc_taps_down(&recipe->horizontal, x);
        float sums[3] = { 0 };
        resample(job, in, &rows, &columns, sums);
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
