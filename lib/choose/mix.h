/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* The steps that have the matrix of a mix. Each draws in the steps that make its sources. */

#ifndef CSC_LIB_CHOOSE_MIX_H
#define CSC_LIB_CHOOSE_MIX_H

#include "lib/choose/builder.h"

void csc_add_mix(CscBuilder *b);

/* Takes a component whose samples do not change from the source to the target. */
void csc_carry(CscBuilder *b, int component, int line);

#endif
