/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Watches the calls of one kernel, by standing in for it in a plan's steps. */

#ifndef INTERNALS_SPY_H
#define INTERNALS_SPY_H

#include "lib/plan.h"
#include "picture.h"

typedef struct Calls {
    int count;
    int streamed; /* those that were told to write past the cache */
} Calls;

/* The nth of a plan's steps, list by list, with the one for two turns last; or NULL. */
CscStep *step_at(CscPlan *plan, int n);

const CscSteps *list_with(const CscPlan *plan, const CscStep *step);

/* The first step that runs this entry, or NULL. */
const CscStep *step_with(CscPlan *plan, const CscEntry *entry);

/* As convert(), for a plan that has such a step. It frees the plan. */
Calls convert_and_watch(CscPlan *plan, const CscEntry *entry, const Picture *source,
                        const Picture *target);

#endif
