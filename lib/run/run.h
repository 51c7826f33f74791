/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Walks a list of steps over a band of rows. */

#ifndef CSC_LIB_RUN_RUN_H
#define CSC_LIB_RUN_RUN_H

#include "lib/run/steps.h"

/* The stack that each runner takes: its scratch, its state, and the copies of a row's end. */
enum {
    CSC_ROWS_STACK = CSC_SCRATCH_BYTES + (6 << 10),
    CSC_STRIPS_STACK = CSC_STRIP_BYTES + (16 << 10),
};

typedef struct CscBand {
    const CscSteps *steps;
    CscPlanes source;
    CscPlanes target;
    int first, end; /* rows of luma; but of chroma if the steps make nothing else */
    bool stream;    /* the target is aligned, and too large for the cache */
} CscBand;

/* Turn by turn, each over all the width. */
void csc_run_rows(const CscBand *band);

/* Where csc_runs_in_strips(): span by span, each down all the band. */
void csc_run_strips(const CscBand *band);

#endif
