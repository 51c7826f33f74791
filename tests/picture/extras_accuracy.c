/* SPDX-License-Identifier: LGPL-2.1-or-later */

/*
 * Every format with alpha to each kind of target, against real numbers, under each resampling and
 * with the sitings in turn: test-extras_accuracy TIER [ROUNDS]. The C tier prints the errors, which
 * more rounds make firmer.
 */

#include <math.h>
#include <stdio.h>
#include <stdlib.h>

#include "expect.h"
#include "extras.h"
#include "noise.h"
#include "verify.h"

/* In steps of the coarser side. */
typedef struct Errors {
    double worst, beyond_rounding;
    int64_t samples;
} Errors;

/* By the sides of the source and of the target. */
static Errors table[EXTRA_COUNT][2][2];
static Picture source;

static void add_errors(const CscConversion *c, Extra extra, const ModelReport *report)
{
    const ModelSignal from = model_source_signal(c), to = model_target_signal(c);
    const double rounding = to.layout->is_float ? 0 : model_has_whole_words(c) ? 0.5 / 256 : 0.5;
    const double step = model_has_whole_words(c) ? 1 : coarser_step(c);
    Errors *errors = &table[extra][from.side][to.side];
    for (int k = extra == EXTRA_BACKGROUND ? 0 : 1; k < 3; k++) {
        const double worst = report->accuracy[k].worst_error;
        errors->worst = fmax(errors->worst, worst / step);
        errors->beyond_rounding = fmax(errors->beyond_rounding, (worst - rounding) / step);
        errors->samples += report->accuracy[k].samples;
    }
    if (errors->beyond_rounding > model_slack(true))
        FAIL("an error is %.4f of a step more than its rounding", errors->beyond_rounding);
}

static void test_options(CscConversion c, Extra extra, Random *random)
{
    if (!add_extra(&c, extra, random))
        return;
    c.matrix = choose_accurate_matrix(random);
    c.range = random_below(random, CSC_RANGE_FULL + 1);
    if (random_below(random, 2)) {
        c.source_matrix = choose_accurate_matrix(random);
        c.source_location = random_below(random, CSC_SOURCE_LOCATION_BOTTOM + 1);
    }
    if (random_below(random, 4) == 0)
        limit_rgb(&c);

    place_source(&source, &c);
    picture_fill_with_noise(&source, random);
    if (random_below(random, 2))
        picture_fill_with_two_levels(&source, random);
    picture_add_alpha_patches(&source, random);
    ModelReport report = { 0 };
    convert_and_measure(&c, &source, &report);
    if (c.max_tier == CSC_TIER_C)
        add_errors(&c, extra, &report);
}

static void test_pair(CscTier tier, CscFormat from, CscFormat to, int turn, Random *random)
{
    /* With neither side subsampled, the resamplings are all one. */
    const bool resamples = model_layout(from)->shift_x || model_layout(to)->shift_x;
    for (CscChroma chroma = 0; chroma <= (resamples ? CSC_CHROMA_MATCHED : 0); chroma++) {
        const int width = 17 + random_below(random, 4), height = 7 + random_below(random, 4);
        CscConversion c = conversion_of(tier, from, to, width, height,
                                        every_siting[(turn + 3 * chroma) % SITING_COUNT]);
        c.chroma = chroma;
        test_options(c, EXTRA_BACKGROUND, random);
        test_options(c, EXTRA_WEIGHTED, random);
        if (chroma == CSC_CHROMA_MATCHED)
            test_options(c, EXTRA_MATCHED, random);
    }
}

static void print_table(void)
{
    static const char *const extras[] = { "matched", "background", "weighted" };
    static const char *const sides[] = { [MODEL_RGB] = "RGB", [MODEL_YCBCR] = "YCbCr" };
    puts("Worst error in steps of the coarser side, and how much of one is beyond rounding:\n"
         "| option     | from  | to    | worst | beyond |");
    for (int i = 0; i < 4 * EXTRA_COUNT; i++) {
        const int extra = i / 4, from = i / 2 % 2, to = i % 2;
        const Errors *errors = &table[extra][from][to];
        EXPECT_EQUAL(errors->samples > 0, extra == EXTRA_BACKGROUND || to == MODEL_YCBCR);
        if (errors->samples)
            printf("| %-10s | %-5s | %-5s | %.3f | %6.3f |\n", extras[extra], sides[from],
                   sides[to], errors->worst, errors->beyond_rounding);
    }
}

int main(int argc, char **argv)
{
    static const CscFormat targets[] = {
        CSC_FORMAT_RGB24,      CSC_FORMAT_X2RGB10LE,  CSC_FORMAT_GBRP16,    CSC_FORMAT_GBRPF32,
        CSC_FORMAT_RGB565LE,   CSC_FORMAT_GRAY,       CSC_FORMAT_YUV444P,   CSC_FORMAT_YUV444P16,
        CSC_FORMAT_Y210,       CSC_FORMAT_NV12,       CSC_FORMAT_YUV420P16, CSC_FORMAT_YUVA420P,
        CSC_FORMAT_YUVA422P10, CSC_FORMAT_YUVA420P16,
    };
    const CscTier tier = tier_under_test(argc, argv);
    const int rounds = argc > 2 ? (int)strtol(argv[2], NULL, 10) : 1;
    Random random = { 1 };
    for (int round = 0; round < rounds; round++)
        for (int f = 0; f < MODEL_LAYOUT_COUNT; f++)
            for (int t = 0; model_layouts[f].has_alpha && t < COUNT_OF(targets); t++)
                test_pair(tier, model_layouts[f].format, targets[t], round + f + t, &random);
    if (tier == CSC_TIER_C)
        print_table();
    return 0;
}
