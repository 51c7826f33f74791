/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "reader.h"

#include <inttypes.h>
#include <stdarg.h>
#include <string.h>

#include "attributes.h"

/* Larger numbers stop here, so that none can wrap round to a valid one. */
#define NUMBER_LIMIT (UINT64_C(1) << 56)

enum {
    NOT_A_DIGIT = 16
};

/* Keeps the first cause, and returns false. */
PRINTF_LIKE(2) static bool refuse(Reader *reader, const char *format, ...)
{
    if (!reader_failed(reader)) {
        va_list arguments;
        va_start(arguments, format);
        vsnprintf(reader->error, sizeof(reader->error), format, arguments);
        va_end(arguments);
    }
    return false;
}

static bool is_space(int c)
{
    return c == ' ' || (c >= '\t' && c <= '\r');
}

static bool is_visible(int c)
{
    return c > ' ' && c <= '~';
}

static unsigned digit_value(char c)
{
    if (c >= '0' && c <= '9')
        return c - '0';
    if (c >= 'a' && c <= 'f')
        return c - 'a' + 10;
    return c >= 'A' && c <= 'F' ? c - 'A' + 10 : NOT_A_DIGIT;
}

static bool read_line_comment(Reader *reader)
{
    Text *text = &reader->text;
    char comment[80];
    size_t length = 0;
    for (; text->current != '\n' && text->current != TEXT_END; text_advance(text))
        if (length < sizeof(comment) - 1)
            comment[length++] = is_visible(text->current) ? (char)text->current : ' ';
    comment[length] = '\0';

    const Syntax *syntax = &reader->syntax;
    const char *cause =
        syntax->check_comment ? syntax->check_comment(syntax->context, comment) : NULL;
    return !cause || refuse(reader, "%s", cause);
}

static bool skip_block_comment(Reader *reader)
{
    Text *text = &reader->text;
    for (int previous = 0; text->current != TEXT_END;) {
        const bool closes = previous == '*' && text->current == '/';
        previous = text->current;
        text_advance(text);
        if (closes)
            return true;
    }
    return refuse(reader, "%s", text->error ? text->error : "this /* comment is never closed");
}

static bool read_comment(Reader *reader)
{
    text_advance(&reader->text);
    const int kind = reader->text.current;
    if (kind != '/' && kind != '*')
        return refuse(reader, "a single / does not start a comment");
    text_advance(&reader->text);
    return kind == '/' ? read_line_comment(reader) : skip_block_comment(reader);
}

/* Moves to the next word or address, if there is one. */
static bool find_token(Reader *reader)
{
    Text *text = &reader->text;
    const uint64_t last_line = reader->line;
    for (;;) {
        while (is_space(text->current))
            text_advance(text);
        reader->line = text->line;
        if (text->current != '/')
            break;
        if (!read_comment(reader))
            return false;
    }
    if (text->current != TEXT_END)
        return true;
    if (text->error)
        return refuse(reader, "%s", text->error);
    reader->line = last_line;
    return false;
}

static bool read_token(Reader *reader, Word *word)
{
    Text *text = &reader->text;
    size_t length = 0;
    for (int c; (c = text->current) != TEXT_END && c != '/' && !is_space(c); text_advance(text)) {
        if (!is_visible(c))
            return refuse(reader, "the character 0x%02x is allowed only in a comment", (unsigned)c);
        if (length == sizeof(word->text) - 1)
            return refuse(reader, "the word \"%.12s...\" is too long", word->text);
        if (c != '_')
            word->text[length++] = (char)c;
    }
    word->text[length] = '\0';
    word->line = reader->line;
    return true;
}

/* Parses the token from `digits` on. */
static bool parse_number(Reader *reader, Word *word, const char *digits, unsigned base,
                         uint64_t *number)
{
    *number = 0;
    word->unknown = false;
    if (!*digits)
        return refuse(reader, "\"%s\" has no digits", *word->text ? word->text : "_");

    for (; *digits; digits++) {
        const unsigned digit = digit_value(*digits);
        if (digit < base)
            *number = *number < NUMBER_LIMIT ? *number * base + digit : NUMBER_LIMIT;
        else if (strchr("xXzZ", *digits))
            word->unknown = true;
        else
            return refuse(reader, "\"%s\" is not a %s number: '%c' is not a digit", word->text,
                          base == 16 ? "hex" : "decimal", *digits);
    }
    return true;
}

/* A gap or a step back would leave words that cannot be paired while streaming. */
static bool check_address(Reader *reader, Word *token)
{
    uint64_t address;
    if (!parse_number(reader, token, token->text + 1, 16, &address))
        return false;
    if (token->unknown || address != reader->words)
        return refuse(reader, "the address %s is out of sequence: the next word is @%" PRIx64,
                      token->text, reader->words);
    return true;
}

/* Only its length tells C's 0x1234 from a word whose second digit is unknown. */
static bool has_c_prefix(const Word *word, const CscPort *port)
{
    const char *text = word->text;
    return text[0] == '0' && (text[1] == 'x' || text[1] == 'X') && !strpbrk(text + 2, "xXzZ") &&
           strlen(text) > (size_t)port_hex_digits(port);
}

static bool parse_hex(Reader *reader, const CscPort *port, Word *word)
{
    uint64_t number;
    if (has_c_prefix(word, port))
        return refuse(reader, "\"%s\" has a 0x prefix; hex words are digits alone", word->text);
    if (!parse_number(reader, word, word->text, 16, &number))
        return false;
    if (!word->unknown && number > port_mask(port))
        return refuse(reader, "\"%s\" is wider than the %d bits of port %s", word->text,
                      (int)port->bits, port->name);
    word->bits = (uint32_t)number & port_mask(port);
    return true;
}

/* Verilog prints a signed port as unsigned unless its wire is declared signed, so both are read. */
static bool parse_decimal(Reader *reader, const CscPort *port, Word *word)
{
    const bool negative = word->text[0] == '-';
    uint64_t number;
    if (!parse_number(reader, word, word->text + negative, 10, &number))
        return false;
    if (negative && !port->is_signed)
        return refuse(reader, "\"%s\" is negative, but port %s is unsigned", word->text,
                      port->name);
    if (!word->unknown && number > (negative ? (uint32_t)-port_min(port) : port_mask(port)))
        return refuse(reader, "\"%s\" is wider than the %d bits of port %s", word->text,
                      (int)port->bits, port->name);
    word->bits = (uint32_t)(negative ? -number : number) & port_mask(port);
    return true;
}

static bool read_word(Reader *reader, const CscPort *port, Word *word)
{
    while (find_token(reader) && read_token(reader, word)) {
        if (word->text[0] != '@')
            return (reader->syntax.decimal ? parse_decimal : parse_hex)(reader, port, word);
        if (!check_address(reader, word))
            break;
    }
    return false;
}

void reader_start(Reader *reader, FILE *file, const Syntax *syntax)
{
    *reader = (Reader){ .syntax = *syntax, .line = 1 };
    text_start(&reader->text, file);
}

bool reader_next_pixel(Reader *reader, Word words[PORTS])
{
    for (int p = 0; p < PORTS; p++, reader->words++)
        if (reader_failed(reader) || !read_word(reader, &reader->syntax.ports[p], &words[p]))
            return false;
    return true;
}
