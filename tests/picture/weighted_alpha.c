/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Known chroma under weighted alpha, and what it has in common with plain alpha. */

#include "expect.h"
#include "extras.h"
#include "noise.h"
#include "values.h"

static CscTier tier;
static Picture source, target, plain;

/*
 * Six pixels of which the first is opaque, and the second has an alpha of a fifth. Their Cb is 60
 * and -80 from neutral, so `a c` is 60 and -16. Only the second is under T for sample 1, and
 * neither for sample 2.
 */
static void test_known_values(void)
{
    static const struct {
        const char *options;
        bool down;
        int cb[3];
    } cases[] = {
        /* S is T, so the first is (3 60 - 16) / 3.2 = 51.25. */
        { "chroma_loc=left", false, { 179, 48, 128 } },
        { "chroma_loc=top", true, { 179, 48, 128 } },
        /* The quotient is (4 60 - 3 16) / 4.6 = 41.74, and 22 + 0.4 41.74 = 38.70. */
        { "chroma_loc=center", false, { 167, 48, 128 } },
        { "chroma_loc=left", true, { 167, 48, 128 } },
        { "chroma=fast", false, { 167, 48, 128 } },
        { "chroma=fast chroma_loc=top", true, { 167, 48, 128 } },
        /* 20 + 0.375 41.74 = 35.65, and -5.125 - 1.1 80 = -93.125. */
        { "chroma=matched chroma_loc=center", false, { 164, 35, 128 } },
        /* (60 - 2 16) / 1.4 = 20, and sample 1 starts at the third pixel. */
        { "chroma_loc=bottom", true, { 148, 128, 128 } },
    };
    static const uint32_t alpha[6] = { 255, 51 }, cb[6] = { 188, 48, 228, 228, 228, 228 };
    for (int i = 0; i < COUNT_OF(cases); i++) {
        const bool down = cases[i].down;
        CscConversion c = conversion_of(tier, CSC_FORMAT_YUVA444P, CSC_FORMAT_YUVA420P,
                                        down ? 1 : 6, down ? 6 : 1, cases[i].options);
        c.alpha = CSC_ALPHA_WEIGHTED;
        place_source(&source, &c);
        for (int n = 0; n < 6; n++) {
            picture_set_code(&source, 1, down ? 0 : n, down ? n : 0, cb[n]);
            picture_set_code(&source, MODEL_ALPHA, down ? 0 : n, down ? n : 0, alpha[n]);
        }
        place_and_convert(&c, &source, &target);
        for (int n = 0; n < 3; n++)
            EXPECT_EQUAL(picture_code(&target, 1, down ? 0 : n, down ? n : 0), cases[i].cb[n]);
    }
}

/* The first samples of two rows of 4:2:2 are 60 and -80 from neutral. */
static void test_halved_alpha(const char *options, int cb)
{
    static const uint32_t alpha[2][4] = { { 255, 0, 0, 0 }, { 0, 51, 51, 0 } };
    CscConversion c = conversion_of(tier, CSC_FORMAT_YUVA422P, CSC_FORMAT_YUVA420P, 4, 2, options);
    c.alpha = CSC_ALPHA_WEIGHTED;
    place_source(&source, &c);
    for (int y = 0; y < 2; y++) {
        picture_set_code(&source, 1, 0, y, y ? 48 : 188);
        for (int x = 0; x < 4; x++)
            picture_set_code(&source, MODEL_ALPHA, x, y, alpha[y][x]);
    }
    place_and_convert(&c, &source, &target);
    EXPECT_EQUAL(picture_code(&target, 1, 0, 0), cb);
}

/* Under BT.709, red is (63, 102, 240) and green (173, 42, 26). */
static void draw_red_corner(int columns, int rows)
{
    static const uint8_t colours[][2][MODEL_COMPONENTS] = {
        [MODEL_RGB] = { { 0, 255, 0, 0 }, { 255, 0, 0, 255 } },
        [MODEL_YCBCR] = { { 173, 42, 26, 0 }, { 63, 102, 240, 255 } },
    };
    for (int k = 0; k < MODEL_COMPONENTS; k++)
        for (int y = 0; y < source.height; y++)
            for (int x = 0; x < picture_columns(&source, k); x++)
                picture_set_code(&source, k, x, y,
                                 colours[source.layout->side][x < columns && y < rows][k]);
}

/* Chroma is red's wherever it covers a red pixel, and neutral beyond the reach of T. */
static void test_red_beside_green(const CscConversion *c, int edge)
{
    place_source(&source, c);
    /* In 4:2:2, a sample of green is seen by the red pixel beside it. */
    const int columns = source.layout->shift_x ? c->width + 1 : edge;
    draw_red_corner(columns, edge);
    place_and_convert(c, &source, &target);

    const int halved = target.layout->shift_y, step = 1 + c->interlaced;
    for (int y = 0; y < picture_rows(&target, 1); y++) {
        const int row = halved ? 2 * y - y % step : y;
        for (int x = 0; x < picture_columns(&target, 1); x++) {
            const bool red = 2 * x < columns && row < edge;
            if (!red && 2 * x - 1 < columns && row - halved * step < edge)
                continue;
            EXPECT_EQUAL(picture_code(&target, 1, x, y), red ? 102 : 128);
            EXPECT_EQUAL(picture_code(&target, 2, x, y), red ? 240 : 128);
        }
    }
}

static void test_edges(CscFormat from, CscFormat to)
{
    for (int s = 0; s < SITING_COUNT; s++) {
        CscConversion c = conversion_of(tier, from, to, 14, 14, every_siting[s]);
        c.matrix = CSC_MATRIX_BT709;
        c.alpha = CSC_ALPHA_WEIGHTED;
        for (c.chroma = 0; c.chroma <= CSC_CHROMA_MATCHED; c.chroma++)
            for (int edge = 5; edge <= 6; edge++)
                test_red_beside_green(&c, edge);
    }
}

static void convert_both(const CscConversion *c)
{
    CscConversion without = *c;
    without.alpha = CSC_ALPHA_PLAIN;
    place_and_convert(&without, &source, &plain);
    place_and_convert(c, &source, &target);
    expect_same_codes(&target, &plain, 0);
    expect_same_codes(&target, &plain, MODEL_ALPHA);
}

static void test_against_plain(CscConversion c, Random *random)
{
    place_source(&source, &c);
    picture_fill_randomly(&source, random);
    convert_both(&c);

    c.saturate = CSC_STAGE_ON; /* rolling over would turn one code into the whole range */
    picture_fill_with_noise(&source, random);
    picture_fill_code(&source, MODEL_ALPHA, corner_code(source.layout, MODEL_ALPHA, 0));
    convert_both(&c);
    const bool rounds_words = model_has_whole_words(&c) && c.round == CSC_STAGE_ON;
    for (int k = 1; k < 3; k++)
        expect_near_codes(&target, &plain, k, rounds_words ? 257 : 1);
}

int main(int argc, char **argv)
{
    tier = tier_under_test(argc, argv);
    Random random = { 1 };
    test_known_values();
    test_halved_alpha("chroma_loc=left", 179);   /* (0.75 60 - 0.05 80) / 0.8 = 51.25 */
    test_halved_alpha("chroma_loc=center", 165); /* (0.5 60 - 0.1 80) / 0.6 = 36.67 */
    test_halved_alpha("chroma=fast", 165);
    test_edges(CSC_FORMAT_RGBA, CSC_FORMAT_YUVA420P);
    test_edges(CSC_FORMAT_GBRAP, CSC_FORMAT_YUVA422P);
    test_edges(CSC_FORMAT_VUYA, CSC_FORMAT_YUVA420P);
    test_edges(CSC_FORMAT_YUVA422P, CSC_FORMAT_YUVA420P);
    for (int i = 0; i < 250; i++)
        test_against_plain(choose_with_extra(tier, EXTRA_WEIGHTED, 35, 5, &random), &random);
    return 0;
}
