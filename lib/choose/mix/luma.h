/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* The steps of a mix that change the matrix of luma. */

#ifndef CSC_LIB_CHOOSE_MIX_LUMA_H
#define CSC_LIB_CHOOSE_MIX_LUMA_H

#include "lib/choose/builder.h"

void csc_mix_corrected_luma(CscBuilder *b, int line);

#endif
