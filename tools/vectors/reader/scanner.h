/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Cuts a text into fields, at blanks, commas and semicolons, and passes over its comments. */

#ifndef VECTORS_SCANNER_H
#define VECTORS_SCANNER_H

#include "refusal.h"
#include "text.h"

enum {
    FIELD_SIZE = 256,
    NO_STRAY = -1,
};

/* What parts two fields, weakest first. */
typedef enum Gap {
    GAP_SPACE,
    GAP_TAB,
    GAP_SEPARATOR, /* a comma or a semicolon */
} Gap;

/* It is empty if it is "", or if a separator starts the line or follows another. */
typedef struct Field {
    uint64_t line;
    bool first, last; /* on its line */
    Gap gap;          /* after it */
    int stray;        /* the first character that is not printable ASCII; the text has ? for it */
    char text[FIELD_SIZE]; /* without its quotes */
} Field;

/* Returns why the file is refused, given the start of a line comment, or NULL. */
typedef const char *CommentCheck(const void *context, const char *comment);

typedef struct Scanner {
    Refusal *refusal;
    CommentCheck *check_comment; /* optional */
    const void *context;
    bool within_line;
    Text text;
} Scanner;

/* Returns false at the end of the file, and once it is refused. */
bool scan_field(Scanner *scanner, Field *field);

/* A stray character may stand in a name or a column that is not read, but not in a word. */
bool refuse_stray(Refusal *refusal, const Field *field);

#endif
