/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Every kernel leaves the callee-saved registers as it found them, down each of its loops. */

#include "conversion.h"
#include "expect.h"
#include "kernel_calls.h"
#include "lib/plan.h"
#include "pairs.h"

/* Kernels that overwrite a general and a vector register, to show that the check can fail. */
CscFunction csc_spoils_general, csc_spoils_vector;

static void check_call(const KernelCall *call)
{
    if (csc_checked_call(&call->arguments, call->width, call->function))
        FAIL("%s changed a callee-saved register", call->name);
}

/* Kernels branch on the channel order and the stages in their constants. */
static void check_steps(const CscConversion *conversion)
{
    CscPlan *plan = plan_of(conversion);
    for (int i = 0; i < plan->program.list_count; i++) {
        const CscSteps *steps = &plan->program.lists[i];
        for (const CscStep *step = steps->steps; step < steps->steps + steps->step_count; step++)
            check_loops(check_call, &step->kernel, step->constants);
        if (steps->two_turns.kernel.function)
            check_loops(check_call, &steps->two_turns.kernel, steps->two_turns.constants);
    }
    csc_plan_free(plan);
}

int main(int argc, char **argv)
{
    const CscTier tier = tier_under_test(argc, argv);

    EXPECT(csc_checked_call(NULL, 0, csc_spoils_general));
#if defined(_WIN32) || defined(__aarch64__)
    EXPECT(csc_checked_call(NULL, 0, csc_spoils_vector));
#endif
    check_kernels(check_call, tier);

    Random random = { 1 };
    for (CscFormat from = CSC_FORMAT_NONE, to = from; next_alternate_pair(&from, &to);) {
        CscConversion conversion = conversion_of(tier, from, to, 2, 4, "");
        check_steps(&conversion);
        choose_options(&conversion, &random);
        check_steps(&conversion);
        if (limit_rgb(&conversion))
            check_steps(&conversion);
    }
    return 0;
}
