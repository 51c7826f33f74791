/* SPDX-License-Identifier: LGPL-2.1-or-later */

/*
 * The arithmetic between any two depths. Its factors follow from the depths, the matrix, the range
 * and the round stage, and never from a layout. docs/arithmetic.md gives the reasons.
 */

#ifndef CSC_REF_FACTORS_H
#define CSC_REF_FACTORS_H

#include "ref/floats.h"
#include "ref/recipe.h"

enum {
    /* Resampled samples are exact sums, which are this many bits longer. */
    CSC_DOWN_FRACTION = 2 * CSC_DOWN_WEIGHT_BITS,
    CSC_UP_FRACTION = 5,
    /* In floats, the full scale of an integer target is 2 to this power. */
    CSC_FLOAT_WORD_BITS = 24,
    /* In fixed point, R - G and B - G are cut to a sign and this many bits. */
    CSC_DIFFERENCE_BITS = 15,
};

/* Float samples are clamped to this, which is beyond every finite half float. */
#define CSC_FLOAT_LIMIT 65536.0f

typedef union CscFactor {
    int32_t fixed;
    float real;
} CscFactor;

/* How a sum of products becomes a code. */
typedef struct CscQuantiser {
    int64_t bias; /* the code of zero, and the round stage */
    int fraction_bits;
    int bits;
    bool saturate;
    float min, max; /* keep a sum of floats inside 32 bits */
} CscQuantiser;

static inline int32_t csc_quantise(const CscQuantiser *q, int64_t sum)
{
    const int32_t code = (int32_t)((sum + q->bias) >> q->fraction_bits);
    return q->saturate ? csc_saturate(code, q->bits, false) : csc_wrap(code, q->bits, false);
}

static inline int32_t csc_quantise_float(const CscQuantiser *q, float sum)
{
    return csc_quantise(q, csc_nearest(csc_clamp(sum, q->min, q->max)));
}

/* For a sum of floats in which one code is 2^(CSC_FLOAT_WORD_BITS - bits), and 0.0 is `zero`. */
CscQuantiser csc_float_quantiser(int bits, int32_t zero, CscStages stages);

/* What takes a float from 0..1 to such a sum. */
static inline float csc_float_span(int bits)
{
    return (float)(csc_top_code(bits) << (CSC_FLOAT_WORD_BITS - bits));
}

/* The code of one float. Cutting the product, and not rounding it too, keeps the code the nearest.
 */
static inline int32_t csc_float_to_code(float value, int bits, CscStages stages)
{
    const CscQuantiser q = csc_float_quantiser(bits, 0, stages);
    const float product = csc_multiply(value, csc_float_span(bits));
    return csc_quantise(&q, (int32_t)csc_clamp(product, q.min, q.max));
}

/* Rows are written for G and the differences R - G and B - G, which makes greys exact. */
typedef struct CscForwardFactors {
    bool in_floats;
    CscFactor grey;
    CscFactor luma[2];
    CscFactor chroma[2][2]; /* Cb and Cr, for resampled differences */
    CscQuantiser luma_code;
    CscQuantiser chroma_code;
} CscForwardFactors;

CscForwardFactors csc_forward_factors(const CscRecipe *recipe);

/* An 8.8 word as a 16-bit sample. Full range spans 65535, which is 257/256 of 255.0. */
static inline uint16_t csc_stretch_word(const CscRecipe *recipe, int channel, int32_t word)
{
    const int32_t zero = channel == CSC_Y ? 0 : 128 << 8;
    return (uint16_t)(recipe->coefficients->black ? word : word + ((word - zero) >> 8));
}

/* Chroma is resampled, and centred on zero. */
typedef struct CscInverseFactors {
    bool in_floats;
    CscFactor luma;
    CscFactor cr_to_r, cb_to_g, cr_to_g, cb_to_b; /* magnitudes */
    int32_t black;
    float luma_multiple; /* in floats, a whole number that luma is multiplied by first */
    /* In fixed point, the bits that each product drops. */
    int luma_shift;
    int chroma_shift;
    CscQuantiser code; /* unused for a target of floats */
} CscInverseFactors;

/* Not for the datasheet, nor where csc_holds_whole_words(). */
CscInverseFactors csc_inverse_factors(const CscRecipe *recipe);

/* Whether a conversion to RGB has the arithmetic of csc_inverse_words(), which fits 16-bit lanes.
 */
static inline bool csc_inverse_fits_words(const CscRecipe *recipe)
{
    return recipe->rgb->bits == 8 && recipe->ycbcr->bits <= 10;
}

/* Its constants, for samples that are shifted up to 8.8. */
CscCoefficients csc_word_coefficients(const CscRecipe *recipe);

#endif
