/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Finds the matrix kernel that leaves the least to other steps. */

#ifndef CSC_LIB_CHOOSE_DIRECT_H
#define CSC_LIB_CHOOSE_DIRECT_H

#include "lib/choose/builder.h"

/* NULL if the tier has none for the recipe. */
const CscEntry *csc_most_direct(const CscBuilder *b);

/* If one step is all the list, and two rows share their chroma, looks for a kernel for both. */
void csc_offer_two_turns(CscBuilder *b);

#endif
