/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "pairs.h"

#include "conversion.h"
#include "expect.h"

static bool is_same_side(CscFormat from, CscFormat to)
{
    const ModelLayout *source = model_layout(from), *target = model_layout(to);
    return model_source_side(source, target) == model_target_side(target);
}

bool is_released_pair(CscFormat from, CscFormat to)
{
    return from <= CSC_FORMAT_YUV444P16 && to <= CSC_FORMAT_YUV444P16 &&
           model_layout(from)->depth == 8 && !is_same_side(from, to);
}

static bool is_any_covering_pair(CscFormat from, CscFormat to)
{
    return is_released_pair(from, to) || (from + to) % 17 == 0;
}

static bool is_alternate_pair(CscFormat from, CscFormat to)
{
    return is_released_pair(from, to) || (from + to) % 2 == 0;
}

static bool is_covering_pair(CscFormat from, CscFormat to)
{
    return is_any_covering_pair(from, to) && !is_same_side(from, to);
}

static bool stands_for_its_depth(CscFormat format)
{
    const ModelLayout *layout = model_layout(format);
    return model_planes(layout) == 3 && format == planar_format(layout, 0, 0);
}

static bool is_any_depth_pair(CscFormat from, CscFormat to)
{
    return stands_for_its_depth(from) && stands_for_its_depth(to);
}

static bool is_depth_pair(CscFormat from, CscFormat to)
{
    return !is_same_side(from, to) && is_any_depth_pair(from, to);
}

static bool is_same_side_depth_pair(CscFormat from, CscFormat to)
{
    return is_same_side(from, to) && is_any_depth_pair(from, to);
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

bool next_any_covering_pair(CscFormat *from, CscFormat *to)
{
    return next_pair_that(is_any_covering_pair, from, to);
}

bool next_alternate_pair(CscFormat *from, CscFormat *to)
{
    return next_pair_that(is_alternate_pair, from, to);
}

bool next_depth_pair(CscFormat *from, CscFormat *to)
{
    return next_pair_that(is_depth_pair, from, to);
}

bool next_same_side_depth_pair(CscFormat *from, CscFormat *to)
{
    return next_pair_that(is_same_side_depth_pair, from, to);
}

bool next_any_depth_pair(CscFormat *from, CscFormat *to)
{
    return next_pair_that(is_any_depth_pair, from, to);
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
    } while ((bytes && partner->depth != 8) || !model_is_writable(as_target ? partner : own));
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

CscFormat choose_target_on(ModelSide side, bool bytes, Random *random)
{
    CscFormat target;
    do {
        target = choose_target(CSC_FORMAT_GRAY, bytes, random);
    } while (model_layout(target)->side != side);
    return target;
}

bool is_subsampled(const CscConversion *conversion)
{
    return model_layout(conversion->source_format)->shift_x ||
           model_layout(conversion->target_format)->shift_x || coarser_shift_y(conversion);
}

int coarser_shift_y(const CscConversion *conversion)
{
    const int from = model_layout(conversion->source_format)->shift_y;
    const int to = model_layout(conversion->target_format)->shift_y;
    return from > to ? from : to;
}

static CscFormat subsampled_format(CscFormat format)
{
    const ModelLayout *layout = model_layout(format);
    return layout->side == MODEL_YCBCR ? planar_format(layout, 1, 1) : format;
}

void subsample(CscConversion *conversion)
{
    conversion->source_format = subsampled_format(conversion->source_format);
    conversion->target_format = subsampled_format(conversion->target_format);
}
