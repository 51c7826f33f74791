/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* The taps of matched chroma, the most that they overshoot, and what they leave alone. */

#include "conversion.h"
#include "expect.h"
#include "pairs.h"
#include "values.h"
#include "verify.h"

enum {
    TAPS = 8,
    TAP_SUM = 64,
    LINE_PERIOD = 9 /* no sample sees two lines, and they fall on both pixels of a pair in turn */
};

/* From pixel 2k-3 to 2k+4. */
static const int on_first[TAPS] = { -2, -6, 18, 44, 18, -6, -2, 0 };
static const int between[TAPS] = { 2, -8, -2, 40, 40, -2, -8, 2 };
static const int on_second[TAPS] = { 0, -2, -6, 18, 44, 18, -6, -2 };
static const int top_field[TAPS] = { 0, -7, 8, 42, 29, -4, -5, 1 };
static const int bottom_field[TAPS] = { 1, -5, -4, 29, 42, 8, -7, 0 };

typedef struct Siting {
    const char *options;
    const int *along, *down[2]; /* for even rows, and for odd ones */
} Siting;

static const Siting sitings[] = {
    { "chroma_loc=left", on_first, { between, between } },
    { "chroma_loc=center", between, { between, between } },
    { "chroma_loc=topleft", on_first, { on_first, on_first } },
    { "chroma_loc=top", between, { on_first, on_first } },
    { "chroma_loc=bottomleft", on_first, { on_second, on_second } },
    { "chroma_loc=bottom", between, { on_second, on_second } },
    { "interlaced=1 chroma_loc=topleft", on_first, { top_field, bottom_field } },
    { "interlaced=1 chroma_loc=bottom", between, { top_field, bottom_field } },
};

static CscTier tier;
static Picture source, target, expected;

static CscConversion matched(CscFormat from, CscFormat to, int width, int height,
                             const Siting *siting)
{
    CscConversion c = conversion_of(tier, from, to, width, height, siting->options);
    c.chroma = CSC_CHROMA_MATCHED;
    return c;
}

/* Mid grey, with the last component raised on the lines. For RGB that is Co, which is (R - B) / 2.
 */
static void draw_lines(bool rows)
{
    static const int of_rgb[3] = { TAP_SUM, 0, -TAP_SUM }, of_ycbcr[3] = { 0, 0, TAP_SUM };
    const int *rise = source.layout->side == MODEL_RGB ? of_rgb : of_ycbcr;
    const int middle = 1 << (source.layout->depth - 1);
    for (int k = 0; k < 3; k++)
        for (int y = 0; y < source.height; y++)
            for (int x = 0; x < picture_columns(&source, k); x++)
                picture_set_code(&source, k, x, y,
                                 middle + ((rows ? y : x) % LINE_PERIOD ? 0 : rise[k]));
}

/* The taps of sample `n` that fall on a line, along an axis of `size` pixels in `fields` fields. */
static int response(const int *taps, int n, int size, int fields)
{
    const int field = n % fields, last = (size - 1 - field) / fields;
    int sum = 0;
    for (int i = 0; i < TAPS; i++) {
        const int place = 2 * (n / fields) - 3 + i;
        const int pixel = fields * (place < 0 ? 0 : place > last ? last : place) + field;
        sum += pixel % LINE_PERIOD ? 0 : taps[i];
    }
    return sum;
}

static void test_lines(CscFormat from, CscFormat to, const Siting *siting, bool rows)
{
    CscConversion c = matched(from, to, rows ? 6 : 73, rows ? 37 : 3, siting);
    c.matrix = CSC_MATRIX_YCGCO;
    c.range = CSC_RANGE_FULL;
    place_source(&source, &c);
    draw_lines(rows);
    place_and_convert(&c, &source, &target);

    const int middle = 1 << (target.layout->depth - 1);
    expect_flat_code(&target, 0, middle);
    expect_flat_code(&target, 1, middle);
    for (int y = 0; y < picture_rows(&target, 2); y++)
        for (int x = 0; x < picture_columns(&target, 2); x++)
            EXPECT_EQUAL((int)picture_code(&target, 2, x, y) - middle,
                         rows ? response(siting->down[y % 2], y, c.height, 1 + c.interlaced)
                              : response(siting->along, x, c.width, 1));
}

static void test_impulses(void)
{
    static const CscFormat pairs[][2] = {
        { CSC_FORMAT_RGB24, CSC_FORMAT_NV12 },      { CSC_FORMAT_BGRA, CSC_FORMAT_UYVY422 },
        { CSC_FORMAT_GBRP10, CSC_FORMAT_P010 },     { CSC_FORMAT_RGB48LE, CSC_FORMAT_YUV420P16 },
        { CSC_FORMAT_YUV444P, CSC_FORMAT_YUV420P }, { CSC_FORMAT_YUV444P12, CSC_FORMAT_Y212 },
        { CSC_FORMAT_YUYV422, CSC_FORMAT_YUV420P }, { CSC_FORMAT_P210, CSC_FORMAT_YUV420P10 },
    };
    for (int p = 0; p < COUNT_OF(pairs); p++) {
        for (int s = 0; s < COUNT_OF(sitings); s++) {
            if (!model_layout(pairs[p][0])->shift_x)
                test_lines(pairs[p][0], pairs[p][1], &sitings[s], false);
            if (model_layout(pairs[p][1])->shift_y)
                test_lines(pairs[p][0], pairs[p][1], &sitings[s], true);
        }
    }
}

/*
 * Tiles of eight by eight, each under the taps of one sample. Where those are positive, a tile has
 * one corner of the cube, and elsewhere the opposite one.
 */
static void draw_signs(const CscConversion *c, const Siting *siting, uint32_t low, uint32_t high)
{
    for (int y = 0; y < c->height; y++) {
        const int down = siting->down[y % 2][(y / (1 + c->interlaced) + 3) % TAPS];
        for (int x = 0; x < c->width; x++) {
            const int corner = (x + 3) / TAPS;
            const int bits = down * siting->along[(x + 3) % TAPS] > 0 ? corner : ~corner;
            for (int k = 0; k < 3; k++)
                picture_set_code(&source, k, x, y, bits & 1 << k ? high : low);
        }
    }
}

/* Centred taps add up to 52/32 without their signs, and 1024 (52/32)^2 is 2704. */
static void test_greatest_gain(void)
{
    const Siting *centred = &sitings[1];
    const CscConversion c = matched(CSC_FORMAT_YUV444P16, CSC_FORMAT_YUV420P16, 21, 13, centred);
    place_source(&source, &c);
    draw_signs(&c, centred, 32768 - 1024, 32768 + 1024);
    place_and_convert(&c, &source, &target);
    EXPECT_EQUAL(picture_code(&target, 1, 4, 4), 32768 - 2704);
    EXPECT_EQUAL(picture_code(&target, 1, 8, 4), 32768 + 2704);
}

static void test_overshoot(CscFormat from, CscFormat to, const Siting *siting, Random *random)
{
    CscConversion c = matched(from, to, 53, 13, siting);
    c.height *= 1 + c.interlaced;
    place_source(&source, &c);
    draw_signs(&c, siting, 0, model_code_of(source.layout, model_full_scale(source.layout)));
    do {
        const bool ycbcr = source.layout->side == MODEL_YCBCR;
        c.source_matrix = ycbcr && c.matrix ? choose_accurate_matrix(random) : 0;
        c.saturate = random_below(random, 3) ? CSC_STAGE_AUTO : CSC_STAGE_OFF;
        convert_and_measure(&c, &source, NULL);
    } while (next_accurate_matrix(&c));
}

static void test_overshoots(Random *random)
{
    static const CscFormat pairs[][2] = {
        { CSC_FORMAT_RGB24, CSC_FORMAT_NV12 },      { CSC_FORMAT_BGR0, CSC_FORMAT_P010 },
        { CSC_FORMAT_GBRP, CSC_FORMAT_YUV420P16 },  { CSC_FORMAT_GBRP10, CSC_FORMAT_YUV420P10 },
        { CSC_FORMAT_RGB48LE, CSC_FORMAT_YUV420P }, { CSC_FORMAT_GBRP16, CSC_FORMAT_P016 },
        { CSC_FORMAT_GBRPF32, CSC_FORMAT_P012 },    { CSC_FORMAT_YUV444P, CSC_FORMAT_NV12 },
        { CSC_FORMAT_YUV444P10, CSC_FORMAT_NV12 },  { CSC_FORMAT_YUV444P16, CSC_FORMAT_P016 },
    };
    for (int p = 0; p < COUNT_OF(pairs); p++) {
        /* The centred taps overshoot the most. The others take turns. */
        test_overshoot(pairs[p][0], pairs[p][1], &sitings[1], random);
        test_overshoot(pairs[p][0], pairs[p][1], &sitings[(2 + p % 7) % COUNT_OF(sitings)], random);
    }
}

static void test_as_linear(CscConversion c, Random *random)
{
    choose_options(&c, random);
    if (random_below(random, 4) == 0)
        limit_rgb(&c);
    if (random_below(random, 4) == 0)
        add_dither(&c);
    place_source(&source, &c);
    picture_fill_randomly(&source, random);
    c.chroma = CSC_CHROMA_LINEAR;
    place_and_convert(&c, &source, &expected);
    c.chroma = CSC_CHROMA_MATCHED;
    place_and_convert(&c, &source, &target);

    if (!model_halves_chroma(&c))
        expect_same_picture(&target, &expected);
    expect_same_codes(&target, &expected, 0);
    if (target.layout->has_alpha)
        expect_same_codes(&target, &expected, MODEL_ALPHA);
}

int main(int argc, char **argv)
{
    tier = tier_under_test(argc, argv);
    Random random = { 1 };
    test_impulses();
    test_greatest_gain();
    test_overshoots(&random);
    for (CscFormat from = CSC_FORMAT_NONE, to = from; next_any_covering_pair(&from, &to);)
        test_as_linear(conversion_of(tier, from, to, 19, 5, ""), &random);
    return 0;
}
