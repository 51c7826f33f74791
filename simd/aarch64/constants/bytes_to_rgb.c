/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* The constants of the direct kernels to 8-bit RGB, whose files explain the layouts. */

#include "simd/aarch64/constants/constants.h"

/* Only the kernels of the datasheet's arithmetic take interpolated chroma without a sign. */
static bool takes_sign(const CscRecipe *recipe)
{
    return !recipe->datasheet || !recipe->stages.saturate || recipe->target.layout->bits > 8;
}

void csc_prepare_blend(CscSetup *setup)
{
    csc_set_blend(setup, takes_sign(setup->recipe));
}

/*
 * Chroma stays unsigned, so a term is too large by half its factor. B's offset is in luma. R and G
 * are rounded by their offsets, unless they take the biases as B does, to be dithered.
 */
static void set_datasheet_offsets(CscSetup *setup)
{
    Constants *k = setup->constants;
    const CscRecipe *recipe = setup->recipe;
    const int bias = recipe->stages.round ? HALF_CODE / 2 : 0, rounding = recipe->dither ? 0 : bias;
    const int b_offset = -rgb_factor(setup, CSC_B, CSC_CB) / 2;
    const int green = rgb_factor(setup, CSC_G, CSC_CB) + rgb_factor(setup, CSC_G, CSC_CR);
    k->y_offset = words_of(csc_black_term(&recipe->to_rgb, CSC_G) - 2 * b_offset);
    k->r_offset = words_of(rounding - b_offset - rgb_factor(setup, CSC_R, CSC_CR) / 2);
    k->g_offset = words_of(rounding - b_offset - green / 2);
    set_rgb_biases(&k->common, words_of(bias));
}

void csc_prepare_bytes_to_rgb(CscSetup *setup)
{
    Constants *k = setup->constants;
    const bool is_signed = takes_sign(setup->recipe);
    const int swap = takes_cr_first(setup), luma = rgb_factor(setup, CSC_G, CSC_Y);
    const int red = rgb_factor(setup, CSC_R, CSC_CR), blue = rgb_factor(setup, CSC_B, CSC_CB);
    const int g_cb = -rgb_factor(setup, CSC_G, CSC_CB), g_cr = -rgb_factor(setup, CSC_G, CSC_CR);

    csc_set_byte_sums(setup);
    k->factors = (Vector){ .words = { luma - 32768, red, -g_cb, g_cr, blue - 32768 } };
    k->byte_factors = (Vector){ .bytes = { luma >> 8, red >> 8, g_cb >> 8, g_cr >> 8, blue >> 8 } };
    k->luma_bytes = (Vector){ .bytes = { luma >> 8, luma & 255 } };
    k->fine_offset = words_of(csc_chroma_offset(setup->recipe, is_signed));
    for (int i = 0; i < 8; i++) {
        if (is_signed) {
            k->cb_order.words[i] = byte_pair(ZERO_BYTE, 2 * i + swap);
            k->cr_order.words[i] = byte_pair(ZERO_BYTE, 2 * i + !swap);
        } else {
            k->cb_order.bytes[i] = 2 * i + swap;
            k->cr_order.bytes[i] = 2 * i + !swap;
        }
    }
    if (!is_signed)
        set_datasheet_offsets(setup);
}

void csc_prepare_looked_up(CscSetup *setup)
{
    static const int starts[4] = { [CSC_B] = 0, [CSC_G] = 8, [CSC_ALPHA] = 16, [CSC_R] = 24 };
    Constants *k = setup->constants;
    const CscComponent *places = setup->recipe->target.layout->components;
    csc_prepare_bytes_to_rgb(setup);
    k->opaque = words_of(takes_sign(setup->recipe) ? 0x7f7f : 0xffff);
    for (int pixel = 0; pixel < 8; pixel++)
        for (int c = 0; c < 4; c++)
            k->pixel_orders.bytes[4 * pixel + places[c].offset] = starts[c] + pixel;
}

void csc_prepare_words_to_rgb(CscSetup *setup)
{
    csc_prepare_bytes_to_rgb(setup);
    set_word_shifts(setup->constants, setup->key.input, setup->recipe->source.layout->bits);
}
