/* SPDX-License-Identifier: LGPL-2.1-or-later */

/*
 * The rows of the pictures that each turn takes. A turn makes a row of the target's chroma, and the
 * rows of luma that share it. Going down under Lanczos, its luma is the last two rows that it
 * needs.
 */

#ifndef CSC_LIB_RUN_TURNS_H
#define CSC_LIB_RUN_TURNS_H

#include "ref/recipe.h"

enum {
    /* A turn's lines are its three vertical taps, and then its own number. */
    CSC_LINE_OWN = 3,
    CSC_LINES,
    /* Away from the edges, the pattern of the lines repeats after this many turns. */
    CSC_PERIOD = 4,
};

typedef struct CscTurn {
    int lines[CSC_LINES];
    uint32_t weights; /* of the taps, a byte each */
} CscTurn;

CscTurn csc_turn(const CscRecipe *recipe, int number);

/* The same in a picture with no bottom edge, so that no row of luma is repeated. */
CscTurn csc_endless_turn(const CscRecipe *recipe, int number);

/* The turns that keep to the pattern. */
typedef struct CscPattern {
    int first, end;
    uint32_t weights[CSC_PERIOD];
    int moves[CSC_PERIOD][CSC_LINES]; /* from each line to that of the next turn */
} CscPattern;

CscPattern csc_pattern(const CscRecipe *recipe);

/* 1 if a turn makes two rows of luma. */
static inline int csc_turn_shift(const CscRecipe *recipe)
{
    return recipe->target.vertical.subsampling;
}

/* The side whose vertical taps a turn's lines are. */
static inline const CscSide *csc_turn_side(const CscRecipe *recipe)
{
    return csc_turn_shift(recipe) ? &recipe->target : &recipe->source;
}

static inline const CscAxis *csc_turn_axis(const CscRecipe *recipe)
{
    return &csc_turn_side(recipe)->vertical;
}

/* Whether Lanczos works down the rows, so that a turn needs what earlier ones kept. */
static inline bool csc_runs_in_strips(const CscRecipe *recipe)
{
    return csc_turn_side(recipe)->lanczos && csc_turn_axis(recipe)->subsampling;
}

/* Going down, the first of the last two rows that chroma row n needs. Both count in a field. */
static inline int csc_newest_rows(int n)
{
    return 2 * n - CSC_DOWN_OWN + CSC_DOWN_TAPS - 2;
}

#endif
