/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* The constants of fused_long.inc, which are mostly those of the kernels that it is made from. */

#include "simd/filter.h"
#include "simd/x86/constants.h"

static CscRounding prepare_bytes(Constants *k, const CscRecipe *recipe, int tier, int sample_shift)
{
    const int bits = recipe->ycbcr->bits;
    const CscCoefficients coefficients = csc_word_coefficients(recipe);
    CscRecipe whole = csc_as_444(recipe);
    whole.coefficients = &coefficients;

    k->sample_scale = words_of(1 << (16 - bits - sample_shift));
    k->code_mask = words_of(csc_top_code(bits) << (16 - bits));
    return csc_x86_prepare(k, &whole, tier);
}

static CscRounding prepare_words(Constants *k, const CscRecipe *recipe, int tier, int sample_shift)
{
    const CscFilteredFactors factors = csc_filtered_factors(recipe);
    const Vector bias = dwords_of((int32_t)factors.code.bias - (1 << (CSC_FILTERED_SUM_BITS - 1)));
    k->common.biases = csc_biases_of(bias, bias);
    k->y_factor = dwords_of(factors.luma);
    k->sample_mask = dwords_of(csc_top_code(recipe->ycbcr->bits));
    k->sample_shift = count_of(sample_shift);
    k->odd_shift = count_of(16 + sample_shift);
    csc_x86_prepare_wide_stores(k, recipe->rgb, tier);
    return csc_filtered_rgb_rounding(recipe, csc_by_parity);
}

CscRounding csc_x86_prepare_long(void *constants, const CscRecipe *recipe, int tier, bool high)
{
    Constants *k = constants;
    const int sample_shift = high ? 16 - recipe->ycbcr->bits : 0;
    const CscRounding rounding =
        (recipe->rgb->bits == 8 ? prepare_bytes : prepare_words)(k, recipe, tier, sample_shift);

    const CscStepConstants general = csc_filtered_rgb_constants(recipe);
    k->r_factor = general.factor0;
    k->g_cb_factor = general.factor1;
    k->g_cr_factor = general.factor2;
    k->b_factor = general.factor3;
    k->floor_mask = general.floor_mask;
    k->tap0 = general.tap0;
    k->tap1 = general.tap1;
    k->tap2 = general.tap2;
    k->tap3 = general.tap3;
    k->tap4 = general.tap4;
    k->tap5 = general.tap5;
    return rounding;
}
