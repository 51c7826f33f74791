/* SPDX-License-Identifier: LGPL-2.1-or-later */

/*
 * Matrices and layouts that csc does not have, put into its plans. The reference follows all nine
 * terms to RGB. A vector tier gives the same bits, or refuses the recipe and so leaves it to a tier
 * below.
 */

#include <math.h>
#include <string.h>

#include "conversion.h"
#include "expect.h"
#include "lib/plan.h"
#include "model_samples.h"
#include "noise.h"
#include "pairs.h"

enum {
    WIDTH = 200,
    HEIGHT = 4
};

static Random randomness = { 1 };
static Picture source, reference, target;

/* Returns the tier that takes the matrix. */
static CscTier convert_with(const CscCoefficients *matrix, const CscConversion *c, Picture *result)
{
    CscPlan *plan = plan_of(c);
    CscRecipe *recipe = &plan->recipe;
    (recipe->source.is_rgb ? &recipe->target : &recipe->source)->matrix = matrix;
    csc_derive_factors(recipe);
    csc_settle_tier(plan, c->max_tier);
    const CscTier tier = plan->tier;
    place_target(result, c);
    EXPECT_EQUAL(csc_convert(plan, &source.source, &result->target), CSC_OK);
    csc_plan_free(plan);
    return tier;
}

static CscTier test_matrix(const CscCoefficients *matrix, const CscConversion *c)
{
    CscConversion scalar = *c;
    scalar.max_tier = CSC_TIER_C;
    place_source(&source, c);
    picture_fill_randomly(&source, &randomness);
    convert_with(matrix, &scalar, &reference);
    const CscTier tier = convert_with(matrix, c, &target);
    expect_same_picture(&target, &reference);
    return tier;
}

static double sample_at(const Picture *picture, int component, int x, int y)
{
    const uint8_t *sample = picture_sample(picture, component, x, y);
    return model_value_of(picture->layout, model_load(picture->layout, component, sample));
}

/* For 4:4:4 in full range. */
static void expect_equations(const CscCoefficients *matrix, int x, int y)
{
    const double top = (1 << source.layout->depth) - 1, neutral = (top + 1) / 2;
    const double white = reference.layout->is_float ? 1 : (1 << reference.layout->depth) - 1;
    for (int colour = 0; colour < 3; colour++) {
        double sum = 0;
        for (int i = 0; i < 3; i++) {
            const CscRatio term = matrix->to_rgb[colour][i];
            sum += (double)term.over / (double)term.under *
                   (sample_at(&source, i, x, y) - (i ? neutral : 0)) / top;
        }
        const double error = sample_at(&reference, colour, x, y) - white * fmin(fmax(sum, 0), 1);
        EXPECT(fabs(error) <= (reference.layout->is_float ? 0.0002 : 0.55));
    }
}

static void test_nine_terms(CscTier tier)
{
    static const CscCoefficients matrix = { .to_rgb = { { { 9, 10 }, { -7, 10 }, { 11, 10 } },
                                                        { { 1, 1 }, { 8, 10 }, { -2, 10 } },
                                                        { { 8, 10 }, { 12, 10 }, { -5, 10 } } } };
    static const CscFormat sources[] = { CSC_FORMAT_YUV444P, CSC_FORMAT_YUV444P10,
                                         CSC_FORMAT_YUV444P12, CSC_FORMAT_NV12, CSC_FORMAT_P010 };
    static const CscFormat targets[] = { CSC_FORMAT_BGRA, CSC_FORMAT_GBRP12, CSC_FORMAT_GBRPF32 };

    for (int s = 0; s < COUNT_OF(sources); s++) {
        for (int t = 0; t < COUNT_OF(targets); t++) {
            CscConversion c = conversion_of(tier, sources[s], targets[t], WIDTH, HEIGHT,
                                            "matrix=bt709 range=pc saturate=1");
            for (c.chroma = 0; c.chroma <= CSC_CHROMA_LANCZOS; c.chroma++)
                test_matrix(&matrix, &c);
            for (int i = 0; !source.layout->shift_x && i < WIDTH * HEIGHT; i++)
                expect_equations(&matrix, i % WIDTH, i / WIDTH);
        }
    }
}

/* Few rows of luma factor into the bytes and words that x86 multiplies by. */
static void test_other_luma(CscTier tier)
{
    const CscConversion c =
        conversion_of(tier, CSC_FORMAT_BGRA, CSC_FORMAT_YUV444P, WIDTH, HEIGHT, "matrix=bt709");
    CscCoefficients matrix = csc_coefficients[CSC_MATRIX_BT709];
    for (int i = 0; i < 40; i++) {
        matrix.bytes_to_ycbcr[true][CSC_Y][CSC_R]++;
        matrix.bytes_to_ycbcr[true][CSC_Y][CSC_G]--;
        /* SSE2 and NEON need no such factors. */
        EXPECT(test_matrix(&matrix, &c) != CSC_TIER_C || tier == CSC_TIER_C);
    }
}

/* H.273's equations for these weights of R and B, in ten-thousandths. */
static CscCoefficients matrix_of(int64_t kr, int64_t kb)
{
    const int64_t one = CSC_WEIGHT_ONE, kg = one - kr - kb;
    const int64_t cb_under = 2 * (one - kb), cr_under = 2 * (one - kr);
    CscCoefficients m = {
        .to_rgb = { { { 1, 1 }, { 0, 1 }, { 2 * (one - kr), one } },
                    { { 1, 1 },
                      { -2 * (one - kb) * kb, one * kg },
                      { -2 * (one - kr) * kr, one * kg } },
                    { { 1, 1 }, { 2 * (one - kb), one }, { 0, 1 } } },
        .to_ycbcr = { { { kr, one }, { kg, one }, { kb, one } },
                      { { -kr, cb_under }, { -kg, cb_under }, { one - kb, cb_under } },
                      { { one - kr, cr_under }, { -kg, cr_under }, { -kb, cr_under } } },
        .limited_chroma_span = 224,
    };
    for (int limited = 0; limited < 2; limited++) {
        const int32_t white = limited ? 56284 : 65536, half = limited ? 28784 : 32767;
        const int32_t red = (int32_t)(white * kr / one), blue = (int32_t)(white * kb / one);
        const int32_t cb = (int32_t)(half * kr / (one - kb)),
                      cr = (int32_t)(half * kb / (one - kr));
        const int32_t rows[3][3] = { { red, white - red - blue, blue },
                                     { -cb, cb - half, half },
                                     { half, cr - half, -cr } };
        memcpy(m.bytes_to_ycbcr[limited], rows, sizeof(rows));
    }
    return m;
}

/* The corners of what the direct kernels are made for, then the inside, and then far outside. */
static void test_weights(CscTier tier)
{
    static const int weights[][2] = { { 2120, 593 },  { 2120, 1140 }, { 3000, 593 },
                                      { 3000, 1140 }, { 2290, 793 },  { 2500, 2500 } };
    for (int w = 0; w < COUNT_OF(weights); w++) {
        const CscCoefficients matrix = matrix_of(weights[w][0], weights[w][1]);
        for (CscFormat from = CSC_FORMAT_NONE, to = from; next_covering_pair(&from, &to);) {
            CscConversion c = conversion_of(tier, from, to, 70, HEIGHT, "matrix=bt709");
            c.range = random_below(&randomness, CSC_RANGE_FULL + 1);
            c.chroma = random_below(&randomness, CSC_CHROMA_LANCZOS + 1);
            if (random_below(&randomness, 4) == 0)
                limit_rgb(&c);
            /* Only direct kernels give whole words of RGB. */
            const bool refused = w == COUNT_OF(weights) - 1 && model_layout(to)->is_float &&
                                 model_has_whole_words(&c);
            EXPECT_EQUAL(test_matrix(&matrix, &c) == CSC_TIER_C, tier == CSC_TIER_C || refused);
        }
    }
}

typedef void Change(CscLayout *layout);

/* A known shape with its samples at the other end of their words, as nv20 is to p210. */
static void to_other_end(CscLayout *layout)
{
    for (int k = 0; k < 3 && layout->is_ycbcr; k++)
        layout->components[k].shift ^= 16 - layout->bits;
}

/* Pixels whose G is not between R and B. */
static void swap_red_and_green(CscLayout *layout)
{
    const CscComponent red = layout->components[CSC_R];
    if (!layout->is_ycbcr) {
        layout->components[CSC_R] = layout->components[CSC_G];
        layout->components[CSC_G] = red;
    }
}

static void test_changed(CscTier tier, CscFormat from, CscFormat to, CscChroma chroma,
                         Change *change)
{
    CscConversion c = conversion_of(tier, from, to, WIDTH, HEIGHT, "matrix=bt709");
    c.chroma = chroma;
    place_source(&source, &c);
    picture_fill_with_noise(&source, &randomness);
    for (int scalar = 0; scalar < 2; scalar++) {
        CscPlan *plan = plan_of(&c);
        CscLayout layouts[] = { *plan->recipe.source.layout, *plan->recipe.target.layout };
        change(&layouts[0]);
        change(&layouts[1]);
        plan->recipe.source.layout = &layouts[0];
        plan->recipe.target.layout = &layouts[1];
        csc_settle_tier(plan, scalar ? CSC_TIER_C : tier);
        Picture *result = scalar ? &reference : &target;
        place_target(result, &c);
        EXPECT_EQUAL(csc_convert(plan, &source.source, &result->target), CSC_OK);
        csc_plan_free(plan);
    }
    expect_same_picture(&target, &reference);
}

static void test_both_ways(CscTier tier, CscFormat a, CscFormat b, Change *change)
{
    for (CscChroma chroma = 0; chroma <= CSC_CHROMA_LANCZOS; chroma++) {
        test_changed(tier, a, b, chroma, change);
        test_changed(tier, b, a, chroma, change);
    }
}

static void test_other_orders(CscTier tier)
{
    static const CscFormat rgb[] = {
        CSC_FORMAT_RGB24,     CSC_FORMAT_BGRA,    CSC_FORMAT_ARGB,
        CSC_FORMAT_X2RGB10LE, CSC_FORMAT_RGB48BE, CSC_FORMAT_RGBA64LE
    };
    for (int i = 0; i < COUNT_OF(rgb); i++) {
        test_both_ways(tier, rgb[i], CSC_FORMAT_YUV420P, swap_red_and_green);
        test_both_ways(tier, rgb[i], CSC_FORMAT_P010, swap_red_and_green);
    }
}

static void test_other_ends(CscTier tier)
{
    static const CscFormat ycbcr[] = { CSC_FORMAT_P210, CSC_FORMAT_P012, CSC_FORMAT_YUV444P10,
                                       CSC_FORMAT_YUV420P10, CSC_FORMAT_Y210 };
    static const CscFormat rgb[] = { CSC_FORMAT_BGRA, CSC_FORMAT_RGB48LE, CSC_FORMAT_GBRPF32 };
    for (int i = 0; i < COUNT_OF(ycbcr) * COUNT_OF(rgb); i++)
        test_both_ways(tier, ycbcr[i % COUNT_OF(ycbcr)], rgb[i / COUNT_OF(ycbcr)], to_other_end);
}

int main(int argc, char **argv)
{
    const CscTier tier = tier_under_test(argc, argv);
    test_nine_terms(tier);
    test_other_luma(tier);
    test_weights(tier);
    test_other_ends(tier);
    test_other_orders(tier);
    return 0;
}
