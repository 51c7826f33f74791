/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "lib/choose/finish.h"

#include <string.h>

#include "lib/choose/buffers.h"

enum {
    LONGEST_SPAN = 2048,
    SPAN_UNIT = 128,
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
    step->writes_target = true;
    for (int i = 0; i < CSC_ALL_OPERANDS; i++) {
        const CscRow *row = &steps->rows[step->rows[i]];
        if (!step->rows[i])
            continue;
        const CscOperand operand = { .bytes = row->shape.bytes,
                                     .shift = row->shape.shift - shift_of(steps, step),
                                     .padded = row->needs & CSC_NEEDS_EDGES };
        const bool takes_whole_ring = step->takes_row_taps && i < CSC_OPERANDS;
        if (row->place != CSC_IN_BUFFER || (row->slots && !takes_whole_ring))
            step->moving[step->moving_count++] = i;
        step->pass.group_mask |= (1 << operand.shift) - 1;
        if (i < CSC_OPERANDS) {
            step->pass.src[i] = operand;
            continue;
        }
        step->pass.dst[i - CSC_OPERANDS] = operand;
        step->writes_target &= row->place == CSC_IN_TARGET && !is_ever_read(steps, step->rows[i]);
        step->long_edges |= row->needs & CSC_NEEDS_LONG_EDGES;
        if (operand.padded)
            step->edged[step->edged_count++] = i - CSC_OPERANDS;
    }
}

/* The longest span for which the buffers fit. */
static void choose_span(CscSteps *steps, const CscRecipe *recipe)
{
    const int room = csc_filters_rows(recipe)
                         ? CSC_STRIP_BYTES
                         : CSC_SCRATCH_BYTES - steps->step_count * CSC_STEP_STATE_BYTES;
    const int width = recipe->horizontal.size;
    steps->span = LONGEST_SPAN + SPAN_UNIT;
    do {
        steps->span -= SPAN_UNIT;
        const int discard =
            csc_turn_shift(recipe) * CSC_DISCARDED_BYTES * (steps->span + 2 * CSC_MARGIN);
        steps->buffer_bytes = csc_lay_out_buffers(steps, discard);
    } while (steps->buffer_bytes > room);

    /* The last span takes in a remainder of less than a margin. */
    steps->span_count =
        steps->buffer_bytes && width > CSC_MARGIN ? (width - CSC_MARGIN) / steps->span + 1 : 1;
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
    if (step->whole_row) {
        step->extents[CSC_LAST_SPAN] = (CscExtent){ width, width };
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
        const int unit = step->whole_blocks ? step->pass.block : 1 + step->whole_pairs;
        step->extents[kind] = (CscExtent){ samples, (samples + unit - 1) & -unit };
    }
    step->to_next_span[CSC_FIRST_SPAN] = move_between(steps, step, 0, steps->span);
    step->to_next_span[CSC_MIDDLE_SPAN] = move_between(steps, step, steps->span, 2 * steps->span);
    step->to_first_span = move_between(steps, step, last_x, 0);
}

void csc_finish_steps(CscSteps *steps, const CscRecipe *recipe)
{
    pass_needs_back(steps);
    choose_span(steps, recipe);
    for (int s = 0; s < steps->step_count; s++) {
        describe_operands(steps, &steps->steps[s]);
        describe_spans(steps, &steps->steps[s], recipe->horizontal.size);
    }
}
