/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Ordered dither: the thresholds that take the place of the round stage's one half. */

#ifndef CSC_REF_DITHER_H
#define CSC_REF_DITHER_H

#include <stdint.h>

enum {
    CSC_DITHER_SIZE = 8, /* the pattern repeats after this many samples, across and down */
    CSC_DITHER_BITS = 6,
    CSC_NO_DITHER = 1 << (CSC_DITHER_BITS - 1), /* the threshold that is one half */
};

/* Bayer's matrix, in 64ths of a code: the bits of x ^ y and of y in turn, lowest first. */
static inline int csc_threshold(int x, int y)
{
    int threshold = 0;
    for (int bit = 0; bit < CSC_DITHER_BITS / 2; bit++)
        threshold = threshold << 2 | ((x ^ y) >> bit & 1) << 1 | (y >> bit & 1);
    return threshold;
}

/* What makes a sum that has one half in it have the threshold instead, or as much as it holds. */
static inline int32_t csc_dither_fixed(int threshold, int fraction_bits)
{
    return (int32_t)((threshold - CSC_NO_DITHER) * (INT64_C(1) << fraction_bits) >>
                     CSC_DITHER_BITS);
}

/*
 * The same for a float that is about to be taken to the nearest code. Half a step more keeps an
 * exact code, such as white, clear of a tie.
 */
static inline float csc_dither_float(int threshold)
{
    return ((float)(threshold - CSC_NO_DITHER) + 0.5f) / (1 << CSC_DITHER_BITS);
}

#endif
