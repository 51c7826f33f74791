/* SPDX-License-Identifier: LGPL-2.1-or-later */

#ifndef CSC_SIMD_AARCH64_CONSTANTS_H
#define CSC_SIMD_AARCH64_CONSTANTS_H

#include "simd/kernels.h"

void csc_neon_prepare(void *constants, const CscRecipe *recipe, int block);

#endif
