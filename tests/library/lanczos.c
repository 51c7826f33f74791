/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* What Lanczos must leave exactly as it is, which the model's slack would not notice. */

#include "conversion.h"
#include "expect.h"
#include "model.h"
#include "noise.h"
#include "pairs.h"
#include "values.h"

static Picture source, target, expected;

/* Alpha, and each component that takes nothing from another grid. */
static void test_as_linear(CscConversion c, Random *random)
{
    choose_options(&c, random);
    if (random_below(random, 4) == 0)
        limit_rgb(&c);
    if (random_below(random, 3) == 0)
        add_dither(&c);
    place_source(&source, &c);
    picture_fill_randomly(&source, random);
    c.chroma = CSC_CHROMA_LINEAR;
    place_and_convert(&c, &source, &expected);
    c.chroma = CSC_CHROMA_LANCZOS;
    place_and_convert(&c, &source, &target);

    if (!is_subsampled(&c))
        expect_same_picture(&target, &expected);
    for (int k = 0; k < 3; k++)
        if (!model_has_long_taps(&c, k))
            expect_same_codes(&target, &expected, k);
    if (target.layout->has_alpha)
        expect_same_codes(&target, &expected, MODEL_ALPHA);
}

int main(int argc, char **argv)
{
    const CscTier tier = tier_under_test(argc, argv);
    Random random = { 1 };
    for (CscFormat from = CSC_FORMAT_NONE, to = from; next_any_covering_pair(&from, &to);)
        test_as_linear(conversion_of(tier, from, to, 67, 5, ""), &random);
    return 0;
}
