/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Where chroma sits, which rows it mixes, and whether resampling is biased. */

#include <math.h>
#include <stdio.h>

#include "conversion.h"
#include "expect.h"
#include "verify.h"

static Picture rgb, ycbcr;

static int cb_on_ramp(CscTier tier, const char *options)
{
    const CscConversion c =
        conversion_of(tier, CSC_FORMAT_RGB24, CSC_FORMAT_YUV420P, 16, 2, options);
    place_source(&rgb, &c);
    place_target(&ycbcr, &c);
    picture_fill(&rgb, (uint8_t[3]){ 0 });
    for (int y = 0; y < c.height; y++)
        for (int x = 0; x < c.width; x++)
            *picture_sample(&rgb, 2, x, y) = (uint8_t)(16 * x);
    convert(&c, &rgb, &ycbcr);
    return *picture_sample(&ycbcr, 1, 4, 0);
}

static void test_siting(CscTier tier)
{
    EXPECT_EQUAL(cb_on_ramp(tier, "matrix=bt601 chroma_loc=left"), 184);
    EXPECT_EQUAL(cb_on_ramp(tier, "matrix=bt601 chroma_loc=center"), 188);
    EXPECT_EQUAL(cb_on_ramp(tier, "matrix=bt601 chroma_loc=left chroma=fast"), 188);
}

static void expect_fields(const Picture *picture, const uint8_t colours[2][3])
{
    for (int c = 0; c < 3; c++)
        for (int y = 0; y < model_rows(picture->layout, c, picture->height); y++)
            for (int x = 0; x < model_columns(picture->layout, c, picture->width); x++)
                EXPECT_EQUAL(*picture_sample(picture, c, x, y), colours[y % 2][c]);
}

static void test_fields_stay_pure(CscTier tier, CscFormat format, int size, const char *options)
{
    /* Red and blue, and what the datasheet's equations make of them there and back. */
    static const uint8_t original[2][3] = { { 255, 0, 0 }, { 0, 0, 255 } };
    static const uint8_t there[2][3] = { { 82, 90, 240 }, { 41, 240, 110 } };
    static const uint8_t back[2][3] = { { 255, 1, 0 }, { 0, 0, 255 } };

    CscConversion c = conversion_of(tier, CSC_FORMAT_RGB24, format, size, size, options);
    place_source(&rgb, &c);
    place_target(&ycbcr, &c);
    for (int y = 0; y < size; y++)
        picture_fill_row(&rgb, y, original[y % 2]);
    convert(&c, &rgb, &ycbcr);
    expect_fields(&ycbcr, there);

    c = conversion_of(tier, format, CSC_FORMAT_RGB24, size, size, options);
    place_target(&rgb, &c);
    convert(&c, &ycbcr, &rgb);
    expect_fields(&rgb, back);
}

/* The model bounds each sample, but a rounding that always leans one way shows only in the mean. */
static void test_bias(CscTier tier, CscFormat from, CscFormat to)
{
    static const char *const resamplers[] = {
        "chroma_loc=left",
        "chroma_loc=center",
        "chroma_loc=topleft",
        "chroma_loc=bottom",
        "interlaced=1",
        "chroma=fast",
        "interlaced=1 chroma_loc=center",
    };
    static Picture source, target;
    Random random = { 1 };
    double worst = 0, mean = 0;
    for (int r = 0; r < COUNT_OF(resamplers); r++) {
        CscConversion c = conversion_of(tier, from, to, 256, 64, resamplers[r]);
        place_source(&source, &c);
        picture_fill_randomly(&source, &random);
        while (next_accurate_matrix(&c)) {
            ModelReport report = { 0 };
            place_target(&target, &c);
            convert(&c, &source, &target);
            expect_as_model(&c, &source, &target, &report);
            for (const ModelAccuracy *a = report.accuracy; a < report.accuracy + 3; a++) {
                worst = fmax(worst, a->worst_error);
                if (!rounds_many_ties(&c, (int)(a - report.accuracy)))
                    mean = fmax(mean, fabs(a->error_sum / (double)a->samples));
            }
            EXPECT(worst <= 1.1);
            EXPECT(mean < 0.1);
        }
    }
    printf("%s to %s: worst error %.3f, worst mean error %.3f\n", csc_format_name(from),
           csc_format_name(to), worst, mean);
}

int main(int argc, char **argv)
{
    const CscTier tier = tier_under_test(argc, argv);
    test_siting(tier);
    for (int size = 3; size <= 70; size++) {
        test_fields_stay_pure(tier, CSC_FORMAT_YUV420P, size, "interlaced=1");
        test_fields_stay_pure(tier, CSC_FORMAT_NV12, size, "interlaced=1 chroma_loc=top");
        test_fields_stay_pure(tier, CSC_FORMAT_YUV420P, size, "interlaced=1 chroma=fast");
        test_fields_stay_pure(tier, CSC_FORMAT_YUV420P, size, "interlaced=1 chroma=lanczos");
    }
    test_bias(tier, CSC_FORMAT_BGRA, CSC_FORMAT_YUV420P);
    test_bias(tier, CSC_FORMAT_BGRA, CSC_FORMAT_YUV422P);
    test_bias(tier, CSC_FORMAT_YUV420P, CSC_FORMAT_BGRA);
    test_bias(tier, CSC_FORMAT_YUV422P, CSC_FORMAT_BGRA);
    return 0;
}
