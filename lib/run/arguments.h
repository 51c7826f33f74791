/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* The arguments of a step's kernel, and its call: what the two runners share. */

#ifndef CSC_LIB_RUN_ARGUMENTS_H
#define CSC_LIB_RUN_ARGUMENTS_H

#include <string.h>

#include "lib/run/row_ends.h"
#include "lib/run/run.h"

static inline const CscPlanes *csc_planes_of(const CscBand *band, const CscRow *row)
{
    return row->place == CSC_IN_TARGET ? &band->target : &band->source;
}

static inline unsigned csc_outside(const CscBand *band, int y)
{
    return y < band->first || y >= band->end;
}

static inline CscSpanKind csc_kind_of(const CscSteps *steps, int span)
{
    return span == steps->span_count - 1 ? CSC_LAST_SPAN : span ? CSC_MIDDLE_SPAN : CSC_FIRST_SPAN;
}

/* All but the addresses. `period` is the rows from a turn's lines to those of the next like it. */
CscArguments csc_start_arguments(const CscBand *band, const CscStep *step, int period);

/*
 * Sets the addresses for the span from column x. `discarded` has a bit for each line of the target
 * that is not this band's, and goes to the start of the scratch.
 */
void csc_find_rows(CscArguments *arguments, const CscBand *band, const CscStep *step,
                   const CscTurn *turn, unsigned discarded, int x, uint8_t *scratch);

/* The room for a discarded row is only a span long. */
static inline bool csc_is_left_out(const CscBand *band, const CscStep *step, unsigned discarded)
{
    return step->manner.once_a_row &&
           discarded >> band->steps->rows[step->rows[CSC_OPERANDS]].line & 1;
}

/* Each size is a case of its own, as a call to memcpy() would cost more than the copy. */
static inline void csc_repeat_edges(uint8_t *first, int samples, int bytes)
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

/* For words or floats. */
void csc_repeat_far_edges(uint8_t *first, int samples, int bytes);

static inline void csc_take_thresholds(const CscStep *step, CscArguments *arguments,
                                       unsigned number)
{
    if (step->dither)
        arguments->biases = &step->dither[number % CSC_DITHER_SIZE];
}

static inline void csc_run_step(const CscStep *step, CscArguments *arguments, CscSpanKind kind,
                                uint32_t weights, unsigned number)
{
    const CscExtent extent = step->extents[kind];
    arguments->weights = weights * step->manner.weight_unit + step->manner.own_weights;
    csc_take_thresholds(step, arguments, number);
    csc_run_kernel(step, arguments, extent.width);
    for (int i = 0; i < step->edged_count; i++) {
        const int dst = step->edged[i], bytes = step->dst[dst].bytes;
        if (step->far_edges >> dst & 1)
            csc_repeat_far_edges(arguments->dst[dst], extent.samples, bytes);
        else
            csc_repeat_edges(arguments->dst[dst], extent.samples, bytes);
    }
}

#endif
