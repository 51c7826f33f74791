/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* A valid conversion with every default resolved. */

#ifndef CSC_REF_RECIPE_H
#define CSC_REF_RECIPE_H

#include "ref/dither.h"
#include "ref/filter.h"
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
    bool limited_rgb; /* never with the datasheet or with floats */
    bool dither;      /* only with the round stage */
    CscStages stages;
    CscAxis horizontal;
    CscAxis vertical;
    const CscFilter *filter; /* NULL unless subsampled chroma has long taps */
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
    return csc_input_bits(recipe) == 8 && !recipe->limited_rgb &&
           (recipe->forward ? recipe->ycbcr->bits == 16 : csc_is_float(recipe->rgb));
}

static inline bool csc_is_all_bytes(const CscRecipe *recipe)
{
    return recipe->rgb->bits == 8 && recipe->ycbcr->bits == 8;
}

/* Whether the constants are those of ref/matrix.c as they stand, and not derived ones. */
static inline bool csc_is_tabulated(const CscRecipe *recipe)
{
    return recipe->datasheet || csc_holds_whole_words(recipe) ||
           (csc_is_all_bytes(recipe) && !recipe->limited_rgb);
}

/* What is added to a sample ahead of dropping its fraction, in place of the round stage's half. */
static inline int csc_threshold_at(const CscRecipe *recipe, int x, int y)
{
    return recipe->dither ? csc_threshold(x, y) : CSC_NO_DITHER;
}

/* The bias of a sum of floats, with the same. */
static inline float csc_float_bias_at(const CscRecipe *recipe, float bias, int x, int y)
{
    return recipe->dither ? csc_add(bias, csc_dither_float(csc_threshold(x, y))) : bias;
}

/* The code of black in RGB. */
static inline int32_t csc_rgb_black(const CscRecipe *recipe)
{
    return recipe->limited_rgb ? 16 << (recipe->rgb->bits - 8) : 0;
}

#endif
