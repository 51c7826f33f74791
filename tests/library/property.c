/* SPDX-License-Identifier: LGPL-2.1-or-later */

/*
 * Random conversions, placements and bands: test-property TIER [SEED [COUNT]].
 * Case n of a run is the first case of SEED + n, so a failure can be run again by itself.
 */

#include <stdio.h>
#include <stdlib.h>

#include "conversion.h"
#include "expect.h"
#include "extras.h"
#include "pairs.h"
#include "verify.h"

static Picture source, target, reference;
static unsigned long seed;
static bool finished;

static void choose_size(int *width, int *height, Random *random)
{
    static const struct {
        int width, height;
    } limits[] = { { 8, 8 }, { 70, 40 }, { 70, 40 }, { 300, 12 }, { 300, 12 }, { 4500, 7 } };
    const int shape = random_below(random, COUNT_OF(limits));
    *width = 1 + random_below(random, limits[shape].width);
    *height = 1 + random_below(random, limits[shape].height);
}

static CscConversion choose_conversion(CscTier tier, Random *random)
{
    const bool lanczos_or_dither = random_below(random, 24) == 0;

    /* The released pairs are few among the rest, but have most of the kernels. */
    const bool released = random_below(random, 9) < (lanczos_or_dither ? 2 : 4);
    const ModelLayout *from, *to;
    do {
        from = &model_layouts[random_below(random, MODEL_LAYOUT_COUNT)];
        to = &model_layouts[random_below(random, MODEL_LAYOUT_COUNT)];
    } while (!model_is_writable(to) || (released && !is_released_pair(from->format, to->format)));

    int width, height;
    choose_size(&width, &height, random);
    CscConversion conversion = conversion_of(tier, from->format, to->format, width, height, "");
    choose_options(&conversion, random);
    if (!released && random_below(random, 5) == 0)
        limit_rgb(&conversion);
    if (random_below(random, 8) == 0)
        choose_gbr(&conversion, random);
    if (lanczos_or_dither)
        choose_lanczos_or_dither(&conversion, random);
    return conversion;
}

static void test_conversion(CscConversion c, Random *random)
{
    picture_place_randomly(&source, c.source_format, c.width, c.height, random);
    picture_place_randomly(&target, c.target_format, c.width, c.height, random);
    picture_fill_randomly(&source, random);

    convert_on_c_tier(&c, &source, &reference);
    /* Each tier gets the same cases, but an emulated one may be tested without the C tier. */
    if (c.max_tier == CSC_TIER_C || seed % 4 == 0)
        expect_as_model(&c, &source, &reference, NULL);

    CscPlan *plan = plan_of(&c);
    for (int first = 0, count; first < c.height; first += count) {
        count = 1 + random_below(random, c.height - first);
        expect_band(plan, &source, &target, &reference, first, count);
    }
    csc_plan_free(plan);

    convert(&c, &source, &target);
    expect_same_picture(&target, &reference);
}

static void test_case(CscTier tier, Random *random)
{
    test_conversion(choose_conversion(tier, random), random);
    /* These are slow. Their period is prime, so that each kind meets the model on every tier. */
    if (seed % 47 == 0) {
        int width, height;
        choose_size(&width, &height, random);
        test_conversion(choose_with_extra(tier, seed % EXTRA_COUNT, width, height, random), random);
    }
}

static void print_failing_seed(void)
{
    if (!finished)
        fprintf(stderr, "the seed of this case is %lu\n", seed);
}

static unsigned long parse_number(const char *text)
{
    char *end;
    const unsigned long number = strtoul(text, &end, 10);
    if (*end || end == text)
        FAIL("%s is not a number", text);
    return number;
}

int main(int argc, char **argv)
{
    const CscTier tier = tier_under_test(argc, argv);
    seed = argc > 2 ? parse_number(argv[2]) : 1;
    unsigned long count = argc > 3 ? parse_number(argv[3]) : 18000;
    EXPECT(count > 0);

    EXPECT(atexit(print_failing_seed) == 0);
    for (; count; count--, seed++)
        test_case(tier, &(Random){ seed });
    finished = true;
    return 0;
}
