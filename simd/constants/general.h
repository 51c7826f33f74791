/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* The constants of the general kernels, which are the same on every architecture. */

#ifndef CSC_SIMD_CONSTANTS_GENERAL_H
#define CSC_SIMD_CONSTANTS_GENERAL_H

#include "simd/constants/setup.h"

typedef struct CscRgb16Constants {
#include "simd/constants/rgb16.def"
} CscRgb16Constants;

typedef struct CscGeneralConstants {
    CscBiases biases;
#include "simd/constants/general.def"
    CscRgb16Constants rgb16;
} CscGeneralConstants;

/* A word that is put under this one's high half is a float: this plus the word. */
#define CSC_WIDENED_ZERO 0x1p23f

/* The weights of `quadruple` sum to 2 to this power. */
enum {
    CSC_QUADRUPLE_BITS = 3
};

static inline Vector sample_mask(int bits)
{
    return words_of(bits < 16 ? csc_top_code(bits) : -1);
}

/* What takes a sum to a code. Centring it on the middle code lets it fit 32 bits with a sign. */
void csc_set_codes(CscGeneralConstants *k, int bits, bool saturate);
void csc_set_signed_quantiser(CscGeneralConstants *k, const CscQuantiser *q);
void csc_set_float_quantiser(CscGeneralConstants *k, const CscFloatQuantiser *q);

/* For a kernel that writes rgb16. Its rounding has the place of chroma's bias. */
void csc_set_rgb16_stores(CscSetup *setup, CscRgb16Constants *k);

/* The six constants from tap0 on, for a kernel that runs Lanczos up along a row itself. */
void csc_set_up_taps(Vector *taps, const CscRecipe *recipe);

/* For each architecture's csc_prepare_blend(), which knows whether its matrix takes a sign. */
void csc_set_blend(CscSetup *setup, bool is_signed);

/* What interpolated chroma gets on its way to the matrix: the datasheet's rounding, and a sign. */
static inline int csc_chroma_offset(const CscRecipe *recipe, bool is_signed)
{
    const int middle = 1 << (csc_input_bits(recipe) - 1 + csc_blend_fraction(recipe));
    return (recipe->datasheet ? 128 : 0) - (is_signed ? middle : 0);
}

/* The stages of 10.7 sums on their way to floats, as csc_sum_to_float() has them. */
typedef struct CscFloatStages {
    Vector kept, min, max, scale;
} CscFloatStages;

CscFloatStages csc_float_stages(CscStages stages);

#endif
