/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* All that the NEON kernels know of a conversion is in constants, which are made once a plan. */

#include "simd/aarch64/constants.h"

#include <stdlib.h>

#include "ref/datasheet.h"

/* The least weight of a row. */
static int row_unit(const CscTaps *taps)
{
    return taps->weight[1] ? taps->weight[1] : taps->weight[0];
}

/* Rows are added once each, and the first some more times. Returns the fraction bits of the sum. */
static int prepare_sums(Constants *k, const CscRecipe *recipe)
{
    const CscTaps taps = csc_taps_down(&recipe->vertical, 0);
    const int unit = row_unit(&taps);
    const int fraction = (unit == 1 ? 2 : unit == 2) + (csc_is_cosited(recipe) ? 2 : 1);
    k->flags.bytes[FLAG_EXTRA_WEIGHT] = taps.weight[0] / unit - 1;
    k->mean_shift = words_of(recipe->datasheet ? -fraction : 8 - fraction);
    return fraction;
}

/* Weighs one of two pixels in a matrix whose rows are first - G and last - G. */
static void weigh_pixel(uint8_t *pixel, const CscLayout *rgb, int weight)
{
    uint8_t *const first = pixel + first_colour_byte(rgb), *const last = first + 8;
    first[0] = last[2] = weight;
    first[1] = last[1] = -weight;
}

static void prepare_dot_weights(Constants *k, const CscRecipe *recipe)
{
    const CscTaps taps = csc_taps_down(&recipe->vertical, 0);
    for (ptrdiff_t row = 0; row < 3; row++) {
        const int weight = taps.weight[row] / row_unit(&taps);
        weigh_pixel(&k->pair_weights.bytes[16 * row], recipe->rgb,
                    weight << csc_is_cosited(recipe));
        weigh_pixel(&k->pair_weights.bytes[16 * row + 4], recipe->rgb, weight);
        weigh_pixel(&k->odd_weights.bytes[16 * row + 4], recipe->rgb, weight);
    }
}

static void prepare_dot_factors(Constants *k, const CscRecipe *recipe)
{
    for (int channel = 0; channel < 3; channel++) {
        const Row row = matrix_row(recipe, channel, CSC_FORWARD_FRACTION);
        const int factors[3] = { row.first, row.green, row.last };
        uint8_t *const high = &k->dot_factors.bytes[8 * channel + first_colour_byte(recipe->rgb)];
        for (int i = 0; i < 3; i++) {
            high[i] = factors[i] >> 8;
            high[4 + i] = factors[i] & 255;
        }
    }
    for (int i = 0; i < 16; i++) {
        k->dot_orders.bytes[i] = i / 2 * 4 + 1 + i % 2;
        k->dot_orders.bytes[16 + i] = i / 4 * 3 + i % 4;
        k->dot_orders.bytes[32 + i] = i / 4 * 3 + i % 4 + 4;
    }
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

    prepare_dot_factors(k, recipe);

    const int fraction = recipe->datasheet && !is_deep(recipe) ? 8 : CSC_FORWARD_FRACTION;
    int chroma_fraction = fraction;
    if (recipe->horizontal.subsampling) {
        prepare_dot_weights(k, recipe);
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
    k->y_offset = words_of(black_term(c) - 2 * b_offset);
    k->r_offset = words_of(rounding - b_offset - c->cr_to_r / 2);
    k->g_offset = words_of(rounding - b_offset + (c->cb_to_g + c->cr_to_g) / 2);
    set_inverse_biases(&k->common, words_of(bias));
}

static void prepare_pixel_orders(Constants *k, const CscLayout *rgb)
{
    static const int starts[4] = { [CSC_B] = 0, [CSC_G] = 8, [CSC_ALPHA] = 16, [CSC_R] = 24 };
    for (int pixel = 0; pixel < 8 && rgb->components[CSC_R].step == 4 && rgb->unit == 1; pixel++)
        for (int c = 0; c < 4; c++)
            k->pixel_orders.bytes[4 * pixel + rgb->components[c].offset] = starts[c] + pixel;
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
    k->luma_bytes = (Vector){ .bytes = { c->y_to_rgb >> 8, c->y_to_rgb & 255 } };
    prepare_pixel_orders(k, recipe->rgb);
    k->opaque = words_of(sums_halves(recipe) ? 0xffff : 0x7f7f);
    k->blend_offset = blend_offset(recipe, !sums_halves(recipe));
    k->fine_offset = words_of(chroma_offset(recipe, !sums_halves(recipe)));
    if (sums_halves(recipe))
        prepare_half_offsets(k, recipe);
    else
        set_inverse_biases(&k->common, centred_luma_offset(recipe));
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
