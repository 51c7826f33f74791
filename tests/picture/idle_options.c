/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* An option of transparency that does not apply changes no bit, and goes with the datasheet. */

#include "conversion.h"
#include "expect.h"
#include "pairs.h"

static Picture source, target, expected;

static void test_pair(CscTier tier, CscFormat from, CscFormat to, Random *random)
{
    CscConversion c = conversion_of(tier, from, to, 19, 3, "");
    choose_options(&c, random);
    if (random_below(random, 4) == 0)
        c.chroma = CSC_CHROMA_LANCZOS + random_below(random, 2);
    place_source(&source, &c);
    picture_fill_randomly(&source, random);
    place_and_convert(&c, &source, &expected);

    const bool keeps_alpha = source.layout->has_alpha && expected.layout->has_alpha;
    const bool drops_alpha = source.layout->has_alpha && !keeps_alpha;
    c.background = drops_alpha ? 0 : 0xff336699;
    c.alpha = CSC_ALPHA_WEIGHTED;
    c.source_premultiplied = random_below(random, 2);
    if (keeps_alpha && model_halves_chroma(&c))
        c.source_premultiplied = 1 << random_below(random, 31);
    place_and_convert(&c, &source, &target);
    expect_same_picture(&target, &expected);
}

int main(int argc, char **argv)
{
    const CscTier tier = tier_under_test(argc, argv);
    Random random = { 1 };
    for (CscFormat from = CSC_FORMAT_NONE, to = from; next_any_covering_pair(&from, &to);)
        test_pair(tier, from, to, &random);
    return 0;
}
