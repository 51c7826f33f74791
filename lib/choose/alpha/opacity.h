/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* The source's alpha as floats, from 0 to csc_opaque(), and the step that multiplies by it. */

#ifndef CSC_LIB_CHOOSE_ALPHA_OPACITY_H
#define CSC_LIB_CHOOSE_ALPHA_OPACITY_H

#include "lib/choose/builder.h"

/* That of a line's pixels. No step is added twice. */
CscRowId csc_opacity_row(CscBuilder *b, int line);

/* That of the chroma of csc_alpha_grid(), at one of the lines on which that lies. */
CscRowId csc_chroma_opacity_row(CscBuilder *b, int line);

/* A row of words or floats over a level of the background; with no background, over zero. */
CscRowId csc_add_over(CscBuilder *b, CscRowId row, CscRowId opacity, float level);

#endif
