/* SPDX-License-Identifier: LGPL-2.1-or-later */

/*
 * The general kernels, from which any deep conversion is put together. Every tier has them all.
 *
 * They work on rows of words, with a sample in the low bits of each, and on rows of floats. What
 * reads words ignores the bits above the sample. A block is half the tier's, but for the kernels
 * that have a row of 1 or 3 bytes a pixel.
 */

#ifndef CSC_SIMD_GENERAL_H
#define CSC_SIMD_GENERAL_H

#include "ref/factors.h"
#include "simd/vector.h"

/* What a row holds. */
enum {
    CSC_OF_words,
    CSC_OF_floats
};

/* The arithmetic of ref/factors.h. Real is floats whose result is not quantised. */
enum {
    CSC_IN_fixed,
    CSC_IN_float,
    CSC_IN_real
};

struct CscGeneralKernels {
    CscKernel *widen;       /* bytes to words */
    CscKernel *narrow;      /* words to bytes */
    CscKernel *shift;       /* words, left and then right */
    CscKernel *zip2;        /* two rows of words to one, shifted left */
    CscKernel *unzip2;      /* the reverse, shifted right */
    CscKernel *swap[2];     /* [samples - 3]: the bytes of each word of packed pixels */
    CscKernel *read_floats; /* makes NaN zero, and clamps to CSC_FLOAT_LIMIT */
    CscKernel *read_halves; /* the same from half floats */
    CscKernel *fill[2];     /* [words or floats]: no src */
    /* [whether samples are words][samples - 3]: rows of words in the order of CscPacking. */
    CscKernel *pack[2][2];
    CscKernel *unpack[2][2];

    /* [input][rows - 1]: rows times their weights, to floats. A lone row has `factor` instead. */
    CscKernel *sum[2][3];
    /* Floats to twice and to half as many. Both read one sample beyond each end. */
    CscKernel *spread;
    CscKernel *shrink;

    /* [fixed or float][input]: src R, G, B to words in dst[CSC_Y] and on. Fixed takes only words.
     */
    CscKernel *luma[2][2];
    CscKernel *ycbcr[2][2];
    CscKernel *chroma[2]; /* from resampled floats, to dst[CSC_CB] and dst[CSC_CR] */
    /* [arithmetic][chroma]: words of Y, and Cb and Cr, to dst R, G, B. */
    CscKernel *rgb[3][2];

    CscKernel *rescale;  /* words to another depth */
    CscKernel *quantise; /* floats to words */
    CscKernel *divide;   /* words to floats */
    CscKernel *stretch;  /* the stages of whole words, and csc_stretch_word() */
};

typedef struct CscStepConstants {
#include "simd/general.def"
} CscStepConstants;

/* The components of a packed RGB pixel, with any padding, from its first bit to its last. */
typedef struct CscPacking {
    int count;
    int order[4];
} CscPacking;

CscPacking csc_packing(const CscLayout *rgb);

/* The constants of each kernel that has some. */
CscStepConstants csc_shift_constants(int left, int right); /* also for zip2 and unzip2 */
CscStepConstants csc_packing_constants(const CscLayout *rgb, bool opaque);
CscStepConstants csc_opaque_constants(const CscLayout *layout); /* for fill */
CscStepConstants csc_resample_constants(const CscRecipe *recipe);
CscStepConstants csc_forward_constants(const CscRecipe *recipe, const CscForwardFactors *factors);
CscStepConstants csc_inverse_constants(const CscRecipe *recipe, const CscInverseFactors *factors);
CscStepConstants csc_rescale_constants(int from_bits, int to_bits);   /* top code to top code */
CscStepConstants csc_drop_bits_constants(int from_bits, int to_bits); /* by a power of two */
CscStepConstants csc_quantise_constants(int bits, CscStages stages);
CscStepConstants csc_divide_constants(int bits);
CscStepConstants csc_stretch_constants(const CscRecipe *recipe, int channel);

#endif
