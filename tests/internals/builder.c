/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* A list of steps fails if it outgrows its arrays, or a block the room that the runner has. */

#include <string.h>

#include "conversion.h"
#include "expect.h"
#include "lib/choose/builder.h"
#include "lib/choose/spans.h"
#include "lib/plan.h"
#include "lib/tier.h"

static CscSteps steps;
static CscProgram program;

static CscBuilder start(const CscPlan *plan)
{
    memset(&steps, 0, sizeof(steps));
    steps.row_count = 1;
    steps.turns = csc_turns(plan->recipe.source.vertical, plan->recipe.target.vertical, NULL);
    program.constants_used = program.dithered_steps = 0;
    return (CscBuilder){ .recipe = &plan->recipe,
                         .source = plan->recipe.source.layout,
                         .target = plan->recipe.target.layout,
                         .rung = csc_rung_of(CSC_TIER_C),
                         .program = &program,
                         .steps = &steps,
                         .turns = &steps.turns };
}

static CscRequest a_copy(CscBuilder *b)
{
    return (CscRequest){ .key.job = CSC_JOB_copy,
                         .src = { csc_source_row(b, 0, 0) },
                         .dst = { csc_target_row(b, 0, 0) } };
}

static void test_rows(CscBuilder b)
{
    for (int row = 1; row < CSC_MAX_ROWS; row++)
        EXPECT_EQUAL(csc_new_buffer(&b, CSC_FORM_words, 0), row);
    EXPECT(!b.failed);
    EXPECT_EQUAL(csc_new_buffer(&b, CSC_FORM_words, 0), 0);
    EXPECT(b.failed && steps.row_count == CSC_MAX_ROWS);
}

static void test_steps(CscBuilder b)
{
    for (int s = 0; s < CSC_MAX_STEPS; s++)
        csc_add_step(&b, a_copy(&b));
    EXPECT(!b.failed);
    csc_add_step(&b, a_copy(&b));
    EXPECT(b.failed && steps.step_count == CSC_MAX_STEPS && !steps.two_turns.kernel.function);
}

static void expect_refused(CscBuilder *b, CscRequest request)
{
    csc_add_step(b, request);
    EXPECT(b->failed && steps.step_count == 0);
}

static void test_constants(CscBuilder b)
{
    program.constants_used = CSC_MAX_CONSTANTS;
    expect_refused(&b, a_copy(&b));
}

static void test_dither(CscBuilder b)
{
    CscRequest request = a_copy(&b);
    request.rounds = true;
    program.dithered_steps = CSC_MAX_DITHERED_STEPS;
    expect_refused(&b, request);
}

static void test_missing_kernel(CscBuilder b)
{
    CscRequest request = a_copy(&b);
    request.key.output = CSC_FORM_palette;
    expect_refused(&b, request);
}

/* Whether a step between two forms may have a block of this many samples. */
static bool takes_block(CscBuilder b, CscForm input, CscForm output, int block)
{
    CscRequest request = a_copy(&b);
    request.src[0] = csc_new_buffer(&b, input, 0);
    request.dst[0] = csc_new_buffer(&b, output, 0);
    csc_add_step(&b, request);
    steps.steps[0].kernel.block = block;
    return csc_finish_steps(&steps, b.recipe->target.horizontal.size);
}

int main(void)
{
    const CscConversion conversion =
        conversion_of(CSC_TIER_C, CSC_FORMAT_GBRP, CSC_FORMAT_YUV444P, 64, 1, "dither=ordered");
    CscPlan *plan = plan_of(&conversion);
    test_rows(start(plan));
    test_steps(start(plan));
    test_constants(start(plan));
    test_dither(start(plan));
    test_missing_kernel(start(plan));
    EXPECT(takes_block(start(plan), CSC_FORM_rgb64, CSC_FORM_rgb64, 64));
    EXPECT(!takes_block(start(plan), CSC_FORM_bytes, CSC_FORM_bytes, 128));
    EXPECT(takes_block(start(plan), CSC_FORM_none, CSC_FORM_rgb32, 128));
    EXPECT(!takes_block(start(plan), CSC_FORM_none, CSC_FORM_rgb48, 128));
    csc_plan_free(plan);
    return 0;
}
