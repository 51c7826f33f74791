/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* The constants of a long filter's kernels, which are the same on every architecture. */

#include "simd/filter.h"

#include <float.h>
#include <string.h>

#include "ref/inverse_words.h"

_Static_assert(CSC_UP_TAPS == 6 && offsetof(CscDownTaps, words) == 48 &&
                   offsetof(CscDownTaps, steps) == 72 && offsetof(CscWindow, shift) == 64,
               "the assembly has these");

static void set_taps(CscStepConstants *k, const Vector taps[CSC_UP_TAPS])
{
    k->tap0 = taps[0];
    k->tap1 = taps[1];
    k->tap2 = taps[2];
    k->tap3 = taps[3];
    k->tap4 = taps[4];
    k->tap5 = taps[5];
}

CscStepConstants csc_halve_constants(const CscDownTaps *taps, int input)
{
    CscStepConstants k = { 0 };
    Vector pairs[CSC_UP_TAPS];
    for (int pair = 0; pair < CSC_UP_TAPS; pair++) {
        pairs[pair] = word_pairs_of(taps->words[2 * pair], taps->words[2 * pair + 1]);
        for (int i = 0; i < CSC_MAX_BLOCK / 4 && input == CSC_OF_floats; i++)
            pairs[pair].floats[i] = taps->weights[2 * pair + i % 2];
    }
    set_taps(&k, pairs);
    return k;
}

CscStepConstants csc_filtered_chroma_constants(const CscRecipe *recipe,
                                               const CscForwardFactors *factors)
{
    CscStepConstants k = csc_forward_constants(recipe, factors);
    if (factors->in_floats)
        return k;

    k.factor = floats_of(csc_filtered_scale(recipe, factors));
    if (!recipe->datasheet) {
        csc_set_signed_quantiser(&k, &factors->chroma_code);
        return k;
    }

    /* The ports clamp the colours, so these sums stay within the codes, as luma's do. */
    k.biases.bias0 = k.biases.bias1 = k.biases.chroma_bias0;
    k.fraction0 = k.fraction1;
    k.pair_to_cb = word_pairs_of(factors->chroma[0][0].fixed, factors->chroma[0][1].fixed);
    k.pair_to_cr = word_pairs_of(factors->chroma[1][0].fixed, factors->chroma[1][1].fixed);
    k.min = floats_of(0);
    k.max = floats_of(UINT8_MAX);
    return k;
}

CscStepConstants csc_feed_constants(const CscRecipe *recipe)
{
    const int bits = csc_input_bits(recipe), one = 1 << csc_filtered_fraction(recipe);
    return (CscStepConstants){ .mask = words_of(csc_top_code(bits)),
                               .left = count_of(16 - bits),
                               .factor = floats_of((float)one),
                               .neutral = floats_of((float)(one << (bits - 1))) };
}

CscStepConstants csc_phase_constants(const CscUpTaps *taps, int sample_bytes)
{
    CscStepConstants k = { 0 };
    CscWindow window = { 0 };
    for (int i = 0; i < CSC_UP_TAPS; i++)
        window.offsets[i] = (taps->first + i) * sample_bytes;
    csc_weigh_window(&window, taps, CSC_TAP_BITS + 1);
    memcpy(&k, &window, sizeof(window));
    return k;
}

/* Words on their way to floats take the stages of csc_word_to_float(). */
static void set_word_stages(CscStepConstants *k, CscStages stages)
{
    k->kept = dwords_of(stages.round ? -(1 << CSC_INVERSE_FRACTION) : -1);
    k->min = floats_of(stages.saturate ? 0 : -FLT_MAX);
    k->max = floats_of(stages.saturate ? 255 << CSC_INVERSE_FRACTION : FLT_MAX);
    k->factor4 = floats_of(CSC_FLOAT_SCALE);
}

static CscStepConstants in_fixed_point(const CscRecipe *recipe)
{
    const CscFilteredFactors f = csc_filtered_factors(recipe);
    const Vector bias = dwords_of((int32_t)f.code.bias);
    CscStepConstants k = {
        .biases = csc_biases_of(bias, bias),
        .mask = words_of(csc_top_code(recipe->ycbcr->bits)),
        .factor = dwords_of(f.luma),
        .factor0 = dwords_of(f.cr_to_r),
        .factor1 = dwords_of(-f.cb_to_g),
        .factor2 = dwords_of(f.cr_to_g),
        .factor3 = dwords_of(f.cb_to_b),
        .floor_mask = dwords_of(f.floor_mask),
        .fraction0 = count_of(f.code.fraction_bits),
        .kept = dwords_of(f.code.saturate ? -1 : csc_top_code(f.code.bits)),
        .top = words_of(csc_top_code(f.code.bits)),
    };
    if (csc_is_float(recipe->rgb))
        set_word_stages(&k, recipe->stages);
    return k;
}

CscStepConstants csc_filtered_rgb_constants(const CscRecipe *recipe)
{
    CscStepConstants k = { 0 };
    if (csc_filtered_in_floats(recipe)) {
        const CscInverseFactors factors = csc_inverse_factors(recipe);
        k = csc_inverse_constants(recipe, &factors);
    } else if (!recipe->datasheet) {
        k = in_fixed_point(recipe);
    }

    const CscUpTaps *phases = recipe->filter->horizontal.up;
    Vector taps[CSC_UP_TAPS];
    for (int i = 0; i < CSC_UP_TAPS; i++) {
        const int32_t *pair = &phases[i < CSC_FILTER_RADIUS].words[2 * i % CSC_UP_TAPS];
        taps[i] = csc_interpolates_words(recipe) ? word_pairs_of(pair[0], pair[1])
                                                 : floats_of(phases[1].weights[i]);
    }
    set_taps(&k, taps);
    return k;
}

CscRounding csc_filtered_rgb_rounding(const CscRecipe *recipe, CscColumnOrder *order)
{
    if (csc_filtered_in_floats(recipe))
        return (CscRounding){ .pixels = { CSC_SUMS_OF_FLOATS, 0, order } };
    const int fraction_bits = csc_filtered_factors(recipe).code.fraction_bits;
    return (CscRounding){ .pixels = { CSC_SUMS_OF_DWORDS, fraction_bits, order } };
}
