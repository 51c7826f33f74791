/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* What every architecture derives in the same way for its direct kernels. */

#ifndef CSC_SIMD_CONSTANTS_DIRECT_H
#define CSC_SIMD_CONSTANTS_DIRECT_H

#include "simd/constants/general.h"

/* The first member of each architecture's constants. */
typedef struct CscDirectConstants {
    CscBiases biases;
#include "simd/constants/direct.def"
} CscDirectConstants;

/* The byte of a packed pixel that holds the lowest bit of a component, or the highest. */
static inline int byte_of_sample(const CscLayout *rgb, int component, bool highest)
{
    const CscComponent *place = &rgb->components[component];
    const int byte = (place->shift + (highest ? rgb->bits - 1 : 0)) / 8;
    return place->offset + (byte ^ (rgb->byte_order == CSC_BIG_ENDIAN));
}

/* The place of the first colour in a pixel: 1 if alpha is ahead of it. */
static inline int first_colour(const CscLayout *rgb)
{
    return csc_is_planar(rgb) ? 0 : csc_place_in_pixel(rgb, CSC_G) - 1;
}

static inline bool has_linear_taps(const CscSetup *setup)
{
    return setup->key.taps == CSC_TAPS_left || setup->key.taps == CSC_TAPS_center;
}

/* Whether the kernel's chroma is pairs that have Cr first. */
static inline bool takes_cr_first(const CscSetup *setup)
{
    const CscRecipe *recipe = setup->recipe;
    const CscSide *side = setup->key.job == CSC_JOB_to_rgb ? &recipe->source : &recipe->target;
    return csc_is_pairs(setup->key.chroma) && csc_has_cr_first(side->layout);
}

/* ------------------------------------------------------------------------------------- To YCbCr */

/* A row of the 8-bit matrix, in the order of the source's colours. */
typedef struct MatrixRow {
    int first, green, last;
} MatrixRow;

/* Cb and Cr change places in pairs that have Cr first. */
MatrixRow csc_matrix_row(const CscSetup *setup, int channel, int fraction_bits);

/* What is added to a row's products: in words if there are 8 fraction bits, else in dwords. */
Vector csc_bias_of_row(const CscSetup *setup, int channel, int fraction_bits);

/* The weight of a line in a kernel that subsamples, such that all of its taps sum to 16. */
static inline int line_weight(const CscSetup *setup, int line)
{
    return csc_taps_down(&setup->recipe->target.vertical, 0).weight[line] *
           (setup->key.taps == CSC_TAPS_left ? 1 : 2);
}

/* The same where it leaves a difference of samples in the high word of their sum. */
static inline int high_line_weight(const CscSetup *setup, int line)
{
    return line_weight(setup, line) << (CSC_DIFFERENCE_BITS - CSC_DOWN_FRACTION);
}

/* The factor of G in luma, for kernels that take the colours and not their differences. */
static inline int green_factor(const CscYcbcrFactors *f)
{
    return f->grey.fixed - f->luma[0].fixed - f->luma[1].fixed;
}

/* Sets what direct.def has for the kernels from 8 bits. */
void csc_set_bytes_to_ycbcr(CscSetup *setup);

/*
 * The biases and the sums of the kernels to words. Samples at the top of their words scale luma's
 * sum to 32 bits, and `luma_offset` is added to that.
 */
void csc_set_pixels_to_words(CscSetup *setup, int64_t luma_offset);

/* --------------------------------------------------------------------------------------- To RGB */

/* The 8-bit arithmetic: a sum has CSC_RGB_FRACTION, and the datasheet's kernels sum half of it. */
enum {
    MIDDLE_SUM = 128 << CSC_RGB_FRACTION,
    HALF_CODE = 1 << (CSC_RGB_FRACTION - 1),
};

static inline int32_t rgb_factor(const CscSetup *setup, int colour, int component)
{
    return setup->recipe->to_rgb.matrix[colour][component].fixed;
}

/* Every colour and both of two rows have the same. */
static inline void set_rgb_biases(CscDirectConstants *k, Vector bias)
{
    k->biases = csc_biases_of(bias, bias);
}

/* Sets what direct.def has for that arithmetic, with the biases of sums less MIDDLE_SUM. */
void csc_set_byte_sums(CscSetup *setup);

/*
 * To deep RGB, sets the biases of sums that are centred on zero. Returns the factors, for chroma
 * that has 15 bits as a blend leaves it, or else for samples.
 */
CscRgbFactors csc_set_deep_sums(CscSetup *setup, bool has_15_bits);

#endif
