/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* All that the x86 kernels know of a conversion is in constants, which are made once a plan. */

#ifndef CSC_SIMD_X86_CONSTANTS_H
#define CSC_SIMD_X86_CONSTANTS_H

#include "simd/common.h"

/* The tiers, by the bytes of a vector. */
enum {
    LANE = 16,
    SSE2 = 16,
    AVX2 = 32,
    AVX512 = 64,
};

typedef struct Constants {
    CommonConstants common;
#include "simd/x86/constants.def"
} Constants;

_Static_assert(sizeof(Constants) <= CSC_CONSTANTS_SIZE, "a plan has room for the constants");

static inline Vector shift_count(int bits)
{
    return (Vector){ .qwords = { (uint64_t)bits } };
}

void csc_x86_prepare(void *constants, const CscRecipe *recipe, int tier);
void csc_x86_prepare_forward(Constants *k, const CscRecipe *recipe, int tier);
void csc_x86_prepare_inverse(Constants *k, const CscRecipe *recipe, int tier);

#endif
