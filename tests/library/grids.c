/* SPDX-License-Identifier: LGPL-2.1-or-later */

/*
 * From every grid of chroma to every other, in each class of depths: test-grids TIER [ROUNDS].
 * The C tier prints the errors, which more rounds make firmer.
 */

#include <math.h>
#include <stdio.h>
#include <stdlib.h>

#include "conversion.h"
#include "expect.h"
#include "noise.h"
#include "pairs.h"
#include "values.h"
#include "verify.h"

typedef struct Subsampling {
    const char *name;
    int shift_x, shift_y;
} Subsampling;

static const Subsampling subsamplings[] = {
    { "4:4:4", 0, 0 }, { "4:2:2", 1, 0 }, { "4:2:0", 1, 1 },
    { "4:4:0", 0, 1 }, { "4:1:1", 2, 0 }, { "4:1:0", 2, 2 },
};

/* The least and the most bits of each side. */
typedef struct Depths {
    const char *name;
    int from[2], to[2];
} Depths;

static const Depths classes[] = {
    { "8 to 8", { 8, 8 }, { 8, 8 } },
    { "9, 10 to 8", { 9, 10 }, { 8, 8 } },
    { "deeper to 8", { 12, 16 }, { 8, 8 } },
    { "to deep", { 8, 16 }, { 9, 16 } },
};

enum {
    WRITABLE = 3, /* the first of the subsamplings; the others have only 8 bits */
    LOCATIONS = CSC_CHROMA_LOCATION_BOTTOM + 1,
    CHROMAS = CSC_CHROMA_LANCZOS + 1
};

static Picture source, target;

static void convert_and_judge(const CscConversion *c, Random *random)
{
    picture_place_randomly(&target, c->target_format, c->width, c->height, random);
    convert(c, &source, &target);
    expect_right(c, &source, &target);
}

typedef struct Ramp {
    const char *from, *to;
    const char *options;
    bool vertical;
    uint8_t cb[6]; /* where the source's samples climb from 0, 16 at a time */
} Ramp;

/* Worked out by hand, for 12 pixels, so that they check the model too. */
/* clang-format off */
static const Ramp ramps[] = {
    /* From pixel 2n + 1/2 to pixel 2n is a quarter of a sample back. */
    { "yuv420p", "nv12", "in_chroma_loc=center", false, { 0, 12, 28, 44, 60, 76 } },
    { "nv12", "yuv422p", "in_chroma_loc=left chroma_loc=top", false, { 4, 20, 36, 52, 68, 80 } },
    { "nv12", "nv21", "in_chroma_loc=center chroma=fast", false, { 0, 16, 32, 48, 64, 80 } },
    { "yuv420p", "nv12", "in_chroma_loc=topleft", true, { 4, 20, 36, 52, 68, 80 } },
    { "yuv420p", "nv12", "in_chroma_loc=bottom chroma_loc=top", true, { 0, 8, 24, 40, 56, 72 } },
    { "yuv420p", "nv12", "in_chroma_loc=bottom chroma_loc=top interlaced=1", true,
      { 0, 16, 32, 48, 64, 80 } },
    { "yuv420p", "uyvy422", "chroma_loc=top in_chroma_loc=left", true, { 0, 4, 12, 20, 28, 36 } },
    { "yuv420p", "uyvy422", "interlaced=1", true, { 0, 16, 12, 20, 28, 36 } },
    /* Halving goes by the target's siting alone. */
    { "yuyv422", "nv12", "in_chroma_loc=bottom chroma_loc=top", true, { 4, 32, 64, 96, 128, 160 } },
    { "yuyv422", "nv12", "interlaced=1", true, { 8, 40, 72, 104, 136, 168 } },
    { "yuv444p", "yuv422p", "in_chroma_loc=left chroma_loc=center", false,
      { 8, 40, 72, 104, 136, 168 } },
    /* From pixel 4n + 3/2 to pixel 2n. */
    { "yuv411p", "yuv422p", "in_chroma_loc=center", false, { 0, 2, 10, 18, 26, 32 } },
    { "yuv411p", "yuv420p", "chroma=fast", false, { 0, 0, 16, 16, 32, 32 } },
    /* The top field goes from rows 1.5 and 9.5 to rows 0.5, 4.5 and 8.5. */
    { "yuv410p", "yuv420p", "interlaced=1", true, { 0, 16, 12, 16, 28, 16 } },
};
/* clang-format on */

static void test_ramp(CscTier tier, const Ramp *ramp, Random *random)
{
    const CscConversion c =
        conversion_of(tier, model_layout_named(ramp->from)->format,
                      model_layout_named(ramp->to)->format, 12, 12, ramp->options);
    place_source(&source, &c);
    for (int y = 0; y < picture_rows(&source, 1); y++)
        for (int x = 0; x < picture_columns(&source, 1); x++)
            picture_set_code(&source, 1, x, y, 16 * (ramp->vertical ? y : x));
    convert_and_judge(&c, random);
    for (int y = 0; y < COUNT_OF(ramp->cb); y++)
        for (int x = 0; x < COUNT_OF(ramp->cb); x++)
            EXPECT_EQUAL(picture_code(&target, 1, x, y), ramp->cb[ramp->vertical ? y : x]);
}

static CscFormat choose_format(const Subsampling *s, const int depths[2], Random *random)
{
    CscFormat formats[MODEL_LAYOUT_COUNT] = { 0 };
    int count = 0;
    for (const ModelLayout *l = model_layouts; l < model_layouts + MODEL_LAYOUT_COUNT; l++)
        if (l->side == MODEL_YCBCR && l->shift_x == s->shift_x && l->shift_y == s->shift_y &&
            l->depth >= depths[0] && l->depth <= depths[1])
            formats[count++] = l->format;
    return formats[random_below(random, count)];
}

/* In equal shares: limited to limited, which is exact; other ranges; and another matrix. */
static void choose_colours(CscConversion *c, Random *random)
{
    const int kind = random_below(random, 3), first = random_below(random, ACCURATE_MATRICES);
    const int further = kind == 2 ? 1 + random_below(random, ACCURATE_MATRICES - 1) : 0;
    const int ranges = kind == 2 ? random_below(random, 4) : kind * (1 + random_below(random, 3));
    c->source_matrix = CSC_MATRIX_BT601 + first;
    c->matrix = CSC_MATRIX_BT601 + (first + further) % ACCURATE_MATRICES;
    c->source_range = CSC_SOURCE_RANGE_LIMITED + ranges % 2;
    c->range = ranges / 2;
}

static void convert_unsampled(CscConversion c, const Picture *input, Picture *result)
{
    c.source_format = input->layout->format;
    c.target_format = planar_format(model_layout(c.target_format), 0, 0);
    c.width = input->width;
    c.height = input->height;
    c.chroma = CSC_CHROMA_LINEAR;
    place_target(result, &c);
    convert(&c, input, result);
}

/* Chroma that keeps its grid is mixed where it lies, with nothing of luma or of its neighbours. */
static void test_unmoved_chroma(const CscConversion *c)
{
    static Picture chroma, expected;
    picture_place(&chroma, planar_format(source.layout, 0, 0), picture_columns(&source, 1),
                  picture_rows(&source, 1), (Placement){ 0 });
    for (int k = 1; k < 3; k++)
        for (int y = 0; y < chroma.height; y++)
            for (int x = 0; x < chroma.width; x++)
                picture_set_code(&chroma, k, x, y, picture_code(&source, k, x, y));
    convert_unsampled(*c, &chroma, &expected);
    name_in_failures(c);
    for (int k = 1; k < 3; k++)
        expect_same_codes(&target, &expected, k);
}

static bool keeps_grid(const CscConversion *c)
{
    return source.layout->shift_x == target.layout->shift_x &&
           source.layout->shift_y == target.layout->shift_y &&
           (c->chroma == CSC_CHROMA_FAST ||
            (int)model_source_signal(c).location == c->chroma_location);
}

/* Each field has a colour of its own, which must come out as in 4:4:4. */
static void test_flat_fields(CscConversion c, Random *random)
{
    static Picture colours, expected;
    const int fields = c.interlaced && c.height > 1 << coarser_shift_y(&c) ? 2 : 1;
    picture_place(&colours, planar_format(source.layout, 0, 0), 1, fields, (Placement){ 0 });
    picture_fill_with_noise(&colours, random);
    if (random_below(random, 4) == 0)
        picture_fill_with_two_levels(&colours, random);
    for (int k = 0; k < 3; k++) {
        for (int y = 0; y < picture_rows(&source, k); y++) {
            const uint32_t code = picture_code(&colours, k, 0, y % fields);
            for (int x = 0, columns = picture_columns(&source, k); x < columns; x++)
                picture_set_code(&source, k, x, y, code);
        }
    }

    convert_unsampled(c, &colours, &expected);
    convert(&c, &source, &target);
    for (int k = 0; k < 3; k++) {
        for (int y = 0; y < picture_rows(&target, k); y++) {
            const uint32_t code = picture_code(&expected, k, 0, y % fields);
            for (int x = 0, columns = picture_columns(&target, k); x < columns; x++)
                if (picture_code(&target, k, x, y) != code)
                    FAIL("component %d at column %d, row %d is %g, but %g in 4:4:4", k, x, y,
                         picture_value(&target, k, x, y), (double)code);
        }
    }
}

/* Returns the worst error, with what lies beyond half a code in steps of the coarser side. */
static double test_sitings(CscConversion c, Random *random)
{
    /* Each edge differs for a few sizes, and only the wide ones fill a vector. */
    const int widest = random_below(random, 3) ? 12 : c.max_tier == CSC_TIER_C ? 40 : 150;
    c.width = 1 + random_below(random, widest);
    c.height = 1 + random_below(random, coarser_shift_y(&c) ? 10 * coarser_shift_y(&c) : 3);
    choose_colours(&c, random);
    picture_place_randomly(&source, c.source_format, c.width, c.height, random);
    picture_fill_randomly(&source, random);
    if (c.chroma == CSC_CHROMA_LANCZOS && random_below(random, 2))
        picture_fill_with_two_levels(&source, random);

    ModelReport report = { 0 };
    picture_place_randomly(&target, c.target_format, c.width, c.height, random);
    convert(&c, &source, &target);
    if (c.max_tier == CSC_TIER_C)
        expect_as_model(&c, &source, &target, &report);
    else
        expect_right(&c, &source, &target);
    if (keeps_grid(&c))
        test_unmoved_chroma(&c);

    if (random_below(random, 3) == 0) {
        c.round = CSC_STAGE_ON + random_below(random, 2);
        c.saturate = CSC_STAGE_ON + random_below(random, 2);
        CscConversion staged = c;
        if (random_below(random, 2))
            add_dither(&staged);
        convert_and_judge(&staged, random);
    }
    test_flat_fields(c, random);

    double worst = 0;
    for (int k = 0; k < 3; k++)
        worst = fmax(worst, report.accuracy[k].worst_error);
    return 0.5 + (worst - 0.5) / coarser_step(&c);
}

/* Fields use the horizontal part of a location alone, so those four pairs draw the other. */
static double test_grids(CscConversion c, const Subsampling *from, const Subsampling *to,
                         const Depths *depths, Random *random)
{
    const int bytes[2] = { 8, 8 };
    double worst = 0;
    for (int n = 0; n < LOCATIONS * LOCATIONS + 3 * 4; n++) {
        c.interlaced = n >= LOCATIONS * LOCATIONS;
        const int in = c.interlaced ? n % 2 + 2 * random_below(random, 3) : n % LOCATIONS;
        c.source_location = CSC_SOURCE_LOCATION_LEFT + in;
        c.chroma_location = c.interlaced ? n / 2 % 2 + 2 * random_below(random, 3) : n / LOCATIONS;
        c.source_format =
            choose_format(from, from < subsamplings + WRITABLE ? depths->from : bytes, random);
        c.target_format = choose_format(to, depths->to, random);
        worst = fmax(worst, test_sitings(c, random));
    }
    return worst;
}

/* The C tier prints a line of the table. */
static void test_subsamplings(CscTier tier, int from, int to, int rounds, Random *random)
{
    double worst[COUNT_OF(classes)][CHROMAS] = { { 0 } };
    CscConversion c = conversion_of(tier, CSC_FORMAT_NONE, CSC_FORMAT_NONE, 1, 1, "");
    for (int d = 0; d < COUNT_OF(classes); d++) {
        for (int n = 0; n < rounds * CHROMAS && (from < WRITABLE || classes[d].from[0] == 8); n++) {
            c.chroma = n % CHROMAS;
            const double error =
                test_grids(c, &subsamplings[from], &subsamplings[to], &classes[d], random);
            worst[d][c.chroma] = fmax(worst[d][c.chroma], error);
        }
    }
    if (tier != CSC_TIER_C)
        return;
    printf("\n| %s to %s |", subsamplings[from].name, subsamplings[to].name);
    for (int d = 0; d < COUNT_OF(classes); d++)
        if (worst[d][0] > 0)
            printf(" %.3f / %.3f / %.3f |", worst[d][0], worst[d][1], worst[d][2]);
        else
            printf("%23s|", "");
}

/* At 12 bits, whether exact sums still fit the kernels' words depends on the taps. */
static void test_fullest_words(CscTier tier, Random *random)
{
    static const char *const options[] = { "chroma=fast", "chroma=fast interlaced=1",
                                           "chroma_loc=left", "chroma_loc=center",
                                           "chroma_loc=center interlaced=1" };
    for (CscFormat from = CSC_FORMAT_NONE, to = from; next_format_pair(&from, &to);) {
        if (model_layout(from)->depth != 12 || model_layout(from)->side != MODEL_YCBCR ||
            model_layout(to)->side != MODEL_YCBCR)
            continue;
        for (int i = 0; i < COUNT_OF(options); i++) {
            CscConversion c = conversion_of(tier, from, to, 71, 6, options[i]);
            place_source(&source, &c);
            picture_fill_with_noise(&source, random);
            convert_and_judge(&c, random);
            add_dither(&c);
            convert_and_judge(&c, random);
        }
    }
}

int main(int argc, char **argv)
{
    const CscTier tier = tier_under_test(argc, argv);
    const int rounds = argc > 2 ? (int)strtol(argv[2], NULL, 10) : 2;
    Random random = { 1 };
    for (int i = 0; i < COUNT_OF(ramps); i++)
        test_ramp(tier, &ramps[i], &random);
    test_fullest_words(tier, &random);

    if (tier == CSC_TIER_C) {
        printf("Worst error under linear / fast / Lanczos: half a code, and the rest in steps of\n"
               "the coarser side.\n\n|%16s|",
               "");
        for (int d = 0; d < COUNT_OF(classes); d++)
            printf(" %21s |", classes[d].name);
    }
    for (int from = 0; from < COUNT_OF(subsamplings); from++)
        for (int to = 0; to < WRITABLE; to++)
            test_subsamplings(tier, from, to, rounds, &random);
    putchar('\n');
    return 0;
}
