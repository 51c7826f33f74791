/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* The constants of forward_*.inc, which explain the layouts. */

#include "simd/x86/constants.h"

/* pmaddubsw cannot saturate with factors whose sum is at most this. */
enum {
    BYTE_FACTOR_SUM = 128
};

/* Of the sums of a pixel. */
static int fraction_bits(const CscRecipe *recipe, int tier)
{
    return recipe->datasheet && tier != SSE2 && !is_deep(recipe) ? 8 : CSC_FORWARD_FRACTION;
}

/* Finds b and d such that b p + d q is G's constant. */
static bool share_green(Constants *k, Row row, int a, int c)
{
    const int p = row.first / a, q = row.last / c;
    for (int b = BYTE_FACTOR_SUM - a; b >= INT8_MIN; b--) {
        const int d = (row.green - b * p) / q;
        if (b * p + d * q == row.green && d >= INT8_MIN && c + d <= BYTE_FACTOR_SUM) {
            k->luma_first = word_pairs_of(byte_pair(a, b), byte_pair(c, d));
            k->luma_second = word_pairs_of(p, q);
            return true;
        }
    }
    return false;
}

/*
 * Writes luma as (a first + b G) p + (c last + d G) q, with bytes a to d and words p and q: 16-bit
 * constants for the price of two multiplications. Every row in ref/matrix.c has such a form.
 */
static void factor_luma(Constants *k, Row row)
{
    for (int a = 1; a <= INT8_MAX; a++)
        for (int c = 1; c <= INT8_MAX && row.first % a == 0; c++)
            if (row.last % c == 0 && share_green(k, row, a, c))
                return;
}

static void prepare_loads(Constants *k, const CscLayout *rgb, int tier)
{
    static const int colours[4] = { 0, 1, 2, 1 };
    const bool three_bytes = rgb->components[CSC_R].step == 3;

    for (int i = 0; i < tier; i++) {
        const int pixel = i / 4, colour = colours[i % 4];
        const int byte = pixel * 3 + colour, lane = i / LANE;
        if (!three_bytes) {
            k->load_order.bytes[i] = pixel % 4 * 4 + first_colour_byte(rgb) + colour;
        } else if (tier == AVX2) {
            /* The lanes are loaded from bytes 0 and 8 of a quarter, or from -4 and 12. */
            k->load_order.bytes[i] = byte - lane * 8;
            k->other_load_order.bytes[i] = byte + 4 - lane * LANE;
        } else {
            k->load_order.bytes[i] = byte;
            k->other_load_order.bytes[i] = byte + LANE;
        }
    }
}

static void prepare_factors(Constants *k, const CscRecipe *recipe, int tier)
{
    const int fraction = fraction_bits(recipe, tier);
    const Row luma = matrix_row(recipe, CSC_Y, fraction);
    if (tier == SSE2) {
        k->luma_first = word_pairs_of(luma.first, luma.last);
        k->luma_second = word_pairs_of(luma.green / 2, luma.green - luma.green / 2);
    } else if (fraction == 8) {
        share_green(k, luma, luma.first, luma.last);
    } else {
        factor_luma(k, luma);
    }

    const Row cb = matrix_row(recipe, CSC_CB, fraction);
    const Row cr = matrix_row(recipe, CSC_CR, fraction);
    k->cb_factors = word_pairs_of(cb.first, cb.last);
    k->cr_factors = word_pairs_of(cr.first, cr.last);
    k->less_green = words_of(byte_pair(1, -1));
}

int csc_x86_sample_at_place(int place, int half, int places)
{
    return half * places + place % 4 / 2 * (places / 2) + place / 4 * 2 + place % 2;
}

/* AVX2 adds the datasheet's biases after packing two vectors of dwords, whose columns are alike. */
static int packed_column(int word, int part, int words)
{
    return csc_in_order(word / 8 * 4 + word % 4, part, words / 2);
}

static int packed_sample(int word, int half, int words)
{
    return csc_x86_sample_at_place(word / 8 * 4 + word % 4, half, words / 2);
}

static CscRounding prepare_biases(Constants *k, const CscRecipe *recipe, int tier)
{
    const bool subsampled = recipe->horizontal.subsampling;
    const int fraction = fraction_bits(recipe, tier);
    const int chroma_fraction = fraction + (subsampled && !recipe->datasheet ? 4 : 0);
    Vector luma = forward_bias(recipe, CSC_Y, fraction);
    Vector chroma = forward_bias(recipe, CSC_CB, chroma_fraction);

    if (tier == AVX512 && fraction == 8) {
        luma = dwords_of(luma.words[0]);
        chroma = dwords_of(chroma.words[0]);
    } else if (tier == AVX512 && !is_deep(recipe)) {
        /* Dither can take chroma to 256. With ones above its code, the sum saturates there. */
        chroma = dwords_of((int32_t)chroma.dwords[0] | (INT32_MAX & -(256 << chroma_fraction)));
    }
    k->common.biases = csc_biases_of(luma, chroma);
    k->packed_chroma_bias = forward_bias(recipe, CSC_CB, 8);

    if (tier == AVX2 && fraction == 8)
        return (CscRounding){ { CSC_SUMS_OF_WORDS, fraction, packed_column },
                              { CSC_SUMS_OF_WORDS, fraction,
                                subsampled ? packed_sample : packed_column } };
    return (CscRounding){ { CSC_SUMS_OF_DWORDS, fraction, csc_in_order },
                          { CSC_SUMS_OF_DWORDS, chroma_fraction,
                            subsampled ? csc_x86_sample_at_place : csc_in_order } };
}

static void prepare_sums(Constants *k, const CscRecipe *recipe, int tier)
{
    static const int pairs[8] = { 0, 4, 1, 5, 2, 6, 3, 7 };
    const bool paired = recipe->datasheet && !csc_is_cosited(recipe);
    const int green_sign = paired ? 1 : recipe->datasheet ? 0 : -1;
    Vector *const weights[3] = { &k->weights0, &k->weights1, &k->weights2 };
    Vector *const greens[3] = { &k->green_weights0, &k->green_weights1, &k->green_weights2 };

    for (int row = 0; row < 3; row++) {
        const int weight = csc_subsample_weight(recipe, row);
        *weights[row] = words_of(tier == SSE2 ? weight : byte_pair(weight, green_sign * weight));
        *greens[row] = words_of(tier == SSE2 ? weight : byte_pair(0, weight));
    }
    for (int i = 0; i < tier; i++)
        k->pair_order.bytes[i] = i % LANE / 8 * 8 + pairs[i % 8];
    k->sum_rounding = words_of(tier == SSE2 ? 8 : 1 << 11);
}

void csc_x86_prepare_previous_order(Constants *k, int tier)
{
    const int count = tier / 4;
    for (int sample = 0; sample < count; sample++)
        k->previous_order.dwords[place_of_sample(sample, tier)] =
            sample ? place_of_sample(sample - 1, tier) + (tier == AVX512 ? count : 0) : count - 1;
}

static void prepare_chroma_order(Constants *k, const CscRecipe *recipe, int tier)
{
    const bool planar = csc_is_planar(recipe->ycbcr);
    const int per_half = tier / 4;

    csc_x86_prepare_previous_order(k, tier);
    for (int i = 0; i < tier; i++) {
        const int component = planar ? i / (tier / 2) : i % 2;
        const int sample = planar ? i % (tier / 2) : i / 2;
        const int half = sample / per_half, place = place_of_sample(sample % per_half, tier);
        if (tier == AVX512) {
            k->chroma_order.bytes[i] =
                component * AVX512 + place * 4 + fraction_bits(recipe, tier) / 8;
        } else if (tier == AVX2) {
            /* The packs leave a dword for each lane, half and component. */
            const int dword = place / 4 * 2 + (planar ? half : component);
            k->chroma_lanes.dwords[i / LANE * 4 + dword] = place / 4 * 4 + half * 2 + component;
            k->chroma_order.bytes[i] = dword * 4 + place % 4;
        }
    }
}

CscRounding csc_x86_prepare_forward(Constants *k, const CscRecipe *recipe, int tier)
{
    prepare_loads(k, recipe->rgb, tier);
    prepare_factors(k, recipe, tier);
    for (int i = 0; i < AVX512; i++)
        k->pick.bytes[i] = i % 32 * 4 + fraction_bits(recipe, tier) / 8;
    if (recipe->horizontal.subsampling) {
        prepare_sums(k, recipe, tier);
        prepare_chroma_order(k, recipe, tier);
    }
    return prepare_biases(k, recipe, tier);
}
