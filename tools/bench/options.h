/* SPDX-License-Identifier: LGPL-2.1-or-later */

#ifndef BENCH_OPTIONS_H
#define BENCH_OPTIONS_H

#include "bench.h"

enum {
    MAX_PAIRS = 512,
    MAX_SETS = 8
};

typedef struct Pair {
    CscFormat from, to;
    Change change;
} Pair;

typedef struct Options {
    Pair pairs[MAX_PAIRS];
    int pair_count;
    const WorkingSet *sets[MAX_SETS];
    int set_count;
    unsigned tiers; /* a bit for each CscTier */
    int repeats;
    bool peers;
    bool json;
    bool accuracy;
    bool quality;
} Options;

/* Exits after --help, or on a mistake. */
void parse_options(Options *options, char **arguments);

#endif
