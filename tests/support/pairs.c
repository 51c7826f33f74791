/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "pairs.h"

#include "conversion.h"
#include "expect.h"

bool is_released_pair(CscFormat from, CscFormat to)
{
    return model_layout(from)->depth == 8 && from <= CSC_FORMAT_YUV444P16 &&
           to <= CSC_FORMAT_YUV444P16;
}

static bool is_covering_pair(CscFormat from, CscFormat to)
{
    return is_released_pair(from, to) || (from + to) % 11 == 0;
}

static bool is_depth_pair(CscFormat from, CscFormat to)
{
    return model_layout(from)->side != MODEL_GREY &&
           from == planar_format(model_layout(from), 0, 0) &&
           to == planar_format(model_layout(to), 0, 0);
}

static bool next_pair_that(bool (*wanted)(CscFormat, CscFormat), CscFormat *from, CscFormat *to)
{
    while (next_format_pair(from, to))
        if (wanted(*from, *to))
            return true;
    return false;
}

bool next_released_pair(CscFormat *from, CscFormat *to)
{
    return next_pair_that(is_released_pair, from, to);
}

bool next_covering_pair(CscFormat *from, CscFormat *to)
{
    return next_pair_that(is_covering_pair, from, to);
}

bool next_depth_pair(CscFormat *from, CscFormat *to)
{
    return next_pair_that(is_depth_pair, from, to);
}

CscFormat planar_format(const ModelLayout *layout, int shift_x, int shift_y)
{
    for (const ModelLayout *l = model_layouts; l < model_layouts + MODEL_LAYOUT_COUNT; l++)
        if (l->side == layout->side && l->depth == layout->depth &&
            l->is_float == layout->is_float && l->shift_x == shift_x && l->shift_y == shift_y &&
            model_planes(l) == 3)
            return l->format;
    FAIL("%s has no such planar form", layout->name);
}

static CscFormat choose_partner(CscFormat format, bool as_target, bool bytes, Random *random)
{
    const ModelLayout *own = model_layout(format), *partner;
    do {
        partner = &model_layouts[random_below(random, MODEL_LAYOUT_COUNT)];
    } while ((bytes && partner->depth != 8) ||
             !(as_target ? model_converts(own, partner) : model_converts(partner, own)));
    return partner->format;
}

CscFormat choose_target(CscFormat format, bool bytes, Random *random)
{
    return choose_partner(format, true, bytes, random);
}

CscFormat choose_source(CscFormat format, bool bytes, Random *random)
{
    return choose_partner(format, false, bytes, random);
}

int32_t *ycbcr_format_of(CscConversion *conversion)
{
    const bool forward = model_layout(conversion->target_format)->side == MODEL_YCBCR;
    return forward ? &conversion->target_format : &conversion->source_format;
}

void subsample(CscConversion *conversion)
{
    int32_t *ycbcr = ycbcr_format_of(conversion);
    *ycbcr = planar_format(model_layout(*ycbcr), 1, 1);
}
