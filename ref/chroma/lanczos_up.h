/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Subsampled chroma to a sample for each pixel through Lanczos: down the rows, then along. */

#ifndef CSC_REF_CHROMA_LANCZOS_UP_H
#define CSC_REF_CHROMA_LANCZOS_UP_H

#include "ref/samples.h"

/* Six samples that are centred on zero, in whichever arithmetic the recipe has. */
typedef struct CscUpSamples {
    float floats[CSC_UP_TAPS];
    int32_t words[CSC_UP_TAPS];
} CscUpSamples;

/* One component along one row of pixels. */
typedef struct CscUpsampler {
    const CscRecipe *recipe;
    int fraction_bits;
    const CscUpTaps *down;
    CscSamples rows[CSC_UP_TAPS];
    CscUpSamples columns; /* interpolated down the rows already */
    int first;            /* the column of the first of them */
} CscUpsampler;

CscUpsampler csc_upsampler(const CscRecipe *recipe, const CscPlanes *source, int component, int y);

/* Pixels must come from left to right. The result has CSC_FINE_FRACTION fraction bits. */
int32_t csc_upsample(CscUpsampler *upsampler, int x);

#endif
