/* SPDX-License-Identifier: LGPL-2.1-or-later */

#ifndef CSC_SIMD_AARCH64_CONSTANTS_H
#define CSC_SIMD_AARCH64_CONSTANTS_H

#include "simd/common.h"

typedef struct Constants {
    CommonConstants common;
#include "simd/aarch64/constants.def"
} Constants;

_Static_assert(sizeof(Constants) <= CSC_CONSTANTS_SIZE, "a plan has room for the constants");

/* As in abi.inc. */
enum {
    FLAG_BLUE_FIRST,
    FLAG_ALPHA_FIRST,
    FLAG_EXTRA_WEIGHT
};

enum {
    ZERO_BYTE = 0xff /* in a tbl order */
};

CscRounding csc_neon_prepare(void *constants, const CscRecipe *recipe, int block);
CscRounding csc_neon_prepare_fused(void *constants, const CscRecipe *recipe, int block, bool high);

#endif
