/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Runs a kernel on rows of any width. A kernel itself takes only whole blocks. */

#ifndef CSC_LIB_RUN_ROW_ENDS_H
#define CSC_LIB_RUN_ROW_ENDS_H

#include "lib/run/steps.h"

/* Converts the samples after the last whole block. */
void csc_finish_row(const CscStep *step, const CscArguments *arguments, int width);

static inline void csc_run_kernel(const CscStep *step, const CscArguments *arguments, int width)
{
    const int in_blocks = width & -step->kernel.block;
    if (in_blocks)
        step->kernel.function(arguments, in_blocks);
    if (in_blocks != width)
        csc_finish_row(step, arguments, width);
}

#endif
