/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "columns.h"

#include <ctype.h>
#include <string.h>

#include "literal.h"
#include "system.h"

enum {
    NO_COLUMN = -1
};

typedef struct Names {
    int count;
    char text[MAX_HEADER_FIELDS][FIELD_SIZE];
} Names;

static Gap strongest_gap(const Field *fields, int count)
{
    Gap gap = GAP_SPACE;
    for (int i = 0; i < count - 1; i++)
        if (fields[i].gap > gap)
            gap = fields[i].gap;
    return gap;
}

/* "Sample in Buffer" is one name between commas or tabs, and "y [15:0]" is one anywhere. */
static void join_names(Names *names, const Field *fields, int count, Gap gap)
{
    names->count = 0;
    for (int i = 0; i < count; i++) {
        const char *text = fields[i].text;
        const bool brackets = gap == GAP_SPACE && (*text == '[' || *text == '(');
        if (!i || (fields[i - 1].gap >= gap && !brackets))
            names->text[names->count++][0] = '\0';
        char *name = names->text[names->count - 1];
        const size_t length = strlen(name);
        snprintf(name + length, FIELD_SIZE - length, "%s%s", length ? " " : "", text);
    }
    while (names->count && !names->text[names->count - 1][0])
        names->count--;
}

static bool has_only_digits(const char *name)
{
    return !name[strspn(name, "0123456789abcdefABCDEF_ " UNKNOWN_DIGITS)];
}

/* One number is enough, so that a damaged line of words is refused and not passed over. */
static bool are_words(const Names *names)
{
    bool only_digits = true;
    for (int c = 0; c < names->count; c++) {
        const char *name = names->text[c];
        const char *equals = strchr(name, '=');
        if ((*name && strchr("0123456789-'@", *name)) || (equals && isxdigit(equals[1])))
            return true;
        only_digits &= has_only_digits(name);
    }
    return only_digits;
}

/* Whether the letters are the word, alone or joined to in or out. */
static bool spells(const char *letters, size_t length, const char *word)
{
    static const char *const forms[][2] = {
        { "", "" }, { "", "in" }, { "", "out" }, { "in", "" }, { "out", "" },
    };
    for (size_t i = 0; i < sizeof(forms) / sizeof(*forms); i++) {
        char form[16];
        snprintf(form, sizeof(form), "%s%s%s", forms[i][0], word, forms[i][1]);
        if (strlen(form) == length && strncasecmp(letters, form, length) == 0)
            return true;
    }
    return false;
}

/* Looks at the signal's own name, less its path and range: tb.dut.cb_out[14:0] and oCb have cb. */
static bool name_has(const char *name, const char *word)
{
    bool found = false;
    while (*name) {
        size_t length = 1;
        if (isalpha(*name)) {
            while (isalpha(name[length]) && !(islower(name[length - 1]) && isupper(name[length])))
                length++;
            found |= spells(name, length, word);
        } else if (strchr("[(<", *name)) {
            length = strcspn(name, "])>");
        } else if (strchr("./|:", *name) && name[1]) {
            found = false;
        }
        name += length;
    }
    return found;
}

static int find_name(const Names *names, int from, const char *word)
{
    for (int c = from; c < names->count; c++)
        if (name_has(names->text[c], word))
            return c;
    return NO_COLUMN;
}

/* The port's own name if a column has it, or else the other name that it goes by. */
static const char *name_in_use(const Names *names, const CscPort *port)
{
    static const char *const aliases[][2] = {
        { "r", "red" },  { "g", "green" }, { "b", "blue" },
        { "y", "luma" }, { "cb", "u" },    { "cr", "v" },
    };
    if (find_name(names, 0, port->name) == NO_COLUMN)
        for (size_t i = 0; i < sizeof(aliases) / sizeof(*aliases); i++)
            if (strcmp(aliases[i][0], port->name) == 0)
                return aliases[i][1];
    return port->name;
}

static bool names_all(const Names *names, const CscPort ports[PORTS])
{
    for (int p = 0; p < PORTS; p++)
        if (find_name(names, 0, name_in_use(names, &ports[p])) == NO_COLUMN)
            return false;
    return true;
}

/* Three names such as out0, out1 and out2 stand for the ports in order, if none names a port. */
static bool are_in_order(const Names *names, const int of_port[PORTS])
{
    if (names->count != PORTS)
        return false;
    for (int p = 0; p < PORTS; p++) {
        const char *name = names->text[p];
        const bool is_name = (isalpha(*name) || *name == '/') && !has_only_digits(name) &&
                             strcmp(name, names->text[(p + 1) % PORTS]) != 0;
        if (of_port[p] != NO_COLUMN || !is_name)
            return false;
    }
    return true;
}

/* Two columns for a port may be the core's word and the bench's own: a guess could hide a fault. */
static bool place_ports(int of_port[PORTS], const Names *names, const CscPort ports[PORTS],
                        uint64_t line, Refusal *refusal)
{
    for (int p = 0; p < PORTS; p++) {
        const char *word = name_in_use(names, &ports[p]);
        const int column = of_port[p] = find_name(names, 0, word);
        if (column == NO_COLUMN)
            continue;
        const int second = find_name(names, column + 1, word);
        if (second != NO_COLUMN)
            return refuse(refusal, line, "the columns \"%.80s\" and \"%.80s\" both name port %s",
                          names->text[column], names->text[second], ports[p].name);
        for (int q = 0; q < p; q++)
            if (of_port[q] == column)
                return refuse(refusal, line, "the column \"%.80s\" names both port %s and port %s",
                              names->text[column], ports[q].name, ports[p].name);
    }
    return true;
}

static bool refuse_names(const Names *names, const int of_port[PORTS], const CscPort ports[PORTS],
                         uint64_t line, Refusal *refusal)
{
    int column = 0, p = 0;
    while (column < names->count - 1 && has_only_digits(names->text[column]))
        column++;
    while (p < PORTS - 1 && of_port[p] != NO_COLUMN)
        p++;
    return refuse(refusal, line,
                  "\"%.80s\" is not a number, and the line is not a header row, as no column "
                  "names port %s; other text must follow //",
                  names->text[column], ports[p].name);
}

bool find_columns(Columns *columns, const Field *fields, int count, const CscPort ports[PORTS],
                  const CscPort opposite[PORTS], Refusal *refusal)
{
    /* NumPy and gnuplot put a # before the names. */
    if (count > 1 && strcmp(fields->text, "#") == 0 && fields->gap != GAP_SEPARATOR) {
        fields++;
        count--;
    }
    const uint64_t line = fields->line;
    const Gap gap = strongest_gap(fields, count);
    Names names;
    join_names(&names, fields, count, gap);
    *columns = (Columns){ 0 };
    if (are_words(&names))
        return true;

    /* Names may be in any script, but this is more likely a binary file or a coloured log. */
    for (int i = 0; i < count; i++)
        if (fields[i].stray != NO_STRAY && !names_all(&names, ports))
            return refuse_stray(refusal, &fields[i]);
    if (!fields[count - 1].last)
        return refuse(refusal, line, "a header row can have at most %d fields", MAX_HEADER_FIELDS);
    if (!names_all(&names, ports) && names_all(&names, opposite))
        return refuse(refusal, line,
                      "the header row names %s, %s and %s, not %s, %s and %s; check --dir",
                      opposite[0].name, opposite[1].name, opposite[2].name, ports[0].name,
                      ports[1].name, ports[2].name);
    if (!place_ports(columns->of_port, &names, ports, line, refusal))
        return false;
    if (!names_all(&names, ports)) {
        if (!are_in_order(&names, columns->of_port))
            return refuse_names(&names, columns->of_port, ports, line, refusal);
        for (int p = 0; p < PORTS; p++)
            columns->of_port[p] = p;
    }
    columns->count = names.count;
    /* Words have no blanks in them, so a row of nothing else may be parted in any way. */
    columns->gap = names.count == PORTS ? GAP_SPACE : gap;
    return true;
}
