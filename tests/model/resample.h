/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Chroma siting: the value of a source component at the position of a target sample. */

#ifndef MODEL_RESAMPLE_H
#define MODEL_RESAMPLE_H

#include <stdbool.h>

#include <csc.h>

typedef struct Resampler {
    const CscConversion *conversion;
    const CscSource *source;
    double *row, *column_sums; /* scratch, each as long as the picture is wide */
    bool tent;                 /* in place of the taps of `chroma`, those that the docs call T */
} Resampler;

/* Gives row `y` of something that lies on the grid of a source component. */
typedef void RowReader(const void *context, int component, int y, double *values);

/* Source component `from` along row `y` of target component `to`. */
void resample_row(const Resampler *resampler, int from, int to, int y, double *inputs);

/* The same for what `read` gives in that component's place. */
void resample_row_of(const Resampler *resampler, RowReader *read, const void *context, int from,
                     int to, int y, double *values);

/*
 * For each sample of that row, the largest magnitude among the floats that feed it and lie
 * well outside 0..1, or 0 if none does. The zeros among long taps count as taps.
 */
void resample_outliers(const Resampler *resampler, int to, int y, double *outliers);

#endif
