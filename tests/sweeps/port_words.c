/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* csc_port_words() on all 2^24 inputs. It is the golden model, so it has no tiers. */

#include <string.h>

#include "expect.h"
#include "model.h"

enum {
    BATCH = 4096
};

static void expect_words(CscDirection direction, const uint8_t input[3], const int32_t expected[3])
{
    int32_t words[3];
    EXPECT_EQUAL(csc_port_words(direction, CSC_STAGE_AUTO, CSC_STAGE_AUTO, input, words, 1),
                 CSC_OK);
    for (int port = 0; port < 3; port++)
        EXPECT_EQUAL(words[port], expected[port]);
}

static void test_all_inputs(CscDirection direction, bool round, bool saturate)
{
    static uint8_t inputs[BATCH][3];
    static int32_t words[BATCH][3];
    const CscTarget batch = { { inputs }, { sizeof(inputs) } };
    for (uint32_t first = 0; first < 1 << 24; first += BATCH) {
        model_count_inputs(CSC_FORMAT_RGB24, BATCH, 1, first, &batch);
        EXPECT_EQUAL(csc_port_words(direction, round ? CSC_STAGE_ON : CSC_STAGE_OFF,
                                    saturate ? CSC_STAGE_ON : CSC_STAGE_OFF, (uint8_t *)inputs,
                                    (int32_t *)words, BATCH),
                     CSC_OK);
        for (int i = 0; i < BATCH; i++) {
            int32_t expected[3];
            model_port_words(direction, round, saturate, inputs[i], expected);
            if (memcmp(words[i], expected, sizeof(expected)) != 0)
                FAIL("direction=%d round=%d saturate=%d: 0x%06x gives %d %d %d, expected %d %d %d",
                     direction, round, saturate, first + i, words[i][0], words[i][1], words[i][2],
                     expected[0], expected[1], expected[2]);
        }
    }
}

/* The b port is too narrow for 121 pairs of Y and Cb, all outside the nominal range. */
static void test_roll_over(void)
{
    int pairs = 0;
    for (int y = 16; y < 256; y++) {
        for (int cb = 128; cb < 256; cb++) {
            int32_t words[3];
            EXPECT_EQUAL(csc_port_words(CSC_YCBCR_TO_RGB, CSC_STAGE_OFF, CSC_STAGE_OFF,
                                        (uint8_t[3]){ y, cb, 128 }, words, 1),
                         CSC_OK);
            EXPECT(words[2] >= 0 || (y >= 236 && cb >= 244));
            pairs += words[2] < 0;
        }
    }
    EXPECT_EQUAL(pairs, 121);
}

int main(void)
{
    expect_words(CSC_RGB_TO_YCBCR, (uint8_t[]){ 255, 0, 0 }, (int32_t[]){ 20926, 11539, 30664 });
    expect_words(CSC_YCBCR_TO_RGB, (uint8_t[]){ 16, 16, 16 }, (int32_t[]){ -22848, 17248, -28896 });
    test_roll_over();
    for (int stages = 0; stages < 4; stages++) {
        test_all_inputs(CSC_RGB_TO_YCBCR, stages & 1, stages & 2);
        test_all_inputs(CSC_YCBCR_TO_RGB, stages & 1, stages & 2);
    }
    return 0;
}
