/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Every kernel leaves the callee-saved registers as it found them, down each of its loops. */

#include "conversion.h"
#include "expect.h"
#include "lib/plan.h"
#include "lib/tier.h"
#include "simd/deep_table.h"

/* Calls the kernel with known values in those registers. Returns nonzero if any has changed. */
uint64_t csc_checked_call(const CscRows *rows, ptrdiff_t width, CscKernel *kernel);

/* Kernels that overwrite a general and a vector register, to show that the check can fail. */
CscKernel csc_spoils_general, csc_spoils_vector;

typedef struct Named {
    CscKernel *kernel;
    const char *name;
} Named;

/* Constants of zeros take every kernel down its first loop. */
static const CscConstants zeros;

static void check_kernel(Named named, const void *constants, int block)
{
    static _Alignas(CSC_MAX_BLOCK) uint8_t memory[2 * CSC_OPERANDS][52 * CSC_MAX_BLOCK];
    CscRows rows = { .constants = constants, .has_left = 1 };
    for (int i = 0; i < CSC_OPERANDS; i++) {
        rows.src[i] = memory[i] + CSC_MAX_BLOCK;
        rows.dst[i] = memory[CSC_OPERANDS + i];
    }
    for (int loop = 0; loop < 3; loop++) {
        rows.stream = loop == 1;
        rows.biases = loop == 2 ? zeros.dither[0] : constants;
        if (csc_checked_call(&rows, 2 * block, named.kernel))
            FAIL("%s changed a callee-saved register", named.name);
    }
}

static void check_tables(const CscKernels *kernels)
{
#define CHECK(table, slot, name)                                                                   \
    check_kernel((Named){ (table)->slot, #name }, &zeros, kernels->block);
#define CHECK_BYTE(slot, name)         CHECK(kernels, slot, name)
#define CHECK_GENERAL(slot, name)      CHECK(kernels->general, slot, name)
#define CHECK_FILTER(slot, name)       CHECK(kernels->filter, slot, name)
#define CHECK_FUSED_FILTER(slot, name) CHECK(kernels->filter->fused, slot, name)
#define CHECK_FUSED(slot, name)        CHECK(kernels->fused, slot, name)
    CSC_EACH_KERNEL(CHECK_BYTE, TIER)
    CSC_EACH_GENERAL_KERNEL(CHECK_GENERAL, TIER)
    CSC_EACH_FILTER_KERNEL(CHECK_FILTER, TIER)
    if (kernels->filter->fused) {
        CSC_EACH_FUSED_FILTER_KERNEL(CHECK_FUSED_FILTER, TIER)
    }
    if (kernels->fused) {
        CSC_EACH_FUSED_KERNEL(CHECK_FUSED, TIER)
    }
}

/* Kernels branch on the channel order and the stages in their constants. */
static void check_steps(const CscConversion *conversion)
{
    CscPlan *plan = plan_of(conversion);
    for (int s = 0; s < plan->steps.step_count; s++) {
        const CscStep *step = &plan->steps.steps[s];
        check_kernel((Named){ step->pass.kernel, "a step" },
                     step->constants ? step->constants : &zeros, step->pass.block);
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
    check_tables(csc_tier_kernels(tier));

    Random random = { 1 };
    for (CscFormat from = CSC_FORMAT_NONE, to = from; next_format_pair(&from, &to);) {
        CscConversion conversion = conversion_of(tier, from, to, 2, 4, "");
        check_steps(&conversion);
        choose_options(&conversion, &random);
        check_steps(&conversion);
        if (limit_rgb(&conversion))
            check_steps(&conversion);
    }
    return 0;
}
