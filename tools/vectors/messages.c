/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "messages.h"

#include <errno.h>
#include <inttypes.h>
#include <stdarg.h>
#include <string.h>

#include "system.h"

enum {
    PIXELS_PER_UPDATE = 1 << 19
};

static int progress_width;

bool complain(const char *format, ...)
{
    clear_progress();
    fflush(stdout);
    fputs("csc-vectors: ", stderr);
    va_list arguments;
    va_start(arguments, format);
    vfprintf(stderr, format, arguments);
    va_end(arguments);
    fputc('\n', stderr);
    return false;
}

bool complain_about_file(const char *path)
{
    return complain("%s: %s", path, strerror(errno));
}

void show_progress(uint64_t pixels, uint64_t total)
{
    if (pixels % PIXELS_PER_UPDATE || !isatty(fileno(stderr)))
        return;
    progress_width = fprintf(stderr, "\rcsc-vectors: %" PRIu64 " pixels", pixels);
    if (total)
        progress_width += fprintf(stderr, " (%.0f%%)", 100.0 * (double)pixels / (double)total);
    fflush(stderr);
}

void clear_progress(void)
{
    if (progress_width > 0)
        fprintf(stderr, "\r%*s\r", progress_width, "");
    progress_width = 0;
}
