/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* All 2^24 inputs to and from 8-bit limited RGB, on the best tier. */

#include <math.h>
#include <stdio.h>

#include "conversion.h"
#include "expect.h"
#include "verify.h"

/* The inputs come in pictures that fit the cache. */
enum {
    WIDTH = 1024,
    HEIGHT = 16,
    ALL_INPUTS = 1 << 24
};

static void test_all_inputs(CscFormat from, CscFormat to, const char *options)
{
    static Picture source, target;
    CscConversion c = conversion_of(CSC_TIER_BEST, from, to, WIDTH, HEIGHT, options);
    c.rgb_range = CSC_RGB_RANGE_LIMITED;
    ModelReport report = { 0 };
    place_source(&source, &c);
    for (uint32_t first = 0; first < ALL_INPUTS; first += WIDTH * HEIGHT) {
        model_count_inputs(from, WIDTH, HEIGHT, first, &source.target);
        place_target(&target, &c);
        convert(&c, &source, &target);
        expect_as_model(&c, &source, &target, &report);
    }

    double worst = 0, mean = 0;
    for (const ModelAccuracy *a = report.accuracy; a < report.accuracy + 3; a++) {
        EXPECT_EQUAL(a->samples, ALL_INPUTS);
        worst = fmax(worst, a->worst_error);
        mean = fmax(mean, fabs(a->error_sum / ALL_INPUTS));
    }
    printf("to %-7s %-22s: worst error %.4f, mean error %.5f\n", csc_format_name(to), options,
           worst, mean);
    EXPECT(worst <= 0.525 && mean < 0.01);
}

int main(void)
{
    /* The matrices differ only in their constants. BT.2020's reach the furthest. */
    static const char *const options[] = { "matrix=bt2020", "matrix=bt709 range=pc" };
    explain_faults();
    for (int i = 0; i < COUNT_OF(options); i++) {
        test_all_inputs(CSC_FORMAT_RGB24, CSC_FORMAT_YUV444P, options[i]);
        test_all_inputs(CSC_FORMAT_YUV444P, CSC_FORMAT_RGB24, options[i]);
    }
    return 0;
}
