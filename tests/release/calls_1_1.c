/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* A program built for 1.1 finds what that added in the shared library. */

#include <string.h>

#include "csc_1_1.h"
#include "require.h"

static CscConversion one_pixel(void)
{
    CscConversion c = CSC_CONVERSION_INIT;
    c.width = c.height = 1;
    c.source_format = CSC_FORMAT_RGB24;
    c.target_format = CSC_FORMAT_YUV420P10;
    c.matrix = CSC_MATRIX_BT709;
    return c;
}

/* Where later versions have more fields, an old caller has something else. */
static void test_nothing_is_read_past_the_old_struct(void)
{
    struct {
        CscConversion conversion;
        unsigned char beyond[64];
    } caller = { .conversion = one_pixel() };
    memset(caller.beyond, 0x7f, sizeof(caller.beyond));
    caller.conversion.rgb_range = CSC_RGB_RANGE_LIMITED;
    caller.conversion.dither = CSC_DITHER_ORDERED;

    const uint8_t white[] = { 235, 235, 235 };
    uint16_t y = 0, cb = 0, cr = 0;
    const CscSource source = { { white }, { 3 } };
    const CscTarget target = { { &y, &cb, &cr }, { 2, 2, 2 } };
    CscPlan *plan;
    REQUIRE(csc_plan_create(&caller.conversion, &plan) == CSC_OK);
    REQUIRE(csc_convert(plan, &source, &target) == CSC_OK);
    REQUIRE(y == 940 && cb == 512 && cr == 512);
    csc_plan_free(plan);
}

/* A caller that feeds bands keeps this many rows at hand, and no more. */
static void test_reach(void)
{
    static const int reaches[][2] = {
        [CSC_CHROMA_LINEAR] = { 4, 4 },
        [CSC_CHROMA_FAST] = { 4, 4 },
        [CSC_CHROMA_LANCZOS] = { 8, 16 },
    };
    CscConversion c = one_pixel();
    c.height = 64;
    for (c.chroma = 0; c.chroma < LENGTH(reaches); c.chroma++) {
        for (c.interlaced = 0; c.interlaced < 2; c.interlaced++) {
            CscPlan *plan;
            REQUIRE(csc_plan_create(&c, &plan) == CSC_OK);
            REQUIRE(csc_plan_reach(plan) == reaches[c.chroma][c.interlaced]);
            csc_plan_free(plan);
        }
    }
}

/* Whole words are not rounded by default, so dither then does nothing. */
static void test_dither_follows_the_round_stage(void)
{
    CscConversion c = one_pixel();
    c.target_format = CSC_FORMAT_YUV444P16;
    c.matrix = CSC_MATRIX_DATASHEET;
    c.dither = CSC_DITHER_ORDERED;

    const uint8_t red[] = { 255, 0, 0 };
    uint16_t y = 0, cb = 0, cr = 0;
    const CscSource source = { { red }, { 3 } };
    const CscTarget target = { { &y, &cb, &cr }, { 2, 2, 2 } };
    CscPlan *plan;
    REQUIRE(csc_plan_create(&c, &plan) == CSC_OK);
    REQUIRE(csc_convert(plan, &source, &target) == CSC_OK);
    REQUIRE(y == 66 * 255 + (16 << 8));
    csc_plan_free(plan);
}

/* Version 1.1 refused this. Its struct has one range and one matrix, which hold for both sides. */
static void test_same_side(void)
{
    struct {
        CscConversion conversion;
        int32_t beyond[3];
    } caller = { one_pixel(), { CSC_MATRIX_BT601, 1, 2 } };
    caller.conversion.source_format = CSC_FORMAT_VUYA;
    caller.conversion.range = CSC_RANGE_FULL;

    const uint8_t vuya[] = { 128, 213, 255, 0 };
    uint16_t y = 0, cb = 0, cr = 0;
    const CscSource source = { { vuya }, { 4 } };
    const CscTarget target = { { &y, &cb, &cr }, { 2, 2, 2 } };
    CscPlan *plan;
    REQUIRE(csc_plan_create(&caller.conversion, &plan) == CSC_OK);
    REQUIRE(csc_convert(plan, &source, &target) == CSC_OK);
    REQUIRE(y == 1023 && cb == 512 + 1023 / 3 && cr == 512);
    csc_plan_free(plan);
}

static void test_error_codes(void)
{
    CscPlan *plan;
    CscConversion c = one_pixel();
    c.matrix = CSC_MATRIX_DATASHEET;
    c.rgb_range = CSC_RGB_RANGE_LIMITED;
    REQUIRE(csc_plan_create(&c, &plan) == CSC_ERROR_DATASHEET_RGB);

    c = one_pixel();
    c.dither = CSC_DITHER_ORDERED;
    c.round = CSC_STAGE_OFF;
    REQUIRE(csc_plan_create(&c, &plan) == CSC_ERROR_DITHER_ROUND);

    c = one_pixel();
    c.source_format = CSC_FORMAT_YUV420P;
    c.target_format = CSC_FORMAT_PAL8;
    REQUIRE(csc_plan_create(&c, &plan) == CSC_ERROR_SOURCE_ONLY);
}

int main(void)
{
    test_nothing_is_read_past_the_old_struct();
    test_reach();
    test_dither_follows_the_round_stage();
    test_same_side();
    test_error_codes();
    REQUIRE(csc_format_is_writable(CSC_FORMAT_P010) && !csc_format_is_writable(CSC_FORMAT_PAL8));
    static const char *const tiers[] = { "best", "c", "sse2", "avx2", "avx512", "neon", "i8mm" };
    for (CscTier tier = CSC_TIER_BEST; tier <= CSC_TIER_I8MM; tier++)
        REQUIRE(strcmp(csc_tier_name(tier), tiers[tier]) == 0);
    return 0;
}
