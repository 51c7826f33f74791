/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* The constants of inverse_*.inc, which explain the layouts. */

#include "ref/datasheet.h"
#include "simd/x86/constants.h"

static void prepare_loads(Constants *k, const CscRecipe *recipe, int tier)
{
    const int swap = csc_chroma_swapped(recipe->ycbcr);
    for (int i = 0; i < tier / 2; i++) {
        const int pair = 2 * i % LANE;
        k->half_order.words[i] = byte_pair(ZERO_BYTE, i);
        k->cb_order.words[i] = byte_pair(ZERO_BYTE, pair + swap);
        k->cr_order.words[i] = byte_pair(ZERO_BYTE, pair + !swap);
        k->zip_order.words[i] =
            tier == AVX512 ? byte_pair(i, AVX512 + i) : byte_pair(i % 8, i % 8 + 8);
        k->unzip_order.words[i] = byte_pair(i % 4 * 4 + i % 8 / 4, i % 4 * 4 + i % 8 / 4 + 2);
    }
    if (tier == SSE2) {
        k->cb_order = words_of(swap ? 1 : 256);
        k->cr_order = words_of(swap ? 256 : 1);
    }
    k->blend_offset = blend_offset(recipe, true);
    k->fine_offset = words_of(chroma_offset(recipe, true));
}

static void prepare_centred_words(Constants *k, const CscRecipe *recipe)
{
    const CscCoefficients *c = recipe->coefficients;
    k->y_factor = words_of(c->y_to_rgb);
    k->common.biases.bias0 = k->common.biases.bias1 = centred_luma_offset(recipe);
    k->r_factor = words_of(2 * c->cr_to_r - 65536);
    k->g_cb_factor = words_of(-2 * c->cb_to_g);
    k->g_cr_factor = words_of(2 * c->cr_to_g);
    k->b_factor = words_of(2 * c->cb_to_b - 65536);
    k->ones = words_of(1);
    k->float_wrap = count_of(recipe->datasheet ? 32 - CSC_RGB_PORT_BITS : 0);
}

/* Semi-planar chroma is multiplied in the order in which it comes. */
static Vector pair_factors(const CscRecipe *recipe, int cb, int cr)
{
    const bool swap = csc_chroma_swapped(recipe->ycbcr) && !recipe->horizontal.sited;
    return words_of(swap ? byte_pair(cr >> 8, cb >> 8) : byte_pair(cb >> 8, cr >> 8));
}

static void prepare_half_words(Constants *k, const CscRecipe *recipe, int tier)
{
    const CscCoefficients *c = recipe->coefficients;
    k->y_factor = words_of(c->y_to_rgb / 2);
    k->y_offset = words_of(-black_term(c) / 2);
    k->flags.dwords[ROUND] = recipe->stages.round;
    k->common.biases.bias0 = k->common.biases.bias1 = words_of(HALF_STEP / 2);
    if (tier == SSE2) {
        k->r_factor = words_of(c->cr_to_r >> 8);
        k->g_cb_factor = words_of(c->cb_to_g >> 8);
        k->g_cr_factor = words_of(c->cr_to_g >> 8);
        k->b_factor = words_of(c->cb_to_b >> 8);
    } else {
        k->r_factor = pair_factors(recipe, 0, c->cr_to_r);
        k->g_cb_factor = pair_factors(recipe, c->cb_to_g, c->cr_to_g);
        k->b_factor = pair_factors(recipe, c->cb_to_b, 0);
        k->half_rounding = words_of(32768 / HALF_STEP);
    }
}

/* The byte in which the pack of a block's two vectors of words leaves a pixel. */
static int place_of_pixel(const CscRecipe *recipe, int pixel)
{
    if (takes_full_chroma(recipe))
        return pixel;
    return pixel / LANE * LANE + pixel % 2 * 8 + pixel % LANE / 2;
}

static void prepare_permuted_store(Constants *k, Vector *const orders[4], const CscRecipe *recipe)
{
    const CscLayout *rgb = recipe->rgb;
    const int step = rgb->components[CSC_R].step;
    for (int byte = 0; byte < step * AVX512; byte++) {
        const int vector = byte / AVX512, i = byte % AVX512;
        int component = CSC_R;
        while (rgb->components[component].offset != byte % step)
            component++;

        const int place = place_of_pixel(recipe, byte / step) + (component == CSC_G ? AVX512 : 0);
        orders[vector]->bytes[i] = component == CSC_ALPHA ? 255 : place;
        k->store_masks.qwords[vector] |= (uint64_t)(component == CSC_B) << i;
        k->store_masks.qwords[4] |= (uint64_t)(component != CSC_ALPHA) << i;
    }
}

static void prepare_stores(Constants *k, const CscRecipe *recipe, int tier)
{
    const CscLayout *rgb = recipe->rgb;
    Vector *const orders[4] = { &k->store_order0, &k->store_order1, &k->store_order2,
                                &k->store_order3 };
    const int step = rgb->components[CSC_R].step;
    if (tier == AVX512 && step > 1) {
        prepare_permuted_store(k, orders, recipe);
        return;
    }

    k->flags.dwords[BLUE_FIRST] = blue_is_first(rgb);
    k->flags.dwords[ALPHA_FIRST] = first_colour_byte(rgb);
    for (int i = 0; i < tier; i++) {
        const int pixel = i % LANE, lane = i - pixel;
        for (int colour = 0; colour < 3; colour++) {
            const int byte = step == 3 ? (3 * pixel + colour) % LANE : pixel;
            orders[colour]->bytes[lane + byte] = place_of_pixel(recipe, pixel);
        }
        k->thirds0.bytes[i] = pixel % 3 == 0 ? 255 : 0;
        k->thirds1.bytes[i] = pixel % 3 == 1 ? 255 : 0;
    }
}

CscRounding csc_x86_prepare_inverse(Constants *k, const CscRecipe *recipe, int tier)
{
    prepare_loads(k, recipe, tier);
    k->word_signs = words_of(0x8000);
    k->byte_signs = words_of(0x8080);
    if (sums_halves(recipe))
        prepare_half_words(k, recipe, tier);
    else
        prepare_centred_words(k, recipe);
    if (recipe->rgb->unit == 1)
        prepare_stores(k, recipe, tier);

    CscColumnOrder *order =
        tier != SSE2 && takes_full_chroma(recipe) ? csc_in_order : csc_by_parity;
    return (CscRounding){ .pixels = { CSC_SUMS_OF_WORDS, CSC_INVERSE_FRACTION - sums_halves(recipe),
                                      order } };
}
