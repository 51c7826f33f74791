/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* YCbCr to RGB, at any depths. */

#include "ref/convert.h"
#include "ref/deep_samples.h"
#include "ref/filtered_inverse.h"
#include "ref/inverse_words.h"

typedef struct Job Job;

/* Writes pixel x. Chroma has CSC_FINE_FRACTION fraction bits, and may overshoot its codes. */
typedef void Arithmetic(const Job *job, const int32_t ycbcr[3], const CscDeepRow out[3], int x);

struct Job {
    const CscRecipe *recipe;
    const CscPlanes *source, *target;
    Arithmetic *arithmetic;
    CscInverseFactors k;
    CscFilteredFactors filtered;
};

static int32_t interpolate(const CscRecipe *recipe, const CscDeepRow in[2], const CscTaps *rows,
                           const CscTaps *columns)
{
    if (csc_is_grey(recipe->ycbcr))
        return 1 << (csc_input_bits(recipe) - 1 + CSC_FINE_FRACTION);

    int32_t sum = 0;
    for (int i = 0; i < 2 && rows->weight[i]; i++)
        for (int j = 0; j < 2 && columns->weight[j]; j++)
            sum += rows->weight[i] * columns->weight[j] *
                   csc_load_input(recipe, &in[i], columns->index[j]);
    /* The columns' weights are all even, so nothing is lost. */
    const int weight_bits =
        csc_up_weight_bits(&recipe->horizontal) + csc_up_weight_bits(&recipe->vertical);
    return sum / 2 << (CSC_FINE_FRACTION + 1 - weight_bits);
}

static int32_t centred(const CscRecipe *recipe, int32_t chroma)
{
    return chroma - (1 << (recipe->ycbcr->bits - 1 + CSC_FINE_FRACTION));
}

/* A deeper integer target gets what a target of floats would, quantised. */
static void from_byte_words(const Job *job, const int32_t ycbcr[3], const CscDeepRow out[3], int x)
{
    const CscRecipe *recipe = job->recipe;
    const int bits = recipe->rgb->bits, threshold = csc_threshold_at(recipe, x, out->y);
    int32_t words[3];
    csc_byte_words(recipe, ycbcr[CSC_Y], ycbcr[CSC_CB] << (8 - CSC_FINE_FRACTION),
                   ycbcr[CSC_CR] << (8 - CSC_FINE_FRACTION), words);

    for (int c = 0; c < 3; c++) {
        if (csc_is_float(recipe->rgb)) {
            csc_store_float(&out[c], x, csc_word_to_float(words[c], recipe->stages));
        } else if (bits == 8) {
            const int32_t word = words[c] + csc_dither_fixed(threshold, CSC_INVERSE_FRACTION);
            csc_store_code(&out[c], x,
                           csc_stages_to_byte(word, CSC_INVERSE_FRACTION, recipe->stages));
        } else {
            const float value = csc_single(csc_word_to_float(words[c], (CscStages){ 0 }));
            csc_store_code(&out[c], x, csc_float_to_code(value, bits, recipe->stages, threshold));
        }
    }
}

static void store_sums(const Job *job, const CscQuantiser *q, const int64_t sums[3],
                       const CscDeepRow out[3], int x)
{
    const int32_t dither =
        csc_dither_fixed(csc_threshold_at(job->recipe, x, out->y), q->fraction_bits);
    for (int c = 0; c < 3; c++)
        csc_store_code(&out[c], x, csc_quantise(q, sums[c] + dither));
}

static void in_fixed_point(const Job *job, const int32_t ycbcr[3], const CscDeepRow out[3], int x)
{
    const CscInverseFactors *k = &job->k;
    const int64_t cb = centred(job->recipe, ycbcr[CSC_CB]),
                  cr = centred(job->recipe, ycbcr[CSC_CR]);
    const int chroma_shift = k->chroma_shift + CSC_FINE_EXTRA;
    const int64_t luma = (ycbcr[CSC_Y] * k->luma.fixed >> k->luma_shift) -
                         (k->black * k->luma.fixed >> k->luma_shift);
    const int64_t sums[3] = {
        luma + (cr * k->cr_to_r.fixed >> chroma_shift),
        luma + (cb * -k->cb_to_g.fixed >> chroma_shift) - (cr * k->cr_to_g.fixed >> chroma_shift),
        luma + (cb * k->cb_to_b.fixed >> chroma_shift),
    };
    store_sums(job, &k->code, sums, out, x);
}

static void with_overshoot(const Job *job, const int32_t ycbcr[3], const CscDeepRow out[3], int x)
{
    const CscRecipe *recipe = job->recipe;
    const CscFilteredFactors *k = &job->filtered;
    const int spare_bits = recipe->ycbcr->bits + CSC_FINE_FRACTION - CSC_FILTERED_BITS;
    const int64_t cb = centred(recipe, ycbcr[CSC_CB]) >> spare_bits,
                  cr = centred(recipe, ycbcr[CSC_CR]) >> spare_bits;
    const int64_t luma = ycbcr[CSC_Y] * k->luma >> 1 & k->floor_mask;
    const int64_t sums[3] = {
        luma + cr * k->cr_to_r,
        luma - cb * k->cb_to_g - (cr * k->cr_to_g & k->floor_mask),
        luma + cb * k->cb_to_b,
    };
    if (!csc_is_float(recipe->rgb)) {
        store_sums(job, &k->code, sums, out, x);
        return;
    }
    /* The bias has the round stage's half in it already. */
    for (int c = 0; c < 3; c++) {
        int32_t word = (int32_t)((sums[c] + k->code.bias) >> k->code.fraction_bits);
        if (recipe->stages.round)
            word &= -(1 << CSC_INVERSE_FRACTION);
        csc_store_float(&out[c], x, csc_word_to_float(word, recipe->stages));
    }
}

/* No source that gets here has rare chroma. */
static void in_floats(const Job *job, const int32_t ycbcr[3], const CscDeepRow out[3], int x)
{
    const CscRecipe *recipe = job->recipe;
    const CscInverseFactors *k = &job->k;
    const float cb = (float)(centred(recipe, ycbcr[CSC_CB]) >> CSC_FINE_EXTRA),
                cr = (float)(centred(recipe, ycbcr[CSC_CR]) >> CSC_FINE_EXTRA);
    const float luma =
        csc_add(csc_multiply((float)(ycbcr[CSC_Y] - k->black) * k->luma_multiple, k->luma.real),
                csc_float_bias_at(recipe, k->float_code.bias, x, out->y));
    const float green =
        csc_add(csc_multiply(cb, k->cb_to_g.real), csc_multiply(cr, k->cr_to_g.real));
    const float sums[3] = {
        csc_add(luma, csc_multiply(cr, k->cr_to_r.real)),
        csc_add(luma, -green),
        csc_add(luma, csc_multiply(cb, k->cb_to_b.real)),
    };
    for (int c = 0; c < 3; c++) {
        if (csc_is_float(recipe->rgb))
            csc_store_float(&out[c], x, csc_clamp(sums[c], k->float_code.min, k->float_code.max));
        else
            csc_store_code(&out[c], x, csc_quantise_float(&k->float_code, sums[c]));
    }
}

static void convert_row(const Job *job, int y)
{
    const CscRecipe *recipe = job->recipe;
    const CscTaps rows = csc_taps_up(&recipe->vertical, y);
    const CscDeepRow luma = csc_deep_row(job->source, recipe->ycbcr, CSC_Y, y);
    CscDeepRow cb[2], cr[2], out[3];
    for (int i = 0; i < 2; i++) {
        cb[i] = csc_deep_row(job->source, recipe->ycbcr, CSC_CB, rows.index[i]);
        cr[i] = csc_deep_row(job->source, recipe->ycbcr, CSC_CR, rows.index[i]);
    }
    for (int c = 0; c < 3; c++)
        out[c] = csc_deep_row(job->target, recipe->rgb, c, y);

    CscUpsampler filters[2];
    for (int i = 0; i < 2 && recipe->filter; i++)
        filters[i] = csc_upsampler(recipe, job->source, CSC_CB + i, y);
    for (int x = 0; x < recipe->horizontal.size; x++) {
        const CscTaps columns = csc_taps_up(&recipe->horizontal, x);
        int32_t ycbcr[3] = { csc_load_input(recipe, &luma, x) };
        for (int i = 0; i < 2; i++)
            ycbcr[CSC_CB + i] = recipe->filter ? csc_upsample(&filters[i], x)
                                               : interpolate(recipe, i ? cr : cb, &rows, &columns);
        job->arithmetic(job, ycbcr, out, x);
    }
}

void csc_ref_deep_inverse(const CscRecipe *recipe, const CscPlanes *source, const CscPlanes *target,
                          int first, int end)
{
    Job job = {
        .recipe = recipe, .source = source, .target = target, .arithmetic = from_byte_words
    };
    if (!csc_is_tabulated(recipe)) {
        job.k = csc_inverse_factors(recipe);
        job.arithmetic = job.k.in_floats ? in_floats : in_fixed_point;
    }
    if (recipe->filter && !recipe->datasheet && !job.k.in_floats) {
        job.filtered = csc_filtered_factors(recipe);
        job.arithmetic = with_overshoot;
    }
    for (int y = first; y < end; y++) {
        convert_row(&job, y);
        csc_convert_deep_alpha(recipe, source, target, y);
    }
}
