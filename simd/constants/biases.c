/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "simd/constants/biases.h"

#include "simd/constants/setup.h"

/* One of two vectors of sums. Only a column's remainder by CSC_DITHER_SIZE counts. */
typedef struct Part {
    int number;
    CscOrder order;
    bool subsampled; /* it is chroma, from the sums of pairs of columns */
} Part;

static int column_of(Part part, int sum, int sums, int sums_in_lane)
{
    /* Shuffles take two sums from a lane of one vector, and two from that of the next. */
    if (part.subsampled && part.order == CSC_ORDER_halves)
        return part.number * sums + sum % 4 / 2 * (sums / 2) + sum / 4 * 2 + sum % 2;

    /* From sums in the order by lanes, they leave the samples in order. */
    switch (part.subsampled ? CSC_ORDER_halves : part.order) {
    case CSC_ORDER_parity:
        return 2 * sum + part.number;
    case CSC_ORDER_lanes:
        return (sum / sums_in_lane * 2 + part.number) * sums_in_lane + sum % sums_in_lane;
    case CSC_ORDER_fours:
        return part.number * sums + csc_column_by_fours(sum);
    default:
        return part.number * sums + sum;
    }
}

static void dither(Vector *bias, CscSums sums, int vector, Part part, CscPoint origin)
{
    const bool packed = sums.type == CSC_SUMS_OF_PACKED_WORDS;
    const int bytes = packed || sums.type == CSC_SUMS_OF_WORDS ? 2 : 4;
    for (int i = 0; i < vector / bytes && sums.type; i++) {
        /* A lane of packed words has four of each part, or of Cb and Cr. */
        if (packed && !part.subsampled)
            part.number = i / 4 % 2;
        const int column = packed ? column_of(part, i / 8 * 4 + i % 4, vector / 4, 4)
                                  : column_of(part, i, vector / bytes, 16 / bytes);
        const int threshold = csc_threshold(origin.x + column, origin.y);
        if (sums.type == CSC_SUMS_OF_FLOATS)
            bias->floats[i] = csc_add(bias->floats[i], csc_dither_float(threshold));
        else if (bytes == 4)
            bias->dwords[i] += csc_dither_fixed(threshold, sums.fraction_bits);
        else
            bias->words[i] += csc_dither_fixed(threshold, sums.fraction_bits);
    }
}

CscBiases csc_dithered(const CscSetup *setup, CscOrigins origins)
{
    const int vector = setup->rung->vector;
    const bool subsamples = setup->key.job == CSC_JOB_to_ycbcr && setup->key.taps != CSC_TAPS_444;
    CscBiases k = *(const CscBiases *)setup->constants;
    for (int i = 0; i < 2; i++) {
        const Part pixels = { i, setup->order, false }, chroma = { i, setup->order, subsamples };
        dither(i ? &k.bias1 : &k.bias0, setup->pixels, vector, pixels, origins.pixels);
        dither(i ? &k.next_bias1 : &k.next_bias0, setup->pixels, vector, pixels, origins.next);
        dither(i ? &k.chroma_bias1 : &k.chroma_bias0, setup->chroma, vector, chroma,
               origins.chroma);
    }
    return k;
}
