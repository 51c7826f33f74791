/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* The constants of the general kernels that multiply by alpha, or divide by it. */

#include <float.h>

#include "ref/alpha/weighted.h"
#include "simd/constants/general.h"
#include "simd/constants/mix.h"
#include "simd/tabled.h"

/* The rows that weighted alpha takes have a sign, and a background's are the source's codes. */
void csc_prepare_over(CscSetup *setup)
{
    CscGeneralConstants *k = setup->constants;
    const CscRecipe *recipe = setup->recipe;
    const CscBackground *background = &recipe->background;
    const int bits = background->applies ? recipe->source.layout->bits : 16;
    const int sign = background->applies ? 0 : 1 << 15;
    k->offset = words_of(sign);
    k->mask = sample_mask(bits);
    k->black =
        floats_of(CSC_WIDENED_ZERO + (float)(sign ? sign : csc_black(&recipe->source, bits)));
    k->level = floats_of(setup->details.level);
    k->min = floats_of(background->premultiplied);
    k->max = floats_of(background->applies ? background->limit : FLT_MAX);
}

void csc_prepare_byte_over(CscSetup *setup)
{
    CscGeneralConstants *k = setup->constants;
    const CscBackground *background = &setup->recipe->background;
    k->mask = words_of(background->premultiplied ? 0 : -1);
    k->level = words_of(background->rgb[setup->details.component] << CSC_OVER_FRACTION);
    k->top = words_of(UINT8_MAX << CSC_OVER_FRACTION);
}

void csc_prepare_weigh(CscSetup *setup)
{
    const int16_t *taps = setup->details.down_taps->words;
    const int unit = 1 << (CSC_TAP_BITS - CSC_ALONG_TAP_BITS);
    Vector *pairs = CSC_VECTORS_FROM(setup->constants, CscGeneralConstants, tap0);
    for (int pair = 0; pair < CSC_UP_TAPS; pair++)
        pairs[pair] = word_pairs_of(taps[2 * pair] / unit, taps[2 * pair + 1] / unit);
}

/* The sums of alpha and those of chroma have so many more bits than the reference's. */
static void set_unweighing(CscSetup *setup, int alpha_bits, int chroma_bits)
{
    CscGeneralConstants *k = setup->constants;
    const float opaque = csc_opaque(setup->recipe);
    k->level = floats_of(opaque * (float)(1 << alpha_bits));
    k->gain = floats_of(csc_single(1 / opaque) / (float)(1 << chroma_bits));
    k->min = floats_of(CSC_LEAST_OPACITY);
}

void csc_prepare_unweigh(CscSetup *setup)
{
    const bool from_words = setup->details.form == CSC_FORM_words;
    set_unweighing(setup, from_words ? CSC_TAP_BITS : 0, from_words ? CSC_ALONG_TAP_BITS : 0);
}

/* A mix and RGB both take a pair of words to each of Cb and Cr. */
void csc_prepare_weighted_chroma(CscSetup *setup)
{
    CscGeneralConstants *k = setup->constants;
    const CscRecipe *recipe = setup->recipe;
    const bool is_mix = csc_keeps_side(recipe);
    const int lost_bits = is_mix ? csc_mix_lost_bits(recipe) : 0;
    const int weight_bits = setup->key.taps == CSC_TAPS_left ? 3 : 2;
    set_unweighing(setup, weight_bits, weight_bits + lost_bits);

    CscQuantiser code = is_mix ? recipe->mix.rows[CSC_CB].code : recipe->to_ycbcr.chroma_code;
    code.bias >>= lost_bits;
    code.fraction_bits -= lost_bits;
    csc_set_signed_quantiser(k, &code);
    setup->pixels = (CscSums){ CSC_SUMS_OF_DWORDS, code.fraction_bits };
    for (int i = 0; i < 2; i++) {
        const CscFactor *factors =
            is_mix ? recipe->mix.rows[CSC_CB + i].factors + CSC_CB : recipe->to_ycbcr.chroma[i];
        *(i ? &k->pair_to_cr : &k->pair_to_cb) = word_pairs_of(
            csc_word_factor(setup, factors[0].fixed), csc_word_factor(setup, factors[1].fixed));
    }
}
