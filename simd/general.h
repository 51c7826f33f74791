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
#include "simd/biases.h"

/* What a row holds. */
enum {
    CSC_OF_words,
    CSC_OF_floats
};

/* The arithmetic of ref/factors.h. */
enum {
    CSC_IN_fixed,
    CSC_IN_float,
    CSC_IN_real,                /* back: in floats, to floats */
    CSC_IN_means = CSC_IN_real, /* forward: in fixed point, with the datasheet's rounded means */
};

enum {
    CSC_QUADRUPLE_BITS = 3
};

struct CscGeneralKernels {
    CscKernel *widen;       /* bytes to words */
    CscKernel *narrow;      /* words to bytes */
    CscKernel *shift;       /* words, left and then right */
    CscKernel *swap;        /* words to the other byte order */
    CscKernel *zip2;        /* two rows of words to one, shifted left */
    CscKernel *unzip2;      /* the reverse, shifted right */
    CscKernel *read_floats; /* makes NaN zero, and clamps to CSC_FLOAT_LIMIT */
    CscKernel *read_halves; /* the same from half floats */
    CscKernel *fill[2];     /* [words or floats]: no src */
    /* [whether samples are words][samples - 3]: rows of words in the order of CscPacking. */
    CscKernel *pack[2][2];
    CscKernel *unpack[2][2];

    /* [input][rows - 1]: rows times their weights, to floats. Words are one or two rows, and are
     * centred on zero. */
    CscKernel *sum[2][3];
    /*
     * Words to four times as many, interpolated with weights that sum to 2^CSC_QUADRUPLE_BITS. It
     * reads one sample beyond each end, and its block is twice the tier's.
     */
    CscKernel *quadruple;

    /*
     * Forward kernels take src R, G, B. Only those in floats take floats, and they treat them as
     * read_floats does. [arithmetic][input]: to words of Y, Cb and Cr.
     */
    CscKernel *ycbcr[2][2];
    /*
     * [arithmetic][input][siting]: to words of Y, and then half as many floats of R - G and of
     * B - G, summed along the row with taps 1 1 or 1 2 1; for the means, those of G too.
     * Co-sited kernels read the pixel before src if has_left.
     */
    CscKernel *luma[3][2][2];
    /* [arithmetic]: such rows, with weights that sum to 16, to dst[CSC_CB] and dst[CSC_CR]. */
    CscKernel *chroma[3];

    /*
     * [arithmetic][chroma but semi]: src Y, Cb, Cr to dst R, G, B. Left and center chroma is floats
     * from sum, which are read one sample beyond each end. Fine chroma goes as full.
     */
    CscKernel *rgb[3][5];

    CscKernel *rescale;  /* words to another depth */
    CscKernel *quantise; /* floats to words */
    CscKernel *divide;   /* words to floats */
    CscKernel *stretch;  /* the stages of whole words, and csc_stretch_word() */
};

typedef struct CscStepConstants {
    CscBiases biases;
#include "simd/general.def"
} CscStepConstants;

/* The components of a packed RGB pixel, with any padding, from its first bit to its last. */
typedef struct CscPacking {
    int count;
    int order[4];
} CscPacking;

CscPacking csc_packing(const CscLayout *rgb);

/* What sum multiplies the taps' weights by, so that with those along the row they make the whole.
 */
static inline int csc_sum_weight_unit(const CscRecipe *recipe)
{
    return csc_is_cosited(recipe) == recipe->forward ? 1 : 2;
}

/* Centring a sum on the middle code lets it fit 32 bits with a sign. */
void csc_set_signed_quantiser(CscStepConstants *k, const CscQuantiser *q);

/* The constants of each kernel that has some. */
CscStepConstants csc_shift_constants(int left, int right); /* also for zip2 and unzip2 */
CscStepConstants csc_packing_constants(const CscLayout *rgb, bool opaque);
CscStepConstants csc_fill_constants(const CscLayout *layout, int code);
CscStepConstants csc_quadruple_constants(const CscAxis *axis);
CscStepConstants csc_sum_constants(const CscRecipe *recipe);
CscStepConstants csc_forward_constants(const CscRecipe *recipe, const CscForwardFactors *factors);
CscStepConstants csc_inverse_constants(const CscRecipe *recipe, const CscInverseFactors *factors);
CscStepConstants csc_rescale_constants(int from_bits, int to_bits);   /* top code to top code */
CscStepConstants csc_drop_bits_constants(int from_bits, int to_bits); /* by a power of two */
CscStepConstants csc_quantise_constants(int bits, CscStages stages);
CscStepConstants csc_divide_constants(int bits);
CscStepConstants csc_stretch_constants(const CscRecipe *recipe, int channel);

/*
 * For dither. A kernel's sums are in csc_by_parity where chroma is subsampled beside them, else in
 * csc_in_order if it reads floats, and csc_by_fours if it reads words.
 */
CscRounding csc_forward_rounding(const CscRecipe *recipe, const CscForwardFactors *factors,
                                 CscColumnOrder *order);
CscRounding csc_inverse_rounding(const CscInverseFactors *factors, CscColumnOrder *order);
CscRounding csc_quantise_rounding(int bits);

#endif
