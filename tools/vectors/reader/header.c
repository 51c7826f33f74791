/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "header.h"

#include <stdlib.h>
#include <string.h>

#define FORMAT_LABEL   "csc-vectors format "
#define STIMULUS_LABEL "stimulus for "
#define EXPECTED_LABEL "expected from "

enum {
    FORMAT_VERSION = 1
};

static void write_ports(FILE *file, const CscPort ports[PORTS])
{
    for (int p = 0; p < PORTS; p++)
        fprintf(file, "%s %s[%d:0] %s %d.%d", p ? "," : "//", ports[p].name, (int)ports[p].bits - 1,
                ports[p].is_signed ? "signed" : "unsigned",
                (int)(ports[p].bits - ports[p].fraction_bits), (int)ports[p].fraction_bits);
    fputc('\n', file);
}

void write_stimulus_header(FILE *file, const Core *core)
{
    fprintf(file, "// " FORMAT_LABEL "%d\n// " STIMULUS_LABEL "%s\n", FORMAT_VERSION,
            direction_name(core->direction));
    write_ports(file, core->inputs);
}

void write_expected_header(FILE *file, const Core *core)
{
    fprintf(file, "// " FORMAT_LABEL "%d\n// " EXPECTED_LABEL "%s%s%s\n", FORMAT_VERSION,
            direction_name(core->direction), core->round ? " --round" : "",
            core->saturate ? " --saturate" : "");
    write_ports(file, core->outputs);
}

/* What follows the prefix, or NULL if the text does not start with it. */
static const char *after(const char *text, const char *prefix)
{
    return text && strncmp(text, prefix, strlen(prefix)) == 0 ? text + strlen(prefix) : NULL;
}

const char *check_stimulus_comment(const void *core, const char *comment)
{
    const CscDirection direction = ((const Core *)core)->direction;
    const char *own = direction_name(direction);
    const char *other = direction_name(opposite_direction(direction));
    comment += strspn(comment, " ");

    const char *version = after(comment, FORMAT_LABEL);
    if (version && strtoul(version, NULL, 10) > FORMAT_VERSION)
        return "the file is in a later format, which needs a newer csc-vectors";
    if (after(after(comment, STIMULUS_LABEL), other))
        return "the stimulus was written for the other direction; check --dir";
    const char *origin = after(comment, EXPECTED_LABEL);
    if (after(origin, own) || after(origin, other))
        return "the file holds expected words, not a stimulus";
    return NULL;
}
