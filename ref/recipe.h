/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* A valid conversion with every default resolved. */

#ifndef CSC_REF_RECIPE_H
#define CSC_REF_RECIPE_H

#include "ref/layout.h"
#include "ref/matrix.h"
#include "ref/siting.h"
#include "ref/stages.h"

typedef struct CscRecipe {
    const CscLayout *rgb;
    const CscLayout *ycbcr;
    const CscCoefficients *coefficients;
    bool forward; /* RGB to YCbCr */
    bool datasheet;
    CscStages stages;
    CscAxis horizontal;
    CscAxis vertical;
} CscRecipe;

static inline const CscLayout *csc_source_layout(const CscRecipe *recipe)
{
    return recipe->forward ? recipe->rgb : recipe->ycbcr;
}

static inline const CscLayout *csc_target_layout(const CscRecipe *recipe)
{
    return recipe->forward ? recipe->ycbcr : recipe->rgb;
}

/* The bits of the samples that reach the matrix: the datasheet rounds deeper ones first. */
static inline int csc_input_bits(const CscRecipe *recipe)
{
    return recipe->datasheet ? 8 : csc_source_layout(recipe)->bits;
}

/* Whether the target gets the words of the 8-bit arithmetic with their fractions. */
static inline bool csc_holds_whole_words(const CscRecipe *recipe)
{
    return csc_input_bits(recipe) == 8 &&
           (recipe->forward ? recipe->ycbcr->bits == 16 : csc_is_float(recipe->rgb));
}

#endif
