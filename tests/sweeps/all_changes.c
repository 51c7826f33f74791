/* SPDX-License-Identifier: LGPL-2.1-or-later */

/*
 * All 2^24 inputs from 8-bit YCbCr to 8-bit YCbCr: test-all_changes [rest].
 * There are 100 ways to choose the two matrices and the two ranges. This takes a few that cover
 * them, or else the rest.
 */

#include <math.h>
#include <stdio.h>

#include "conversion.h"
#include "expect.h"
#include "model_options.h"
#include "verify.h"

/* The inputs come in pictures that fit the cache. */
enum {
    WIDTH = 1024,
    HEIGHT = 16,
    ALL_INPUTS = 1 << 24
};

static void test_all_inputs(const CscTier *tiers, const CscConversion *c)
{
    static Picture source, target;
    ModelReport report = { 0 };
    place_source(&source, c);
    for (uint32_t first = 0; first < ALL_INPUTS; first += WIDTH * HEIGHT) {
        model_count_inputs(c->source_format, WIDTH, HEIGHT, first, &source.target);
        place_target(&target, c);
        convert(c, &source, &target);
        expect_as_model(c, &source, &target, &report);
        expect_alike_on(tiers, c, &source, &target);
    }

    double worst = 0, mean = 0, nearest = 100;
    for (const ModelAccuracy *a = report.accuracy; a < report.accuracy + 3; a++) {
        EXPECT_EQUAL(a->samples, ALL_INPUTS);
        worst = fmax(worst, a->worst_error);
        mean = fmax(mean, fabs(a->error_sum / ALL_INPUTS));
        nearest = fmin(nearest, 100.0 * (double)a->nearest / ALL_INPUTS);
    }
    printf("%-9s %s to %-9s %s: worst error %.4f, mean error %.5f, nearest %.3f%%\n",
           model_option_value(c, "in_matrix"), model_option_value(c, "in_range"),
           model_option_value(c, "matrix"), model_option_value(c, "range"), worst, mean, nearest);
    name_in_failures(c);
    EXPECT(worst <= 0.5 + model_slack(false) && mean < 0.02);
}

/*
 * Each matrix goes to the next, between each pair of ranges in turn: BT.601 to BT.709 is limited to
 * limited. Each change of range also comes with the matrix kept.
 */
static bool is_covering(int from, int to, int ranges)
{
    if (from == to)
        return from < 2 && ranges == from + 1;
    return to == (from + 1) % ACCURATE_MATRICES && ranges == from % 4;
}

int main(int argc, char **argv)
{
    (void)argv;
    const bool rest = argc > 1;
    const CscTier *tiers = vector_tiers();
    CscConversion c =
        conversion_of(CSC_TIER_C, CSC_FORMAT_YUV444P, CSC_FORMAT_YUV444P, WIDTH, HEIGHT, "");
    int count = 0;
    for (int n = 0; n < ACCURATE_MATRICES * ACCURATE_MATRICES * 4; n++) {
        const int from = n / 4 / ACCURATE_MATRICES, to = n / 4 % ACCURATE_MATRICES, ranges = n % 4;
        if (is_covering(from, to, ranges) == rest)
            continue;
        c.source_matrix = CSC_MATRIX_BT601 + from;
        c.matrix = CSC_MATRIX_BT601 + to;
        c.source_range = CSC_SOURCE_RANGE_LIMITED + ranges % 2;
        c.range = ranges / 2;
        test_all_inputs(tiers, &c);
        count++;
    }
    EXPECT_EQUAL(count, rest ? 136 : 8);
    return 0;
}
