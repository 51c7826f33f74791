/* SPDX-License-Identifier: LGPL-2.1-or-later */

#ifndef CSC_LIB_PLAN_H
#define CSC_LIB_PLAN_H

#include "lib/choose/choose.h"
#include "lib/pictures.h"
#include "lib/resolve.h"

struct CscPlan {
    CscProgram program; /* on C it has no steps, and the reference does the work */

    /* From here on, a new plan is zeroed. */
    void *allocation;
    CscRecipe recipe;
    CscPlaneSizes source;
    CscPlaneSizes target;
    CscTier tier;
    int stream_alignment; /* what the target's rows need to be written past the cache; 0: never */
    CscRecipeRoom room;
};

/* Finds the best tier, up to the limit, that has steps for the plan's recipe. C needs none. */
void csc_settle_tier(CscPlan *plan, CscTier limit);

/* Whether a plan writes this target past the cache. */
bool csc_plan_streams(const CscPlan *plan, const CscPlanes *target);

#endif
