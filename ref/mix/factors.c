/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "ref/mix/factors.h"

#include <float.h>

#include "ref/derivation.h"

/* What a component of the target takes of one of the source's chroma, by way of R, G and B. */
static CscRatio term_between_matrices(const CscRecipe *recipe, int result, int chroma)
{
    const CscRatio *to_result = recipe->target.matrix->to_ycbcr[result];
    const CscRatio(*to_rgb)[3] = recipe->source.matrix->to_rgb;
    /* The denominator of G's term is a multiple of the other two colours'. */
    const int64_t under = to_rgb[CSC_G][chroma].under;
    CscRatio sum = { 0, under * to_result->under };
    for (int c = 0; c < 3; c++)
        sum.over += to_result[c].over * to_rgb[c][chroma].over * (under / to_rgb[c][chroma].under);
    return sum;
}

/* The codes of one component. */
typedef struct Scale {
    int32_t zero, span;
} Scale;

static Scale scale_of(const CscSide *side, int component)
{
    const int bits = side->layout->bits;
    if (csc_is_float(side->layout))
        return (Scale){ 0, 1 };
    const Levels levels = levels_of(side, bits);
    return csc_is_chroma(side->layout, component) ? (Scale){ levels.neutral, levels.chroma_span }
                                                  : (Scale){ levels.black, levels.luma_span };
}

/* From a code of one of the source's components to the codes of one of the target's. */
static CscRatio term(const CscRecipe *recipe, int result, int component)
{
    CscRatio ratio = { result == component, 1 };
    if (csc_changes_matrix(recipe) && component != CSC_Y)
        ratio = term_between_matrices(recipe, result, component);
    return times(ratio, scale_of(&recipe->target, result).span,
                 scale_of(&recipe->source, component).span);
}

static void derive_fixed_row(CscMixRow *row, const CscRecipe *recipe, int result)
{
    const int spare_bits = recipe->source.layout->bits - 8;
    const bool is_chroma = csc_is_chroma(recipe->target.layout, result);
    for (int c = 0; c < 3; c++) {
        const CscRatio ratio = term(recipe, result, c);
        /*
         * Gains are rounded up, so that white survives truncation. The other ratios go by way of a
         * float, as shifting them would overflow 64 bits.
         */
        row->factors[c].fixed =
            c == result && !is_chroma
                ? ceiling(shifted(ratio, CSC_GAIN_BITS + spare_bits))
                : csc_nearest(to_float(ratio) * (float)(1 << (CSC_MIX_FACTOR_BITS + spare_bits)));
    }
    row->code = csc_quantiser(8, CSC_RGB_FRACTION + (is_chroma ? CSC_MIX_FACTOR_BITS : 0),
                              scale_of(&recipe->target, result).zero, recipe->stages);
}

/*
 * With this bias, the nearest code to an exact sum is the one that fixed point gives: the last
 * place breaks each tie upward, and dither loses the half step that it has in floats.
 */
static float exact_bias(const CscRecipe *recipe, int32_t zero)
{
    const float last_place = (float)(1 << recipe->target.layout->bits) * 0x1p-24f;
    const float stage = !recipe->stages.round ? 0.5f
                        : recipe->dither      ? csc_dither_float(CSC_NO_DITHER)
                                              : 0;
    return csc_add((float)zero - stage, last_place);
}

static void derive_float_row(CscMixRow *row, const CscRecipe *recipe, int result, bool is_exact)
{
    const CscLayout *target = recipe->target.layout;
    if (csc_is_float(target)) {
        row->float_code.min = recipe->stages.saturate ? 0 : -FLT_MAX;
        row->float_code.max = recipe->stages.saturate ? 1 : FLT_MAX;
        return;
    }
    for (int c = 0; c < 3; c++)
        row->factors[c].floating = to_float(term(recipe, result, c)) /
                                   (csc_is_chroma(target, c) ? 1 << CSC_UP_FRACTION : 1);

    const int32_t zero = scale_of(&recipe->target, result).zero;
    row->float_code = csc_float_quantiser(target->bits, zero, recipe->stages);
    if (is_exact)
        row->float_code.bias = exact_bias(recipe, zero);
}

static bool only_shifts(const CscRecipe *recipe)
{
    const CscSide *source = &recipe->source, *target = &recipe->target;
    return !csc_changes_matrix(recipe) && source->limited == target->limited &&
           (source->limited || scale_of(source, 0).span == scale_of(target, 0).span) &&
           !csc_is_float(source->layout) && !csc_is_float(target->layout);
}

static bool only_rescales(const CscRecipe *recipe)
{
    const CscSide *source = &recipe->source, *target = &recipe->target;
    return !csc_changes_matrix(recipe) && !source->limited && !target->limited &&
           !csc_is_float(source->layout) && !csc_is_float(target->layout) &&
           !csc_keeps_depth(recipe) && recipe->stages.round && !recipe->dither &&
           !recipe->background.applies;
}

CscMixFactors csc_mix_factors(const CscRecipe *recipe)
{
    CscMixFactors k = { .in_floats = !csc_has_byte_sums(recipe),
                        .only_shifts = only_shifts(recipe),
                        .only_rescales = only_rescales(recipe) };
    for (int c = 0; c < 3; c++) {
        const Scale source = scale_of(&recipe->source, c);
        k.rows[c].zero = source.zero;
        k.rows[c].span = source.span;
        if (k.in_floats)
            derive_float_row(&k.rows[c], recipe, c, k.only_shifts);
        else
            derive_fixed_row(&k.rows[c], recipe, c);
    }
    return k;
}
