/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "simd/biases.h"

int csc_in_order(int lane, int part, int lanes)
{
    return part * lanes + lane;
}

int csc_by_parity(int lane, int part, int lanes)
{
    (void)lanes;
    return 2 * lane + part;
}

int csc_by_fours(int lane, int part, int lanes)
{
    (void)lanes;
    return lane / 4 * 8 + part * 4 + lane % 4;
}

static void dither(Vector *bias, const CscSums *sums, int bytes, int part, CscPoint origin)
{
    const int lanes = bytes / (sums->type == CSC_SUMS_OF_WORDS ? 2 : 4);
    for (int i = 0; i < lanes && sums->column; i++) {
        const int threshold = csc_threshold(origin.x + sums->column(i, part, lanes), origin.y);
        if (sums->type == CSC_SUMS_OF_FLOATS)
            bias->floats[i] = csc_add(bias->floats[i], csc_dither_float(threshold));
        else if (sums->type == CSC_SUMS_OF_DWORDS)
            bias->dwords[i] += csc_dither_fixed(threshold, sums->fraction_bits);
        else
            bias->words[i] += csc_dither_fixed(threshold, sums->fraction_bits);
    }
}

CscBiases csc_dithered(const CscBiases *plain, const CscRounding *rounding, int bytes,
                       CscOrigins origins)
{
    CscBiases k = *plain;
    for (int part = 0; part < 2; part++) {
        dither(part ? &k.bias1 : &k.bias0, &rounding->pixels, bytes, part, origins.pixels);
        dither(part ? &k.next_bias1 : &k.next_bias0, &rounding->pixels, bytes, part, origins.next);
        dither(part ? &k.chroma_bias1 : &k.chroma_bias0, &rounding->chroma, bytes, part,
               origins.chroma);
    }
    return k;
}
