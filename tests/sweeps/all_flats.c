/* SPDX-License-Identifier: LGPL-2.1-or-later */

/*
 * Under Lanczos, flat chroma of every 16-bit value gives its 4:4:4 result. The target is floats,
 * which show a sum of taps that is off in its last bit.
 */

#include "conversion.h"
#include "expect.h"
#include "values.h"

enum {
    VALUES = 1 << 16,
    /* The least that has every phase of the taps in each field. */
    WIDTH = 2,
    HEIGHT = 4
};

static Picture colours, expected;

static void test_siting(const char *options)
{
    static Picture source, target;
    CscConversion c = conversion_of(CSC_TIER_BEST, CSC_FORMAT_YUV420P16, CSC_FORMAT_GBRPF32, WIDTH,
                                    HEIGHT, options);
    c.matrix = CSC_MATRIX_BT709;
    c.chroma = CSC_CHROMA_LANCZOS;
    place_source(&source, &c);
    place_target(&target, &c);
    CscPlan *plan = plan_of(&c);
    for (int x = 0; x < VALUES; x++) {
        for (int k = 0; k < 3; k++)
            picture_fill_code(&source, k, picture_code(&colours, k, x, 0));
        EXPECT_EQUAL(csc_convert(plan, &source.source, &target.target), CSC_OK);
        for (int k = 0; k < 3; k++)
            expect_flat_code(&target, k, picture_code(&expected, k, x, 0));
    }
    csc_plan_free(plan);
}

int main(void)
{
    const CscConversion c = conversion_of(CSC_TIER_BEST, CSC_FORMAT_YUV444P16, CSC_FORMAT_GBRPF32,
                                          VALUES, 1, "matrix=bt709");
    place_source(&colours, &c);
    place_target(&expected, &c);
    /* An odd step misses no value. */
    for (int k = 0; k < 3; k++)
        for (uint32_t x = 0; x < VALUES; x++)
            picture_set_code(&colours, k, (int)x, 0, x * (1 + 9972 * k) % VALUES);
    convert(&c, &colours, &expected);

    for (int i = 0; i < SITING_COUNT; i++)
        test_siting(every_siting[i]);
    return 0;
}
