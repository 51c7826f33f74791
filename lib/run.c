/* SPDX-License-Identifier: LGPL-2.1-or-later */

/*
 * On a row that is in the cache, every cycle between two kernels shows. So each step keeps its
 * arguments for the whole band, and one addition takes them to the next span or turn. Only at the
 * edges of the picture and of the band are they worked out afresh.
 */

#include "lib/run.h"

#include <string.h>

typedef struct Call {
    _Alignas(CSC_MAX_BLOCK) CscRows rows;
    CscMove next_turn[CSC_PHASES]; /* from the last span of a turn */
} Call;

_Static_assert(sizeof(Call) <= CSC_STEP_STATE_BYTES && CSC_SCRATCH_BYTES % sizeof(Call) == 0,
               "the scratch has room for the calls");

typedef union Scratch {
    uint8_t bytes[CSC_SCRATCH_BYTES];
    Call calls[CSC_SCRATCH_BYTES / sizeof(Call)];
} Scratch;

static Call *first_call(Scratch *scratch, const CscSteps *steps)
{
    return &scratch->calls[CSC_SCRATCH_BYTES / sizeof(Call) - steps->step_count];
}

static const CscPlanes *planes_of(const CscBand *band, const CscRow *row)
{
    return row->place == CSC_IN_TARGET ? &band->target : &band->source;
}

/* Addresses and strides are unsigned here, as a picture of one row may have any stride. */
static void prepare_call(Call *call, const CscBand *band, const CscStep *step, int period)
{
    const size_t ahead = step->reads_source ? (size_t)band->source.stride[0] * period : 0;
    call->rows = (CscRows){ .constants = step->constants,
                            .stream = band->stream && step->writes_target,
                            .ahead = (ptrdiff_t)ahead,
                            .biases = step->constants };

    for (int i = 0; i < CSC_ALL_OPERANDS; i++) {
        const CscRow *row = &band->steps->rows[step->rows[i]];
        const size_t stride =
            row->place == CSC_IN_BUFFER ? 0 : planes_of(band, row)->stride[row->plane];
        for (int phase = 0; phase < CSC_PHASES; phase++)
            call->next_turn[phase].bytes[i] =
                step->to_first_span.bytes[i] + band->pattern->moves[phase][row->line] * stride;
    }
}

/* `discarded` has a bit for each line of the target that is not this band's. */
static void find_rows(Call *call, const CscBand *band, const CscStep *step, const CscTurn *turn,
                      unsigned discarded, int x, Scratch *scratch)
{
    for (int i = 0; i < CSC_ALL_OPERANDS; i++) {
        const CscRow *row = &band->steps->rows[step->rows[i]];
        const CscPlanes *planes = planes_of(band, row);
        const uint8_t *start = scratch->bytes;
        if (row->place == CSC_IN_BUFFER)
            start += row->offset;
        else if (row->place == CSC_IN_SOURCE || !(discarded >> row->line & 1))
            start = planes->data[row->plane] + turn->lines[row->line] * planes->stride[row->plane] +
                    csc_operand_bytes(row->shape, x);
        call->rows.addresses[i] =
            (uintptr_t)start - csc_operand_bytes(row->shape, csc_lead(step, x));
    }
}

static inline void move_rows(CscRows *restrict rows, const CscMove *restrict move)
{
    for (int i = 0; i < CSC_ALL_OPERANDS; i++)
        rows->addresses[i] += move->bytes[i];
}

/* Each size is a case of its own, as a call to memcpy() would cost more than the copy. */
static inline void repeat_edges(uint8_t *first, int samples, int bytes)
{
    if (bytes == 2) {
        memcpy(first - 2, first, 2);
        memcpy(first + 2 * samples, first + 2 * samples - 2, 2);
    } else if (bytes == 4) {
        memcpy(first - 4, first, 4);
        memcpy(first + 4 * samples, first + 4 * samples - 4, 4);
    } else {
        first[-1] = first[0];
        first[samples] = first[samples - 1];
    }
}

static inline void take_thresholds(const CscStep *step, CscRows *rows, unsigned number)
{
    if (step->dither)
        rows->biases = &step->dither[number % CSC_DITHER_SIZE];
}

static inline void run_step(const CscStep *step, CscRows *rows, CscSpanKind kind, uint32_t weights,
                            unsigned number)
{
    const CscExtent extent = step->extents[kind];
    rows->weights = weights * step->weight_unit;
    take_thresholds(step, rows, number);
    csc_run_pass(&step->pass, rows, extent.width);
    for (int i = 0; i < step->edged_count; i++) {
        const int dst = step->edged[i];
        repeat_edges(rows->dst[dst], extent.samples, step->pass.dst[dst].bytes);
    }
}

static CscSpanKind kind_of(const CscSteps *steps, int span)
{
    return span == steps->span_count - 1 ? CSC_LAST_SPAN : span ? CSC_MIDDLE_SPAN : CSC_FIRST_SPAN;
}

static unsigned outside(const CscBand *band, int y)
{
    return y < band->first || y >= band->end;
}

static void run_edge_turn(const CscBand *band, int number, Scratch *scratch)
{
    const CscSteps *steps = band->steps;
    const CscTurn turn = csc_turn(band->recipe, number);
    unsigned discarded = 0;
    if (csc_turn_shift(band->recipe)) {
        /* A line that repeats the last row would write it again, with another row's dither. */
        const CscTurn own = csc_endless_turn(band->recipe, number);
        discarded = outside(band, own.lines[0]) | outside(band, own.lines[1]) << 1 |
                    outside(band, 2 * number) << CSC_LINE_OWN;
    }

    for (int span = 0; span < steps->span_count; span++) {
        Call *call = first_call(scratch, steps);
        for (int s = 0; s < steps->step_count; s++, call++) {
            const CscStep *step = &steps->steps[s];
            /* The room for a discarded row is only a span long. */
            if (step->whole_row && discarded >> steps->rows[step->rows[CSC_OPERANDS]].line & 1)
                continue;
            find_rows(call, band, step, &turn, discarded, step->whole_row ? 0 : span * steps->span,
                      scratch);
            call->rows.has_left = span > 0;
            run_step(step, &call->rows, kind_of(steps, span), turn.weights, number);
        }
    }
}

/* The most common list of all, which needs neither weights nor edges. */
static void run_lone_step(const CscStep *step, Call *call, unsigned first, unsigned end)
{
    const CscPass pass = step->pass;
    const int width = step->extents[CSC_LAST_SPAN].width;
    call->rows.has_left = false;
    for (unsigned number = first; number < end; number++) {
        take_thresholds(step, &call->rows, number);
        csc_run_pass(&pass, &call->rows, width);
        move_rows(&call->rows, &call->next_turn[number % CSC_PHASES]);
    }
}

static void run_regular_turns(const CscBand *band, int first, int end, Scratch *scratch)
{
    const CscSteps *steps = band->steps;
    const CscStep *const last_step = &steps->steps[steps->step_count - 1];
    Call *const calls = first_call(scratch, steps);
    const CscTurn turn = csc_turn(band->recipe, first);
    const int last_span = steps->span_count - 1;

    for (int s = 0; s < steps->step_count; s++)
        find_rows(&calls[s], band, &steps->steps[s], &turn, 0, 0, scratch);

    if (steps->step_count == 1 && !last_span) {
        run_lone_step(last_step, calls, first, end);
        return;
    }
    for (unsigned number = first; number < (unsigned)end; number++) {
        const uint32_t weights = band->pattern->weights[number % CSC_PHASES];
        for (int span = 0; span < last_span; span++) {
            const CscSpanKind kind = span ? CSC_MIDDLE_SPAN : CSC_FIRST_SPAN;
            Call *call = calls;
            for (const CscStep *step = steps->steps; step <= last_step; step++, call++) {
                call->rows.has_left = span > 0;
                run_step(step, &call->rows, kind, weights, number);
                move_rows(&call->rows, &step->to_next_span[kind]);
            }
        }
        Call *call = calls;
        for (const CscStep *step = steps->steps; step <= last_step; step++, call++) {
            call->rows.has_left = last_span > 0;
            run_step(step, &call->rows, CSC_LAST_SPAN, weights, number);
            move_rows(&call->rows, &call->next_turn[number % CSC_PHASES]);
        }
    }
}

void csc_run_steps(const CscBand *band)
{
    /* The rows after which turns of two rows fall into the same pattern again. */
    const int shift = csc_turn_shift(band->recipe);
    const int period = shift && band->recipe->vertical.fields ? 4 : 1 << shift;
    const int first = (band->first & -period) >> shift;
    const int end = ((band->end + period - 1) & -period) >> shift;

    /* The regular turns keep to the pattern, and lie wholly in the band. */
    int regular_first = ((band->first + period - 1) & -period) >> shift;
    int regular_end = (band->end & -period) >> shift;
    regular_first = regular_first > band->pattern->first ? regular_first : band->pattern->first;
    regular_end = regular_end < band->pattern->end ? regular_end : band->pattern->end;

    Scratch scratch;
    for (int s = 0; s < band->steps->step_count; s++)
        prepare_call(first_call(&scratch, band->steps) + s, band, &band->steps->steps[s], period);

    for (int number = first; number < end;) {
        if (number == regular_first && number < regular_end) {
            run_regular_turns(band, number, regular_end, &scratch);
            number = regular_end;
        } else {
            run_edge_turn(band, number++, &scratch);
        }
    }
}
