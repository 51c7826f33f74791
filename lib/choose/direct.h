/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Finds the matrix kernel that leaves the least to other steps. */

#ifndef CSC_LIB_CHOOSE_DIRECT_H
#define CSC_LIB_CHOOSE_DIRECT_H

#include "lib/choose/builder.h"
#include "lib/choose/ways.h"

/* What a matrix kernel may be asked for, in each of its forms. Each list has the best first. */
typedef struct CscChoices {
    int arithmetics;
    CscChain inputs, outputs;
    CscChromaWays ways;
} CscChoices;

/* NULL if the tier has none of them. */
const CscEntry *csc_most_direct(const CscBuilder *b, const CscChoices *choices);

/* If one step is all the list, and two rows share their chroma, looks for a kernel for both. */
void csc_offer_two_turns(CscBuilder *b);

#endif
