/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* The steps between the matrix of luma and that of chroma, which resample rows of colours. */

#ifndef CSC_LIB_CHOOSE_CHROMA_DOWN_H
#define CSC_LIB_CHOOSE_CHROMA_DOWN_H

#include "lib/choose/builder.h"
#include "lib/choose/ways.h"

CscChromaWays csc_ways_down(const CscBuilder *b);

/* The lines of the source that a turn reads. */
int csc_source_lines(const CscBuilder *b);

/* R - G and B - G; but for the datasheet R, B and G, or with linear taps the first two and G. */
static inline int csc_colour_rows(const CscRecipe *recipe)
{
    return recipe->datasheet ? 3 : 2;
}

/* `first` is the key of the kernel that gives those rows, which has one of the ways. */
CscRowId csc_colour_buffer(CscBuilder *b, CscKey first);
CscKey csc_chroma_key(const CscBuilder *b, CscKey first);

/* Adds the step of a key whose job is halve_pixels, and notes its rows in `colours[...][0]`. */
void csc_halve_pixels(CscBuilder *b, CscKey key, CscRowId colours[3][3]);

/* From `colours[row][line]` to the sources of the step of chroma. */
void csc_bring_chroma_down(CscBuilder *b, CscRowId colours[3][3], CscRequest *chroma);

#endif
