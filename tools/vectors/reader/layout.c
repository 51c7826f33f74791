/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "layout.h"

#include <inttypes.h>
#include <string.h>

#include "literal.h"
#include "system.h"

typedef struct Row {
    uint64_t line;
    int columns;
    bool filled[PORTS];
    bool blank, radixes;
} Row;

static int read_line_ahead(Layout *layout)
{
    int count = 0;
    while (count < MAX_HEADER_FIELDS && scan_field(&layout->scanner, &layout->ahead[count]))
        if (layout->ahead[count++].last)
            break;
    return count;
}

void layout_start(Layout *layout, const CscPort opposite[PORTS])
{
    int count = read_line_ahead(layout);
    /* A line that tells Excel the separator. */
    if (count == 1 && strcmp(layout->ahead[0].text, "sep=") == 0)
        count = read_line_ahead(layout);
    if (count && !refused(layout->scanner.refusal) &&
        find_columns(&layout->columns, layout->ahead, count, layout->ports, opposite,
                     layout->scanner.refusal) &&
        !layout->columns.count)
        layout->ahead_count = count;
}

static inline bool next_field(Layout *layout, Field *field)
{
    if (layout->ahead_used < layout->ahead_count)
        *field = layout->ahead[layout->ahead_used++];
    else if (!scan_field(&layout->scanner, field))
        return false;
    if (!*field->text)
        return true;
    layout->line = field->line;
    return !refused(&layout->hole) ||
           refuse(layout->scanner.refusal, layout->hole.line, "%s", layout->hole.cause);
}

static bool refuse_empty(Refusal *refusal, uint64_t line, const CscPort *port)
{
    return refuse(refusal, line, "the field for port %s is empty", port->name);
}

/* A gap or a step back would leave words that cannot be paired while streaming. */
static bool check_address(Layout *layout, Field *field)
{
    Refusal *refusal = layout->scanner.refusal;
    Literal address;
    if (!parse_address(field, &address, refusal))
        return false;
    if (address.kind != LITERAL_BITS || address.value != layout->words)
        return refuse(refusal, field->line,
                      "the address %s is out of sequence: the next word is @%" PRIx64, field->text,
                      layout->words);
    return true;
}

static bool next_word_in_turn(Layout *layout, int p, Field *field)
{
    const CscPort *port = &layout->ports[p];
    uint64_t empty_line = 0;
    while (next_field(layout, field)) {
        if (!*field->text) {
            if (p)
                return refuse_empty(layout->scanner.refusal, field->line, port);
            if (field->first)
                refuse_empty(&layout->hole, field->line, port);
            /* Separators may trail after a whole pixel. */
            empty_line = field->last ? 0 : field->line;
        } else if (empty_line) {
            return refuse_empty(layout->scanner.refusal, empty_line, port);
        } else if (*field->text != '@') {
            return true;
        } else if (!check_address(layout, field)) {
            break;
        }
    }
    return false;
}

static int next_pixel_in_turn(Layout *layout, Field fields[PORTS])
{
    for (int p = 0; p < PORTS; p++, layout->words++) {
        const Field *field = &fields[p];
        if (!next_word_in_turn(layout, p, &fields[p]))
            return p;
        layout->in_rows |= field->gap == GAP_SEPARATOR && !field->last;
        if (layout->in_rows && field->last && p != PORTS - 1)
            refuse(&layout->hole, field->line,
                   "the line ends within a pixel: a word is missing, or it has other columns, "
                   "which need a header row");
    }
    return PORTS;
}

static bool read_row(Layout *layout, Row *row, Field fields[PORTS])
{
    const Columns *columns = &layout->columns;
    Refusal *refusal = layout->scanner.refusal;
    Field other, *field;
    *row = (Row){ .blank = true };
    do {
        int p = 0;
        while (p < PORTS && columns->of_port[p] != row->columns)
            p++;
        field = p < PORTS && !row->filled[p] ? &fields[p] : &other;
        if (!next_field(layout, field))
            return false;

        if (*field->text) {
            if (row->columns == columns->count)
                return refuse(refusal, field->line, "the row has more than the header's %d columns",
                              columns->count);
            if (p < PORTS && row->filled[p])
                return refuse(refusal, field->line, "the field for port %s has two words",
                              layout->ports[p].name);
            if (p < PORTS)
                row->filled[p] = true;
            row->blank = false;
            row->radixes |= !layout->words && field->first && strcmp(field->text, "Radix") == 0;
        }
        const int ended =
            field->last ? 1 + (field->gap == GAP_SEPARATOR) : field->gap >= columns->gap;
        row->columns =
            row->columns + ended < columns->count ? row->columns + ended : columns->count;
    } while (!field->last);
    row->line = field->line;
    return true;
}

/* A logic analyser may follow the names with a row such as "Radix - UNSIGNED,HEX,HEX,HEX". */
static bool take_radixes(Layout *layout, const Field fields[PORTS])
{
    static const struct {
        const char *name;
        unsigned base;
    } radixes[] = {
        { "binary", 2 }, { "octal", 8 }, { "signed", 10 }, { "unsigned", 10 }, { "hex", 16 },
    };
    for (int p = 0; p < PORTS; p++) {
        layout->bases[p] = 0;
        for (size_t i = 0; i < sizeof(radixes) / sizeof(*radixes); i++)
            if (strcasecmp(fields[p].text, radixes[i].name) == 0)
                layout->bases[p] = radixes[i].base;
        if (!layout->bases[p])
            return refuse(layout->scanner.refusal, fields[p].line,
                          "port %s has the unknown radix \"%s\"", layout->ports[p].name,
                          fields[p].text);
    }
    return true;
}

static int next_pixel_by_column(Layout *layout, Field fields[PORTS])
{
    Row row;
    while (read_row(layout, &row, fields)) {
        int words = 0, missing = 0;
        for (int p = PORTS - 1; p >= 0; p--) {
            words += row.filled[p];
            missing = row.filled[p] ? missing : p;
        }
        if (row.blank) {
            refuse_empty(&layout->hole, row.line, &layout->ports[0]);
        } else if (row.columns < layout->columns.count) {
            /* The last row may have been cut, which makes the file short. */
            refuse(words < PORTS ? &layout->hole : layout->scanner.refusal, row.line,
                   "the row has %d of the header's %d columns", row.columns, layout->columns.count);
            layout->words += words;
        } else if (words < PORTS) {
            refuse_empty(layout->scanner.refusal, row.line, &layout->ports[missing]);
        } else if (!row.radixes) {
            layout->words += PORTS;
            return PORTS;
        } else if (!take_radixes(layout, fields)) {
            break;
        }
    }
    return 0;
}

int layout_next_pixel(Layout *layout, Field fields[PORTS])
{
    return (layout->columns.count ? next_pixel_by_column : next_pixel_in_turn)(layout, fields);
}
