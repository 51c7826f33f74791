/* SPDX-License-Identifier: LGPL-2.1-or-later */

/*
 * Greys stay neutral, and black and white are exact, with round on and off, and under dither and
 * Lanczos: test-greys TIER [all].
 * Many pairs of formats get some greys; with "all", each pair of depths gets every one.
 */

#include "conversion.h"
#include "expect.h"
#include "pairs.h"
#include "values.h"
#include "verify.h"

typedef struct Landmarks {
    uint32_t black, white, neutral;
} Landmarks;

static Picture source, target;

static Landmarks landmarks_of(ModelSignal signal)
{
    const ModelLayout *layout = signal.layout;
    const uint32_t unit = 1u << (layout->depth - 8);
    if (signal.limited)
        return (Landmarks){ 16 * unit, 235 * unit, 128 * unit };
    return (Landmarks){ 0, model_code_of(layout, model_full_scale(layout)), 128 * unit };
}

static void set_grey(int x, int y, uint32_t code)
{
    for (int c = 0; c < (source.layout->side == MODEL_RGB ? 3 : 1); c++)
        picture_set_code(&source, c, x, y, code);
}

/* Floats, which have too many, get 16 bits' worth of greys. */
static int grey_count(const ModelLayout *layout)
{
    return 1 << (layout->is_float ? 16 : layout->depth);
}

/* Counts through the greys in a long odd step, which spreads a few and misses none. */
static void fill_with_greys(const CscConversion *c)
{
    const ModelLayout *layout = source.layout;
    const uint32_t last = grey_count(layout) - 1;
    uint32_t n = 0;
    for (int y = 0; y < source.height; y++)
        for (int x = 0; x < source.width; x++, n = (n + 9973) & last)
            set_grey(x, y, layout->is_float ? model_code_of(layout, (double)n / last) : n);
    for (int k = 1; layout->side == MODEL_YCBCR && k < 3; k++)
        picture_fill_code(&source, k, landmarks_of(model_source_signal(c)).neutral);
}

static void expect_neutral(const CscConversion *c)
{
    if (target.layout->side == MODEL_YCBCR) {
        for (int k = 1; k < 3; k++)
            expect_flat_code(&target, k, landmarks_of(model_target_signal(c)).neutral);
        return;
    }
    for (int y = 0; y < target.height; y++) {
        for (int x = 0; x < target.width; x++) {
            const uint32_t red = picture_code(&target, 0, x, y);
            if (picture_code(&target, 1, x, y) != red || picture_code(&target, 2, x, y) != red)
                FAIL("luma %g does not give a grey", picture_value(&source, 0, x, y));
        }
    }
}

/* The datasheet's white is a little off, which shows unless it is rounded to 8 bits. */
static bool has_exact_white(const CscConversion *c)
{
    return !model_uses_datasheet(c) ||
           (target.layout->depth == 8 && c->round == CSC_STAGE_ON && !c->dither);
}

/* Limited RGB and limited luma are on one scale, below black and above white too. */
static void expect_same_greys(void)
{
    const int added_bits = target.layout->depth - source.layout->depth;
    for (int y = 0; added_bits >= 0 && y < target.height; y++)
        for (int x = 0; x < target.width; x++)
            EXPECT_EQUAL(picture_code(&target, 0, x, y), picture_code(&source, 0, x, y)
                                                             << added_bits);
}

/* Black and white are at both ends of the top, in squares that meet every threshold of dither. */
static void test_options(const CscConversion *c)
{
    const int side = c->dither ? 8 : 1;
    const int columns[2] = { 0, c->width - 2 * side };
    const Landmarks in = landmarks_of(model_source_signal(c));
    for (int i = 0; i < 2 * side * side; i++) {
        const int x = columns[i % 2] + i / 2 % side, y = i / 2 / side;
        set_grey(x, y, in.black);
        set_grey(x + side, y, in.white);
    }
    place_target(&target, c);
    convert(c, &source, &target);

    expect_neutral(c);
    if (model_source_signal(c).limited && model_target_signal(c).limited)
        expect_same_greys();
    const Landmarks out = landmarks_of(model_target_signal(c));
    for (int i = 0; i < 2 * side * side; i++) {
        const int x = columns[i % 2] + i / 2 % side, y = i / 2 / side;
        EXPECT_EQUAL(picture_code(&target, 0, x, y), out.black);
        if (has_exact_white(c))
            EXPECT_EQUAL(picture_code(&target, 0, x + side, y), out.white);
    }
}

static void test_pair(CscConversion c, bool every_grey)
{
    place_source(&source, &c);
    fill_with_greys(&c);
    do {
        for (c.round = CSC_STAGE_ON; c.round <= CSC_STAGE_OFF; c.round++) {
            test_options(&c);
            /* The matrices differ only in their chroma, which a grey lacks. */
            if (every_grey && c.matrix <= CSC_MATRIX_BT601)
                expect_right(&c, &source, &target);
        }
    } while (next_accurate_matrix(&c));
}

/*
 * layouts.c holds grey formats and palettes to the bits of the formats that are tested here. rgb565
 * has no exact greys.
 */
static bool holds_colours_and_greys(CscFormat format)
{
    const ModelLayout *layout = model_layout(format);
    return !model_is_grey(layout) && !model_has_palette(layout) && !model_is_rgb16(layout);
}

static bool next_colour_pair(CscFormat *from, CscFormat *to)
{
    while (next_any_covering_pair(from, to))
        if (holds_colours_and_greys(*from) && holds_colours_and_greys(*to))
            return true;
    return false;
}

/* Tall enough for every threshold of dither in subsampled chroma too. */
static void test_patches(CscConversion c)
{
    c.width = 43;
    c.height = 16;
    place_source(&source, &c);
    fill_with_greys(&c);
    c.round = CSC_STAGE_ON;
    for (c.saturate = CSC_STAGE_ON; c.saturate <= CSC_STAGE_OFF; c.saturate++)
        test_options(&c);
}

static void test_lanczos_and_dither(CscTier tier)
{
    for (CscFormat from = CSC_FORMAT_NONE, to = from; next_depth_pair(&from, &to);) {
        CscConversion c = conversion_of(tier, from, to, 1, 1, "");
        for (bool more = add_dither(&c); more; more = next_accurate_matrix(&c)) {
            test_patches(c);
            CscConversion limited = c;
            if (c.matrix == CSC_MATRIX_BT709 && limit_rgb(&limited))
                test_patches(limited);
        }
    }
    Random random = { 1 };
    for (CscFormat from = CSC_FORMAT_NONE, to = from; next_colour_pair(&from, &to);) {
        CscConversion c = conversion_of(tier, from, to, 1, 1, "");
        choose_options(&c, &random);
        choose_lanczos_or_dither(&c, &random);
        test_patches(c);
    }
}

/* Each pair of ranges, with the matrix kept and changed. */
static void test_same_side(CscConversion c, bool every_grey, Random *random)
{
    const bool ycbcr = model_layout(c.source_format)->side == MODEL_YCBCR;
    for (int n = 0; n < (ycbcr ? 8 : 4); n++) {
        c.source_range = CSC_SOURCE_RANGE_LIMITED + n % 2;
        *(ycbcr ? &c.range : &c.rgb_range) = n / 2 % 2;
        if (model_has_conflict(&c, CSC_ERROR_FLOAT_RANGE))
            continue;
        const int first = random_below(random, ACCURATE_MATRICES);
        const int further = n < 4 ? 0 : 1 + random_below(random, ACCURATE_MATRICES - 1);
        c.source_matrix = CSC_MATRIX_BT601 + first;
        c.matrix = CSC_MATRIX_BT601 + (first + further) % ACCURATE_MATRICES;
        c.chroma = random_below(random, CSC_CHROMA_LANCZOS + 1);
        choose_siting(&c, random);

        place_source(&source, &c);
        fill_with_greys(&c);
        for (c.round = CSC_STAGE_ON; c.round <= CSC_STAGE_OFF; c.round++) {
            c.saturate = random_below(random, CSC_STAGE_OFF + 1);
            test_options(&c);
        }
        CscConversion dithered = c;
        if (!every_grey && add_dither(&dithered))
            test_patches(dithered);
    }
}

int main(int argc, char **argv)
{
    const CscTier tier = tier_under_test(argc, argv);
    const bool all = argc > 2;
    for (CscFormat from = CSC_FORMAT_NONE, to = from; next_depth_pair(&from, &to);) {
        /* The first row is spare, as black and white replace some of its greys. */
        const int rows = all ? 1 + grey_count(model_layout(from)) / 256 : 1;
        CscConversion c = conversion_of(tier, from, to, 256, rows, "");
        test_pair(c, all);
        /* To save time, only the last of the matrices gets every grey in limited RGB. */
        c.matrix = all ? CSC_MATRIX_YCGCO : CSC_MATRIX_BT601;
        if (limit_rgb(&c))
            test_pair(c, all);
    }
    Random random = { 1 };
    for (CscFormat from = CSC_FORMAT_NONE, to = from; next_same_side_depth_pair(&from, &to);) {
        const int rows = all ? 1 + grey_count(model_layout(from)) / 256 : 1;
        test_same_side(conversion_of(tier, from, to, 256, rows, ""), all, &random);
    }
    if (all)
        return 0;
    for (CscFormat from = CSC_FORMAT_NONE, to = from; next_colour_pair(&from, &to);) {
        const CscConversion c = conversion_of(tier, from, to, 133, 3, "");
        if (model_keeps_side(&c))
            test_same_side(c, false, &random);
        else
            test_pair(c, false);
    }
    test_lanczos_and_dither(tier);
    return 0;
}
