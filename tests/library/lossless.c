/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Repacking changes no sample, and what is widened comes back from being narrowed. */

#include "conversion.h"
#include "expect.h"
#include "pairs.h"
#include "values.h"
#include "verify.h"

static Picture source, target, back;

static void expect_same_samples(const Picture *found)
{
    for (int k = 0; k < 3; k++)
        expect_same_codes(found, &source, k);
    if (source.layout->has_alpha && target.layout->has_alpha)
        expect_same_codes(found, &source, MODEL_ALPHA);
    else if (found->layout->component[MODEL_ALPHA].step)
        expect_flat_code(found, MODEL_ALPHA,
                         found->layout->is_float ? model_code_of(found->layout, 1)
                                                 : model_top_code(found->layout, MODEL_ALPHA));
}

/* Whatever the options, as long as they say the same of both sides. */
static void test_repacking(CscConversion c, Random *random)
{
    const bool floats = model_layout(c.target_format)->is_float;
    place_source(&source, &c);
    picture_fill_randomly(&source, random);
    for (int i = 0; i < 3; i++) {
        if (i) {
            choose_options(&c, random);
            c.source_matrix = c.source_range = c.source_location = c.source_clip = 0;
            c.saturate = floats ? CSC_STAGE_OFF : c.saturate;
        }
        if (i == 2)
            choose_lanczos_or_dither(&c, random);
        place_target(&target, &c);
        convert(&c, &source, &target);
        expect_same_samples(&target);
        /* This sees to the bits outside the samples. */
        expect_right(&c, &source, &target);
    }
}

static void expect_shifted(void)
{
    const int added_bits = target.layout->depth - source.layout->depth;
    for (int k = 0; k < 3; k++)
        for (int y = 0; y < picture_rows(&source, k); y++)
            for (int x = 0, columns = picture_columns(&source, k); x < columns; x++)
                EXPECT_EQUAL(picture_code(&target, k, x, y), picture_code(&source, k, x, y)
                                                                 << added_bits);
}

static void test_round_trip(CscConversion there, bool limited)
{
    const bool floats = model_layout(there.target_format)->is_float;
    const CscSourceRange range = limited ? CSC_SOURCE_RANGE_LIMITED : CSC_SOURCE_RANGE_FULL;
    there.source_range = range;
    there.range = limited ? CSC_RANGE_LIMITED : CSC_RANGE_FULL;
    there.rgb_range = limited && !floats;
    place_target(&target, &there);
    convert(&there, &source, &target);
    if (limited && !floats)
        expect_shifted();

    CscConversion again = there;
    again.source_format = there.target_format;
    again.target_format = there.source_format;
    again.source_range = floats ? CSC_SOURCE_RANGE_FULL : range;
    again.rgb_range = limited;
    place_target(&back, &again);
    convert(&again, &target, &back);
    expect_same_samples(&back);
}

static bool is_planar_444(const ModelLayout *layout)
{
    return model_planes(layout) >= 3 && !layout->shift_x;
}

/* Planes of 4:4:4 get every code. */
static void test_widening(CscConversion c, Random *random)
{
    const ModelLayout *from = model_layout(c.source_format), *to = model_layout(c.target_format);
    const bool every_code =
        is_planar_444(from) && is_planar_444(to) && from->has_alpha == to->has_alpha;
    if (every_code) {
        c.width = 256;
        c.height = 1 << (from->depth - 8);
    }
    c.chroma = random_below(random, CSC_CHROMA_LANCZOS + 1);
    place_source(&source, &c);
    picture_fill_randomly(&source, random);
    for (int k = 0; every_code && k < model_planes(from); k++)
        for (int n = 0; n < c.width * c.height; n++)
            picture_set_code(&source, k, n % c.width, n / c.width, n + 77 * k);
    test_round_trip(c, false);
    if (model_has_limited_range(from))
        test_round_trip(c, true);
}

int main(int argc, char **argv)
{
    const CscTier tier = tier_under_test(argc, argv);
    Random random = { 1 };
    for (CscFormat from = CSC_FORMAT_NONE, to = from; next_format_pair(&from, &to);) {
        const ModelLayout *in = model_layout(from), *out = model_layout(to);
        if (in->side != out->side || (model_is_grey(in) && in->is_float) ||
            in->shift_x != out->shift_x || in->shift_y != out->shift_y)
            continue;
        const CscConversion c = conversion_of(tier, from, to, 67, 3, "");
        if (in->depth == out->depth && in->is_float == out->is_float)
            test_repacking(c, &random);
        else if (in->depth < out->depth && model_is_writable(in))
            test_widening(c, &random);
    }
    return 0;
}
