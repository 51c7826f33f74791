/* SPDX-License-Identifier: LGPL-2.1-or-later */

/*
 * On a row that is in the cache, every cycle between two kernels shows. So each step keeps its
 * arguments for the whole band, and one addition takes them to the next span or turn. Only at the
 * edges of the picture and of the band are they worked out afresh.
 */

#include "lib/calls.h"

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

/* Addresses and strides are unsigned here, as a picture of one row may have any stride. */
static void prepare_call(Call *call, const CscBand *band, const CscStep *step, int period)
{
    call->rows = csc_start_call(band, step, period);
    for (int i = 0; i < CSC_ALL_OPERANDS; i++) {
        const CscRow *row = &band->steps->rows[step->rows[i]];
        const size_t stride =
            row->place == CSC_IN_BUFFER ? 0 : csc_planes_of(band, row)->stride[row->plane];
        for (int phase = 0; phase < CSC_PHASES; phase++)
            call->next_turn[phase].bytes[i] =
                step->to_first_span.bytes[i] + band->pattern->moves[phase][row->line] * stride;
    }
}

static inline void move_rows(CscRows *restrict rows, const CscMove *restrict move)
{
    for (int i = 0; i < CSC_ALL_OPERANDS; i++)
        rows->addresses[i] += move->bytes[i];
}

static void run_edge_turn(const CscBand *band, int number, Scratch *scratch)
{
    const CscSteps *steps = band->steps;
    const CscTurn turn = csc_turn(band->recipe, number);
    unsigned discarded = 0;
    if (csc_turn_shift(band->recipe)) {
        /* A line that repeats the last row would write it again, with another row's dither. */
        const CscTurn own = csc_endless_turn(band->recipe, number);
        discarded = csc_outside(band, own.lines[0]) | csc_outside(band, own.lines[1]) << 1 |
                    csc_outside(band, 2 * number) << CSC_LINE_OWN;
    }

    for (int span = 0; span < steps->span_count; span++) {
        Call *call = first_call(scratch, steps);
        for (int s = 0; s < steps->step_count; s++, call++) {
            const CscStep *step = &steps->steps[s];
            if (csc_is_left_out(band, step, discarded))
                continue;
            csc_find_rows(&call->rows, band, step, &turn, discarded, span * steps->span,
                          scratch->bytes);
            call->rows.has_left = span > 0;
            csc_run_step(step, &call->rows, csc_kind_of(steps, span), turn.weights, number);
        }
    }
}

/* Two turns at a time, from an even one. Returns the first that is left. */
static unsigned run_twice(const CscStep *step, Call *call, unsigned number, unsigned end)
{
    const int width = step->extents[CSC_LAST_SPAN].width;
    CscPass pass = step->pass;
    pass.kernel = step->twice;
    pass.src[3] = pass.src[0];
    pass.dst[1] = pass.dst[0];

    CscRows *rows = &call->rows;
    for (; number + 1 < end; number += 2) {
        const CscMove *to_odd = &call->next_turn[number % CSC_PHASES];
        rows->addresses[3] = rows->addresses[0] + to_odd->bytes[0];
        rows->addresses[CSC_OPERANDS + 1] =
            rows->addresses[CSC_OPERANDS] + to_odd->bytes[CSC_OPERANDS];
        csc_take_thresholds(step, rows, number);
        csc_run_pass(&pass, rows, width);
        move_rows(rows, to_odd);
        move_rows(rows, to_odd + 1);
    }
    return number;
}

static void run_singly(const CscStep *step, Call *call, unsigned first, unsigned end)
{
    const CscPass pass = step->pass;
    const int width = step->extents[CSC_LAST_SPAN].width;
    for (unsigned number = first; number < end; number++) {
        csc_take_thresholds(step, &call->rows, number);
        csc_run_pass(&pass, &call->rows, width);
        move_rows(&call->rows, &call->next_turn[number % CSC_PHASES]);
    }
}

/* The most common list of all, which needs neither weights nor edges. */
static void run_lone_step(const CscStep *step, Call *call, unsigned first, unsigned end)
{
    call->rows.has_left = false;
    /* Streaming to two rows at once can take twice as long, and memory is the limit anyway. */
    if (step->twice && !call->rows.stream) {
        const unsigned even = (first + 1) & ~1u;
        run_singly(step, call, first, even);
        first = run_twice(step, call, even, end);
    }
    run_singly(step, call, first, end);
}

static void run_regular_turns(const CscBand *band, int first, int end, Scratch *scratch)
{
    const CscSteps *steps = band->steps;
    const CscStep *const last_step = &steps->steps[steps->step_count - 1];
    Call *const calls = first_call(scratch, steps);
    const CscTurn turn = csc_turn(band->recipe, first);
    const int last_span = steps->span_count - 1;

    for (int s = 0; s < steps->step_count; s++)
        csc_find_rows(&calls[s].rows, band, &steps->steps[s], &turn, 0, 0, scratch->bytes);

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
                csc_run_step(step, &call->rows, kind, weights, number);
                move_rows(&call->rows, &step->to_next_span[kind]);
            }
        }
        Call *call = calls;
        for (const CscStep *step = steps->steps; step <= last_step; step++, call++) {
            call->rows.has_left = last_span > 0;
            csc_run_step(step, &call->rows, CSC_LAST_SPAN, weights, number);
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
