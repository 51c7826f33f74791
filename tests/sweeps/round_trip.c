/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Every 8-bit colour survives 4:4:4 of 10 bits or more, under each accurate matrix and range. */

#include <string.h>

#include "conversion.h"
#include "expect.h"
#include "model.h"

/* The colours come in pictures that fit the cache. */
enum {
    WIDTH = 1024,
    HEIGHT = 16,
    PICTURES = (1 << 24) / (WIDTH * HEIGHT)
};

static Picture original, ycbcr, returned;

static void expect_returned(void)
{
    for (int y = 0; y < HEIGHT; y++) {
        const uint8_t *was = picture_row(&original, 0, y), *is = picture_row(&returned, 0, y);
        if (memcmp(was, is, 3 * WIDTH) == 0)
            continue;
        for (; memcmp(was, is, 3) == 0; is += 3)
            was += 3;
        FAIL("(%d, %d, %d) comes back as (%d, %d, %d)", was[0], was[1], was[2], is[0], is[1],
             is[2]);
    }
}

/* Takes one picture in every `stride`, which should divide 1023, so that white is in the last. */
static void test_trips(CscTier tier, CscFormat format, int stride)
{
    CscConversion there = conversion_of(tier, CSC_FORMAT_RGB24, format, WIDTH, HEIGHT, "");
    CscConversion back = conversion_of(tier, format, CSC_FORMAT_RGB24, WIDTH, HEIGHT, "");
    place_source(&original, &there);
    for (int picture = 0; picture < PICTURES; picture += stride) {
        model_count_inputs(CSC_FORMAT_RGB24, WIDTH, HEIGHT, picture * WIDTH * HEIGHT,
                           &original.target);
        for (there.matrix = CSC_MATRIX_DATASHEET; next_accurate_matrix(&there);) {
            back.matrix = there.matrix;
            back.range = there.range;
            place_target(&ycbcr, &there);
            place_target(&returned, &back);
            convert(&there, &original, &ycbcr);
            convert(&back, &ycbcr, &returned);
            expect_returned();
        }
    }
}

int main(void)
{
    static const CscFormat deeper[] = { CSC_FORMAT_YUV444P12, CSC_FORMAT_YUV444P14,
                                        CSC_FORMAT_YUV444P16 };
    explain_faults();
    test_trips(CSC_TIER_BEST, CSC_FORMAT_YUV444P10, 1);
    test_trips(CSC_TIER_C, CSC_FORMAT_YUV444P10, 93);
    for (int i = 0; i < COUNT_OF(deeper); i++) {
        test_trips(CSC_TIER_BEST, deeper[i], 11);
        test_trips(CSC_TIER_C, deeper[i], 341);
    }
    return 0;
}
