/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* What the two halves of the reference from RGB of any depth share. */

#ifndef CSC_REF_DEEP_FORWARD_H
#define CSC_REF_DEEP_FORWARD_H

#include "ref/deep_samples.h"

typedef struct CscForwardJob {
    const CscRecipe *recipe;
    const CscPlanes *source, *target;
    CscForwardFactors k;
} CscForwardJob;

/* What the matrix takes: R - G, G and B - G. */
void csc_load_pixel(const CscForwardJob *job, const CscDeepRow in[3], int x, float pixel[3]);

/* A difference that has `fraction_bits` of its own, as a sign and CSC_DIFFERENCE_BITS. */
static inline int32_t csc_cut(const CscRecipe *recipe, int32_t difference, int fraction_bits)
{
    return difference * (1 << (CSC_DIFFERENCE_BITS - fraction_bits)) >> csc_input_bits(recipe);
}

/* In floats, the differences have CSC_DOWN_FRACTION fraction bits. Otherwise they are cut. */
void csc_store_chroma(const CscForwardJob *job, int x, int y, const float differences[3]);

/* Makes chroma rows [first, end) with the recipe's long filter. */
void csc_filter_chroma(const CscForwardJob *job, int first, int end);

#endif
