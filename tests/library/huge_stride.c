/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Strides and row offsets that do not fit 32 bits. Only the rows themselves take up memory. */

#include "conversion.h"
#include "expect.h"
#include "pairs.h"
#include "verify.h"

static void test_placement(const CscConversion *c, Placement placement, Random *random)
{
    static Picture source, target;
    picture_place(&source, c->source_format, c->width, c->height, placement);
    picture_place(&target, c->target_format, c->width, c->height, placement);
    picture_fill_randomly(&source, random);
    convert(c, &source, &target);
    expect_as_model(c, &source, &target, NULL);
}

int main(int argc, char **argv)
{
    const CscTier tier = tier_under_test(argc, argv);
    if (sizeof(size_t) < 8)
        skip("the address space is too small");

    Random random = { 1 };
    for (CscFormat from = CSC_FORMAT_NONE, to = from; next_any_covering_pair(&from, &to);) {
        CscConversion c = conversion_of(tier, from, to, 200, 5, "");
        choose_options(&c, &random);
        if (random_below(&random, 4) == 0)
            choose_lanczos_or_dither(&c, &random);
        test_placement(&c, (Placement){ .padding = (size_t)1 << 31 }, &random);
        test_placement(&c, (Placement){ .padding = (size_t)1 << 31, .bottom_up = true }, &random);
    }
    return 0;
}
