/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* The constants of the kernels that resample chroma. */

#include "simd/constants/general.h"
#include "simd/constants/mix.h"
#include "simd/tabled.h"

_Static_assert(offsetof(CscGeneralConstants, tap5) - offsetof(CscGeneralConstants, tap0) ==
                   (CSC_UP_TAPS - 1) * sizeof(Vector),
               "the assembly has six taps, one after another");

/* Each blended word has its share of the offset. The kernels for fine chroma add it themselves. */
void csc_set_blend(CscSetup *setup, bool is_signed)
{
    CscGeneralConstants *k = setup->constants;
    const CscRecipe *recipe = setup->recipe;
    if (csc_keeps_side(recipe))
        k->offset = words_of(csc_shifts_resampled_words(recipe) ? 0 : -(1 << (CSC_MIX_BITS - 1)));
    else if (!csc_has_rare_chroma(recipe->source.layout))
        k->offset = words_of(csc_chroma_offset(recipe, is_signed) / csc_blend_shares(recipe));
    k->mask = sample_mask(csc_input_bits(recipe));
    k->left = count_of(csc_input_bits(recipe));
    k->right = count_of(16 - csc_input_bits(recipe));
}

/* A lone row takes its weight from here. */
static void set_sum(CscSetup *setup, int total)
{
    CscGeneralConstants *k = setup->constants;
    const int bits = csc_input_bits(setup->recipe);
    k->mask = sample_mask(bits);
    k->factor = floats_of((float)total);
    if (setup->key.input == CSC_FORM_words && setup->details.component != CSC_ALPHA)
        k->neutral = floats_of((float)(total << (bits - 1)));
}

void csc_prepare_sum(CscSetup *setup)
{
    set_sum(setup, setup->details.weight);
}

/* What a pixel of chroma sample 1 takes of sample 0 or 2. The taps along a row are all even. */
static Vector neighbour_weight(const CscAxis *axis, int phase, int neighbour)
{
    CscAxis three_samples = *axis;
    three_samples.size = 12;
    const CscTaps taps = csc_taps_up(&three_samples, 4 + phase);
    return words_of(taps.index[1] == neighbour ? taps.weight[1] / 2 : 0);
}

void csc_prepare_quadruple(CscSetup *setup)
{
    CscGeneralConstants *k = setup->constants;
    const CscAxis *axis = &setup->recipe->source.horizontal;
    k->factor0 = neighbour_weight(axis, 0, 0);
    k->factor1 = neighbour_weight(axis, 1, 0);
    k->factor2 = neighbour_weight(axis, 1, 2);
    k->factor3 = neighbour_weight(axis, 2, 2);
    k->factor4 = neighbour_weight(axis, 3, 2);
}

void csc_prepare_sign(CscSetup *setup)
{
    CscGeneralConstants *k = setup->constants;
    set_sum(setup, 1 << csc_lanczos_fraction(setup->recipe));
    k->left = count_of(16 - csc_input_bits(setup->recipe));
}

/* For going along a row. Going down the rows, the runner gives each its own window. */
void csc_prepare_window(CscSetup *setup)
{
    CscWindow *window = setup->constants;
    const CscUpTaps *taps = setup->details.taps;
    if (!taps)
        return;
    for (int i = 0; i < CSC_UP_TAPS; i++)
        window->offsets[i] = (taps->first + i) * csc_form_bytes(setup->key.input);
    csc_weigh_window(window, taps, CSC_TAP_BITS + setup->details.shift);
}

/*
 * A signed word holds minus one half, but not one half, so there the weight is negated. Where it is
 * more than a half, the two samples change places.
 */
void csc_prepare_lerp(CscSetup *setup)
{
    CscWindow *window = setup->constants;
    const int bits = csc_up_weight_bits(&setup->recipe->source.horizontal);
    const int distance = setup->details.weight, weight = abs(distance) << (16 - bits);
    const bool swaps = setup->key.input == CSC_FORM_words && weight > 1 << 15;
    window->offsets[!swaps] = (distance < 0 ? -1 : 1) * csc_form_bytes(setup->key.input);
    window->weights[0] = (float)weight / (1 << 16);
    window->words[0] = window->words[1] = (int16_t)(swaps ? weight - (1 << 16) : -weight);
}

void csc_set_up_taps(Vector *taps, const CscRecipe *recipe)
{
    const CscUpTaps *phases = recipe->source.tables->horizontal.up;
    for (int i = 0; i < CSC_UP_TAPS; i++) {
        const int32_t *pair = &phases[i < CSC_TABLE_RADIUS].words[2 * i % CSC_UP_TAPS];
        taps[i] = csc_has_byte_sums(recipe) ? word_pairs_of(pair[0], pair[1])
                                            : floats_of(phases[1].weights[i]);
    }
}

void csc_prepare_up_taps(CscSetup *setup)
{
    csc_set_up_taps(CSC_VECTORS_FROM(setup->constants, CscGeneralConstants, tap0), setup->recipe);
}

void csc_prepare_down_taps(CscSetup *setup)
{
    const CscDownTaps *taps = setup->details.down_taps;
    Vector *pairs = CSC_VECTORS_FROM(setup->constants, CscGeneralConstants, tap0);
    for (int pair = 0; pair < CSC_UP_TAPS; pair++) {
        pairs[pair] = word_pairs_of(taps->words[2 * pair], taps->words[2 * pair + 1]);
        for (int i = 0; i < CSC_MAX_VECTOR / 4 && setup->key.input == CSC_FORM_floats; i++)
            pairs[pair].floats[i] = taps->weights[2 * pair + i % 2];
    }
}
