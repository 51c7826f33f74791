/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* csc's own contenders. */

#include "bench.h"

static void run(const Contender *self, const CscSource *source, const CscTarget *target)
{
    csc_convert(self->state, source, target);
}

static void release(void *plan)
{
    csc_plan_free(plan);
}

void enter_tier(Race *race, CscTier tier, CscMatrix matrix, CscChroma chroma)
{
    Contender *contender = enter(race, csc_tier_name(tier), "csc", chroma, run);
    contender->job.matrix = matrix;
    contender->job.max_tier = tier;

    CscPlan *plan;
    const CscError error = csc_plan_create(&contender->job, &plan);
    if (error)
        die("%s", csc_error_message(error));
    contender->state = plan;
    contender->release = release;
}

static void enter_job(Race *race, unsigned tiers, CscMatrix matrix, CscChroma chroma)
{
    for (CscTier tier = CSC_TIER_C; csc_tier_name(tier); tier++)
        if (tiers >> tier & 1)
            enter_tier(race, tier, matrix, chroma);
}

/* The datasheet's inputs have 8 bits. */
static void enter_matrices(Race *race, unsigned tiers, CscChroma chroma)
{
    if (depth_of(race->from) == 8)
        enter_job(race, tiers, CSC_MATRIX_DATASHEET, chroma);
    enter_job(race, tiers, CSC_MATRIX_BT709, chroma);
}

void enter_csc(Race *race, unsigned tiers)
{
    enter_matrices(race, tiers, CSC_CHROMA_FAST);
    if (is_subsampled(race))
        enter_matrices(race, tiers, CSC_CHROMA_LINEAR);
}
