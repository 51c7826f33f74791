/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* The constants of the general kernels that have a matrix. */

#include <float.h>

#include "simd/constants/general.h"

static Vector factor_times(CscFactor factor, bool in_floats, int multiple)
{
    return in_floats ? floats_of(factor.floating * (float)multiple)
                     : dwords_of(factor.fixed * multiple);
}

/* Only sums of linear taps have the fraction bits. Elsewhere the constants make up for them. */
void csc_prepare_ycbcr(CscSetup *setup)
{
    CscGeneralConstants *k = setup->constants;
    const CscRecipe *recipe = setup->recipe;
    const CscYcbcrFactors *f = &recipe->to_ycbcr;
    const bool summed = csc_is_subsampled(&recipe->target) && !recipe->target.tables;
    const int lacking = f->in_floats && !summed ? 1 << CSC_DOWN_FRACTION : 1;

    k->mask = sample_mask(csc_input_bits(recipe));
    k->factor = factor_times(f->grey, f->in_floats, 1);
    k->factor0 = factor_times(f->luma[0], f->in_floats, 1);
    k->factor1 = factor_times(f->luma[1], f->in_floats, 1);
    k->factor2 = factor_times(f->chroma[0][0], f->in_floats, lacking);
    k->factor3 = factor_times(f->chroma[0][1], f->in_floats, lacking);
    k->factor4 = factor_times(f->chroma[1][0], f->in_floats, lacking);
    k->factor5 = factor_times(f->chroma[1][1], f->in_floats, lacking);
    k->black = floats_of(CSC_WIDENED_ZERO + (float)f->black);
    k->chroma_shift = count_of(csc_input_bits(recipe));

    if (f->in_floats) {
        csc_set_float_quantiser(k, &f->float_luma_code);
        k->biases = csc_biases_of(k->biases.bias0, floats_of(f->float_chroma_code.bias));
        setup->pixels.type = setup->chroma.type = CSC_SUMS_OF_FLOATS;
        return;
    }
    /* These sums need no sign, and only dither takes chroma's over the top code. */
    k->biases = csc_biases_of(dwords_of((int32_t)f->luma_code.bias),
                              dwords_of((int32_t)f->chroma_code.bias));
    csc_set_codes(k, f->chroma_code.bits, true);
    k->fraction0 = count_of(f->luma_code.fraction_bits);
    k->fraction1 = count_of(f->chroma_code.fraction_bits);
    setup->pixels = (CscSums){ CSC_SUMS_OF_DWORDS, csc_rounded_bits(recipe, &f->luma_code) };
    setup->chroma = (CscSums){ CSC_SUMS_OF_DWORDS, csc_rounded_bits(recipe, &f->chroma_code) };
}

/*
 * For a kernel in fixed point whose only sums are chroma's, which have the place of luma's. They
 * have this many fraction bits fewer than the recipe's.
 */
static void set_chroma_alone(CscSetup *setup, int lost_bits)
{
    CscGeneralConstants *k = setup->constants;
    const CscRecipe *recipe = setup->recipe;
    const CscYcbcrFactors *f = &recipe->to_ycbcr;
    const bool swaps = csc_is_pairs(setup->key.output) && csc_has_cr_first(recipe->target.layout);
    const Vector bias = dwords_of((int32_t)(f->chroma_code.bias >> lost_bits));
    csc_prepare_ycbcr(setup);
    k->biases = csc_biases_of(bias, bias);
    k->fraction0 = count_of(f->chroma_code.fraction_bits - lost_bits);
    k->pair_to_cb = word_pairs_of(f->chroma[swaps][0].fixed, f->chroma[swaps][1].fixed);
    k->pair_to_cr = word_pairs_of(f->chroma[!swaps][0].fixed, f->chroma[!swaps][1].fixed);
    setup->pixels = (CscSums){ CSC_SUMS_OF_DWORDS, setup->chroma.fraction_bits - lost_bits };
    setup->chroma.type = CSC_NO_SUMS;
}

/* Overshoot needs two more bits of a sum. The datasheet has none, as it clamps the colours. */
void csc_prepare_tabled_chroma(CscSetup *setup)
{
    CscGeneralConstants *k = setup->constants;
    const CscRecipe *recipe = setup->recipe;
    set_chroma_alone(setup, recipe->datasheet ? 0 : 2 + csc_spared_bits(recipe));
    k->factor = floats_of(csc_halved_scale(recipe));
    k->min = floats_of(0);
    k->max = floats_of(UINT8_MAX);
}

void csc_prepare_halved_chroma(CscSetup *setup)
{
    CscGeneralConstants *k = setup->constants;
    const CscRecipe *recipe = setup->recipe;
    const int lost_bits = recipe->datasheet ? CSC_DIFFERENCE_BITS - 8 : csc_spared_bits(recipe);
    const int kept_bits = CSC_DIFFERENCE_BITS - 8 - lost_bits;
    set_chroma_alone(setup, lost_bits);
    k->factor = floats_of(1.0f / (float)(1 << (CSC_TAP_BITS + setup->details.shift - kept_bits)));
    setup->details.down_taps = &recipe->target.tables->horizontal.down;
    csc_prepare_down_taps(setup);
}

/* The kernels subtract the product of Cr from a colour that takes both. */
static void set_rgb_factors(CscGeneralConstants *k, const CscRgbFactors *f, int multiple)
{
    const int of_red = csc_takes_both(f, CSC_R) ? -multiple : multiple;
    k->factor = factor_times(f->matrix[CSC_G][CSC_Y], f->in_floats, 1);
    k->factor0 = factor_times(f->matrix[CSC_R][CSC_CR], f->in_floats, of_red);
    k->factor1 = factor_times(f->matrix[CSC_G][CSC_CB], f->in_floats, multiple);
    k->factor2 = factor_times(f->matrix[CSC_G][CSC_CR], f->in_floats, -multiple);
    k->factor3 = factor_times(f->matrix[CSC_B][CSC_CB], f->in_floats, multiple);
    k->crosses = count_of(f->has_cross_terms);
    k->cb_to_red = factor_times(f->matrix[CSC_R][CSC_CB], f->in_floats, multiple);
    k->cr_to_blue = factor_times(f->matrix[CSC_B][CSC_CR], f->in_floats, -multiple);
}

/* Makes the factors fit chroma that has this many more fraction bits, or fewer. */
static void refine(CscRgbFactors *f, int extra_bits)
{
    /* Only deep sums drop no bits of their products, and their factors have those to spare. */
    if (f->chroma_shift) {
        f->chroma_shift += extra_bits;
        return;
    }
    const float scale =
        (float)(1 << CSC_UP_FRACTION) / (float)(1 << (CSC_UP_FRACTION + extra_bits));
    for (int c = 0; c < 3; c++) {
        for (CscFactor *factor = &f->matrix[c][CSC_CB]; factor <= &f->matrix[c][CSC_CR]; factor++) {
            if (f->in_floats)
                factor->floating *= scale;
            else
                factor->fixed /= 1 << extra_bits;
        }
    }
}

void csc_prepare_rgb(CscSetup *setup)
{
    CscGeneralConstants *k = setup->constants;
    const bool fine = setup->key.chroma == CSC_FORM_fine;
    const int bits = csc_input_bits(setup->recipe);
    const int chroma_bits = fine ? CSC_FINE_BITS : bits;
    const int32_t neutral = 1 << (chroma_bits - 1);
    CscRgbFactors f = setup->recipe->to_rgb;

    if (fine)
        refine(&f, csc_fine_fraction(setup->recipe) - CSC_UP_FRACTION);
    set_rgb_factors(k, &f, setup->key.chroma == CSC_FORM_words ? 1 << CSC_UP_FRACTION : 1);
    k->mask = sample_mask(bits);
    k->chroma_mask = sample_mask(chroma_bits);

    if (f.in_floats) {
        k->factor4 = floats_of(f.luma_multiple);
        k->black = floats_of(CSC_WIDENED_ZERO + (float)f.black);
        k->neutral = floats_of(CSC_WIDENED_ZERO + (float)neutral);
        /* The stages come after any background. */
        const CscFloatQuantiser no_stages = { .min = -FLT_MAX, .max = FLT_MAX };
        csc_set_float_quantiser(k, setup->recipe->background.applies ? &no_stages : &f.float_code);
        setup->pixels.type = CSC_SUMS_OF_FLOATS;
        return;
    }
    k->luma_shift = count_of(f.luma_shift);
    k->chroma_shift = count_of(f.chroma_shift);
    k->black = dwords_of(csc_black_term(&f, CSC_G));
    k->neutral = dwords_of(neutral);
    csc_set_signed_quantiser(k, &f.code);
    setup->pixels = (CscSums){ CSC_SUMS_OF_DWORDS, f.code.fraction_bits };
}

void csc_prepare_lanczos_rgb(CscSetup *setup)
{
    CscGeneralConstants *k = setup->constants;
    const CscRecipe *recipe = setup->recipe;
    csc_prepare_up_taps(setup);
    if (recipe->to_rgb.in_floats) {
        csc_prepare_rgb(setup);
        return;
    }

    const CscRgbFactors f = csc_lanczos_factors(recipe);
    const Vector bias = dwords_of(csc_lanczos_bias(recipe, CSC_G));
    set_rgb_factors(k, &f, 1);
    k->biases = csc_biases_of(bias, bias);
    k->mask = sample_mask(recipe->source.layout->bits);
    k->floor_mask = dwords_of(csc_lanczos_mask(recipe));
    k->fraction0 = count_of(f.code.fraction_bits);
    csc_set_codes(k, f.code.bits, f.code.saturate);
    setup->pixels = (CscSums){ CSC_SUMS_OF_DWORDS, f.code.fraction_bits };

    if (setup->key.output == CSC_FORM_floats) {
        const CscFloatStages stages = csc_float_stages(recipe->stages);
        k->kept = stages.kept;
        k->min = stages.min;
        k->max = stages.max;
        k->factor4 = stages.scale;
    }
}
