/* SPDX-License-Identifier: LGPL-2.1-or-later */

#ifndef CSC_LIB_PLAN_H
#define CSC_LIB_PLAN_H

#include "lib/choose/choose.h"
#include "lib/pictures.h"

struct CscPlan {
    CscConstants constants;
    CscRecipe recipe;
    CscFilter filter;
    CscTier tier;
    const CscKernels *kernels; /* NULL: the reference does the work */
    CscPlaneSizes source;
    CscPlaneSizes target;
    bool stream;        /* the pictures are too large for the cache */
    CscPattern pattern; /* not for strips */
    CscSteps steps;
    void *allocation;
};

#endif
