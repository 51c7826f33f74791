/* SPDX-License-Identifier: LGPL-2.1-or-later */

/*
 * Frames too large for the cache, which kernels write with non-temporal stores if they are aligned.
 * kernels.c runs each such loop. This is about when they are used.
 */

#include "conversion.h"
#include "expect.h"
#include "lib/tier.h"
#include "spy.h"
#include "verify.h"

enum {
    STREAMING_BYTES = 32 << 20, /* of source and target together */
    CACHE_LINE = 64
};

static size_t frame_bytes(CscFormat format, int width, int height)
{
    const ModelLayout *layout = model_layout(format);
    size_t bytes = 0;
    for (int p = 0; p < model_planes(layout); p++)
        bytes += model_plane_row_bytes(layout, p, width) * model_plane_rows(layout, p, height);
    return bytes;
}

static Picture source, reference;

static void prepare_frame(CscConversion *c, int width, Placement placement, Random *random)
{
    c->width = width;
    c->height = 1;
    while (frame_bytes(c->source_format, width, c->height) +
               frame_bytes(c->target_format, width, c->height) <=
           STREAMING_BYTES + STREAMING_BYTES / 16)
        c->height++;

    picture_place(&source, c->source_format, width, c->height, placement);
    picture_fill_randomly(&source, random);
    convert_on_c_tier(c, &source, &reference);
}

/* Returns whether anything was streamed. */
static bool test_placement(const CscConversion *c, Placement placement, bool aligned)
{
    static Picture target;
    CscPlan *plan = plan_of(c);
    const CscStep *step = step_at(plan, 0);
    for (int n = 1; step_at(plan, n) && !step->streams; n++)
        step = step_at(plan, n);
    const bool expected = step->streams && aligned;

    picture_place(&target, c->target_format, c->width, c->height, placement);
    const Calls calls = convert_and_watch(plan, step->kernel.entry, &source, &target);
    EXPECT_EQUAL(calls.streamed > 0, expected);
    expect_same_picture(&target, &reference);
    return expected;
}

static void test_conversion(const CscTier *tiers, CscConversion c, Random *random)
{
    const Placement aligned = { .alignment = CACHE_LINE };
    prepare_frame(&c, 3840, aligned, random);
    for (int t = 0; (c.max_tier = tiers[t]) != CSC_TIER_BEST; t++) {
        const int half_a_vector = csc_rung_of(c.max_tier)->vector / 2;
        test_placement(&c, aligned, true);
        /* Only the first row is aligned, or none: a non-temporal store would fault. */
        test_placement(&c, (Placement){ .padding = 4 }, false);
        test_placement(&c, (Placement){ .alignment = CACHE_LINE, .gap = half_a_vector }, false);
    }

    /* A row's last vector is not aligned. */
    const Placement bottom_up = { .alignment = CACHE_LINE, .bottom_up = true };
    prepare_frame(&c, 4133, bottom_up, random);
    for (int t = 0; (c.max_tier = tiers[t]) != CSC_TIER_BEST; t++)
        test_placement(&c, bottom_up, true);
}

/* The next program in line finds a smaller target in the cache. */
static void test_small_frame(CscTier tier)
{
    const CscConversion c = conversion_of(tier, CSC_FORMAT_BGRA, CSC_FORMAT_VUYA, 1920, 1080, "");
    CscPlan *plan = plan_of(&c);
    EXPECT_EQUAL(plan->stream_alignment, 0);
    csc_plan_free(plan);
}

/* Where streaming matters most. The other tests take the list of kernels at its word. */
static void test_hot_pairs(CscTier tier)
{
    static const struct {
        CscTier tier;
        CscFormat from, to;
    } pairs[] = {
        { CSC_TIER_SSE2, CSC_FORMAT_BGRA, CSC_FORMAT_YUYV422 },
        { CSC_TIER_AVX2, CSC_FORMAT_YUV420P, CSC_FORMAT_BGRA },
        { CSC_TIER_AVX2, CSC_FORMAT_NV12, CSC_FORMAT_RGB24 },
        { CSC_TIER_AVX2, CSC_FORMAT_P010, CSC_FORMAT_BGRA },
        { CSC_TIER_AVX2, CSC_FORMAT_P010, CSC_FORMAT_NV12 },
        { CSC_TIER_AVX2, CSC_FORMAT_YUV422P10, CSC_FORMAT_RGB48LE },
        { CSC_TIER_AVX512, CSC_FORMAT_YUV420P, CSC_FORMAT_BGRA },
        { CSC_TIER_AVX512, CSC_FORMAT_YUV444P, CSC_FORMAT_RGB24 },
        { CSC_TIER_AVX512, CSC_FORMAT_P010, CSC_FORMAT_X2RGB10LE },
        { CSC_TIER_AVX512, CSC_FORMAT_BGRA, CSC_FORMAT_NV12 },
        { CSC_TIER_AVX512, CSC_FORMAT_RGB48LE, CSC_FORMAT_YUV420P10 },
    };
    for (int i = 0; i < COUNT_OF(pairs); i++) {
        if (pairs[i].tier != tier)
            continue;
        CscConversion c = conversion_of(tier, pairs[i].from, pairs[i].to, 1, 1, "matrix=bt709");
        const Placement aligned = { .alignment = CACHE_LINE };
        prepare_frame(&c, 3840, aligned, &(Random){ 1 });
        EXPECT(test_placement(&c, aligned, true));
    }
}

int main(void)
{
    static const struct {
        CscFormat from, to;
        const char *options;
    } conversions[] = {
        { CSC_FORMAT_RGB24, CSC_FORMAT_YUV444P, "" },
        { CSC_FORMAT_GBRAP, CSC_FORMAT_YUVA444P, "matrix=bt709" },
        { CSC_FORMAT_BGRA, CSC_FORMAT_YUV420P, "matrix=bt709" },
        { CSC_FORMAT_BGRA, CSC_FORMAT_NV12, "chroma=fast" },
        { CSC_FORMAT_RGB24, CSC_FORMAT_YUYV422, "" },
        { CSC_FORMAT_RGBA, CSC_FORMAT_YUV444P16, "" },
        { CSC_FORMAT_YUV444P, CSC_FORMAT_RGB24, "" },
        { CSC_FORMAT_YUVA444P, CSC_FORMAT_ARGB, "matrix=bt709" },
        { CSC_FORMAT_YUV420P, CSC_FORMAT_BGRA, "matrix=bt709" },
        { CSC_FORMAT_NV12, CSC_FORMAT_BGR24, "chroma=fast" },
        { CSC_FORMAT_YUV420P, CSC_FORMAT_ABGR, "matrix=bt709 chroma=fast dither=ordered" },
        { CSC_FORMAT_UYVY422, CSC_FORMAT_GBRP, "" },
        { CSC_FORMAT_YUV444P, CSC_FORMAT_GBRPF32, "" },
        { CSC_FORMAT_RGB48LE, CSC_FORMAT_YUV422P10, "matrix=bt709" },
        { CSC_FORMAT_X2RGB10LE, CSC_FORMAT_P010, "matrix=bt2020 chroma=fast" },
        { CSC_FORMAT_BGRA, CSC_FORMAT_YUV420P10, "matrix=bt709 dither=ordered" },
        { CSC_FORMAT_GBRAPF32, CSC_FORMAT_YUVA444P12, "matrix=bt709" },
        { CSC_FORMAT_RGBA64BE, CSC_FORMAT_Y210, "matrix=bt709" },
        { CSC_FORMAT_P010, CSC_FORMAT_BGRA, "matrix=bt2020" },
        { CSC_FORMAT_YUV422P10, CSC_FORMAT_RGB48LE, "matrix=bt709 chroma=fast" },
        { CSC_FORMAT_P210, CSC_FORMAT_X2BGR10LE, "matrix=bt709" },
        { CSC_FORMAT_YUV420P10, CSC_FORMAT_GBRPF32, "matrix=bt709" },
        { CSC_FORMAT_YUVA444P16, CSC_FORMAT_RGBA64BE, "matrix=bt709" },
        { CSC_FORMAT_BGRA, CSC_FORMAT_VUYA, "" },
        { CSC_FORMAT_YUV411P, CSC_FORMAT_BGRA, "matrix=bt709 rgb_range=tv" },
        { CSC_FORMAT_GBRAPF32, CSC_FORMAT_P216, "matrix=bt709 chroma=lanczos dither=ordered" },
        { CSC_FORMAT_YUV420P, CSC_FORMAT_NV12, "matrix=bt709 in_matrix=bt601" },
        { CSC_FORMAT_YUV422P10, CSC_FORMAT_YUV420P, "dither=ordered" },
        { CSC_FORMAT_RGBA64BE, CSC_FORMAT_BGRA, "" },
    };

    const CscTier *tiers = vector_tiers();
    if (*tiers == CSC_TIER_BEST)
        skip("no vector tier runs here");
    Random random = { 1 };
    for (int i = 0; i < COUNT_OF(conversions); i++)
        test_conversion(tiers,
                        conversion_of(CSC_TIER_C, conversions[i].from, conversions[i].to, 1, 1,
                                      conversions[i].options),
                        &random);
    for (int t = 0; tiers[t] != CSC_TIER_BEST; t++) {
        test_hot_pairs(tiers[t]);
        test_small_frame(tiers[t]);
    }
    return 0;
}
