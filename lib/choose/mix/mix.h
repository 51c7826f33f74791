/* SPDX-License-Identifier: LGPL-2.1-or-later */

/*
 * The steps that have the matrix of a mix. Each draws in the steps that make its sources. A kernel
 * for all three components is the first choice, and else each has its own.
 */

#ifndef CSC_LIB_CHOOSE_MIX_MIX_H
#define CSC_LIB_CHOOSE_MIX_MIX_H

#include "lib/choose/builder.h"

void csc_add_mix(CscBuilder *b);

#endif
