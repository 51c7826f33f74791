/* SPDX-License-Identifier: LGPL-2.1-or-later */

/*
 * Every pair of depths across the sides against H.273 in real numbers, under each accurate matrix
 * and all ranges: test-accuracy TIER [ROWS]. The C tier prints the errors, which more rows of noise
 * make firmer.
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

enum {
    WIDTH = 256
};

/* Of the worst component, matrix and range. */
typedef struct Errors {
    double worst; /* in the target's codes, or for floats the source's steps */
    double mean;  /* in steps of the coarser side */
} Errors;

/* Linear chroma, and then Lanczos. */
static Errors tables[2][CSC_RGB_RANGE_LIMITED + 1][MODEL_LAYOUT_COUNT + 1][MODEL_LAYOUT_COUNT + 1];
static Picture source;

static void measure_noise(const CscConversion *c, Random *random, ModelReport *report)
{
    place_source(&source, c);
    picture_fill_with_noise(&source, random);
    convert_and_measure(c, &source, report);
}

static void check_errors(const CscConversion *c, const ModelReport *noise,
                         const ModelReport *corners)
{
    const ModelLayout *from = model_layout(c->source_format), *to = model_layout(c->target_format);
    const bool words = model_has_whole_words(c) && !to->is_float;
    const double reported_step = words ? 256 + (c->range == CSC_RANGE_FULL) : 1;

    const bool lanczos = c->chroma == CSC_CHROMA_LANCZOS;
    const double bound = (to->is_float ? 0 : 0.5) + model_slack(lanczos) * coarser_step(c);
    Errors *errors = &tables[lanczos][c->rgb_range][from->format][to->format];
    for (int k = 0; k < 3; k++) {
        const ModelAccuracy *a = &noise->accuracy[k];
        const double worst = fmax(a->worst_error, corners->accuracy[k].worst_error) * reported_step;
        /* The mean of fewer is mostly chance, so Lanczos has one only in a longer run. */
        const double sum = a->samples >= 4096 && !rounds_many_ties(c, k) ? fabs(a->error_sum) : 0;
        const double mean = sum / (double)a->samples * reported_step / coarser_step(c);
        if (!(worst <= bound && mean < 0.02))
            FAIL("component %d has a worst error of %.4f and a mean of %.4f", k, worst, mean);
        *errors = (Errors){ fmax(errors->worst, worst), fmax(errors->mean, mean) };
    }
}

static void test_options(CscConversion c, Random *random)
{
    ModelReport noise = { 0 }, corners = { 0 };
    measure_noise(&c, random, &noise);

    CscConversion subsampled = c;
    subsample(&subsampled);
    subsampled.height /= 2;
    subsampled.chroma_location = random_below(random, CSC_CHROMA_LOCATION_BOTTOM + 1);
    subsampled.interlaced = random_below(random, 4) == 0;
    measure_noise(&subsampled, random, &noise);

    c.width = CORNER_TRIPLES;
    c.height = 1;
    place_source(&source, &c);
    picture_fill_with_corners(&source);
    convert_and_measure(&c, &source, &corners);
    if (c.max_tier == CSC_TIER_C)
        check_errors(&c, &noise, &corners);

    /* Only the corners reach the ends of the codes, where the stages differ most. */
    c.round = CSC_STAGE_ON + random_below(random, 2);
    c.saturate = CSC_STAGE_OFF;
    convert_and_measure(&c, &source, NULL);
}

/* Two levels are to a filter what the corners are to a matrix. */
static void test_lanczos(CscConversion c, Random *random)
{
    ModelReport noise = { 0 }, two_levels = { 0 };
    c.chroma = CSC_CHROMA_LANCZOS;
    CscConversion subsampled = c;
    c.matrix = CSC_MATRIX_BT601;
    subsample(&subsampled);
    /* Fewer samples in more rows, so that not all the taps fall beyond an edge. */
    subsampled.width = WIDTH / 8;
    subsampled.height = 8 + c.height / 2;
    while (next_accurate_matrix(&subsampled)) {
        choose_siting(&subsampled, random);
        place_source(&source, &subsampled);
        /* Errors in whole words and in codes do not add up. The model still bounds both. */
        const bool counts = model_has_whole_words(&subsampled) == model_has_whole_words(&c);
        if (c.max_tier == CSC_TIER_C)
            measure_noise(&subsampled, random, counts ? &noise : NULL);
        picture_fill_with_two_levels(&source, random);
        convert_and_measure(&subsampled, &source, counts ? &two_levels : NULL);
    }
    if (c.max_tier == CSC_TIER_C)
        check_errors(&c, &noise, &two_levels);
}

static bool is_measured(const ModelLayout *from, const ModelLayout *to, CscRgbRange rgb_range)
{
    return model_is_writable(to) &&
           (rgb_range == CSC_RGB_RANGE_FULL || !(from->is_float || to->is_float));
}

static void print_table(ModelSide from_side, bool lanczos, CscRgbRange rgb_range)
{
    static const char *const rgb[] = { "gbrp",   "gbrp9",   "gbrp10",  "gbrp12", "gbrp14",
                                       "gbrp16", "gbrpf16", "gbrpf32", NULL };
    static const char *const ycbcr[] = { "yuv444p",   "yuv444p9",  "yuv444p10", "yuv444p12",
                                         "yuv444p14", "yuv444p16", NULL };
    const char *const *sources = from_side == MODEL_RGB ? rgb : ycbcr;
    const char *const *targets = from_side == MODEL_RGB ? ycbcr : rgb;

    printf("\n| %-9s |", "from, to");
    for (const char *const *t = targets; *t; t++)
        if (is_measured(model_layout_named(*sources), model_layout_named(*t), rgb_range))
            printf(" %13s |", *t);
    for (; *sources; sources++) {
        const ModelLayout *from = model_layout_named(*sources);
        if (!is_measured(from, model_layout_named(*targets), rgb_range))
            continue;
        printf("\n| %-9s |", from->name);
        for (const char *const *t = targets; *t; t++) {
            const ModelLayout *to = model_layout_named(*t);
            const Errors *errors = &tables[lanczos][rgb_range][from->format][to->format];
            if (is_measured(from, to, rgb_range))
                printf(" %.3f / %.3f |", errors->worst, errors->mean);
        }
    }
    putchar('\n');
}

static void print_tables(bool lanczos)
{
    printf("\nWorst error in the target's codes (for floats, the source's steps) / mean error in\n"
           "steps of the coarser side, over %s:\n",
           lanczos ? "4:2:0 with Lanczos" : "4:4:4 and 4:2:0");
    print_table(MODEL_RGB, lanczos, CSC_RGB_RANGE_FULL);
    print_table(MODEL_YCBCR, lanczos, CSC_RGB_RANGE_FULL);
    puts("\nWith limited RGB:");
    print_table(MODEL_RGB, lanczos, CSC_RGB_RANGE_LIMITED);
    print_table(MODEL_YCBCR, lanczos, CSC_RGB_RANGE_LIMITED);
}

int main(int argc, char **argv)
{
    const CscTier tier = tier_under_test(argc, argv);
    /* A mean needs many samples, but only the C tier's is taken. */
    const int rows = argc > 2 ? (int)strtol(argv[2], NULL, 10) : tier == CSC_TIER_C ? 24 : 4;
    Random random = { 1 };
    for (CscFormat from = CSC_FORMAT_NONE, to = from; next_depth_pair(&from, &to);)
        for (CscConversion c = conversion_of(tier, from, to, WIDTH, rows, "");
             next_accurate_matrix(&c);)
            test_options(c, &random);
    for (CscFormat from = CSC_FORMAT_NONE, to = from; next_depth_pair(&from, &to);)
        for (CscConversion c = conversion_of(tier, from, to, WIDTH, rows, "");
             next_accurate_matrix(&c) && limit_rgb(&c);)
            test_options(c, &random);
    for (CscFormat from = CSC_FORMAT_NONE, to = from; next_depth_pair(&from, &to);) {
        CscConversion c = conversion_of(tier, from, to, WIDTH, rows, "");
        test_lanczos(c, &random);
        if (limit_rgb(&c))
            test_lanczos(c, &random);
    }

    if (tier == CSC_TIER_C) {
        print_tables(false);
        print_tables(true);
    }
    return 0;
}
