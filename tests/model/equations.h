/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* The matrices, and the round and saturate stages. */

#ifndef MODEL_EQUATIONS_H
#define MODEL_EQUATIONS_H

#include <stdbool.h>
#include <stdint.h>

#include <csc.h>

#include "model_signals.h"

/*
 * A level is a result in the steps that the stages act on, with 20 fraction bits. That holds a
 * datasheet word exactly, and drops the noise of doubles that would otherwise hide an exact tie.
 */
typedef int64_t Level;

enum {
    LEVEL_BITS = 20,
    LEVEL_ONE = 1 << LEVEL_BITS
};

/* How H.273 makes three numbers of a colour. */
typedef struct Encoding {
    ModelSignal signal;
    double zero[3], span[3]; /* each component is zero + span * E */
} Encoding;

/* In codes of each component's depth, or from 0 to 1 where that is 0. */
Encoding encoding_of(const ModelSignal *signal, const int depths[3]);

/* The unrounded codes of a colour whose R, G and B run from 0 to 1. */
void encoding_apply(const Encoding *e, const double rgb[3], double codes[3]);

/* The encodings of the inputs and of the levels. */
typedef struct Equations {
    bool datasheet;
    Encoding from, to;
} Equations;

/* One output component for `count` pixels, ahead of the stages. The datasheet takes 8 bits. */
void equations_apply(const Equations *equations, int component, double *const inputs[3],
                     Level *levels, int count);

/* Round and saturate, as numbers that need no branch. */
typedef struct Stages {
    Level bias, mask;
    Level least, most;
} Stages;

/* `top` is the highest code. */
static inline Stages stages_of(bool round, bool saturate, Level top)
{
    return (Stages){
        .bias = round ? LEVEL_ONE / 2 : 0,
        .mask = round ? -LEVEL_ONE : -1,
        .least = saturate ? 0 : INT64_MIN,
        .most = saturate ? top * LEVEL_ONE : INT64_MAX,
    };
}

static inline Level level_staged(const Stages *stages, Level level)
{
    level = (level + stages->bias) & stages->mask;
    level = level < stages->least ? stages->least : level;
    return level > stages->most ? stages->most : level;
}

#endif
