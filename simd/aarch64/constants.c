/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* All that the NEON kernels know of a conversion is in constants, which are made once a plan. */

#include "simd/aarch64/constants.h"

#include <stdlib.h>

#include "ref/datasheet.h"

/* Rows are added once each, and the first some more times. Returns the fraction bits of the sum. */
static int prepare_sums(Constants *k, const CscRecipe *recipe)
{
    const CscTaps taps = csc_taps_down(&recipe->vertical, 0);
    const int unit = taps.weight[1] ? taps.weight[1] : taps.weight[0];
    const int fraction = (unit == 1 ? 2 : unit == 2) + (csc_is_cosited(recipe) ? 2 : 1);
    k->flags.bytes[FLAG_EXTRA_WEIGHT] = taps.weight[0] / unit - 1;
    k->mean_shift = words_of(recipe->datasheet ? -fraction : 8 - fraction);
    return fraction;
}

static CscSums sums_with(int fraction_bits)
{
    return (CscSums){ fraction_bits == 8 ? CSC_SUMS_OF_WORDS : CSC_SUMS_OF_DWORDS, fraction_bits,
                      csc_in_order };
}

static CscRounding prepare_forward(Constants *k, const CscRecipe *recipe)
{
    const Row y = matrix_row(recipe, CSC_Y, CSC_FORWARD_FRACTION);
    const Row cb = matrix_row(recipe, CSC_CB, CSC_FORWARD_FRACTION);
    const Row cr = matrix_row(recipe, CSC_CR, CSC_FORWARD_FRACTION);
    k->factors = (Vector){ .words = { y.first, y.green, y.last, cb.first, cb.last, cr.first,
                                      cr.last, (y.first + y.green + y.last) / 2 } };

    /* Luma; the chroma that adds the first colour; the one that adds the last. */
    const Row rows[3] = { y, cb.first > 0 ? cb : cr, cb.first > 0 ? cr : cb };
    for (int i = 0, n = 0; i < 3; i++) {
        k->byte_factors.bytes[n++] = abs(rows[i].first) >> 8;
        k->byte_factors.bytes[n++] = abs(rows[i].green) >> 8;
        k->byte_factors.bytes[n++] = abs(rows[i].last) >> 8;
    }

    const int fraction = recipe->datasheet && !is_deep(recipe) ? 8 : CSC_FORWARD_FRACTION;
    int chroma_fraction = fraction;
    if (recipe->horizontal.subsampling) {
        const int mean_fraction = prepare_sums(k, recipe);
        chroma_fraction = CSC_FORWARD_FRACTION + (recipe->datasheet ? 0 : mean_fraction);
    }
    k->common.biases = csc_biases_of(forward_bias(recipe, CSC_Y, fraction),
                                     forward_bias(recipe, CSC_CB, chroma_fraction));
    return (CscRounding){ sums_with(fraction), sums_with(chroma_fraction) };
}

/*
 * Chroma stays unsigned, so a term is too large by half its factor. B's offset is in luma. R and G
 * are rounded by their offsets, unless they take the biases as B does, to be dithered.
 */
static void prepare_half_offsets(Constants *k, const CscRecipe *recipe)
{
    const CscCoefficients *c = recipe->coefficients;
    const int bias = recipe->stages.round ? HALF_STEP / 2 : 0, rounding = recipe->dither ? 0 : bias;
    const int b_offset = -c->cb_to_b / 2;
    k->y_offset = words_of(b_offset - black_term(c) / 2);
    k->r_offset = words_of(rounding - b_offset - c->cr_to_r / 2);
    k->g_offset = words_of(rounding - b_offset + (c->cb_to_g + c->cr_to_g) / 2);
    k->common.biases.bias0 = k->common.biases.bias1 = words_of(bias);
}

static CscRounding prepare_inverse(Constants *k, const CscRecipe *recipe)
{
    const CscCoefficients *c = recipe->coefficients;
    const int swap = csc_chroma_swapped(recipe->ycbcr);

    k->factors = (Vector){ .words = { c->y_to_rgb - 32768, c->cr_to_r, -c->cb_to_g, c->cr_to_g,
                                      c->cb_to_b - 32768 } };
    k->byte_factors = (Vector){ .bytes = { c->y_to_rgb >> 8, c->cr_to_r >> 8, c->cb_to_g >> 8,
                                           c->cr_to_g >> 8, c->cb_to_b >> 8 } };
    for (int i = 0; i < 8; i++) {
        if (sums_halves(recipe)) {
            k->cb_order.bytes[i] = 2 * i + swap;
            k->cr_order.bytes[i] = 2 * i + !swap;
        } else {
            k->cb_order.words[i] = byte_pair(ZERO_BYTE, 2 * i + swap);
            k->cr_order.words[i] = byte_pair(ZERO_BYTE, 2 * i + !swap);
        }
    }
    k->blend_offset = blend_offset(recipe, !sums_halves(recipe));
    k->fine_offset = words_of(chroma_offset(recipe, !sums_halves(recipe)));
    if (sums_halves(recipe))
        prepare_half_offsets(k, recipe);
    else
        k->common.biases.bias0 = k->common.biases.bias1 = centred_luma_offset(recipe);
    k->float_wrap = dwords_of(recipe->datasheet ? 32 - CSC_RGB_PORT_BITS : 0);

    CscColumnOrder *order = takes_full_chroma(recipe) ? csc_in_order : csc_by_parity;
    return (CscRounding){ .pixels = { CSC_SUMS_OF_WORDS, CSC_INVERSE_FRACTION - sums_halves(recipe),
                                      order } };
}

CscRounding csc_neon_prepare(void *constants, const CscRecipe *recipe, int block)
{
    Constants *k = constants;
    (void)block;

    csc_prepare_common(&k->common, recipe);
    k->flags.bytes[FLAG_BLUE_FIRST] = blue_is_first(recipe->rgb);
    k->flags.bytes[FLAG_ALPHA_FIRST] = first_colour_byte(recipe->rgb);
    return (recipe->forward ? prepare_forward : prepare_inverse)(k, recipe);
}
