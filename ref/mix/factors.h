/* SPDX-License-Identifier: LGPL-2.1-or-later */

/*
 * The factors of a *mix*, which is a conversion that keeps its side. Each component of the target
 * is the same one of the source times a gain. Between two matrices Cb takes some of Cr too, Cr some
 * of Cb, and luma a *correction* from both. docs/arithmetic.md gives the reasons.
 */

#ifndef CSC_REF_MIX_FACTORS_H
#define CSC_REF_MIX_FACTORS_H

#include "ref/factors.h"

enum {
    /* In fixed point, a sample's codes span this many bits: 8-bit codes with CSC_RGB_FRACTION. */
    CSC_MIX_BITS = 15,
    /* The fraction bits of the gain of luma or a colour, and of all factors of chroma. */
    CSC_GAIN_BITS = 15,
    CSC_MIX_FACTOR_BITS = 14,
};

/* What makes one component of the target. */
typedef struct CscMixRow {
    /* Of the source's components. In floats, those of chroma are for CSC_UP_FRACTION more bits. */
    CscFactor factors[3];
    int32_t zero; /* the source's black, or its neutral chroma */
    int32_t span; /* from there to white: the divisor for a target of floats */
    CscQuantiser code;
    CscFloatQuantiser float_code; /* for a target of floats, only the limits */
} CscMixRow;

typedef struct CscMixFactors {
    bool in_floats;
    /*
     * The matrix stays, and each gain is a power of two. Then nothing but a table's sum is rounded
     * ahead of the round stage, so fixed point and floats give the same bits.
     */
    bool only_shifts;
    /* Luma or the colours only go from one top code to another, and take the nearest, as alpha. */
    bool only_rescales;
    CscMixRow rows[3];
} CscMixFactors;

CscMixFactors csc_mix_factors(const CscRecipe *recipe);

/* The product of a gain and a sample that spans CSC_MIX_BITS, as a 16-bit multiplier gives it. */
static inline int32_t csc_gained(int32_t sample, int32_t gain)
{
    return sample * gain >> CSC_GAIN_BITS;
}

/* From centred chroma. One product is rounded up, so that the two errors cancel on average. */
static inline int32_t csc_correction(const CscMixRow *luma, int32_t cb, int32_t cr)
{
    return (cb * luma->factors[CSC_CB].fixed >> CSC_MIX_FACTOR_BITS) -
           (cr * -luma->factors[CSC_CR].fixed >> CSC_MIX_FACTOR_BITS);
}

static inline float csc_float_correction(const CscMixRow *luma, float cb, float cr)
{
    return csc_add(csc_multiply(cb, luma->factors[CSC_CB].floating),
                   csc_multiply(cr, luma->factors[CSC_CR].floating));
}

#endif
