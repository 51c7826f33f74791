/* SPDX-License-Identifier: LGPL-2.1-or-later */

/*
 * The steps that resample rows of the source's chroma, down the rows and then along them. They work
 * in words or in floats, whichever `form` or their row is.
 */

#ifndef CSC_LIB_CHOOSE_RESAMPLE_H
#define CSC_LIB_CHOOSE_RESAMPLE_H

#include "lib/choose/builder.h"

/* The lines of the source's chroma behind a row, but for tables. */
typedef struct CscTapLines {
    int count;
    int lines[3];
} CscTapLines;

/* `line` is that of luma, or CSC_LINE_OWN for the target's chroma. */
CscTapLines csc_tap_lines(const CscBuilder *b, int line);

/* For a kernel that takes those lines, such that their weights sum to `total`. */
CscManner csc_weighing(const CscBuilder *b, int lines, int total);

/* Sums those lines of a component, or of both if it finds them in pairs, into `rows`. */
void csc_blend(CscBuilder *b, int component, int line, CscForm form, int total, CscRowId rows[3]);

/* The turn's own Cb and Cr, in one step where the tier can, which saves a call for each row. */
void csc_blend_both(CscBuilder *b, CscForm form, int total, CscRowId rows[3]);

/* By a table, to as many rows or more, for Cb and Cr. These must be the list's first steps. */
void csc_interpolate_down(CscBuilder *b, CscForm form, CscRowId rows[3]);

/* By a table, to half the rows: a step that takes a turn's two, and keeps the sums under way. */
CscRowId csc_halve_down(CscBuilder *b, CscKey key, const CscRowId lines[2], int shift,
                        const CscTables *tables);

/* What such a step keeps from turn to turn, with so many bytes for each sample. */
CscRowId csc_new_state(CscBuilder *b, int bytes, int shift);

/* The step that halves a row along by a table, of which `count` taps matter. */
CscRequest csc_halving_along(CscBuilder *b, CscRowId row, CscForm output, const CscDownTaps *taps,
                             int count);

static inline CscRowId csc_halve_along(CscBuilder *b, CscRowId row, CscForm output,
                                       const CscDownTaps *taps, int count)
{
    return csc_add_step(b, csc_halving_along(b, row, output, taps, count));
}

/* Those of a kernel that takes the source's chroma of half the width to the pixels itself. */
CscKernelTaps csc_doubling_taps(const CscRecipe *recipe);

/* What such a kernel needs of its row, if its taps are linear. */
void csc_need_neighbours(CscBuilder *b, CscRowId row);

/* Where a row goes along to. */
typedef struct CscAlong {
    const CscAxis *to;
    const CscTables *tables; /* or NULL */
    int lost_bits;           /* by a table in words */
} CscAlong;

/* From the source's axis. */
CscRowId csc_resample_along(CscBuilder *b, CscRowId row, CscAlong along);

/* The same for a kernel with these taps, unless they say that it does so itself. */
CscRowId csc_resample_for(CscBuilder *b, CscKernelTaps taps, CscRowId row, CscAlong along);

#endif
