/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* The matrices, and the round and saturate stages. */

#ifndef MODEL_EQUATIONS_H
#define MODEL_EQUATIONS_H

#include <stdbool.h>
#include <stdint.h>

#include <csc.h>

/*
 * A level is a result in 8-bit steps, with 20 fraction bits. That holds a datasheet word exactly,
 * and drops the noise of doubles that would otherwise hide an exact tie.
 */
enum {
    LEVEL_BITS = 20,
    LEVEL_ONE = 1 << LEVEL_BITS,
    LEVEL_WHITE = 255 * LEVEL_ONE
};

/* Inputs have fraction bits too, enough for the exact result of any resampling. */
enum {
    INPUT_BITS = 6,
    INPUT_ONE = 1 << INPUT_BITS
};

/* One output component for `count` pixels, ahead of the stages. */
void equations_apply(const CscConversion *conversion, CscDirection direction, int component,
                     int32_t *const inputs[3], int32_t *levels, int count);

static inline int32_t level_floor(int32_t level)
{
    return level & -LEVEL_ONE;
}

static inline int32_t level_round(int32_t level)
{
    return level_floor(level + LEVEL_ONE / 2);
}

static inline int32_t level_saturate(int32_t level)
{
    return level < 0 ? 0 : level > LEVEL_WHITE ? LEVEL_WHITE : level;
}

static inline int32_t level_staged(int32_t level, bool round, bool saturate)
{
    level = round ? level_round(level) : level;
    return saturate ? level_saturate(level) : level;
}

#endif
