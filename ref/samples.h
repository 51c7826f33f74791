/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Reading and writing one sample of any depth, for all of the reference. */

#ifndef CSC_REF_SAMPLES_H
#define CSC_REF_SAMPLES_H

#include <string.h>

#include "ref/recipe.h"

typedef struct CscSamples {
    const CscLayout *layout;
    const CscComponent *place;
    uint8_t *first;
    const uint8_t *palette; /* if the layout has one */
    int component, y;
    int bits; /* in the picture */
} CscSamples;

static inline CscSamples csc_samples_of(const CscPlanes *planes, const CscLayout *layout,
                                        int component, int y)
{
    const CscComponent *place = &layout->components[component];
    return (CscSamples){ layout,
                         place,
                         csc_row(planes, layout, component, y) + place->offset,
                         planes->data[CSC_PALETTE_PLANE],
                         component,
                         y,
                         csc_stored_bits(layout, component) };
}

static inline bool csc_is_big_endian(const CscLayout *layout)
{
    static const union {
        uint16_t word;
        uint8_t first_byte;
    } cpu = { .word = 0x100 };
    return layout->byte_order == CSC_BIG_ENDIAN ||
           (layout->byte_order == CSC_NATIVE_ENDIAN && cpu.first_byte);
}

/* A unit of two or four bytes has its least significant first, or last. */
static inline uint32_t csc_load_unit(const CscSamples *row, int x)
{
    const uint8_t *bytes = row->first + x * row->place->step;
    if (csc_has_palette(row->layout)) {
        uint32_t entry;
        memcpy(&entry, row->palette + *bytes * sizeof(entry), sizeof(entry));
        return entry;
    }
    if (row->layout->unit == 1)
        return *bytes;
    const int flip = csc_is_big_endian(row->layout) ? row->layout->unit - 1 : 0;
    const uint32_t low = bytes[flip] | bytes[1 ^ flip] << 8;
    if (row->layout->unit == 2)
        return low;
    return low | bytes[2 ^ flip] << 16 | (uint32_t)bytes[3 ^ flip] << 24;
}

static inline uint32_t csc_load_code(const CscSamples *row, int x)
{
    const uint32_t code = csc_load_unit(row, x) >> row->place->shift & csc_top_code(row->bits);
    return csc_is_rgb16(row->layout) ? csc_from_rgb16(row->layout, row->component, code) : code;
}

static inline void csc_store_code(const CscSamples *row, int x, uint32_t code)
{
    uint8_t *bytes = row->first + x * row->place->step;
    const int size = row->layout->unit;
    uint32_t unit = code << row->place->shift;
    if (size == 1) {
        *bytes = (uint8_t)unit;
        return;
    }
    const int flip = csc_is_big_endian(row->layout) ? size - 1 : 0;
    /* Such a unit holds all of a pixel, whose components are stored in order. */
    if (row->component && (size == 4 || csc_is_rgb16(row->layout)))
        unit |= csc_load_unit(row, x);
    if (size == 4) {
        bytes[2 ^ flip] = (uint8_t)(unit >> 16);
        bytes[3 ^ flip] = (uint8_t)(unit >> 24);
    }
    bytes[flip] = (uint8_t)unit;
    bytes[1 ^ flip] = (uint8_t)(unit >> 8);
}

/* The same for a colour, whose code may be that of rgb16's stand-in. */
static inline void csc_store_colour(const CscRecipe *recipe, const CscSamples *row, int x,
                                    uint32_t code)
{
    if (csc_is_rgb16(row->layout)) {
        const int threshold = recipe->rgb16.dither ? csc_threshold(x, row->y) : CSC_NO_DITHER;
        code = csc_to_rgb16(row->layout, row->component, code,
                            csc_rgb16_bias(recipe->rgb16) +
                                csc_dither_fixed(threshold, CSC_RGB16_FRACTION));
    }
    csc_store_code(row, x, code);
}

/* A sample of YCbCr as the matrix takes it: for the datasheet, rounded to 8 bits. */
static inline int32_t csc_load_input(const CscRecipe *recipe, const CscSamples *row, int x)
{
    const int32_t code = (int32_t)csc_load_code(row, x);
    const int dropped = recipe->source.layout->bits - csc_input_bits(recipe);
    return dropped ? csc_saturate(csc_round(code, dropped), 8, false) : code;
}

/* NaN is 0, and the rest is clamped to CSC_FLOAT_LIMIT, or if the layout clips to 0..1. */
float csc_load_float(const CscSamples *row, int x);

static inline void csc_store_float(const CscSamples *row, int x, float value)
{
    memcpy(row->first + x * row->place->step, &value, sizeof(value));
}

/* A single that is not clipped keeps its bits, even a NaN's. Any other is read as ever. */
void csc_copy_float(const CscSamples *to, const CscSamples *from, int x);

/* A sample that runs from 0 to its top code or to 1.0, as the nearest code of another depth. */
int32_t csc_load_rescaled(const CscSamples *row, int x, int bits);

/* Rescales alpha, or makes it opaque. Padding is opaque too. */
void csc_convert_alpha(const CscRecipe *recipe, const CscPlanes *source, const CscPlanes *target,
                       int y);

#endif
