/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* The constants of the kernels that have the matrix of a mix. */

#include "simd/constants/mix.h"

#include "simd/constants/general.h"

enum {
    NEUTRAL = 1 << (CSC_MIX_BITS - 1)
};

static const CscMixRow *row_of(const CscSetup *setup)
{
    return &setup->recipe->mix.rows[setup->details.component];
}

static int bits_of_samples(const CscSetup *setup)
{
    return setup->details.is_resampled ? CSC_MIX_BITS : setup->recipe->source.layout->bits;
}

/* What the kernels in words need to find their samples, and take them to the top. */
static void set_loads(CscSetup *setup)
{
    CscGeneralConstants *k = setup->constants;
    const int bits = bits_of_samples(setup);
    k->lift = words_of(1 << (16 - bits));
    k->mask = words_of(csc_top_code(bits) << (16 - bits));
}

static void set_word_biases(CscSetup *setup, int bias, int fraction_bits)
{
    CscGeneralConstants *k = setup->constants;
    k->biases = csc_biases_of(words_of(bias), words_of(bias));
    setup->pixels = (CscSums){ fraction_bits ? CSC_SUMS_OF_WORDS : CSC_NO_SUMS, fraction_bits };
}

/* pmulhrsw rounds a sum that has bits to lose, and room for a sign. */
static void set_rounding_to_bytes(CscSetup *setup)
{
    CscGeneralConstants *k = setup->constants;
    const int bits = bits_of_samples(setup), sum_bits = bits + setup->key.lines - 1;
    k->low_mask = words_of(csc_top_code(bits));
    k->high_shift = count_of(16 - bits);
    if (setup->recipe->stages.round && sum_bits > 8 && sum_bits < 16)
        k->to_bytes = words_of(1 << (15 + 8 - sum_bits));
}

/* Alpha takes this too, on any side, so it asks nothing of the factors. */
void csc_prepare_mix_shift(CscSetup *setup)
{
    CscGeneralConstants *k = setup->constants;
    const int bits = setup->recipe->target.layout->bits, fraction_bits = 16 - bits;
    set_loads(setup);
    set_word_biases(setup, setup->recipe->stages.round << fraction_bits >> 1, fraction_bits);
    k->right = count_of(fraction_bits);
    k->top = words_of(csc_top_code(bits) << fraction_bits);
    set_rounding_to_bytes(setup);
}

/* The sums are exact in dwords, with room for dither below the deepest code. */
void csc_prepare_mean_of_words(CscSetup *setup)
{
    CscGeneralConstants *k = setup->constants;
    const CscRecipe *recipe = setup->recipe;
    const int from = recipe->source.layout->bits, to = recipe->target.layout->bits;
    const int sum_bits = 16 + CSC_DITHER_BITS, tap_bits = setup->key.taps == CSC_TAPS_left ? 3 : 2;
    const CscQuantiser code = csc_quantiser(to, sum_bits - to, 0, recipe->stages);
    k->mask = sample_mask(from);
    k->gain = words_of(1 << (sum_bits - from - tap_bits));
    k->biases = csc_biases_of(dwords_of((int32_t)code.bias), dwords_of((int32_t)code.bias));
    k->fraction0 = count_of(code.fraction_bits);
    csc_set_codes(k, to, true);
    setup->pixels = (CscSums){ CSC_SUMS_OF_DWORDS, code.fraction_bits };
}

/* A sum is centred on the middle code. */
void csc_prepare_mix_fixed(CscSetup *setup)
{
    CscGeneralConstants *k = setup->constants;
    const CscMixRow *row = row_of(setup);
    const int finer_bits = row->code.fraction_bits - CSC_RGB_FRACTION;
    const int32_t gain = row->factors[setup->details.component].fixed
                         << (finer_bits ? CSC_GAIN_BITS - CSC_MIX_FACTOR_BITS : 0);
    const int32_t zero = row->zero << (CSC_MIX_BITS - setup->recipe->source.layout->bits);
    set_loads(setup);
    set_word_biases(setup, (int)(row->code.bias >> finer_bits) - csc_gained(zero, gain) - NEUTRAL,
                    CSC_RGB_FRACTION);
    k->gain = words_of(gain);
    csc_set_codes(k, 8, row->code.saturate);
}

void csc_prepare_mix_float(CscSetup *setup)
{
    CscGeneralConstants *k = setup->constants;
    const CscRecipe *recipe = setup->recipe;
    const CscMixRow *row = row_of(setup);
    const int own = setup->details.component;
    const bool is_chroma = csc_is_chroma(recipe->target.layout, own);
    const int bits = recipe->source.layout->bits;
    const int low_bits = setup->key.input == CSC_FORM_high ? 16 - bits : 0;
    /* The source's own chroma lacks the fraction bits that the factors are for. */
    const int lacking = is_chroma && !setup->details.is_resampled ? 1 << CSC_UP_FRACTION : 1;

    k->mask = bits < 16 ? words_of(csc_top_code(bits) << low_bits) : words_of(-1);
    k->black = floats_of(CSC_WIDENED_ZERO + (float)(row->zero << low_bits));
    k->gain = floats_of(csc_is_float(recipe->target.layout)
                            ? (float)row->span
                            : row->factors[own].floating * (float)lacking / (float)(1 << low_bits));
    k->other_gain = floats_of(is_chroma ? row->factors[CSC_CB + CSC_CR - own].floating : 1);
    csc_set_float_quantiser(k, &row->float_code);
    setup->pixels.type = CSC_SUMS_OF_FLOATS;
}

/* Luma's constants are those of a kernel that mixes it alone. */
void csc_prepare_mix_all(CscSetup *setup)
{
    CscGeneralConstants *k = setup->constants;
    const CscMixRow *rows = setup->recipe->mix.rows;
    Vector *factors = CSC_VECTORS_FROM(k, CscGeneralConstants, factor0);
    csc_prepare_mix_float(setup);
    for (int i = 0; i < 6; i++)
        factors[i] =
            floats_of(rows[i / 2].factors[CSC_CB + i % 2].floating * (1 << CSC_UP_FRACTION));
    k->neutral = floats_of(CSC_WIDENED_ZERO + (float)rows[CSC_CB].zero);
    k->biases = csc_biases_of(k->biases.bias0, floats_of(rows[CSC_CB].float_code.bias));
    setup->chroma.type = CSC_SUMS_OF_FLOATS;
}

/* The component that comes first in a row of this form, or in the first of two. */
static int first_chroma(CscForm form, const CscLayout *layout)
{
    return csc_is_pairs(form) && csc_has_cr_first(layout) ? CSC_CR : CSC_CB;
}

/* Bytes are neither centred nor shifted up, and the biases make up for that. */
void csc_prepare_mix_chroma(CscSetup *setup)
{
    CscGeneralConstants *k = setup->constants;
    const CscRecipe *recipe = setup->recipe;
    const bool from_words = setup->key.input == CSC_FORM_words;
    const int lacking_bits = from_words ? csc_mix_lost_bits(recipe) : CSC_MIX_BITS - 8;
    const int in = first_chroma(setup->key.input, recipe->source.layout);
    const int out = first_chroma(setup->key.output, recipe->target.layout);
    const CscQuantiser *code = &recipe->mix.rows[CSC_CB].code;

    Vector biases[2];
    for (int i = 0; i < 2; i++) {
        const CscFactor *factors = recipe->mix.rows[i ? CSC_CB + CSC_CR - out : out].factors;
        const int32_t first = csc_word_factor(setup, factors[in].fixed),
                      second = csc_word_factor(setup, factors[CSC_CB + CSC_CR - in].fixed);
        *(i ? &k->to_second : &k->to_first) = word_pairs_of(first, second);
        biases[i] = dwords_of((int32_t)(code->bias >> lacking_bits) -
                              (from_words ? 0 : 128 * (first + second)));
    }
    k->biases = csc_biases_of(biases[0], biases[1]);
    k->fraction0 = count_of(code->fraction_bits - lacking_bits);
    csc_set_codes(k, 8, code->saturate);
    setup->pixels = setup->chroma =
        (CscSums){ CSC_SUMS_OF_DWORDS, code->fraction_bits - lacking_bits };
}

/*
 * In fixed point the kernel subtracts the product of Cr from that of Cb. It centres one line of
 * bytes at the top of its words, but leaves a blend of two as it is, and adds an offset.
 */
void csc_prepare_correction(CscSetup *setup)
{
    CscGeneralConstants *k = setup->constants;
    const CscFactor *factors = setup->recipe->mix.rows[CSC_Y].factors;
    if (setup->key.input == CSC_FORM_floats) {
        k->gain = floats_of(factors[CSC_CB].floating);
        k->other_gain = floats_of(factors[CSC_CR].floating);
        return;
    }
    const int multiple = 1 << (16 - CSC_MIX_FACTOR_BITS - (setup->key.lines == 1));
    k->gain = words_of(csc_word_factor(setup, factors[CSC_CB].fixed * multiple));
    k->other_gain = words_of(csc_word_factor(setup, -factors[CSC_CR].fixed * multiple));
    k->offset = words_of(-csc_correction(&setup->recipe->mix.rows[CSC_Y], NEUTRAL, NEUTRAL));

    const bool has_cr_first = csc_has_cr_first(setup->recipe->source.layout);
    for (int i = 0; i < CSC_MAX_VECTOR; i++)
        k->order0.bytes[i] = i % 8 * 2 + (i % 16 / 8 ^ has_cr_first);
}
