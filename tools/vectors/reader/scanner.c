/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "scanner.h"

static bool is_blank(int c)
{
    return c == ' ' || c == '\t' || c == '\v' || c == '\f';
}

static bool is_separator(int c)
{
    return c == ',' || c == ';';
}

static bool is_printable(int c)
{
    return c >= ' ' && c <= '~';
}

static bool at_line_end(const Text *text)
{
    return text->current == '\n' || text->current == TEXT_END;
}

static bool at_comment(const Text *text)
{
    return text->current == '/' && (text->ahead == '/' || text->ahead == '*');
}

static inline bool at_field_end(const Text *text)
{
    /* Digits and letters, which are most of a file, leave here. */
    if (text->current >= '0')
        return text->current == ';';
    return is_blank(text->current) || text->current == ',' || at_line_end(text) || at_comment(text);
}

static void read_line_comment(Scanner *scanner)
{
    Text *text = &scanner->text;
    char comment[80];
    size_t length = 0;
    for (; !at_line_end(text); text_advance(text))
        if (length < sizeof(comment) - 1)
            comment[length++] = is_printable(text->current) ? (char)text->current : ' ';
    comment[length] = '\0';

    const char *cause =
        scanner->check_comment ? scanner->check_comment(scanner->context, comment) : NULL;
    if (cause)
        refuse(scanner->refusal, text->line, "%s", cause);
}

static void skip_block_comment(Scanner *scanner)
{
    Text *text = &scanner->text;
    const uint64_t line = text->line;
    for (int previous = 0; text->current != TEXT_END;) {
        const bool closes = previous == '*' && text->current == '/';
        previous = text->current;
        text_advance(text);
        if (closes)
            return;
    }
    refuse(scanner->refusal, line, "%s",
           text->error ? text->error : "this /* comment is never closed");
}

static void read_comment(Scanner *scanner)
{
    const bool block = scanner->text.ahead == '*';
    text_advance(&scanner->text);
    text_advance(&scanner->text);
    (block ? skip_block_comment : read_line_comment)(scanner);
}

/* Passes over comments too, and stops at the end of the line. */
static inline Gap skip_blanks(Scanner *scanner)
{
    Text *text = &scanner->text;
    Gap gap = GAP_SPACE;
    for (;;) {
        for (; is_blank(text->current); text_advance(text))
            if (text->current == '\t')
                gap = GAP_TAB;
        if (!at_comment(text))
            return gap;
        read_comment(scanner);
    }
}

static bool find_line(Scanner *scanner)
{
    Text *text = &scanner->text;
    for (skip_blanks(scanner); text->current == '\n'; skip_blanks(scanner))
        text_advance(text);
    if (text->current == TEXT_END && text->error)
        refuse(scanner->refusal, text->line, "%s", text->error);
    return text->current != TEXT_END;
}

bool refuse_stray(Refusal *refusal, const Field *field)
{
    return refuse(refusal, field->line, "the character 0x%02x is allowed only in a comment",
                  (unsigned)field->stray);
}

static inline bool take_character(Scanner *scanner, Field *field, size_t *length)
{
    int c = scanner->text.current;
    if (!is_printable(c)) {
        if (field->stray == NO_STRAY)
            field->stray = c;
        c = '?';
    }
    if (*length == FIELD_SIZE - 1) {
        if (field->stray != NO_STRAY)
            return refuse_stray(scanner->refusal, field);
        return refuse(scanner->refusal, field->line, "the word \"%.12s...\" is too long",
                      field->text);
    }
    field->text[(*length)++] = (char)c;
    text_advance(&scanner->text);
    return true;
}

static bool read_bare(Scanner *scanner, Field *field)
{
    size_t length = 0;
    while (!at_field_end(&scanner->text))
        if (!take_character(scanner, field, &length))
            return false;
    field->text[length] = '\0';
    return true;
}

/* As in CSV, two quotes stand for one. Padding is dropped. */
static bool read_quoted(Scanner *scanner, Field *field)
{
    Text *text = &scanner->text;
    size_t length = 0;
    do
        text_advance(text);
    while (is_blank(text->current));

    while (text->current != '"' || text->ahead == '"') {
        if (at_line_end(text))
            return refuse(scanner->refusal, field->line, "a quote is not closed on its line");
        if (text->current == '"')
            text_advance(text);
        if (!take_character(scanner, field, &length))
            return false;
    }
    while (length && field->text[length - 1] == ' ')
        length--;
    field->text[length] = '\0';

    text_advance(text);
    return at_field_end(text) ||
           refuse(scanner->refusal, field->line, "a field goes on after its closing quote");
}

bool scan_field(Scanner *scanner, Field *field)
{
    Text *text = &scanner->text;
    field->first = !scanner->within_line;
    if ((field->first && !find_line(scanner)) || refused(scanner->refusal))
        return false;

    field->line = text->line;
    field->stray = NO_STRAY;
    if (!(text->current == '"' ? read_quoted(scanner, field) : read_bare(scanner, field)))
        return false;

    field->gap = skip_blanks(scanner);
    if (is_separator(text->current)) {
        field->gap = GAP_SEPARATOR;
        text_advance(text);
        skip_blanks(scanner);
    }
    field->last = at_line_end(text);
    scanner->within_line = !field->last;
    return true;
}
