/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* The steps that resample chroma with alpha's weights, as ref/alpha/weighted.c does. */

#ifndef CSC_LIB_CHOOSE_ALPHA_WEIGHTED_H
#define CSC_LIB_CHOOSE_ALPHA_WEIGHTED_H

#include "lib/choose/builder.h"

/*
 * From two components, `rows[component][n]` for each line n of luma, to `results` on the target's
 * grid. The rows are signed words or floats. The results are floats on the same scale.
 */
void csc_weigh_rows(CscBuilder *b, CscRowId rows[2][3], CscRowId results[2]);

/* Whether direct kernels were found that take such rows all the way to Cb and Cr. */
bool csc_weigh_to_codes(CscBuilder *b, CscRowId rows[2][3]);

#endif
