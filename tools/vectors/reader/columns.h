/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Tells a header row from a line of words, and finds the ports among its names. */

#ifndef VECTORS_COLUMNS_H
#define VECTORS_COLUMNS_H

#include "port.h"
#include "scanner.h"

enum {
    MAX_HEADER_FIELDS = 256
};

typedef struct Columns {
    int count; /* 0 if the file has no header row */
    int of_port[PORTS];
    Gap gap; /* the weakest that ends a column */
} Columns;

/*
 * `fields` are a file's first line, or as much of it as there is room for. `opposite` are the
 * ports on the core's other side. Refuses a line that is neither words nor a usable header.
 */
bool find_columns(Columns *columns, const Field *fields, int count, const CscPort ports[PORTS],
                  const CscPort opposite[PORTS], Refusal *refusal);

#endif
