/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* The constants of the kernels between rgb16 and its stand-in. */

#include "simd/constants/general.h"

static void set_step(const CscLayout *rgb, int colour, Vector *whole, Vector *rest)
{
    const int top = csc_top_code(csc_stored_bits(rgb, colour));
    *whole = words_of(rgb->white / top);
    *rest = words_of(((rgb->white % top << 16) + top / 2) / top);
}

static void set_layout(CscRgb16Constants *k, const CscLayout *rgb, bool reads)
{
    const int red = rgb->components[CSC_R].shift, blue = rgb->components[CSC_B].shift;
    k->red_place = words_of(1 << (reads ? 16 - 5 - red : red));
    k->blue_place = words_of(1 << (reads ? 16 - 5 - blue : blue));
    k->green_top = words_of(csc_top_code(csc_stored_bits(rgb, CSC_G)));
}

void csc_prepare_unpack_rgb16(CscSetup *setup)
{
    CscGeneralConstants *k = setup->constants;
    const CscLayout *rgb = setup->recipe->source.layout;
    k->swaps = count_of(rgb->byte_order == CSC_BIG_ENDIAN);
    set_layout(&k->rgb16, rgb, true);
    set_step(rgb, CSC_R, &k->rgb16.outer_gain, &k->rgb16.outer_rest);
    set_step(rgb, CSC_G, &k->rgb16.green_gain, &k->rgb16.green_rest);
}

void csc_set_rgb16_stores(CscSetup *setup, CscRgb16Constants *k)
{
    const CscLayout *rgb = setup->recipe->target.layout;
    set_layout(k, rgb, false);
    k->outer_gain = words_of((int)csc_rgb16_gain(rgb, CSC_R));
    k->green_gain = words_of((int)csc_rgb16_gain(rgb, CSC_G));

    CscBiases *biases = setup->constants;
    biases->chroma_bias0 = biases->chroma_bias1 = words_of(csc_rgb16_bias(setup->recipe->rgb16));
    setup->pixels.type = CSC_NO_SUMS;
    setup->chroma = (CscSums){ CSC_SUMS_OF_WORDS, CSC_RGB16_FRACTION };
}

void csc_prepare_pack_rgb16(CscSetup *setup)
{
    CscGeneralConstants *k = setup->constants;
    const CscLayout *rgb = setup->recipe->target.layout;
    k->swaps = count_of(rgb->byte_order == CSC_BIG_ENDIAN);
    k->lift = words_of(1 << (16 - rgb->bits));
    csc_set_rgb16_stores(setup, &k->rgb16);
}
