/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* The corner set. It is found by searching the model, so it knows none of the constants. */

#include <stdlib.h>
#include <string.h>

#include "messages.h"
#include "pixels.h"

#define NO_PIXEL UINT32_MAX

enum {
    SAMPLE_MAX = 255,
    NEUTRAL_CHROMA = 128,
    WORD_BITS = 17, /* of the widest port */
    BATCH = 256,
};

/* For each port, a pixel that gives each word, from the port's minimum up. */
typedef struct Witnesses {
    uint32_t pixel[PORTS][1 << WORD_BITS];
} Witnesses;

static void unstaged_words(CscDirection direction, const uint8_t *pixels, int32_t *words, int count)
{
    csc_port_words(direction, CSC_STAGE_OFF, CSC_STAGE_OFF, pixels, words, count);
}

/* The ends and the middle of the full and the nominal range, in every combination. */
static bool put_extremes(const Sink *sink)
{
    static const uint8_t levels[] = { 0, 1, 15, 16, 127, 128, 235, 240, 254, 255 };
    const size_t n = sizeof(levels);
    for (size_t i = 0; i < n * n * n; i++) {
        const uint8_t pixel[PORTS] = { levels[i / n / n], levels[i / n % n], levels[i % n] };
        if (!sink->put(sink->context, pixel))
            return false;
    }
    return true;
}

static void find_witnesses(CscDirection direction, Witnesses *witnesses)
{
    const CscPort *ports = csc_ports(direction);
    memset(witnesses, 0xff, sizeof(*witnesses));
    for (uint32_t first = 0; first < ALL_PIXELS; first += BATCH) {
        uint8_t pixels[BATCH * PORTS];
        int32_t words[BATCH * PORTS];
        for (int i = 0; i < BATCH; i++)
            pixel_from_number(first + i, &pixels[i * PORTS]);
        unstaged_words(direction, pixels, words, BATCH);
        for (int p = 0; p < PORTS; p++)
            for (int i = 0, min = port_min(&ports[p]); i < BATCH; i++)
                witnesses->pixel[p][words[i * PORTS + p] - min] = first + i;
    }
}

/* Whether a stage treats this word unlike the one below it. */
static bool is_threshold(const CscPort *port, int32_t word)
{
    const int32_t one = 1 << port->fraction_bits;
    const bool is_tie = ((uint32_t)word & (one - 1)) == (uint32_t)one / 2;
    return is_tie || word == 0 || word == SAMPLE_MAX * one + 1 || word == (SAMPLE_MAX + 1) * one;
}

/* A port's lowest and highest word, and the nearest on each side of every threshold. */
static bool put_thresholds(const Sink *sink, const CscPort *port, const uint32_t *witnesses)
{
    uint32_t below = NO_PIXEL;
    bool crossed = true;
    for (int32_t word = port_min(port); word <= port_max(port); word++) {
        const uint32_t pixel = *witnesses++;
        crossed |= is_threshold(port, word);
        if (pixel == NO_PIXEL)
            continue;
        if (crossed && below != NO_PIXEL && !put_numbered_pixel(sink, below))
            return false;
        if (crossed && !put_numbered_pixel(sink, pixel))
            return false;
        below = pixel;
        crossed = false;
    }
    return put_numbered_pixel(sink, below);
}

/* b grows with Cb until it rolls over. Puts both sides of that, for each Y that gets there. */
static bool put_roll_overs(const Sink *sink)
{
    for (int y = 0; y <= SAMPLE_MAX; y++) {
        for (int cb = 0; cb < SAMPLE_MAX; cb++) {
            const uint8_t pair[] = { y, cb, NEUTRAL_CHROMA, y, cb + 1, NEUTRAL_CHROMA };
            int32_t words[2 * PORTS];
            unstaged_words(CSC_YCBCR_TO_RGB, pair, words, 2);
            const bool rolls_over = words[PORTS + 2] < words[2];
            if (rolls_over &&
                !(sink->put(sink->context, pair) && sink->put(sink->context, pair + PORTS)))
                return false;
        }
    }
    return true;
}

bool put_corner_pixels(const Sink *sink, CscDirection direction)
{
    Witnesses *witnesses = malloc(sizeof(*witnesses));
    if (!witnesses)
        return complain("out of memory");
    find_witnesses(direction, witnesses);

    bool done = put_extremes(sink);
    for (int p = 0; done && p < PORTS; p++)
        done = put_thresholds(sink, &csc_ports(direction)[p], witnesses->pixel[p]);
    free(witnesses);
    return done && (direction == CSC_RGB_TO_YCBCR || put_roll_overs(sink));
}
