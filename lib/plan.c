/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* The public functions of a plan. */

#include "lib/plan.h"

#include <stdlib.h>
#include <string.h>

#include "lib/float_modes.h"
#include "lib/run/run.h"
#include "lib/tier.h"
#include "ref/convert.h"

/* Source and target together. Below this, whatever reads the target next finds it in the cache. */
#define STREAM_BYTES (UINT64_C(32) << 20)

/* Aligned by hand, as Windows has no aligned_alloc(). What the chooser fills is left to it. */
static CscPlan *allocate_plan(void)
{
    const size_t alignment = _Alignof(CscPlan);
    uint8_t *allocation = malloc(sizeof(CscPlan) + alignment);
    if (!allocation)
        return NULL;
    CscPlan *plan = (CscPlan *)(allocation + alignment - (uintptr_t)allocation % alignment);
    const size_t zeroed = offsetof(CscPlan, allocation);
    memset((uint8_t *)plan + zeroed, 0, sizeof(*plan) - zeroed);
    plan->allocation = allocation;
    return plan;
}

static int stream_alignment(const CscProgram *program)
{
    int alignment = 0;
    for (const CscSteps *list = program->lists; list < program->lists + program->list_count; list++)
        for (const CscStep *step = list->steps; step < list->steps + list->step_count; step++)
            if (step->streams && step->kernel.rung->vector > alignment)
                alignment = step->kernel.rung->vector;
    return alignment;
}

void csc_settle_tier(CscPlan *plan, CscTier limit)
{
    plan->tier = csc_choose_tier(limit);
    while (plan->tier != CSC_TIER_C &&
           !csc_choose_steps(&plan->recipe, csc_rung_of(plan->tier), &plan->program))
        plan->tier = csc_tier_below(plan->tier);
}

static void choose_steps(CscPlan *plan, CscTier limit, uint64_t bytes)
{
    csc_settle_tier(plan, limit);
    if (plan->tier != CSC_TIER_C && bytes >= STREAM_BYTES)
        plan->stream_alignment = stream_alignment(&plan->program);
}

static void move_into(CscSideRoom *room, CscSide *side)
{
    room->layout = *side->layout;
    side->layout = &room->layout;
    if (side->tables) {
        room->taps = *side->tables;
        side->tables = &room->taps;
    }
}

static CscError make_plan(const CscConversion *conversion, CscPlan **plan)
{
    CscConversion known;
    CscRecipe recipe;
    CscRecipeRoom room;
    CscError error = csc_import_conversion(conversion, &known);
    if (!error)
        error = csc_resolve_recipe(&known, &recipe, &room);
    if (error)
        return error;
    if (!csc_tier_name(known.max_tier))
        return CSC_ERROR_TIER;

    CscPlan *made = allocate_plan();
    if (!made)
        return CSC_ERROR_OUT_OF_MEMORY;
    move_into(&made->room.source, &recipe.source);
    move_into(&made->room.target, &recipe.target);
    if (recipe.alpha_taps) {
        made->room.alpha_taps = *recipe.alpha_taps;
        recipe.alpha_taps = &made->room.alpha_taps;
    }
    made->recipe = recipe;
    choose_steps(made, known.max_tier,
                 csc_measure_planes(known.source_format, &known, &made->source) +
                     csc_measure_planes(known.target_format, &known, &made->target));
    *plan = made;
    return CSC_OK;
}

CscError csc_plan_create(const CscConversion *conversion, CscPlan **plan)
{
    if (plan)
        *plan = NULL;
    if (!conversion || !plan)
        return CSC_ERROR_NULL_ARGUMENT;

    CscFloatModes callers;
    csc_set_default_float_modes(&callers);
    const CscError error = make_plan(conversion, plan);
    csc_restore_float_modes(&callers);
    return error;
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
    const CscRecipe *recipe = &plan->recipe;
    const CscAxis *axis = csc_coarser(&recipe->source.vertical, &recipe->target.vertical);
    CscTurns turns[CSC_MAX_LISTS];
    for (int i = csc_turns_of_lists(recipe, turns) - 1; i >= 0; i--)
        if (csc_runs_in_strips(&turns[i]))
            return (CSC_TABLE_RADIUS + 1) << (axis->subsampling + axis->fields);
    return axis->subsampling == 2 ? 16 : 4;
}

bool csc_plan_streams(const CscPlan *plan, const CscPlanes *target)
{
    return plan->stream_alignment &&
           csc_rows_are_aligned(target, plan->target.count, plan->stream_alignment);
}

/* For a compiler that does not probe large frames itself: touches each page that they will take. */
#ifdef CSC_PROBES_BY_HAND
/* NOLINTNEXTLINE(misc-no-recursion): each call takes a frame of less than a page */
__attribute__((noinline)) static void probe_stack(int bytes)
{
    /* With an index that it knows, clang would drop the rest of the frame. */
    const volatile int lowest = 0;
    volatile uint8_t frame[2048];
    frame[lowest] = 0;
    if (bytes > 0)
        probe_stack(bytes - (int)sizeof(frame));
    (void)frame[lowest];
}
#else
#define probe_stack(bytes) ((void)0)
#endif

static void run_band(const CscPlan *plan, CscBand *band, int first, int end)
{
    if (plan->tier == CSC_TIER_C) {
        CscBandFunction *reference = csc_reference(&plan->recipe);
        reference(&plan->recipe, &band->source, &band->target, first, end);
        return;
    }

    band->stream = csc_plan_streams(plan, &band->target);
    for (int i = 0; i < plan->program.list_count; i++) {
        band->steps = &plan->program.lists[i];
        const CscTurns *turns = &band->steps->turns;
        const int shift = turns->to.subsampling - csc_turn_shift(turns);
        band->first = csc_subsampled(first, shift);
        band->end = csc_subsampled(end, shift);
        probe_stack(csc_runs_in_strips(turns) ? CSC_STRIPS_STACK : CSC_ROWS_STACK);
        (csc_runs_in_strips(turns) ? csc_run_strips : csc_run_rows)(band);
    }
    if (band->stream)
        csc_fence();
}

CscError csc_convert_rows(const CscPlan *plan, const CscSource *source, const CscTarget *target,
                          int first_row, int row_count)
{
    if (!plan || !source || !target)
        return CSC_ERROR_NULL_ARGUMENT;
    if (first_row < 0 || row_count < 0 || row_count > plan->recipe.target.vertical.size - first_row)
        return CSC_ERROR_BAND;

    CscBand band = { 0 };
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
    if (error)
        return error;

    CscFloatModes callers;
    csc_set_default_float_modes(&callers);
    run_band(plan, &band, first_row, first_row + row_count);
    csc_restore_float_modes(&callers);
    return CSC_OK;
}

CscError csc_convert(const CscPlan *plan, const CscSource *source, const CscTarget *target)
{
    return csc_convert_rows(plan, source, target, 0, plan ? plan->recipe.target.vertical.size : 0);
}
