/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Rows with no gaps between them go to a kernel many at a time, where that changes no bit. */

#include "conversion.h"
#include "expect.h"
#include "pairs.h"
#include "spy.h"
#include "verify.h"

enum {
    WHOLE_BLOCKS = 128,
    /* More than are joined at once. */
    TALL = 3000,
};

static Picture source, target;
static Random randomness = { 1 };

/* Of the first step's kernel. */
static int count_calls(const CscConversion *c, size_t source_padding, size_t target_padding)
{
    picture_place(&source, c->source_format, c->width, c->height,
                  (Placement){ .at_end = true, .padding = source_padding });
    picture_place(&target, c->target_format, c->width, c->height,
                  (Placement){ .at_end = true, .padding = target_padding });
    picture_fill_randomly(&source, &randomness);
    CscPlan *plan = plan_of(c);
    const Calls calls = convert_and_watch(plan, step_at(plan, 0)->kernel.entry, &source, &target);
    expect_right(c, &source, &target);
    return calls.count;
}

static void test_only_gaps_keep_rows_apart(CscTier tier, CscFormat from, CscFormat to)
{
    const CscConversion c = conversion_of(tier, from, to, WHOLE_BLOCKS, TALL, "matrix=bt709");
    EXPECT_EQUAL(count_calls(&c, 0, 0), 2);
    EXPECT_EQUAL(count_calls(&c, 2, 0), TALL);
    EXPECT_EQUAL(count_calls(&c, 0, 2), TALL);
}

/* Neither taps, dither nor an odd pixel may reach from one row into the next. */
static void test_every_kind_of_plan(CscTier tier)
{
    for (CscFormat from = CSC_FORMAT_NONE, to = from; next_any_covering_pair(&from, &to);) {
        for (int width = 18; width < 20; width++) {
            CscConversion c = conversion_of(tier, from, to, width, 9, "");
            choose_options(&c, &randomness);
            if (!random_below(&randomness, 4))
                add_dither(&c);
            count_calls(&c, 0, 0);
        }
    }
}

int main(int argc, char **argv)
{
    const CscTier tier = tier_under_test(argc, argv);
    test_only_gaps_keep_rows_apart(tier, CSC_FORMAT_NV12, CSC_FORMAT_YUV420P);
    test_only_gaps_keep_rows_apart(tier, CSC_FORMAT_BGRA, CSC_FORMAT_YUV444P);
    test_every_kind_of_plan(tier);
    return 0;
}
