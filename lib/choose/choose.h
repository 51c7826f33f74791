/* SPDX-License-Identifier: LGPL-2.1-or-later */

/*
 * Chooses the steps that carry out a recipe on a tier, a stage at a time:
 *
 *     to RGB     unpack -> chroma up -> matrix -> pack
 *     to YCbCr   unpack -> matrix of luma -> chroma down -> matrix of chroma -> pack
 *     a mix      unpack -> chroma to the pixels -> matrix of luma -> pack
 *                       -> chroma to the target's grid -> matrix of chroma -> pack
 *
 * direct.c finds the matrix kernel that does the most of that by itself. The other stages then add
 * the steps between its rows and the pictures'.
 */

#ifndef CSC_LIB_CHOOSE_CHOOSE_H
#define CSC_LIB_CHOOSE_CHOOSE_H

#include "lib/run/steps.h"

enum {
    CSC_MAX_LISTS = 2,
    CSC_MAX_CONSTANTS = 24,
    CSC_MAX_DITHERED_STEPS = 4,
};

/* A recipe's steps, and their constants. It need not start as zeros. */
typedef struct CscProgram {
    _Alignas(CSC_MAX_VECTOR) uint8_t constants[CSC_MAX_CONSTANTS][CSC_CONSTANTS_BYTES];
    CscBiases dither[CSC_MAX_DITHERED_STEPS][2 * CSC_DITHER_SIZE];
    int constants_used, dithered_steps;
    int list_count;
    CscSteps lists[CSC_MAX_LISTS];
} CscProgram;

/*
 * A list takes chroma down the rows in only one way. Where both sides have fewer rows of chroma
 * than of luma, luma and chroma need one each, so the target's chroma has a second list. Returns
 * the number of lists.
 */
int csc_turns_of_lists(const CscRecipe *recipe, CscTurns turns[CSC_MAX_LISTS]);

/* False if the tier lacks a kernel that the recipe needs, or the steps outgrow their arrays. */
bool csc_choose_steps(const CscRecipe *recipe, const CscRung *rung, CscProgram *program);

#endif
