/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* The matrices: ITU-T H.273's, and the datasheet's. factors.h derives each depth's from these. */

#ifndef CSC_REF_MATRIX_H
#define CSC_REF_MATRIX_H

#include <stdint.h>

enum {
    CSC_YCBCR_FRACTION = 16, /* of the 8-bit constants to YCbCr, and of their sums */
    CSC_RGB_FRACTION = 7,    /* of the 8-bit sums to RGB, as on the datasheet's ports */
    CSC_WEIGHT_ONE = 10000,  /* of Kr and Kb, which have four decimals */
    CSC_MATRICES = 6,
};

/* Factors are derived in integers, so that no CPU can differ. `under` is positive. */
typedef struct CscRatio {
    int64_t over, under;
} CscRatio;

typedef struct CscCoefficients {
    /* Rows R, G, B by columns Y, Cb, Cr, where each of the six spans 1. */
    CscRatio to_rgb[3][3];
    /* The weights of R and B in luma, from which the factors to YCbCr follow. */
    int32_t kr, kb;
    /*
     * From 8 bits, in full range and in limited: rows Y, Cb, Cr by columns R, G, B. Each chroma row
     * sums to zero, so greys are exact.
     */
    int32_t bytes_to_ycbcr[2][3][3];
} CscCoefficients;

/* The datasheet's, BT.601, BT.709, BT.2020, SMPTE 240M and FCC. */
extern const CscCoefficients csc_coefficients[CSC_MATRICES];

#endif
