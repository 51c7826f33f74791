/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* A valid conversion with every default resolved, and the rules that choose its arithmetic. */

#ifndef CSC_REF_RECIPE_H
#define CSC_REF_RECIPE_H

#include "ref/alpha/transparency.h"
#include "ref/chroma/siting.h"
#include "ref/chroma/taps.h"
#include "ref/dither.h"
#include "ref/factors.h"
#include "ref/layout.h"
#include "ref/matrix.h"
#include "ref/mix/factors.h"
#include "ref/rgb16.h"
#include "ref/stages.h"

/* What the samples of the source or of the target mean. */
typedef struct CscSide {
    const CscLayout *layout;
    bool is_rgb;                   /* else it is YCbCr, or luma alone */
    const CscCoefficients *matrix; /* of YCbCr */
    bool limited;                  /* RGB never is with the datasheet, or in floats */
    CscAxis horizontal, vertical;  /* where its chroma sits */
    /*
     * NULL, or taps that start from the source's chroma. The source's lead to every pixel, and the
     * target's to the target's chroma.
     */
    const CscTables *tables;
} CscSide;

struct CscRecipe {
    CscSide source, target;
    bool datasheet;
    bool dither; /* only with the round stage */
    CscStages stages;
    CscRgb16Stages rgb16; /* if that is the target; the two above are then of its stand-in */
    CscBackground background;
    bool weighs_alpha;              /* the target then has tables, whatever its chroma's taps are */
    const CscAlphaTaps *alpha_taps; /* with either of those */

    /* From csc_derive_factors(): those to the target's colours. */
    union {
        CscRgbFactors to_rgb;
        CscYcbcrFactors to_ycbcr;
        CscMixFactors mix; /* where csc_keeps_side() */
    };
};

/* Whether it is from YCbCr to YCbCr, or from RGB to RGB. */
static inline bool csc_keeps_side(const CscRecipe *recipe)
{
    return recipe->source.is_rgb == recipe->target.is_rgb;
}

static inline bool csc_changes_matrix(const CscRecipe *recipe)
{
    return csc_keeps_side(recipe) && recipe->source.matrix != recipe->target.matrix;
}

/* Floats of any size count as one depth. */
static inline bool csc_keeps_depth(const CscRecipe *recipe)
{
    const CscLayout *source = recipe->source.layout, *target = recipe->target.layout;
    return csc_is_float(source) ? csc_is_float(target) : source->bits == target->bits;
}

static inline CscGrid csc_grid_of(const CscSide *side)
{
    return (CscGrid){ side->horizontal, side->vertical };
}

static inline CscGrid csc_pixel_grid(const CscRecipe *recipe)
{
    return (CscGrid){ csc_pixel_axis(&recipe->source.horizontal),
                      csc_pixel_axis(&recipe->source.vertical) };
}

static inline bool csc_is_subsampled(const CscSide *side)
{
    return side->horizontal.subsampling || side->vertical.subsampling;
}

/* Whether the target's chroma lies where the source's does not. */
static inline bool csc_moves_chroma(const CscRecipe *recipe)
{
    return csc_resamples(&recipe->source.horizontal, &recipe->target.horizontal) ||
           csc_resamples(&recipe->source.vertical, &recipe->target.vertical);
}

static inline bool csc_halves_chroma(const CscRecipe *recipe)
{
    return csc_growth(&recipe->source.horizontal, &recipe->target.horizontal) < 0 ||
           csc_growth(&recipe->source.vertical, &recipe->target.vertical) < 0;
}

/* Where chroma meets alpha: ahead of any halving, but after any other resampling. */
static inline CscGrid csc_alpha_grid(const CscRecipe *recipe)
{
    return csc_grid_of(csc_halves_chroma(recipe) ? &recipe->source : &recipe->target);
}

/*
 * Whether alpha's weights stay codes, which keeps short sums exact. Only fixed point can have that,
 * as it rounds away the error of scaling them back.
 */
static inline bool csc_weighs_by_codes(const CscRecipe *recipe)
{
    return recipe->weighs_alpha && recipe->source.layout->bits == 8 &&
           !(csc_keeps_side(recipe) ? recipe->mix.in_floats : recipe->to_ycbcr.in_floats);
}

/* The opacity of an opaque pixel: 1, unless the codes of alpha serve as weights. */
static inline float csc_opaque(const CscRecipe *recipe)
{
    return csc_weighs_by_codes(recipe) ? UINT8_MAX : 1;
}

static inline float csc_alpha_divisor(const CscRecipe *recipe)
{
    const CscLayout *layout = recipe->source.layout;
    return csc_is_float(layout) ? 1 : (float)csc_top_code(layout->bits) / csc_opaque(recipe);
}

/* Whether the background comes after the matrix. */
static inline bool csc_takes_background_late(const CscRecipe *recipe)
{
    return recipe->background.applies && !recipe->source.is_rgb && recipe->target.is_rgb;
}

/* Whether it is from RGB to YCbCr in fixed point. All else that has a background is in floats. */
static inline bool csc_matrix_takes_words(const CscRecipe *recipe)
{
    return recipe->source.is_rgb && !recipe->target.is_rgb && !recipe->to_ycbcr.in_floats;
}

static inline bool csc_has_limited_rgb(const CscRecipe *recipe)
{
    return (recipe->source.is_rgb && recipe->source.limited) ||
           (recipe->target.is_rgb && recipe->target.limited);
}

static inline bool csc_meets_cross_terms(const CscRecipe *recipe)
{
    return csc_has_cross_terms(recipe->source.matrix) || csc_has_cross_terms(recipe->target.matrix);
}

/* The code of black, if the side had this many bits. */
static inline int32_t csc_black(const CscSide *side, int bits)
{
    return side->limited ? 16 << (bits - 8) : 0;
}

/* The bits of the samples that reach the matrix: the datasheet rounds deeper ones first. */
static inline int csc_input_bits(const CscRecipe *recipe)
{
    return recipe->datasheet ? 8 : recipe->source.layout->bits + recipe->background.fraction_bits;
}

/* Whether the target gets the sums of the 8-bit arithmetic with their fractions. */
static inline bool csc_holds_whole_words(const CscRecipe *recipe)
{
    const CscLayout *layout = recipe->target.layout;
    return (recipe->datasheet || recipe->source.layout->bits == 8) &&
           !csc_takes_background_late(recipe) && !csc_has_limited_rgb(recipe) &&
           !csc_keeps_side(recipe) && !csc_meets_cross_terms(recipe) &&
           (recipe->target.is_rgb ? csc_is_float(layout) : layout->bits == 16);
}

/*
 * Whether the 8-bit arithmetic is asked for, however deep the target is. Each direction takes it
 * for shallow formats too: see csc_has_byte_constants() and csc_has_byte_sums().
 */
static inline bool csc_is_held_to_bytes(const CscRecipe *recipe)
{
    return recipe->datasheet || csc_holds_whole_words(recipe);
}

/* Whether a conversion to YCbCr has the 8-bit arithmetic: the constants of bytes_to_ycbcr. */
static inline bool csc_has_byte_constants(const CscRecipe *recipe)
{
    return csc_is_held_to_bytes(recipe) ||
           (recipe->source.layout->bits == 8 && recipe->target.layout->bits == 8 &&
            !recipe->source.limited);
}

static inline const int32_t (*csc_byte_constants(const CscRecipe *recipe))[3]
{
    return recipe->target.matrix->bytes_to_ycbcr[recipe->target.limited];
}

/*
 * Whether a conversion to RGB, or one that keeps its side, has the 8-bit arithmetic, whose sums
 * have CSC_RGB_FRACTION and suit 16-bit lanes. Tables work in words ahead of it, and in floats
 * ahead of any other.
 */
static inline bool csc_has_byte_sums(const CscRecipe *recipe)
{
    const CscLayout *target = recipe->target.layout;
    /* From YCgCo to another matrix, or back, the factors are too large for those lanes. */
    const bool fits = !(csc_changes_matrix(recipe) && csc_meets_cross_terms(recipe));
    const bool is_shallow = target->bits == 8 || (csc_is_rgb16(target) && !csc_keeps_side(recipe));
    return csc_is_held_to_bytes(recipe) || (is_shallow && fits && !recipe->background.applies &&
                                            recipe->source.layout->bits <= CSC_FIXED_POINT_BITS);
}

/* What takes the datasheet's RGB, as floats, to a target of more than 8 bits. */
static inline CscScaling csc_target_scaling(const CscRecipe *recipe)
{
    const CscLayout *target = recipe->target.layout;
    return csc_scaling(target->bits, csc_full_white(target, target->bits), recipe->stages);
}

/* The fraction bits of chroma that Lanczos has brought up. */
static inline int csc_lanczos_fraction(const CscRecipe *recipe)
{
    const bool in_floats =
        csc_keeps_side(recipe) ? recipe->mix.in_floats : recipe->to_rgb.in_floats;
    return in_floats ? CSC_UP_FRACTION : CSC_LANCZOS_BITS - csc_input_bits(recipe);
}

/*
 * To YCbCr in fixed point, tables work along the rows in words. From 8 bits they do so down the
 * rows too, on the high words of those sums. Deeper colours need more, and go on in floats.
 */
static inline bool csc_halves_rows_as_words(const CscRecipe *recipe)
{
    return !recipe->to_ycbcr.in_floats && csc_input_bits(recipe) == 8 &&
           recipe->target.vertical.subsampling && !recipe->weighs_alpha;
}

/* Whether a table that halves the rows does so in floats, from RGB or in a mix. */
static inline bool csc_halves_rows_in_floats(const CscRecipe *recipe)
{
    return recipe->weighs_alpha ||
           (csc_keeps_side(recipe) ? recipe->mix.in_floats : !csc_halves_rows_as_words(recipe));
}

/* Whether it is from 8 bits to 8 by the matched taps, whose sums are then exact in fixed point. */
static inline bool csc_matches_bytes(const CscRecipe *recipe)
{
    const CscTables *tables = recipe->target.tables;
    return tables && tables->down_count == CSC_MATCHED_TAPS && csc_input_bits(recipe) == 8 &&
           recipe->target.layout->bits == 8 && !recipe->to_ycbcr.in_floats && !recipe->weighs_alpha;
}

/* Those sums go without two of CSC_DIFFERENCE_BITS, so that their overshoot fits a word. */
static inline int csc_spared_bits(const CscRecipe *recipe)
{
    return csc_matches_bytes(recipe) && !recipe->datasheet ? 2 : 0;
}

/* What takes its result to the bits that it keeps, or to the codes that the datasheet takes. */
static inline float csc_halved_scale(const CscRecipe *recipe)
{
    const int along = recipe->weighs_alpha ? 0 : CSC_TAP_BITS;
    const int down = csc_halves_rows_as_words(recipe) ? CSC_TAP_BITS - 16 : 0;
    const int dropped = recipe->datasheet ? CSC_DIFFERENCE_BITS - 8 : csc_spared_bits(recipe);
    return 1.0f / (float)(1 << (along + down + dropped));
}

/* The bits below the code that a sum of YCbCr is rounded to. Whole words take 8-bit codes. */
static inline int csc_rounded_bits(const CscRecipe *recipe, const CscQuantiser *q)
{
    return q->fraction_bits + (csc_holds_whole_words(recipe) ? 8 : 0);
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

#endif
