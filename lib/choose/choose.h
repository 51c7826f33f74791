/* SPDX-License-Identifier: LGPL-2.1-or-later */

/*
 * Chooses the steps that carry out a recipe on a tier, a stage at a time:
 *
 *     to RGB     unpack -> chroma up -> matrix -> pack
 *     to YCbCr   unpack -> matrix of luma -> chroma down -> matrix of chroma -> pack
 *
 * direct.c finds the matrix kernel that does the most of that by itself. The other stages then add
 * the steps between its rows and the pictures'.
 */

#ifndef CSC_LIB_CHOOSE_CHOOSE_H
#define CSC_LIB_CHOOSE_CHOOSE_H

#include "lib/run/steps.h"

enum {
    CSC_MAX_CONSTANTS = 12,
    CSC_MAX_DITHERED_STEPS = 3,
};

/* Where the steps keep their constants. It need not start as zeros. */
typedef struct CscConstants {
    _Alignas(CSC_MAX_VECTOR) uint8_t of_steps[CSC_MAX_CONSTANTS][CSC_CONSTANTS_BYTES];
    CscBiases dither[CSC_MAX_DITHERED_STEPS][2 * CSC_DITHER_SIZE];
} CscConstants;

/* False if the tier lacks a kernel that the recipe needs, or the steps outgrow their arrays. */
bool csc_choose_steps(const CscRecipe *recipe, const CscRung *rung, CscSteps *steps,
                      CscConstants *constants);

#endif
