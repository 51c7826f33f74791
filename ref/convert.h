/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* The scalar conversion of whole pictures, which defines every output bit. */

#ifndef CSC_REF_CONVERT_H
#define CSC_REF_CONVERT_H

#include "ref/layout.h"
#include "ref/matrix.h"
#include "ref/siting.h"
#include "ref/stages.h"

#define CSC_FLOAT_SCALE (1.0f / 32640)

/* A valid conversion with every default resolved. */
typedef struct CscRecipe {
    const CscLayout *rgb;
    const CscLayout *ycbcr;
    const CscCoefficients *coefficients;
    bool forward; /* RGB to YCbCr */
    bool datasheet;
    CscStages stages;
    CscAxis horizontal;
    CscAxis vertical;
} CscRecipe;

/* Converts rows [first, end). */
typedef void CscBandFunction(const CscRecipe *recipe, const CscPlanes *source,
                             const CscPlanes *target, int first, int end);

CscBandFunction csc_ref_forward;
CscBandFunction csc_ref_inverse;

#endif
