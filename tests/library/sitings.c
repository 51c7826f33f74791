/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Where chroma sits in 4:4:0, 4:1:1 and 4:1:0, at every size at which its edges differ. */

#include <math.h>
#include <stdio.h>

#include "conversion.h"
#include "expect.h"
#include "pairs.h"
#include "values.h"
#include "verify.h"

static const char *const resamplers[] = {
    "chroma_loc=left",
    "chroma_loc=center",
    "chroma_loc=topleft",
    "chroma_loc=top",
    "chroma_loc=bottomleft",
    "chroma_loc=bottom",
    "chroma=fast",
    "interlaced=1",
    "interlaced=1 chroma_loc=bottom",
    "interlaced=1 chroma=fast",
};

static Picture source, target;

typedef struct Ramp {
    CscFormat format;
    bool vertical;
    const char *options;
    uint8_t cb[12]; /* above neutral, along 12 pixels whose samples climb 16 at a time */
} Ramp;

/* clang-format off */
static const Ramp ramps[] = {
    { CSC_FORMAT_YUV411P, false, "chroma_loc=left",
      { 0, 4, 8, 12, 16, 20, 24, 28, 32, 32, 32, 32 } },
    { CSC_FORMAT_YUV411P, false, "chroma_loc=center",
      { 0, 0, 2, 6, 10, 14, 18, 22, 26, 30, 32, 32 } },
    { CSC_FORMAT_YUV410P, true, "chroma_loc=bottom",
      { 0, 0, 0, 0, 4, 8, 12, 16, 20, 24, 28, 32 } },
    /* The top field has samples at rows 1.5 and 9.5, and the bottom field has only one. */
    { CSC_FORMAT_YUV410P, true, "interlaced=1",
      { 0, 16, 2, 16, 10, 16, 18, 16, 26, 16, 32, 16 } },
    { CSC_FORMAT_YUV410P, true, "interlaced=1 chroma=fast",
      { 0, 16, 0, 16, 0, 16, 0, 16, 32, 16, 32, 16 } },
    { CSC_FORMAT_YUV440P, true, "interlaced=1",
      { 0, 16, 12, 20, 28, 36, 44, 52, 60, 68, 64, 80 } },
};
/* clang-format on */

/* In full range, BT.601's blue is Y + 1.772 Cb. */
static void test_ramp(CscTier tier, const Ramp *ramp)
{
    const int size = COUNT_OF(ramp->cb);
    CscConversion c =
        conversion_of(tier, ramp->format, CSC_FORMAT_GBRPF32, size, size, ramp->options);
    c.matrix = CSC_MATRIX_BT601;
    c.range = CSC_RANGE_FULL;
    place_source(&source, &c);
    place_target(&target, &c);
    picture_fill(&source, (uint8_t[3]){ 0, 128, 128 });
    for (int y = 0; y < picture_rows(&source, 1); y++)
        for (int x = 0; x < picture_columns(&source, 1); x++)
            picture_set_code(&source, 1, x, y, 128 + 16 * (ramp->vertical ? y : x));
    convert(&c, &source, &target);

    for (int y = 0; y < size; y++)
        for (int x = 0; x < size; x++)
            EXPECT_EQUAL(lrint(picture_value(&target, 2, x, y) * 255 / 1.772),
                         ramp->cb[ramp->vertical ? y : x]);
    expect_right(&c, &source, &target);
}

/* Half of the targets have 8 bits, which have kernels of their own. */
static void test_size(CscTier tier, CscFormat from, int width, int height, const char *resampler,
                      Random *random)
{
    const bool bytes = random_below(random, 2);
    const CscFormat to = choose_target_on(MODEL_RGB, bytes, random);
    const CscConversion sited = conversion_of(tier, from, to, width, height, resampler);
    CscConversion c = sited;
    choose_options(&c, random);
    c.chroma = sited.chroma;
    if (c.source_location)
        c.source_location = CSC_SOURCE_LOCATION_LEFT + sited.chroma_location;
    else
        c.chroma_location = sited.chroma_location;
    c.interlaced = sited.interlaced;
    if (random_below(random, 4) == 0)
        limit_rgb(&c);

    picture_place_randomly(&source, from, width, height, random);
    picture_place_randomly(&target, to, width, height, random);
    picture_fill_randomly(&source, random);
    convert(&c, &source, &target);
    expect_right(&c, &source, &target);

    if (random_below(random, 2))
        return;
    choose_lanczos_or_dither(&c, random);
    picture_place_randomly(&target, to, width, height, random);
    convert(&c, &source, &target);
    expect_right(&c, &source, &target);
}

static void test_sizes(CscTier tier, CscFormat from, Random *random)
{
    for (int r = 0; r < COUNT_OF(resamplers); r++) {
        for (int height = 1; height <= 21; height++) {
            test_size(tier, from, 1 + random_below(random, 9), height, resamplers[r], random);
            test_size(tier, from, 64 + random_below(random, 9), height, resamplers[r], random);
        }
        /* These cross the seams of any span. */
        test_size(tier, from, 4160 + r, 5, resamplers[r], random);
    }
    /* A vector of chroma covers up to 256 pixels. */
    for (int width = 1; width <= 520; width++)
        test_size(tier, from, width, 1, resamplers[random_below(random, COUNT_OF(resamplers))],
                  random);
}

/* The model bounds each sample, but a rounding that always leans one way shows only in the mean. */
static void test_accuracy(CscFormat from, Random *random)
{
    double worst = 0, mean = 0;
    for (int r = 0; r < COUNT_OF(resamplers); r++) {
        CscConversion c = conversion_of(CSC_TIER_C, from, CSC_FORMAT_GBRP, 128, 16, resamplers[r]);
        ModelReport report = { 0 };
        place_source(&source, &c);
        place_target(&target, &c);
        while (next_accurate_matrix(&c)) {
            picture_fill_randomly(&source, random);
            convert(&c, &source, &target);
            expect_as_model(&c, &source, &target, &report);
        }
        for (const ModelAccuracy *a = report.accuracy; a < report.accuracy + 3; a++) {
            worst = fmax(worst, a->worst_error);
            mean = fmax(mean, fabs(a->error_sum / (double)a->samples));
        }
    }
    printf("%s: worst error %.4f, worst mean error %.4f\n", csc_format_name(from), worst, mean);
    EXPECT(worst <= 0.53 && mean < 0.02);
}

int main(int argc, char **argv)
{
    static const CscFormat formats[] = { CSC_FORMAT_YUV440P, CSC_FORMAT_YUV411P,
                                         CSC_FORMAT_YUV410P };
    const CscTier tier = tier_under_test(argc, argv);
    Random random = { 1 };
    for (int i = 0; i < COUNT_OF(ramps); i++)
        test_ramp(tier, &ramps[i]);
    for (int i = 0; i < COUNT_OF(formats); i++)
        test_sizes(tier, formats[i], &random);
    for (int i = 0; tier == CSC_TIER_C && i < COUNT_OF(formats); i++)
        test_accuracy(formats[i], &random);
    return 0;
}
