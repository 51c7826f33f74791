/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Reading and writing one sample of any depth, for both directions of the reference. */

#ifndef CSC_REF_SAMPLES_H
#define CSC_REF_SAMPLES_H

#include <string.h>

#include "ref/recipe.h"

typedef struct CscSamples {
    const CscLayout *layout;
    const CscComponent *place;
    uint8_t *first;
    const uint8_t *palette; /* if the layout has one */
    int y;
} CscSamples;

static inline CscSamples csc_samples_of(const CscPlanes *planes, const CscLayout *layout,
                                        int component, int y)
{
    const CscComponent *place = &layout->components[component];
    return (CscSamples){ layout, place, csc_row(planes, layout, component, y) + place->offset,
                         planes->data[CSC_PALETTE_PLANE], y };
}

uint32_t csc_load_code(const CscSamples *row, int x);
void csc_store_code(const CscSamples *row, int x, uint32_t code);

/* A sample of YCbCr as the matrix takes it: for the datasheet, rounded to 8 bits. */
static inline int32_t csc_load_input(const CscRecipe *recipe, const CscSamples *row, int x)
{
    const int32_t code = (int32_t)csc_load_code(row, x);
    const int dropped = recipe->source.layout->bits - csc_input_bits(recipe);
    return dropped ? csc_saturate(csc_round(code, dropped), 8, false) : code;
}

/* NaN is 0, and the rest is clamped to CSC_FLOAT_LIMIT. */
float csc_load_float(const CscSamples *row, int x);

static inline void csc_store_float(const CscSamples *row, int x, float value)
{
    memcpy(row->first + x * row->place->step, &value, sizeof(value));
}

/* A sample that runs from 0 to its top code or to 1.0, as the nearest code of another depth. */
int32_t csc_load_rescaled(const CscSamples *row, int x, int bits);

/* Rescales alpha, or makes it opaque. Padding is opaque too. */
void csc_convert_alpha(const CscRecipe *recipe, const CscPlanes *source, const CscPlanes *target,
                       int y);

#endif
