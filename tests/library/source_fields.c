/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* The bits depend on what each side is, and not on which fields of the description say so. */

#include "conversion.h"
#include "expect.h"
#include "pairs.h"

static Picture source, target, expected;

static void expect_same_bits(const CscConversion *c)
{
    place_target(&target, c);
    convert(c, &source, &target);
    expect_same_picture(&target, &expected);
}

static void set_range(CscConversion *c, ModelSignal signal)
{
    if (signal.side == MODEL_RGB)
        c->rgb_range = signal.limited ? CSC_RGB_RANGE_LIMITED : CSC_RGB_RANGE_FULL;
    else
        c->range = signal.limited ? CSC_RANGE_LIMITED : CSC_RANGE_FULL;
}

/* With a source field only where the sides differ: across them, as version 1.1 would have it. */
static CscConversion tersely(CscConversion c)
{
    const ModelSignal from = model_source_signal(&c), to = model_target_signal(&c);
    if (from.side != to.side || from.limited == to.limited) {
        c.source_range = CSC_SOURCE_RANGE_SAME;
        set_range(&c, from);
    }
    if (to.side == MODEL_RGB) {
        c.matrix = from.side == MODEL_RGB ? 0 : from.matrix;
        c.chroma_location = from.location;
    }
    const bool ycbcr = from.side == MODEL_YCBCR && to.side == MODEL_YCBCR;
    /* YCgCo's limited chroma has a span of its own. */
    if (ycbcr && from.matrix == to.matrix)
        c.matrix = to.matrix == CSC_MATRIX_YCGCO ? to.matrix : 0;
    if (!ycbcr || from.matrix == to.matrix)
        c.source_matrix = 0;
    if (!ycbcr || from.location == to.location)
        c.source_location = CSC_SOURCE_LOCATION_SAME;
    return c;
}

/* With every source field, and anything in the fields that describe neither side. */
static CscConversion verbosely(CscConversion c, Random *random)
{
    const ModelSignal from = model_source_signal(&c), to = model_target_signal(&c);
    c.source_matrix = from.matrix;
    c.source_range = from.limited ? CSC_SOURCE_RANGE_LIMITED : CSC_SOURCE_RANGE_FULL;
    c.source_location = CSC_SOURCE_LOCATION_LEFT + from.location;
    if (from.side == MODEL_RGB)
        c.source_matrix = random_below(random, ACCURATE_MATRICES + 1);
    if (to.side == MODEL_RGB && (from.side == MODEL_RGB || from.matrix))
        c.matrix = random_below(random, ACCURATE_MATRICES + 1);
    *(to.side == MODEL_RGB ? &c.range : &c.rgb_range) = random_below(random, 2);
    if (!from.layout->shift_x && !from.layout->shift_y)
        c.source_location = random_below(random, CSC_SOURCE_LOCATION_BOTTOM + 1);
    if (!to.layout->shift_x)
        c.chroma_location = random_below(random, CSC_CHROMA_LOCATION_BOTTOM + 1);
    return c;
}

int main(int argc, char **argv)
{
    const CscTier tier = tier_under_test(argc, argv);
    Random random = { 1 };
    for (CscFormat from = CSC_FORMAT_NONE, to = from; next_any_covering_pair(&from, &to);) {
        CscConversion c = conversion_of(tier, from, to, 35, 6, "");
        choose_options(&c, &random);
        if (random_below(&random, 4) == 0)
            limit_rgb(&c);
        if (random_below(&random, 4) == 0)
            choose_lanczos_or_dither(&c, &random);
        place_source(&source, &c);
        picture_fill_randomly(&source, &random);

        const CscConversion terse = tersely(c), verbose = verbosely(c, &random);
        place_target(&expected, &terse);
        convert(&terse, &source, &expected);
        expect_same_bits(&c);
        expect_same_bits(&verbose);
    }
    return 0;
}
