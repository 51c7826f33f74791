/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* The steps from the source's chroma to what a kernel to RGB takes. */

#ifndef CSC_LIB_CHOOSE_CHROMA_UP_H
#define CSC_LIB_CHOOSE_CHROMA_UP_H

#include "lib/choose/builder.h"
#include "lib/choose/ways.h"

CscChromaWays csc_ways_up(const CscBuilder *b);

/* Gives the request, whose key has one of those ways, its src[CSC_CB] and src[CSC_CR]. */
void csc_bring_chroma_up(CscBuilder *b, CscRequest *matrix);

#endif
