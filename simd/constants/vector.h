/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* A constant of the kernels, as wide as the widest register. */

#ifndef CSC_SIMD_CONSTANTS_VECTOR_H
#define CSC_SIMD_CONSTANTS_VECTOR_H

#include "simd/kernel.h"

typedef union Vector {
    uint8_t bytes[CSC_MAX_VECTOR];
    uint16_t words[CSC_MAX_VECTOR / 2];
    uint32_t dwords[CSC_MAX_VECTOR / 4];
    uint64_t qwords[CSC_MAX_VECTOR / 8];
    float floats[CSC_MAX_VECTOR / 4];
} Vector;

/* How C reads the lists of constants, which the assemblers read too. */
#define CONSTANT(name, text) Vector name;

/* Such constants as an array, from one of them on. */
#define CSC_VECTORS_FROM(constants, type, first)                                                   \
    ((Vector *)(constants) + offsetof(type, first) / sizeof(Vector))

static inline Vector dwords_of(int32_t value)
{
    Vector vector;
    for (int i = 0; i < CSC_MAX_VECTOR / 4; i++)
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

/* The number of bits of a shift. */
static inline Vector count_of(int bits)
{
    Vector vector;
    for (int i = 0; i < CSC_MAX_VECTOR / 8; i++)
        vector.qwords[i] = (uint64_t)bits;
    return vector;
}

static inline Vector floats_of(float value)
{
    Vector vector;
    for (int i = 0; i < CSC_MAX_VECTOR / 4; i++)
        vector.floats[i] = value;
    return vector;
}

#endif
