/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* All 2^24 inputs, in both directions, through every matrix, range, stage and precision. */

#include <math.h>
#include <stdio.h>

#include "conversion.h"
#include "expect.h"
#include "model_options.h"
#include "verify.h"

/* The inputs come in pictures that fit the cache. */
enum {
    WIDTH = 1024,
    HEIGHT = 16,
    ALL_INPUTS = 1 << 24,
    VARIANTS = 2 * (3 * 4 + 10)
};

typedef struct Variant {
    CscConversion conversion;
    ModelReport report;
} Variant;

static bool has_default_stages(const CscConversion *c)
{
    const int stage =
        model_layout(c->target_format)->sample_bytes == 1 ? CSC_STAGE_ON : CSC_STAGE_OFF;
    return c->round == stage && c->saturate == stage;
}

/* The accurate matrices differ only in their constants. BT.2020's reach the furthest. */
static bool is_worth_every_stage(const CscConversion *c)
{
    return c->matrix == CSC_MATRIX_DATASHEET || c->matrix == CSC_MATRIX_BT2020;
}

/* Returns how many variants there are. */
static int list_variants(CscFormat from, CscFormat to, Variant *variants)
{
    int count = 0;
    CscConversion c = conversion_of(CSC_TIER_C, from, to, WIDTH, HEIGHT, "matrix=datasheet");
    do {
        for (c.round = CSC_STAGE_ON; c.round <= CSC_STAGE_OFF; c.round++)
            for (c.saturate = CSC_STAGE_ON; c.saturate <= CSC_STAGE_OFF; c.saturate++)
                if (has_default_stages(&c) || is_worth_every_stage(&c))
                    variants[count++] = (Variant){ .conversion = c };
    } while (next_accurate_matrix(&c));
    return count;
}

/* The model has bounded each sample. These are the documented bounds on the worst component. */
static void check_accuracy(const Variant *variant)
{
    const CscConversion *c = &variant->conversion;
    const bool bytes = model_layout(c->target_format)->sample_bytes == 1;
    if (c->matrix == CSC_MATRIX_DATASHEET || !has_default_stages(c) ||
        !(bytes || model_has_whole_words(c)))
        return;

    double worst = 0, mean = 0, nearest = 100;
    for (int component = 0; component < 3; component++) {
        const ModelAccuracy *accuracy = &variant->report.accuracy[component];
        EXPECT_EQUAL(accuracy->samples, ALL_INPUTS);
        worst = fmax(worst, accuracy->worst_error);
        if (!rounds_many_ties(c, component))
            mean = fmax(mean, fabs(accuracy->error_sum / ALL_INPUTS));
        nearest = fmin(nearest, 100.0 * (double)accuracy->nearest / ALL_INPUTS);
    }
    printf("to %-9s %-9s %s: worst error %.4f, mean error %.5f", csc_format_name(c->target_format),
           model_option_value(c, "matrix"), model_option_value(c, "range"), worst, mean);
    if (bytes)
        printf(", nearest %.3f%%", nearest);
    putchar('\n');

    name_in_failures(c);
    EXPECT(worst <= (bytes ? 0.525 : model_slack(false)));
    EXPECT(mean < 0.01);
    EXPECT(nearest >= 99.6);
}

static void test_direction(const CscTier *tiers, CscFormat from, CscFormat bytes, CscFormat precise)
{
    static Variant variants[VARIANTS];
    static Picture source, target;
    int count = list_variants(from, bytes, variants);
    count += list_variants(from, precise, variants + count);
    EXPECT_EQUAL(count, VARIANTS);

    place_source(&source, &variants[0].conversion);
    for (uint32_t first = 0; first < ALL_INPUTS; first += WIDTH * HEIGHT) {
        model_count_inputs(from, WIDTH, HEIGHT, first, &source.target);
        for (Variant *v = variants; v < variants + count; v++) {
            place_target(&target, &v->conversion);
            convert(&v->conversion, &source, &target);
            expect_as_model(&v->conversion, &source, &target, &v->report);
            expect_alike_on(tiers, &v->conversion, &source, &target);
        }
    }
    for (int v = 0; v < count; v++)
        check_accuracy(&variants[v]);
}

int main(void)
{
    const CscTier *tiers = vector_tiers();
    test_direction(tiers, CSC_FORMAT_RGB24, CSC_FORMAT_YUV444P, CSC_FORMAT_YUV444P16);
    test_direction(tiers, CSC_FORMAT_YUV444P, CSC_FORMAT_BGRA, CSC_FORMAT_GBRPF32);
    return 0;
}
