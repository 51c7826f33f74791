/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* A plan's life, and the checks on the pictures that it is given. */

#include "lib/plan.h"

#include <stdlib.h>
#include <string.h>

#include "lib/recipe.h"
#include "lib/tier.h"

/*
 * Source and target together. Below this, the next stage finds the target in the cache. Only YCbCr
 * is streamed: for the one plane of packed RGB, ordinary stores are faster at every size.
 */
#define STREAM_BYTES (UINT64_C(32) << 20)

/* Returns the picture's bytes. */
static uint64_t measure_planes(CscFormat format, const CscConversion *conversion,
                               CscPlaneSizes *sizes)
{
    uint64_t bytes = 0;
    sizes->count = csc_format_planes(format);
    for (int p = 0; p < sizes->count; p++) {
        csc_plane_size(format, conversion->width, conversion->height, p, &sizes->row_bytes[p],
                       &sizes->rows[p]);
        bytes += (uint64_t)sizes->row_bytes[p] * sizes->rows[p];
    }
    return bytes;
}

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

CscError csc_plan_create(const CscConversion *conversion, CscPlan **plan)
{
    if (plan)
        *plan = NULL;
    if (!conversion || !plan)
        return CSC_ERROR_NULL_ARGUMENT;

    CscConversion known;
    CscRecipe recipe;
    CscError error = csc_import_conversion(conversion, &known);
    if (!error)
        error = csc_resolve_recipe(&known, &recipe);
    if (error)
        return error;
    if (!csc_tier_name(known.max_tier))
        return CSC_ERROR_TIER;

    CscPlan *made = allocate_plan();
    if (!made)
        return CSC_ERROR_OUT_OF_MEMORY;
    made->recipe = recipe;
    made->tier = csc_choose_tier(known.max_tier);
    /* The deep pairs have no kernels yet. */
    if (csc_reference(&recipe) != csc_ref_forward && csc_reference(&recipe) != csc_ref_inverse)
        made->tier = CSC_TIER_C;
    made->kernels = csc_tier_kernels(made->tier);
    const uint64_t bytes = measure_planes(known.source_format, &known, &made->source) +
                           measure_planes(known.target_format, &known, &made->target);

    if (made->kernels) {
        made->kernels->prepare(made->constants, &recipe, made->kernels->block);
        if (recipe.forward)
            csc_choose_forward_passes(made);
        else
            csc_choose_inverse_passes(made);
        csc_choose_alpha_pass(made);
        made->row_taps = csc_prepare_row_taps(&recipe);
        made->stream = recipe.forward && made->kernels->fence && bytes >= STREAM_BYTES;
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

static CscError check_planes(const CscPlanes *planes, const CscPlaneSizes *sizes)
{
    for (int p = 0; p < sizes->count; p++) {
        const uintptr_t address = (uintptr_t)planes->data[p];
        const bool upward = planes->stride[p] < 0;
        const size_t pitch = upward ? -(size_t)planes->stride[p] : (size_t)planes->stride[p];
        const size_t row_bytes = sizes->row_bytes[p];
        const size_t steps = sizes->rows[p] - 1;

        if (!address)
            return CSC_ERROR_NULL_PLANE;
        if (pitch < row_bytes)
            return CSC_ERROR_SHORT_STRIDE;
        if (steps > (PTRDIFF_MAX - row_bytes) / pitch)
            return CSC_ERROR_PLANE_OVERFLOW;
        if (upward ? steps * pitch >= address : steps * pitch + row_bytes > UINTPTR_MAX - address)
            return CSC_ERROR_PLANE_OVERFLOW;
    }
    return CSC_OK;
}

static bool rows_are_aligned(const CscPlanes *planes, int count, int alignment)
{
    uintptr_t bits = 0;
    for (int p = 0; p < count; p++)
        bits |= (uintptr_t)planes->data[p] | (uintptr_t)planes->stride[p];
    return bits % alignment == 0;
}

static CscPlanes by_component(const CscPlanes *planes, const CscLayout *layout)
{
    CscPlanes components;
    for (int c = 0; c < 4; c++) {
        components.data[c] = planes->data[layout->components[c].plane];
        components.stride[c] = planes->stride[layout->components[c].plane];
    }
    return components;
}

static void run_band(CscBand *band)
{
    const CscPlan *plan = band->plan;
    if (!plan->kernels) {
        CscBandFunction *reference = csc_reference(&plan->recipe);
        reference(&plan->recipe, &band->source, &band->target, band->first, band->end);
        return;
    }

    band->stream =
        plan->stream && rows_are_aligned(&band->target, plan->target.count, plan->kernels->block);
    band->source = by_component(&band->source, csc_source_layout(&plan->recipe));
    band->target = by_component(&band->target, csc_target_layout(&plan->recipe));
    if (plan->recipe.forward)
        csc_run_forward(band);
    else
        csc_run_inverse(band);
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

    CscBand band = { .plan = plan, .first = first_row, .end = first_row + row_count };
    for (int p = 0; p < plan->source.count; p++) {
        band.source.data[p] = (uint8_t *)source->data[p];
        band.source.stride[p] = source->stride[p];
    }
    for (int p = 0; p < plan->target.count; p++) {
        band.target.data[p] = target->data[p];
        band.target.stride[p] = target->stride[p];
    }

    CscError error = check_planes(&band.source, &plan->source);
    if (!error)
        error = check_planes(&band.target, &plan->target);
    if (!error)
        run_band(&band);
    return error;
}

CscError csc_convert(const CscPlan *plan, const CscSource *source, const CscTarget *target)
{
    return csc_convert_rows(plan, source, target, 0, plan ? plan->recipe.vertical.size : 0);
}
