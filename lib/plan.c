/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* The public functions of a plan. */

#include "lib/plan.h"

#include <stdlib.h>

#include "lib/recipe.h"
#include "lib/run.h"
#include "lib/tier.h"
#include "ref/convert.h"

/* Source and target together. Below this, the next stage finds the target in the cache. */
#define STREAM_BYTES (UINT64_C(32) << 20)
#define CACHE_LINE   64

/* Aligned by hand, as Windows has no aligned_alloc(). */
static CscPlan *allocate_plan(void)
{
    const size_t alignment = _Alignof(CscPlan);
    uint8_t *allocation = calloc(1, sizeof(CscPlan) + alignment);
    if (!allocation)
        return NULL;
    CscPlan *plan = (CscPlan *)(allocation + alignment - (uintptr_t)allocation % alignment);
    plan->allocation = allocation;
    return plan;
}

/*
 * Vectors that are shorter than a cache line leave one half-written in each plane. If those lines
 * lie a multiple of 4 KiB apart, as they often do, streaming takes twice as long on a Zen 3.
 */
static bool can_stream(const CscPlan *plan)
{
    return plan->kernels->fence && (plan->kernels->block == CACHE_LINE || plan->target.count == 1);
}

CscError csc_plan_create(const CscConversion *conversion, CscPlan **plan)
{
    if (plan)
        *plan = NULL;
    if (!conversion || !plan)
        return CSC_ERROR_NULL_ARGUMENT;

    CscConversion known;
    CscRecipe recipe;
    CscFilter filter;
    CscError error = csc_import_conversion(conversion, &known);
    if (!error)
        error = csc_resolve_recipe(&known, &recipe, &filter);
    if (error)
        return error;
    if (!csc_tier_name(known.max_tier))
        return CSC_ERROR_TIER;

    CscPlan *made = allocate_plan();
    if (!made)
        return CSC_ERROR_OUT_OF_MEMORY;
    if (recipe.filter) {
        made->filter = filter;
        recipe.filter = &made->filter;
    }
    made->recipe = recipe;
    made->tier = csc_choose_tier(known.max_tier);
    made->kernels = csc_tier_kernels(made->tier);
    const uint64_t bytes = csc_measure_planes(known.source_format, &known, &made->source) +
                           csc_measure_planes(known.target_format, &known, &made->target);

    if (made->kernels) {
        csc_choose_steps(&recipe, made->kernels, &made->steps, &made->constants);
        if (!csc_filters_rows(&recipe))
            made->pattern = csc_pattern(&recipe);
        made->stream = bytes >= STREAM_BYTES && can_stream(made);
    }
    *plan = made;
    return CSC_OK;
}

void csc_plan_free(CscPlan *plan)
{
    if (plan)
        free(plan->allocation);
}

CscTier csc_plan_tier(const CscPlan *plan)
{
    return plan ? plan->tier : CSC_TIER_BEST;
}

int csc_plan_reach(const CscPlan *plan)
{
    if (!plan)
        return 0;
    const CscAxis *axis = &plan->recipe.vertical;
    if (csc_filters_rows(&plan->recipe))
        return (CSC_FILTER_RADIUS + 1) << (axis->subsampling + axis->fields);
    return axis->subsampling == 2 ? 16 : 4;
}

static void run_band(const CscPlan *plan, CscBand *band)
{
    if (!plan->kernels) {
        CscBandFunction *reference = csc_reference(&plan->recipe);
        reference(&plan->recipe, &band->source, &band->target, band->first, band->end);
        return;
    }

    band->stream = plan->stream &&
                   csc_rows_are_aligned(&band->target, plan->target.count, plan->kernels->block);
    (csc_filters_rows(&plan->recipe) ? csc_run_strips : csc_run_steps)(band);
    if (band->stream)
        plan->kernels->fence();
}

CscError csc_convert_rows(const CscPlan *plan, const CscSource *source, const CscTarget *target,
                          int first_row, int row_count)
{
    if (!plan || !source || !target)
        return CSC_ERROR_NULL_ARGUMENT;
    if (first_row < 0 || row_count < 0 || row_count > plan->recipe.vertical.size - first_row)
        return CSC_ERROR_BAND;

    CscBand band = { .recipe = &plan->recipe,
                     .steps = &plan->steps,
                     .pattern = &plan->pattern,
                     .first = first_row,
                     .end = first_row + row_count };
    for (int p = 0; p < plan->source.count; p++) {
        band.source.data[p] = (uint8_t *)source->data[p];
        band.source.stride[p] = source->stride[p];
    }
    /* Every row has the same palette. */
    if (plan->source.has_palette)
        band.source.stride[CSC_PALETTE_PLANE] = 0;
    for (int p = 0; p < plan->target.count; p++) {
        band.target.data[p] = target->data[p];
        band.target.stride[p] = target->stride[p];
    }

    CscError error = csc_check_planes(&band.source, &plan->source);
    if (!error)
        error = csc_check_planes(&band.target, &plan->target);
    if (!error)
        run_band(plan, &band);
    return error;
}

CscError csc_convert(const CscPlan *plan, const CscSource *source, const CscTarget *target)
{
    return csc_convert_rows(plan, source, target, 0, plan ? plan->recipe.vertical.size : 0);
}
