/* SPDX-License-Identifier: LGPL-2.1-or-later */

/*
 * rgb16, whose colours have five or six bits, has no arithmetic of its own. RGB of 8 bits or more
 * *stands in* for it, with the `bits` and the `white` of the recipe's layout. A sample that is read
 * becomes the nearest code of that. One that is written is rounded from it, or dithered, last of
 * all. The stand-in's own rounding moves such a result by under 0.01 of a code.
 */

#ifndef CSC_REF_RGB16_H
#define CSC_REF_RGB16_H

#include "ref/dither.h"
#include "ref/factors.h"
#include "ref/matrix.h"

enum {
    /* A multiple of 31 and of 63, so that every sample is exact. */
    CSC_RGB16_SOURCE_WHITE = 31 * 63 * 32,
    /* That of the 8-bit arithmetic's sums. */
    CSC_RGB16_TARGET_WHITE = 255 << CSC_RGB_FRACTION,
    CSC_RGB16_FRACTION = 8,
};

/* The stages of a target of rgb16, which always saturates. */
typedef struct CscRgb16Stages {
    bool round, dither;
} CscRgb16Stages;

static inline uint32_t csc_from_rgb16(const CscLayout *layout, int colour, uint32_t sample)
{
    const uint32_t top = csc_top_code(csc_stored_bits(layout, colour));
    return (sample * layout->white + top / 2) / top;
}

/* For a stand-in's code at the top of its word. Rounded up, so that white survives truncation. */
static inline uint32_t csc_rgb16_gain(const CscLayout *layout, int colour)
{
    const uint32_t white = (uint32_t)layout->white << (16 - layout->bits);
    const uint32_t top = csc_top_code(csc_stored_bits(layout, colour));
    return ((top << (CSC_RGB16_FRACTION + 16)) + white - 1) / white;
}

static inline int csc_rgb16_bias(CscRgb16Stages stages)
{
    return stages.round << (CSC_RGB16_FRACTION - 1);
}

/* `bias` has the round stage's half, or dither's threshold. */
static inline int32_t csc_to_rgb16(const CscLayout *layout, int colour, uint32_t code, int bias)
{
    const uint32_t sum = (code << (16 - layout->bits)) * csc_rgb16_gain(layout, colour) >> 16;
    return csc_saturate(((int32_t)sum + bias) >> CSC_RGB16_FRACTION,
                        csc_stored_bits(layout, colour), false);
}

#endif
