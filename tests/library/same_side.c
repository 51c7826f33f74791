/* SPDX-License-Identifier: LGPL-2.1-or-later */

/*
 * Every pair of depths on one side against H.273 in real numbers, between all matrices and ranges:
 * test-same_side TIER [ROWS]. The C tier prints the errors, which more rows of noise make firmer.
 */

#include <math.h>
#include <stdio.h>
#include <stdlib.h>

#include "conversion.h"
#include "expect.h"
#include "model_options.h"
#include "noise.h"
#include "pairs.h"
#include "verify.h"

enum {
    WIDTH = 256
};

typedef enum Table {
    MATRIX_KEPT,
    MATRIX_CHANGED,
    LANCZOS,
    TABLES
} Table;

/* Of the worst component, matrices and ranges. */
typedef struct Errors {
    double worst; /* in the target's codes */
    double mean;  /* in steps of the coarser side */
} Errors;

static Errors tables[TABLES][MODEL_LAYOUT_COUNT + 1][MODEL_LAYOUT_COUNT + 1];
static Picture source;
static int biased; /* these fail at the end, as the tables show how far a bias spreads */

static void measure_noise(const CscConversion *c, Random *random, ModelReport *report)
{
    place_source(&source, c);
    picture_fill_with_noise(&source, random);
    convert_and_measure(c, &source, report);
}

/*
 * Where the right codes themselves have a mean error. What is exact has many ties, which all go up.
 * Halves from 0.5 on are multiples of 1/2048, each a little under a code of 12 bits. Full range of
 * 9 bits spans 7/6 of limited, which makes every sixth code a tie.
 */
static bool rounding_leans(const CscConversion *c, int component)
{
    const ModelLayout *from = model_layout(c->source_format), *to = model_layout(c->target_format);
    const bool by_sixths = from->depth == 9 && to->depth == 9 && model_source_signal(c).limited &&
                           !model_target_signal(c).limited && (to->side == MODEL_RGB || !component);
    return model_is_exact(c, component) || by_sixths ||
           (from->is_float && from->depth == 16 && to->depth == 12);
}

static void check_errors(const CscConversion *c, Table table, const ModelReport *noise,
                         const ModelReport *extremes)
{
    const double bound = 0.5 + model_slack(table == LANCZOS) * coarser_step(c);
    Errors *errors = &tables[table][c->source_format][c->target_format];
    for (int k = 0; k < 3 && c->max_tier == CSC_TIER_C; k++) {
        const ModelAccuracy *a = &noise->accuracy[k];
        const double worst = fmax(a->worst_error, extremes->accuracy[k].worst_error);
        /* The mean of fewer is mostly chance. */
        const bool has_mean = a->samples >= 8192 && !rounding_leans(c, k);
        const double mean =
            has_mean ? fabs(a->error_sum / (double)a->samples) / coarser_step(c) : 0;
        if (!(worst <= bound))
            FAIL("component %d has a worst error of %.4f", k, worst);
        if (!(mean < 0.02)) {
            model_print_conversion(stdout, c);
            printf(": component %d has a mean error of %.4f\n", k, mean);
            biased++;
        }
        *errors = (Errors){ fmax(errors->worst, worst), fmax(errors->mean, mean) };
    }
}

/* One side or both leave 4:4:4. grids.c has every such change, and this more samples of some. */
static CscConversion on_other_grids(CscConversion c, Random *random)
{
    const int grids = 1 + random_below(random, 8), from = grids / 3, to = grids % 3;
    c.source_format = planar_format(model_layout(c.source_format), from > 0, from > 1);
    c.target_format = planar_format(model_layout(c.target_format), to > 0, to > 1);
    choose_siting(&c, random);
    /* Fewer samples in more rows, so that not all the taps fall beyond an edge. */
    c.width /= 4;
    c.height += 6;
    return c;
}

/* Two levels are to a filter what the corners are to a matrix. */
static void test_lanczos(CscConversion c, ModelReport *noise, Random *random)
{
    ModelReport two_levels = { 0 };
    c.chroma = CSC_CHROMA_LANCZOS;
    const CscConversion resampled = on_other_grids(c, random);
    place_source(&source, &resampled);
    if (c.max_tier == CSC_TIER_C)
        measure_noise(&resampled, random, noise);
    picture_fill_with_two_levels(&source, random);
    convert_and_measure(&resampled, &source, &two_levels);
    check_errors(&c, LANCZOS, noise, &two_levels);
}

/* Lanczos gets few samples, so its mean is taken over several calls. */
static void test_options(CscConversion c, ModelReport *lanczos, Random *random)
{
    ModelReport noise = { 0 }, corners = { 0 };
    measure_noise(&c, random, &noise);
    if (source.layout->side == MODEL_YCBCR) {
        CscConversion resampled = on_other_grids(c, random);
        resampled.chroma = random_below(random, 4) ? CSC_CHROMA_LINEAR : CSC_CHROMA_FAST;
        measure_noise(&resampled, random, &noise);
        test_lanczos(c, lanczos, random);
    }

    c.width = CORNER_TRIPLES;
    c.height = 1;
    place_source(&source, &c);
    picture_fill_with_corners(&source);
    convert_and_measure(&c, &source, &corners);
    check_errors(&c, c.source_matrix == c.matrix ? MATRIX_KEPT : MATRIX_CHANGED, &noise, &corners);

    /* Only the corners reach the ends of the codes, where the stages differ most. */
    c.round = CSC_STAGE_ON + random_below(random, 2);
    c.saturate = model_layout(c.target_format)->is_float ? CSC_STAGE_ON : CSC_STAGE_OFF;
    convert_and_measure(&c, &source, NULL);
}

/* A short run takes one change of matrix in five, which still gives each pair of depths sixteen. */
static void test_depths(CscConversion c, bool every_matrix, Random *random)
{
    const bool ycbcr = model_layout(c.source_format)->side == MODEL_YCBCR;
    int turn = c.source_format + c.target_format;
    for (int ranges = 0; ranges < 4; ranges++, turn++) {
        c.source_range = CSC_SOURCE_RANGE_LIMITED + ranges % 2;
        *(ycbcr ? &c.range : &c.rgb_range) = ranges / 2;
        if (model_has_conflict(&c, CSC_ERROR_FLOAT_RANGE))
            continue;
        c.source_matrix = c.matrix = 0;
        ModelReport kept = { 0 }, changed = { 0 };
        test_options(c, &kept, random);
        for (c.source_matrix = CSC_MATRIX_BT601; ycbcr && c.source_matrix <= ACCURATE_MATRICES;
             c.source_matrix++)
            for (c.matrix = CSC_MATRIX_BT601; c.matrix <= ACCURATE_MATRICES; c.matrix++)
                if (c.matrix != c.source_matrix && (++turn % 5 == 0 || every_matrix))
                    test_options(c, &changed, random);
    }
}

static void print_table(const char *title, Table table, const char *const *names)
{
    printf("\n%s\n\n| %-9s |", title, "from, to");
    for (const char *const *to = names; *to; to++)
        if (!model_layout_named(*to)->is_float)
            printf(" %13s |", *to);
    for (const char *const *from = names; *from; from++) {
        printf("\n| %-9s |", *from);
        for (const char *const *to = names; *to; to++) {
            const Errors *errors =
                &tables[table][model_layout_named(*from)->format][model_layout_named(*to)->format];
            if (!model_layout_named(*to)->is_float)
                printf(" %.3f / %.3f |", errors->worst, errors->mean);
        }
    }
    putchar('\n');
}

static void print_tables(void)
{
    static const char *const rgb[] = { "gbrp",   "gbrp9",   "gbrp10",  "gbrp12", "gbrp14",
                                       "gbrp16", "gbrpf16", "gbrpf32", NULL };
    static const char *const ycbcr[] = { "yuv444p",   "yuv444p9",  "yuv444p10", "yuv444p12",
                                         "yuv444p14", "yuv444p16", NULL };
    puts(
        "Worst error in the target's codes / mean error in steps of the coarser side, or 0 if the\n"
        "run is too short for one. Targets of floats have no error.");
    print_table("RGB, between any ranges:", MATRIX_KEPT, rgb);
    print_table("YCbCr, between any ranges and grids:", MATRIX_KEPT, ycbcr);
    print_table("With a change of matrix:", MATRIX_CHANGED, ycbcr);
    print_table("With Lanczos, and any matrices:", LANCZOS, ycbcr);
}

int main(int argc, char **argv)
{
    const CscTier tier = tier_under_test(argc, argv);
    const int rows = argc > 2 ? (int)strtol(argv[2], NULL, 10) : 2;
    Random random = { 1 };
    for (CscFormat from = CSC_FORMAT_NONE, to = from; next_same_side_depth_pair(&from, &to);)
        test_depths(conversion_of(tier, from, to, WIDTH, rows, ""), argc > 2, &random);
    if (tier == CSC_TIER_C)
        print_tables();
    EXPECT_EQUAL(biased, 0);
    return 0;
}
