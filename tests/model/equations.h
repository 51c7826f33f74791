/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* The matrices, and the round and saturate stages. */

#ifndef MODEL_EQUATIONS_H
#define MODEL_EQUATIONS_H

#include <stdbool.h>
#include <stdint.h>

#include <csc.h>

/*
 * A level is a result in the steps that the stages act on, with 20 fraction bits. That holds a
 * datasheet word exactly, and drops the noise of doubles that would otherwise hide an exact tie.
 */
typedef int64_t Level;

enum {
    LEVEL_BITS = 20,
    LEVEL_ONE = 1 << LEVEL_BITS
};

/* A matrix, and the units of its inputs and of its levels. */
typedef struct Equations {
    CscDirection direction;
    CscMatrix matrix;
    CscRange range;
    int ycbcr_depth;
    double rgb_white;
} Equations;

/* One output component for `count` pixels, ahead of the stages. The datasheet takes 8 bits. */
void equations_apply(const Equations *equations, int component, double *const inputs[3],
                     Level *levels, int count);

/* `top` is the highest code. */
static inline Level level_staged(Level level, bool round, bool saturate, Level top)
{
    if (round)
        level = (level + LEVEL_ONE / 2) & -(Level)LEVEL_ONE;
    if (saturate)
        level = level < 0 ? 0 : level > top * LEVEL_ONE ? top * LEVEL_ONE : level;
    return level;
}

#endif
