/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* The steps that have a matrix between the two sides. Each draws in the steps that make its
 * sources. */

#ifndef CSC_LIB_CHOOSE_MATRIX_H
#define CSC_LIB_CHOOSE_MATRIX_H

#include "lib/choose/builder.h"

void csc_add_matrix(CscBuilder *b);

#endif
