/* SPDX-License-Identifier: LGPL-2.1-or-later */

/*
 * The runner for tables where they work down the rows. Each source row is resampled once, and what
 * later turns need of it is kept in the scratch. That holds only a span's worth, so the band is
 * taken in *strips*: one span of one field, from top to bottom. A strip starts as many rows early
 * as the taps reach, so it gives the same bits wherever the band starts.
 */

#include "lib/run/arguments.h"
#include "simd/tabled.h"

typedef struct Strip {
    _Alignas(CSC_MAX_VECTOR) uint8_t scratch[CSC_STRIP_BYTES];
    CscArguments arguments[CSC_MAX_STEPS];
    CscMove origins[CSC_MAX_STEPS];
    const CscBand *band;
    const CscTurns *turns;
    CscField field;
    const CscFieldTaps *taps;
    int span;
} Strip;

/* Finds every row as at line 0. Only those in the pictures and the rings move from there. */
static void start_strip(Strip *strip)
{
    const CscBand *band = strip->band;
    const int period = 1 << csc_turn_shift(strip->turns) << strip->field.shift;
    for (int s = 0; s < band->steps->step_count; s++) {
        const CscStep *step = &band->steps->steps[s];
        CscArguments *arguments = &strip->arguments[s];
        *arguments = csc_start_arguments(band, step, period);
        csc_find_rows(arguments, band, step, &(CscTurn){ 0 }, 0, strip->span * band->steps->span,
                      strip->scratch);
        memcpy(strip->origins[s].bytes, arguments->addresses, sizeof(arguments->addresses));
        if (step->halves_by)
            arguments->row_taps = &step->halves_by->vertical[strip->field.parity].down;
    }
}

static void move_rows(Strip *strip, int s, const CscTurn *turn, unsigned discarded, int slot)
{
    const CscStep *step = &strip->band->steps->steps[s];
    for (int m = 0; m < step->moving_count; m++) {
        const int i = step->moving[m];
        const CscRow *row = &strip->band->steps->rows[step->rows[i]];
        uintptr_t address = strip->origins[s].bytes[i];
        if (row->slots)
            address += slot * row->stride;
        else if (row->place == CSC_IN_TARGET && discarded >> row->line & 1)
            address = (uintptr_t)strip->scratch;
        else
            address += turn->lines[row->line] * csc_planes_of(strip->band, row)->stride[row->plane];
        strip->arguments[s].addresses[i] = address;
    }
}

/* Runs steps [first, end). `slot` is that of any ring that they fill, or take one row of. */
static void run_steps(Strip *strip, int first, int end, const CscTurn *turn, unsigned discarded,
                      int slot)
{
    const CscSteps *steps = strip->band->steps;
    const CscSpanKind kind = csc_kind_of(steps, strip->span);
    for (int s = first; s < end; s++) {
        const CscStep *step = &steps->steps[s];
        if (csc_is_left_out(strip->band, step, discarded))
            continue;
        move_rows(strip, s, turn, discarded, slot);
        csc_run_step(step, &strip->arguments[s], kind, 0, turn->lines[CSC_LINE_OWN]);
    }
}

/* How many rows above row y are in the field. */
static int rows_above(CscField field, int y)
{
    return (y + field.shift - field.parity) >> field.shift;
}

static int row_of(CscField field, int n)
{
    return n * (1 << field.shift) + field.parity;
}

static void run_down(Strip *strip)
{
    const CscBand *band = strip->band;
    const CscField field = strip->field;
    const int first = rows_above(field, csc_subsampled(band->first, 1));
    const int end = rows_above(field, csc_subsampled(band->end, 1));

    /* The turns ahead of the first row of chroma fill the state, and make the first of luma. */
    for (int n = first - (strip->turns->down_count / 2 - 1); n < end; n++) {
        const CscTurn turn = csc_turn(strip->turns, row_of(field, n));
        const int luma = csc_newest_rows(strip->turns, n);
        const unsigned discarded = csc_outside(band, row_of(field, luma)) |
                                   csc_outside(band, row_of(field, luma + 1)) << 1 |
                                   (unsigned)(n < first) << CSC_LINE_OWN;
        run_steps(strip, 0, band->steps->step_count, &turn, discarded, 0);
    }
}

/* Chroma rows start at -CSC_TABLE_RADIUS. */
static int slot_of(int chroma_row)
{
    return (chroma_row + CSC_UP_TAPS) % CSC_UP_TAPS;
}

static int growth_of(const Strip *strip)
{
    return csc_growth(&strip->turns->from, &strip->turns->to);
}

static const CscUpTaps *up_taps(const Strip *strip, int n)
{
    return &strip->taps->up[n & ((1 << growth_of(strip)) - 1)];
}

/* The first row of chroma that row n of the field takes. */
static int top_tap(const Strip *strip, int n)
{
    return (n >> growth_of(strip)) + up_taps(strip, n)->first;
}

static void feed(Strip *strip, int chroma_row)
{
    const int rows = csc_sample_count(&strip->turns->from);
    const CscTurn turn = { .lines[0] = csc_axis_index(strip->field, chroma_row, rows) };
    run_steps(strip, 0, strip->band->steps->feeding_count, &turn, 0, slot_of(chroma_row));
}

/* Interpolates `count` rows from row n that have the same top tap: all Cb, and then all Cr. */
static void interpolate(Strip *strip, int n, int count)
{
    const CscSteps *steps = strip->band->steps;
    const int first = steps->feeding_count, top = top_tap(strip, n);
    const int stride = steps->rows[steps->steps[first].rows[0]].stride;

    CscWindow windows[CSC_ROWS_AT_ONCE];
    for (int row = 0; row < count; row++) {
        for (int i = 0; i < CSC_UP_TAPS; i++)
            windows[row].offsets[i] = slot_of(top + i) * stride;
        csc_weigh_window(&windows[row], up_taps(strip, n + row), CSC_TAP_BITS);
    }
    for (int s = first; s < first + 2; s++) {
        for (int row = 0; row < count; row++) {
            strip->arguments[s].row_taps = &windows[row];
            run_steps(strip, s, s + 1, &(CscTurn){ 0 }, 0, row);
        }
    }
}

static void run_up(Strip *strip)
{
    const CscSteps *steps = strip->band->steps;
    const int end = rows_above(strip->field, strip->band->end);
    int next = INT32_MIN; /* the first row of chroma that the rings lack */

    for (int n = rows_above(strip->field, strip->band->first), count; n < end; n += count) {
        const int top = top_tap(strip, n);
        for (next = next < top ? top : next; next < top + CSC_UP_TAPS; next++)
            feed(strip, next);

        count = n + 1 < end && top_tap(strip, n + 1) == top ? CSC_ROWS_AT_ONCE : 1;
        interpolate(strip, n, count);
        for (int row = 0; row < count; row++) {
            const CscTurn turn = csc_own_turn(strip->turns, row_of(strip->field, n + row));
            run_steps(strip, steps->feeding_count + 2, steps->step_count, &turn, 0, row);
        }
    }
}

void csc_run_strips(const CscBand *band)
{
    if (band->first == band->end)
        return;

    const CscTurns *turns = &band->steps->turns;
    Strip strip;
    strip.band = band;
    strip.turns = turns;
    /* No result depends on what the state starts with, but NaNs and subnormals can be slow. */
    memset(strip.scratch, 0, band->steps->buffer_bytes);

    for (int parity = 0; parity <= csc_turn_axis(turns)->fields; parity++) {
        strip.field = csc_field_of(csc_turn_axis(turns), parity);
        strip.taps = &turns->tables[parity];
        for (strip.span = 0; strip.span < band->steps->span_count; strip.span++) {
            start_strip(&strip);
            (csc_turn_shift(turns) ? run_down : run_up)(&strip);
        }
    }
}
