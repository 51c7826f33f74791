/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Every kernel leaves the callee-saved registers as it found them, down each of its loops. */

#include "conversion.h"
#include "expect.h"
#include "lib/plan.h"
#include "simd/table.h"

/* Calls the kernel with known values in those registers. Returns nonzero if any has changed. */
uint64_t csc_checked_call(const CscRows *rows, ptrdiff_t width, CscKernel *kernel);

/* Kernels that overwrite a general and a vector register, to show that the check can fail. */
CscKernel csc_spoils_general, csc_spoils_vector;

static void check_kernels(const CscPlan *plan, bool stream)
{
    static _Alignas(CSC_MAX_BLOCK) uint8_t memory[7][16 * CSC_MAX_BLOCK];
    const CscKernels *kernels = plan->kernels;
    CscRows rows = { .constants = plan->constants, .has_left = 1, .stream = stream };
    for (int i = 0; i < 3; i++)
        rows.src[i] = memory[i] + CSC_MAX_BLOCK;
    for (int i = 0; i < 4; i++)
        rows.dst[i] = memory[3 + i];

#define LIST_KERNEL(slot, name) { kernels->slot, #name },
    const struct {
        CscKernel *kernel;
        const char *name;
    } list[] = { CSC_EACH_KERNEL(LIST_KERNEL, TIER) };

    for (int i = 0; i < COUNT_OF(list); i++)
        if (csc_checked_call(&rows, 2 * kernels->block, list[i].kernel))
            FAIL("%s changed a callee-saved register", list[i].name);
}

int main(int argc, char **argv)
{
    const CscTier tier = tier_under_test(argc, argv);

    EXPECT(csc_checked_call(NULL, 0, csc_spoils_general));
#if defined(_WIN32) || defined(__aarch64__)
    EXPECT(csc_checked_call(NULL, 0, csc_spoils_vector));
#endif

    /* Kernels branch on the channel order in the constants. */
    CscFormat from = CSC_FORMAT_NONE, to = CSC_FORMAT_NONE;
    while (next_format_pair(&from, &to)) {
        const CscConversion conversion = conversion_of(tier, from, to, 2, 2, "");
        CscPlan *plan = plan_of(&conversion);
        check_kernels(plan, false);
        check_kernels(plan, true);
        csc_plan_free(plan);
    }
    return 0;
}
