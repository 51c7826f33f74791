/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "ref/factors.h"

#include <float.h>

enum {
    /* With 16-bit factors, fixed point is accurate enough if one side has at most this many bits.
     */
    FIXED_POINT_BITS = 10,
    /* The full scale of an inverse sum, which reaches 1.7 times that either side of the middle. */
    INVERSE_SUM_BITS = 30,
    /* Without the saturate stage, a float rolls over up to this many times the number of codes. */
    WRAP_REACH = 64,
};

/* Factors are derived in integers, so that no CPU can differ. Both parts are positive. */
typedef struct Ratio {
    int64_t over, under;
} Ratio;

static Ratio times(Ratio ratio, int64_t over, int64_t under)
{
    return (Ratio){ ratio.over * over, ratio.under * under };
}

static Ratio shifted(Ratio ratio, int bits)
{
    return bits < 0 ? times(ratio, 1, INT64_C(1) << -bits) : times(ratio, INT64_C(1) << bits, 1);
}

static int32_t nearest(Ratio ratio)
{
    return (int32_t)((2 * ratio.over + ratio.under) / (2 * ratio.under));
}

static int32_t ceiling(Ratio ratio)
{
    return (int32_t)((ratio.over + ratio.under - 1) / ratio.under);
}

static float real(Ratio ratio)
{
    return csc_single((float)((double)ratio.over / (double)ratio.under));
}

/* H.273's codes of the YCbCr side. */
typedef struct Levels {
    int32_t black, luma_span;
    int32_t neutral, chroma_span;
} Levels;

static Levels levels_of(const CscRecipe *recipe)
{
    const int bits = recipe->ycbcr->bits, step = 1 << (bits - 8);
    if (recipe->coefficients->black)
        return (Levels){ 16 * step, 219 * step, 128 * step, 224 * step };
    return (Levels){ 0, csc_top_code(bits), 128 * step, csc_top_code(bits) };
}

/* From black to white in RGB. */
static int32_t rgb_span(const CscRecipe *recipe)
{
    const int bits = recipe->rgb->bits;
    if (csc_is_float(recipe->rgb))
        return 1;
    return recipe->limited_rgb ? 219 << (bits - 8) : csc_top_code(bits);
}

static CscQuantiser quantiser(int bits, int fraction_bits, int32_t zero, CscStages stages)
{
    const int64_t one = INT64_C(1) << fraction_bits;
    return (CscQuantiser){ .bias = zero * one + (stages.round ? one / 2 : 0),
                           .fraction_bits = fraction_bits,
                           .bits = bits,
                           .saturate = stages.saturate };
}

CscFloatQuantiser csc_float_quantiser(int bits, int32_t zero, CscStages stages)
{
    const int32_t reach = stages.saturate ? 0 : WRAP_REACH << bits;
    /* White may come out a last place short, and must not be truncated to the code below. */
    const float truncation = (float)(1 << bits) * 0x1p-23f - 0.5f;
    return (CscFloatQuantiser){ .bias = (float)zero + (stages.round ? 0 : truncation),
                                .min = (float)-reach,
                                .max = (float)(stages.saturate ? csc_top_code(bits) : reach - 1),
                                .bits = bits };
}

CscScaling csc_scaling(int bits, CscStages stages)
{
    const int fraction_bits = FLT_MANT_DIG - bits;
    const int32_t one = 1 << fraction_bits, reach = WRAP_REACH << FLT_MANT_DIG;
    return (CscScaling){ .factor = (float)(csc_top_code(bits) * one),
                         .min = (float)-reach,
                         .max = (float)(reach - one),
                         .code = quantiser(bits, fraction_bits, 0, stages) };
}

/* Kr and Kb, in the order of the differences R - G and B - G. */
static int weight_of(const CscRecipe *recipe, int difference)
{
    return difference ? recipe->coefficients->kb : recipe->coefficients->kr;
}

/* Cb is led by B - G with a factor of one half, and Cr by R - G. This is the other's share. */
static Ratio minor_factor(const CscRecipe *recipe, Ratio half, int leader)
{
    return times(half, weight_of(recipe, !leader), CSC_WEIGHT_ONE - weight_of(recipe, leader));
}

/* The 8-bit constants, with as many bits of their words as the target takes. */
static CscForwardFactors tabulated_forward(const CscRecipe *recipe)
{
    const CscCoefficients *c = recipe->coefficients;
    const int bits = recipe->ycbcr->bits, step = 1 << (bits - 8);
    const int fraction_bits = CSC_FORWARD_FRACTION + 8 - bits;
    /* Whole words are only cut to 8.8 here. */
    const CscStages stages = { recipe->stages.round || bits == 16, true };
    CscForwardFactors k = {
        .grey.fixed =
            c->forward[CSC_Y][CSC_R] + c->forward[CSC_Y][CSC_G] + c->forward[CSC_Y][CSC_B],
        .luma_code = quantiser(bits, fraction_bits, c->black * step, stages),
        .chroma_code = quantiser(bits, fraction_bits + CSC_DIFFERENCE_BITS - 8, 128 * step, stages),
    };
    for (int i = 0; i < 2; i++) {
        const int colour = i ? CSC_B : CSC_R;
        k.luma[i].fixed = c->forward[CSC_Y][colour];
        k.chroma[0][i].fixed = c->forward[CSC_CB][colour];
        k.chroma[1][i].fixed = c->forward[CSC_CR][colour];
    }
    /* Their round stage works at 8-bit codes, and later clears the fraction. */
    if (bits == 16 && recipe->stages.round) {
        k.luma_code.bias += INT64_C(255) << (k.luma_code.fraction_bits - 1);
        k.chroma_code.bias += INT64_C(255) << (k.chroma_code.fraction_bits - 1);
    }
    return k;
}

static void derive_fixed_luma(CscForwardFactors *k, const CscRecipe *recipe, Ratio grey)
{
    /* Rounded up, so that white survives truncation. R, G and B share the excess equally. */
    k->grey.fixed = ceiling(grey);
    const int64_t excess = k->grey.fixed * grey.under - grey.over;
    for (int i = 0; i < 2; i++) {
        Ratio factor = times(grey, 3 * weight_of(recipe, i), 3 * CSC_WEIGHT_ONE);
        factor.over += excess * CSC_WEIGHT_ONE;
        k->luma[i].fixed = nearest(factor);
    }
}

static void derive_fixed_chroma(CscForwardFactors *k, const CscRecipe *recipe, Ratio half)
{
    /* In full range, pure red and blue are half a code above the top, and must not roll over. */
    const int32_t major = recipe->coefficients->black ? nearest(half) : ceiling(half) - 1;
    const int64_t excess = major * half.under - half.over;
    for (int leader = 0; leader < 2; leader++) {
        /* The minor factor takes back half of the major's error, which bounds their sum's. */
        Ratio minor = times(minor_factor(recipe, half, leader), 2, 2);
        minor.over += excess * (CSC_WEIGHT_ONE - weight_of(recipe, leader));
        k->chroma[!leader][leader].fixed = major;
        k->chroma[!leader][!leader].fixed = -nearest(minor);
    }
}

static CscForwardFactors fixed_forward(const CscRecipe *recipe)
{
    const Levels levels = levels_of(recipe);
    const int in = recipe->rgb->bits, out = recipe->ycbcr->bits;
    const int fraction_bits = 16 + in - out;
    const Ratio unit = shifted((Ratio){ 1, csc_top_code(in) }, fraction_bits);
    const Ratio half = times(unit, levels.chroma_span, 2);
    const int lost_bits = ceiling(half) - 1 > INT16_MAX;

    CscForwardFactors k = {
        .luma_code = quantiser(out, fraction_bits, levels.black, recipe->stages),
        .chroma_code = quantiser(out, fraction_bits + CSC_DIFFERENCE_BITS - in - lost_bits,
                                 levels.neutral, recipe->stages),
    };
    derive_fixed_luma(&k, recipe, times(unit, levels.luma_span, 1));
    derive_fixed_chroma(&k, recipe, shifted(half, -lost_bits));
    return k;
}

static CscForwardFactors float_forward(const CscRecipe *recipe)
{
    const Levels levels = levels_of(recipe);
    const int out = recipe->ycbcr->bits;
    const int32_t white = rgb_span(recipe);
    const Ratio unit = { 1, white };
    const Ratio grey = times(unit, levels.luma_span, 1);
    const Ratio half = shifted(times(unit, levels.chroma_span, 2), -CSC_DOWN_FRACTION);

    CscForwardFactors k = {
        .in_floats = true,
        .black = csc_rgb_black(recipe),
        .grey.real = real(grey),
        .float_luma_code = csc_float_quantiser(out, levels.black, recipe->stages),
        .float_chroma_code = csc_float_quantiser(out, levels.neutral, recipe->stages),
    };

    /* In full range, pure red and blue must stay below the tie that would roll them over. */
    CscFactor major = { .real = real(half) };
    const float pure = (float)(white << CSC_DOWN_FRACTION);
    while (csc_nearest(csc_add(csc_multiply(major.real, pure), (float)levels.neutral)) >
           csc_top_code(out))
        major.fixed--; /* the float below */

    for (int i = 0; i < 2; i++) {
        k.luma[i].real = real(times(grey, weight_of(recipe, i), CSC_WEIGHT_ONE));
        k.chroma[!i][i] = major;
        k.chroma[!i][!i].real = -real(minor_factor(recipe, half, i));
    }
    return k;
}

CscForwardFactors csc_forward_factors(const CscRecipe *recipe)
{
    if (csc_is_tabulated(recipe))
        return tabulated_forward(recipe);
    /* Floats and limited RGB can leave the codes, and fixed point has no stage for that. */
    if (!csc_is_float(recipe->rgb) && !recipe->limited_rgb &&
        recipe->ycbcr->bits <= FIXED_POINT_BITS)
        return fixed_forward(recipe);
    return float_forward(recipe);
}

enum {
    CR_TO_R,
    CB_TO_G,
    CR_TO_G,
    CB_TO_B
};

/* The magnitude of one of the four chroma terms, where `unit` is what a code of chroma is worth. */
static Ratio chroma_term(const CscRecipe *recipe, Ratio unit, int term)
{
    const int weight = weight_of(recipe, term == CB_TO_G || term == CB_TO_B);
    const int green = CSC_WEIGHT_ONE - recipe->coefficients->kr - recipe->coefficients->kb;
    const Ratio own = times(unit, 2 * (CSC_WEIGHT_ONE - weight), CSC_WEIGHT_ONE);
    return term == CB_TO_G || term == CR_TO_G ? times(own, weight, green) : own;
}

CscCoefficients csc_word_coefficients(const CscRecipe *recipe)
{
    CscCoefficients c = *recipe->coefficients;
    const int bits = recipe->ycbcr->bits;
    /* Limited range only gains fraction bits with depth, but full range has another white. */
    if (!recipe->limited_rgb && (c.black || bits == 8))
        return c;

    const Levels levels = levels_of(recipe);
    const int32_t white = rgb_span(recipe) << (bits - 8 + 14);
    const Ratio unit = { white, levels.chroma_span };
    c.y_to_rgb = ceiling((Ratio){ 2 * white, levels.luma_span });
    c.cr_to_r = nearest(chroma_term(recipe, unit, CR_TO_R));
    c.cb_to_g = nearest(chroma_term(recipe, unit, CB_TO_G));
    c.cr_to_g = nearest(chroma_term(recipe, unit, CR_TO_G));
    c.cb_to_b = nearest(chroma_term(recipe, unit, CB_TO_B));
    return c;
}

/* csc_inverse_words(), for samples that have not been shifted up. */
static CscInverseFactors word_inverse(const CscRecipe *recipe)
{
    const CscCoefficients c = csc_word_coefficients(recipe);
    const int bits = recipe->ycbcr->bits;
    return (CscInverseFactors){
        .luma.fixed = c.y_to_rgb,
        .cr_to_r.fixed = c.cr_to_r,
        .cb_to_g.fixed = c.cb_to_g,
        .cr_to_g.fixed = c.cr_to_g,
        .cb_to_b.fixed = c.cb_to_b,
        .black = levels_of(recipe).black,
        .luma_shift = bits,
        .chroma_shift = bits + CSC_UP_FRACTION - 1,
        .code = quantiser(8, CSC_INVERSE_FRACTION, csc_rgb_black(recipe), recipe->stages),
    };
}

/* In fixed point, it is as fine as for 10 bits, where a pair of words holds it. */
static CscFactor chroma_factor(const CscRecipe *recipe, Ratio unit, int term, bool in_floats)
{
    const int spare_bits = FIXED_POINT_BITS - recipe->ycbcr->bits;
    const Ratio ratio = chroma_term(recipe, unit, term);
    if (in_floats)
        return (CscFactor){ .real = real(ratio) };
    return (CscFactor){ .fixed = nearest(shifted(ratio, -spare_bits)) << spare_bits };
}

/* No float times 219 is 1.0, but one times a small multiple of 219 is. */
static void make_white_exact(CscInverseFactors *k, int32_t span)
{
    int32_t multiple = 1;
    while (csc_multiply((float)(span * multiple), real((Ratio){ 1, span * multiple })) != 1)
        multiple++;
    k->luma_multiple = (float)multiple;
    k->luma.real = real((Ratio){ 1, span * multiple });
}

CscInverseFactors csc_inverse_factors(const CscRecipe *recipe)
{
    if (csc_inverse_fits_words(recipe))
        return word_inverse(recipe);

    const Levels levels = levels_of(recipe);
    const int out = recipe->rgb->bits;
    CscInverseFactors k = { .in_floats = true, .black = levels.black, .luma_multiple = 1 };
    int64_t white = rgb_span(recipe);

    if (csc_is_float(recipe->rgb)) {
        make_white_exact(&k, levels.luma_span);
        k.float_code.min = recipe->stages.saturate ? 0 : -FLT_MAX;
        k.float_code.max = recipe->stages.saturate ? 1 : FLT_MAX;
    } else if (recipe->ycbcr->bits > FIXED_POINT_BITS) {
        k.float_code = csc_float_quantiser(out, csc_rgb_black(recipe), recipe->stages);
        k.luma.real = real((Ratio){ white, levels.luma_span });
    } else {
        k.in_floats = false;
        k.code = quantiser(out, INVERSE_SUM_BITS - out, csc_rgb_black(recipe), recipe->stages);
        white <<= k.code.fraction_bits;
        /* Rounded up, so that white survives truncation. */
        k.luma.fixed = ceiling((Ratio){ white, levels.luma_span });
    }

    const Ratio unit = { white, levels.chroma_span << CSC_UP_FRACTION };
    k.cr_to_r = chroma_factor(recipe, unit, CR_TO_R, k.in_floats);
    k.cb_to_g = chroma_factor(recipe, unit, CB_TO_G, k.in_floats);
    k.cr_to_g = chroma_factor(recipe, unit, CR_TO_G, k.in_floats);
    k.cb_to_b = chroma_factor(recipe, unit, CB_TO_B, k.in_floats);
    return k;
}

/* The bits that take csc_inverse_words() to the scale of a filtered sum. */
enum {
    WORD_TO_SUM = CSC_FILTERED_SUM_BITS - 8 - CSC_INVERSE_FRACTION
};

static CscFilteredFactors filtered_words(const CscRecipe *recipe)
{
    const CscInverseFactors k = word_inverse(recipe);
    const int32_t black = k.black * k.luma.fixed >> k.luma_shift;
    CscFilteredFactors f = { k.luma.fixed << (WORD_TO_SUM + 1 - k.luma_shift),
                             2 * k.cr_to_r.fixed,
                             2 * k.cb_to_g.fixed,
                             2 * k.cr_to_g.fixed,
                             2 * k.cb_to_b.fixed,
                             -(1 << WORD_TO_SUM),
                             k.code };
    f.code.bias = (k.code.bias - black) * (1 << WORD_TO_SUM);
    f.code.fraction_bits = WORD_TO_SUM + (csc_is_float(recipe->rgb) ? 0 : CSC_INVERSE_FRACTION);
    return f;
}

/* Half of 4:4:4's sum. Only its luma term can be odd, so that drops nothing that counts. */
static CscFilteredFactors filtered_halves(const CscRecipe *recipe)
{
    const CscInverseFactors k = csc_inverse_factors(recipe);
    const int spare_bits = FIXED_POINT_BITS - recipe->ycbcr->bits;
    CscFilteredFactors f = { k.luma.fixed,
                             k.cr_to_r.fixed >> spare_bits,
                             k.cb_to_g.fixed >> spare_bits,
                             k.cr_to_g.fixed >> spare_bits,
                             k.cb_to_b.fixed >> spare_bits,
                             -1,
                             k.code };
    f.code.bias = (k.code.bias - (int64_t)k.black * k.luma.fixed) / 2;
    f.code.fraction_bits--;
    return f;
}

CscFilteredFactors csc_filtered_factors(const CscRecipe *recipe)
{
    return csc_interpolates_words(recipe) ? filtered_words(recipe) : filtered_halves(recipe);
}
