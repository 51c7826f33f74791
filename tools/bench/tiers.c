/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* csc's own contenders. */

#include "bench.h"

const CscTier *running_tiers(void)
{
    static const CscTier ladder[] = {
#define NOTE(text)
#define GROUP(name, tiers)
#define RUNG(name, NAME, architecture, isa, vector) CSC_TIER_##NAME,
#include "simd/tiers.def"
    };
    static CscTier running[COUNT_OF(ladder) + 1];
    for (int i = 0, count = 0; i < COUNT_OF(ladder); i++)
        if (csc_tier_available(ladder[i]))
            running[count++] = ladder[i];
    return running;
}

CscTier highest_tier(unsigned tiers)
{
    CscTier highest = CSC_TIER_C;
    for (const CscTier *tier = running_tiers(); *tier; tier++)
        highest = tiers >> *tier & 1 ? *tier : highest;
    return highest;
}

static void run(const Contender *self, const CscSource *source, const CscTarget *target)
{
    csc_convert(self->state, source, target);
}

static void release(void *plan)
{
    csc_plan_free(plan);
}

void enter_tier(Race *race, CscTier tier, CscMatrix matrix, CscChroma chroma, CscDither dither)
{
    Contender *contender = enter(race, csc_tier_name(tier), "csc", chroma, run);
    contender->job.matrix = matrix;
    contender->job.max_tier = tier;
    contender->job.dither = dither;

    CscPlan *plan;
    const CscError error = csc_plan_create(&contender->job, &plan);
    if (error)
        die("%s", csc_error_message(error));
    contender->state = plan;
    contender->release = release;
}

static void enter_job(Race *race, unsigned tiers, CscMatrix matrix, CscChroma chroma,
                      CscDither dither)
{
    for (const CscTier *tier = running_tiers(); *tier; tier++)
        if (tiers >> *tier & 1)
            enter_tier(race, *tier, matrix, chroma, dither);
}

/* The datasheet crosses the sides from 8 bits, and floats are not dithered. */
static void enter_jobs(Race *race, unsigned tiers, CscChroma chroma)
{
    if (depth_of(race->from) == 8 && !is_same_side(race))
        enter_job(race, tiers, CSC_MATRIX_DATASHEET, chroma, CSC_DITHER_NONE);
    enter_job(race, tiers, CSC_MATRIX_BT709, chroma, CSC_DITHER_NONE);
    if (race->for_quality && depth_of(race->to) <= 16)
        enter_job(race, tiers, CSC_MATRIX_BT709, chroma, CSC_DITHER_ORDERED);
}

void enter_csc(Race *race, unsigned tiers)
{
    enter_jobs(race, tiers, CSC_CHROMA_FAST);
    if (resamples_chroma(race))
        enter_jobs(race, tiers, CSC_CHROMA_LINEAR);
    if (resamples_chroma(race) && race->for_quality)
        enter_jobs(race, tiers, CSC_CHROMA_LANCZOS);
}
