/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Inputs, and outputs that appear whole or not at all. The path - is a standard stream. */

#ifndef VECTORS_FILES_H
#define VECTORS_FILES_H

#include <stdbool.h>
#include <stdio.h>

enum {
    MAX_OUTPUTS = 2 /* open at one time */
};

typedef struct Output {
    FILE *file;
    const char *path;
    char *destination; /* the path with its links followed */
    char *temporary;   /* NULL for a pipe or device, which is written directly */
} Output;

/* The functions that can fail have complained when they do. */

FILE *input_open(const char *path);
void input_close(FILE *file);

/* Whether writing one path would destroy what the other one holds. */
bool same_file(const char *a, const char *b);

/* Call output_free() afterwards, whatever the result. */
bool output_open(Output *output, const char *path);
bool output_close(Output *output);

/* Gives a closed output its name. Until then, a file of that name is left alone. */
bool output_publish(Output *output);

/* Removes the file unless it was published. Accepts a zeroed Output. */
void output_free(Output *output);

#endif
