/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* The floor: loops that read and write the bytes of a conversion, and compute nothing. */

#ifndef BENCH_FLOOR_H
#define BENCH_FLOOR_H

#include "bench.h"

/* The ways to run the loop, as bits. */
enum {
    FLOOR_STREAM = 1,
    FLOOR_PREFETCH = 2,
    FLOOR_WAYS = 4
};

/* Returns NULL if there is no loop for the formats. */
typedef RunFunction *FloorLookup(CscFormat from, CscFormat to, int way);

/* By the bytes of a vector. */
FloorLookup floor_loop_16, floor_loop_32, floor_loop_64;

#endif
