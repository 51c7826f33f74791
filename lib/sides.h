/* SPDX-License-Identifier: LGPL-2.1-or-later */

/*
 * What each picture of a description is taken for. A recipe has its own copy of each layout, which
 * says so: grey may become luma, YCbCr under the matrix gbr becomes RGB, and rgb16 gets a stand-in.
 */

#ifndef CSC_LIB_SIDES_H
#define CSC_LIB_SIDES_H

#include "lib/resolve.h"

/* Gives the sides their layouts, matrices and ranges. It tells whether a background applies too.
 * Only the two formats are checked. */
CscError csc_describe_sides(const CscConversion *conversion, CscRecipe *recipe,
                            CscRecipeRoom *room);

/* Whether each format can have the matrix that it is given. */
CscError csc_check_sides(const CscConversion *conversion);

/* For each side that is rgb16, once the recipe has its stages. */
void csc_choose_stand_ins(CscRecipe *recipe, CscRecipeRoom *room);

#endif
