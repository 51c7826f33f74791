/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* What a recipe does with the source's alpha, other than to pass it on. */

#ifndef CSC_REF_ALPHA_TRANSPARENCY_H
#define CSC_REF_ALPHA_TRANSPARENCY_H

#include "ref/chroma/taps.h"
#include "ref/stages.h"

enum {
    /* What 8-bit RGB gains over a background in fixed point. Four of its differences fit a word. */
    CSC_OVER_FRACTION = 5,
    CSC_OPACITY_BITS = 15,
};

/*
 * YCbCr on its way to RGB meets the background after the matrix, and any other source ahead of it.
 * The two come to the same, as the matrix is linear.
 */
typedef struct CscBackground {
    bool applies;
    bool premultiplied; /* the source's colours have been multiplied by its alpha */
    uint8_t rgb[3];

    /* From csc_derive_factors(). */
    /* The codes of the side that meets it, from black. Chroma has CSC_UP_FRACTION more bits. */
    float levels[3];
    float correction; /* a mix's, of that chroma */
    float limit;      /* which only a premultiplied source can pass */
    /* To YCbCr in fixed point, the matrix takes the result as words, with this many more bits. */
    int fraction_bits;
} CscBackground;

typedef struct CscAlphaTaps {
    /* For weighted alpha: T, from the source's chroma to the target's. */
    CscTables visibility;
    /* To the columns of the chroma that meets alpha, if that is subsampled. */
    CscDownTaps along;
} CscAlphaTaps;

/*
 * `value` counts from black or from neutral, as `level` does. In this order, white over white is
 * exactly white at any opacity, and so dither cannot speckle it.
 */
static inline float csc_over(const CscBackground *background, float value, float opacity,
                             float level)
{
    const float own = background->premultiplied ? value : csc_multiply(value, opacity);
    const float sum = csc_add(own, csc_add(level, -csc_multiply(level, opacity)));
    return sum < background->limit ? sum : background->limit;
}

/*
 * The same for 8 bits in fixed point. Opaque alpha is a last place short of one, which the rounding
 * of so small a product hides.
 */
static inline int32_t csc_byte_over(const CscBackground *background, int colour, int code,
                                    int alpha)
{
    const int32_t own = code << CSC_OVER_FRACTION, top = UINT8_MAX << CSC_OVER_FRACTION;
    const int32_t level = background->rgb[colour] << CSC_OVER_FRACTION;
    const int32_t opacity = alpha * 257 >> 1;
    if (!background->premultiplied)
        return level + csc_round((own - level) * opacity, CSC_OPACITY_BITS);
    const int32_t sum = own + level + csc_round(-level * opacity, CSC_OPACITY_BITS);
    return sum < top ? sum : top;
}

#endif
