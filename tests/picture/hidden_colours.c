/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* What lies under an alpha of 0 changes no bit that can be seen, however little. */

#include "expect.h"
#include "extras.h"
#include "values.h"

enum {
    WIDTH = 41,
    HEIGHT = 6,
    GAP = 20 /* wider than the pixels that any taps show a sample of chroma at */
};

static Picture source, other, before, after;

static bool is_visible(int x, int y)
{
    return x >= 0 && x < WIDTH && picture_value(&source, MODEL_ALPHA, x, y) > 0;
}

/* How far to each side of its own pair a sample of 4:2:2 shows. */
static int margin_of(const CscConversion *c)
{
    if (c->chroma == CSC_CHROMA_LANCZOS)
        return 7;
    /* A shift passes it on to the next sample, which only then meets the background. */
    const ModelLayout *to = model_layout(c->target_format);
    return to->shift_x && !to->shift_y ? 3 : 1;
}

static bool is_hidden(const CscConversion *c, int component, int x, int y)
{
    if (!component || !source.layout->shift_x)
        return !is_visible(x, y);
    if (source.layout->shift_y)
        return false;
    for (int pixel = 2 * x - margin_of(c); pixel <= 2 * x + 1 + margin_of(c); pixel++)
        if (is_visible(pixel, y))
            return false;
    return true;
}

/* Single pixels too, as a cut-out has them. */
static void hide_some(Random *random)
{
    for (int y = 0; y < HEIGHT; y++) {
        const int gap = random_below(random, 2) ? random_below(random, WIDTH - GAP + 1) : WIDTH;
        for (int x = 0; x < WIDTH; x++)
            if ((x >= gap && x < gap + GAP) || random_below(random, 4) == 0)
                picture_set_code(&source, MODEL_ALPHA, x, y, 0);
    }
}

static void repaint_hidden(const CscConversion *c, Random *random)
{
    place_source(&other, c);
    picture_fill_randomly(&other, random);
    for (int k = 0; k < model_colours(source.layout); k++)
        for (int y = 0; y < picture_rows(&source, k); y++)
            for (int x = 0; x < picture_columns(&source, k); x++)
                if (is_hidden(c, k, x, y))
                    picture_set_code(&source, k, x, y, picture_code(&other, k, x, y));
}

static void test_conversion(CscConversion c, Random *random)
{
    c.source_premultiplied = false;
    place_source(&source, &c);
    picture_fill_randomly(&source, random);
    hide_some(random);
    place_and_convert(&c, &source, &before);
    repaint_hidden(&c, random);
    place_and_convert(&c, &source, &after);

    if (c.background) {
        expect_same_picture(&after, &before);
        return;
    }
    for (int k = 1; k < MODEL_COMPONENTS; k++)
        expect_same_codes(&after, &before, k);
    for (int y = 0; y < HEIGHT; y++)
        for (int x = 0; x < WIDTH; x++)
            if (is_visible(x, y))
                EXPECT_EQUAL(picture_code(&after, 0, x, y), picture_code(&before, 0, x, y));
}

int main(int argc, char **argv)
{
    const CscTier tier = tier_under_test(argc, argv);
    Random random = { 1 };
    for (int i = 0; i < 500; i++) {
        const Extra extra = i % 3 ? EXTRA_BACKGROUND : EXTRA_WEIGHTED;
        test_conversion(choose_with_extra(tier, extra, WIDTH, HEIGHT, &random), &random);
    }
    return 0;
}
