/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* The scalar conversion of whole pictures, which defines every output bit. */

#ifndef CSC_REF_CONVERT_H
#define CSC_REF_CONVERT_H

#include "ref/recipe.h"

/* Converts rows [first, end). */
typedef void CscBandFunction(const CscRecipe *recipe, const CscPlanes *source,
                             const CscPlanes *target, int first, int end);

/*
 * From 8 bits to 8 bits, to planar 16-bit 4:4:4, or to floats; with no alpha but of 8 bits, and no
 * palette, grey, limited RGB, long filter or dither.
 */
CscBandFunction csc_ref_forward;
CscBandFunction csc_ref_inverse;

/* Every other pair. */
CscBandFunction csc_ref_deep_forward;
CscBandFunction csc_ref_deep_inverse;

static inline CscBandFunction *csc_reference(const CscRecipe *recipe)
{
    const CscLayout *source = csc_source_layout(recipe), *target = csc_target_layout(recipe);
    const bool plain_bytes = source->bits == 8 && !csc_has_palette(source) &&
                             !csc_is_grey(source) && !recipe->limited_rgb && !recipe->filter &&
                             !recipe->dither;
    const bool plain_words = csc_holds_whole_words(recipe) && csc_is_planar(target) &&
                             !target->chroma_shift_x && !target->has_alpha;
    if (plain_bytes && (target->bits == 8 || plain_words))
        return recipe->forward ? csc_ref_forward : csc_ref_inverse;
    return recipe->forward ? csc_ref_deep_forward : csc_ref_deep_inverse;
}

#endif
