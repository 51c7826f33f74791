/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* The steps that have a matrix. Each draws in the steps that make its sources. */

#ifndef CSC_LIB_CHOOSE_MATRIX_H
#define CSC_LIB_CHOOSE_MATRIX_H

#include "lib/choose/builder.h"

/* The form of the sums, if the matrix leaves it to another step to make them codes; else none. */
CscForm csc_unfinished_form(const CscRecipe *recipe);

/* `key` is that of a kernel from csc_most_direct(). */
void csc_add_matrix(CscBuilder *b, CscKey key);

#endif
