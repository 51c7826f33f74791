/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Every code of every deep component, half floats and alpha among them, to every depth. */

#include "conversion.h"
#include "expect.h"
#include "noise.h"
#include "pairs.h"
#include "values.h"
#include "verify.h"

enum {
    WIDTH = 256
};

static Picture source, target;

/* Single floats are too many. Rounding to 8 bits gets those around each of its thresholds. */
static uint32_t nth_code(int component, int x, int y)
{
    if (source.layout->depth < 32)
        return y * WIDTH + x;
    if (component == MODEL_ALPHA)
        return model_code_of(source.layout, (y * WIDTH + x - 100) / 65300.0);
    return model_code_of(source.layout, (y + 0.5) / 255) + x - WIDTH / 2;
}

/* The other components are tame, so that they cannot widen the tolerance. */
static void count_through(CscFormat from, int component, Random *random)
{
    const int depth = model_layout(from)->depth;
    picture_place(&source, from, WIDTH, (1 << (depth < 16 ? depth : 16)) / WIDTH, (Placement){ 0 });
    picture_fill_with_noise(&source, random);
    for (int y = 0; y < source.height; y++)
        for (int x = 0; x < WIDTH; x++)
            picture_set_code(&source, component, x, y, nth_code(component, x, y));
}

static void test_options(CscTier tier, CscFormat to, const char *options)
{
    const CscConversion c =
        conversion_of(tier, source.layout->format, to, WIDTH, source.height, options);
    place_target(&target, &c);
    convert(&c, &source, &target);
    expect_right(&c, &source, &target);
}

/* Each component counts from another start, as here they have little to do with each other. */
static void test_same_side(CscTier tier, CscFormat from, CscFormat to, Random *random)
{
    count_through(from, 0, random);
    for (int k = 1; k < 3; k++)
        for (int y = 0; y < source.height; y++)
            for (int x = 0; x < WIDTH; x++)
                picture_set_code(&source, k, x, y,
                                 nth_code(k, (x + 77 * k) % WIDTH, (y + 99 * k) % source.height));

    const bool floats_in = source.layout->is_float, floats_out = model_layout(to)->is_float;
    test_options(tier, to, "in_range=pc range=pc");
    if (!floats_in)
        test_options(tier, to, "in_range=tv range=pc saturate=0");
    if (!floats_out)
        test_options(tier, to, "in_range=pc rgb_range=tv");
    if (!floats_in && !floats_out)
        test_options(tier, to, "rgb_range=tv");
}

static void test_every_rgb16_pixel(CscTier tier, CscFormat from)
{
    static const char *const targets[] = { "yuv444p", "yuv444p10", "yuv444p16", "gbrp", "gbrp12" };
    picture_place(&source, from, WIDTH, (1 << 16) / WIDTH, (Placement){ 0 });
    for (int y = 0; y < source.height; y++) {
        for (int x = 0; x < WIDTH; x++) {
            picture_row(&source, 0, y)[2 * x] = (uint8_t)x;
            picture_row(&source, 0, y)[2 * x + 1] = (uint8_t)y;
        }
    }
    for (int i = 0; i < COUNT_OF(targets); i++) {
        const CscFormat to = model_layout_named(targets[i])->format;
        CscConversion c = conversion_of(tier, from, to, WIDTH, source.height, "");
        do {
            convert_and_measure(&c, &source, NULL);
        } while (!model_keeps_side(&c) && next_accurate_matrix(&c));
    }
}

static bool has_full_alpha(CscFormat format)
{
    return model_layout(format)->has_alpha && !model_layout(format)->shift_x;
}

int main(int argc, char **argv)
{
    const CscTier tier = tier_under_test(argc, argv);
    Random random = { 1 };
    test_every_rgb16_pixel(tier, CSC_FORMAT_RGB565LE);
    test_every_rgb16_pixel(tier, CSC_FORMAT_BGR555BE);
    for (CscFormat from = CSC_FORMAT_NONE, to = from; next_depth_pair(&from, &to);) {
        for (int component = 0; component < 3; component++) {
            count_through(from, component, &random);
            test_options(tier, to, "matrix=datasheet");
            test_options(tier, to, "matrix=bt709");
            test_options(tier, to, "matrix=bt2020 range=pc saturate=0");
        }
    }
    for (CscFormat from = CSC_FORMAT_NONE, to = from; next_same_side_depth_pair(&from, &to);)
        test_same_side(tier, from, to, &random);
    for (CscFormat from = CSC_FORMAT_NONE, to = from; next_format_pair(&from, &to);) {
        if (!has_full_alpha(from) || !has_full_alpha(to))
            continue;
        /* The rarer formats have the same steps for alpha, so each gets one partner. */
        if ((from > CSC_FORMAT_YA16BE && to != CSC_FORMAT_YUVA444P10) ||
            (to > CSC_FORMAT_VUYX && from != CSC_FORMAT_GBRAP12))
            continue;
        /* On one side, planes stand for the other layouts. */
        if (model_layout(from)->side == model_layout(to)->side &&
            model_planes(model_layout(from)) + model_planes(model_layout(to)) < 8)
            continue;
        /* Grey has both sides for partners, so its two byte orders take one each. */
        if (from == (model_layout(to)->side == MODEL_RGB ? CSC_FORMAT_YA16LE : CSC_FORMAT_YA16BE))
            continue;
        count_through(from, MODEL_ALPHA, &random);
        test_options(tier, to, "matrix=bt709");
        /* Alpha takes no part in the stages, nor in the datasheet's rounding to 8 bits. */
        test_options(tier, to, "matrix=datasheet round=0 saturate=0");
    }
    return 0;
}
