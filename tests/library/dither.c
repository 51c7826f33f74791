/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* What dither promises beyond each sample's bound. greys.c has black, white and the greys. */

#include <math.h>
#include <stdio.h>

#include "conversion.h"
#include "expect.h"
#include "noise.h"
#include "pairs.h"
#include "values.h"
#include "verify.h"

enum {
    BLOCK = 16
};

static Picture source, target, plain;
static double worst_mean;

/* Rolling over would turn one code into the whole range, so this saturates. */
static void choose_saturated_options(CscConversion *c, Random *random)
{
    choose_options(c, random);
    c->round = c->saturate = CSC_STAGE_ON;
    if (random_below(random, 4) == 0)
        c->chroma = CSC_CHROMA_LANCZOS;
    if (random_below(random, 4) == 0)
        limit_rgb(c);
}

static void convert_with_and_without(CscConversion c)
{
    place_target(&plain, &c);
    place_target(&target, &c);
    convert(&c, &source, &plain);
    c.dither = CSC_DITHER_ORDERED;
    convert(&c, &source, &target);
}

static void test_moves_one_code(CscConversion c, Random *random)
{
    choose_saturated_options(&c, random);
    place_source(&source, &c);
    picture_fill_randomly(&source, random);
    convert_with_and_without(c);

    const double code = model_has_whole_words(&c) ? 256 + (c.range == CSC_RANGE_FULL) : 1;
    for (int k = 0; k < 3; k++)
        for (int y = 0; y < picture_rows(&target, k); y++)
            for (int x = 0; x < picture_columns(&target, k); x++)
                if (fabs(picture_value(&target, k, x, y) - picture_value(&plain, k, x, y)) > code)
                    FAIL("component %d at column %d, row %d moved from %g to %g", k, x, y,
                         picture_value(&plain, k, x, y), picture_value(&target, k, x, y));
    if (target.layout->has_alpha)
        expect_same_codes(&target, &plain, MODEL_ALPHA);

    if (model_has_whole_words(&c)) {
        c.round = CSC_STAGE_AUTO;
        convert_with_and_without(c);
        expect_same_picture(&target, &plain);
    }
}

static void convert_flat(const CscConversion *c, const uint32_t codes[3])
{
    place_source(&source, c);
    place_target(&target, c);
    for (int k = 0; k < 3; k++)
        picture_fill_code(&source, k, codes[k]);
    convert(c, &source, &target);
}

/* The smallest plane of the picture is one block. */
static void test_mean(CscConversion c, Random *random)
{
    choose_saturated_options(&c, random);
    c.dither = CSC_DITHER_ORDERED;
    if (random_below(random, 3) == 0)
        subsample(&c);
    const ModelLayout *from = model_layout(c.source_format), *to = model_layout(c.target_format);
    c.width = c.height = BLOCK << to->shift_x;
    uint32_t codes[3];
    for (int k = 0; k < 3; k++) {
        const double part = random_below(random, 1 << 24) / (double)(1 << 24);
        codes[k] = model_code_of(from, from->is_float ? part : floor(ldexp(part, from->depth)));
    }
    convert_flat(&c, codes);

    ModelReport report = { 0 };
    expect_as_model(&c, &source, &target, &report);
    const double step = model_has_whole_words(&c) ? 1 : coarser_step(&c);
    for (const ModelAccuracy *a = report.accuracy; a < report.accuracy + 3; a++) {
        const double mean = fabs(a->error_sum / (double)a->samples) / step;
        if (!(mean <= 0.05))
            FAIL("component %d has a mean error of %.4f", (int)(a - report.accuracy), mean);
        worst_mean = fmax(worst_mean, mean);
    }
}

/*
 * In full range their chroma is half a code over the top, so half the thresholds carry it over. In
 * YCgCo, green has blue's place.
 */
static void test_red_and_blue(CscConversion c, Random *random)
{
    const ModelLayout *from = model_layout(c.source_format), *to = model_layout(c.target_format);
    if (random_below(random, 2))
        subsample(&c);
    choose_siting(&c, random);
    c.matrix = choose_accurate_matrix(random);
    const bool ycgco = c.matrix == CSC_MATRIX_YCGCO;
    const uint32_t white = corner_code(from, 0, 0);
    const uint32_t top = model_has_whole_words(&c) ? 32768 + 127 * 257 : model_top_code(to, 1);
    for (c.chroma = CSC_CHROMA_LINEAR; c.chroma <= CSC_CHROMA_LANCZOS; c.chroma++) {
        /* Only from integers does chroma saturate by itself. */
        for (c.saturate = CSC_STAGE_OFF - from->is_float; c.saturate >= CSC_STAGE_ON;
             c.saturate--) {
            convert_flat(&c, (uint32_t[3]){ white, 0, 0 });
            expect_flat_code(&target, 2, top);
            convert_flat(&c, (uint32_t[3]){ 0, ycgco ? white : 0, ycgco ? 0 : white });
            expect_flat_code(&target, 1, top);
        }
    }
}

int main(int argc, char **argv)
{
    const CscTier tier = tier_under_test(argc, argv);
    Random random = { 1 };
    for (CscFormat from = CSC_FORMAT_NONE, to = from; next_any_covering_pair(&from, &to);)
        if (!model_layout(to)->is_float)
            test_moves_one_code(conversion_of(tier, from, to, 35, 16, ""), &random);
    for (CscFormat from = CSC_FORMAT_NONE, to = from; next_depth_pair(&from, &to);) {
        const CscConversion c =
            conversion_of(tier, from, to, 19, 16, "range=pc round=1 dither=ordered");
        for (int i = 0; i < 16 && !model_layout(to)->is_float; i++)
            test_mean(c, &random);
        for (int i = 0; i < 2 && model_layout(from)->side == MODEL_RGB; i++)
            test_red_and_blue(c, &random);
    }
    for (CscFormat from = CSC_FORMAT_NONE, to = from; next_same_side_depth_pair(&from, &to);)
        for (int i = 0; i < 16 && !model_layout(to)->is_float; i++)
            test_mean(conversion_of(tier, from, to, BLOCK, BLOCK, ""), &random);
    printf("worst mean error of a block, in steps of the coarser side: %.4f\n", worst_mean);
    return 0;
}
