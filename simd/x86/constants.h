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

enum {
    ZERO_BYTE = 0x80 /* in a pshufb order */
};

/* The dwords of CscX86Flags in abi.inc. */
enum {
    BLUE_FIRST,
    ALPHA_FIRST,
    IS_BGRA,
    ROUND
};

typedef struct Constants {
    CommonConstants common;
#include "simd/x86/constants.def"
} Constants;

_Static_assert(sizeof(Constants) <= CSC_CONSTANTS_SIZE, "a plan has room for the constants");

CscRounding csc_x86_prepare(void *constants, const CscRecipe *recipe, int tier);
CscRounding csc_x86_prepare_forward(Constants *k, const CscRecipe *recipe, int tier);
CscRounding csc_x86_prepare_inverse(Constants *k, const CscRecipe *recipe, int tier);
CscRounding csc_x86_prepare_fused(void *constants, const CscRecipe *recipe, int tier, bool high);

CscRounding csc_x86_prepare_long(void *constants, const CscRecipe *recipe, int tier, bool high);
void csc_x86_prepare_wide_stores(Constants *k, const CscLayout *rgb, int tier);

/* The dword in which the column sums of two vectors leave a chroma sample. */
static inline int place_of_sample(int sample, int tier)
{
    const int per_vector = tier / 8;
    return sample % per_vector / 2 * 4 + sample / per_vector * 2 + sample % 2;
}

/* The reverse, for the two halves of a block. */
CscColumnOrder csc_x86_sample_at_place;

void csc_x86_prepare_previous_order(Constants *k, int tier);

#endif
