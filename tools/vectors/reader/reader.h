/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Reads the words of a stimulus or a dump, a pixel at a time, in constant memory. */

#ifndef VECTORS_READER_H
#define VECTORS_READER_H

#include "bus.h"
#include "layout.h"

/* A pixel's words. */
typedef struct Words {
    Field fields[PORTS]; /* as written, less the underscores */
    Literal literals[PORTS];
    bool fit[PORTS];
    uint32_t bits[PORTS]; /* two's complement, at the port's width, if it fits and is known */
} Words;

typedef struct Syntax {
    const CscPort *ports;    /* PORTS of them, which the words belong to */
    const CscPort *opposite; /* those on the core's other side */
    bool decimal;
    bool may_be_decimal;         /* there is an option that says so */
    CommentCheck *check_comment; /* optional */
    const void *context;
} Syntax;

/* The words that showed a bus's widths. */
typedef struct BusWitnesses {
    Field narrowest;
    uint64_t widest_line;
} BusWitnesses;

typedef struct Reader {
    Refusal refusal; /* which ends the reading */
    Refusal misfit;  /* the first word that does not fit its port, which does not */
    Layout layout;

    bool may_be_decimal;
    bool has_bare_hex, has_prefixed_hex;
    Bus buses[PORTS];
    BusWitnesses witnesses[PORTS];
} Reader;

void reader_start(Reader *reader, FILE *file, const Syntax *syntax);

/* Returns false on a refusal and at the end of the file, which may come within a pixel. */
bool reader_next_pixel(Reader *reader, Words *words);

static inline bool word_is_unknown(const Words *words, int p)
{
    return words->literals[p].kind == LITERAL_UNKNOWN;
}

#endif
