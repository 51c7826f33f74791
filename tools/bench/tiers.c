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

void enter_tier(Race *race, CscTier tier, Method method)
{
    Contender *contender = enter(race, csc_tier_name(tier), "csc", method.chroma, run);
    contender->job.matrix = method.matrix;
    contender->job.max_tier = tier;
    contender->job.dither = method.dither;
    contender->job.alpha = method.alpha;
    contender->job.background = method.has_background ? 0xffff8000 : 0;
    contender->job.source_premultiplied = method.is_premultiplied;

    CscPlan *plan;
    const CscError error = csc_plan_create(&contender->job, &plan);
    if (error)
        die("%s", csc_error_message(error));
    contender->state = plan;
    contender->release = release;
}

static void enter_job(Race *race, unsigned tiers, Method method)
{
    for (const CscTier *tier = running_tiers(); *tier; tier++)
        if (tiers >> *tier & 1)
            enter_tier(race, *tier, method);
}

static void enter_transparency(Race *race, unsigned tiers, Method method)
{
    if (has_alpha(race->to)) {
        method.alpha = CSC_ALPHA_WEIGHTED;
        if (subsamples_chroma(race))
            enter_job(race, tiers, method);
        return;
    }
    method.has_background = true;
    enter_job(race, tiers, method);
    method.is_premultiplied = true;
    enter_job(race, tiers, method);
}

/* The datasheet crosses the sides from 8 bits, and floats are not dithered. */
static void enter_jobs(Race *race, unsigned tiers, CscChroma chroma)
{
    const Method accurate = { .matrix = CSC_MATRIX_BT709, .chroma = chroma };
    Method dithered = accurate;
    dithered.dither = CSC_DITHER_ORDERED;

    if (depth_of(race->from) == 8 && !is_same_side(race))
        enter_job(race, tiers, (Method){ .matrix = CSC_MATRIX_DATASHEET, .chroma = chroma });
    enter_job(race, tiers, accurate);
    if (race->for_quality && depth_of(race->to) <= 16)
        enter_job(race, tiers, dithered);
    if (race->for_quality && has_alpha(race->from))
        enter_transparency(race, tiers, accurate);
}

void enter_csc(Race *race, unsigned tiers)
{
    enter_jobs(race, tiers, CSC_CHROMA_FAST);
    if (resamples_chroma(race))
        enter_jobs(race, tiers, CSC_CHROMA_LINEAR);
    if (resamples_chroma(race) && race->for_quality)
        enter_jobs(race, tiers, CSC_CHROMA_LANCZOS);
    if (subsamples_chroma(race) && race->for_quality)
        enter_jobs(race, tiers, CSC_CHROMA_MATCHED);
}
