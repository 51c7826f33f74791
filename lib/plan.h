/* SPDX-License-Identifier: LGPL-2.1-or-later */

#ifndef CSC_LIB_PLAN_H
#define CSC_LIB_PLAN_H

#include "lib/choose/choose.h"
#include "lib/pictures.h"

struct CscPlan {
    CscRecipe recipe;
    CscLanczos lanczos;
    CscTier tier; /* on C there are no steps, and the reference does the work */
    CscPlaneSizes source;
    CscPlaneSizes target;
    int stream_alignment; /* what the target's rows need to be written past the cache; 0: never */
    CscPattern pattern;   /* not for strips */
    void *allocation;
    CscSteps steps;
    CscConstants constants;
};

/* Whether a plan writes this target past the cache. */
bool csc_plan_streams(const CscPlan *plan, const CscPlanes *target);

#endif
