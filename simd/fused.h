/* SPDX-License-Identifier: LGPL-2.1-or-later */

/*
 * The fused kernels of the hot deep pairs, which a tier may lack. Each gives the bits of the
 * general kernels that it replaces.
 *
 * Their YCbCr is *low*, which is planes of words with the samples in the low bits, or *high*, which
 * is luma and interleaved chroma with the samples in the high bits, as in p010.
 */

#ifndef CSC_SIMD_FUSED_H
#define CSC_SIMD_FUSED_H

#include "ref/factors.h"
#include "simd/kernels.h"

/* The shapes of RGB. The order of the colours and of a word's bytes is in the constants. */
enum {
    CSC_PIXELS_rgb24,
    CSC_PIXELS_rgb32,
    CSC_PIXELS_rgb30, /* ten bits each in a dword */
    CSC_PIXELS_rgb48,
    CSC_PIXELS_rgb64,
    CSC_PIXELS_bytes, /* planes */
    CSC_PIXELS_words,
    CSC_PIXEL_SHAPES
};

static inline int csc_pixel_shape(const CscLayout *rgb)
{
    switch (rgb->components[CSC_R].step) {
    case 1:
        return CSC_PIXELS_bytes;
    case 2:
        return CSC_PIXELS_words;
    case 3:
        return CSC_PIXELS_rgb24;
    case 4:
        return rgb->bits == 8 ? CSC_PIXELS_rgb32 : CSC_PIXELS_rgb30;
    case 6:
        return CSC_PIXELS_rgb48;
    default:
        return CSC_PIXELS_rgb64;
    }
}

enum {
    CSC_KERNEL_low,
    CSC_KERNEL_high
};

/* A block is half the tier's, but for the kernels that write 8-bit RGB. */
struct CscFusedKernels {
    CscRounding (*prepare)(void *constants, const CscRecipe *recipe, int block, bool high);

    /* [packed RGB][horizontal siting][rows - 1][low or high]: rows as for CscKernels.subsample. */
    CscKernel *subsample[CSC_PIXELS_bytes][2][3][2];

    /* [packed RGB][low or high]: as CscFilterKernels.split in fixed point. */
    CscKernel *split[CSC_PIXELS_bytes][2];
    /* [packed RGB of 8 bits][low or high]: the same for the means. */
    CscKernel *split_means[CSC_PIXELS_rgb30][2];
    /*
     * [RGB][arithmetic]: the same from 8 bits to bytes of luma, with the block and the constants of
     * the 8-bit kernels. R and B come in the order of the source.
     */
    CscKernel *split_bytes[2][2];

    /*
     * [low or high][chroma][RGB but rgb64]: rows as for CscKernels.inverse. They always saturate.
     * Low has no semi chroma, and high neither half nor full.
     */
    CscKernel *inverse[2][5][CSC_PIXEL_SHAPES];

    /* [low and half, or high and semi][rgb24 or rgb32]: rows as for CscKernels.inverse_twice. */
    CscKernel *inverse_twice[2][2];
    /* As CscKernels', from low and from high chroma. Their words are centred on zero. */
    CscKernel *blend_half;
    CscKernel *blend_semi;
};

static inline bool csc_is_semi_planar_words(const CscLayout *ycbcr)
{
    return ycbcr->unit == 2 && !csc_is_planar(ycbcr) && !csc_is_packed_422(ycbcr);
}

/* The byte of a packed pixel that holds the lowest bit of a component, or the highest. */
static inline int csc_byte_of_sample(const CscLayout *rgb, int component, bool highest)
{
    const CscComponent *place = &rgb->components[component];
    const int byte = (place->shift + (highest ? rgb->bits - 1 : 0)) / 8;
    return place->offset + (byte ^ (rgb->coding == CSC_CODING_BIG_ENDIAN));
}

static inline bool csc_fused_blue_first(const CscLayout *rgb)
{
    return csc_byte_of_sample(rgb, CSC_B, false) < csc_byte_of_sample(rgb, CSC_R, false);
}

/* A row's weight going down, which leaves a difference of samples in the high word of their sum. */
static inline int csc_fused_row_weight(const CscRecipe *recipe, int row)
{
    return csc_subsample_weight(recipe, row) << (CSC_DIFFERENCE_BITS - CSC_DOWN_FRACTION);
}

/* What a blend multiplies the taps' weights by, and what it adds to their sum. */
int csc_fused_weight_unit(const CscRecipe *recipe);
int csc_fused_blend_offset(const CscRecipe *recipe);

/* Going forward, luma's sums are scaled to 32 bits. The orders are those of their columns. */
CscRounding csc_fused_forward_rounding(const CscRecipe *recipe, CscColumnOrder *luma,
                                       CscColumnOrder *chroma);

/* To deep RGB: a sum is luma times its factor, the bias, and centred chroma times its factors. */
typedef struct CscWideSums {
    int32_t luma, bias;
    int32_t cr_to_r, cb_to_g, cr_to_g, cb_to_b;
} CscWideSums;

/* `scaled` chroma has 15 bits, as a blend leaves it. Otherwise it is samples. */
CscWideSums csc_wide_sums(const CscRecipe *recipe, bool scaled);
CscRounding csc_wide_rounding(const CscRecipe *recipe);

/* To 8-bit RGB: the constants of the 8-bit kernels, whose arithmetic and stores these have. */
CscRounding csc_prepare_for_bytes(CscPreparer *prepare, void *constants, const CscRecipe *recipe,
                                  int block);

#endif
