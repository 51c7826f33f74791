/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* All that x86's direct kernels know of a conversion is in constants, made once a plan. */

#ifndef CSC_SIMD_X86_CONSTANTS_CONSTANTS_H
#define CSC_SIMD_X86_CONSTANTS_CONSTANTS_H

#include "simd/constants/direct.h"

enum {
    LANE = 16,        /* the bytes that most shuffles stay within */
    ZMM = 64,         /* those of one of AVX-512's vectors */
    ZERO_BYTE = 0x80, /* in a pshufb order */
};

typedef struct Constants {
    CscDirectConstants common;
#include "simd/x86/constants/constants.def"
    CscRgb16Constants rgb16;
} Constants;

_Static_assert(sizeof(Constants) <= CSC_CONSTANTS_BYTES, "a plan has room for the constants");

static inline bool is_on(const CscSetup *setup, CscIsa isa)
{
    return setup->rung->isa == isa;
}

/* The dword in which the column sums of two vectors leave a chroma sample. */
static inline int place_of_sample(const CscSetup *setup, int sample)
{
    const int per_vector = setup->rung->vector / 8;
    if (setup->order == CSC_ORDER_lanes)
        return sample;
    return sample % per_vector / 2 * 4 + sample / per_vector * 2 + sample % 2;
}

/* What moves YCbCr of this many bits between the two ends of its words. */
static inline void set_word_shifts(Constants *k, int bits)
{
    k->code_mask = words_of(csc_top_code(bits) << (16 - bits));
    k->sample_shift = count_of(16 - bits);
    k->sample_scale = words_of(1 << (16 - bits));
    k->even_scale = word_pairs_of(1 << bits, 0);
    k->odd_shift = count_of(32 - bits);
}

void csc_x86_set_previous_order(CscSetup *setup);
/* The orders of a kernel from 8-bit RGB to bytes. */
void csc_x86_set_byte_stores(CscSetup *setup);
void csc_x86_set_deep_stores(CscSetup *setup);

#endif
