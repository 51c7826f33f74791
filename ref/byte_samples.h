/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Access to one component's samples of 8 bits, for both directions of the reference. */

#ifndef CSC_REF_BYTE_SAMPLES_H
#define CSC_REF_BYTE_SAMPLES_H

#include "ref/layout.h"

typedef struct Bytes {
    uint8_t *first;
    ptrdiff_t step;
} Bytes;

static inline Bytes bytes_of(const CscPlanes *planes, const CscLayout *layout, int component, int y)
{
    const CscComponent *place = &layout->components[component];
    return (Bytes){ csc_row(planes, layout, component, y) + place->offset, place->step };
}

static inline uint8_t *byte_at(Bytes row, int x)
{
    return row.first + x * row.step;
}

/* Copies alpha, or makes it opaque. Padding is opaque too. */
static inline void convert_alpha_row(const CscPlanes *source, const CscLayout *from,
                                     const CscPlanes *target, const CscLayout *to, int y, int width)
{
    if (!to->components[CSC_ALPHA].step)
        return;

    uint8_t opaque = 255;
    const Bytes in = from->has_alpha && to->has_alpha ? bytes_of(source, from, CSC_ALPHA, y)
                                                      : (Bytes){ &opaque, 0 };
    const Bytes out = bytes_of(target, to, CSC_ALPHA, y);
    for (int x = 0; x < width; x++)
        *byte_at(out, x) = *byte_at(in, x);
}

#endif
