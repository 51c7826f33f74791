/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Arguments on which any kernel can run, for checks that care how it runs and not what it makes. */

#ifndef ABI_KERNEL_CALLS_H
#define ABI_KERNEL_CALLS_H

#include "lib/tier.h"

typedef struct KernelCall {
    CscFunction *function;
    const char *name;
    CscArguments arguments;
    ptrdiff_t width;
} KernelCall;

/* Calls with a value of its own in each callee-saved register. Nonzero if any has changed. */
uint64_t csc_checked_call(const CscArguments *arguments, ptrdiff_t width, CscFunction *function);

typedef void CallCheck(const KernelCall *call);

/* Checks a plain, a streaming and a dithering call. */
void check_loops(CallCheck *check, const CscKernel *kernel, const void *constants);

/* The same for each of a tier's own kernels. */
void check_kernels(CallCheck *check, CscTier tier);

#endif
