/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* The accurate arithmetic: ITU-T H.273 in fixed point. */

#ifndef CSC_REF_MATRIX_H
#define CSC_REF_MATRIX_H

#include <stdbool.h>
#include <stdint.h>

enum {
    CSC_FORWARD_FRACTION = 16, /* of the forward constants and words */
    CSC_INVERSE_FRACTION = 7,  /* of the inverse words, as on the datasheet's ports */
    CSC_WEIGHT_ONE = 10000,    /* of Kr and Kb, which have four decimals */
};

typedef struct CscCoefficients {
    /* Rows Y, Cb, Cr by columns R, G, B. Each chroma row sums to zero, so greys are exact. */
    int32_t forward[3][3];
    int32_t black;                              /* 16, or 0 in full range */
    int32_t y_to_rgb;                           /* 15 fraction bits */
    int32_t cr_to_r, cb_to_g, cr_to_g, cb_to_b; /* magnitudes, with 14 fraction bits */
    int32_t kr, kb;                             /* for the factors of other depths */
} CscCoefficients;

/* The datasheet's constants at these scales, where the functions below drop no bit of them. */
extern const CscCoefficients csc_datasheet_coefficients;

/* BT.601, BT.709, BT.2020, SMPTE 240M and FCC; each limited, then full. */
extern const CscCoefficients csc_accurate_coefficients[5][2];

/*
 * The word of one channel (0 for Y, 1 for Cb, 2 for Cr), which is always in 0..255.5 exclusive.
 * R, G and B have `fraction_bits` of their own.
 */
static inline int32_t csc_forward_word(const CscCoefficients *k, int channel, const int rgb[3],
                                       int fraction_bits)
{
    const int32_t *row = k->forward[channel];
    const int32_t sum = row[0] * rgb[0] + row[1] * rgb[1] + row[2] * rgb[2];
    return (sum >> fraction_bits) + ((channel ? 128 : k->black) << CSC_FORWARD_FRACTION);
}

/*
 * The words of R, G and B, from chroma with 8 fraction bits. Each product is floored to the word's
 * fraction, which is what a 16-bit vector multiplier does. G adds one and subtracts the other, so
 * that their errors cancel on average.
 */
static inline void csc_inverse_words(const CscCoefficients *k, int y, int cb, int cr,
                                     int32_t words[3])
{
    const int32_t luma = (y * k->y_to_rgb >> 8) - (k->black * k->y_to_rgb >> 8);
    cb -= 128 << 8;
    cr -= 128 << 8;
    words[0] = luma + (cr * k->cr_to_r >> 15);
    words[1] = luma + (cb * -k->cb_to_g >> 15) - (cr * k->cr_to_g >> 15);
    words[2] = luma + (cb * k->cb_to_b >> 15);
}

#endif
