/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* What the benchmark needs to know of a format, from the library's own table. */

#include <stdio.h>

#include "lib/formats.h"

#include "bench.h"

bool is_rgb(CscFormat format)
{
    return !csc_layout(format)->is_ycbcr;
}

bool is_ordinary(CscFormat format)
{
    const CscLayout *layout = csc_layout(format);
    return csc_format_is_writable(format) && !csc_is_grey(layout) && !csc_is_rgb16(layout);
}

bool has_alpha(CscFormat format)
{
    return csc_layout(format)->has_alpha;
}

int depth_of(CscFormat format)
{
    return csc_layout(format)->bits;
}

/* Grey counts as being on the other side from its partner. */
bool is_same_side(const Race *race)
{
    return is_rgb(race->from) == is_rgb(race->to) && !csc_is_grey(csc_layout(race->from)) &&
           !csc_is_grey(csc_layout(race->to));
}

/* Under another matrix, luma needs the chroma of every pixel. */
bool resamples_chroma(const Race *race)
{
    const CscLayout *from = csc_layout(race->from), *to = csc_layout(race->to);
    return from->chroma_shift_x != to->chroma_shift_x ||
           from->chroma_shift_y != to->chroma_shift_y ||
           (race->change & CHANGE_MATRIX && from->chroma_shift_x);
}

bool subsamples_chroma(const Race *race)
{
    const CscLayout *from = csc_layout(race->from), *to = csc_layout(race->to);
    return to->chroma_shift_x > from->chroma_shift_x || to->chroma_shift_y > from->chroma_shift_y;
}

bool is_deep(const Race *race)
{
    return depth_of(race->from) > 8 || depth_of(race->to) > 8;
}

const char *change_name(Change change)
{
    static const char *const names[] = { "", ":matrix", ":range", ":both" };
    return (int)change < COUNT_OF(names) ? names[change] : NULL;
}

const char *pair_name(const Race *race)
{
    static char name[64];
    snprintf(name, sizeof(name), "%s:%s%s", csc_format_name(race->from), csc_format_name(race->to),
             change_name(race->change));
    return name;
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
