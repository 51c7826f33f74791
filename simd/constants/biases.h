/* SPDX-License-Identifier: LGPL-2.1-or-later */

/*
 * Dither is data. Every kernel's constants start with its biases, which it reads through a pointer
 * of their own. To dither, that points to a copy with the thresholds of the turn's rows in it.
 */

#ifndef CSC_SIMD_CONSTANTS_BIASES_H
#define CSC_SIMD_CONSTANTS_BIASES_H

#include "simd/constants/vector.h"

struct CscBiases {
#include "simd/constants/biases.def"
};

static inline CscBiases csc_biases_of(Vector pixels, Vector chroma)
{
    return (CscBiases){ pixels, pixels, pixels, pixels, chroma, chroma };
}

/* The sums that a bias is added to. */
typedef struct CscSums {
    enum {
        CSC_NO_SUMS,
        CSC_SUMS_OF_WORDS,
        CSC_SUMS_OF_PACKED_WORDS, /* packed from two vectors of dwords */
        CSC_SUMS_OF_DWORDS,
        CSC_SUMS_OF_FLOATS
    } type;
    int fraction_bits; /* in fixed point, below the code that they are rounded to */
} CscSums;

/* The column of each of 16 words in CSC_ORDER_fours. */
static inline int csc_column_by_fours(int word)
{
    return word % 8 / 4 * 8 + word / 8 * 4 + word % 4;
}

typedef struct CscPoint {
    int x, y;
} CscPoint;

/* The first sample in the target that each of a kernel's biases is for. */
typedef struct CscOrigins {
    CscPoint pixels, next, chroma;
} CscOrigins;

/* The biases of a kernel that has been set up, with thresholds for the round stage's half. */
CscBiases csc_dithered(const CscSetup *setup, CscOrigins origins);

#endif
