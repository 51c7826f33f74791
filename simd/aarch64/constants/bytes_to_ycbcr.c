/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* The constants of the direct kernels from 8-bit RGB, whose files explain the layouts. */

#include <stdlib.h>

#include "simd/aarch64/constants/constants.h"

/* ------------------------------------------------------------------------- The 8-bit arithmetic */

/* The least weight of a line. */
static int line_unit(const CscTaps *taps)
{
    return taps->weight[1] ? taps->weight[1] : taps->weight[0];
}

/* Lines are added once each, and the first some more times. Returns the sum's fraction bits. */
static int set_sums(CscSetup *setup)
{
    Constants *k = setup->constants;
    const CscTaps taps = csc_taps_down(&setup->recipe->target.vertical, 0);
    const int unit = line_unit(&taps);
    const int fraction = (unit == 1 ? 2 : unit == 2) + (setup->key.taps == CSC_TAPS_left ? 2 : 1);
    k->extra_weight = dwords_of(taps.weight[0] / unit - 1);
    k->mean_shift = words_of(setup->recipe->datasheet ? -fraction : 8 - fraction);
    return fraction;
}

static void set_factors(CscSetup *setup)
{
    Constants *k = setup->constants;
    const MatrixRow y = csc_matrix_row(setup, CSC_Y, CSC_YCBCR_FRACTION);
    const MatrixRow cb = csc_matrix_row(setup, CSC_CB, CSC_YCBCR_FRACTION);
    const MatrixRow cr = csc_matrix_row(setup, CSC_CR, CSC_YCBCR_FRACTION);
    k->factors = (Vector){ .words = { y.first, y.green, y.last, cb.first, cb.last, cr.first,
                                      cr.last, (y.first + y.green + y.last) / 2 } };

    /* Luma; the chroma that adds the first colour; the one that adds the last. */
    const MatrixRow rows[3] = { y, cb.first > 0 ? cb : cr, cb.first > 0 ? cr : cb };
    for (int i = 0, n = 0; i < 3; i++) {
        k->byte_factors.bytes[n++] = abs(rows[i].first) >> 8;
        k->byte_factors.bytes[n++] = abs(rows[i].green) >> 8;
        k->byte_factors.bytes[n++] = abs(rows[i].last) >> 8;
    }
}

static CscSums sums_with(int fraction_bits)
{
    return (CscSums){ fraction_bits == 8 ? CSC_SUMS_OF_WORDS : CSC_SUMS_OF_DWORDS, fraction_bits };
}

void csc_prepare_bytes_to_ycbcr(CscSetup *setup)
{
    Constants *k = setup->constants;
    const bool datasheet = setup->key.arithmetic == CSC_ARITHMETIC_datasheet;
    const int fraction = datasheet ? 8 : CSC_YCBCR_FRACTION;
    int chroma_fraction = fraction;

    csc_set_bytes_to_ycbcr(setup);
    set_factors(setup);
    if (has_linear_taps(setup)) {
        const int sum_fraction = set_sums(setup);
        chroma_fraction = CSC_YCBCR_FRACTION + (datasheet ? 0 : sum_fraction);
    }
    k->common.biases = csc_biases_of(csc_bias_of_row(setup, CSC_Y, fraction),
                                     csc_bias_of_row(setup, CSC_CB, chroma_fraction));
    setup->pixels = sums_with(fraction);
    setup->chroma = sums_with(chroma_fraction);
}

/* ------------------------------------------------------------------------- The same, with I8MM */

/* Weighs one of two pixels in a matrix whose rows are first - G and last - G. */
static void weigh_pixel(uint8_t *first, int weight)
{
    uint8_t *const last = first + 8;
    first[0] = last[2] = weight;
    first[1] = last[1] = -weight;
}

static void set_dot_weights(CscSetup *setup, int first)
{
    Constants *k = setup->constants;
    const CscTaps taps = csc_taps_down(&setup->recipe->target.vertical, 0);
    for (int line = 0; line < 3; line++) {
        const int weight = taps.weight[line] / line_unit(&taps), even = 16 * line + first;
        weigh_pixel(&k->pair_weights.bytes[even], weight << (setup->key.taps == CSC_TAPS_left));
        weigh_pixel(&k->pair_weights.bytes[even + 4], weight);
        weigh_pixel(&k->odd_weights.bytes[even + 4], weight);
    }
}

void csc_prepare_dot_products(CscSetup *setup)
{
    Constants *k = setup->constants;
    const int first = first_colour(csc_source_pixels(setup->recipe));
    csc_prepare_bytes_to_ycbcr(setup);
    if (has_linear_taps(setup))
        set_dot_weights(setup, first);

    for (int channel = 0; channel < 3; channel++) {
        const MatrixRow row = csc_matrix_row(setup, channel, CSC_YCBCR_FRACTION);
        const int factors[3] = { row.first, row.green, row.last };
        uint8_t *const high = &k->dot_factors.bytes[8 * channel + first];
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
