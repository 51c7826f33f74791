/* SPDX-License-Identifier: LGPL-2.1-or-later */

/*
 * A conversion as a list of steps. Each step is a kernel from some rows to others, which are in the
 * pictures or in buffers on the stack. choose/ makes the list, and run.c walks it.
 *
 * The list is walked once a *turn*: for each row of RGB going back, and going forward for each row
 * of chroma with the luma rows that share it. Within a turn it is walked once for each *span* of
 * columns, which keeps the buffers in the L1 cache.
 */

#ifndef CSC_LIB_STEPS_H
#define CSC_LIB_STEPS_H

#include "lib/pass.h"

enum {
    CSC_MAX_STEPS = 56,
    CSC_MAX_ROWS = 80,
    CSC_SCRATCH_BYTES = 32 << 10,
    /* A span's neighbours are at least this wide, so a step may reach as far into them. */
    CSC_MARGIN = CSC_MAX_BLOCK,
};

/* Which of a turn's rows of a picture: one of the vertical taps, or the turn's own number. */
enum {
    CSC_LINE_OWN = 3,
    CSC_LINES
};

typedef enum CscPlace {
    CSC_IN_BUFFER,
    CSC_IN_SOURCE,
    CSC_IN_TARGET,
} CscPlace;

/* What the readers of a buffer need beyond the span. */
enum {
    CSC_NEEDS_LEFT = 1,  /* the margin before it, where the picture has one */
    CSC_NEEDS_RIGHT = 2, /* the margin after it */
    CSC_NEEDS_EDGES = 4, /* the first and the last sample once more */
};

typedef struct CscRow {
    CscOperand shape;
    uint8_t place; /* a CscPlace */
    uint8_t plane, line;
    uint8_t needs;
    int offset; /* of a buffer's span, in the scratch */
} CscRow;

/* An index into CscSteps.rows, or 0 for none. */
typedef uint8_t CscRowId;

typedef struct CscStep {
    CscPass pass;
    const void *constants;
    CscRowId src[CSC_OPERANDS];
    CscRowId dst[CSC_OPERANDS];
    uint8_t needs;       /* of all that read its results */
    uint8_t shift;       /* 1 if its width counts samples of subsampled chroma */
    uint8_t weight_unit; /* multiplies the weights of the turn's taps */
    bool whole_pairs;    /* an odd width is rounded up */
    bool reads_source;   /* first of all, and so may prefetch the next turn's */
    bool writes_target;  /* and nothing else, and so may bypass the cache */
} CscStep;

typedef struct CscSteps {
    int step_count;
    int row_count;
    int picture_row_count;
    int span;     /* in pixels */
    bool buffers; /* if not, a whole row is one span */
    CscRowId picture_rows[CSC_MAX_ROWS];
    CscRow rows[CSC_MAX_ROWS];
    CscStep steps[CSC_MAX_STEPS];
} CscSteps;

/*
 * Once the list is complete: works out the margins and the span, and lays out the buffers. If it
 * `discards`, the scratch starts with room for the rows of a turn that belong to another band.
 */
void csc_finish_steps(CscSteps *steps, bool discards);

#endif
