/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Alpha has steps of its own, while the row is in the cache, so that no matrix kernel needs it. */

#ifndef CSC_LIB_CHOOSE_ALPHA_ALPHA_H
#define CSC_LIB_CHOOSE_ALPHA_ALPHA_H

#include "lib/choose/builder.h"

/* The source's, as words or floats. Where csc_weighs_by_codes(), a word has no other bit set. */
CscRowId csc_alpha_row(CscBuilder *b, int line);

/* Comes after the matrix, and ahead of packing. */
void csc_add_alpha(CscBuilder *b);

#endif
