/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Known colours over a background, and pictures that are all transparent or all opaque. */

#include <math.h>

#include "expect.h"
#include "extras.h"
#include "noise.h"
#include "values.h"

static CscTier tier;
static Picture source, target, plain;

static void expect_flat(const double values[3])
{
    for (int k = 0; k < model_colours(target.layout); k++)
        expect_flat_code(&target, k, model_code_of(target.layout, values[k]));
}

#define ORANGE        " background=0xc86432" /* (200, 100, 50) */
#define WHITE         " background=0xffffff"
#define MAGENTA       " background=0xff00ff"
#define PREMULTIPLIED " in_alpha=premultiplied"

/* Alpha of 51 is a fifth. Orange has a luma of 117.65 in 255 under BT.709. */
static void test_known_colours(void)
{
    static const struct {
        const char *from, *to, *options;
        double pixel[MODEL_COMPONENTS], expected[3];
    } cases[] = {
        { "rgba", "rgb24", ORANGE, { 10, 20, 250, 51 }, { 162, 84, 90 } },
        { "pal8", "bgr0", ORANGE, { 10, 20, 250, 51 }, { 162, 84, 90 } },
        { "rgba",
          "rgb24",
          "saturate=0" ORANGE PREMULTIPLIED,
          { 10, 20, 250, 51 },
          { 170, 100, 255 } },
        { "rgba", "rgb24", "rgb_range=tv" WHITE, { 116, 16, 216, 51 }, { 211, 191, 231 } },
        { "rgba",
          "rgb24",
          "rgb_range=tv" WHITE PREMULTIPLIED,
          { 36, 16, 99, 51 },
          { 211, 191, 255 } },
        { "rgba", "nv12", "matrix=bt709" WHITE, { 0, 0, 0, 51 }, { 191, 128, 128 } },
        { "rgba",
          "nv12",
          "matrix=bt709" WHITE PREMULTIPLIED,
          { 255, 51, 99, 51 },
          { 235, 128, 128 } },
        { "vuya", "yuv444p", "matrix=gbr range=pc" ORANGE, { 20, 250, 10, 51 }, { 84, 90, 162 } },
        { "vuya", "yuv444p", WHITE, { 116, 148, 108, 51 }, { 211, 132, 124 } },
        { "yuva422p", "nv12", WHITE, { 116, 148, 108, 51 }, { 211, 132, 124 } },
        { "yuva420p", "nv12", WHITE PREMULTIPLIED, { 36, 132, 124, 51 }, { 211, 132, 124 } },
        { "yuva420p",
          "gray",
          "saturate=0" WHITE PREMULTIPLIED,
          { 250, 128, 128, 51 },
          { 425 - 256 } },
        { "ya8", "rgb24", "matrix=bt709 range=pc" ORANGE, { 100, 100, 100, 51 }, { 180, 100, 60 } },
        { "ya8", "gray", "matrix=bt709 range=pc" ORANGE, { 100, 100, 100, 51 }, { 114 } },
        { "ya8",
          "nv12",
          "matrix=bt709" WHITE PREMULTIPLIED,
          { 99, 99, 99, 51 },
          { 235, 128, 128 } },
        { "rgbaf32", "rgbf32", MAGENTA, { 2, 0.5, -1, 0.25 }, { 1.25, 0.125, 0.5 } },
        { "rgbaf32", "rgbf32", "saturate=1" MAGENTA, { 2, -2, -1, 0.25 }, { 1, 0, 0.5 } },
        { "rgbaf16", "rgbf32", MAGENTA PREMULTIPLIED, { 2, 0.5, -1, 0.25 }, { 2.75, 0.5, -0.25 } },
        { "rgbaf32", "rgb24", ORANGE, { 1, 0, 0.2, 7 }, { 255, 0, 51 } },
        { "rgbaf32", "rgb24", ORANGE, { 1, 0, 0.2, -7 }, { 200, 100, 50 } },
        { "rgbaf32", "rgb24", ORANGE, { INFINITY, NAN, 0.2, NAN }, { 200, 100, 50 } },
    };
    for (int i = 0; i < COUNT_OF(cases); i++) {
        const CscConversion c =
            conversion_of(tier, model_layout_named(cases[i].from)->format,
                          model_layout_named(cases[i].to)->format, 35, 3, cases[i].options);
        place_source(&source, &c);
        for (int k = 0; k < MODEL_COMPONENTS; k++)
            picture_fill_code(&source, k, model_code_of(source.layout, cases[i].pixel[k]));
        place_and_convert(&c, &source, &target);
        expect_flat(cases[i].expected);
    }
}

/*
 * Over black, Cb of 120 and -120 from neutral, in columns whose alpha is 1, 0, 0.2 and 0.2. The
 * taps 1 2 1 make 0.75 and 0.15 of that, and 1 1 make 0.5 and 0.2.
 */
static void test_grids(void)
{
    static const struct {
        const char *from, *to, *options;
        int cb[4];
    } cases[] = {
        { "yuva420p", "nv12", "", { 90, -18 } },
        { "yuva420p", "nv16", "chroma=lanczos", { 90, -18 } },
        { "yuva422p", "nv12", "chroma=matched", { 90, -18 } },
        { "yuva420p", "nv12", "chroma=fast", { 60, -24 } },
        { "yuva420p", "nv24", "", { 120, 0, -24, -24 } },
        /* These shift to 60 and -120 first. */
        { "yuva420p", "nv12", "in_chroma_loc=left chroma_loc=center", { 30, -24 } },
        { "yuva422p", "nv16", "in_chroma_loc=left chroma_loc=center", { 30, -24 } },
        /* This shifts 90 and -18. */
        { "yuva422p", "nv12", "in_chroma_loc=left chroma_loc=center", { 63, -18 } },
    };
    static const uint32_t alpha[4] = { 255, 0, 51, 51 };
    for (int i = 0; i < COUNT_OF(cases); i++) {
        CscConversion c =
            conversion_of(tier, model_layout_named(cases[i].from)->format,
                          model_layout_named(cases[i].to)->format, 4, 1, cases[i].options);
        c.background = 0xff000000;
        place_source(&source, &c);
        for (int x = 0; x < 4; x++) {
            picture_set_code(&source, 1, x / 2, 0, x < 2 ? 248 : 8);
            picture_set_code(&source, MODEL_ALPHA, x, 0, alpha[x]);
        }
        place_and_convert(&c, &source, &target);
        for (int x = 0; x < picture_columns(&target, 1); x++)
            EXPECT_EQUAL(picture_code(&target, 1, x, 0), 128 + cases[i].cb[x]);
    }
}

/* Under BT.709 in limited range, orange is (117.04, 95.97, 173.93). */
static void test_transparent(CscFormat from, Random *random)
{
    static const struct {
        CscFormat format;
        double orange[3];
    } targets[] = {
        { CSC_FORMAT_RGB24, { 200, 100, 50 } },   { CSC_FORMAT_BGR0, { 200, 100, 50 } },
        { CSC_FORMAT_RGB565LE, { 24, 25, 6 } },   { CSC_FORMAT_GRAY, { 117 } },
        { CSC_FORMAT_YUV444P, { 117, 96, 174 } }, { CSC_FORMAT_UYVY422, { 117, 96, 174 } },
        { CSC_FORMAT_NV12, { 117, 96, 174 } },
    };
    for (int t = 0; t < COUNT_OF(targets); t++) {
        CscConversion c =
            conversion_of(tier, from, targets[t].format, 35, 5, "matrix=bt709" ORANGE);
        c.chroma = random_below(random, CSC_CHROMA_MATCHED + 1);
        c.source_matrix = random_below(random, ACCURATE_MATRICES + 1);
        if (model_has_limited_range(model_layout(from)))
            c.source_range = random_below(random, CSC_SOURCE_RANGE_FULL + 1);
        choose_siting(&c, random);
        place_source(&source, &c);
        picture_fill_randomly(&source, random);
        picture_fill_code(&source, MODEL_ALPHA, 0);
        place_and_convert(&c, &source, &target);
        expect_flat(targets[t].orange);
    }
}

static void test_opaque(CscConversion c, Random *random)
{
    if (model_layout(c.target_format)->is_float)
        return;
    const bool forward = model_source_signal(&c).side == MODEL_RGB && !model_keeps_side(&c);
    if (!forward)
        c.saturate = CSC_STAGE_ON; /* rolling over would turn one code into the whole range */
    place_source(&source, &c);
    picture_fill_with_noise(&source, random);
    picture_fill_code(&source, MODEL_ALPHA, corner_code(source.layout, MODEL_ALPHA, 0));
    place_and_convert(&c, &source, &target);

    CscConversion without = c;
    without.background = 0;
    place_and_convert(&without, &source, &plain);
    name_in_failures(&c);
    const int colours = forward && target.layout->shift_x ? 1 : model_colours(target.layout);
    for (int k = 0; k < colours; k++)
        expect_near_codes(&target, &plain, k, forward ? 0 : 1);
}

/* Truncation would show a sum that fell short by a last place, as dither's lowest threshold does.
 */
static void test_white_over_white(CscFormat from, CscFormat to, const char *options, int white)
{
    CscConversion c = conversion_of(tier, from, to, 256, 1, options);
    c.background = 0xffffffff;
    c.round = CSC_STAGE_OFF;
    place_source(&source, &c);
    const bool is_rgb = source.layout->side == MODEL_RGB;
    for (int x = 0; x < c.width; x++) {
        const uint32_t alpha = (uint32_t)x * ((1u << source.layout->depth) - 1) / 255;
        picture_set_code(&source, MODEL_ALPHA, x, 0, alpha);
        for (int k = 0; k < (is_rgb ? 3 : 1); k++)
            picture_set_code(&source, k, x, 0, c.source_premultiplied ? alpha : (uint32_t)white);
    }
    place_and_convert(&c, &source, &target);
    expect_flat_code(&target, 0, white);
}

static void test_any_nonzero_is_premultiplied(Random *random)
{
    static const int32_t values[] = { 2, 256, -1, INT32_MIN };
    CscConversion c = conversion_of(tier, CSC_FORMAT_RGBA, CSC_FORMAT_NV12, 35, 3,
                                    "matrix=bt709" ORANGE PREMULTIPLIED);
    place_source(&source, &c);
    picture_fill_randomly(&source, random);
    place_and_convert(&c, &source, &plain);
    for (int i = 0; i < COUNT_OF(values); i++) {
        c.source_premultiplied = values[i];
        place_and_convert(&c, &source, &target);
        expect_same_picture(&target, &plain);
    }
}

int main(int argc, char **argv)
{
    tier = tier_under_test(argc, argv);
    Random random = { 1 };
    test_known_colours();
    test_grids();
    test_white_over_white(CSC_FORMAT_RGBA, CSC_FORMAT_RGB24, "", 255);
    test_white_over_white(CSC_FORMAT_RGBA, CSC_FORMAT_RGB24, "in_alpha=premultiplied", 255);
    test_white_over_white(CSC_FORMAT_GBRAP16, CSC_FORMAT_GBRP16, "", 65535);
    test_white_over_white(CSC_FORMAT_YUVA444P10, CSC_FORMAT_YUV444P10, "", 940);
    for (int i = 0; i < MODEL_LAYOUT_COUNT; i++)
        if (model_layouts[i].has_alpha)
            test_transparent(model_layouts[i].format, &random);
    for (int i = 0; i < 500; i++)
        test_opaque(choose_with_extra(tier, EXTRA_BACKGROUND, 35, 5, &random), &random);
    test_any_nonzero_is_premultiplied(&random);
    return 0;
}
