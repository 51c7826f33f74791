/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* A program built for 1.0 finds the rest of its interface in the shared library too. */

#include <string.h>

#include "csc_1_0.h"
#include "require.h"

static CscConversion one_pixel(void)
{
    CscConversion c = CSC_CONVERSION_INIT;
    c.width = c.height = 1;
    c.source_format = CSC_FORMAT_RGB24;
    c.target_format = CSC_FORMAT_YUV444P;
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

    const uint8_t red[] = { 255, 0, 0 };
    uint8_t y = 0, cb = 0, cr = 0;
    const CscSource source = { { red }, { 3 } };
    const CscTarget target = { { &y, &cb, &cr }, { 1, 1, 1 } };
    CscPlan *plan;
    REQUIRE(csc_plan_create(&caller.conversion, &plan) == CSC_OK);
    REQUIRE(csc_convert_rows(plan, &source, &target, 0, 1) == CSC_OK);
    REQUIRE(y == 82 && cb == 90 && cr == 240);
    REQUIRE(csc_convert_rows(plan, &source, &target, 1, 1) == CSC_ERROR_BAND);
    csc_plan_free(plan);
}

static void test_error_codes(void)
{
    CscPlan *plan;
    CscConversion c = one_pixel();
    c.range = CSC_RANGE_FULL;
    REQUIRE(csc_plan_create(&c, &plan) == CSC_ERROR_DATASHEET_RANGE);
    REQUIRE(strstr(csc_error_message(CSC_ERROR_DATASHEET_RANGE), "datasheet"));

    c = one_pixel();
    c.struct_size -= sizeof(c.max_tier);
    REQUIRE(csc_plan_create(&c, &plan) == CSC_ERROR_STRUCT_SIZE);
}

/* Version 1.0 refused this with CSC_ERROR_SAME_SIDE. */
static void test_same_side(void)
{
    CscConversion c = one_pixel();
    c.target_format = CSC_FORMAT_BGR24;
    const uint8_t rgb[] = { 1, 2, 3 };
    uint8_t bgr[3] = { 0 };
    CscPlan *plan;
    REQUIRE(csc_plan_create(&c, &plan) == CSC_OK);
    REQUIRE(!csc_convert(plan, &(CscSource){ { rgb }, { 3 } }, &(CscTarget){ { bgr }, { 3 } }));
    REQUIRE(bgr[0] == 3 && bgr[1] == 2 && bgr[2] == 1);
    csc_plan_free(plan);
}

static void test_ports(void)
{
    const CscPort *blue = &csc_ports(CSC_YCBCR_TO_RGB)[2];
    REQUIRE(strcmp(blue->name, "b") == 0);
    REQUIRE(blue->bits == 17 && blue->fraction_bits == 7 && blue->is_signed);

    const uint8_t red[] = { 255, 0, 0 };
    int32_t words[3];
    REQUIRE(!csc_port_words(CSC_RGB_TO_YCBCR, CSC_STAGE_AUTO, CSC_STAGE_AUTO, red, words, 1));
    REQUIRE(words[0] == 20926 && words[1] == 11539 && words[2] == 30664);
}

int main(void)
{
    REQUIRE(strncmp(csc_version(), "1.", 2) == 0);
    test_nothing_is_read_past_the_old_struct();
    test_error_codes();
    test_same_side();
    test_ports();
    return 0;
}
