/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "pixels.h"

#include <inttypes.h>

#include "files.h"
#include "messages.h"

bool put_all_pixels(const Sink *sink)
{
    for (uint32_t number = 0; number < ALL_PIXELS; number++)
        if (!put_numbered_pixel(sink, number))
            return false;
    return true;
}

/* A 64-bit congruential generator with Knuth's MMIX constants: its high bits are the good ones. */
bool put_random_pixels(const Sink *sink, uint64_t count, uint64_t seed)
{
    for (uint64_t state = seed; count; count--) {
        state = state * UINT64_C(6364136223846793005) + UINT64_C(1442695040888963407);
        if (!put_numbered_pixel(sink, (uint32_t)(state >> 40)))
            return false;
    }
    return true;
}

static bool put_triples(const Sink *sink, FILE *file, const char *path)
{
    uint8_t pixel[PORTS];
    uint64_t bytes = 0;
    size_t size;
    for (; (size = fread(pixel, 1, PORTS, file)) == PORTS; bytes += PORTS)
        if (!sink->put(sink->context, pixel))
            return false;

    if (ferror(file))
        return complain_about_file(path);
    if (size)
        return complain("%s: %" PRIu64 " bytes are not a whole number of triples", path,
                        bytes + size);
    return bytes || complain("%s: the input is empty", path);
}

bool put_file_pixels(const Sink *sink, const char *path)
{
    FILE *file = input_open(path);
    const bool done = file && put_triples(sink, file, path);
    input_close(file);
    return done;
}
