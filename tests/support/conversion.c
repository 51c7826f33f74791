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
    } while (!model_converts(model_layout(*from), model_layout(*to)));
    return true;
}

bool next_accurate_matrix(CscConversion *conversion)
{
    if (conversion->matrix != CSC_MATRIX_DATASHEET && conversion->range == CSC_RANGE_LIMITED) {
        conversion->range = CSC_RANGE_FULL;
        return true;
    }
    conversion->range = CSC_RANGE_LIMITED;
    return ++conversion->matrix <= CSC_MATRIX_FCC;
}

void choose_options(CscConversion *conversion, Random *random)
{
    /* The datasheet and the default stages have code of their own, so they get a larger share. */
    const bool accurate = random_below(random, 3) != 0;
    const bool staged = random_below(random, 2) != 0;
    conversion->matrix =
        accurate ? CSC_MATRIX_BT601 + random_below(random, CSC_MATRIX_FCC) : CSC_MATRIX_DATASHEET;
    conversion->range = accurate ? random_below(random, CSC_RANGE_FULL + 1) : CSC_RANGE_LIMITED;
    conversion->round = staged ? random_below(random, CSC_STAGE_OFF + 1) : CSC_STAGE_AUTO;
    conversion->saturate = staged ? random_below(random, CSC_STAGE_OFF + 1) : CSC_STAGE_AUTO;
    conversion->chroma = random_below(random, 4) ? CSC_CHROMA_LINEAR : CSC_CHROMA_FAST;
    conversion->dither = CSC_DITHER_NONE;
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

void choose_siting(CscConversion *conversion, Random *random)
{
    conversion->chroma_location = random_below(random, CSC_CHROMA_LOCATION_BOTTOM + 1);
    conversion->interlaced = random_below(random, 3) == 0;
}

bool limit_rgb(CscConversion *conversion)
{
    if (model_layout(conversion->source_format)->is_float ||
        model_layout(conversion->target_format)->is_float)
        return false;
    conversion->rgb_range = CSC_RGB_RANGE_LIMITED;
    if (conversion->matrix == CSC_MATRIX_DATASHEET)
        conversion->matrix = CSC_MATRIX_BT601;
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
