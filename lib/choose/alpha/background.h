/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* The steps that put rows over the background. Where there is none, these add no step for it. */

#ifndef CSC_LIB_CHOOSE_ALPHA_BACKGROUND_H
#define CSC_LIB_CHOOSE_ALPHA_BACKGROUND_H

#include "lib/choose/builder.h"

/* A colour or luma of the source as the matrix takes it, in one of csc_input_forms(). */
CscRowId csc_unpack_over(CscBuilder *b, int component, int line, CscForm form);

/* For floats that have a sample for each pixel of the line, and this level of the background. */
CscRowId csc_pixels_over(CscBuilder *b, CscRowId row, int line, float level);

/* For a mix's rows[CSC_CB] and rows[CSC_CR], which are floats on csc_alpha_grid(). */
void csc_chroma_over(CscBuilder *b, int line, CscRowId rows[3]);

#endif
