/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* The steps between the matrix of luma and that of chroma, which resample rows of colours. */

#ifndef CSC_LIB_CHOOSE_CHROMA_DOWN_H
#define CSC_LIB_CHOOSE_CHROMA_DOWN_H

#include "lib/choose/builder.h"
#include "lib/choose/ways.h"

CscChromaWays csc_ways_down(const CscBuilder *b);

/* The lines of the source that a turn reads. */
int csc_source_lines(const CscBuilder *b);

/* A buffer for one of the rows of colours that the kernel of luma gives. */
CscRowId csc_colour_buffer(CscBuilder *b, CscKey luma);

/* From such a row at each of the lines, to the one that the kernel of chroma takes. */
CscRowId csc_bring_chroma_down(CscBuilder *b, const CscRowId lines[3]);

#endif
