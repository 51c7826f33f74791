/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Reads the words of a $readmemh file, a pixel at a time, in constant memory. */

#ifndef VECTORS_READER_H
#define VECTORS_READER_H

#include <stdbool.h>

#include "port.h"
#include "text.h"

typedef struct Word {
    uint32_t bits; /* two's complement, at the port's width */
    bool unknown;  /* has an x or z digit, so the bits mean nothing */
    uint64_t line;
    char text[48]; /* as written, less the underscores */
} Word;

/* Returns why the file is refused, given the start of a line comment, or NULL. */
typedef const char *CommentCheck(const void *context, const char *comment);

typedef struct Syntax {
    const CscPort *ports; /* PORTS of them, which the words belong to in turn */
    bool decimal;
    CommentCheck *check_comment; /* optional */
    const void *context;
} Syntax;

typedef struct Reader {
    uint64_t words;  /* read so far */
    uint64_t line;   /* of the last word, or of the error */
    char error[200]; /* empty unless the file was refused */

    Syntax syntax;
    Text text;
} Reader;

void reader_start(Reader *reader, FILE *file, const Syntax *syntax);

/* Returns false on an error and at the end of the file, which may come within a pixel. */
bool reader_next_pixel(Reader *reader, Word words[PORTS]);

static inline bool reader_failed(const Reader *reader)
{
    return reader->error[0] != '\0';
}

#endif
