/* SPDX-License-Identifier: LGPL-2.1-or-later */

#ifndef CSC_LIB_CHOOSE_SCRATCH_H
#define CSC_LIB_CHOOSE_SCRATCH_H

#include "lib/run/steps.h"

/*
 * Gives each buffer its place in the scratch, from `floor` up, for the list's span. Buffers that
 * are never in use together share their bytes. Returns where the last one ends.
 */
int csc_lay_out_buffers(CscSteps *steps, int floor);

#endif
