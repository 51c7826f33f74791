/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* What alpha does to the inputs of a matrix: over a background, and as the weight of chroma. */

#ifndef MODEL_TRANSPARENCY_H
#define MODEL_TRANSPARENCY_H

#include "equations.h"
#include "resample.h"

typedef struct Transparency Transparency;

/* NULL if neither option applies. `inputs` is the source's encoding. To be freed with free(). */
Transparency *transparency_create(const Resampler *resampler, const Encoding *inputs);

/* These two take the place of resample_row() and resample_outliers(), in that order. */
void transparency_row(Transparency *t, int from, int to, int y, double *inputs);

/* An outlier counts for as much as it may be amplified. It is infinite where no bound holds. */
void transparency_outliers(const Transparency *t, int to, int y, double *outliers);

/* For each pixel of a source component, the larger of its colour's term and the background. */
void transparency_largest_terms(const Transparency *t, int from, int y, double *terms);

#endif
