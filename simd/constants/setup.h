/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* What a preparer is given, and what it tells. Each makes one step's constants, once a plan. */

#ifndef CSC_SIMD_CONSTANTS_SETUP_H
#define CSC_SIMD_CONSTANTS_SETUP_H

#include "simd/constants/biases.h"

/* What a step asks of its kernel that the recipe does not say. */
typedef struct CscDetails {
    int component; /* for a job that differs between them */
    /* For repacking words: to the left, or if negative to the right. For a table, the bits lost.
     * For chroma's matrix, the fraction bits of rows of words. */
    int shift;
    /* For a blend to floats, that of all its lines together. For lerp, a csc_distance(). */
    int weight;
    const CscUpTaps *taps;        /* for interpolating along a row */
    const CscDownTaps *down_taps; /* for halving one */
    /* For scale. */
    float factor;
    const CscFloatQuantiser *code;
    float level;       /* the background's, for over */
    CscForm form;      /* for a copy; for unweigh, that of the rows that were weighed */
    bool is_resampled; /* for a mix: its rows are no longer the source's samples */
} CscDetails;

struct CscSetup {
    const CscRecipe *recipe;
    CscKey key;
    CscOrder order;
    const CscRung *rung;
    CscDetails details;

    void *constants;        /* CSC_CONSTANTS_BYTES, which start as zeros */
    CscSums pixels, chroma; /* what dither must know, if the kernel rounds to the target's codes */
    bool refused;           /* the kernel cannot hold the recipe's factors */
};

#define KERNEL(name, job, arithmetic, input, output, chroma, taps, lines, block, order, streams,   \
               body, preparer, tiers)                                                              \
    CscPreparer csc_prepare_##preparer;
#include "simd/kernels.def"
#undef KERNEL

static inline int32_t csc_word_factor(CscSetup *setup, int32_t factor)
{
    setup->refused |= factor < INT16_MIN || factor > INT16_MAX;
    return factor;
}

/* Whether subsampled chroma is taken to sit on the even columns, and not between two. */
static inline bool csc_sits_left(const CscSide *side)
{
    return side->horizontal.sited && side->horizontal.siting == CSC_SITED_FIRST;
}

/* How many blended samples make an interpolated one: as 2 0 and 1 1, or as 3 1. */
static inline int csc_blend_shares(const CscRecipe *recipe)
{
    return csc_sits_left(&recipe->source) ? 2 : 4;
}

/* The fraction bits of chroma that is interpolated in words: it fills them, or has 15 bits. */
static inline int csc_blend_fraction(const CscRecipe *recipe)
{
    return (csc_has_byte_sums(recipe) ? 16 : 15) - csc_input_bits(recipe);
}

/* Fine chroma fills a word, but for its sign. */
enum {
    CSC_FINE_BITS = 15
};

static inline int csc_fine_fraction(const CscRecipe *recipe)
{
    return CSC_FINE_BITS - csc_input_bits(recipe);
}

/* Whether interleaved chroma has Cr first. */
static inline bool csc_has_cr_first(const CscLayout *ycbcr)
{
    return ycbcr->components[CSC_CR].offset < ycbcr->components[CSC_CB].offset;
}

/* The place of a component among those of a packed pixel. Two bits of padding count as the last. */
static inline int csc_place_in_pixel(const CscLayout *layout, int component)
{
    if (csc_has_ten_bit_fields(layout))
        return component == CSC_ALPHA ? 3 : csc_first_bit(layout, component) / layout->bits;
    return csc_first_bit(layout, component) / (8 * layout->unit);
}

/* Whether a layout's rows have one of the forms of pixels. */
static inline bool csc_has_direct_pixels(const CscLayout *layout)
{
    if (layout->is_ycbcr || csc_is_float(layout) || csc_is_planar(layout))
        return false;
    const int green = csc_first_bit(layout, CSC_G), bits = layout->bits;
    return csc_is_rgb16(layout) ||
           (green % bits == 0 && abs(csc_first_bit(layout, CSC_R) - green) == bits &&
            abs(csc_first_bit(layout, CSC_B) - green) == bits);
}

/* The source's pixels as a kernel gets them: those of any other layout are first made rgb0. */
const CscLayout *csc_source_pixels(const CscRecipe *recipe);

static inline bool csc_has_blue_first(const CscLayout *rgb)
{
    return csc_first_bit(rgb, CSC_B) < csc_first_bit(rgb, CSC_R);
}

#endif
