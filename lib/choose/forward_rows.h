/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Where a forward matrix step puts its words. */

#ifndef CSC_LIB_CHOOSE_FORWARD_ROWS_H
#define CSC_LIB_CHOOSE_FORWARD_ROWS_H

#include "lib/choose/builder.h"

/* Whether whole words still lack a stage or their stretch when they leave the matrix. */
bool csc_needs_stretch(const CscRecipe *recipe);

/* The row for a channel of the matrix, at a line of luma or at CSC_LINE_OWN for chroma. */
CscRowId csc_matrix_row(CscBuilder *b, int channel, int line);

/* Follows the step that wrote such a row. */
void csc_finish_matrix_row(CscBuilder *b, CscRowId row, int channel, int line);

#endif
