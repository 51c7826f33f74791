/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "ref/factors.h"

#include <float.h>

#include "ref/alpha/background.h"
#include "ref/derivation.h"

enum {
    /* Full scale in a sum of deep RGB, which reaches 1.7 times that either side of the middle. */
    DEEP_SUM_BITS = 30,
    /* The fraction bits of the 8-bit arithmetic's factors of chroma. Luma's have one more. */
    BYTE_FACTOR_BITS = 14,
    /* The bits that take its sums to the scale of those after Lanczos. */
    BYTE_SUM_TO_LANCZOS = CSC_LANCZOS_SUM_BITS - 8 - CSC_RGB_FRACTION,
};

/* Kr and Kb, in the order of the differences R - G and B - G. */
static int64_t weight_of(const CscRecipe *recipe, int difference)
{
    return recipe->target.matrix->to_ycbcr[CSC_Y][difference ? CSC_B : CSC_R].over;
}

/*
 * A row of chroma has a *leader*, whose factor is one half. The other two colours share minus one
 * half: the *minor* one has its own factor, and the last takes the rest.
 */
typedef struct ChromaRow {
    int leader, minor, last;
    CscRatio share; /* the minor's, of that half */
} ChromaRow;

static ChromaRow chroma_row(const CscRecipe *recipe, int chroma)
{
    const CscRatio *terms = recipe->target.matrix->to_ycbcr[chroma];
    const int leader = terms[CSC_R].over > 0 ? CSC_R : terms[CSC_B].over > 0 ? CSC_B : CSC_G;
    const int minor = leader == CSC_R ? CSC_B : CSC_R;
    return (ChromaRow){ leader,
                        minor,
                        CSC_R + CSC_G + CSC_B - leader - minor,
                        { -terms[minor].over, terms[minor].under / 2 } };
}

/* G's follows from the other two. */
static void set_chroma_factors(CscYcbcrFactors *k, int chroma, const CscFactor colours[3])
{
    k->chroma[chroma - CSC_CB][0] = colours[CSC_R];
    k->chroma[chroma - CSC_CB][1] = colours[CSC_B];
}

/* The 8-bit constants, with as many bits of their sums as the target takes. */
static CscYcbcrFactors bytes_to_ycbcr(const CscRecipe *recipe)
{
    const int32_t(*rows)[3] = csc_byte_constants(recipe);
    const int bits = recipe->target.layout->bits, step = 1 << (bits - 8);
    const int fraction_bits = CSC_YCBCR_FRACTION + 8 - bits;
    /* Whole words are only cut to 8.8 here. */
    const CscStages stages = { recipe->stages.round || bits == 16, true };
    CscYcbcrFactors k = {
        .grey.fixed = rows[CSC_Y][CSC_R] + rows[CSC_Y][CSC_G] + rows[CSC_Y][CSC_B],
        .luma_code = csc_quantiser(bits, fraction_bits, csc_black(&recipe->target, bits), stages),
        .chroma_code =
            csc_quantiser(bits, fraction_bits + CSC_DIFFERENCE_BITS - 8, 128 * step, stages),
    };
    for (int i = 0; i < 2; i++) {
        const int colour = i ? CSC_B : CSC_R;
        k.luma[i].fixed = rows[CSC_Y][colour];
        k.chroma[0][i].fixed = rows[CSC_CB][colour];
        k.chroma[1][i].fixed = rows[CSC_CR][colour];
    }
    /* Their round stage works at 8-bit codes, and later clears the fraction. */
    if (bits == 16 && recipe->stages.round) {
        k.luma_code.bias += INT64_C(255) << (k.luma_code.fraction_bits - 1);
        k.chroma_code.bias += INT64_C(255) << (k.chroma_code.fraction_bits - 1);
    }
    return k;
}

static void derive_fixed_luma(CscYcbcrFactors *k, const CscRecipe *recipe, CscRatio grey)
{
    /* Rounded up, so that white survives truncation. R, G and B share the excess equally. */
    k->grey.fixed = ceiling(grey);
    const int64_t excess = k->grey.fixed * grey.under - grey.over;
    for (int i = 0; i < 2; i++) {
        CscRatio factor = times(grey, 3 * weight_of(recipe, i), 3 * CSC_WEIGHT_ONE);
        factor.over += excess * CSC_WEIGHT_ONE;
        k->luma[i].fixed = nearest(factor);
    }
}

static void derive_fixed_chroma(CscYcbcrFactors *k, const CscRecipe *recipe, CscRatio half)
{
    /*
     * In full range, pure red and blue are half a code above the top, and must not roll over.
     * YCgCo gets there from negative differences too, and cutting one of 16 bits rounds it down.
     */
    const bool grows = csc_has_cross_terms(recipe->target.matrix) &&
                       rgb_span(&recipe->source, recipe->source.layout->bits) == UINT16_MAX;
    const CscRatio most = grows ? times(half, UINT16_MAX, UINT16_MAX + 1) : half;
    const int32_t major = recipe->target.limited ? nearest(half) : ceiling(most) - 1;
    const int64_t excess = major * half.under - half.over;
    for (int chroma = CSC_CB; chroma <= CSC_CR; chroma++) {
        const ChromaRow row = chroma_row(recipe, chroma);
        /* The minor factor takes back half of the major's error, which bounds their sum's. */
        CscRatio minor = times(half, 2 * row.share.over, 2 * row.share.under);
        minor.over += excess * row.share.under;
        const int32_t share = nearest(minor) < major ? nearest(minor) : major;

        CscFactor colours[3];
        colours[row.leader].fixed = major;
        colours[row.minor].fixed = -share;
        colours[row.last].fixed = share - major;
        set_chroma_factors(k, chroma, colours);
    }
}

static CscYcbcrFactors fixed_to_ycbcr(const CscRecipe *recipe)
{
    const Levels levels = levels_of(&recipe->target, recipe->target.layout->bits);
    const int in = recipe->source.layout->bits, out = recipe->target.layout->bits;
    const int fraction_bits = 16 + in - out;
    const CscRatio unit = shifted((CscRatio){ 1, rgb_span(&recipe->source, in) }, fraction_bits);
    const CscRatio half = times(unit, levels.chroma_span, 2);
    const int lost_bits = ceiling(half) - 1 > INT16_MAX;

    CscYcbcrFactors k = {
        .luma_code = csc_quantiser(out, fraction_bits, levels.black, recipe->stages),
        .chroma_code = csc_quantiser(out, fraction_bits + CSC_DIFFERENCE_BITS - in - lost_bits,
                                     levels.neutral, recipe->stages),
    };
    derive_fixed_luma(&k, recipe, times(unit, levels.luma_span, 1));
    derive_fixed_chroma(&k, recipe, shifted(half, -lost_bits));
    return k;
}

static CscYcbcrFactors floats_to_ycbcr(const CscRecipe *recipe)
{
    const Levels levels = levels_of(&recipe->target, recipe->target.layout->bits);
    const int out = recipe->target.layout->bits;
    const int32_t white = rgb_span(&recipe->source, recipe->source.layout->bits);
    const CscRatio unit = { 1, white };
    const CscRatio grey = times(unit, levels.luma_span, 1);
    const CscRatio half = shifted(times(unit, levels.chroma_span, 2), -CSC_DOWN_FRACTION);

    CscYcbcrFactors k = {
        .in_floats = true,
        .black = recipe->background.applies
                     ? 0
                     : csc_black(&recipe->source, recipe->source.layout->bits),
        .grey.floating = to_float(grey),
        .float_luma_code = csc_float_quantiser(out, levels.black, recipe->stages),
        .float_chroma_code = csc_float_quantiser(out, levels.neutral, recipe->stages),
    };

    /*
     * In full range, pure red and blue must stay below the tie that would roll them over. YCgCo
     * gets there with two products too, whose roundings need a margin.
     */
    const bool crosses = csc_has_cross_terms(recipe->target.matrix);
    CscFactor major = { .floating = to_float(half) };
    const float pure =
        csc_multiply((float)(white << CSC_DOWN_FRACTION), crosses ? 1 + 0x1p-22f : 1);
    while (csc_nearest(csc_add(csc_multiply(major.floating, pure), (float)levels.neutral)) >
           csc_top_code(out))
        major.fixed--; /* the float below */

    for (int i = 0; i < 2; i++) {
        const ChromaRow row = chroma_row(recipe, CSC_CB + i);
        /* YCgCo's shares, a half and the whole, must be exactly that of the major. */
        const float minor = crosses ? csc_multiply(major.floating, to_float(row.share))
                                    : to_float(times(half, row.share.over, row.share.under));
        CscFactor colours[3];
        colours[row.leader] = major;
        colours[row.minor].floating = -minor;
        colours[row.last].floating = csc_add(minor, -major.floating);
        set_chroma_factors(&k, CSC_CB + i, colours);
        k.luma[i].floating = to_float(times(grey, weight_of(recipe, i), CSC_WEIGHT_ONE));
    }
    return k;
}

static CscYcbcrFactors to_ycbcr(const CscRecipe *recipe)
{
    if (csc_has_byte_constants(recipe))
        return bytes_to_ycbcr(recipe);
    /* Floats and limited RGB can leave the codes, and fixed point has no stage for that. */
    if (!csc_is_float(recipe->source.layout) && !recipe->source.limited &&
        recipe->target.layout->bits <= CSC_FIXED_POINT_BITS)
        return fixed_to_ycbcr(recipe);
    return floats_to_ycbcr(recipe);
}

/* A term of the source's matrix, from a code of YCbCr to a scale on which RGB spans `white`. */
static CscRatio rgb_term(const CscRecipe *recipe, int64_t white, int colour, int component)
{
    const Levels levels = levels_of(&recipe->source, csc_input_bits(recipe));
    return times(recipe->source.matrix->to_rgb[colour][component], white,
                 component == CSC_Y ? levels.luma_span : levels.chroma_span);
}

/* A factor is for a sample that is shifted up to 8.8. The shifts stand for that. */
static void derive_byte_sums(CscRgbFactors *k, const CscRecipe *recipe)
{
    const int bits = csc_input_bits(recipe);
    const int64_t white = levels_of(&recipe->target, 8).luma_span << (bits - 8 + BYTE_FACTOR_BITS);
    for (int c = 0; c < 3; c++) {
        /* Either way, white comes back as exactly 255.0. */
        const CscRatio luma = rgb_term(recipe, 2 * white, c, CSC_Y);
        const bool widens = recipe->source.limited && !recipe->target.limited;
        k->matrix[c][CSC_Y].fixed = widens ? (int32_t)(luma.over / luma.under) : ceiling(luma);
        for (int i = CSC_CB; i <= CSC_CR; i++)
            k->matrix[c][i].fixed = nearest(rgb_term(recipe, white, c, i));
    }
    csc_set_byte_shifts(k, bits);
    /* What stands in for rgb16 is the sum itself. */
    k->code =
        csc_is_rgb16(recipe->target.layout)
            ? csc_quantiser(recipe->target.layout->bits, 0, 0, recipe->stages)
            : csc_quantiser(8, CSC_RGB_FRACTION, csc_black(&recipe->target, 8), recipe->stages);
}

static void derive_deep_sums(CscRgbFactors *k, const CscRecipe *recipe)
{
    const int out = recipe->target.layout->bits;
    const int spare_bits = CSC_FIXED_POINT_BITS - recipe->source.layout->bits;
    const int64_t white = (int64_t)rgb_span(&recipe->target, out) << (DEEP_SUM_BITS - out);
    for (int c = 0; c < 3; c++) {
        /* Rounded up, so that white survives truncation. */
        k->matrix[c][CSC_Y].fixed = ceiling(rgb_term(recipe, white, c, CSC_Y));
        /* These are as fine as for 10 bits, where a pair of words holds each. */
        for (int i = CSC_CB; i <= CSC_CR; i++) {
            const CscRatio term = rgb_term(recipe, white, c, i);
            k->matrix[c][i].fixed =
                nearest(shifted(term, -CSC_UP_FRACTION - spare_bits)) * (1 << spare_bits);
        }
    }
    k->code =
        csc_quantiser(out, DEEP_SUM_BITS - out, csc_black(&recipe->target, out), recipe->stages);
}

/* No float times 219 is 1.0, but one times a small multiple of 219 is. */
static int32_t multiple_for_white(int32_t span)
{
    int32_t multiple = 1;
    while (csc_multiply((float)(span * multiple), to_float((CscRatio){ 1, span * multiple })) != 1)
        multiple++;
    return multiple;
}

static void derive_float_sums(CscRgbFactors *k, const CscRecipe *recipe)
{
    const int out = recipe->target.layout->bits;
    const int32_t white = rgb_span(&recipe->target, out);
    int32_t multiple = 1;
    if (csc_is_float(recipe->target.layout)) {
        multiple = multiple_for_white(levels_of(&recipe->source, csc_input_bits(recipe)).luma_span);
        k->float_code.min = recipe->stages.saturate ? 0 : -FLT_MAX;
        k->float_code.max = recipe->stages.saturate ? 1 : FLT_MAX;
    } else {
        k->float_code = csc_float_quantiser(out, csc_black(&recipe->target, out), recipe->stages);
    }

    k->in_floats = true;
    k->luma_multiple = (float)multiple;
    for (int c = 0; c < 3; c++) {
        k->matrix[c][CSC_Y].floating =
            to_float(times(rgb_term(recipe, white, c, CSC_Y), 1, multiple));
        for (int i = CSC_CB; i <= CSC_CR; i++)
            k->matrix[c][i].floating =
                to_float(shifted(rgb_term(recipe, white, c, i), -CSC_UP_FRACTION));
    }
}

static CscRgbFactors to_rgb(const CscRecipe *recipe)
{
    CscRgbFactors k = { .has_cross_terms = csc_has_cross_terms(recipe->source.matrix),
                        .black = csc_black(&recipe->source, csc_input_bits(recipe)) };
    if (csc_has_byte_sums(recipe))
        derive_byte_sums(&k, recipe);
    else if (csc_is_float(recipe->target.layout) || csc_input_bits(recipe) > CSC_FIXED_POINT_BITS ||
             recipe->background.applies)
        derive_float_sums(&k, recipe);
    else
        derive_deep_sums(&k, recipe);
    return k;
}

void csc_derive_factors(CscRecipe *recipe)
{
    if (csc_keeps_side(recipe))
        recipe->mix = csc_mix_factors(recipe);
    else if (recipe->target.is_rgb)
        recipe->to_rgb = to_rgb(recipe);
    else
        recipe->to_ycbcr = to_ycbcr(recipe);
    if (recipe->background.applies)
        csc_derive_background(recipe);
}

/* A sum of deep RGB is half of 4:4:4's. Only its luma term can be odd, so that loses nothing. */
CscRgbFactors csc_lanczos_factors(const CscRecipe *recipe)
{
    CscRgbFactors k = recipe->to_rgb;
    const bool byte_sums = csc_has_byte_sums(recipe);
    const int spare = 1 << (CSC_FIXED_POINT_BITS - recipe->source.layout->bits);
    for (int c = 0; c < 3; c++) {
        CscFactor *row = k.matrix[c];
        if (byte_sums)
            row[CSC_Y].fixed *= 1 << (BYTE_SUM_TO_LANCZOS + 1 - k.luma_shift);
        for (int i = CSC_CB; i <= CSC_CR; i++)
            row[i].fixed = byte_sums ? 2 * row[i].fixed : row[i].fixed / spare;
    }
    k.code.bias = 0;
    if (csc_is_float(recipe->target.layout))
        k.code.fraction_bits = BYTE_SUM_TO_LANCZOS;
    else
        k.code.fraction_bits +=
            byte_sums ? BYTE_SUM_TO_LANCZOS : CSC_LANCZOS_SUM_BITS - DEEP_SUM_BITS;
    return k;
}

int32_t csc_lanczos_mask(const CscRecipe *recipe)
{
    return csc_has_byte_sums(recipe) ? -(1 << BYTE_SUM_TO_LANCZOS) : -1;
}

int32_t csc_lanczos_bias(const CscRecipe *recipe, int colour)
{
    const int64_t bias = recipe->to_rgb.code.bias - csc_black_term(&recipe->to_rgb, colour);
    return (int32_t)(csc_has_byte_sums(recipe) ? bias * (1 << BYTE_SUM_TO_LANCZOS) : bias / 2);
}
