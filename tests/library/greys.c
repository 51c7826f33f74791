/* SPDX-License-Identifier: LGPL-2.1-or-later */

/*
 * Greys stay neutral, and black and white are exact, with round on and off: test-greys TIER [all].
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

static Landmarks landmarks_of(const ModelLayout *layout, const CscConversion *c)
{
    if (layout->side == MODEL_RGB && c->rgb_range == CSC_RGB_RANGE_FULL)
        return (Landmarks){ 0, model_code_of(layout, model_full_scale(layout)), 0 };
    const uint32_t unit = 1u << (layout->depth - 8);
    if (layout->side == MODEL_YCBCR && c->range == CSC_RANGE_FULL)
        return (Landmarks){ 0, 256 * unit - 1, 128 * unit };
    return (Landmarks){ 16 * unit, 235 * unit, 128 * unit };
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
        picture_fill_code(&source, k, landmarks_of(layout, c).neutral);
}

static void expect_neutral(const CscConversion *c)
{
    if (target.layout->side == MODEL_YCBCR) {
        for (int k = 1; k < 3; k++)
            expect_flat_code(&target, k, landmarks_of(target.layout, c).neutral);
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
    return c->matrix != CSC_MATRIX_DATASHEET ||
           (target.layout->depth == 8 && c->round == CSC_STAGE_ON);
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

/* The first row starts and ends with black and white. */
static void test_options(const CscConversion *c)
{
    const int columns[2] = { 0, c->width - 2 };
    const Landmarks in = landmarks_of(source.layout, c);
    for (int i = 0; i < 2; i++) {
        set_grey(columns[i], 0, in.black);
        set_grey(columns[i] + 1, 0, in.white);
    }
    place_target(&target, c);
    convert(c, &source, &target);

    expect_neutral(c);
    if (c->rgb_range == CSC_RGB_RANGE_LIMITED && c->range == CSC_RANGE_LIMITED)
        expect_same_greys();
    const Landmarks out = landmarks_of(target.layout, c);
    for (int i = 0; i < 2; i++) {
        EXPECT_EQUAL(picture_code(&target, 0, columns[i], 0), out.black);
        if (has_exact_white(c))
            EXPECT_EQUAL(picture_code(&target, 0, columns[i] + 1, 0), out.white);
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
        c.matrix = all ? CSC_MATRIX_FCC : CSC_MATRIX_BT601;
        if (limit_rgb(&c))
            test_pair(c, all);
    }
    /* layouts.c holds grey formats and palettes to the bits of the formats that are tested here. */
    for (CscFormat from = CSC_FORMAT_NONE, to = from; !all && next_covering_pair(&from, &to);)
        if (model_layout(from)->side != MODEL_GREY && !model_has_palette(model_layout(from)))
            test_pair(conversion_of(tier, from, to, 133, 3, ""), false);
    return 0;
}
