/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* The scalar conversion of pictures, which defines every output bit. */

#ifndef CSC_REF_CONVERT_H
#define CSC_REF_CONVERT_H

#include "ref/recipe.h"

/* Converts rows [first, end). */
typedef void CscBandFunction(const CscRecipe *recipe, const CscPlanes *source,
                             const CscPlanes *target, int first, int end);

CscBandFunction csc_ref_to_ycbcr, csc_ref_to_rgb, csc_ref_mix;

/* The same bits, several times as fast, for the conversions that csc_reference() gives them. */
CscBandFunction csc_ref_bytes_to_ycbcr, csc_ref_bytes_to_rgb;

static inline CscBandFunction *csc_reference(const CscRecipe *recipe)
{
    if (csc_keeps_side(recipe))
        return csc_ref_mix;

    const CscLayout *source = recipe->source.layout, *target = recipe->target.layout;
    const bool plain_bytes = source->unit == 1 && !csc_has_palette(source) &&
                             !csc_is_grey(source) && !csc_has_limited_rgb(recipe) &&
                             !recipe->source.tables && !recipe->target.tables && !recipe->dither &&
                             !recipe->background.applies;
    const bool plain_words = csc_holds_whole_words(recipe) && csc_is_planar(target) &&
                             !target->chroma_shift_x && !target->has_alpha;
    if (plain_bytes && (target->unit == 1 || plain_words))
        return recipe->target.is_rgb ? csc_ref_bytes_to_rgb : csc_ref_bytes_to_ycbcr;
    return recipe->target.is_rgb ? csc_ref_to_rgb : csc_ref_to_ycbcr;
}

#endif
