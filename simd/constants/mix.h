/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* How a mix's kernels hand chroma on, which the chooser and the preparers must agree about. */

#ifndef CSC_SIMD_CONSTANTS_MIX_H
#define CSC_SIMD_CONSTANTS_MIX_H

#include "ref/recipe.h"

/* Whether the kernels of CSC_ARITHMETIC_shift will do, whatever the reference works in. */
static inline bool csc_mixes_by_shifts(const CscRecipe *recipe)
{
    return recipe->mix.only_shifts && recipe->stages.saturate;
}

/* Whether they take resampled chroma too. That is then exact in CSC_MIX_BITS, and not centred. */
static inline bool csc_shifts_resampled_words(const CscRecipe *recipe)
{
    return csc_mixes_by_shifts(recipe) && !recipe->target.lanczos &&
           recipe->source.layout->bits <= CSC_FIXED_POINT_BITS;
}

/* What chroma in words has less than CSC_MIX_BITS, to leave room for overshoot along both axes. */
static inline int csc_mix_lost_bits(const CscRecipe *recipe)
{
    return recipe->target.lanczos &&
           csc_resamples(&recipe->source.horizontal, &recipe->target.horizontal);
}

#endif
