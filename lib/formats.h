/* SPDX-License-Identifier: LGPL-2.1-or-later */

#ifndef CSC_LIB_FORMATS_H
#define CSC_LIB_FORMATS_H

#include "lib/csc.h"
#include "ref/layout.h"

/* NULL if there is no such format. */
const CscLayout *csc_layout(int32_t format);

static inline bool csc_valid_dimensions(int width, int height)
{
    return width >= 1 && width <= CSC_MAX_DIMENSION && height >= 1 && height <= CSC_MAX_DIMENSION;
}

#endif
