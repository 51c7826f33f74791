/* SPDX-License-Identifier: LGPL-2.1-or-later */

/*
 * The matrix between any two depths. Its factors follow from the depths, the matrix, the range and
 * the round stage, and never from a layout. docs/arithmetic.md gives the reasons.
 */

#ifndef CSC_REF_FACTORS_H
#define CSC_REF_FACTORS_H

#include "ref/chroma/siting.h"
#include "ref/layout.h"
#include "ref/quantisers.h"

enum {
    /* With 16-bit factors, fixed point is accurate enough if a side has at most this many bits. */
    CSC_FIXED_POINT_BITS = 10,
    /* Resampled samples are exact sums, which are this many bits longer. */
    CSC_DOWN_FRACTION = 2 * CSC_DOWN_WEIGHT_BITS,
    CSC_UP_FRACTION = 5,
    /* 4:1:1 and 4:1:0, which always have 8 bits, need more. */
    CSC_FINE_EXTRA = 2,
    CSC_FINE_FRACTION = CSC_UP_FRACTION + CSC_FINE_EXTRA,
    /* In fixed point, R - G and B - G are cut to a sign and this many bits. */
    CSC_DIFFERENCE_BITS = 15,
    /* In fixed point, the codes of chroma that Lanczos has brought up span this many bits. */
    CSC_LANCZOS_BITS = 14,
    /* The full scale of its sums, which overshoot takes to 3.7 times that. */
    CSC_LANCZOS_SUM_BITS = 29,
};

/* Float samples are clamped to this, which is beyond every finite half float. */
#define CSC_FLOAT_LIMIT 65536.0f

typedef union CscFactor {
    int32_t fixed;
    float floating;
} CscFactor;

/* Rows are written for G and the differences R - G and B - G, which makes greys exact. */
typedef struct CscYcbcrFactors {
    bool in_floats;
    int32_t black; /* of RGB, which is taken from G; only in floats, and with no background */
    CscFactor grey;
    CscFactor luma[2];
    CscFactor chroma[2][2]; /* Cb and Cr, for resampled differences */
    CscQuantiser luma_code, chroma_code;
    CscFloatQuantiser float_luma_code, float_chroma_code;
} CscYcbcrFactors;

/* Chroma is centred on zero, and has CSC_UP_FRACTION fraction bits. */
typedef struct CscRgbFactors {
    bool in_floats;
    bool has_cross_terms;   /* as csc_has_cross_terms() says of the matrix */
    CscFactor matrix[3][3]; /* rows R, G, B by columns Y, Cb, Cr */
    int32_t black;          /* of luma */
    float luma_multiple;    /* in floats, an integer that luma is multiplied by first */
    /* In fixed point, the bits that each product drops. */
    int luma_shift;
    int chroma_shift;
    CscQuantiser code;
    CscFloatQuantiser float_code; /* for a target of floats, only the limits */
} CscRgbFactors;

/* Those of the 8-bit arithmetic, from samples of this many bits. */
static inline void csc_set_byte_shifts(CscRgbFactors *k, int bits)
{
    k->luma_shift = bits;
    k->chroma_shift = bits + CSC_UP_FRACTION - 1;
}

/* In fixed point, what black's luma would add to a colour. */
static inline int32_t csc_black_term(const CscRgbFactors *k, int colour)
{
    return k->black * k->matrix[colour][CSC_Y].fixed >> k->luma_shift;
}

/* Whether a colour is summed as one that takes both Cb and Cr. */
static inline bool csc_takes_both(const CscRgbFactors *k, int colour)
{
    return colour == CSC_G || k->has_cross_terms;
}

/* Whether luma has one factor for all three colours. */
static inline bool csc_has_one_luma_factor(const CscRgbFactors *k)
{
    const int32_t luma = k->matrix[CSC_G][CSC_Y].fixed;
    return k->matrix[CSC_R][CSC_Y].fixed == luma && k->matrix[CSC_B][CSC_Y].fixed == luma;
}

typedef struct CscRecipe CscRecipe;

/* Fills in the factors of a recipe that is otherwise complete. */
void csc_derive_factors(CscRecipe *recipe);

/*
 * A recipe's factors to RGB in fixed point, with room for the overshoot of Lanczos. Chroma has
 * CSC_LANCZOS_BITS, and luma's factor is twice what the sum takes. No product drops its low bits:
 * those that 4:4:4 drops are cleared by csc_lanczos_mask(). For floats, a code is a 10.7 sum.
 */
CscRgbFactors csc_lanczos_factors(const CscRecipe *recipe);
int32_t csc_lanczos_mask(const CscRecipe *recipe);

/* What such a sum adds to the three products: the code's bias, less the term of black. */
int32_t csc_lanczos_bias(const CscRecipe *recipe, int colour);

#endif
