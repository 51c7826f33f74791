/* SPDX-License-Identifier: LGPL-2.1-or-later */

/*
 * Single-precision arithmetic as the vector units do it. Each result passes through a volatile, so
 * that no compiler fuses two operations, and no x87 keeps more bits.
 */

#ifndef CSC_REF_FLOATS_H
#define CSC_REF_FLOATS_H

#include <stdint.h>

static inline float csc_single(float value)
{
    const volatile float rounded = value;
    return rounded;
}

static inline float csc_add(float a, float b)
{
    return csc_single(a + b);
}

static inline float csc_multiply(float a, float b)
{
    return csc_single(a * b);
}

static inline float csc_clamp(float value, float min, float max)
{
    return value < min ? min : value > max ? max : value;
}

/* The same, but a zero that meets a `min` of zero loses its sign, as vector units have it. */
static inline float csc_limit(float value, float min, float max)
{
    return value <= min ? min : value > max ? max : value;
}

/* Ties go to even. From 2^23 up, every float is an integer. */
static inline int32_t csc_nearest(float value)
{
    const float large = value < 0 ? -0x1p23f : 0x1p23f;
    return (int32_t)(value > -0x1p23f && value < 0x1p23f ? csc_add(value, large) - large : value);
}

#endif
