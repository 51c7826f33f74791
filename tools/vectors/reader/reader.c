/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "reader.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

#define TOO_WIDE "\"%s\" is wider than the %d bits of port %s"

void reader_start(Reader *reader, FILE *file, const Syntax *syntax)
{
    memset(reader, 0, sizeof(*reader));
    reader->may_be_decimal = syntax->may_be_decimal;
    Layout *layout = &reader->layout;
    layout->ports = syntax->ports;
    for (int p = 0; p < PORTS; p++)
        layout->bases[p] = syntax->decimal ? 10 : 16;
    layout->scanner.refusal = &reader->refusal;
    layout->scanner.check_comment = syntax->check_comment;
    layout->scanner.context = syntax->context;
    text_start(&layout->scanner.text, file);
    layout_start(layout, syntax->opposite);
}

/*
 * For a port of five digits, 0x123 is either C's spelling or a word whose second digit is unknown.
 * It is the second in a file that has shown bare hex words, and no longer word with a prefix.
 */
static void settle_prefixes(Reader *reader, Words *words, int count)
{
    bool doubtful[PORTS] = { false };
    for (int p = 0; p < count; p++) {
        const char *text = words->fields[p].text;
        if (reader->layout.bases[p] != 16 || word_is_unknown(words, p))
            continue;
        if (has_c_prefix(text)) {
            doubtful[p] = strlen(text) <= (size_t)port_hex_digits(&reader->layout.ports[p]);
            reader->has_prefixed_hex |= !doubtful[p];
        } else if (!reader->has_bare_hex) {
            /* C's %#x gives zero no prefix. */
            reader->has_bare_hex = !strpbrk(text, "'-") && strcmp(text, "0") != 0;
        }
    }
    for (int p = 0; p < count; p++)
        if (doubtful[p] && reader->has_bare_hex && !reader->has_prefixed_hex)
            words->literals[p].kind = LITERAL_UNKNOWN;
}

static bool would_fit_as_decimal(const Reader *reader, int p, const char *text)
{
    return reader->may_be_decimal && reader->layout.bases[p] == 16 &&
           !text[strspn(text, "0123456789")] &&
           bit_length(strtoull(text, NULL, 10)) <= (int)reader->layout.ports[p].bits;
}

static void note_misfit(Reader *reader, int p, const Field *field, const Literal *literal)
{
    const CscPort *port = &reader->layout.ports[p];
    const BusWitnesses *witnesses = &reader->witnesses[p];
    if (bus_is_at_odds(&reader->buses[p]))
        refuse(&reader->misfit, witnesses->narrowest.line,
               TOO_WIDE ": it is positive on the %d-bit bus that line %" PRIu64 " shows",
               witnesses->narrowest.text, (int)port->bits, port->name, reader->buses[p].widest,
               witnesses->widest_line);
    else if (literal_is_negative(literal) && !port->is_signed)
        refuse(&reader->misfit, field->line, "\"%s\" is negative, but port %s is unsigned",
               field->text, port->name);
    else
        refuse(&reader->misfit, field->line, TOO_WIDE "%s", field->text, (int)port->bits,
               port->name,
               would_fit_as_decimal(reader, p, field->text) ? " in hex (see --decimal)" : "");
}

static void fit_word(Reader *reader, Words *words, int p)
{
    Bus *bus = &reader->buses[p];
    const Bus before = *bus;
    words->fit[p] =
        fit_literal(&words->literals[p], &reader->layout.ports[p], bus, &words->bits[p]);
    if (bus->narrowest != before.narrowest)
        reader->witnesses[p].narrowest = words->fields[p];
    if (bus->widest != before.widest)
        reader->witnesses[p].widest_line = words->fields[p].line;
    if (!words->fit[p])
        note_misfit(reader, p, &words->fields[p], &words->literals[p]);
}

bool reader_next_pixel(Reader *reader, Words *words)
{
    if (refused(&reader->refusal))
        return false;
    const int gathered = layout_next_pixel(&reader->layout, words->fields);

    /* These words come before whatever has stopped the layout, and so does a fault in them. */
    Refusal malformed;
    malformed.line = 0;
    int count = 0;
    while (count < gathered && parse_literal(&words->fields[count], reader->layout.bases[count],
                                             &words->literals[count], &malformed))
        count++;
    if (refused(&malformed))
        reader->refusal = malformed;

    settle_prefixes(reader, words, count);
    for (int p = 0; p < count; p++)
        fit_word(reader, words, p);
    return count == PORTS;
}
