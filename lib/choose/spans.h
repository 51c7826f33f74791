/* SPDX-License-Identifier: LGPL-2.1-or-later */

#ifndef CSC_LIB_CHOOSE_SPANS_H
#define CSC_LIB_CHOOSE_SPANS_H

#include "lib/run/steps.h"

/*
 * Once the list is complete: works out the pattern, the margins and the spans, and lays out the
 * buffers. If a turn has two rows, the scratch starts with room for one that belongs to another
 * band. Returns false if the buffers do not fit.
 */
bool csc_finish_steps(CscSteps *steps, int width);

#endif
