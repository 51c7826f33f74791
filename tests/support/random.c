/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "random.h"

/* Steele, Lea and Flood's SplitMix64. */
static uint64_t next(Random *random)
{
    uint64_t bits = random->state += 0x9e3779b97f4a7c15;
    bits = (bits ^ bits >> 30) * 0xbf58476d1ce4e5b9;
    bits = (bits ^ bits >> 27) * 0x94d049bb133111eb;
    return bits ^ bits >> 31;
}

int random_below(Random *random, int limit)
{
    return (int)((next(random) >> 32) * (uint64_t)limit >> 32);
}

void random_bytes(Random *random, uint8_t *bytes, size_t count)
{
    for (; count >= 8; bytes += 8, count -= 8) {
        const uint64_t bits = next(random);
        for (int i = 0; i < 8; i++)
            bytes[i] = (uint8_t)(bits >> 8 * i);
    }
    for (uint64_t bits = count ? next(random) : 0; count; count--, bits >>= 8)
        *bytes++ = (uint8_t)bits;
}

void random_samples(Random *random, uint8_t *samples, size_t count)
{
    /* A stretch draws on the first 1, 2, 4 or 8, so some are flat and some swing fully. */
    static const uint8_t extremes[8] = { 255, 0, 254, 1, 16, 128, 235, 240 };
    random_bytes(random, samples, count);
    for (size_t i = random_below(random, 64); i < count; i += random_below(random, 96)) {
        const int mask = (1 << random_below(random, 4)) - 1;
        for (int left = random_below(random, 48); left && i < count; left--, i++)
            samples[i] = extremes[samples[i] & mask];
    }
}
