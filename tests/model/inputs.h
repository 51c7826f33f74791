/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* What a matrix makes of a source's samples, ahead of any resampling. */

#ifndef MODEL_INPUTS_H
#define MODEL_INPUTS_H

#include <stdbool.h>

#include <csc.h>

/* Row `y` of a source component: finite, and cut to 8 bits for the datasheet. */
void inputs_read(const CscConversion *conversion, const CscSource *source, int component, int y,
                 double *inputs);

/* Row `y` of the source's alpha, from 0 to 1. */
void inputs_read_alpha(const CscConversion *conversion, const CscSource *source, int y,
                       double *alpha);

/* NaN gives 0. */
static inline double input_clamped(double value, double least, double most)
{
    return value > most ? most : value >= least ? value : value < least ? least : 0;
}

/* A float as it is read. `clip` is the conversion's `source_clip`. */
static inline double input_tamed(double value, bool clip)
{
    return clip ? input_clamped(value, 0, 1) : input_clamped(value, -65536, 65536);
}

#endif
