/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Characters and line numbers from a file, however an editor saved it. */

#ifndef VECTORS_TEXT_H
#define VECTORS_TEXT_H

#include <stdint.h>
#include <stdio.h>

enum {
    TEXT_END = -1
};

typedef enum Encoding {
    ENCODING_BYTES, /* ASCII and its supersets, which differ only inside comments */
    ENCODING_UTF16LE,
    ENCODING_UTF16BE,
} Encoding;

typedef struct Text {
    int current;       /* a code unit, '\n' for any kind of line end, or TEXT_END */
    uint64_t line;     /* of the current character */
    const char *error; /* why the text ended early, or NULL */

    FILE *file;
    Encoding encoding;
    int ahead; /* the code unit after the current one */
    size_t position, size;
    uint8_t buffer[4096];
} Text;

/* Moves to the first character. The file must be in binary mode, and need not be seekable. */
void text_start(Text *text, FILE *file);

void text_advance_slowly(Text *text);

static inline void text_advance(Text *text)
{
    if (text->encoding != ENCODING_BYTES || text->position == text->size || text->ahead == '\r') {
        text_advance_slowly(text);
        return;
    }
    text->line += text->current == '\n';
    text->current = text->ahead;
    text->ahead = text->buffer[text->position++];
}

#endif
