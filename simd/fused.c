/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* What every architecture derives in the same way for its fused kernels. */

#include "simd/fused.h"

#include "simd/biases.h"

/* The fraction bits of interpolated chroma, which fills a word to 8-bit RGB, and else 15 bits. */
static int chroma_fraction(const CscRecipe *recipe)
{
    return (csc_inverse_fits_words(recipe) ? 16 : 15) - recipe->ycbcr->bits;
}

int csc_fused_weight_unit(const CscRecipe *recipe)
{
    return (1 << (chroma_fraction(recipe) - CSC_UP_WEIGHT_BITS)) / csc_blend_shares(recipe);
}

int csc_fused_blend_offset(const CscRecipe *recipe)
{
    return -(1 << (recipe->ycbcr->bits - 1 + chroma_fraction(recipe))) / csc_blend_shares(recipe);
}

CscRounding csc_fused_forward_rounding(const CscRecipe *recipe, CscColumnOrder *luma,
                                       CscColumnOrder *chroma)
{
    const CscForwardFactors f = csc_forward_factors(recipe);
    const int luma_bits = csc_rounded_bits(recipe, &f.luma_code) + 16 - recipe->rgb->bits;
    return (
        CscRounding){ { CSC_SUMS_OF_DWORDS, luma_bits, luma },
                      { CSC_SUMS_OF_DWORDS, csc_rounded_bits(recipe, &f.chroma_code), chroma } };
}

CscWideSums csc_wide_sums(const CscRecipe *recipe, bool scaled)
{
    const CscInverseFactors k = csc_inverse_factors(recipe);
    const int32_t one = 1 << CSC_UP_FRACTION, given = scaled ? 1 << chroma_fraction(recipe) : 1;
    const int32_t middle = 1 << (k.code.bits + k.code.fraction_bits - 1);
    return (CscWideSums){
        .luma = k.luma.fixed,
        .bias = (int32_t)k.code.bias - k.black * k.luma.fixed - middle,
        .cr_to_r = k.cr_to_r.fixed * one / given,
        .cb_to_g = k.cb_to_g.fixed * -one / given,
        .cr_to_g = k.cr_to_g.fixed * -one / given,
        .cb_to_b = k.cb_to_b.fixed * one / given,
    };
}

CscRounding csc_wide_rounding(const CscRecipe *recipe)
{
    const int fraction_bits = csc_inverse_factors(recipe).code.fraction_bits;
    return (CscRounding){ .pixels = { CSC_SUMS_OF_DWORDS, fraction_bits, csc_by_parity } };
}

CscRounding csc_prepare_for_bytes(CscPreparer *prepare, void *constants, const CscRecipe *recipe,
                                  int block)
{
    const CscCoefficients coefficients = csc_word_coefficients(recipe);
    CscRecipe as_bytes = *recipe;
    as_bytes.coefficients = &coefficients;
    return prepare(constants, &as_bytes, block);
}
