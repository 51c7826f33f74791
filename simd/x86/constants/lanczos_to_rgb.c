/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* The constants of direct/lanczos_to_*.inc: mostly those of the kernels that they come from. */

#include "simd/x86/constants/constants.h"

/* What pmulhw takes of a factor, besides `times` the chroma. `one` is a factor of one. */
static Vector rest_of(int factor, int times, int one)
{
    return words_of((factor - times * one) * (65536 / one));
}

void csc_prepare_lanczos_to_bytes(CscSetup *setup)
{
    Constants *k = setup->constants;
    csc_prepare_words_to_rgb(setup);
    csc_set_up_taps(CSC_VECTORS_FROM(k, Constants, tap0), setup->recipe);

    /* R and B take the chroma doubled, and G's terms are subtracted. */
    const int one = 1 << 13, doubled = 2 * one;
    const int red = rgb_factor(setup, CSC_R, CSC_CR), blue = rgb_factor(setup, CSC_B, CSC_CB);
    const int g_cb = -rgb_factor(setup, CSC_G, CSC_CB), g_cr = -rgb_factor(setup, CSC_G, CSC_CR);
    const int r_more = red >= doubled * 3 / 2;
    const int cb_more = g_cb > one / 2, cr_more = g_cr >= one * 3 / 2;
    k->r_factor = rest_of(red, 1 + r_more, doubled);
    k->b_factor = rest_of(blue, 2, doubled);
    k->g_cb_factor = rest_of(-g_cb, -cb_more, one);
    k->g_cr_factor = rest_of(g_cr, 1 + cr_more, one);
    k->r_more = words_of(-r_more);
    k->g_cb_more = words_of(-cb_more);
    k->g_cr_more = words_of(-cr_more);
}

void csc_prepare_lanczos_to_deep(CscSetup *setup)
{
    Constants *k = setup->constants;
    const CscRecipe *recipe = setup->recipe;
    const CscRgbFactors f = csc_lanczos_factors(recipe);
    set_rgb_biases(&k->common, dwords_of(csc_lanczos_bias(recipe, CSC_G)));
    setup->pixels = (CscSums){ CSC_SUMS_OF_DWORDS, f.code.fraction_bits };

    k->y_factor = dwords_of(f.matrix[CSC_G][CSC_Y].fixed);
    k->r_factor = dwords_of(f.matrix[CSC_R][CSC_CR].fixed);
    k->g_cb_factor = dwords_of(f.matrix[CSC_G][CSC_CB].fixed);
    k->g_cr_factor = dwords_of(-f.matrix[CSC_G][CSC_CR].fixed);
    k->b_factor = dwords_of(f.matrix[CSC_B][CSC_CB].fixed);
    k->sample_mask = dwords_of(csc_top_code(recipe->source.layout->bits));
    set_word_shifts(k, recipe->source.layout->bits);
    csc_x86_set_deep_stores(setup);
    csc_set_up_taps(CSC_VECTORS_FROM(k, Constants, tap0), recipe);
}
