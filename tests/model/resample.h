/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Chroma siting: the value of a source component at the position of a target sample. */

#ifndef MODEL_RESAMPLE_H
#define MODEL_RESAMPLE_H

#include <stdint.h>

#include <csc.h>

/* Source component `from` along row `y` of target component `to`, in units of 1 / INPUT_ONE. */
void resample_row(const CscConversion *conversion, const CscSource *source, int from, int to, int y,
                  int32_t *inputs);

#endif
