/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* All that the x86 kernels know of a conversion is in constants, which are made once a plan. */

#ifndef CSC_SIMD_X86_CONSTANTS_H
#define CSC_SIMD_X86_CONSTANTS_H

#include "simd/kernels.h"

/* The tiers, by the bytes of a vector. */
enum {
    LANE = 16,
    SSE2 = 16,
    AVX2 = 32,
    AVX512 = 64,
};

typedef union Vector {
    uint8_t bytes[AVX512];
    uint16_t words[AVX512 / 2];
    uint32_t dwords[AVX512 / 4];
    uint64_t qwords[AVX512 / 8];
    float floats[AVX512 / 4];
} Vector;

typedef struct Constants {
#define NOTE(text)
#define CONSTANT(name, text) Vector name;
#include "simd/x86/constants.def"
#undef CONSTANT
#undef NOTE
} Constants;

_Static_assert(sizeof(Constants) <= CSC_CONSTANTS_SIZE, "a plan has room for the constants");

static inline Vector dwords_of(int32_t value)
{
    Vector vector;
    for (int i = 0; i < AVX512 / 4; i++)
        vector.dwords[i] = (uint32_t)value;
    return vector;
}

static inline Vector word_pairs_of(int low, int high)
{
    return dwords_of((int32_t)((uint32_t)(uint16_t)high << 16 | (uint16_t)low));
}

static inline Vector words_of(int value)
{
    return word_pairs_of(value, value);
}

static inline int byte_pair(int low, int high)
{
    return (uint8_t)high << 8 | (uint8_t)low;
}

static inline Vector shift_count(int bits)
{
    return (Vector){ .qwords = { (uint64_t)bits } };
}

/* The byte of a packed pixel that holds its first colour. */
static inline int first_colour_byte(const CscLayout *rgb)
{
    return csc_packed_offset(rgb, CSC_G) - 1;
}

static inline bool blue_is_first(const CscLayout *rgb)
{
    return csc_packed_offset(rgb, CSC_B) < csc_packed_offset(rgb, CSC_R);
}

void csc_x86_prepare(void *constants, const CscRecipe *recipe, int tier);
void csc_x86_prepare_forward(Constants *k, const CscRecipe *recipe, int tier);
void csc_x86_prepare_inverse(Constants *k, const CscRecipe *recipe, int tier);

#endif
