/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Known words in 16-bit YCbCr and in floats, from every 8-bit layout. */

#include <math.h>

#include "conversion.h"
#include "expect.h"
#include "values.h"

typedef struct Case {
    ModelSide from;
    const char *options;
    uint8_t input[3];
    int32_t words[3];
} Case;

static const Case cases[] = {
    { MODEL_RGB, "", { 255, 0, 0 }, { 20926, 11539 << 1, 30664 << 1 } },
    { MODEL_RGB, "round=1", { 255, 0, 0 }, { 82 << 8, 90 << 8, 240 << 8 } },
    { MODEL_RGB, "matrix=bt709", { 0, 0, 0 }, { 4096, 32768, 32768 } },
    { MODEL_RGB, "matrix=bt709 range=pc", { 0, 0, 0 }, { 0, 32768, 32768 } },
    { MODEL_RGB, "matrix=bt709 range=pc", { 255, 255, 255 }, { 65535, 32768, 32768 } },
    { MODEL_YCBCR, "", { 16, 16, 16 }, { -22848, 17248, -28896 } },
    /* Red is -178.5, a tie, which goes up. */
    { MODEL_YCBCR, "round=1", { 16, 16, 16 }, { -178 * 128, 135 * 128, -226 * 128 } },
    { MODEL_YCBCR, "saturate=1", { 16, 16, 16 }, { 0, 17248, 0 } },
    { MODEL_YCBCR, "", { 255, 255, 255 }, { 61519, 16053, 68377 - (1 << 17) } },
    { MODEL_YCBCR, "saturate=1", { 255, 255, 255 }, { 32640, 16053, 0 } },
};

static int32_t word_at(const Picture *picture, int component, int x)
{
    const double value = picture_value(picture, component, x, 0);
    return (int32_t)lrint(picture->layout->is_float ? value * 32640 : value);
}

static bool holds_words(const ModelLayout *from, const ModelLayout *to)
{
    const ModelSide side = model_target_side(to);
    return from->side != side && from->depth == 8 &&
           (to->is_float || (side == MODEL_YCBCR && to->depth == 16));
}

static void test_case(CscTier tier, CscFormat from, CscFormat to, const Case *known)
{
    static Picture source, target;
    const CscConversion c = conversion_of(tier, from, to, 133, 1, known->options);
    place_source(&source, &c);
    place_target(&target, &c);
    for (int component = 0; component < 3; component++)
        picture_fill_code(&source, component, known->input[component]);
    convert(&c, &source, &target);
    for (int component = 0; component < model_colours(target.layout); component++)
        for (int x = 0; x < picture_columns(&target, component); x++)
            EXPECT_EQUAL(word_at(&target, component, x), known->words[component]);
}

int main(int argc, char **argv)
{
    const CscTier tier = tier_under_test(argc, argv);
    for (CscFormat from = CSC_FORMAT_NONE, to = from; next_format_pair(&from, &to);)
        for (int i = 0; i < COUNT_OF(cases); i++)
            if (holds_words(model_layout(from), model_layout(to)) &&
                model_layout(from)->side == cases[i].from)
                test_case(tier, from, to, &cases[i]);
    return 0;
}
