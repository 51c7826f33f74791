/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "kernel_calls.h"

#include "lib/run/steps.h"

/* Constants of zeros take every kernel down its first loop. */
static const _Alignas(CSC_MAX_VECTOR) uint8_t zeros[2][CSC_CONSTANTS_BYTES];

void check_loops(CallCheck *check, const CscKernel *kernel, const void *constants)
{
    static _Alignas(CSC_MAX_BLOCK) uint8_t memory[CSC_ALL_OPERANDS][52 * CSC_MAX_BLOCK];
    KernelCall call = { .function = kernel->function,
                        .name = kernel->entry->name,
                        .arguments = { .constants = constants, .has_left = 1 },
                        .width = 2 * kernel->block };
    for (int i = 0; i < CSC_OPERANDS; i++) {
        call.arguments.src[i] = memory[i] + CSC_MAX_BLOCK;
        call.arguments.dst[i] = memory[CSC_OPERANDS + i];
    }
    for (int loop = 0; loop < 3; loop++) {
        call.arguments.stream = loop == 1;
        call.arguments.biases = loop == 2 ? (const void *)zeros[1] : constants;
        check(&call);
    }
}

void check_kernels(CallCheck *check, CscTier tier)
{
    for (const CscEntry *entry = csc_entries; entry->name; entry++) {
        const CscKernel kernel = csc_kernel_at(csc_rung_of(tier), entry);
        if (kernel.function)
            check_loops(check, &kernel, zeros[0]);
    }
}
