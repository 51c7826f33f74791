/* SPDX-License-Identifier: LGPL-2.1-or-later */

/*
 * The usual runner: turn by turn, each over all the width. Each *team* of steps takes the band by
 * itself, as the CPU moves a few streams at a time faster than many.
 *
 * On a row that is in the cache, every cycle between two kernels shows. So each step keeps its
 * arguments for the whole band, and one addition takes them to the next span or turn. Only at the
 * edges of the picture and of the band are they worked out afresh.
 */

#include <limits.h>

#include "lib/csc.h"
#include "lib/run/arguments.h"

/* Few enough that an int counts their bytes. */
enum {
    MOST_JOINED_ROWS = INT_MAX / CSC_MAX_DIMENSION / CSC_MAX_SAMPLE_BYTES
};

typedef struct State {
    _Alignas(CSC_MAX_VECTOR) CscArguments arguments;
    CscMove next_turn[CSC_PERIOD]; /* from the last span of a turn */
} State;

_Static_assert(sizeof(State) <= CSC_STEP_STATE_BYTES && CSC_SCRATCH_BYTES % sizeof(State) == 0,
               "the scratch has room for the states");

typedef union Scratch {
    uint8_t bytes[CSC_SCRATCH_BYTES];
    State states[CSC_SCRATCH_BYTES / sizeof(State)];
} Scratch;

static State *first_state(Scratch *scratch, const CscSteps *steps)
{
    return &scratch->states[CSC_SCRATCH_BYTES / sizeof(State) - steps->step_count];
}

/* Addresses and strides are unsigned here, as a picture of one row may have any stride. */
static void prepare_state(State *state, const CscBand *band, const CscStep *step, int period)
{
    state->arguments = csc_start_arguments(band, step, period);
    for (int i = 0; i < CSC_ALL_OPERANDS; i++) {
        const CscRow *row = &band->steps->rows[step->rows[i]];
        const size_t stride =
            row->place == CSC_IN_BUFFER ? 0 : csc_planes_of(band, row)->stride[row->plane];
        for (int place = 0; place < CSC_PERIOD; place++)
            state->next_turn[place].bytes[i] =
                step->to_first_span.bytes[i] +
                band->steps->pattern.moves[place][row->line] * stride;
    }
}

static inline void move_rows(CscArguments *restrict arguments, const CscMove *restrict move)
{
    for (int i = 0; i < CSC_ALL_OPERANDS; i++)
        arguments->addresses[i] += move->bytes[i];
}

static void run_edge_turn(const CscBand *band, int number, Scratch *scratch)
{
    const CscSteps *steps = band->steps;
    const CscTurn turn = csc_turn(&band->steps->turns, number);
    unsigned discarded = 0;
    if (csc_turn_shift(&band->steps->turns)) {
        /* A line that repeats the last row would write it again, with another row's dither. */
        const CscTurn own = csc_endless_turn(&band->steps->turns, number);
        discarded = csc_outside(band, own.lines[0]) | csc_outside(band, own.lines[1]) << 1 |
                    csc_outside(band, 2 * number) << CSC_LINE_OWN;
    }

    for (int span = 0; span < steps->span_count; span++) {
        State *state = first_state(scratch, steps);
        for (int s = 0; s < steps->step_count; s++, state++) {
            const CscStep *step = &steps->steps[s];
            if (csc_is_left_out(band, step, discarded))
                continue;
            csc_find_rows(&state->arguments, band, step, &turn, discarded, span * steps->span,
                          scratch->bytes);
            state->arguments.has_left = span > 0;
            csc_run_step(step, &state->arguments, csc_kind_of(steps, span), turn.weights, number);
        }
    }
}

/* Two turns at a time, from an even one. Returns the first that is left. */
static unsigned run_two_turns(const CscStep *step, State *state, unsigned number, unsigned end)
{
    const int width = step->extents[CSC_LAST_SPAN].width;
    CscArguments *arguments = &state->arguments;
    arguments->biases = arguments->constants = step->constants;
    for (; number + 1 < end; number += 2) {
        const CscMove *to_odd = &state->next_turn[number % CSC_PERIOD];
        arguments->addresses[3] = arguments->addresses[0] + to_odd->bytes[0];
        arguments->addresses[CSC_OPERANDS + 1] =
            arguments->addresses[CSC_OPERANDS] + to_odd->bytes[CSC_OPERANDS];
        csc_take_thresholds(step, arguments, number);
        csc_run_kernel(step, arguments, width);
        move_rows(arguments, to_odd);
        move_rows(arguments, to_odd + 1);
    }
    return number;
}

static void run_singly(const CscStep *step, State *state, unsigned first, unsigned end)
{
    const int width = step->extents[CSC_LAST_SPAN].width;
    CscArguments *arguments = &state->arguments;
    arguments->biases = arguments->constants = step->constants;
    for (unsigned number = first; number < end; number++) {
        csc_take_thresholds(step, arguments, number);
        csc_run_kernel(step, arguments, width);
        move_rows(arguments, &state->next_turn[number % CSC_PERIOD]);
    }
}

/* Never so for a buffer, such as that of a result that nothing needs, since it does not move. */
static bool rows_have_no_gaps(const CscStep *step, const State *state)
{
    const int width = step->extents[CSC_LAST_SPAN].width;
    for (int i = 0; i < CSC_ALL_OPERANDS; i++) {
        const CscOperand operand = i < CSC_OPERANDS ? step->src[i] : step->dst[i - CSC_OPERANDS];
        for (int place = 0; place < CSC_PERIOD; place++)
            if (state->next_turn[place].bytes[i] != (uintptr_t)csc_operand_bytes(operand, width))
                return false;
    }
    return true;
}

/* Where a kernel is bound by memory, a call for each row would cost it a tenth. */
static void run_joined(const CscStep *step, State *state, unsigned first, unsigned end)
{
    const int width = step->extents[CSC_LAST_SPAN].width;
    for (; first < end; first += MOST_JOINED_ROWS) {
        const unsigned rows = end - first < MOST_JOINED_ROWS ? end - first : MOST_JOINED_ROWS;
        csc_run_kernel(step, &state->arguments, (int)rows * width);
        for (int i = 0; i < CSC_ALL_OPERANDS; i++)
            state->arguments.addresses[i] += rows * state->next_turn[0].bytes[i];
    }
}

/* A team of one reads a picture and no step reads its results, so it needs no weights or edges. */
static void run_alone(const CscSteps *steps, const CscStep *step, State *state, unsigned first,
                      unsigned end)
{
    state->arguments.has_left = false;
    if (step->may_join_rows && rows_have_no_gaps(step, state)) {
        run_joined(step, state, first, end);
        return;
    }
    /* Streaming to two rows that are a multiple of 4 KiB apart takes up to four times as long. */
    if (steps->two_turns.kernel.function && !state->arguments.stream) {
        const unsigned even = (first + 1) & ~1u;
        run_singly(step, state, first, even);
        first = run_two_turns(&steps->two_turns, state, even, end);
    }
    run_singly(step, state, first, end);
}

static void run_team(const CscSteps *steps, const CscStep *first_step, const CscStep *last_step,
                     State *states, unsigned first, unsigned end)
{
    const int last_span = steps->span_count - 1;
    if (first_step == last_step && !last_span) {
        run_alone(steps, first_step, states, first, end);
        return;
    }
    for (unsigned number = first; number < end; number++) {
        const uint32_t weights = steps->pattern.weights[number % CSC_PERIOD];
        for (int span = 0; span < last_span; span++) {
            const CscSpanKind kind = span ? CSC_MIDDLE_SPAN : CSC_FIRST_SPAN;
            State *state = states;
            for (const CscStep *step = first_step; step <= last_step; step++, state++) {
                state->arguments.has_left = span > 0;
                csc_run_step(step, &state->arguments, kind, weights, number);
                move_rows(&state->arguments, &step->to_next_span[kind]);
            }
        }
        State *state = states;
        for (const CscStep *step = first_step; step <= last_step; step++, state++) {
            state->arguments.has_left = last_span > 0;
            csc_run_step(step, &state->arguments, CSC_LAST_SPAN, weights, number);
            move_rows(&state->arguments, &state->next_turn[number % CSC_PERIOD]);
        }
    }
}

static void run_regular_turns(const CscBand *band, int first, int end, Scratch *scratch)
{
    const CscSteps *steps = band->steps;
    State *const states = first_state(scratch, steps);
    const CscTurn turn = csc_turn(&steps->turns, first);

    for (int s = 0, team = 0; s < steps->step_count; s++) {
        csc_find_rows(&states[s].arguments, band, &steps->steps[s], &turn, 0, 0, scratch->bytes);
        if (steps->steps[s].ends_team) {
            run_team(steps, &steps->steps[team], &steps->steps[s], &states[team], first, end);
            team = s + 1;
        }
    }
}

void csc_run_rows(const CscBand *band)
{
    /* The rows after which turns of two rows fall into the same pattern again. */
    const int shift = csc_turn_shift(&band->steps->turns);
    const int period = shift && band->steps->turns.to.fields ? 4 : 1 << shift;
    const int first = (band->first & -period) >> shift;
    const int end = ((band->end + period - 1) & -period) >> shift;

    /* The regular turns keep to the pattern, and lie entirely in the band. */
    int regular_first = ((band->first + period - 1) & -period) >> shift;
    int regular_end = (band->end & -period) >> shift;
    regular_first =
        regular_first > band->steps->pattern.first ? regular_first : band->steps->pattern.first;
    regular_end = regular_end < band->steps->pattern.end ? regular_end : band->steps->pattern.end;

    Scratch scratch;
    for (int s = 0; s < band->steps->step_count; s++)
        prepare_state(first_state(&scratch, band->steps) + s, band, &band->steps->steps[s], period);

    for (int number = first; number < end;) {
        if (number == regular_first && number < regular_end) {
            run_regular_turns(band, number, regular_end, &scratch);
            number = regular_end;
        } else {
            run_edge_turn(band, number++, &scratch);
        }
    }
}
