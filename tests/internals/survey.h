/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Finds conversions that run each row of the list of kernels. */

#ifndef INTERNALS_SURVEY_H
#define INTERNALS_SURVEY_H

#include "conversion.h"
#include "simd/kernel.h"

/* An even draw from all the conversions of some kind that the survey met. */
typedef struct Examples {
    int met;
    CscConversion kept[8];
} Examples;

typedef struct Uses {
    Examples any;
    Examples streaming; /* those that would stream it, were the picture large enough */
} Uses;

/* Plans every two shapes of format with each kind of options. Returns Uses for each entry. */
Uses *survey(CscTier tier, Random *random);

CscConversion choose_example(const Examples *examples, Random *random);

/* Draws a format of the same shape, which mostly differs in its kernels' constants alone. */
CscFormat choose_alike(CscFormat format, Random *random);

#endif
