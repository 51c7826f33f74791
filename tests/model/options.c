/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "model_options.h"

#include <stdlib.h>
#include <string.h>

#include "model_layouts.h"

typedef struct Option {
    const char *name;
    size_t offset;
    const char *values[9]; /* in the order of the field's enum, and then NULL */
} Option;

#define FIELD(name) offsetof(CscConversion, name)

static const Option options[] = {
    { "matrix",
      FIELD(matrix),
      { "datasheet", "bt601", "bt709", "bt2020", "smpte240m", "fcc", "ycgco", "gbr" } },
    { "range", FIELD(range), { "tv", "pc" } },
    { "rgb_range", FIELD(rgb_range), { "pc", "tv" } },
    { "round", FIELD(round), { "auto", "1", "0" } },
    { "saturate", FIELD(saturate), { "auto", "1", "0" } },
    { "chroma", FIELD(chroma), { "linear", "fast", "lanczos", "matched" } },
    { "chroma_loc",
      FIELD(chroma_location),
      { "left", "center", "topleft", "top", "bottomleft", "bottom" } },
    { "interlaced", FIELD(interlaced), { "0", "1" } },
    { "dither", FIELD(dither), { "none", "ordered" } },
    { "in_matrix",
      FIELD(source_matrix),
      { "auto", "bt601", "bt709", "bt2020", "smpte240m", "fcc", "ycgco", "gbr" } },
    { "in_range", FIELD(source_range), { "auto", "tv", "pc" } },
    { "in_chroma_loc",
      FIELD(source_location),
      { "auto", "left", "center", "topleft", "top", "bottomleft", "bottom" } },
    { "in_clip", FIELD(source_clip), { "0", "1" } },
    { "in_alpha", FIELD(source_premultiplied), { "straight", "premultiplied" } },
    { "alpha", FIELD(alpha), { "plain", "weighted" } },
    { 0 },
};

static bool set_background(CscConversion *conversion, const char *value)
{
    if (strcmp(value, "none") == 0) {
        conversion->background = 0;
        return true;
    }
    if (strncmp(value, "0x", 2) != 0 || strspn(value + 2, "0123456789abcdefABCDEF") != 6 ||
        value[8])
        return false;
    conversion->background = 0xff000000 | (uint32_t)strtoul(value, NULL, 16);
    return true;
}

bool model_set_option(CscConversion *conversion, const char *option)
{
    static const char background[] = "background=";
    if (strncmp(option, background, strlen(background)) == 0)
        return set_background(conversion, option + strlen(background));
    for (const Option *o = options; o->name; o++) {
        const size_t length = strlen(o->name);
        if (strncmp(option, o->name, length) != 0 || option[length] != '=')
            continue;
        for (int32_t value = 0; o->values[value]; value++) {
            if (strcmp(option + length + 1, o->values[value]) == 0) {
                memcpy((char *)conversion + o->offset, &value, sizeof(value));
                return true;
            }
        }
    }
    return false;
}

const char *model_option_value(const CscConversion *conversion, const char *name)
{
    for (const Option *o = options; o->name; o++) {
        if (strcmp(name, o->name) == 0) {
            int32_t value;
            memcpy(&value, (const char *)conversion + o->offset, sizeof(value));
            return o->values[value];
        }
    }
    return NULL;
}

void model_print_conversion(FILE *stream, const CscConversion *conversion)
{
    fprintf(stream, "%s %s %dx%d", model_layout(conversion->source_format)->name,
            model_layout(conversion->target_format)->name, (int)conversion->width,
            (int)conversion->height);
    for (const Option *o = options; o->name; o++)
        fprintf(stream, " %s=%s", o->name, model_option_value(conversion, o->name));
    if (conversion->background)
        fprintf(stream, " background=0x%06lx", (unsigned long)conversion->background & 0xffffff);
    else
        fputs(" background=none", stream);
}
