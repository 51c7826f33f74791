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

/* How chroma on its way up reaches a kernel. It is centred on zero. */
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
    int16_t words[CSC_UP_TAPS];
    int32_t rounding;
    uint64_t shift;
} CscWindow;

/* Sets all but the offsets, which must be set already. `shift` is that of a sum of words. */
static inline void csc_weigh_window(CscWindow *window, const CscUpTaps *taps, int shift)
{
    const int own = CSC_FILTER_RADIUS - 1;
    for (int i = 0; i < CSC_UP_TAPS; i++) {
        window->weights[i] = taps->weights[i];
        window->words[i] = (int16_t)(taps->words[i] > INT16_MAX ? 0 : taps->words[i]);
    }
    /* A weight of one does not fit a word, so the sample is taken twice. */
    if (taps->words[own] > INT16_MAX) {
        window->offsets[own + 1] = window->offsets[own];
        window->words[own] = window->words[own + 1] = (int16_t)(taps->words[own] / 2);
    }
    window->rounding = 1 << (shift - 1);
    window->shift = shift;
}

/* A tier may have these, which interpolate half-width chroma themselves. They always saturate. */
typedef struct CscFusedFilterKernels {
    /* `high` luma is in the high bits of its words. */
    CscRounding (*prepare)(void *constants, const CscRecipe *recipe, int block, bool high);
    /*
     * [whether luma is words][form but whole][RGB but rgb64]: in fixed point, with the stores and
     * the blocks of CscFusedKernels.inverse. To 8-bit RGB chroma is words, and only that takes
     * bytes.
     */
    CscKernel *rgb[2][CSC_LONG_FORMS][CSC_PIXEL_SHAPES];
    /* [form but whole]: as CscFilterKernels.port, from words that are still to be interpolated. */
    CscKernel *port[CSC_LONG_FORMS];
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
    /* Both of those at once, where csc_halves_rows_as_words(). Its block is the tier's. */
    CscKernel *halve_both;
    /* [arithmetic]: as the general `chroma`, from such rows. Floats take that one itself. */
    CscKernel *chroma[3];

    CscKernel *centre;         /* samples to the words that go up; `sum` makes the floats */
    CscKernel *interpolate[2]; /* [words or floats]: those of a CscWindow, to dst[0] */
    CscKernel *zip[2]; /* [likewise]: interleaves two rows. The block of words is the tier's */
    /* [arithmetic][form]: src Y, and floats of Cb and Cr, to dst R, G, B. */
    CscKernel *rgb[3][CSC_LONG_FORMS];
    /* [to words or floats]: the same from whole rows of words, in the 8-bit arithmetic. */
    CscKernel *rgb_of_words[2];
    /* One such row to the datasheet's bytes. Its block is the tier's. */
    CscKernel *port;
};

CscStepConstants csc_halve_constants(const CscDownTaps *taps, int input);

CscStepConstants csc_filtered_chroma_constants(const CscRecipe *recipe,
                                               const CscForwardFactors *factors);

/* For `centre`, or the general `sum` of one row of words. */
CscStepConstants csc_feed_constants(const CscRecipe *recipe);

/* For `interpolate` along a row. */
CscStepConstants csc_phase_constants(const CscUpTaps *taps, int sample_bytes);

/* For the kernels that take the chroma to RGB or to a port. */
CscStepConstants csc_filtered_rgb_constants(const CscRecipe *recipe);
CscRounding csc_filtered_rgb_rounding(const CscRecipe *recipe, CscColumnOrder *order);

#endif
