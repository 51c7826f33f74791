/* SPDX-License-Identifier: LGPL-2.1-or-later */

/*
 * The kernels of a long chroma filter (ref/filter.h). Every tier has them all. Their rows and their
 * blocks are those of the general kernels, except where noted.
 */

#ifndef CSC_SIMD_FILTER_H
#define CSC_SIMD_FILTER_H

#include "simd/fused.h"
#include "simd/general.h"

enum {
    /* What going down keeps for each sample: the sums that are under way, and in floats a row. */
    CSC_WORD_STATE_BYTES = (CSC_UP_TAPS - 1) * sizeof(int32_t),
    CSC_FLOAT_STATE_BYTES = CSC_UP_TAPS * sizeof(float),
    /* The samples beyond each end of a row that count. A kernel may read a block more. */
    CSC_LONG_REACH = 8,
};

/* From a long filter, 8-bit YCbCr gets to floats by way of its words in fixed point. */
enum {
    CSC_IN_words = CSC_IN_real + 1
};

/* How chroma on its way up reaches a kernel. It is floats, centred on zero. */
enum {
    CSC_LONG_whole, /* a sample for each pixel */
    CSC_LONG_left,  /* half as many, which the kernel interpolates */
    CSC_LONG_center,
    CSC_LONG_FORMS
};

/* The row taps of `interpolate`. */
typedef struct CscWindow {
    float weights[CSC_UP_TAPS];
    int32_t offsets[CSC_UP_TAPS]; /* of each tap's row from src[0], in bytes */
} CscWindow;

/*
 * A tier may have these for `rgb` in fixed point, when that saturates. Their stores and their
 * blocks are those of CscFusedKernels.inverse.
 */
typedef struct CscFusedFilterKernels {
    /* `high` luma is in the high bits of its words. */
    CscRounding (*prepare)(void *constants, const CscRecipe *recipe, int block, bool high);
    /* [whether luma is words][form but whole][RGB but rgb64]. Bytes only go to 8-bit RGB. */
    CscKernel *rgb[2][CSC_LONG_FORMS][CSC_PIXEL_SHAPES];
} CscFusedFilterKernels;

struct CscFilterKernels {
    const CscFusedFilterKernels *fused; /* may be NULL */

    /*
     * [arithmetic][input]: src R, G, B to words of Y, and R - G and B - G; for the means, R, B and
     * G. In fixed point those are words with a sign and CSC_DIFFERENCE_BITS, and otherwise floats.
     */
    CscKernel *split[3][2];
    /* [input]: along such a row, to half as many floats. Their block is the tier's. */
    CscKernel *halve[2];
    /*
     * Takes the next two rows of those, and gives the row of chroma that they complete. dst[1] is
     * its state, and its row taps are a CscDownTaps.
     */
    CscKernel *halve_rows;
    /* Both of those at once, where csc_halves_rows_as_words(). */
    CscKernel *halve_both;
    /* [arithmetic]: as the general `chroma`, from such rows. Floats take that one itself. */
    CscKernel *chroma[3];

    CscKernel *interpolate; /* csc_interpolate() of a CscWindow, to dst[0] */
    CscKernel *zip;         /* interleaves two rows of floats */
    /* [arithmetic][form]: src Y, Cb, Cr to dst R, G, B. */
    CscKernel *rgb[4][CSC_LONG_FORMS];
    /* [form]: one component to the datasheet's bytes. Its block is the tier's. */
    CscKernel *port[CSC_LONG_FORMS];
};

/* For the constants of a kernel that gets the filtered chroma, a sample for each pixel. */
static inline CscRecipe csc_as_444(const CscRecipe *recipe)
{
    CscRecipe whole = *recipe;
    whole.horizontal.subsampling = whole.vertical.subsampling = 0;
    return whole;
}

CscStepConstants csc_halve_constants(const CscDownTaps *taps, int input);

CscStepConstants csc_filtered_chroma_constants(const CscRecipe *recipe,
                                               const CscForwardFactors *factors);

/* For the general `sum` of one row of words, which makes the floats that go up. */
CscStepConstants csc_feed_constants(const CscRecipe *recipe);

/* For `interpolate` along a row. */
CscStepConstants csc_phase_constants(const CscUpTaps *taps);

/* For `rgb` and `port`. */
CscStepConstants csc_filtered_rgb_constants(const CscRecipe *recipe);
CscRounding csc_filtered_rgb_rounding(const CscRecipe *recipe, CscColumnOrder *order);

#endif
