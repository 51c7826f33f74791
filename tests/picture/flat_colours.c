/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* A flat opaque colour has the bits of plain 4:4:4, which the model's slack would not notice. */

#include "expect.h"
#include "extras.h"
#include "noise.h"
#include "pairs.h"
#include "values.h"

static Picture source, target, expected;

static void fill_flat(Random *random)
{
    const ModelLayout *layout = source.layout;
    const bool corner = random_below(random, 4) == 0;
    picture_fill_with_noise(&source, random);
    for (int k = 0; k < model_colours(layout); k++)
        picture_fill_code(&source, k,
                          corner ? corner_code(layout, k, random_below(random, CORNER_COUNT))
                                 : picture_code(&source, k, 0, 0));
    if (layout->has_alpha)
        picture_fill_code(&source, MODEL_ALPHA, corner_code(layout, MODEL_ALPHA, 0));
}

static void test_conversion(CscConversion c, Random *random)
{
    c.dither = CSC_DITHER_NONE;
    CscConversion full = c;
    full.width = full.height = 1;
    full.target_format = planar_format(model_layout(c.target_format), 0, 0);
    full.chroma = CSC_CHROMA_LINEAR;
    full.alpha = CSC_ALPHA_PLAIN;
    full.background = 0;

    place_source(&source, &c);
    fill_flat(random);
    place_and_convert(&full, &source, &expected);
    place_and_convert(&c, &source, &target);
    for (int k = 0; k < 3; k++)
        expect_flat_code(&target, k, picture_code(&expected, k, 0, 0));
}

/* Other changes from YCbCr have ties, which floats may take either way. */
static bool has_one_result(const CscConversion *c)
{
    const ModelSignal from = model_source_signal(c), to = model_target_signal(c);
    if (to.side == MODEL_RGB || model_is_grey(to.layout))
        return false;
    return from.side == MODEL_RGB ||
           (from.layout->depth == to.layout->depth && from.matrix == to.matrix &&
            from.limited == to.limited && c->round != CSC_STAGE_OFF);
}

int main(int argc, char **argv)
{
    const CscTier tier = tier_under_test(argc, argv);
    Random random = { 1 };
    for (int done = 0; done < 500 * EXTRA_COUNT;) {
        const CscConversion c = choose_with_extra(tier, done % EXTRA_COUNT, 5, 3, &random);
        if (has_one_result(&c)) {
            test_conversion(c, &random);
            done++;
        }
    }
    return 0;
}
