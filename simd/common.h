/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* What every architecture derives from a recipe in the same way. */

#ifndef CSC_SIMD_COMMON_H
#define CSC_SIMD_COMMON_H

#include "simd/biases.h"

/* The first member of each architecture's constants. */
typedef struct CommonConstants {
    CscBiases biases;
#include "simd/common.def"
} CommonConstants;

void csc_prepare_common(CommonConstants *k, const CscRecipe *recipe);

/* Going back, every colour and both of two rows have the same. */
static inline void set_inverse_biases(CommonConstants *k, Vector bias)
{
    k->biases = csc_biases_of(bias, bias);
}

enum {
    CENTRE = 128 << CSC_INVERSE_FRACTION,
    HALF_STEP = 1 << (CSC_INVERSE_FRACTION - 1),
};

/* A matrix row in the order of the source's colours. */
typedef struct Row {
    int first, green, last;
} Row;

/* The byte of a packed pixel that holds its first colour. */
static inline int first_colour_byte(const CscLayout *rgb)
{
    return csc_packed_offset(rgb, CSC_G) - 1;
}

static inline bool blue_is_first(const CscLayout *rgb)
{
    return csc_packed_offset(rgb, CSC_B) < csc_packed_offset(rgb, CSC_R);
}

static inline bool is_deep(const CscRecipe *recipe)
{
    return recipe->ycbcr->unit > 1;
}

/* Cb and Cr change places if the target has Cr first. */
static inline Row matrix_row(const CscRecipe *recipe, int channel, int fraction_bits)
{
    if (channel != CSC_Y && csc_chroma_swapped(recipe->ycbcr))
        channel = CSC_CB + CSC_CR - channel;
    const int32_t *row = recipe->coefficients->forward[channel];
    const int shift = CSC_FORWARD_FRACTION - fraction_bits;
    const int first = blue_is_first(recipe->rgb) ? CSC_B : CSC_R;
    return (Row){ row[first] >> shift, row[CSC_G] >> shift, row[CSC_B - first] >> shift };
}

/* What is added to a row's products: in words if there are 8 fraction bits, else in dwords. */
static inline Vector forward_bias(const CscRecipe *recipe, int channel, int fraction_bits)
{
    const int zero = channel == CSC_Y ? recipe->coefficients->black : 128;
    const int one = 1 << fraction_bits;
    if (is_deep(recipe))
        return dwords_of((zero - 128) * one + (recipe->stages.round ? one / 2 : one / 512));
    const int bias = zero * one + (recipe->stages.round ? one / 2 : 0);
    return fraction_bits == 8 ? words_of(bias) : dwords_of(bias);
}

/* Whether the inverse kernel sums halves of the datasheet's words, and not centred words. */
static inline bool sums_halves(const CscRecipe *recipe)
{
    return recipe->datasheet && recipe->stages.saturate && recipe->rgb->unit == 1;
}

/* Whether the inverse kernel has a byte of chroma for each pixel. */
static inline bool takes_full_chroma(const CscRecipe *recipe)
{
    const bool blended = recipe->vertical.subsampling && recipe->vertical.sited;
    return csc_input_bits(recipe) == 8 && !recipe->horizontal.subsampling && !blended;
}

/* The luma term of black, with CSC_INVERSE_FRACTION fraction bits. */
static inline int black_term(const CscCoefficients *c)
{
    return c->black * c->y_to_rgb >> 8;
}

/* What centred words add to the luma product. Floats are rounded later, in dwords. */
static inline Vector centred_luma_offset(const CscRecipe *recipe)
{
    const int rounding = recipe->stages.round && recipe->rgb->unit == 1 ? HALF_STEP : 0;
    const int black = csc_rgb_black(recipe) << CSC_INVERSE_FRACTION;
    return words_of(black + rounding - CENTRE - black_term(recipe->coefficients));
}

/* What 8.8 chroma gets on its way to the matrix: the datasheet's rounding, and a sign. */
static inline int chroma_offset(const CscRecipe *recipe, bool is_signed)
{
    return (recipe->datasheet ? 128 : 0) - (is_signed ? 128 << 8 : 0);
}

/* A blended word's share of that. The kernels for fine chroma add it all themselves. */
static inline Vector blend_offset(const CscRecipe *recipe, bool is_signed)
{
    return words_of(csc_has_rare_chroma(recipe->ycbcr)
                        ? 0
                        : chroma_offset(recipe, is_signed) / csc_blend_shares(recipe));
}

#endif
