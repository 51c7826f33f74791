/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "text.h"

#include <errno.h>
#include <stdbool.h>
#include <string.h>

static void refill(Text *text)
{
    text->position = 0;
    text->size = fread(text->buffer, 1, sizeof(text->buffer), text->file);
    if (ferror(text->file)) {
        text->error = strerror(errno);
        text->size = 0;
    }
}

static int read_byte(Text *text)
{
    if (text->position == text->size && !text->error && !feof(text->file))
        refill(text);
    return text->position < text->size ? text->buffer[text->position++] : TEXT_END;
}

static int read_unit(Text *text)
{
    const int first = read_byte(text);
    if (text->encoding == ENCODING_BYTES || first == TEXT_END)
        return first;

    const int second = read_byte(text);
    if (second == TEXT_END) {
        if (!text->error)
            text->error = "the file ends in the middle of a UTF-16 character";
        return TEXT_END;
    }
    return text->encoding == ENCODING_UTF16LE ? second << 8 | first : first << 8 | second;
}

static bool skip_mark(Text *text, const char *mark)
{
    const size_t size = strlen(mark);
    if (text->size < size || memcmp(text->buffer, mark, size) != 0)
        return false;
    text->position = size;
    return true;
}

static Encoding detect_encoding(Text *text)
{
    if (skip_mark(text, "\xff\xfe"))
        return ENCODING_UTF16LE;
    if (skip_mark(text, "\xfe\xff"))
        return ENCODING_UTF16BE;
    if (skip_mark(text, "\xef\xbb\xbf") || text->size < 2)
        return ENCODING_BYTES;
    /* A valid file starts with ASCII, so a zero byte gives away UTF-16 that has no mark. */
    if (text->buffer[0] && !text->buffer[1])
        return ENCODING_UTF16LE;
    return !text->buffer[0] && text->buffer[1] ? ENCODING_UTF16BE : ENCODING_BYTES;
}

void text_start(Text *text, FILE *file)
{
    *text = (Text){ .file = file, .line = 1 };
    refill(text);
    text->encoding = detect_encoding(text);
    text->ahead = read_unit(text);
    text_advance(text);
}

void text_advance_slowly(Text *text)
{
    text->line += text->current == '\n';
    text->current = text->ahead;
    text->ahead = read_unit(text);
    if (text->current == '\r') {
        text->current = '\n';
        if (text->ahead == '\n')
            text->ahead = read_unit(text);
    }
}
