/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Fuzzes the reader of csc-vectors. The first byte picks the settings, and the rest is the file. */

#include <stdlib.h>
#include <string.h>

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

/* The C library must read the same number. */
static void check_word(const Word *word, const CscPort *port, bool decimal)
{
    require(word->unknown == (strpbrk(word->text, "xXzZ") != NULL));
    if (word->unknown)
        return;
    char *end;
    const long long number = strtoll(word->text, &end, decimal ? 10 : 16);
    require(end != word->text && !*end);
    require(number >= port_min(port) && number <= port_mask(port));
    require(word->bits == ((uint32_t)number & port_mask(port)));
}

static void read_file(FILE *file, size_t size, const Syntax *syntax)
{
    Reader reader;
    Word words[PORTS];
    uint64_t line = 1;
    reader_start(&reader, file, syntax);
    while (reader_next_pixel(&reader, words)) {
        for (int p = 0; p < PORTS; p++) {
            check_word(&words[p], &syntax->ports[p], syntax->decimal);
            require(words[p].line >= line);
            line = words[p].line;
        }
    }
    require(reader.line >= line && reader.line <= size + 1);

    /* No byte of the file may reach a terminal as a control character. */
    for (const char *c = reader.error; *c; c++)
        require(*c >= ' ' && *c <= '~');

    const uint64_t count = reader.words;
    require(!reader_next_pixel(&reader, words) && reader.words == count);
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
        .decimal = settings & DECIMAL,
        .check_comment = settings & STIMULUS ? check_stimulus_comment : NULL,
        .context = &core,
    };

    FILE *file = fmemopen((void *)(data + 1), size - 1, "rb");
    require(file != NULL);
    read_file(file, size - 1, &syntax);
    fclose(file);
    return 0;
}
