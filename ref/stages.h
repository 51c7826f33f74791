/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Fixed-point sums, and Altera's round and saturate stages (Functional Specifications 5 and 6). */

#ifndef CSC_REF_STAGES_H
#define CSC_REF_STAGES_H

#include <stdbool.h>
#include <stdint.h>

_Static_assert(-3 >> 1 == -2, "a right shift must be arithmetic");

typedef struct CscStages {
    bool round;
    bool saturate;
} CscStages;

static inline int32_t csc_least_value(int bits, bool is_signed)
{
    return is_signed ? -(1 << (bits - 1)) : 0;
}

/* What a wire of this width carries: the low bits. */
static inline int32_t csc_wrap(int32_t value, int bits, bool is_signed)
{
    const int32_t min = csc_least_value(bits, is_signed);
    return ((value - min) & ((1 << bits) - 1)) + min;
}

/* The nearest value that a wire of this width holds. */
static inline int32_t csc_saturate(int32_t value, int bits, bool is_signed)
{
    const int32_t min = csc_least_value(bits, is_signed);
    const int32_t max = min + (1 << bits) - 1;
    return value < min ? min : value > max ? max : value;
}

/* The upper bits plus the first bit dropped, so ties go up. */
static inline int32_t csc_round(int32_t sum, int dropped_bits)
{
    return (sum + (1 << (dropped_bits - 1))) >> dropped_bits;
}

static inline uint8_t csc_stages_to_byte(int32_t sum, int fraction_bits, CscStages stages)
{
    const int32_t value = (sum + (stages.round << (fraction_bits - 1))) >> fraction_bits;
    return (uint8_t)(stages.saturate ? csc_saturate(value, 8, false) : csc_wrap(value, 8, false));
}

/* The same stages for a full-precision output, which keeps its radix point. */
static inline int32_t csc_stages_to_sum(int32_t sum, int fraction_bits, CscStages stages)
{
    const int32_t one = 1 << fraction_bits;
    if (stages.round)
        sum = (sum + one / 2) & -one;
    if (stages.saturate)
        sum = sum < 0 ? 0 : sum > 255 * one ? 255 * one : sum;
    return sum;
}

#endif
