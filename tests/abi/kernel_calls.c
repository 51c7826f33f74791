/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "kernel_calls.h"

#include "lib/plan.h"
#include "simd/deep_table.h"

/* Constants of zeros take every kernel down its first loop. */
static const CscConstants zeros;

void check_loops(CallCheck *check, CscKernel *kernel, const char *name, const void *constants,
                 int block)
{
    static _Alignas(CSC_MAX_BLOCK) uint8_t memory[2 * CSC_OPERANDS][52 * CSC_MAX_BLOCK];
    KernelCall call = { .kernel = kernel, .name = name, .width = 2 * block };
    call.rows.constants = constants ? constants : &zeros;
    call.rows.has_left = 1;
    for (int i = 0; i < CSC_OPERANDS; i++) {
        call.rows.src[i] = memory[i] + CSC_MAX_BLOCK;
        call.rows.dst[i] = memory[CSC_OPERANDS + i];
    }
    for (int loop = 0; loop < 3; loop++) {
        call.rows.stream = loop == 1;
        call.rows.biases = loop == 2 ? zeros.dither[0] : call.rows.constants;
        check(&call);
    }
}

void check_kernels(CallCheck *check, CscTier tier)
{
    const CscKernels *kernels = csc_tier_kernels(tier);
#define CHECK(table, slot, name)       check_loops(check, (table)->slot, #name, NULL, kernels->block);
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
