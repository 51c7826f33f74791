/* SPDX-License-Identifier: LGPL-2.1-or-later */

/*
 * Matrices that csc does not have, put into its plans. The reference follows all nine terms to RGB.
 * A vector tier gives the same bits, or refuses the recipe and so leaves it to the reference.
 */

#include <math.h>

#include "conversion.h"
#include "expect.h"
#include "lib/plan.h"
#include "lib/tier.h"
#include "model_samples.h"
#include "noise.h"

enum {
    WIDTH = 200,
    HEIGHT = 4
};

static Random randomness = { 1 };
static Picture source, reference, target;

/* Returns whether the conversion's tier takes the matrix. */
static bool convert_with(const CscCoefficients *matrix, const CscConversion *c, Picture *result)
{
    CscPlan *plan = plan_of(c);
    CscRecipe *recipe = &plan->recipe;
    (csc_is_rgb(&recipe->source) ? &recipe->target : &recipe->source)->matrix = matrix;
    csc_derive_factors(recipe);
    const bool taken = plan->tier == CSC_TIER_C || csc_choose_steps(recipe, csc_rung_of(plan->tier),
                                                                    &plan->steps, &plan->constants);
    place_target(result, c);
    if (taken)
        EXPECT_EQUAL(csc_convert(plan, &source.source, &result->target), CSC_OK);
    csc_plan_free(plan);
    return taken;
}

static void test_matrix(const CscCoefficients *matrix, const CscConversion *c)
{
    CscConversion scalar = *c;
    scalar.max_tier = CSC_TIER_C;
    place_source(&source, c);
    picture_fill_with_noise(&source, &randomness);
    convert_with(matrix, &scalar, &reference);
    if (convert_with(matrix, c, &target))
        expect_same_picture(&target, &reference);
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
        test_matrix(&matrix, &c);
    }
}

int main(int argc, char **argv)
{
    const CscTier tier = tier_under_test(argc, argv);
    test_nine_terms(tier);
    test_other_luma(tier);
    return 0;
}
