/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Gathers a file's fields into pixels: in turn as $readmemh does, or by a header row's columns. */

#ifndef VECTORS_LAYOUT_H
#define VECTORS_LAYOUT_H

#include "columns.h"

typedef struct Layout {
    uint64_t words; /* gathered so far */
    uint64_t line;  /* of the last field that was not empty */
    unsigned bases[PORTS];

    const CscPort *ports;
    Columns columns;
    bool in_rows; /* separators have parted words, so a line holds whole pixels */
    Refusal hole; /* missing words, which are refused only if others would take their place */
    Scanner scanner;

    /* The first line, which is read ahead in case it is a header row. */
    int ahead_count, ahead_used;
    Field ahead[MAX_HEADER_FIELDS];
} Layout;

/* The ports, the bases and the scanner must be set, and the rest zero. */
void layout_start(Layout *layout, const CscPort opposite[PORTS]);

/* Returns how many fields it has filled: fewer than PORTS at the end, or on a refusal. */
int layout_next_pixel(Layout *layout, Field fields[PORTS]);

#endif
