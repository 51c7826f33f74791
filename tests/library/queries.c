/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* What the library says about its formats, tiers, reach, ports and version. */

#include <stdio.h>
#include <string.h>

#include "conversion.h"
#include "expect.h"
#include "extras.h"
#include "pairs.h"

static bool same_text(const char *found, const char *expected)
{
    return found && strcmp(found, expected) == 0;
}

static void test_plane_sizes(const ModelLayout *layout, int width, int height)
{
    for (int p = 0; p < model_planes(layout); p++) {
        size_t row_bytes;
        int rows;
        EXPECT_EQUAL(csc_plane_size(layout->format, width, height, p, &row_bytes, &rows), CSC_OK);
        EXPECT_EQUAL(row_bytes, model_plane_row_bytes(layout, p, width));
        EXPECT_EQUAL(rows, model_plane_rows(layout, p, height));
    }
}

static void test_formats(void)
{
    for (int i = 0; i < MODEL_LAYOUT_COUNT; i++) {
        const ModelLayout *layout = &model_layouts[i];
        EXPECT(same_text(csc_format_name(layout->format), layout->name));
        EXPECT_EQUAL(csc_format_planes(layout->format), model_planes(layout));
        EXPECT_EQUAL(csc_format_is_writable(layout->format) != 0, model_is_writable(layout));
        test_plane_sizes(layout, 1, 1);
        test_plane_sizes(layout, 5, 8);
        test_plane_sizes(layout, 8, 5);
        test_plane_sizes(layout, CSC_MAX_DIMENSION, CSC_MAX_DIMENSION);
    }

    /* The last also fails when the library gains a format that the model lacks. */
    static const int unknown[] = { -1, CSC_FORMAT_NONE, MODEL_LAYOUT_COUNT + 1 };
    for (int i = 0; i < COUNT_OF(unknown); i++) {
        EXPECT(!csc_format_name(unknown[i]));
        EXPECT_EQUAL(csc_format_planes(unknown[i]), 0);
        EXPECT(!csc_format_is_writable(unknown[i]));
    }
}

static CscTier tier_granted(CscTier max_tier)
{
    const CscConversion c = conversion_of(max_tier, CSC_FORMAT_RGB24, CSC_FORMAT_NV12, 64, 2, "");
    CscPlan *plan;
    EXPECT_EQUAL(csc_plan_create(&c, &plan), CSC_OK);
    const CscTier tier = csc_plan_tier(plan);
    csc_plan_free(plan);
    return tier;
}

static void test_tiers(void)
{
    static const struct {
        CscTier tier;
        const char *name, *architecture;
    } ladder[] = {
#define NOTE(text)
#define GROUP(name, tiers)
#define RUNG(name, NAME, architecture, isa, vector) { CSC_TIER_##NAME, #name, #architecture },
#include "../../simd/tiers.def"
    };
    EXPECT(same_text(csc_tier_name(CSC_TIER_BEST), "best"));
    EXPECT(!csc_tier_name(-1) && !csc_tier_name(COUNT_OF(ladder) + 1));
    EXPECT(!csc_tier_available(-1) && !csc_tier_available(COUNT_OF(ladder) + 1));
    EXPECT(csc_tier_available(CSC_TIER_C));
    EXPECT_EQUAL(csc_plan_tier(NULL), CSC_TIER_BEST);

    /* A limit grants the best that runs, up to it, on its own architecture. */
    CscTier best = CSC_TIER_C, granted = CSC_TIER_C;
    for (int i = 0; i < COUNT_OF(ladder); i++) {
        const CscTier tier = ladder[i].tier;
        EXPECT(same_text(csc_tier_name(tier), ladder[i].name));
        if (i && !same_text(ladder[i].architecture, ladder[i - 1].architecture))
            granted = CSC_TIER_C;
        if (csc_tier_available(tier))
            best = granted = tier;
        EXPECT_EQUAL(tier_granted(tier), granted);
    }
    EXPECT_EQUAL(tier_granted(CSC_TIER_BEST), best);
}

static bool resamples_down_the_rows(const CscConversion *c)
{
    const ModelSignal from = model_source_signal(c), to = model_target_signal(c);
    if (model_is_grey(to.layout))
        return from.layout->shift_y && from.matrix != to.matrix;
    if (from.layout->shift_y != to.layout->shift_y)
        return true;
    /* The locations come in pairs that differ only along the rows. */
    const bool shifts =
        from.location / 2 != to.location / 2 && !c->interlaced && c->chroma != CSC_CHROMA_FAST;
    return from.layout->shift_y && (shifts || from.matrix != to.matrix);
}

static bool reaches_as_lanczos(const CscConversion *c)
{
    const ModelSignal from = model_source_signal(c), to = model_target_signal(c);
    const bool blends_ycbcr = model_has_background(c) && from.side == MODEL_YCBCR;
    if (to.layout->shift_y > from.layout->shift_y && (blends_ycbcr || model_weighs_alpha(c)))
        return true;
    if (c->chroma != CSC_CHROMA_MATCHED)
        return c->chroma == CSC_CHROMA_LANCZOS && resamples_down_the_rows(c);
    /* Luma's correction is linear. */
    CscConversion chroma_alone = *c;
    chroma_alone.source_matrix = 0;
    return model_halves_chroma(c) && resamples_down_the_rows(&chroma_alone);
}

static void expect_reach(CscConversion c)
{
    /* The header's table. */
    static const int rows[2][4] = { { 4, 4, 16, 16 }, { 8, 16, 16, 32 } };
    for (c.interlaced = 0; c.interlaced < 2; c.interlaced++) {
        CscPlan *plan = plan_of(&c);
        EXPECT_EQUAL(csc_plan_reach(plan),
                     rows[reaches_as_lanczos(&c)][2 * (coarser_shift_y(&c) == 2) + c.interlaced]);
        csc_plan_free(plan);
    }
}

static void test_reach(void)
{
    Random random = { 1 };
    for (CscFormat from = CSC_FORMAT_NONE, to = from; next_format_pair(&from, &to);) {
        CscConversion c = conversion_of(CSC_TIER_BEST, from, to, 64, 64, "");
        choose_options(&c, &random);
        if (random_below(&random, 2))
            choose_lanczos_or_dither(&c, &random);
        expect_reach(c);
    }
    for (int i = 0; i < 1000 * EXTRA_COUNT; i++)
        expect_reach(choose_with_extra(CSC_TIER_BEST, i % EXTRA_COUNT, 64, 64, &random));
    /* Options that are set reach no further where they do not apply. */
    for (CscFormat from = CSC_FORMAT_NONE, to = from; next_any_covering_pair(&from, &to);) {
        CscConversion c = conversion_of(CSC_TIER_BEST, from, to, 64, 64,
                                        "matrix=bt709 alpha=weighted background=0x336699");
        c.source_premultiplied = random_below(&random, 2);
        expect_reach(c);
        c.chroma = CSC_CHROMA_MATCHED;
        expect_reach(c);
    }
    EXPECT_EQUAL(csc_plan_reach(NULL), 0);
}

static void test_ports(void)
{
    static const CscPort datasheet[][3] = {
        [CSC_RGB_TO_YCBCR] = { { "y", 16, 8, 0 }, { "cb", 15, 7, 0 }, { "cr", 15, 7, 0 } },
        [CSC_YCBCR_TO_RGB] = { { "r", 17, 7, 1 }, { "g", 17, 7, 1 }, { "b", 17, 7, 1 } },
    };
    for (int direction = 0; direction < COUNT_OF(datasheet); direction++) {
        const CscPort *ports = csc_ports(direction), *expected = datasheet[direction];
        EXPECT(ports);
        for (int i = 0; i < 3; i++) {
            EXPECT(same_text(ports[i].name, expected[i].name));
            EXPECT_EQUAL(ports[i].bits, expected[i].bits);
            EXPECT_EQUAL(ports[i].fraction_bits, expected[i].fraction_bits);
            EXPECT_EQUAL(ports[i].is_signed, expected[i].is_signed);
        }
    }
    EXPECT(!csc_ports(-1) && !csc_ports(COUNT_OF(datasheet)));
}

static void test_description(void)
{
    CscConversion c = conversion_of(CSC_TIER_C, CSC_FORMAT_NV12, CSC_FORMAT_BGRA, 64, 64, "");
    static const char expected[] = "nv12 -> bgra on c, by the reference\n";
    char text[1024], cut[8] = "1234567";
    CscPlan *plan = plan_of(&c);
    EXPECT_EQUAL(csc_plan_describe(plan, text, sizeof(text)), strlen(expected));
    EXPECT(same_text(text, expected));
    EXPECT_EQUAL(csc_plan_describe(plan, NULL, 0), strlen(expected));
    EXPECT_EQUAL(csc_plan_describe(plan, cut, 5), strlen(expected));
    EXPECT(same_text(cut, "nv12") && same_text(cut + 5, "67"));
    csc_plan_free(plan);
    EXPECT(csc_plan_describe(NULL, text, sizeof(text)) && same_text(text, "no plan\n"));

    /* The steps lead from each plane of the source to the target. */
    c.max_tier = CSC_TIER_BEST;
    plan = plan_of(&c);
    EXPECT(csc_plan_describe(plan, text, sizeof(text)) < sizeof(text));
    EXPECT(strstr(text, csc_tier_name(csc_plan_tier(plan))));
    if (csc_plan_tier(plan) != CSC_TIER_C)
        EXPECT(strstr(text, " source0") && strstr(text, " source1") && strstr(text, "-> target0"));
    csc_plan_free(plan);
}

static void test_auto_stage(void)
{
    static const struct {
        CscFormat source, target;
        const char *options;
        CscStage expected;
    } cases[] = {
        { CSC_FORMAT_RGB24, CSC_FORMAT_YUV420P10, "", CSC_STAGE_ON },
        { CSC_FORMAT_NV12, CSC_FORMAT_GBRP16, "", CSC_STAGE_ON },
        { CSC_FORMAT_NV12, CSC_FORMAT_GBRPF32, "round=1", CSC_STAGE_OFF },
        { CSC_FORMAT_RGB24, CSC_FORMAT_P016, "matrix=bt709", CSC_STAGE_OFF },
        { CSC_FORMAT_RGB24, CSC_FORMAT_P016, "matrix=bt709 rgb_range=tv", CSC_STAGE_ON },
        { CSC_FORMAT_GBRP10, CSC_FORMAT_P016, "matrix=bt709", CSC_STAGE_ON },
        { CSC_FORMAT_GBRP10, CSC_FORMAT_P016, "matrix=datasheet", CSC_STAGE_OFF },
        { CSC_FORMAT_RGB24, CSC_FORMAT_P016, "matrix=bt709 in_range=tv", CSC_STAGE_ON },
        { CSC_FORMAT_RGB24, CSC_FORMAT_P016, "matrix=bt709 in_range=pc rgb_range=tv",
          CSC_STAGE_OFF },
        { CSC_FORMAT_GRAY, CSC_FORMAT_P016, "", CSC_STAGE_OFF },
        { CSC_FORMAT_NV12, CSC_FORMAT_P016, "", CSC_STAGE_ON },
        { CSC_FORMAT_NV12, CSC_FORMAT_P016, "in_matrix=bt601 matrix=bt709", CSC_STAGE_ON },
        { CSC_FORMAT_RGB24, CSC_FORMAT_RGB48LE, "", CSC_STAGE_ON },
        { CSC_FORMAT_GBRPF32, CSC_FORMAT_RGB24, "", CSC_STAGE_ON },
        { CSC_FORMAT_RGB24, CSC_FORMAT_GBRPF32, "in_range=tv", CSC_STAGE_OFF },
        { CSC_FORMAT_GBRPF32, CSC_FORMAT_GBRPF32, "saturate=1", CSC_STAGE_OFF },
        { CSC_FORMAT_RGBA, CSC_FORMAT_P016, "matrix=bt709 background=0x336699", CSC_STAGE_OFF },
        { CSC_FORMAT_RGBA, CSC_FORMAT_YUVA420P16, "matrix=bt709 alpha=weighted", CSC_STAGE_OFF },
        { CSC_FORMAT_VUYA, CSC_FORMAT_P016, "background=0x333333", CSC_STAGE_ON },
        { CSC_FORMAT_VUYA, CSC_FORMAT_GBRPF32, "matrix=bt709 background=0x336699", CSC_STAGE_OFF },
        { CSC_FORMAT_NV12, CSC_FORMAT_YUV411P, "", CSC_STAGE_AUTO },
    };
    CscConversion c;
    for (int i = 0; i < COUNT_OF(cases); i++) {
        c = conversion_of(CSC_TIER_C, cases[i].source, cases[i].target, 2, 2, cases[i].options);
        EXPECT_EQUAL(csc_auto_stage(&c), cases[i].expected);
    }
    Random random = { 1 };
    for (CscFormat from = CSC_FORMAT_NONE, to = from; next_format_pair(&from, &to);) {
        c = conversion_of(CSC_TIER_C, from, to, 2, 2, "");
        choose_options(&c, &random);
        if (random_below(&random, 4) == 0)
            limit_rgb(&c);
        name_in_failures(&c);
        const bool off = model_layout(to)->is_float || model_has_whole_words(&c);
        EXPECT_EQUAL(csc_auto_stage(&c), off ? CSC_STAGE_OFF : CSC_STAGE_ON);
    }
    c.source_format = CSC_FORMAT_NONE;
    EXPECT_EQUAL(csc_auto_stage(&c), CSC_STAGE_AUTO);
    EXPECT_EQUAL(csc_auto_stage(NULL), CSC_STAGE_AUTO);
}

static void test_version(void)
{
    char version[32];
    snprintf(version, sizeof(version), "%d.%d.%d", CSC_VERSION_MAJOR, CSC_VERSION_MINOR,
             CSC_VERSION_PATCH);
    EXPECT(same_text(csc_version(), version));
}

int main(void)
{
    test_formats();
    test_tiers();
    test_reach();
    test_ports();
    test_description();
    test_auto_stage();
    test_version();
    return 0;
}
