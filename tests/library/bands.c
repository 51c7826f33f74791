/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Every band of every short picture, so that no seam between slices is left to chance. */

#include "conversion.h"
#include "expect.h"
#include "verify.h"

static void test_every_band(const CscConversion *conversion, Random *random)
{
    static Picture source, target, whole;
    place_source(&source, conversion);
    place_target(&target, conversion);
    place_target(&whole, conversion);
    picture_fill_randomly(&source, random);
    convert(conversion, &source, &whole);
    expect_as_model(conversion, &source, &whole, NULL);

    CscPlan *plan = plan_of(conversion);
    for (int first = 0; first < conversion->height; first++)
        for (int count = 0; first + count <= conversion->height; count++)
            expect_band(plan, &source, &target, &whole, first, count);
    csc_plan_free(plan);
}

static const char *const resamplers[] = {
    "chroma_loc=left", "chroma_loc=topleft", "chroma_loc=bottom",
    "chroma=fast",     "interlaced=1",       "interlaced=1 chroma=fast",
};

/* The tallest have bands that are out of reach of both edges, and a whole period of dither. */
static void test_lanczos_and_dither(CscConversion c, Random *random)
{
    c.width = 67;
    c.height = random_below(random, 5) ? 3 + random_below(random, 7) : 17 + random_below(random, 3);
    choose_lanczos_or_dither(&c, random);
    test_every_band(&c, random);
}

static void test_source_only_formats(CscTier tier, Random *random)
{
    static const struct {
        CscFormat from, to;
        int height;
    } pairs[] = {
        { CSC_FORMAT_YUV410P, CSC_FORMAT_BGRA, 19 },
        { CSC_FORMAT_YUV440P, CSC_FORMAT_GBRP10, 9 },
        { CSC_FORMAT_PAL8, CSC_FORMAT_YUVA420P, 7 },
        { CSC_FORMAT_YA16BE, CSC_FORMAT_NV12, 7 },
    };
    for (int p = 0; p < COUNT_OF(pairs); p++) {
        for (int r = 0; r < COUNT_OF(resamplers); r++) {
            CscConversion c = conversion_of(tier, pairs[p].from, pairs[p].to, 67, 1, resamplers[r]);
            for (; c.height <= pairs[p].height; c.height++) {
                c.matrix = c.height % 3 ? CSC_MATRIX_BT709 : CSC_MATRIX_DATASHEET;
                c.rgb_range = c.height % 3 == 2 ? CSC_RGB_RANGE_LIMITED : CSC_RGB_RANGE_FULL;
                test_every_band(&c, random);
            }
            test_lanczos_and_dither(c, random);
        }
    }
}

static void test_same_side(CscTier tier, Random *random)
{
    static const struct {
        CscFormat from, to;
        int height;
    } pairs[] = {
        { CSC_FORMAT_YUVA420P, CSC_FORMAT_YUVA420P, 11 },
        { CSC_FORMAT_P010, CSC_FORMAT_NV12, 9 },
        { CSC_FORMAT_UYVY422, CSC_FORMAT_YUV420P, 9 },
        { CSC_FORMAT_NV12, CSC_FORMAT_Y210, 9 },
        { CSC_FORMAT_YUV444P12, CSC_FORMAT_P016, 7 },
        { CSC_FORMAT_YUV420P16, CSC_FORMAT_VUYA, 7 },
        { CSC_FORMAT_YUV440P, CSC_FORMAT_YUV420P10, 9 },
        { CSC_FORMAT_YUV410P, CSC_FORMAT_NV21, 17 },
        { CSC_FORMAT_RGBA64BE, CSC_FORMAT_BGRA, 3 },
        { CSC_FORMAT_PAL8, CSC_FORMAT_GBRAPF32, 3 },
    };
    for (int p = 0; p < COUNT_OF(pairs); p++) {
        for (int r = 0; r < COUNT_OF(resamplers); r++) {
            CscConversion c = conversion_of(tier, pairs[p].from, pairs[p].to, 67, 1, resamplers[r]);
            c.matrix = CSC_MATRIX_BT709;
            for (; c.height <= pairs[p].height; c.height++) {
                c.source_matrix = random_below(random, 2) ? CSC_MATRIX_BT601 : 0;
                c.source_range = random_below(random, CSC_SOURCE_RANGE_FULL + 1);
                c.source_location = random_below(random, CSC_SOURCE_LOCATION_BOTTOM + 1);
                test_every_band(&c, random);
            }
            test_lanczos_and_dither(c, random);
        }
    }
}

static void test_extras(CscTier tier, Random *random)
{
    static const struct {
        CscFormat from, to;
        const char *options;
    } cases[] = {
        { CSC_FORMAT_RGB24, CSC_FORMAT_NV12, "chroma=matched" },
        { CSC_FORMAT_Y210, CSC_FORMAT_P010, "chroma=matched" },
        { CSC_FORMAT_BGRA, CSC_FORMAT_YUV420P, "chroma=matched background=0x336699" },
        { CSC_FORMAT_YUVA422P, CSC_FORMAT_NV12, "background=0x336699" },
        { CSC_FORMAT_YUVA420P10, CSC_FORMAT_P010, "background=0x336699 in_chroma_loc=top" },
        { CSC_FORMAT_YUVA420P, CSC_FORMAT_RGB24, "background=0x336699 in_alpha=premultiplied" },
        { CSC_FORMAT_RGBA, CSC_FORMAT_YUVA420P, "alpha=weighted" },
        { CSC_FORMAT_YUVA422P10, CSC_FORMAT_YUVA420P10, "alpha=weighted chroma=matched" },
    };
    /* The last has bands that are out of reach of both edges. */
    static const int heights[] = { 1, 2, 3, 4, 5, 6, 7, 18 };
    const int width = tier == CSC_TIER_C ? 7 : 67; /* only the others have blocks to fill */
    for (int i = 0; i < 2 * COUNT_OF(cases); i++) {
        CscConversion c =
            conversion_of(tier, cases[i / 2].from, cases[i / 2].to, width, 1, cases[i / 2].options);
        c.matrix = CSC_MATRIX_BT709;
        c.interlaced = i % 2;
        for (int h = 0; h < COUNT_OF(heights); h++) {
            c.height = heights[h];
            c.chroma_location = random_below(random, CSC_CHROMA_LOCATION_BOTTOM + 1);
            test_every_band(&c, random);
        }
    }
}

int main(int argc, char **argv)
{
    static const CscFormat pairs[][2] = {
        { CSC_FORMAT_RGBA, CSC_FORMAT_YUVA420P },  { CSC_FORMAT_RGB24, CSC_FORMAT_NV12 },
        { CSC_FORMAT_GBRP, CSC_FORMAT_YUV420P },   { CSC_FORMAT_BGRA, CSC_FORMAT_YUYV422 },
        { CSC_FORMAT_GBRAP, CSC_FORMAT_YUVA444P }, { CSC_FORMAT_RGB24, CSC_FORMAT_YUV420P10 },
        { CSC_FORMAT_X2RGB10LE, CSC_FORMAT_P010 }, { CSC_FORMAT_GBRAPF32, CSC_FORMAT_YUVA420P16 },
    };

    const CscTier tier = tier_under_test(argc, argv);
    Random random = { 1 };
    for (int p = 0; p < COUNT_OF(pairs); p++) {
        for (int back = 0; back < 2; back++) {
            for (int r = 0; r < COUNT_OF(resamplers); r++) {
                CscConversion c =
                    conversion_of(tier, pairs[p][back], pairs[p][!back], 131, 1, resamplers[r]);
                const bool deep = model_layout(pairs[p][1])->depth > 8;
                /* At depth, the datasheet and the other matrices take different kernels. */
                if (deep && r % 3 != 2)
                    c.matrix = CSC_MATRIX_BT709;
                for (; c.height <= (deep ? 9 : 13); c.height++)
                    test_every_band(&c, &random);
                test_lanczos_and_dither(c, &random);
            }
        }
    }
    test_source_only_formats(tier, &random);
    test_same_side(tier, &random);
    test_extras(tier, &random);
    return 0;
}
