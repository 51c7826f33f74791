/* SPDX-License-Identifier: LGPL-2.1-or-later */

/*
 * The vertical taps of ref/siting.h, fast enough to ask for at every row. Away from the edges they
 * repeat after four rows.
 */

#ifndef CSC_LIB_ROW_TAPS_H
#define CSC_LIB_ROW_TAPS_H

#include "ref/recipe.h"

typedef struct CscRowTaps {
    CscTaps (*exact)(const CscAxis *axis, int index);
    CscAxis axis;
    int inner_rows;   /* how many, from row 4 on, have no tap at an edge */
    int advance;      /* of the taps, in four rows */
    CscTaps inner[4]; /* of rows 4 to 7 */
} CscRowTaps;

static inline CscRowTaps csc_prepare_row_taps(const CscRecipe *recipe)
{
    const int shift = recipe->vertical.subsampled;
    CscRowTaps taps = {
        .exact = recipe->forward ? csc_taps_down : csc_taps_up,
        .axis = recipe->vertical,
        .inner_rows = (recipe->vertical.size >> (recipe->forward ? shift : 0)) - 8,
        .advance = recipe->forward ? 4 << shift : 4 >> shift,
    };
    for (int i = 0; i < 4 && i < taps.inner_rows; i++)
        taps.inner[i] = taps.exact(&taps.axis, 4 + i);
    return taps;
}

/* `row` is a row of chroma going forward, and of RGB going back. */
static inline CscTaps csc_row_taps(const CscRowTaps *taps, int row)
{
    if (row < 4 || row - 4 >= taps->inner_rows)
        return taps->exact(&taps->axis, row);

    const CscTaps *inner = &taps->inner[row & 3];
    const int moved = ((row >> 2) - 1) * taps->advance;
    return (CscTaps){ { inner->index[0] + moved, inner->index[1] + moved, inner->index[2] + moved },
                      { inner->weight[0], inner->weight[1], inner->weight[2] } };
}

#endif
