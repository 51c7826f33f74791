/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* The comments that open a vector file. Users keep these files: format 1 must stay readable. */

#ifndef VECTORS_HEADER_H
#define VECTORS_HEADER_H

#include <stdio.h>

#include "core.h"

void write_stimulus_header(FILE *file, const Core *core);
void write_expected_header(FILE *file, const Core *core);

/* A CommentCheck on a Core. A stimulus needs no header, but one that it has must fit. */
const char *check_stimulus_comment(const void *core, const char *comment);

#endif
