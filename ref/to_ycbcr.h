/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* What the files of the reference from RGB to YCbCr share. */

#ifndef CSC_REF_TO_YCBCR_H
#define CSC_REF_TO_YCBCR_H

#include "ref/samples.h"

typedef struct CscYcbcrContext {
    const CscRecipe *recipe;
    const CscPlanes *source, *target;
    const CscYcbcrFactors *k;
} CscYcbcrContext;

/* A whole word of 8.8 as a 16-bit sample. Full range spans 65535, which is 257/256 of 255.0. */
static inline uint16_t csc_stretch_word(bool limited, int channel, int32_t word)
{
    const int32_t zero = channel == CSC_Y ? 0 : 128 << 8;
    if (limited)
        return (uint16_t)word;
    return (uint16_t)csc_saturate(word + ((word - zero) >> 8), 16, false);
}

/* What the matrix takes: R - G, G and B - G. */
void csc_load_pixel(const CscYcbcrContext *ctx, const CscSamples in[3], int x, float pixel[3]);

/* A difference that has `fraction_bits` of its own, as a sign and CSC_DIFFERENCE_BITS. */
static inline int32_t csc_cut(const CscRecipe *recipe, int32_t difference, int fraction_bits)
{
    return difference * (1 << (CSC_DIFFERENCE_BITS - fraction_bits)) >> csc_input_bits(recipe);
}

/* In floats, the differences have CSC_DOWN_FRACTION fraction bits. Otherwise they are cut. */
void csc_store_chroma(const CscYcbcrContext *ctx, int x, int y, const float differences[3]);

/* Makes chroma rows [first, end) by the target's tables. */
void csc_tabled_down(const CscYcbcrContext *ctx, int first, int end);

#endif
