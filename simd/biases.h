/* SPDX-License-Identifier: LGPL-2.1-or-later */

/*
 * Dither is data. Every kernel's constants start with its biases, which it reads through a pointer
 * of their own. To dither, that points to a copy with the thresholds of the turn's rows in it.
 */

#ifndef CSC_SIMD_BIASES_H
#define CSC_SIMD_BIASES_H

#include "simd/vector.h"

struct CscBiases {
#include "simd/biases.def"
};

static inline CscBiases csc_biases_of(Vector pixels, Vector chroma)
{
    return (CscBiases){ pixels, pixels, pixels, pixels, chroma, chroma };
}

/* The orders in which two vectors of `lanes` sums hold their columns. */
CscColumnOrder csc_in_order;
CscColumnOrder csc_by_parity; /* the even columns, and the odd ones */
CscColumnOrder csc_by_fours;  /* the first four of each eight, and the last four */

typedef struct CscPoint {
    int x, y;
} CscPoint;

/* The first sample in the target that each of a kernel's biases is for. */
typedef struct CscOrigins {
    CscPoint pixels, next, chroma;
} CscOrigins;

/* `plain` has the round stage's half in it. `bytes` are those of the tier's vectors. */
CscBiases csc_dithered(const CscBiases *plain, const CscRounding *rounding, int bytes,
                       CscOrigins origins);

#endif
