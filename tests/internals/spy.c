/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "spy.h"

#include "expect.h"

static CscFunction *watched;
static Calls calls;

static void spy(const CscArguments *arguments, ptrdiff_t width)
{
    calls.count++;
    calls.streamed += arguments->stream != 0;
    watched(arguments, width);
}

CscStep *step_at(CscPlan *plan, int n)
{
    CscSteps *steps = &plan->steps;
    if (n < steps->step_count)
        return &steps->steps[n];
    return n == steps->step_count && steps->two_turns.kernel.function ? &steps->two_turns : NULL;
}

const CscStep *step_with(CscPlan *plan, const CscEntry *entry)
{
    int n = 0;
    while (step_at(plan, n) && step_at(plan, n)->kernel.entry != entry)
        n++;
    return step_at(plan, n);
}

Calls convert_and_watch(CscPlan *plan, const CscEntry *entry, const Picture *source,
                        const Picture *target)
{
    EXPECT(step_with(plan, entry));
    watched = step_with(plan, entry)->kernel.function;
    calls = (Calls){ 0 };
    for (int n = 0; step_at(plan, n); n++)
        if (step_at(plan, n)->kernel.entry == entry)
            step_at(plan, n)->kernel.function = spy;

    EXPECT_EQUAL(csc_convert(plan, &source->source, &target->target), CSC_OK);
    csc_plan_free(plan);
    expect_margins_blank(target);
    return calls;
}
