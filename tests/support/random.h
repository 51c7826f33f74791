/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Seeded random numbers that are the same on every platform. */

#ifndef SUPPORT_RANDOM_H
#define SUPPORT_RANDOM_H

#include <stddef.h>
#include <stdint.h>

/* Any state is a good seed. C leaves the order of arguments open, so draw once a statement. */
typedef struct Random {
    uint64_t state;
} Random;

/* 0 to limit - 1. */
int random_below(Random *random, int limit);

void random_bytes(Random *random, uint8_t *bytes, size_t count);

/* Random bytes, with stretches of the values at which arithmetic overflows or clamps. */
void random_samples(Random *random, uint8_t *samples, size_t count);

#endif
