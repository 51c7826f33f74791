/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* What Lanczos must leave exactly as it is, which the model's slack would not notice. */

#include "conversion.h"
#include "expect.h"
#include "noise.h"
#include "pairs.h"
#include "values.h"

static Picture source, target, expected;

static void convert_into(Picture *picture, const CscConversion *c)
{
    place_target(picture, c);
    convert(c, &source, picture);
}

/* Luma on the way there, alpha, and everything if nothing is subsampled. */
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
    convert_into(&expected, &c);
    c.chroma = CSC_CHROMA_LANCZOS;
    convert_into(&target, &c);

    const ModelLayout *ycbcr = model_layout(*ycbcr_format_of(&c));
    if (!ycbcr->shift_x && !ycbcr->shift_y)
        expect_same_picture(&target, &expected);
    else if (target.layout->side == MODEL_YCBCR)
        expect_same_codes(&target, &expected, 0);
    if (target.layout->has_alpha)
        expect_same_codes(&target, &expected, MODEL_ALPHA);
}

static void test_flat_colour(CscConversion c, Random *random)
{
    choose_options(&c, random);
    if (random_below(random, 4) == 0)
        limit_rgb(&c);
    CscConversion pixel = c;
    pixel.width = pixel.height = 1;
    place_source(&source, &pixel);
    picture_fill_with_noise(&source, random);
    uint32_t codes[3];
    for (int k = 0; k < 3; k++) {
        if (random_below(random, 3) == 0)
            picture_fill_code(&source, k,
                              corner_code(source.layout, random_below(random, CORNER_COUNT)));
        codes[k] = picture_code(&source, k, 0, 0);
    }
    convert_into(&expected, &pixel);

    subsample(&c);
    c.chroma = CSC_CHROMA_LANCZOS;
    place_source(&source, &c);
    for (int k = 0; k < 3; k++)
        picture_fill_code(&source, k, codes[k]);
    convert_into(&target, &c);
    for (int k = 0; k < 3; k++)
        expect_flat_code(&target, k, picture_code(&expected, k, 0, 0));
}

int main(int argc, char **argv)
{
    const CscTier tier = tier_under_test(argc, argv);
    Random random = { 1 };
    for (CscFormat from = CSC_FORMAT_NONE, to = from; next_covering_pair(&from, &to);)
        test_as_linear(conversion_of(tier, from, to, 67, 5, ""), &random);
    for (CscFormat from = CSC_FORMAT_NONE, to = from; next_depth_pair(&from, &to);)
        for (int i = 0; i < 24; i++)
            test_flat_colour(conversion_of(tier, from, to, 15, 7, ""), &random);
    return 0;
}
