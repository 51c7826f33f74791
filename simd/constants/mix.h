/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* How a mix's kernels hand chroma on, which the chooser and the preparers must agree about. */

#ifndef CSC_SIMD_CONSTANTS_MIX_H
#define CSC_SIMD_CONSTANTS_MIX_H

#include "simd/constants/setup.h"

/* Whether the kernels of CSC_ARITHMETIC_shift will do, whatever the reference works in. */
static inline bool csc_mixes_by_shifts(const CscRecipe *recipe)
{
    return recipe->mix.only_shifts && recipe->stages.saturate && !recipe->background.applies;
}

/* The most fraction bits that resampling leaves, from one grid of 4:2:0 or finer to another. */
static inline int csc_resampled_fraction_bits(const CscSide *from, const CscSide *to)
{
    /* Fast chroma takes at most the mean of two on each axis. */
    if (!from->horizontal.sited)
        return 2;
    const bool doubles_left =
        csc_growth(&from->horizontal, &to->horizontal) > 0 && csc_sits_left(from);
    const int down = csc_resamples(&from->vertical, &to->vertical) ? 2 + from->vertical.fields : 0;
    const int along = csc_resamples(&from->horizontal, &to->horizontal) ? 2 - doubles_left : 0;
    return down + along;
}

/* Whether they take resampled chroma too. That is then exact in CSC_MIX_BITS, and not centred. */
static inline bool csc_shifts_resampled_words(const CscRecipe *recipe)
{
    const int spare_bits = CSC_MIX_BITS - recipe->source.layout->bits;
    return csc_mixes_by_shifts(recipe) && !recipe->target.tables &&
           spare_bits >= CSC_UP_WEIGHT_BITS &&
           spare_bits >= csc_resampled_fraction_bits(&recipe->source, &recipe->target);
}

/* What chroma in words has less than CSC_MIX_BITS, to leave room for overshoot along both axes. */
static inline int csc_mix_lost_bits(const CscRecipe *recipe)
{
    return recipe->weighs_alpha ||
           (recipe->target.tables &&
            csc_resamples(&recipe->source.horizontal, &recipe->target.horizontal));
}

#endif
