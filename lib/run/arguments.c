/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "lib/run/arguments.h"

#include "simd/tabled.h"

/* Addresses and strides are unsigned here, as a picture of one row may have any stride. */
CscArguments csc_start_arguments(const CscBand *band, const CscStep *step, int period)
{
    const int plane = band->steps->rows[step->rows[0]].plane;
    const size_t ahead = step->reads_source ? (size_t)band->source.stride[plane] * period : 0;
    return (CscArguments){ .constants = step->constants,
                           .stream = band->stream && step->streams,
                           .ahead = (ptrdiff_t)ahead,
                           .biases = step->constants };
}

void csc_find_rows(CscArguments *arguments, const CscBand *band, const CscStep *step,
                   const CscTurn *turn, unsigned discarded, int x, uint8_t *scratch)
{
    x = step->manner.once_a_row ? 0 : x;
    for (int i = 0; i < CSC_ALL_OPERANDS; i++) {
        const CscRow *row = &band->steps->rows[step->rows[i]];
        const CscPlanes *planes = csc_planes_of(band, row);
        const uint8_t *start = scratch + CSC_DISCARDED_BYTES * CSC_MARGIN;
        if (row->place == CSC_IN_BUFFER)
            start = scratch + row->offset;
        else if (row->place == CSC_IN_SOURCE || !(discarded >> row->line & 1))
            start = planes->data[row->plane] + turn->lines[row->line] * planes->stride[row->plane] +
                    csc_operand_bytes(row->shape, x);
        arguments->addresses[i] =
            (uintptr_t)start - csc_operand_bytes(row->shape, csc_lead(step, x));
    }
}

static inline void repeat(uint8_t *from, const uint8_t *sample, int count, int bytes)
{
    uint8_t copy[sizeof(float)];
    memcpy(copy, sample, bytes);
    for (int i = 0; i < count; i++)
        memcpy(from + i * bytes, copy, bytes);
}

/* It goes on to the end of a block, lest a step that takes whole ones find NaNs or subnormals. */
static inline void repeat_far(uint8_t *first, int samples, int bytes)
{
    uint8_t *end = first + samples * bytes;
    repeat(first - CSC_TABLE_REACH * bytes, first, CSC_TABLE_REACH, bytes);
    for (int i = 0; i < CSC_TABLE_REACH + (-samples & (CSC_MAX_BLOCK - 1)); i += CSC_TABLE_REACH)
        repeat(end + i * bytes, end - bytes, CSC_TABLE_REACH, bytes);
}

void csc_repeat_far_edges(uint8_t *first, int samples, int bytes)
{
    if (bytes == 2)
        repeat_far(first, samples, 2);
    else
        repeat_far(first, samples, 4);
}
