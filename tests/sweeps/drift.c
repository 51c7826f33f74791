/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* What docs/filter.md says of trips to 8-bit 4:4:4 and back, over all 2^24 colours. */

#include <stdlib.h>

#include "conversion.h"
#include "expect.h"
#include "model.h"

/* The colours come in pictures that fit the cache. */
enum {
    WIDTH = 1024,
    HEIGHT = 16,
    PICTURES = (1 << 24) / (WIDTH * HEIGHT),
    MOST_TRIPS = 32
};

typedef struct Drift {
    int worst[MOST_TRIPS + 1]; /* the furthest that a sample is from its start, after each trip */
    int last_change;           /* the last trip that changes a sample */
} Drift;

static Picture original, ycbcr, returned[2];

static int distance(const Picture *a, const Picture *b)
{
    uint8_t most = 0;
    for (int y = 0; y < HEIGHT; y++) {
        const uint8_t *row_a = picture_row(a, 0, y), *row_b = picture_row(b, 0, y);
        for (int x = 0; x < 3 * WIDTH; x++) {
            const uint8_t apart = (uint8_t)abs(row_a[x] - row_b[x]);
            most = apart > most ? apart : most;
        }
    }
    return most;
}

static void follow_picture(const CscConversion *there, const CscConversion *back, Drift *drift)
{
    const Picture *before = &original;
    bool is_moving = true;
    int moved = 0;
    for (int trip = 1; trip <= MOST_TRIPS; trip++) {
        if (is_moving) {
            const Picture *after = &returned[trip % 2];
            convert(there, before, &ycbcr);
            convert(back, &ycbcr, after);
            is_moving = distance(before, after) != 0;
            moved = distance(&original, after);
            before = after;
        }
        if (is_moving && trip > drift->last_change)
            drift->last_change = trip;
        if (moved > drift->worst[trip])
            drift->worst[trip] = moved;
    }
}

static Drift measure(const CscConversion *there)
{
    CscConversion back = *there;
    Drift drift = { 0 };
    back.source_format = there->target_format;
    back.target_format = there->source_format;
    place_source(&original, there);
    place_target(&ycbcr, there);
    place_target(&returned[0], &back);
    place_target(&returned[1], &back);
    for (int picture = 0; picture < PICTURES; picture++) {
        model_count_inputs(CSC_FORMAT_RGB24, WIDTH, HEIGHT, picture * WIDTH * HEIGHT,
                           &original.target);
        follow_picture(there, &back, &drift);
    }
    return drift;
}

int main(void)
{
    CscConversion there =
        conversion_of(CSC_TIER_BEST, CSC_FORMAT_RGB24, CSC_FORMAT_YUV444P, WIDTH, HEIGHT, "");
    explain_faults();

    Drift drift = measure(&there);
    if (drift.worst[1] != 3 || drift.worst[10] != 21 || drift.worst[MOST_TRIPS] != 44 ||
        drift.last_change == MOST_TRIPS)
        FAIL("the datasheet drifts by %d, by %d after ten trips, and by %d after %d",
             drift.worst[1], drift.worst[10], drift.worst[MOST_TRIPS], drift.last_change);

    while (next_accurate_matrix(&there)) {
        drift = measure(&there);
        if (drift.worst[1] > 2 || drift.worst[MOST_TRIPS] > 2 || drift.last_change > 2)
            FAIL("matrix %d in range %d moves a sample by %d, and by %d after %d trips",
                 there.matrix, there.range, drift.worst[1], drift.worst[MOST_TRIPS],
                 drift.last_change);
    }
    return 0;
}
