/* SPDX-License-Identifier: LGPL-2.1-or-later */

/*
 * A conversion as a list of steps. Each step is a kernel from some rows to others, which are in the
 * pictures or in buffers on the stack. choose/ makes the list; rows.c or strips.c walks it.
 *
 * Each step runs once for each *span* of columns in each turn (turns.h). Spans keep the buffers
 * small.
 */

#ifndef CSC_LIB_RUN_STEPS_H
#define CSC_LIB_RUN_STEPS_H

#include "lib/run/turns.h"
#include "simd/constants/biases.h"

enum {
    CSC_MAX_BLOCK = CSC_MAX_VECTOR,          /* samples of a row that a kernel reads at a time */
    CSC_MAX_BLOCK_BYTES = 8 * CSC_MAX_BLOCK, /* in any of its rows */
    CSC_MAX_SAMPLE_BYTES = 16,
    CSC_MAX_STEPS = 72,
    CSC_MAX_ROWS = 112,
    CSC_STEP_STATE_BYTES = 384,
    /* The buffers, and at its end the state of each step. */
    CSC_SCRATCH_BYTES = 90 * CSC_STEP_STATE_BYTES,
    /* The rows of chroma that are interpolated from a ring at once, while it is in the L1 cache. */
    CSC_ROWS_AT_ONCE = 2,
    /* The buffers alone, where csc_runs_in_strips(). */
    CSC_STRIP_BYTES = 78 << 10,
    /* A span's neighbours are at least this wide, so a step may reach as far into them. */
    CSC_MARGIN = CSC_MAX_BLOCK,
    /* The widest row that is ever discarded has two bytes a pixel. */
    CSC_DISCARDED_BYTES = 2,
};

typedef enum CscPlace {
    CSC_IN_BUFFER,
    CSC_IN_SOURCE,
    CSC_IN_TARGET,
} CscPlace;

/* What the readers of a buffer need beyond the span. */
enum {
    CSC_NEEDS_LEFT = 1,      /* the margin before it, where the picture has one */
    CSC_NEEDS_RIGHT = 2,     /* the margin after it */
    CSC_NEEDS_EDGES = 4,     /* the first and the last sample once more */
    CSC_NEEDS_FAR_EDGES = 8, /* with that: as often as a table takes */
    CSC_NEEDS_KEEPING = 16,  /* what it held in the turn before */
    CSC_NEEDS_MARGINS = CSC_NEEDS_LEFT | CSC_NEEDS_RIGHT,
    /* What a table needs of the rows that it works along. */
    CSC_NEEDS_TABLE_REACH = CSC_NEEDS_MARGINS | CSC_NEEDS_EDGES | CSC_NEEDS_FAR_EDGES,
};

/* The shape of a row. */
typedef struct CscOperand {
    uint8_t bytes; /* of a sample; 0 if there is no such row */
    uint8_t shift; /* a sample covers 2 to this power of pixels */
    bool padded;   /* its step may go to the end of a block, and read any edge that is repeated */
} CscOperand;

static inline ptrdiff_t csc_operand_bytes(CscOperand operand, int pixels)
{
    return (ptrdiff_t)csc_subsampled(pixels, operand.shift) * operand.bytes;
}

typedef struct CscRow {
    CscOperand shape;
    uint8_t form;  /* a CscForm */
    uint8_t place; /* a CscPlace */
    uint8_t plane;
    uint8_t line; /* of the turn */
    uint8_t needs;
    bool ends_in_block; /* a step that pads to a block takes it, and so goes beyond its end */
    int offset;         /* of a buffer's span, in the scratch */
    /* A buffer of a strip may be several rows, of which the runner picks one: a *ring*. */
    int slots;
    int stride;
} CscRow;

/* An index into CscSteps.rows, or 0 for none. */
typedef uint8_t CscRowId;

/* A row of one span has only the last. */
typedef enum CscSpanKind {
    CSC_FIRST_SPAN,
    CSC_MIDDLE_SPAN,
    CSC_LAST_SPAN,
} CscSpanKind;

/* How much of a span, with the margins that it needs, a step works on. */
typedef struct CscExtent {
    int samples;
    int width; /* for the kernel: the same, padded to a pair or a block if it needs that */
} CscExtent;

/* What is added to the address of each of a step's rows. */
typedef struct CscMove {
    uintptr_t bytes[CSC_ALL_OPERANDS];
} CscMove;

/* How a runner calls a step's kernel. */
typedef struct CscManner {
    uint32_t own_weights;  /* of its lines, a byte each, if they are the same in every turn */
    uint8_t weight_unit;   /* or else, what multiplies the weights of the turn's taps */
    bool pads_to_pair;     /* an odd width is rounded up */
    bool pads_to_block;    /* any width is, so that no sample is taken twice */
    bool overruns_buffers; /* likewise in buffers; the end of a picture's row goes through a copy */
    bool takes_row_taps;   /* it gets the turn's CscWindow on a ring */
    bool once_a_row;       /* with the last span, as memset() is faster on more at once */
} CscManner;

typedef struct CscStep {
    /* As chosen. */
    CscKernel kernel;
    const void *constants;
    /*
     * NULL, or the biases of CSC_DITHER_SIZE turns in a row; and then the same for a block that
     * ends where the picture does.
     */
    const CscBiases *dither;
    CscRowId rows[CSC_ALL_OPERANDS]; /* its sources, and from CSC_OPERANDS on its results */
    CscManner manner;
    const CscTables *halves_by; /* if it halves the rows by a table */

    /* What follows from the other steps. */
    CscOperand src[CSC_OPERANDS], dst[CSC_OPERANDS]; /* with shifts from its widest row */
    uint8_t group_mask; /* one less than the most of that row's samples that any other covers */
    uint8_t needs;      /* of all that read its results */
    bool reads_source;  /* first of all, and so may prefetch the next turn's */
    bool ends_team;     /* no later step shares a buffer or a plane with one up to here */
    bool may_join_rows; /* if it is a team of one, with one span, and they have no gaps */
    bool streams; /* its kernel can, and it writes only rows of the target that no step reads */
    uint8_t edged_count;
    uint8_t edged[CSC_OPERANDS]; /* the results whose edges are repeated */
    uint8_t far_edges;           /* a bit for each of those that a table reads */
    uint8_t moving_count;
    uint8_t moving[CSC_ALL_OPERANDS]; /* the rows that are in a picture, or a slot of a ring */
    CscExtent extents[CSC_LAST_SPAN + 1];
    CscMove to_next_span[CSC_LAST_SPAN];
    CscMove to_first_span; /* from the last */
} CscStep;

/* The pixels ahead of a span from column x that a step starts with. */
static inline int csc_lead(const CscStep *step, int x)
{
    return x && step->needs & CSC_NEEDS_LEFT ? CSC_MARGIN : 0;
}

typedef struct CscSteps {
    CscTurns turns;
    CscPattern pattern; /* not for strips */
    int step_count;
    int feeding_count; /* the first steps fill the rings, and the next two interpolate from them */
    int row_count;
    int buffer_bytes;
    int span; /* the pixels of each span but the last */
    int span_count;
    CscRow rows[CSC_MAX_ROWS];
    CscStep steps[CSC_MAX_STEPS];
    /* If it has a kernel: what does the work of the only step for an even turn and the next. */
    CscStep two_turns;
} CscSteps;

#endif
