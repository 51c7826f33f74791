/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "conversion.h"

#include <stdio.h>
#include <string.h>

#include "expect.h"
#include "model_options.h"

const char *const every_siting[SITING_COUNT] = {
    "chroma_loc=left",       "chroma_loc=center",
    "chroma_loc=topleft",    "chroma_loc=top",
    "chroma_loc=bottomleft", "chroma_loc=bottom",
    "interlaced=1",          "interlaced=1 chroma_loc=center",
};

CscTier last_tier(void)
{
    CscTier tier = CSC_TIER_C;
    while (csc_tier_name(tier + 1))
        tier++;
    return tier;
}

CscTier tier_named(const char *name)
{
    for (CscTier tier = CSC_TIER_C; csc_tier_name(tier); tier++)
        if (strcmp(name, csc_tier_name(tier)) == 0)
            return tier;
    FAIL("the first argument must name a tier, such as c");
}

CscTier tier_under_test(int argc, char **argv)
{
    explain_faults();
    const CscTier tier = tier_named(argc > 1 ? argv[1] : "");
    if (!csc_tier_available(tier))
        skip("this build or CPU lacks the tier");
    return tier;
}

const CscTier *vector_tiers(void)
{
    static CscTier tiers[MAX_TIERS];
    int count = 0;
    explain_faults();
    for (CscTier tier = CSC_TIER_C + 1; csc_tier_name(tier); tier++) {
        printf("%s: %s\n", csc_tier_name(tier), csc_tier_available(tier) ? "runs" : "skipped");
        if (csc_tier_available(tier))
            tiers[count++] = tier;
    }
    tiers[count] = CSC_TIER_BEST;
    return tiers;
}

CscConversion conversion_of(CscTier tier, CscFormat from, CscFormat to, int width, int height,
                            const char *options)
{
    CscConversion conversion = CSC_CONVERSION_INIT;
    conversion.max_tier = tier;
    conversion.source_format = from;
    conversion.target_format = to;
    conversion.width = width;
    conversion.height = height;

    char option[32];
    for (int length; sscanf(options, "%31s%n", option, &length) == 1; options += length)
        if (!model_set_option(&conversion, option))
            FAIL("unknown option %s", option);
    return conversion;
}

bool next_format_pair(CscFormat *from, CscFormat *to)
{
    do {
        if (!*from || !model_layout(++*to)) {
            *to = CSC_FORMAT_NONE + 1;
            if (!model_layout(++*from))
                return false;
        }
    } while (!model_is_writable(model_layout(*to)));
    return true;
}

bool next_accurate_matrix(CscConversion *conversion)
{
    if (conversion->matrix != CSC_MATRIX_DATASHEET && conversion->range == CSC_RANGE_LIMITED) {
        conversion->range = CSC_RANGE_FULL;
        return true;
    }
    conversion->range = CSC_RANGE_LIMITED;
    return ++conversion->matrix <= ACCURATE_MATRICES;
}

CscMatrix choose_accurate_matrix(Random *random)
{
    return CSC_MATRIX_BT601 + random_below(random, ACCURATE_MATRICES);
}

/* What keeps its matrix and its range is exact, and has code of its own. */
static void choose_same_side(CscConversion *c, Random *random)
{
    const ModelLayout *from = model_layout(c->source_format), *to = model_layout(c->target_format);
    if (c->matrix && random_below(random, 4))
        c->source_matrix = choose_accurate_matrix(random);
    c->range = random_below(random, CSC_RANGE_FULL + 1);
    c->rgb_range = model_has_limited_range(to) && random_below(random, 3) == 0;
    c->source_range = random_below(random, CSC_SOURCE_RANGE_FULL + 1);
    if (!model_has_limited_range(from) && model_source_signal(c).limited)
        c->source_range = CSC_SOURCE_RANGE_FULL;
}

/* Says the same of the source in its own fields, and anything in those that they override. */
static void move_to_source_fields(CscConversion *c, Random *random)
{
    const ModelSignal from = model_source_signal(c);
    c->source_range = from.limited ? CSC_SOURCE_RANGE_LIMITED : CSC_SOURCE_RANGE_FULL;
    if (from.side == MODEL_RGB) {
        c->rgb_range = random_below(random, CSC_RGB_RANGE_LIMITED + 1);
        c->source_matrix = random_below(random, ACCURATE_MATRICES + 1);
        return;
    }
    c->range = random_below(random, CSC_RANGE_FULL + 1);
    c->source_matrix = c->matrix;
    if (c->source_matrix)
        c->matrix = random_below(random, ACCURATE_MATRICES + 1);
}

void choose_options(CscConversion *conversion, Random *random)
{
    /* The datasheet and the default stages have code of their own, so they get a larger share. */
    const bool accurate = random_below(random, 3) != 0;
    const bool staged = random_below(random, 2) != 0;
    conversion->matrix = accurate ? choose_accurate_matrix(random) : CSC_MATRIX_DATASHEET;
    conversion->range = accurate ? random_below(random, CSC_RANGE_FULL + 1) : CSC_RANGE_LIMITED;
    conversion->round = staged ? random_below(random, CSC_STAGE_OFF + 1) : CSC_STAGE_AUTO;
    conversion->saturate = staged ? random_below(random, CSC_STAGE_OFF + 1) : CSC_STAGE_AUTO;
    conversion->chroma = random_below(random, 4) ? CSC_CHROMA_LINEAR : CSC_CHROMA_FAST;
    conversion->dither = CSC_DITHER_NONE;
    conversion->source_clip = random_below(random, 4) == 0;
    conversion->rgb_range = conversion->source_matrix = conversion->source_range = 0;
    conversion->source_premultiplied = conversion->alpha = 0;
    conversion->background = 0;
    if (model_keeps_side(conversion))
        choose_same_side(conversion, random);
    else if (random_below(random, 8) == 0)
        move_to_source_fields(conversion, random);
    choose_siting(conversion, random);
}

void choose_lanczos_or_dither(CscConversion *conversion, Random *random)
{
    const int choice = random_below(random, 3);
    if (choice == 0 || !add_dither(conversion) || choice == 1)
        conversion->chroma = CSC_CHROMA_LANCZOS;
}

bool add_dither(CscConversion *conversion)
{
    if (model_layout(conversion->target_format)->is_float)
        return false;
    conversion->dither = CSC_DITHER_ORDERED;
    if (conversion->round == CSC_STAGE_OFF)
        conversion->round = CSC_STAGE_ON;
    return true;
}

/* Greys need no matrix, and the corners of the cube are the furthest from other colours. */
static uint32_t choose_colour(Random *random)
{
    const uint32_t bits = (uint32_t)random_below(random, 1 << 24);
    const int kind = random_below(random, 4);
    return kind == 0 ? (bits & 255) * 0x010101 : kind == 1 ? (bits & 0x010101) * 255 : bits;
}

bool add_background(CscConversion *conversion, Random *random)
{
    CscConversion c = *conversion;
    c.background = 0xff000000;
    if (!model_has_background(&c))
        return false;
    c.background |= choose_colour(random);
    c.source_premultiplied = random_below(random, 3) == 0;
    if (model_uses_datasheet(&c) || model_has_conflict(&c, CSC_ERROR_BACKGROUND_MATRIX))
        c.matrix = choose_accurate_matrix(random);
    *conversion = c;
    return true;
}

bool add_weighted_alpha(CscConversion *conversion)
{
    CscConversion c = *conversion;
    c.alpha = CSC_ALPHA_WEIGHTED;
    if (!model_weighs_alpha(&c))
        return false;
    if (model_uses_datasheet(&c))
        c.matrix = CSC_MATRIX_BT601;
    *conversion = c;
    return true;
}

bool add_matched(CscConversion *conversion)
{
    if (!model_halves_chroma(conversion))
        return false;
    conversion->chroma = CSC_CHROMA_MATCHED;
    return true;
}

void choose_siting(CscConversion *conversion, Random *random)
{
    conversion->chroma_location = random_below(random, CSC_CHROMA_LOCATION_BOTTOM + 1);
    conversion->source_location =
        random_below(random, 2)
            ? CSC_SOURCE_LOCATION_LEFT + random_below(random, CSC_SOURCE_LOCATION_BOTTOM)
            : CSC_SOURCE_LOCATION_SAME;
    conversion->interlaced = random_below(random, 3) == 0;
}

static bool can_be_gbr(CscFormat format)
{
    const ModelLayout *layout = model_layout(format);
    return layout->side == MODEL_YCBCR && !model_is_subsampled(layout);
}

bool choose_gbr(CscConversion *c, Random *random)
{
    const ModelSignal from = model_source_signal(c), to = model_target_signal(c);
    const int able = can_be_gbr(c->source_format) | can_be_gbr(c->target_format) << 1;
    if (!able)
        return false;
    const int chosen = able == 3 ? 1 + random_below(random, 3) : able;
    c->source_matrix = chosen & 1 ? CSC_MATRIX_GBR : choose_accurate_matrix(random);
    c->matrix = chosen & 2 ? CSC_MATRIX_GBR : choose_accurate_matrix(random);
    /* A field that described neither side may describe one now, and the other way about. */
    c->source_range = from.limited ? CSC_SOURCE_RANGE_LIMITED : CSC_SOURCE_RANGE_FULL;
    c->rgb_range = to.side == MODEL_RGB && to.limited;
    return true;
}

bool limit_rgb(CscConversion *conversion)
{
    const ModelSignal from = model_source_signal(conversion), to = model_target_signal(conversion);
    const bool source = from.side == MODEL_RGB && model_has_limited_range(from.layout);
    const bool target = to.side == MODEL_RGB && model_has_limited_range(to.layout);
    if (!source && !target)
        return false;
    if (model_uses_datasheet(conversion))
        conversion->matrix = CSC_MATRIX_BT601;
    if (model_has_limited_range(to.layout))
        conversion->rgb_range = CSC_RGB_RANGE_LIMITED;
    if (!model_has_limited_range(from.layout))
        conversion->source_range = CSC_SOURCE_RANGE_FULL;
    else if (!target && !model_source_signal(conversion).limited)
        conversion->source_range = CSC_SOURCE_RANGE_LIMITED;
    return true;
}

CscPlan *plan_of(const CscConversion *conversion)
{
    name_in_failures(conversion);
    CscPlan *plan;
    EXPECT_EQUAL(csc_plan_create(conversion, &plan), CSC_OK);
    if (conversion->max_tier != CSC_TIER_BEST)
        EXPECT_EQUAL(csc_plan_tier(plan), conversion->max_tier);
    return plan;
}

void place_source(Picture *source, const CscConversion *conversion)
{
    picture_place(source, conversion->source_format, conversion->width, conversion->height,
                  (Placement){ .at_end = true });
}

void place_target(Picture *target, const CscConversion *conversion)
{
    picture_place(target, conversion->target_format, conversion->width, conversion->height,
                  (Placement){ .at_end = true });
}

void convert(const CscConversion *conversion, const Picture *source, const Picture *target)
{
    CscPlan *plan = plan_of(conversion);
    EXPECT_EQUAL(csc_convert(plan, &source->source, &target->target), CSC_OK);
    csc_plan_free(plan);
    expect_margins_blank(target);
}

void place_and_convert(const CscConversion *conversion, const Picture *source, Picture *target)
{
    place_target(target, conversion);
    convert(conversion, source, target);
}
