/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Fuzzes the reader of csc-vectors. The first byte picks the settings, and the rest is the file. */

#include <ctype.h>
#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "header.h"
#include "reader.h"

enum {
    INVERSE = 1,
    ROUND = 2,
    SATURATE = 4,
    DECIMAL = 8,
    STIMULUS = 16,
};

static void require(bool condition)
{
    if (!condition)
        abort();
}

/* Where a word's digits start, past its sign and prefix, and what base the prefix gives them. */
static const char *find_digits(const char *text, int *base)
{
    const char *tick = strchr(text, '\'');
    if (tick) {
        const char *letter = tick + 1 + (tolower(tick[1]) == 's');
        const int name = tolower(*letter);
        *base = name == 'h' ? 16 : name == 'd' ? 10 : name == 'o' ? 8 : 2;
        return letter + 1;
    }
    text += *text == '-';
    if (strncasecmp(text, "0x", 2) != 0)
        return text;
    *base = 16;
    return text + 2;
}

/* The C library must read the same number, and the port may drop only copies of its sign. */
static void check_word(const char *text, uint32_t bits, const CscPort *port, int base)
{
    const char *digits = find_digits(text, &base);
    char *end;
    errno = 0;
    const unsigned long long number = strtoull(digits, &end, base);
    require(end != digits && !*end && !errno);

    if (*text == '-') {
        require(port->is_signed && number <= (unsigned)-port_min(port));
        require(bits == ((uint32_t)-number & port_mask(port)));
    } else if (number > port_mask(port)) {
        const unsigned long long sign = number >> (port->bits - 1);
        require(port->is_signed && !(sign & (sign + 1)) && bits == (number & port_mask(port)));
    } else if (bits != number) {
        /* A signed literal that is narrower than the port. */
        const long size = strtol(text, NULL, 10);
        require(strpbrk(text, "sS") && size > 0 && size < port->bits && number >> (size - 1) == 1);
        require(bits == ((number - (1U << size)) & port_mask(port)));
    }
}

/* No byte of the file may reach a terminal as a control character. */
static void check_refusal(const Refusal *refusal, size_t size)
{
    require(refusal->line <= size + 1);
    for (const char *c = refusal->cause; *c; c++)
        require(*c >= ' ' && *c <= '~');
}

static void read_file(FILE *file, size_t size, const Syntax *syntax)
{
    Reader reader;
    Words words;
    uint64_t line = 1;
    reader_start(&reader, file, syntax);
    while (reader_next_pixel(&reader, &words)) {
        for (int p = 0; p < PORTS; p++) {
            const Field *field = &words.fields[p];
            if (word_is_unknown(&words, p))
                require(strpbrk(field->text, "xXzZU?") != NULL);
            else if (words.fit[p])
                check_word(field->text, words.bits[p], &syntax->ports[p], reader.layout.bases[p]);
            else
                require(refused(&reader.misfit));
            require(field->line >= line);
            line = field->line;
        }
    }
    require(reader.layout.line <= size + 1);
    check_refusal(&reader.refusal, size);
    check_refusal(&reader.misfit, size);

    const uint64_t count = reader.layout.words;
    require(!reader_next_pixel(&reader, &words) && reader.layout.words == count);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    if (size < 2)
        return 0;
    const int settings = data[0];
    const Core core = core_describe(settings & INVERSE ? CSC_YCBCR_TO_RGB : CSC_RGB_TO_YCBCR,
                                    settings & ROUND, settings & SATURATE);
    const Syntax syntax = {
        .ports = settings & STIMULUS ? core.inputs : core.outputs,
        .opposite = settings & STIMULUS ? core.outputs : core.inputs,
        .decimal = settings & DECIMAL,
        .may_be_decimal = !(settings & STIMULUS),
        .check_comment = settings & STIMULUS ? check_stimulus_comment : NULL,
        .context = &core,
    };

    FILE *file = fmemopen((void *)(data + 1), size - 1, "rb");
    require(file != NULL);
    read_file(file, size - 1, &syntax);
    fclose(file);
    return 0;
}
