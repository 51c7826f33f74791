/* SPDX-License-Identifier: LGPL-2.1-or-later */

/*
 * A mix's chroma from the source's grid to another: down the rows, and then along them.
 *
 * Samples are centred on zero. In fixed point their codes span CSC_MIX_BITS, and floats hold them
 * here only so that one function serves both. In floats they have CSC_UP_FRACTION more bits.
 */

#ifndef CSC_REF_MIX_RESAMPLE_H
#define CSC_REF_MIX_RESAMPLE_H

#include "ref/chroma/resampling.h"
#include "ref/samples.h"

/* One row of Cb, of Cr, or for CSC_Y of luma's correction. */
typedef struct CscResampler {
    const CscRecipe *recipe;
    const CscPlanes *source;
    int component, y;
    CscResampling down, along;
    int row_count;
    CscSamples rows[2][CSC_DOWN_TAPS]; /* of Cb and of Cr, for each tap down */
    /* The latest columns that have been resampled down, by their remainders. */
    struct {
        int x;
        float value;
    } known[CSC_DOWN_TAPS];
} CscResampler;

/* One of the source's own samples, on that scale. */
float csc_load_centred(const CscRecipe *recipe, const CscSamples *row, int x);

/* Row y of `grid`, to which the taps lead if there are any. */
void csc_start_resampler(CscResampler *resampler, const CscRecipe *recipe, const CscPlanes *source,
                         int component, const CscGrid *grid, int y);

/* It is the fastest from left to right. */
float csc_resample(CscResampler *resampler, int x);

#endif
