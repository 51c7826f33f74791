/* SPDX-License-Identifier: LGPL-2.1-or-later */

/*
 * The rows of the pictures that each turn takes. A turn makes one row; or if chroma is halved down
 * the rows, a row of chroma and the two of luma that share it. With a table those two are the last
 * that it needs.
 */

#ifndef CSC_LIB_RUN_TURNS_H
#define CSC_LIB_RUN_TURNS_H

#include "ref/recipe.h"

enum {
    /* A turn's lines are its three vertical taps, and then its own number. */
    CSC_LINE_OWN = 3,
    /* Where chroma has fewer rows than alpha on both sides: the three taps of alpha. */
    CSC_LINE_ALPHA,
    CSC_LINES = CSC_LINE_ALPHA + 3,
    /* Away from the edges, the pattern of the lines repeats after this many turns. */
    CSC_PERIOD = 4,
};

/* How a list of steps takes chroma down the rows. It has a turn for each sample of `to`. */
typedef struct CscTurns {
    CscAxis from, to;
    const CscFieldTaps *tables; /* for each field, if a table resamples between those */
    int down_count;             /* the taps that the kernels take, if that halves them */
    bool takes_alpha;           /* whether it has the lines from CSC_LINE_ALPHA on */
} CscTurns;

CscTurns csc_turns(CscAxis from, CscAxis to, const CscTables *tables);

typedef struct CscTurn {
    int lines[CSC_LINES];
    uint32_t weights; /* of the taps, a byte each */
} CscTurn;

CscTurn csc_turn(const CscTurns *turns, int number);

/* With only its own line, and any of alpha. */
CscTurn csc_own_turn(const CscTurns *turns, int number);

static inline uint32_t csc_packed_weights(const CscTaps *taps)
{
    return taps->weight[0] | taps->weight[1] << 8 | taps->weight[2] << 16;
}

/* The same in a picture with no bottom edge, so that no row of luma is repeated. */
CscTurn csc_endless_turn(const CscTurns *turns, int number);

/* The turns that keep to the pattern. */
typedef struct CscPattern {
    int first, end;
    uint32_t weights[CSC_PERIOD];
    int moves[CSC_PERIOD][CSC_LINES]; /* from each line to that of the next turn */
} CscPattern;

CscPattern csc_pattern(const CscTurns *turns);

/* 1 if a turn makes two rows of luma. */
static inline int csc_turn_shift(const CscTurns *turns)
{
    return csc_growth(&turns->from, &turns->to) < 0;
}

static inline const CscAxis *csc_turn_axis(const CscTurns *turns)
{
    return csc_coarser(&turns->from, &turns->to);
}

/* Whether a table works down the rows, so that a turn needs what earlier ones kept. */
static inline bool csc_runs_in_strips(const CscTurns *turns)
{
    return turns->tables;
}

/* Going down, the first of the last two rows that chroma row n needs. Both count in a field. */
static inline int csc_newest_rows(const CscTurns *turns, int n)
{
    return 2 * n - CSC_DOWN_OWN + csc_last_tap(turns->down_count) - 1;
}

#endif
