/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Arguments on which any kernel can run, for checks that care how it runs and not what it makes. */

#ifndef ABI_KERNEL_CALLS_H
#define ABI_KERNEL_CALLS_H

#include "lib/tier.h"

typedef struct KernelCall {
    CscKernel *kernel;
    const char *name;
    CscRows rows;
    ptrdiff_t width;
} KernelCall;

/* Calls with a value of its own in each callee-saved register. Nonzero if any has changed. */
uint64_t csc_checked_call(const CscRows *rows, ptrdiff_t width, CscKernel *kernel);

typedef void CallCheck(const KernelCall *call);

/* Checks a plain, a streaming and a dithering call. NULL stands for constants of zeros. */
void check_loops(CallCheck *check, CscKernel *kernel, const char *name, const void *constants,
                 int block);

/* The same for every kernel of a tier. */
void check_kernels(CallCheck *check, CscTier tier);

#endif
