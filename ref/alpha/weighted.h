/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Chroma that is weighted by alpha, in floats: along the rows, and then down them. */

#ifndef CSC_REF_WEIGHTED_H
#define CSC_REF_WEIGHTED_H

#include "ref/recipe.h"

/* The two sets of taps: those of the target's chroma, and CscAlphaTaps.visibility. */
enum {
    CSC_S,
    CSC_T,
    CSC_WEIGHTINGS
};

/* What each resamples: two components times alpha, and then alpha. */
enum {
    CSC_OPACITY = 2,
    CSC_WEIGHTED_TERMS
};

/* Up to this, T of alpha counts as zero, which keeps a quotient by it finite. */
#define CSC_LEAST_OPACITY 0x1p-100f

/* The two components that are weighted: Cb and Cr from neutral, or R - G and B - G. */
typedef struct CscChromaAccess {
    const void *context;
    void (*load)(const void *context, int x, int y, float chroma[2]);        /* the source's */
    void (*store)(const void *context, int x, int y, const float chroma[2]); /* the target's */
} CscChromaAccess;

/* Makes the target's chroma rows [first, end). */
void csc_weigh_chroma(const CscRecipe *recipe, const CscPlanes *source,
                      const CscChromaAccess *access, int first, int end);

#endif
