/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Chooses the steps that carry out a recipe on a tier. */

#ifndef CSC_LIB_CHOOSE_CHOOSE_H
#define CSC_LIB_CHOOSE_CHOOSE_H

#include "lib/steps.h"
#include "simd/general.h"

enum {
    CSC_MAX_STEP_CONSTANTS = 16,
    CSC_MAX_DITHERED_STEPS = 3,
};

/* Where the steps keep their constants. Starts as zeros. */
typedef struct CscConstants {
    _Alignas(CSC_MAX_BLOCK) uint8_t of_tier[CSC_CONSTANTS_SIZE]; /* of 8-bit and fused kernels */
    CscStepConstants general[CSC_MAX_STEP_CONSTANTS];
    CscBiases dither[CSC_MAX_DITHERED_STEPS][2 * CSC_DITHER_SIZE];
} CscConstants;

/* `steps` starts as zeros. */
void csc_choose_steps(const CscRecipe *recipe, const CscKernels *kernels, CscSteps *steps,
                      CscConstants *constants);

#endif
