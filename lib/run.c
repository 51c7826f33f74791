/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "lib/run.h"

#include <string.h>

typedef struct Turn {
    int lines[CSC_LINES];
    uint32_t weights;   /* of the taps, a byte each */
    unsigned discarded; /* a bit for each line of the target that is not this band's */
} Turn;

typedef struct Runner {
    _Alignas(CSC_MAX_BLOCK) uint8_t scratch[CSC_SCRATCH_BYTES];
    const CscBand *band;
    const CscSteps *steps;
    int width;
    ptrdiff_t ahead;           /* from a row of the source to its like in a later turn */
    uint8_t *at[CSC_MAX_ROWS]; /* the span's first sample in each row */
} Runner;

static inline void find_picture_rows(Runner *runner, const Turn *turn, int x)
{
    const CscSteps *steps = runner->steps;
    for (int i = 0; i < steps->picture_row_count; i++) {
        const CscRowId id = steps->picture_rows[i];
        const CscRow *row = &steps->rows[id];
        const bool in_target = row->place == CSC_IN_TARGET;
        const CscPlanes *planes = in_target ? &runner->band->target : &runner->band->source;
        if (in_target && turn->discarded >> row->line & 1)
            runner->at[id] = runner->scratch;
        else
            runner->at[id] = planes->data[row->plane] +
                             turn->lines[row->line] * planes->stride[row->plane] +
                             (x >> row->shape.shift) * row->shape.bytes;
    }
}

/* Each size is a case of its own, as a call to memcpy() would cost more than the copy. */
static inline void copy_sample(uint8_t *to, const uint8_t *from, int bytes)
{
    if (bytes == 1)
        *to = *from;
    else if (bytes == 2)
        memcpy(to, from, 2);
    else
        memcpy(to, from, 4);
}

static inline void repeat_edges(const CscPass *pass, const CscRows *rows, int width)
{
    for (int i = 0; i < CSC_OPERANDS; i++) {
        const CscOperand operand = pass->dst[i];
        if (!operand.padded)
            continue;
        uint8_t *first = rows->dst[i], *end = first + csc_operand_bytes(operand, width);
        copy_sample(first - operand.bytes, first, operand.bytes);
        copy_sample(end, end - operand.bytes, operand.bytes);
    }
}

static void start_in_margin(const CscStep *step, CscRows *rows)
{
    for (int i = 0; i < CSC_OPERANDS; i++) {
        if (step->src[i])
            rows->src[i] -= csc_operand_bytes(step->pass.src[i], CSC_MARGIN >> step->shift);
        if (step->dst[i])
            rows->dst[i] -= csc_operand_bytes(step->pass.dst[i], CSC_MARGIN >> step->shift);
    }
}

static inline void run_step(const Runner *runner, const CscStep *step, const Turn *turn, int x,
                            int span)
{
    CscRows rows = {
        .constants = step->constants,
        .has_left = x > 0,
        .stream = runner->band->stream & step->writes_target,
        .ahead = step->reads_source ? runner->ahead : 0,
        .weights = turn->weights * step->weight_unit,
    };
    for (int i = 0; i < CSC_OPERANDS; i++) {
        rows.src[i] = runner->at[step->src[i]];
        rows.dst[i] = runner->at[step->dst[i]];
    }

    int pixels = span;
    if (step->needs & CSC_NEEDS_RIGHT && x + span < runner->width)
        pixels += CSC_MARGIN;
    if (step->needs & CSC_NEEDS_LEFT && x) {
        pixels += CSC_MARGIN;
        start_in_margin(step, &rows);
    }

    const int width = csc_subsampled(pixels, step->shift);
    csc_run_pass(&step->pass, &rows, width + (width & step->whole_pairs));
    if (step->needs & CSC_NEEDS_EDGES)
        repeat_edges(&step->pass, &rows, width);
}

static inline void run_turn(Runner *runner, const Turn *turn)
{
    const CscSteps *steps = runner->steps;
    const int longest = steps->buffers || turn->discarded ? steps->span : runner->width;

    for (int x = 0, span; x < runner->width; x += span) {
        /* The last span takes in a remainder of less than a margin. */
        span = runner->width - x < longest + CSC_MARGIN ? runner->width - x : longest;
        find_picture_rows(runner, turn, x);
        for (int s = 0; s < steps->step_count; s++)
            run_step(runner, &steps->steps[s], turn, x, span);
    }
}

static inline Turn turn_of(const CscBand *band, int number)
{
    const CscTaps taps = csc_row_taps(band->row_taps, number);
    Turn turn = { { taps.index[0], taps.index[1], taps.index[2], number },
                  taps.weight[0] | taps.weight[1] << 8 | taps.weight[2] << 16,
                  0 };
    /* Going up, a lone tap is given as two halves, whose multiples fit a signed byte. */
    if (turn.weights == 1 << CSC_UP_WEIGHT_BITS)
        turn.weights = turn.weights / 2 * 0x101;
    return turn;
}

static inline unsigned outside(const CscBand *band, int y)
{
    return y < band->first || y >= band->end;
}

void csc_run_steps(const CscBand *band)
{
    const CscRecipe *recipe = band->recipe;
    const CscSteps *steps = band->steps;
    /* Going forward to 4:2:0, a turn makes two rows, in a pattern that repeats after `period`. */
    const int shift = recipe->forward && recipe->vertical.subsampled;
    const int period = shift && recipe->vertical.fields ? 4 : 1 << shift;
    const int first = (band->first & -period) >> shift;
    const int end = ((band->end + period - 1) & -period) >> shift;

    Runner runner;
    runner.band = band;
    runner.steps = steps;
    runner.width = recipe->horizontal.size;
    /* Unsigned, as a picture of one row may have any stride. */
    runner.ahead = (ptrdiff_t)((size_t)band->source.stride[0] * period);
    for (int id = 0; id < steps->row_count; id++)
        runner.at[id] = runner.scratch + steps->rows[id].offset;

    for (int number = first; number < end; number++) {
        Turn turn = turn_of(band, number);
        if (shift)
            turn.discarded = outside(band, turn.lines[0]) | outside(band, turn.lines[1]) << 1 |
                             outside(band, 2 * number) << CSC_LINE_OWN;
        run_turn(&runner, &turn);
    }
}
