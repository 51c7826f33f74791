/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* The longest lists of steps fit their tier and leave long spans. Hot pairs get direct kernels. */

#include "conversion.h"
#include "expect.h"
#include "extras.h"
#include "lib/tier.h"
#include "spy.h"

/* plan_of() fails if the steps outgrow their arrays, as the plan then takes a lower tier. */
static void expect_fits(const CscConversion *conversion)
{
    CscPlan *plan = plan_of(conversion);
    /* A background adds steps for each of up to three lines. */
    const int margins = conversion->background ? 2 : 4;
    for (int i = 0; i < plan->program.list_count; i++)
        EXPECT(plan->program.lists[i].span >= margins * CSC_MARGIN);
    csc_plan_free(plan);
}

static void expect_extras_to_fit(const CscConversion *conversion)
{
    static Random randomness = { 1 };
    for (Extra extra = 0; extra < EXTRA_COUNT; extra++) {
        CscConversion c = *conversion;
        if (add_extra(&c, extra, &randomness))
            expect_fits(&c);
    }
}

static void test_limits(CscTier tier)
{
    /* The options with the most steps: three rows of taps, and each stage and rounding. */
    static const char *const options[] = {
        "matrix=datasheet chroma_loc=topleft round=1",
        "matrix=bt709 chroma_loc=topleft range=pc saturate=0",
        "matrix=bt709 chroma_loc=top",
        "matrix=datasheet chroma=lanczos round=1",
        "matrix=bt709 chroma=lanczos range=pc saturate=0 round=1",
        "matrix=bt709 chroma_loc=topleft in_matrix=bt601 in_chroma_loc=bottom",
        "matrix=bt709 chroma=lanczos in_matrix=bt601 in_chroma_loc=bottom",
    };
    for (CscFormat from = CSC_FORMAT_NONE, to = from; next_format_pair(&from, &to);) {
        for (int i = 0; i < COUNT_OF(options); i++) {
            CscConversion conversion = conversion_of(tier, from, to, 4001, 9, options[i]);
            conversion.dither = i != 2 && !model_layout(to)->is_float;
            conversion.source_clip = true;
            expect_fits(&conversion);
            if (conversion.matrix)
                expect_extras_to_fit(&conversion);
            if (conversion.range == CSC_RANGE_FULL && limit_rgb(&conversion))
                expect_fits(&conversion);
        }
    }
}

static void test_direct(CscTier tier)
{
    static const CscFormat pairs[][2] = {
        { CSC_FORMAT_YUV420P10, CSC_FORMAT_BGRA },    { CSC_FORMAT_P010, CSC_FORMAT_RGB24 },
        { CSC_FORMAT_P010, CSC_FORMAT_X2RGB10LE },    { CSC_FORMAT_YUV422P10, CSC_FORMAT_RGB48BE },
        { CSC_FORMAT_RGB48BE, CSC_FORMAT_YUV422P10 }, { CSC_FORMAT_RGBA64LE, CSC_FORMAT_P010 },
        { CSC_FORMAT_BGRA, CSC_FORMAT_P010 },         { CSC_FORMAT_X2RGB10LE, CSC_FORMAT_P010 },
        { CSC_FORMAT_RGB48LE, CSC_FORMAT_YUV420P10 },
    };
    for (int i = 0; i < COUNT_OF(pairs); i++) {
        CscConversion conversion =
            conversion_of(tier, pairs[i][0], pairs[i][1], 1920, 1080, "matrix=bt709 chroma=fast");
        conversion.dither = i % 2;
        CscPlan *plan = plan_of(&conversion);
        EXPECT_EQUAL(plan->program.lists->step_count, 1);
        csc_plan_free(plan);
    }
}

static void expect_steps(CscTier tier, CscFormat from, CscFormat to, const char *options, int steps)
{
    const CscConversion conversion = conversion_of(tier, from, to, 1920, 1080, options);
    CscPlan *plan = plan_of(&conversion);
    EXPECT(step_at(plan, steps - 1) && !step_at(plan, steps));
    csc_plan_free(plan);
}

/* Matched chroma has a step for each row of luma, one down the rows, and one along. */
static void test_direct_extras(CscTier tier)
{
    static const struct {
        CscFormat from, to;
        const char *options;
        int steps;
    } jobs[] = {
        { CSC_FORMAT_BGRA, CSC_FORMAT_NV12, "matrix=bt709 chroma=matched", 4 },
        { CSC_FORMAT_RGB24, CSC_FORMAT_YUV420P, "matrix=datasheet chroma=matched", 4 },
        { CSC_FORMAT_RGB24, CSC_FORMAT_YUV422P, "matrix=bt709 chroma=matched", 2 },
        { CSC_FORMAT_RGBA, CSC_FORMAT_YUV420P, "matrix=bt709 background=0x336699", 1 },
        { CSC_FORMAT_ARGB, CSC_FORMAT_NV12,
          "matrix=bt709 background=0xFFFFFF in_alpha=premultiplied", 1 },
        { CSC_FORMAT_RGBA, CSC_FORMAT_YUVA420P, "matrix=bt709 alpha=weighted", 6 },
    };
    for (int i = 0; i < COUNT_OF(jobs); i++)
        expect_steps(tier, jobs[i].from, jobs[i].to, jobs[i].options, jobs[i].steps);
}

/* Each hot mix is a step for each plane, or fewer; but luma's correction and blends take more. */
static void test_direct_mixes(CscTier tier)
{
    static const struct {
        CscFormat from, to;
        const char *options;
        int steps;
    } mixes[] = {
        { CSC_FORMAT_YUV420P, CSC_FORMAT_YUV420P, "in_matrix=bt601 matrix=bt709", 3 },
        { CSC_FORMAT_NV12, CSC_FORMAT_NV12, "in_matrix=bt601 matrix=bt709", 3 },
        { CSC_FORMAT_YUV420P, CSC_FORMAT_YUV420P, "in_range=pc", 3 },
        { CSC_FORMAT_YUYV422, CSC_FORMAT_NV12, "", 1 },
        { CSC_FORMAT_UYVY422, CSC_FORMAT_YUV420P, "", 1 },
        { CSC_FORMAT_NV12, CSC_FORMAT_YUV420P, "", 2 },
        { CSC_FORMAT_YUV444P, CSC_FORMAT_YUV420P, "", 3 },
        { CSC_FORMAT_YUV422P10, CSC_FORMAT_YUV420P, "", 3 },
        { CSC_FORMAT_P010, CSC_FORMAT_NV12, "", 2 },
        { CSC_FORMAT_YUV420P10, CSC_FORMAT_P010, "", 2 },
        { CSC_FORMAT_YUV420P12, CSC_FORMAT_YUV444P12, "chroma=fast", 5 },
        { CSC_FORMAT_BGRA, CSC_FORMAT_RGB24, "", 1 },
        { CSC_FORMAT_RGBA64LE, CSC_FORMAT_BGRA, "", 1 },
        { CSC_FORMAT_GBRP10, CSC_FORMAT_RGB48BE, "", 1 },
    };
    for (int i = 0; i < COUNT_OF(mixes); i++)
        expect_steps(tier, mixes[i].from, mixes[i].to, mixes[i].options, mixes[i].steps);
}

/* A blend of both components, and the matrix. */
static void expect_two_steps(CscTier tier, CscFormat from)
{
    const CscConversion conversion =
        conversion_of(tier, from, CSC_FORMAT_BGRA, 1920, 1080, "matrix=bt709 chroma=linear");
    CscPlan *plan = plan_of(&conversion);
    EXPECT_EQUAL(plan->program.lists->step_count, 2);
    csc_plan_free(plan);
}

static void expect_two_turns(CscTier tier, CscFormat from, CscFormat to, const char *options)
{
    const CscConversion conversion = conversion_of(tier, from, to, 1920, 1080, options);
    CscPlan *plan = plan_of(&conversion);
    EXPECT(plan->program.lists->step_count == 1 && plan->program.lists->span_count == 1);
    EXPECT(plan->program.lists->two_turns.kernel.function);
    csc_plan_free(plan);
}

/*
 * AVX-512 has no kernel of two rows to deep RGB, and must not take AVX2's. Steps can be chosen for
 * a tier that does not run here, so this tries all from the one under test upwards.
 */
static void expect_no_narrower_kernel(CscTier tier)
{
    const CscConversion conversion = conversion_of(tier, CSC_FORMAT_P010, CSC_FORMAT_X2RGB10LE,
                                                   1920, 1080, "matrix=bt709 chroma=fast");
    CscPlan *plan = plan_of(&conversion);
    const CscKernel *both = &plan->program.lists->two_turns.kernel;
    for (const CscRung *rung = csc_rung_of(tier); rung->functions; rung++) {
        EXPECT(csc_choose_steps(&plan->recipe, rung, &plan->program));
        EXPECT(!both->function || both->rung->vector == rung->vector);
    }
    csc_plan_free(plan);
}

int main(int argc, char **argv)
{
    const CscTier tier = tier_under_test(argc, argv);
    test_limits(tier);
    expect_two_turns(tier, CSC_FORMAT_YUV420P, CSC_FORMAT_BGRA, "matrix=datasheet chroma=fast");
    expect_two_turns(tier, CSC_FORMAT_NV12, CSC_FORMAT_RGB24, "matrix=bt709 chroma=fast");
    if (csc_rung_of(tier)->isa != CSC_ISA_sse2) {
        test_direct(tier);
        test_direct_mixes(tier);
        expect_two_turns(tier, CSC_FORMAT_P010, CSC_FORMAT_BGRA, "matrix=bt709 chroma=fast");
    }
    if (csc_rung_of(tier)->isa == CSC_ISA_pshufb) {
        test_direct_extras(tier);
        expect_two_steps(tier, CSC_FORMAT_YUV420P);
        expect_two_steps(tier, CSC_FORMAT_YUV420P10);
        expect_two_turns(tier, CSC_FORMAT_P010, CSC_FORMAT_X2RGB10LE, "matrix=bt709 chroma=fast");
        expect_two_turns(tier, CSC_FORMAT_YUV420P10, CSC_FORMAT_RGB48BE,
                         "matrix=bt709 chroma=fast");
    }
    expect_no_narrower_kernel(tier);
    return 0;
}
