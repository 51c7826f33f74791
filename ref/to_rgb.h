/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* The sums of R, G and B in fixed point. */

#ifndef CSC_REF_TO_RGB_H
#define CSC_REF_TO_RGB_H

#include "ref/datasheet.h"
#include "ref/recipe.h"

#define CSC_FLOAT_SCALE (1.0f / (255 << CSC_RGB_FRACTION))

/*
 * One colour, from chroma that is centred on zero and has CSC_FINE_FRACTION fraction bits. Each
 * product is rounded down, as a 16-bit vector multiplier does it. But where a colour takes both, as
 * G does, that of Cr is rounded up, so that the two errors cancel on average.
 */
static inline int64_t csc_rgb_sum(const CscRgbFactors *k, int colour, int64_t y, int64_t cb,
                                  int64_t cr)
{
    const CscFactor *row = k->matrix[colour];
    const int shift = k->chroma_shift + CSC_FINE_EXTRA;
    const int32_t upward = csc_takes_both(k, colour) ? (1 << shift) - 1 : 0;
    return (y * row[CSC_Y].fixed >> k->luma_shift) - csc_black_term(k, colour) +
           (cb * row[CSC_CB].fixed >> shift) + ((cr * row[CSC_CR].fixed + upward) >> shift);
}

/* The 8-bit arithmetic's three, from 8-bit luma and chroma with CSC_FINE_FRACTION fraction bits. */
static inline void csc_byte_sums(const CscRecipe *recipe, int y, int cb, int cr, int32_t sums[3])
{
    if (!recipe->datasheet) {
        const int neutral = 128 << CSC_FINE_FRACTION;
        CscRgbFactors k = recipe->to_rgb;
        csc_set_byte_shifts(&k, 8); /* as they are, but now constants to the compiler */
        sums[CSC_R] = (int32_t)csc_rgb_sum(&k, CSC_R, y, cb - neutral, cr - neutral);
        sums[CSC_G] = (int32_t)csc_rgb_sum(&k, CSC_G, y, cb - neutral, cr - neutral);
        sums[CSC_B] = (int32_t)csc_rgb_sum(&k, CSC_B, y, cb - neutral, cr - neutral);
        return;
    }
    /* The cores' inputs are 8 bits wide. */
    cb = csc_round(cb, CSC_FINE_FRACTION);
    cr = csc_round(cr, CSC_FINE_FRACTION);
    sums[CSC_R] = csc_port_r(y, cr);
    sums[CSC_G] = csc_port_g(y, cb, cr);
    sums[CSC_B] = csc_port_b(y, cb);
}

static inline float csc_sum_to_float(int32_t sum, CscStages stages)
{
    /* The cast keeps an x87 from multiplying by a more precise constant. */
    return (float)csc_stages_to_sum(sum, CSC_RGB_FRACTION, stages) * (float)CSC_FLOAT_SCALE;
}

#endif
