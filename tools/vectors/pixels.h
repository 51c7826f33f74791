/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* The sources of a stimulus. */

#ifndef VECTORS_PIXELS_H
#define VECTORS_PIXELS_H

#include <stdbool.h>

#include "port.h"

#define ALL_PIXELS (UINT32_C(1) << 24)

/* A source stops when `put` returns false. Whichever of the two fails has complained. */
typedef struct Sink {
    bool (*put)(void *context, const uint8_t pixel[PORTS]);
    void *context;
} Sink;

/* Pixels are numbered with the first port as the high byte. */
static inline void pixel_from_number(uint32_t number, uint8_t pixel[PORTS])
{
    pixel[0] = (uint8_t)(number >> 16);
    pixel[1] = (uint8_t)(number >> 8);
    pixel[2] = (uint8_t)number;
}

static inline bool put_numbered_pixel(const Sink *sink, uint32_t number)
{
    uint8_t pixel[PORTS];
    pixel_from_number(number, pixel);
    return sink->put(sink->context, pixel);
}

bool put_all_pixels(const Sink *sink);
bool put_random_pixels(const Sink *sink, uint64_t count, uint64_t seed);
bool put_file_pixels(const Sink *sink, const char *path);
bool put_corner_pixels(const Sink *sink, CscDirection direction);

#endif
