/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* The checks on the pictures that a plan is given. */

#ifndef CSC_LIB_PICTURES_H
#define CSC_LIB_PICTURES_H

#include "lib/csc.h"
#include "ref/layout.h"

typedef struct CscPlaneSizes {
    int count;
    bool has_palette;
    size_t row_bytes[CSC_MAX_PLANES];
    int rows[CSC_MAX_PLANES];
} CscPlaneSizes;

/* Returns the picture's bytes. */
uint64_t csc_measure_planes(CscFormat format, const CscConversion *conversion,
                            CscPlaneSizes *sizes);

CscError csc_check_planes(const CscPlanes *planes, const CscPlaneSizes *sizes);

bool csc_rows_are_aligned(const CscPlanes *planes, int count, int alignment);

#endif
