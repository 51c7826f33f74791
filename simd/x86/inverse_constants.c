/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* The constants of inverse_*.inc, which explain the layouts. */

#include <float.h>

#include "ref/datasheet.h"
#include "simd/x86/constants.h"

/* The dwords of CscX86Flags in abi.inc. */
enum {
    BLUE_FIRST,
    ALPHA_FIRST,
    LEFT_TAP
};

enum {
    ZERO_BYTE = 0x80, /* in a pshufb order */
    CENTRE = 128 << CSC_INVERSE_FRACTION,
    HALF_STEP = 1 << (CSC_INVERSE_FRACTION - 1),
};

static void prepare_loads(Constants *k, const CscRecipe *recipe, int tier)
{
    const int swap = csc_chroma_swapped(recipe->ycbcr);
    for (int i = 0; i < tier / 2; i++) {
        const int pair = 2 * i % LANE;
        k->half_order.words[i] = byte_pair(ZERO_BYTE, i);
        k->cb_order.words[i] = byte_pair(ZERO_BYTE, pair + swap);
        k->cr_order.words[i] = byte_pair(ZERO_BYTE, pair + !swap);
    }
    if (tier == SSE2) {
        k->cb_order = words_of(swap ? 1 : 256);
        k->cr_order = words_of(swap ? 256 : 1);
    }
    k->flags.dwords[LEFT_TAP] = csc_is_cosited(recipe) ? 0 : -2;
    k->chroma_rounding = words_of(recipe->datasheet ? 0x80 : 0);
    k->chroma_mask = words_of(recipe->datasheet ? 0xff00 : 0xffff);
}

static void prepare_centred_words(Constants *k, const CscCoefficients *c, int rounding)
{
    k->word_signs = words_of(0x8000);
    k->byte_signs = words_of(0x8080);
    k->y_factor = words_of(c->y_to_rgb);
    k->y_offset = words_of(rounding - CENTRE - (c->black * c->y_to_rgb >> 8));
    k->r_factor = words_of(2 * c->cr_to_r - 65536);
    k->g_cb_factor = words_of(-2 * c->cb_to_g);
    k->g_cr_factor = words_of(2 * c->cr_to_g);
    k->b_factor = words_of(2 * c->cb_to_b - 65536);
}

/* Chroma stays unsigned, so a term is too large by half its factor. B's offset is in luma. */
static void prepare_half_words(Constants *k, const CscCoefficients *c, int rounding)
{
    const int b_offset = -c->cb_to_b / 2;
    k->y_factor = words_of(c->y_to_rgb / 2);
    k->y_offset = words_of(b_offset - (c->black * c->y_to_rgb >> 9));
    k->r_factor = words_of(c->cr_to_r);
    k->r_offset = words_of(rounding / 2 - b_offset - c->cr_to_r / 2);
    k->g_cb_factor = words_of(c->cb_to_g);
    k->g_cr_factor = words_of(c->cr_to_g);
    k->g_offset = words_of(rounding / 2 - b_offset + (c->cb_to_g + c->cr_to_g) / 2);
    k->b_factor = words_of(c->cb_to_b);
    k->b_rounding = words_of(rounding / 2);
}

static Vector floats_of(float value)
{
    Vector vector;
    for (int i = 0; i < AVX512 / 4; i++)
        vector.floats[i] = value;
    return vector;
}

static void prepare_floats(Constants *k, const CscRecipe *recipe)
{
    const CscStages stages = recipe->stages;
    k->ones = words_of(1);
    k->float_centre = dwords_of(CENTRE);
    k->float_wrap = shift_count(recipe->datasheet ? 32 - CSC_RGB_PORT_BITS : 0);
    k->float_rounding = dwords_of(stages.round ? HALF_STEP : 0);
    k->float_mask = dwords_of(stages.round ? -2 * HALF_STEP : -1);
    k->float_min = floats_of(stages.saturate ? 0 : -FLT_MAX);
    k->float_max = floats_of(stages.saturate ? 255 << CSC_INVERSE_FRACTION : FLT_MAX);
    k->float_scale = floats_of(CSC_FLOAT_SCALE);
}

/* The byte in which the pack of even and odd words leaves a pixel. */
static int place_of_pixel(int pixel)
{
    return pixel / LANE * LANE + pixel % 2 * 8 + pixel % LANE / 2;
}

static void prepare_permuted_store(Constants *k, Vector *const orders[4], const CscLayout *rgb)
{
    const int step = rgb->components[CSC_R].step;
    for (int byte = 0; byte < step * AVX512; byte++) {
        const int vector = byte / AVX512, i = byte % AVX512;
        int component = CSC_R;
        while (rgb->components[component].offset != byte % step)
            component++;

        const int place = place_of_pixel(byte / step) + (component == CSC_G ? AVX512 : 0);
        orders[vector]->bytes[i] = component == CSC_ALPHA ? 255 : place;
        k->store_masks.qwords[vector] |= (uint64_t)(component == CSC_B) << i;
        k->store_masks.qwords[4] |= (uint64_t)(component != CSC_ALPHA) << i;
    }
}

static void prepare_stores(Constants *k, const CscLayout *rgb, int tier)
{
    Vector *const orders[4] = { &k->store_order0, &k->store_order1, &k->store_order2,
                                &k->store_order3 };
    const int step = rgb->components[CSC_R].step;
    if (tier == AVX512 && step > 1) {
        prepare_permuted_store(k, orders, rgb);
        return;
    }

    k->flags.dwords[BLUE_FIRST] = blue_is_first(rgb);
    k->flags.dwords[ALPHA_FIRST] = first_colour_byte(rgb);
    for (int i = 0; i < tier; i++) {
        const int pixel = i % LANE, lane = i - pixel;
        for (int colour = 0; colour < 3; colour++) {
            const int byte = step == 3 ? (3 * pixel + colour) % LANE : pixel;
            orders[colour]->bytes[lane + byte] = place_of_pixel(pixel);
        }
        k->thirds0.bytes[i] = pixel % 3 == 0 ? 255 : 0;
        k->thirds1.bytes[i] = pixel % 3 == 1 ? 255 : 0;
    }
}

void csc_x86_prepare_inverse(Constants *k, const CscRecipe *recipe, int tier)
{
    prepare_loads(k, recipe, tier);
    if (recipe->rgb->sample_bytes > 1) {
        prepare_centred_words(k, recipe->coefficients, 0);
        prepare_floats(k, recipe);
        return;
    }

    const int rounding = recipe->stages.round ? HALF_STEP : 0;
    if (recipe->datasheet && recipe->stages.saturate)
        prepare_half_words(k, recipe->coefficients, rounding);
    else
        prepare_centred_words(k, recipe->coefficients, rounding);
    prepare_stores(k, recipe->rgb, tier);
}
