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
    for (int i = 0; i < plan->program.list_count; i++) {
        CscSteps *steps = &plan->program.lists[i];
        if (n < steps->step_count)
            return &steps->steps[n];
        n -= steps->step_count;
        if (steps->two_turns.kernel.function && n-- == 0)
            return &steps->two_turns;
    }
    return NULL;
}

const CscSteps *list_with(const CscPlan *plan, const CscStep *step)
{
    const CscSteps *second = &plan->program.lists[1];
    return (const void *)step < (const void *)second ? plan->program.lists : second;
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
