/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* The constants of fused_long_*.inc, which are mostly those of the kernels that it is made from. */

#include "simd/filter.h"
#include "simd/x86/constants.h"

/* What pmulhw takes of a factor, besides `times` the chroma. `one` is a factor of one. */
static Vector rest_of(int factor, int times, int one)
{
    return words_of((factor - times * one) * (65536 / one));
}

static CscRounding prepare_bytes(Constants *k, const CscRecipe *recipe, int tier, int sample_shift)
{
    const CscRounding rounding = csc_prepare_for_bytes(csc_x86_prepare, k, recipe, tier);
    const int bits = recipe->ycbcr->bits;
    k->sample_scale = words_of(1 << (16 - bits - sample_shift));
    k->code_mask = words_of(csc_top_code(bits) << (16 - bits));

    /* R and B take the chroma doubled. */
    const CscCoefficients c = csc_word_coefficients(recipe);
    const int one = 1 << 13, doubled = 2 * one;
    const int r_more = c.cr_to_r >= doubled * 3 / 2, cb_more = c.cb_to_g > one / 2,
              cr_more = c.cr_to_g >= one * 3 / 2;
    k->r_factor = rest_of(c.cr_to_r, 1 + r_more, doubled);
    k->b_factor = rest_of(c.cb_to_b, 2, doubled);
    k->g_cb_factor = rest_of(-c.cb_to_g, -cb_more, one);
    k->g_cr_factor = rest_of(c.cr_to_g, 1 + cr_more, one);
    k->r_more = words_of(-r_more);
    k->g_cb_more = words_of(-cb_more);
    k->g_cr_more = words_of(-cr_more);
    return rounding;
}

static CscRounding prepare_words(Constants *k, const CscRecipe *recipe, int tier, int sample_shift)
{
    const CscFilteredFactors factors = csc_filtered_factors(recipe);
    const Vector bias = dwords_of((int32_t)factors.code.bias);
    k->common.biases = csc_biases_of(bias, bias);
    k->y_factor = dwords_of(factors.luma);
    k->r_factor = dwords_of(factors.cr_to_r);
    k->g_cb_factor = dwords_of(-factors.cb_to_g);
    k->g_cr_factor = dwords_of(factors.cr_to_g);
    k->b_factor = dwords_of(factors.cb_to_b);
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
    k->tap0 = general.tap0;
    k->tap1 = general.tap1;
    k->tap2 = general.tap2;
    k->tap3 = general.tap3;
    k->tap4 = general.tap4;
    k->tap5 = general.tap5;
    return rounding;
}
