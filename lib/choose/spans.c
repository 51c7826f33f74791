/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "lib/choose/spans.h"

#include <string.h>

#include "lib/choose/scratch.h"
#include "lib/csc.h"

enum {
    LONGEST_SPAN = 2048,
    SHORTEST_SPAN = 256, /* that is chosen for speed */
    SPAN_UNIT = 128,
    /* What steps that only repack should move to and from the pictures in a span. */
    REPACKED_BYTES = 4096,
};

/* Last to first, so that a margin is made by every step that leads to it. */
static void pass_needs_back(CscSteps *steps)
{
    for (int s = steps->step_count - 1; s >= 0; s--) {
        CscStep *step = &steps->steps[s];
        for (int i = CSC_OPERANDS; i < CSC_ALL_OPERANDS; i++)
            step->needs |= steps->rows[step->rows[i]].needs & CSC_NEEDS_MARGINS;
        for (int i = 0; i < CSC_OPERANDS; i++)
            if (step->rows[i])
                steps->rows[step->rows[i]].needs |= step->needs;
    }
}

/* That of a step's widest row, whose samples its width counts. */
static int shift_of(const CscSteps *steps, const CscStep *step)
{
    int shift = UINT8_MAX;
    for (int i = 0; i < CSC_ALL_OPERANDS; i++)
        if (step->rows[i] && steps->rows[step->rows[i]].shape.shift < shift)
            shift = steps->rows[step->rows[i]].shape.shift;
    return shift;
}

static bool is_ever_read(const CscSteps *steps, CscRowId row)
{
    for (int s = 0; s < steps->step_count; s++)
        if (memchr(steps->steps[s].rows, row, CSC_OPERANDS))
            return true;
    return false;
}

static void describe_operands(const CscSteps *steps, CscStep *step)
{
    step->reads_source = steps->rows[step->rows[0]].place == CSC_IN_SOURCE;
    step->streams = step->kernel.streams;
    for (int i = 0; i < CSC_ALL_OPERANDS; i++) {
        const CscRow *row = &steps->rows[step->rows[i]];
        if (!step->rows[i])
            continue;
        const bool has_edges = row->needs & CSC_NEEDS_EDGES;
        const bool is_overrun = step->manner.overruns_buffers && row->place == CSC_IN_BUFFER;
        const CscOperand operand = { .bytes = row->shape.bytes,
                                     .shift = row->shape.shift - shift_of(steps, step),
                                     .padded = is_overrun || (has_edges && i < CSC_OPERANDS) };
        const bool takes_all_slots = step->manner.takes_row_taps && i < CSC_OPERANDS;
        if (row->place != CSC_IN_BUFFER || (row->slots && !takes_all_slots))
            step->moving[step->moving_count++] = i;
        step->group_mask |= (1 << operand.shift) - 1;
        if (i < CSC_OPERANDS) {
            step->src[i] = operand;
            continue;
        }
        step->dst[i - CSC_OPERANDS] = operand;
        step->streams &= row->place == CSC_IN_TARGET && !is_ever_read(steps, step->rows[i]);
        if (row->needs & CSC_NEEDS_FAR_EDGES)
            step->far_edges |= 1 << (i - CSC_OPERANDS);
        if (has_edges)
            step->edged[step->edged_count++] = i - CSC_OPERANDS;
    }
}

static bool fits_copy(CscOperand operand, int block)
{
    return operand.padded || csc_operand_bytes(operand, block) <= CSC_MAX_BLOCK_BYTES;
}

/* Whether the slack of the buffers, and the copies of a row's end, have room for a block. */
static bool has_room_for_block(const CscStep *step)
{
    const int block = step->kernel.block;
    for (int i = 0; i < CSC_OPERANDS; i++) {
        if (step->src[i].bytes && csc_subsampled(block, step->src[i].shift) > CSC_MAX_BLOCK)
            return false;
        /* A step that pads to a block never runs on copies. */
        if (!step->manner.pads_to_block &&
            !(fits_copy(step->src[i], block) && fits_copy(step->dst[i], block)))
            return false;
    }
    return true;
}

/* Those of a picture that a step moves to buffers or from them, if that is all that it does. */
static int repacked_bytes(const CscSteps *steps, const CscStep *step, int pixels)
{
    const CscRow *from = &steps->rows[step->rows[0]], *to = &steps->rows[step->rows[CSC_OPERANDS]];
    if (step->kernel.entry->key.job != CSC_JOB_repack ||
        (from->place == CSC_IN_BUFFER) == (to->place == CSC_IN_BUFFER))
        return 0;
    return csc_operand_bytes((from->place == CSC_IN_BUFFER ? to : from)->shape, pixels);
}

/*
 * A step that only repacks waits for memory. In a short span, what it prefetches arrives while the
 * other steps compute. That gains less than it costs to make the margins of many spans.
 */
static int longest_span(const CscSteps *steps)
{
    int bytes = 0, needs = 0;
    for (const CscStep *step = steps->steps; step < steps->steps + steps->step_count; step++) {
        bytes += repacked_bytes(steps, step, SPAN_UNIT);
        needs |= step->needs;
    }
    if (!bytes || needs & CSC_NEEDS_MARGINS || csc_runs_in_strips(&steps->turns))
        return LONGEST_SPAN;
    const int span = REPACKED_BYTES / bytes * SPAN_UNIT;
    return span < SHORTEST_SPAN ? SHORTEST_SPAN : span > LONGEST_SPAN ? LONGEST_SPAN : span;
}

/* The longest span for which the buffers fit, if there is one. */
static bool choose_span(CscSteps *steps, int width)
{
    const int room = csc_runs_in_strips(&steps->turns)
                         ? CSC_STRIP_BYTES
                         : CSC_SCRATCH_BYTES - steps->step_count * CSC_STEP_STATE_BYTES;
    steps->span = longest_span(steps) + SPAN_UNIT;
    do {
        steps->span -= SPAN_UNIT;
        if (!steps->span)
            return false;
        const int discard =
            csc_turn_shift(&steps->turns) * CSC_DISCARDED_BYTES * (steps->span + 2 * CSC_MARGIN);
        steps->buffer_bytes = csc_lay_out_buffers(steps, discard);
    } while (steps->buffer_bytes > room);

    /* The last span takes in a remainder of less than a margin. */
    steps->span_count =
        steps->buffer_bytes && width > CSC_MARGIN ? (width - CSC_MARGIN) / steps->span + 1 : 1;
    return true;
}

static CscMove move_between(const CscSteps *steps, const CscStep *step, int from_x, int to_x)
{
    CscMove move;
    for (int i = 0; i < CSC_ALL_OPERANDS; i++) {
        const CscRow *row = &steps->rows[step->rows[i]];
        const int pixels = (row->place == CSC_IN_BUFFER ? 0 : to_x - from_x) -
                           csc_lead(step, to_x) + csc_lead(step, from_x);
        move.bytes[i] = (uintptr_t)csc_operand_bytes(row->shape, pixels);
    }
    return move;
}

static void describe_spans(const CscSteps *steps, CscStep *step, int width)
{
    if (step->manner.once_a_row) {
        const int samples = csc_subsampled(width, shift_of(steps, step));
        step->extents[CSC_LAST_SPAN] = (CscExtent){ samples, samples };
        return;
    }
    const int last_x = (steps->span_count - 1) * steps->span;
    const int after = step->needs & CSC_NEEDS_RIGHT ? CSC_MARGIN : 0;
    const int pixels[] = {
        [CSC_FIRST_SPAN] = steps->span + after,
        [CSC_MIDDLE_SPAN] = csc_lead(step, steps->span) + steps->span + after,
        [CSC_LAST_SPAN] = csc_lead(step, last_x) + width - last_x,
    };
    for (int kind = 0; kind <= CSC_LAST_SPAN; kind++) {
        const int samples = csc_subsampled(pixels[kind], shift_of(steps, step));
        const int unit =
            step->manner.pads_to_block ? step->kernel.block : 1 + step->manner.pads_to_pair;
        step->extents[kind] = (CscExtent){ samples, (samples + unit - 1) & -unit };
    }
    step->to_next_span[CSC_FIRST_SPAN] = move_between(steps, step, 0, steps->span);
    step->to_next_span[CSC_MIDDLE_SPAN] = move_between(steps, step, steps->span, 2 * steps->span);
    step->to_first_span = move_between(steps, step, last_x, 0);
}

/* No result may depend on a neighbour or on its place, and no row may end in half a pair. */
static bool may_join_rows(const CscStep *step)
{
    const CscKernelTaps taps = step->kernel.entry->key.taps;
    return (taps == CSC_TAPS_none || taps == CSC_TAPS_444 || taps == CSC_TAPS_fast) &&
           !step->dither && !(step->extents[CSC_LAST_SPAN].width & step->group_mask);
}

static bool finish_step(const CscSteps *steps, CscStep *step, int width)
{
    describe_operands(steps, step);
    describe_spans(steps, step, width);
    step->may_join_rows = may_join_rows(step);
    return has_room_for_block(step);
}

/* Numbers each buffer, and then each plane of the pictures. */
static int storage_of(const CscSteps *steps, CscRowId id)
{
    const CscRow *row = &steps->rows[id];
    return row->place == CSC_IN_BUFFER
               ? id
               : CSC_MAX_ROWS + 2 * row->plane + (row->place == CSC_IN_TARGET);
}

static void find_teams(CscSteps *steps)
{
    uint8_t last_user[CSC_MAX_ROWS + 2 * CSC_MAX_PLANES] = { 0 };
    for (int s = 0; s < steps->step_count; s++)
        for (int i = 0; i < CSC_ALL_OPERANDS; i++)
            if (steps->steps[s].rows[i])
                last_user[storage_of(steps, steps->steps[s].rows[i])] = s;

    for (int s = 0, last = 0; s < steps->step_count; s++) {
        for (int i = 0; i < CSC_ALL_OPERANDS; i++) {
            const int user = last_user[storage_of(steps, steps->steps[s].rows[i])];
            last = user > last ? user : last;
        }
        steps->steps[s].ends_team = last <= s;
    }
}

bool csc_finish_steps(CscSteps *steps, int width)
{
    if (!csc_runs_in_strips(&steps->turns))
        steps->pattern = csc_pattern(&steps->turns);
    pass_needs_back(steps);
    if (!choose_span(steps, width))
        return false;
    for (int s = 0; s < steps->step_count; s++)
        if (!finish_step(steps, &steps->steps[s], width))
            return false;
    find_teams(steps);
    return !steps->two_turns.kernel.function || finish_step(steps, &steps->two_turns, width);
}
