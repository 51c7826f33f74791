/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* The constants of fused_*.inc, which explain the layouts. */

#include "simd/fused.h"
#include "simd/x86/constants.h"

/* Byte i of a pair of words that has a colour and G, counted from the start of their pixel. */
static int pair_byte(const CscLayout *rgb, int colour, int i)
{
    return csc_byte_of_sample(rgb, i % 4 < 2 ? colour : CSC_G, i % 2);
}

/* Where the loads leave byte i of a vector of such pairs, or ZERO_BYTE. */
static int loaded_byte(const CscLayout *rgb, int colour, int i, int tier)
{
    const int step = rgb->components[CSC_R].step;
    const int byte = i / 4 * step + pair_byte(rgb, colour, i);
    if (rgb->bits == 8 && i % 2 == 0)
        return ZERO_BYTE;
    if (step == 4)
        return byte % LANE;
    if (tier == AVX512)
        return byte < AVX512 ? byte : byte + 2 * AVX512 - 16 * step;
    return i < LANE ? byte : byte - 8;
}

static void prepare_pair_loads(Constants *k, const CscLayout *rgb, int tier)
{
    const int step = rgb->components[CSC_R].step;
    for (int i = 0; i < tier; i++) {
        if (tier == AVX2 && rgb->bits == 16) {
            /* Two pixels from the start of a lane, and two from its end. */
            const int byte = i % 8 / 4 * step + pair_byte(rgb, i % LANE < 8 ? CSC_R : CSC_B, i);
            k->first_order.bytes[i] = byte;
            k->last_order.bytes[i] = byte + LANE - 2 * step;
        } else {
            k->first_order.bytes[i] = loaded_byte(rgb, CSC_R, i, tier);
            k->last_order.bytes[i] = loaded_byte(rgb, CSC_B, i, tier);
        }
    }

    k->sample_signs = words_of(rgb->bits == 8 ? 0x8080 : 0x8000);
}

static void prepare_rgb30_loads(Constants *k, const CscLayout *rgb, int tier)
{
    const CscComponent *places = rgb->components;
    k->sample_mask = words_of(0xffc0);
    if (tier == AVX2) {
        int scales[3];
        for (int c = 0; c < 3; c++)
            scales[c] = 1 << (6 - places[c].shift % 8);
        k->sample_signs = dwords_of(1 << 9 | 1 << 19 | 1 << 29);
        k->first_scale = word_pairs_of(scales[CSC_R], scales[CSC_G]);
        k->last_scale = word_pairs_of(scales[CSC_B], scales[CSC_G]);
        return;
    }
    for (int i = 0; i < tier; i++) {
        const int bit = i % 8 / 4 * 32 + i % 2 * 8 - 6;
        k->first_order.bytes[i] = (bit + places[i % 4 < 2 ? CSC_R : CSC_G].shift) & 63;
        k->last_order.bytes[i] = (bit + places[i % 4 < 2 ? CSC_B : CSC_G].shift) & 63;
    }
}

static void prepare_forward_factors(Constants *k, const CscRecipe *recipe, bool high)
{
    const CscForwardFactors f = csc_forward_factors(recipe);
    const int green = f.grey.fixed - f.luma[0].fixed - f.luma[1].fixed;
    k->luma_first = word_pairs_of(f.luma[0].fixed, green / 2);
    k->luma_second = word_pairs_of(f.luma[1].fixed, green - green / 2);
    /* Samples at the top of their words scale the sum to 32 bits, and signed ones take from it. */
    const Vector luma_bias = dwords_of(
        (int32_t)((f.luma_code.bias << (16 - recipe->rgb->bits)) + INT64_C(32768) * f.grey.fixed));

    const int fraction = f.chroma_code.fraction_bits;
    k->cb_factors = word_pairs_of(f.chroma[0][0].fixed, f.chroma[0][1].fixed);
    k->cr_factors = word_pairs_of(f.chroma[1][0].fixed, f.chroma[1][1].fixed);
    k->common.biases = csc_biases_of(luma_bias, dwords_of((int32_t)f.chroma_code.bias));
    k->chroma_limit = dwords_of(INT32_MAX >> (31 - f.chroma_code.bits - fraction));
    k->chroma_shift = count_of(high ? 32 - f.chroma_code.bits - fraction : fraction);

    Vector *const weights[3] = { &k->weights0, &k->weights1, &k->weights2 };
    for (int row = 0; row < 3; row++) {
        const int weight = recipe->filter ? 1 << 14 : csc_fused_row_weight(recipe, row);
        *weights[row] = word_pairs_of(weight, -weight);
    }
}

static void prepare_forward_stores(Constants *k, int tier, bool high)
{
    const int samples = tier / 4;
    for (int i = 0; i < 2 * samples; i++) {
        const int component = high ? i % 2 : i / samples, sample = high ? i / 2 : i % samples;
        const int place = place_of_sample(sample, tier);
        k->luma_order.words[i] = 2 * i + 1;
        if (tier == AVX512)
            k->chroma_order.words[i] = 2 * (component * samples + place) + high;
        else
            k->chroma_order.dwords[i / 2] = place / 4 * 4 + component * 2 + place % 4 / 2;
    }
}

/* The byte of a packed vector of sums that holds byte `byte` of a pixel's word. */
static int packed_byte(int pixel, int byte)
{
    return (pixel / 8 * 8 + pixel % 2 * 4 + pixel % 8 / 2) * 2 + byte;
}

void csc_x86_prepare_wide_stores(Constants *k, const CscLayout *rgb, int tier)
{
    Vector *const orders[3] = { &k->store_order0, &k->store_order1, &k->store_order2 };
    const int step = rgb->components[CSC_R].step, words = tier / 2;
    const int swap = rgb->coding == CSC_CODING_BIG_ENDIAN;

    for (int n = 0; n < 3 * words; n++) {
        Vector *order = orders[n / words];
        const int i = n % words;
        if (step == 4) {
            order->words[i] = packed_byte(n / 2, 0) / 2 + n % 2 * words;
        } else if (step != 6) {
            order->words[i] = byte_pair(packed_byte(i % 8, 0), packed_byte(i % 8, 1));
        } else if (tier == AVX512) {
            order->words[i] = byte_pair(n % 3 * AVX512 + packed_byte(n / 3, swap),
                                        n % 3 * AVX512 + packed_byte(n / 3, !swap));
        } else {
            order->words[i / 8 * 8 + (3 * i + n / words) % 8] =
                byte_pair(packed_byte(i % 8, swap), packed_byte(i % 8, !swap));
        }
    }
    k->flags.dwords[BLUE_FIRST] = csc_fused_blue_first(rgb);
    k->rgb_shift = count_of(16 - rgb->bits);
}

static void prepare_wide_sums(Constants *k, const CscRecipe *recipe, int tier)
{
    const int bits = recipe->ycbcr->bits;
    const CscWideSums sums = csc_wide_sums(recipe, tier == AVX512 || csc_blends_chroma(recipe));
    k->sample_mask = dwords_of(csc_top_code(bits));
    k->y_factor = dwords_of(sums.luma);
    k->common.biases.bias0 = k->common.biases.bias1 = dwords_of(sums.bias);
    if (tier == AVX2) {
        k->neutral = dwords_of(1 << (bits - 1));
        k->r_factor = dwords_of(sums.cr_to_r);
        k->g_cb_factor = dwords_of(sums.cb_to_g);
        k->g_cr_factor = dwords_of(sums.cr_to_g);
        k->b_factor = dwords_of(sums.cb_to_b);
        return;
    }
    const int red = sums.cr_to_r, blue = sums.cb_to_b;
    k->g_cb_factor = word_pairs_of(sums.cb_to_g, sums.cr_to_g);
    /* The kernel's R is whichever colour a packed store puts first. */
    const bool swap =
        !csc_is_planar(recipe->rgb) && !recipe->rgb->has_alpha && csc_fused_blue_first(recipe->rgb);
    *(swap ? &k->b_factor : &k->r_factor) = word_pairs_of(0, red / 3);
    *(swap ? &k->b_rest : &k->r_rest) = word_pairs_of(0, red - red / 3 * 2);
    *(swap ? &k->r_factor : &k->b_factor) = word_pairs_of(blue / 3, 0);
    *(swap ? &k->r_rest : &k->b_rest) = word_pairs_of(blue - blue / 3 * 2, 0);
}

CscRounding csc_x86_prepare_fused(void *constants, const CscRecipe *recipe, int tier, bool high)
{
    Constants *k = constants;
    const int bits = recipe->ycbcr->bits;
    CscRounding rounding;

    if (recipe->forward) {
        prepare_pair_loads(k, recipe->rgb, tier);
        if (recipe->rgb->unit == 4)
            prepare_rgb30_loads(k, recipe->rgb, tier);
        prepare_forward_factors(k, recipe, high);
        prepare_forward_stores(k, tier, high);
        csc_x86_prepare_previous_order(k, tier);
        rounding = csc_fused_forward_rounding(recipe, csc_in_order, csc_x86_sample_at_place);
    } else if (csc_inverse_fits_words(recipe)) {
        rounding = csc_prepare_for_bytes(csc_x86_prepare, constants, recipe, tier);
    } else {
        prepare_wide_sums(k, recipe, tier);
        csc_x86_prepare_wide_stores(k, recipe->rgb, tier);
        rounding = csc_wide_rounding(recipe);
    }
    k->code_mask = words_of(csc_top_code(bits) << (16 - bits));
    k->blend_mask = words_of(csc_top_code(bits));
    k->sample_shift = count_of(16 - bits);
    k->sample_scale = words_of(1 << (16 - bits));
    k->odd_shift = count_of(32 - bits);
    if (!recipe->forward)
        k->blend_offset = words_of(csc_fused_blend_offset(recipe));
    return rounding;
}
