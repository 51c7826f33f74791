/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Every pair of formats at every width at which a row can end differently. */

#include "conversion.h"
#include "expect.h"
#include "verify.h"

/* The options that choose a kernel. Random ones see to the stages, sitings and fields. */
static const struct {
    const char *options;
    bool needs_subsampling;
} variants[] = {
    { "matrix=datasheet", false },
    { "matrix=bt709", false },
    { "matrix=bt601 range=pc chroma_loc=center", true },
    { "matrix=datasheet chroma=fast", true },
};

static Picture source, target;

static void test_conversion(CscConversion *conversion, Random *random)
{
    const bool rows_mix = model_layout(conversion->source_format)->shift_y ||
                          model_layout(conversion->target_format)->shift_y;
    const int width = conversion->width;
    const int height = 1 + random_below(random, rows_mix ? 4 : 2);
    conversion->height = height;
    picture_place_randomly(&source, conversion->source_format, width, height, random);
    picture_place_randomly(&target, conversion->target_format, width, height, random);
    picture_fill_randomly(&source, random);
    convert(conversion, &source, &target);
    expect_right(conversion, &source, &target);
}

static void test_variants(CscTier tier, CscFormat from, CscFormat to, int width, Random *random)
{
    const bool subsampled = model_layout(from)->shift_x || model_layout(to)->shift_x;
    for (int v = 0; v < COUNT_OF(variants); v++) {
        CscConversion conversion = conversion_of(tier, from, to, width, 1, variants[v].options);
        if (subsampled || !variants[v].needs_subsampling)
            test_conversion(&conversion, random);
    }
}

static void test_random_options(CscTier tier, CscFormat from, CscFormat to, int width,
                                Random *random)
{
    CscConversion conversion = conversion_of(tier, from, to, width, 1, "");
    choose_options(&conversion, random);
    test_conversion(&conversion, random);
}

int main(int argc, char **argv)
{
    /* Long rows are cut into spans of 2048; 2112 is one vector more. */
    static const int seams[] = { 2048, 2112, 4096 };

    const CscTier tier = tier_under_test(argc, argv);
    Random random = { 1 };
    int pairs = 0;
    for (CscFormat from = CSC_FORMAT_NONE, to = from; next_format_pair(&from, &to); pairs++) {
        for (int width = 1; width <= 200; width++) {
            test_variants(tier, from, to, width, &random);
            test_random_options(tier, from, to, width, &random);
        }
        for (int s = 0; s < COUNT_OF(seams); s++)
            for (int width = seams[s] - 1; width <= seams[s] + 2; width++)
                test_random_options(tier, from, to, width, &random);
    }
    EXPECT_EQUAL(pairs, 12 * 11 + 10 * 13);
    return 0;
}
