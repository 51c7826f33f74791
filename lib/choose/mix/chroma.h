/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* The steps of a mix from the source's chroma to the target's. */

#ifndef CSC_LIB_CHOOSE_MIX_CHROMA_H
#define CSC_LIB_CHOOSE_MIX_CHROMA_H

#include "lib/choose/builder.h"

void csc_mix_chroma(CscBuilder *b);

/* Words or floats. */
CscForm csc_resampled_form(const CscRecipe *recipe);

/*
 * The source's Cb and Cr, resampled down to a line of luma, or with CSC_LINE_OWN to the turn's own
 * row if they are not halved. No step is added twice.
 */
const CscRowId *csc_resampled_down(CscBuilder *b, int line);

/* Whether each row of the target's chroma is the mean of two of the source's. */
bool csc_takes_mean(const CscBuilder *b);

#endif
