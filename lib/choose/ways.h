/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* The ways in which a matrix kernel may take or give a recipe's chroma. */

#ifndef CSC_LIB_CHOOSE_WAYS_H
#define CSC_LIB_CHOOSE_WAYS_H

#include "lib/choose/forms.h"

enum {
    CSC_MAX_WAYS = CSC_LONGEST_CHAIN + 2
};

/* Keys that have a job, a form of chroma, taps and lines. Those that do the most come first. */
typedef struct CscChromaWays {
    int count;
    CscKey keys[CSC_MAX_WAYS];
} CscChromaWays;

static inline void csc_add_way(CscChromaWays *ways, CscJob job, CscForm chroma, CscKernelTaps taps,
                               int lines)
{
    /* The best come first, so any that there is no room for can be done without. */
    if (ways->count < CSC_MAX_WAYS)
        ways->keys[ways->count++] =
            (CscKey){ .job = job, .chroma = chroma, .taps = taps, .lines = lines };
}

#endif
