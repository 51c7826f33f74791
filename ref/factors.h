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
    /* Rare chroma, which always has 8 bits, needs more. */
    CSC_FINE_EXTRA = 2,
    CSC_FINE_FRACTION = CSC_UP_FRACTION + CSC_FINE_EXTRA,
    /* In fixed point, R - G and B - G are cut to a sign and this many bits. */
    CSC_DIFFERENCE_BITS = 15,
    /* In fixed point, the codes of chroma that a long filter has brought up span this many bits. */
    CSC_FILTERED_BITS = 14,
    /* The full scale of its sums, which overshoot takes to 3.7 times that. */
    CSC_FILTERED_SUM_BITS = 29,
};

/* Float samples are clamped to this, which is beyond every finite half float. */
#define CSC_FLOAT_LIMIT 65536.0f

typedef union CscFactor {
    int32_t fixed;
    float real;
} CscFactor;

/* How a sum in fixed point becomes a code. */
typedef struct CscQuantiser {
    int64_t bias; /* the code of zero, and the round stage */
    int fraction_bits;
    int bits;
    bool saturate;
} CscQuantiser;

static inline int32_t csc_quantise(const CscQuantiser *q, int64_t sum)
{
    const int32_t code = (int32_t)((sum + q->bias) >> q->fraction_bits);
    return q->saturate ? csc_saturate(code, q->bits, false) : csc_wrap(code, q->bits, false);
}

/* The same for a sum of floats, which counts codes. */
typedef struct CscFloatQuantiser {
    float bias;     /* the code of zero; a half less to truncate */
    float min, max; /* the saturate stage; without it, codes that roll over to the same ones */
    int bits;
} CscFloatQuantiser;

CscFloatQuantiser csc_float_quantiser(int bits, int32_t zero, CscStages stages);

/* `sum` has the bias in it. */
static inline int32_t csc_quantise_float(const CscFloatQuantiser *q, float sum)
{
    return csc_wrap(csc_nearest(csc_clamp(sum, q->min, q->max)), q->bits, false);
}

/* A lone float, such as alpha, is first cut to fixed point, so that its ties go up. */
typedef struct CscScaling {
    float factor;
    float min, max;
    CscQuantiser code;
} CscScaling;

/* 0.0 gives code 0, and 1.0 the top code. */
CscScaling csc_scaling(int bits, CscStages stages);

static inline int32_t csc_float_to_code(float value, int bits, CscStages stages, int threshold)
{
    const CscScaling s = csc_scaling(bits, stages);
    const int32_t sum = (int32_t)csc_clamp(csc_multiply(value, s.factor), s.min, s.max);
    return csc_quantise(&s.code, (int64_t)sum + csc_dither_fixed(threshold, s.code.fraction_bits));
}

/* Rows are written for G and the differences R - G and B - G, which makes greys exact. */
typedef struct CscForwardFactors {
    bool in_floats;
    int32_t black; /* of RGB, which is taken from G; only in floats */
    CscFactor grey;
    CscFactor luma[2];
    CscFactor chroma[2][2]; /* Cb and Cr, for resampled differences */
    CscQuantiser luma_code, chroma_code;
    CscFloatQuantiser float_luma_code, float_chroma_code;
} CscForwardFactors;

CscForwardFactors csc_forward_factors(const CscRecipe *recipe);

/*
 * In fixed point, a long filter works along the rows in words. From 8 bits it does so down the rows
 * too, on the high words of those sums. Deeper colours need more, and go on in floats.
 */
static inline bool csc_halves_rows_as_words(const CscRecipe *recipe, const CscForwardFactors *k)
{
    return !k->in_floats && csc_input_bits(recipe) == 8 && recipe->vertical.subsampling;
}

/* What takes its result to CSC_DIFFERENCE_BITS, or to the codes of the datasheet's ports. */
static inline float csc_filtered_scale(const CscRecipe *recipe, const CscForwardFactors *k)
{
    const int gained = CSC_TAP_BITS + (csc_halves_rows_as_words(recipe, k) ? CSC_TAP_BITS - 16 : 0);
    return 1.0f / (float)(1 << (gained + (recipe->datasheet ? CSC_DIFFERENCE_BITS - 8 : 0)));
}

/* The bits below the code that a forward sum is rounded to. Whole words take 8-bit codes. */
static inline int csc_rounded_bits(const CscRecipe *recipe, const CscQuantiser *q)
{
    return q->fraction_bits + (csc_holds_whole_words(recipe) ? 8 : 0);
}

/* An 8.8 word as a 16-bit sample. Full range spans 65535, which is 257/256 of 255.0. */
static inline uint16_t csc_stretch_word(const CscRecipe *recipe, int channel, int32_t word)
{
    const int32_t zero = channel == CSC_Y ? 0 : 128 << 8;
    if (recipe->coefficients->black)
        return (uint16_t)word;
    return (uint16_t)csc_saturate(word + ((word - zero) >> 8), 16, false);
}

/* Chroma is centred on zero, and has CSC_UP_FRACTION fraction bits. */
typedef struct CscInverseFactors {
    bool in_floats;
    CscFactor luma;
    CscFactor cr_to_r, cb_to_g, cr_to_g, cb_to_b; /* magnitudes */
    int32_t black;
    float luma_multiple; /* in floats, a whole number that luma is multiplied by first */
    /* In fixed point, the bits that each product drops. */
    int luma_shift;
    int chroma_shift;
    CscQuantiser code;
    CscFloatQuantiser float_code; /* for a target of floats, only the limits */
} CscInverseFactors;

/* Not where csc_is_tabulated(). */
CscInverseFactors csc_inverse_factors(const CscRecipe *recipe);

/*
 * The fixed point of 4:4:4, with room for a long filter's overshoot. Chroma is centred on zero, and
 * has CSC_FILTERED_BITS. The terms that 4:4:4 floors are floored by `floor_mask`.
 */
typedef struct CscFilteredFactors {
    int32_t luma; /* twice what the sum takes */
    int32_t cr_to_r, cb_to_g, cr_to_g, cb_to_b;
    int32_t floor_mask;
    CscQuantiser code; /* with black in its bias. For floats, a code is a 10.7 word */
} CscFilteredFactors;

/* From up to 10 bits to integers, and from 8 bits to floats. */
CscFilteredFactors csc_filtered_factors(const CscRecipe *recipe);

/* Whether a conversion to RGB has the arithmetic of csc_inverse_words(), which fits 16-bit lanes.
 */
static inline bool csc_inverse_fits_words(const CscRecipe *recipe)
{
    return recipe->rgb->bits == 8 && recipe->ycbcr->bits <= 10;
}

/* Its constants, for samples that are shifted up to 8.8. */
CscCoefficients csc_word_coefficients(const CscRecipe *recipe);

/*
 * Ahead of that arithmetic, a long filter works in words too. They have a bit more than
 * CSC_FILTERED_BITS, which the pass along the row drops. Ahead of any other it works in floats.
 */
static inline bool csc_interpolates_words(const CscRecipe *recipe)
{
    return csc_inverse_fits_words(recipe) || csc_is_tabulated(recipe);
}

/* Whether the matrix after a long filter is in floats. */
static inline bool csc_filtered_in_floats(const CscRecipe *recipe)
{
    return !csc_interpolates_words(recipe) && csc_inverse_factors(recipe).in_floats;
}

/* The fraction bits that a long filter's chroma is rounded to on its way to RGB. */
static inline int csc_filtered_fraction(const CscRecipe *recipe)
{
    return csc_filtered_in_floats(recipe) ? CSC_UP_FRACTION
                                          : CSC_FILTERED_BITS - csc_input_bits(recipe);
}

#endif
