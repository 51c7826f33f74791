/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "literal.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

enum {
    NOT_A_DIGIT = 16,
    UNSIZED_BITS = 32, /* Verilog's width for a literal that states none */
};

/* From a table, as a test for a letter or a numeral is a branch that cannot be predicted. */
static unsigned digit_value(char c)
{
    static const uint8_t plus_one[256] = {
        ['0'] = 1,  ['1'] = 2,  ['2'] = 3,  ['3'] = 4,  ['4'] = 5,  ['5'] = 6,
        ['6'] = 7,  ['7'] = 8,  ['8'] = 9,  ['9'] = 10, ['a'] = 11, ['b'] = 12,
        ['c'] = 13, ['d'] = 14, ['e'] = 15, ['f'] = 16, ['A'] = 11, ['B'] = 12,
        ['C'] = 13, ['D'] = 14, ['E'] = 15, ['F'] = 16,
    };
    return plus_one[(uint8_t)c] ? plus_one[(uint8_t)c] - 1U : NOT_A_DIGIT;
}

static const char *base_name(unsigned base)
{
    return base == 16 ? "a hex" : base == 10 ? "a decimal" : base == 8 ? "an octal" : "a binary";
}

bool has_c_prefix(const char *text)
{
    return text[0] == '0' && (text[1] == 'x' || text[1] == 'X') && text[2];
}

/* Nearly every word is a few digits and nothing else. Returns false for any other. */
static bool parse_plain(const char *text, unsigned base, Literal *literal)
{
    uint64_t value = 0;
    size_t length = 0;
    for (unsigned digit; (digit = digit_value(text[length])) < base; length++)
        value = value * base + digit;
    *literal = (Literal){ .value = value, .padded = base != 10 && text[0] == '0' };
    return !text[length] && length > 0 && length <= 16;
}

static bool clean_field(Field *field, Refusal *refusal)
{
    if (field->stray != NO_STRAY)
        return refuse_stray(refusal, field);
    if (strchr(field->text, '/'))
        return refuse(refusal, field->line, "a single / does not start a comment");

    char *kept = field->text;
    for (const char *c = field->text; *c; c++)
        if (*c != '_')
            *kept++ = *c;
    *kept = '\0';
    return true;
}

/* Parses the field from `digits` on. */
static bool parse_digits(const Field *field, const char *digits, unsigned base, Literal *literal,
                         Refusal *refusal)
{
    const char *text = field->text;
    if (!*digits)
        return refuse(refusal, field->line, "\"%s\" has no digits", *text ? text : "_");

    *literal = (Literal){ .padded = base != 10 && *digits == '0' };
    for (; *digits; digits++) {
        const unsigned digit = digit_value(*digits);
        if (digit < base) {
            if (literal->kind == LITERAL_BITS && literal->value > (UINT64_MAX - digit) / base)
                literal->kind = LITERAL_HUGE;
            literal->value = literal->value * base + digit;
        } else if (strchr(UNKNOWN_DIGITS, *digits) || (*digits == '?' && strchr(text, '\''))) {
            literal->kind = LITERAL_UNKNOWN;
        } else {
            return refuse(refusal, field->line, "\"%s\" is not %s number: '%c' is not a digit",
                          text, base_name(base), *digits);
        }
    }
    return true;
}

static unsigned verilog_base(char letter)
{
    switch (tolower(letter)) {
    case 'b':
        return 2;
    case 'o':
        return 8;
    case 'd':
        return 10;
    case 'h':
        return 16;
    default:
        return 0;
    }
}

/* Parses [size]'[s]base digits, from `start` on. */
static bool parse_verilog(const Field *field, const char *start, bool negative, Literal *literal,
                          Refusal *refusal)
{
    const char *text = field->text, *tick = strchr(start, '\'');
    const unsigned long size = strtoul(start, NULL, 10);
    if (start + strspn(start, "0123456789") != tick || (tick != start && !size) ||
        size > UINT16_MAX)
        return refuse(refusal, field->line, "\"%s\" has no valid size before its '", text);

    const bool is_signed = tolower(tick[1]) == 's';
    const char *letter = tick + 1 + is_signed;
    const unsigned base = verilog_base(*letter);
    if (!base)
        return refuse(refusal, field->line, "\"%s\" has no base: b, o, d or h", text);
    if (!parse_digits(field, letter + 1, base, literal, refusal))
        return false;
    if (literal->kind != LITERAL_BITS)
        return true;

    const int length = bit_length(literal->value);
    if (size) {
        const int needed = negative && length ? bit_length(literal->value - 1) + 1 : length;
        if (needed > (int)size)
            return refuse(refusal, field->line, "\"%s\" is wider than its own size of %lu bits",
                          text, size);
        literal->size = (uint16_t)size;
        literal->padded = length < (int)size;
    }
    if (is_signed) {
        literal->kind = LITERAL_SIGNED;
        if (!size)
            literal->size = length > UNSIZED_BITS ? 64 : UNSIZED_BITS;
    }
    return true;
}

bool parse_literal(Field *field, unsigned base, Literal *literal, Refusal *refusal)
{
    if (parse_plain(field->text, base, literal))
        return true;
    if (!clean_field(field, refusal))
        return false;

    const bool negative = field->text[0] == '-';
    const char *start = field->text + negative;
    bool parsed;
    if (strchr(start, '\''))
        parsed = parse_verilog(field, start, negative, literal, refusal);
    else if (base >= 10 && has_c_prefix(start))
        parsed = parse_digits(field, start + 2, 16, literal, refusal);
    else /* A sign before bare digits means decimal, so it must not pass for hex. */
        parsed = parse_digits(field, base == 10 ? start : field->text, base, literal, refusal);

    if (parsed && negative && (literal->kind == LITERAL_BITS || literal->kind == LITERAL_SIGNED))
        literal->kind = LITERAL_NEGATIVE;
    return parsed;
}

bool parse_address(Field *field, Literal *literal, Refusal *refusal)
{
    return clean_field(field, refusal) &&
           parse_digits(field, field->text + 1, 16, literal, refusal);
}
