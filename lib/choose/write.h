/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* The steps from rows of words to the target. */

#ifndef CSC_LIB_CHOOSE_WRITE_H
#define CSC_LIB_CHOOSE_WRITE_H

#include "lib/choose/builder.h"

/* Where to put a component's words, or its floats: the target itself, if it holds them so. */
CscRowId csc_result_row(CscBuilder *b, int component, int line);

/* Gives the call of a fused kernel its rows of RGB, and returns their CSC_PIXELS_ shape. */
int csc_choose_fused_store(CscBuilder *b, CscCall *call);

/* Adds the steps that take the other results to the target. */
void csc_write_results(CscBuilder *b);

/* Words to bytes, in a new buffer. */
CscRowId csc_narrowed(CscBuilder *b, CscRowId words);

/* Interleaves rows of luma and of chroma pairs, which have the target's unit. */
void csc_write_packed_422(CscBuilder *b, CscRowId luma, CscRowId pairs);

#endif
