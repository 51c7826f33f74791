/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* The constants of direct/over_to_subsampled.inc. */

#include "simd/x86/constants/constants.h"

/* The background with CSC_OVER_FRACTION, in the order of the source's colours. */
static MatrixRow levels_of(const CscRecipe *recipe)
{
    const uint8_t *rgb = recipe->background.rgb;
    const int first = csc_has_blue_first(csc_source_pixels(recipe)) ? CSC_B : CSC_R;
    return (MatrixRow){ rgb[first] << CSC_OVER_FRACTION, rgb[CSC_G] << CSC_OVER_FRACTION,
                        rgb[CSC_B - first] << CSC_OVER_FRACTION };
}

static void set_loads(Constants *k, const CscRecipe *recipe)
{
    const int first = first_colour(csc_source_pixels(recipe));
    const int one = 1 << CSC_OVER_FRACTION, white = UINT8_MAX * one;
    const MatrixRow level = levels_of(recipe);
    for (int i = 0; i < ZMM; i++) {
        const int pixel = i % LANE / 4 * 4;
        k->alpha_order.bytes[i] = pixel + (first ? 0 : 3);
        k->green_order.bytes[i] = i % 2 ? pixel + first + 1 : ZERO_BYTE;
    }
    k->outer_weights = words_of(first ? byte_pair(0, one) : byte_pair(one, 0));
    k->premultiplied = dwords_of(recipe->background.premultiplied);
    k->less_outer_level = word_pairs_of(-level.first, -level.last);
    k->less_green_level = words_of(-level.green);
    k->outer_room = word_pairs_of(white - level.first, white - level.last);
    k->green_room = words_of(white - level.green);
}

static void set_columns(Constants *k, const CscRecipe *recipe)
{
    const CscTaps taps = csc_taps_down(&recipe->target.vertical, 0);
    const MatrixRow level = levels_of(recipe);
    const int total = 1 << CSC_DOWN_WEIGHT_BITS, middle = 1 << 15;
    for (int line = 0; line < 3; line++)
        CSC_VECTORS_FROM(k, Constants, weights0)[line] = words_of(taps.weight[line]);
    k->column_offset = word_pairs_of(middle + total * (level.green - level.first),
                                     middle + total * (level.green - level.last));
}

/* G's factor of luma is too large for one word. Those of chroma are for negated differences. */
static void set_matrix(CscSetup *setup)
{
    Constants *k = setup->constants;
    const CscYcbcrFactors *f = &setup->recipe->to_ycbcr;
    const MatrixRow luma = csc_matrix_row(setup, CSC_Y, CSC_YCBCR_FRACTION);
    const MatrixRow cb = csc_matrix_row(setup, CSC_CB, CSC_YCBCR_FRACTION);
    const MatrixRow cr = csc_matrix_row(setup, CSC_CR, CSC_YCBCR_FRACTION);
    const MatrixRow level = levels_of(setup->recipe);
    const int32_t behind =
        luma.first * level.first + luma.green * level.green + luma.last * level.last;

    k->luma_first = word_pairs_of(luma.first, luma.last);
    k->luma_second = word_pairs_of(luma.green / 2, luma.green - luma.green / 2);
    k->cb_factors = word_pairs_of(-cb.first, -cb.last);
    k->cr_factors = word_pairs_of(-cr.first, -cr.last);
    k->common.biases = csc_biases_of(dwords_of((int32_t)f->luma_code.bias + behind),
                                     dwords_of((int32_t)f->chroma_code.bias));
    setup->pixels = (CscSums){ CSC_SUMS_OF_DWORDS, f->luma_code.fraction_bits };
    setup->chroma = (CscSums){ CSC_SUMS_OF_DWORDS, f->chroma_code.fraction_bits };
}

void csc_prepare_over_to_subsampled(CscSetup *setup)
{
    set_loads(setup->constants, setup->recipe);
    set_columns(setup->constants, setup->recipe);
    set_matrix(setup);
    csc_x86_set_byte_stores(setup);
}
