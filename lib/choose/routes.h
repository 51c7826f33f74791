/* SPDX-License-Identifier: LGPL-2.1-or-later */

/*
 * The routes from the source's colours to the target's. One that returns a bool says whether it
 * serves the recipe, and has added no step if not.
 */

#ifndef CSC_LIB_CHOOSE_ROUTES_H
#define CSC_LIB_CHOOSE_ROUTES_H

#include "lib/choose/builder.h"

/* The 8-bit arithmetic, in kernels that do nearly all of a conversion at once. */
bool csc_choose_byte_forward(CscBuilder *b);
bool csc_choose_byte_inverse(CscBuilder *b);

/* The hot deep pairs, likewise. They give the bits of the general route. */
bool csc_choose_fused_forward(CscBuilder *b);
bool csc_choose_fused_inverse(CscBuilder *b);

/* Read, resample, matrix and write, one after another. */
void csc_choose_general_forward(CscBuilder *b);
void csc_choose_general_inverse(CscBuilder *b);

/* Every recipe that has a long filter. */
void csc_choose_filtered_forward(CscBuilder *b);
void csc_choose_filtered_inverse(CscBuilder *b);

/* The end of the 8-bit route going back, from the call's luma and a CSC_KERNEL_ form of chroma. */
void csc_add_byte_inverse(CscBuilder *b, const CscRecipe *recipe, int chroma, CscCall call);

/* After any of them. */
void csc_choose_alpha(CscBuilder *b);

#endif
