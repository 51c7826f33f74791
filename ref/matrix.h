/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* The matrices: ITU-T H.273's, and the datasheet's. factors.h derives each depth's from these. */

#ifndef CSC_REF_MATRIX_H
#define CSC_REF_MATRIX_H

#include "ref/layout.h"

enum {
    CSC_YCBCR_FRACTION = 16, /* of the 8-bit constants to YCbCr, and of their sums */
    CSC_RGB_FRACTION = 7,    /* of the 8-bit sums to RGB, as on the datasheet's ports */
    CSC_WEIGHT_ONE = 10000,  /* of Kr and Kb, which have four decimals */
    CSC_MATRICES = 7,
};

/* Factors are derived in integers, so that no CPU can differ. `under` is positive. */
typedef struct CscRatio {
    int64_t over, under;
} CscRatio;

typedef struct CscCoefficients {
    /* Rows R, G, B by columns Y, Cb, Cr, where each of the six spans 1. */
    CscRatio to_rgb[3][3];
    /* Its inverse. A row has one `under`, which for luma is CSC_WEIGHT_ONE. */
    CscRatio to_ycbcr[3][3];
    int32_t limited_chroma_span; /* at 8 bits */
    /*
     * From 8 bits, in full range and in limited: rows Y, Cb, Cr by columns R, G, B. Each chroma row
     * sums to zero, so greys are exact.
     */
    int32_t bytes_to_ycbcr[2][3][3];
} CscCoefficients;

/* The datasheet's, BT.601, BT.709, BT.2020, SMPTE 240M, FCC and YCgCo. */
extern const CscCoefficients csc_coefficients[CSC_MATRICES];

/* Whether R takes some of Cb, or B some of Cr, as in YCgCo. RGB, which has no matrix, does not. */
static inline bool csc_has_cross_terms(const CscCoefficients *matrix)
{
    return matrix && (matrix->to_rgb[CSC_R][CSC_CB].over || matrix->to_rgb[CSC_B][CSC_CR].over);
}

#endif
