/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* What the benchmark needs to know of a format, from the library's own table. */

#include "lib/formats.h"

#include "bench.h"

bool is_rgb(CscFormat format)
{
    return !csc_layout(format)->is_ycbcr;
}

int depth_of(CscFormat format)
{
    return csc_layout(format)->bits;
}

bool is_subsampled(const Race *race)
{
    const CscLayout *from = csc_layout(race->from);
    return from->chroma_shift_x || from->chroma_shift_y || csc_layout(race->to)->chroma_shift_x;
}

bool is_deep(const Race *race)
{
    return depth_of(race->from) > 8 || depth_of(race->to) > 8;
}

CscFormat planar_form(CscFormat format, bool alpha)
{
    const CscLayout *given = csc_layout(format), *other;
    for (CscFormat planar = CSC_FORMAT_RGB24; (other = csc_layout(planar)); planar++)
        if (csc_is_planar(other) && other->is_ycbcr == given->is_ycbcr &&
            other->bits == given->bits && csc_is_float(other) == csc_is_float(given) &&
            other->has_alpha == alpha && other->chroma_shift_x == given->chroma_shift_x &&
            other->chroma_shift_y == given->chroma_shift_y)
            return planar;
    die("%s has no planar form", given->name);
}
