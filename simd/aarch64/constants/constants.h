/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* All that the direct kernels know of a conversion is in constants, which are made once a plan. */

#ifndef CSC_SIMD_AARCH64_CONSTANTS_CONSTANTS_H
#define CSC_SIMD_AARCH64_CONSTANTS_CONSTANTS_H

#include "simd/constants/direct.h"

typedef struct Constants {
    CscDirectConstants common;
#include "simd/aarch64/constants/constants.def"
} Constants;

_Static_assert(sizeof(Constants) <= CSC_CONSTANTS_BYTES, "a plan has room for the constants");

enum {
    ZERO_BYTE = 0xff /* in a tbl order */
};

/* Where YCbCr of this many bits lies in its words, which are of this form. */
static inline void set_word_shifts(Constants *k, CscForm form, int bits)
{
    const int shift = form == CSC_FORM_high ? 16 - bits : 0;
    k->sample_mask = words_of(csc_top_code(bits) << shift);
    k->sample_shift = count_of(shift);
    k->spare_bits = count_of(16 - bits);
}

#endif
