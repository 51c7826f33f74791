/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Flat colours with known results, in every 8-bit layout. Each has tripped up some converter. */

#include "conversion.h"
#include "expect.h"
#include "pairs.h"
#include "values.h"

/* Wide enough for whole vectors and a remainder, and odd both ways. */
enum {
    WIDTH = 133,
    HEIGHT = 3
};

typedef struct Case {
    ModelSide from;
    const char *options;
    uint8_t input[3], output[3];
} Case;

static const Case cases[] = {
    /* Swapping red and blue both ways would survive a round trip. */
    { MODEL_RGB, "matrix=datasheet", { 255, 0, 0 }, { 82, 90, 240 } },
    { MODEL_RGB, "matrix=bt601", { 255, 0, 0 }, { 81, 90, 240 } },
    /* The matrix must be the one asked for. */
    { MODEL_RGB, "matrix=bt709", { 0, 255, 0 }, { 173, 42, 26 } },
    { MODEL_RGB, "matrix=bt601", { 0, 255, 0 }, { 145, 54, 34 } },
    /* Cr is exactly 255.5, and must not wrap. */
    { MODEL_RGB, "matrix=bt601 range=pc", { 255, 0, 0 }, { 76, 85, 255 } },
    { MODEL_RGB, "matrix=bt601 range=pc saturate=0", { 255, 0, 0 }, { 76, 85, 255 } },
    /* Blue overflows 16-bit lanes. Only the datasheet's port is meant to roll over. */
    { MODEL_YCBCR, "matrix=bt601", { 255, 255, 255 }, { 255, 125, 255 } },
    { MODEL_YCBCR, "matrix=datasheet", { 255, 255, 255 }, { 255, 125, 0 } },
    /* Every product is negative or zero. */
    { MODEL_YCBCR, "matrix=datasheet", { 16, 16, 16 }, { 0, 135, 0 } },
    /* White is 254.93 in the datasheet. */
    { MODEL_YCBCR, "matrix=datasheet round=0", { 235, 128, 128 }, { 254, 254, 254 } },
    /* Full range has no footroom to take away. */
    { MODEL_YCBCR, "matrix=bt601 range=pc", { 16, 128, 128 }, { 16, 16, 16 } },
};

static Picture source, target;

static void convert_flat(const CscConversion *conversion, const uint8_t colour[3])
{
    place_source(&source, conversion);
    place_target(&target, conversion);
    picture_fill(&source, colour);
    convert(conversion, &source, &target);
}

static void expect_flat(const CscConversion *conversion, const uint8_t input[3],
                        const uint8_t output[3])
{
    convert_flat(conversion, input);
    for (int c = 0; c < 3; c++)
        expect_flat_code(&target, c, output[c]);
}

static void test_cases(CscTier tier, CscFormat from, CscFormat to)
{
    static const int sizes[][2] = { { 1, 1 }, { 3, 3 }, { 5, 3 }, { WIDTH, HEIGHT } };
    for (const Case *c = cases; c < cases + COUNT_OF(cases); c++) {
        for (int s = 0; c->from == model_layout(from)->side && s < COUNT_OF(sizes); s++) {
            const CscConversion conversion =
                conversion_of(tier, from, to, sizes[s][0], sizes[s][1], c->options);
            expect_flat(&conversion, c->input, c->output);
        }
    }
}

static void test_flat_colours_ignore_subsampling(CscTier tier, CscFormat from, CscFormat to,
                                                 Random *random)
{
    for (int i = 0; i < 20; i++) {
        CscConversion c = conversion_of(tier, from, to, WIDTH, 5, "");
        choose_options(&c, random);
        uint8_t input[3], output[3];
        random_bytes(random, input, 3);

        CscConversion unsampled = c;
        *(model_layout(to)->shift_x ? &unsampled.target_format : &unsampled.source_format) =
            CSC_FORMAT_YUV444P;
        convert_flat(&unsampled, input);
        for (int k = 0; k < 3; k++)
            output[k] = *picture_sample(&target, k, 0, 0);
        expect_flat(&c, input, output);
    }
}

static void test_alpha(CscTier tier, CscFormat from, CscFormat to)
{
    static const uint8_t alphas[] = { 0, 1, 128, 255 };
    const CscConversion c = conversion_of(tier, from, to, WIDTH, 1, "matrix=bt709");
    place_source(&source, &c);
    place_target(&target, &c);
    for (int x = 0; source.layout->component[MODEL_ALPHA].step && x < WIDTH; x++)
        *picture_sample(&source, MODEL_ALPHA, x, 0) = alphas[x % 4];
    convert(&c, &source, &target);

    const bool copied = source.layout->has_alpha && target.layout->has_alpha;
    for (int x = 0; x < WIDTH; x++)
        EXPECT_EQUAL(*picture_sample(&target, MODEL_ALPHA, x, 0), copied ? alphas[x % 4] : 255);
}

int main(int argc, char **argv)
{
    const CscTier tier = tier_under_test(argc, argv);
    Random random = { 1 };
    for (CscFormat from = CSC_FORMAT_NONE, to = from; next_released_pair(&from, &to);) {
        if (model_layout(to)->sample_bytes != 1)
            continue;
        test_cases(tier, from, to);
        if (model_layout(from)->shift_x || model_layout(to)->shift_x)
            test_flat_colours_ignore_subsampling(tier, from, to, &random);
        if (model_layout(to)->component[MODEL_ALPHA].step)
            test_alpha(tier, from, to);
    }
    return 0;
}
