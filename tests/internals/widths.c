/* SPDX-License-Identifier: LGPL-2.1-or-later */

/*
 * Every format at every width at which a row can end differently. kernels.c sees to each kernel,
 * and this to the ways in which formats put them together.
 */

#include "conversion.h"
#include "expect.h"
#include "pairs.h"
#include "seams.h"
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
    { "matrix=bt2020 chroma=fast", true },
};

/* The same for what stays on its side: a copy or a shift, another range, and another matrix. */
static const char *const same_side_variants[] = {
    "",
    "in_range=pc rgb_range=tv chroma_loc=center",
    "in_matrix=bt601 matrix=bt709",
    "in_matrix=bt709 matrix=bt2020 in_range=tv range=pc chroma=fast",
};

static Picture source, target;

static void test_picture(const CscConversion *c, Random *random)
{
    picture_place_randomly(&source, c->source_format, c->width, c->height, random);
    picture_place_randomly(&target, c->target_format, c->width, c->height, random);
    picture_fill_randomly(&source, random);
    convert(c, &source, &target);
    expect_right(c, &source, &target);
}

/* A prime, so that it falls in step with no loop here, and gives each kernel several turns. */
enum {
    DITHER_INTERVAL = 37
};

/* A width that stands for one near a seam between spans. */
enum {
    NEAR_A_SEAM = 0
};

static void test_conversion(CscConversion *conversion, Random *random)
{
    static int count;
    if (conversion->width == NEAR_A_SEAM)
        conversion->width = width_near_a_seam(conversion, random);
    const int shift_y = coarser_shift_y(conversion);
    conversion->height = 1 + random_below(random, 2 << shift_y);
    test_picture(conversion, random);

    /* Every kernel dithers in its own order of lanes, and each row of the pattern is another. */
    CscConversion dithered = *conversion;
    if (dithered.width < 256 && ++count % DITHER_INTERVAL == 0 && add_dither(&dithered)) {
        dithered.height = 9 + random_below(random, shift_y ? 8 : 1);
        test_picture(&dithered, random);
    }
}

static void test_variants(CscTier tier, CscFormat from, CscFormat to, int width, Random *random)
{
    for (int v = 0; v < COUNT_OF(variants); v++) {
        CscConversion conversion = conversion_of(tier, from, to, width, 1, variants[v].options);
        if (is_subsampled(&conversion) || !variants[v].needs_subsampling)
            test_conversion(&conversion, random);
    }
}

static void test_random_options(CscTier tier, CscFormat from, CscFormat to, int width,
                                Random *random)
{
    CscConversion conversion = conversion_of(tier, from, to, width, 1, "");
    choose_options(&conversion, random);
    if (random_below(random, 8) == 0)
        choose_gbr(&conversion, random);
    test_conversion(&conversion, random);
}

/* Two of the widest blocks and a little more. */
enum {
    SHORT_WIDTHS = 132
};

/* These take another format's kernels, with the channels in another order. */
static bool is_reordering(CscFormat format)
{
    return format == CSC_FORMAT_BGR24 || format == CSC_FORMAT_RGBA || format == CSC_FORMAT_ABGR ||
           format == CSC_FORMAT_BGR0 || format == CSC_FORMAT_0RGB || format == CSC_FORMAT_0BGR ||
           format == CSC_FORMAT_NV21;
}

static void test_released_pairs(CscTier tier, Random *random)
{
    int pairs = 0;
    for (CscFormat from = CSC_FORMAT_NONE, to = from; next_released_pair(&from, &to); pairs++) {
        const bool reordered = is_reordering(from) || is_reordering(to);
        for (int width = 1; width <= SHORT_WIDTHS; width++) {
            if (!reordered || (width + pairs) % 5 == 0)
                test_variants(tier, from, to, width, random);
            test_random_options(tier, from, to, width, random);
        }
        for (int i = 0; i < 8; i++)
            test_random_options(tier, from, to, NEAR_A_SEAM, random);
    }
    EXPECT_EQUAL(pairs, 12 * 11 + 10 * 13);
}

static void test_every_other_pair(CscTier tier, Random *random)
{
    int pairs = 0;
    for (CscFormat from = CSC_FORMAT_NONE, to = from; next_format_pair(&from, &to); pairs++)
        if (!is_released_pair(from, to))
            test_random_options(tier, from, to, 1 + random_below(random, 200), random);
    EXPECT_EQUAL(pairs, 148 * 120);
}

static CscFormat source_across(CscFormat to, bool bytes, Random *random)
{
    CscFormat from;
    do {
        from = choose_source(to, bytes, random);
    } while (model_layout(from)->side == model_layout(to)->side);
    return from;
}

static CscFormat target_across(CscFormat from, bool bytes, Random *random)
{
    CscFormat to;
    do {
        to = choose_target(from, bytes, random);
    } while (model_layout(from)->side == model_layout(to)->side);
    return to;
}

/* The steps that read and write a format serve all its partners, so each width draws one. */
static void test_deep_format(CscTier tier, CscFormat format, bool reading, Random *random)
{
    for (int i = 1; i <= SHORT_WIDTHS + 6; i++) {
        CscFormat from, to;
        do {
            from = reading ? format : source_across(format, false, random);
            to = reading ? target_across(format, false, random) : format;
        } while (is_released_pair(from, to));
        test_random_options(tier, from, to, i <= SHORT_WIDTHS ? i : NEAR_A_SEAM, random);
    }
}

/* A random partner is seldom of 8 bits, and between two such formats the kernels are others. */
static void test_byte_format(CscTier tier, CscFormat format, Random *random)
{
    for (int i = 1; i <= SHORT_WIDTHS + 6; i++) {
        const int width = i <= SHORT_WIDTHS ? i : NEAR_A_SEAM;
        test_variants(tier, format, target_across(format, true, random), width, random);
        test_random_options(tier, format, target_across(format, true, random), width, random);
        if (model_is_writable(model_layout(format))) {
            test_variants(tier, source_across(format, true, random), format, width, random);
            test_random_options(tier, source_across(format, true, random), format, width, random);
        }
    }
}

/* Each width gets one variant and one draw. Either may write the format as well as read it. */
static void test_same_side(CscTier tier, CscFormat format, Random *random)
{
    const ModelLayout *own = model_layout(format);
    for (int i = 2; i < 2 * (SHORT_WIDTHS + 7); i++) {
        const bool bytes = random_below(random, 2);
        const CscFormat partner = choose_target_on(own->side, bytes, random);
        const bool reading = !model_is_writable(own) || random_below(random, 2);
        const char *variant =
            same_side_variants[random_below(random, COUNT_OF(same_side_variants))];
        CscConversion c =
            conversion_of(tier, reading ? format : partner, reading ? partner : format,
                          i / 2 <= SHORT_WIDTHS ? i / 2 : NEAR_A_SEAM, 1, variant);
        if (i % 2 || !model_is_valid(&c))
            choose_options(&c, random);
        test_conversion(&c, random);
    }
}

static void test_limited_rgb(CscTier tier, Random *random)
{
    for (CscFormat from = CSC_FORMAT_NONE, to = from; next_alternate_pair(&from, &to);) {
        const int width =
            random_below(random, 64) ? 1 + random_below(random, SHORT_WIDTHS) : NEAR_A_SEAM;
        CscConversion c = conversion_of(tier, from, to, width, 1, "");
        choose_options(&c, random);
        if (limit_rgb(&c))
            test_conversion(&c, random);
    }
}

int main(int argc, char **argv)
{
    const CscTier tier = tier_under_test(argc, argv);
    Random random = { 1 };
    test_released_pairs(tier, &random);
    test_every_other_pair(tier, &random);
    for (const ModelLayout *l = model_layouts; l < model_layouts + MODEL_LAYOUT_COUNT; l++) {
        test_deep_format(tier, l->format, true, &random);
        if (model_is_writable(l))
            test_deep_format(tier, l->format, false, &random);
        if (l->depth == 8 && l->format > CSC_FORMAT_YUV444P16)
            test_byte_format(tier, l->format, &random);
        test_same_side(tier, l->format, &random);
    }
    test_limited_rgb(tier, &random);
    return 0;
}
