/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* The command line. */

#ifndef VECTORS_OPTIONS_H
#define VECTORS_OPTIONS_H

#include "core.h"

typedef enum Command {
    COMMAND_WRITE,
    COMMAND_CHECK,
    COMMAND_HELP,
    COMMAND_VERSION,
} Command;

typedef enum PixelSet {
    SET_CORNERS,
    SET_RANDOM,
    SET_ALL,
} PixelSet;

typedef struct Options {
    Command command;
    Core core;
    const char *stimulus;
    const char *results; /* EXPECTED or DUMP */

    const char *input; /* or NULL, for the set */
    PixelSet set;
    uint64_t count, seed;

    uint64_t latency, max_reports;
    bool decimal;
} Options;

extern const char usage[];

/* Has complained if it fails. */
bool parse_options(char **arguments, Options *options);

#endif
