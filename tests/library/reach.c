/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* A band reads no further from its own rows than its plan says: the rest are on a guard page. */

#include <string.h>

#include "conversion.h"
#include "expect.h"
#include "verify.h"

enum {
    HEIGHT = 69 /* more than twice the longest reach */
};

static Picture source, window, target, whole;

/* Makes `window` the source, with only the rows that hold a part of `first` to `last`. */
static void cut_window(int first, int last, bool at_end)
{
    window.source = source.source;
    for (int p = 0; p < source.plane_count; p++) {
        const size_t row_bytes = source.planes[p].row_bytes;
        const int shift = source.planes[p].rows < HEIGHT ? source.layout->shift_y : 0;
        const int top = (first < 0 ? 0 : first) >> shift;
        const int bottom = (last < HEIGHT ? last : HEIGHT - 1) >> shift;
        const size_t size = (bottom - top + 1) * row_bytes;

        Guarded *memory = &window.planes[p].memory;
        guarded_reserve(memory, size);
        uint8_t *rows = memory->bytes + (at_end ? memory->size - size : 0);
        memcpy(rows, picture_row(&source, p, top), size);
        window.source.data[p] = rows - top * row_bytes;
    }
}

static void test_bands(const CscConversion *c, Random *random)
{
    place_source(&source, c);
    place_target(&target, c);
    place_target(&whole, c);
    picture_fill_randomly(&source, random);
    convert(c, &source, &whole);
    expect_right(c, &source, &whole);

    CscPlan *plan = plan_of(c);
    const int reach = csc_plan_reach(plan);
    for (int first = 0; first < HEIGHT; first++) {
        /* A band of one row needs the least, and a longer one may be taken in pairs of rows. */
        for (int count = 1; count <= 4 && first + count <= HEIGHT; count += 3) {
            for (int at_end = 0; at_end < 2; at_end++) {
                cut_window(first - reach, first + count - 1 + reach, at_end);
                expect_band(plan, &window, &target, &whole, first, count);
            }
        }
    }
    csc_plan_free(plan);
}

/* Chroma that stays, shifts up or down by the most, and feeds luma. */
static void test_same_side(CscTier tier, int width, Random *random)
{
    static const CscFormat pairs[][2] = {
        { CSC_FORMAT_YUV420P, CSC_FORMAT_NV12 },    { CSC_FORMAT_P010, CSC_FORMAT_YUV422P },
        { CSC_FORMAT_YUYV422, CSC_FORMAT_P016 },    { CSC_FORMAT_YUV440P, CSC_FORMAT_YUV420P },
        { CSC_FORMAT_YUV410P, CSC_FORMAT_YUV420P }, { CSC_FORMAT_YUV410P, CSC_FORMAT_P410 },
    };
    static const char *const resamplers[] = {
        "in_chroma_loc=bottom chroma_loc=topleft",
        "in_chroma_loc=top chroma_loc=bottomleft in_matrix=bt601 matrix=bt709",
        "interlaced=1 in_matrix=bt601 matrix=bt709",
        "chroma=lanczos in_chroma_loc=center",
        "chroma=lanczos in_chroma_loc=bottom chroma_loc=top",
        "chroma=lanczos in_chroma_loc=top chroma_loc=bottom in_range=pc",
        "chroma=lanczos chroma_loc=bottom in_matrix=bt601 matrix=bt709",
        "chroma=lanczos interlaced=1 in_chroma_loc=top",
        "chroma=lanczos interlaced=1 in_matrix=bt601 matrix=bt709",
    };
    for (int p = 0; p < COUNT_OF(pairs); p++) {
        for (int r = 0; r < COUNT_OF(resamplers); r++) {
            const CscConversion c =
                conversion_of(tier, pairs[p][0], pairs[p][1], width, HEIGHT, resamplers[r]);
            test_bands(&c, random);
        }
    }
}

/* Alpha has taps of its own, which may go further than those of chroma. */
static void test_extras(CscTier tier, int width, Random *random)
{
    static const struct {
        CscFormat from, to;
        const char *options;
    } cases[] = {
        { CSC_FORMAT_RGB24, CSC_FORMAT_NV12, "chroma=matched chroma_loc=bottom" },
        { CSC_FORMAT_YUYV422, CSC_FORMAT_P010, "chroma=matched chroma_loc=top" },
        { CSC_FORMAT_YUV440P, CSC_FORMAT_YUV422P, "chroma=matched" },
        { CSC_FORMAT_RGBA, CSC_FORMAT_YUVA420P, "alpha=weighted chroma=fast" },
        { CSC_FORMAT_YUVA422P10, CSC_FORMAT_YUVA420P, "alpha=weighted chroma=lanczos" },
        { CSC_FORMAT_BGRA, CSC_FORMAT_NV12, "background=0x336699 chroma_loc=top" },
        { CSC_FORMAT_YUVA422P, CSC_FORMAT_NV12, "background=0x336699 chroma_loc=bottom" },
        { CSC_FORMAT_YUVA420P, CSC_FORMAT_P010,
          "background=0x336699 in_chroma_loc=top chroma_loc=bottom in_matrix=bt601" },
        { CSC_FORMAT_YUVA420P, CSC_FORMAT_RGB24, "background=0x336699" },
    };
    for (int i = 0; i < COUNT_OF(cases); i++) {
        CscConversion c =
            conversion_of(tier, cases[i].from, cases[i].to, width, HEIGHT, cases[i].options);
        c.matrix = CSC_MATRIX_BT709;
        for (; c.interlaced < 2; c.interlaced++)
            test_bands(&c, random);
    }
}

int main(int argc, char **argv)
{
    static const CscFormat pairs[][2] = {
        { CSC_FORMAT_YUV410P, CSC_FORMAT_BGRA },  { CSC_FORMAT_YUV440P, CSC_FORMAT_RGB48LE },
        { CSC_FORMAT_NV12, CSC_FORMAT_RGB24 },    { CSC_FORMAT_RGBA, CSC_FORMAT_YUVA420P },
        { CSC_FORMAT_GRAY10, CSC_FORMAT_P010 },   { CSC_FORMAT_GBRPF32, CSC_FORMAT_YUV420P16 },
        { CSC_FORMAT_P016, CSC_FORMAT_GBRP },     { CSC_FORMAT_RGB24, CSC_FORMAT_YUV422P },
        { CSC_FORMAT_YUV411P, CSC_FORMAT_RGB24 }, { CSC_FORMAT_P210, CSC_FORMAT_BGRA },
        { CSC_FORMAT_RGB48BE, CSC_FORMAT_BGRA },
    };
    static const char *const resamplers[] = {
        "chroma_loc=left",
        "chroma_loc=topleft matrix=bt709",
        "chroma_loc=bottom",
        "interlaced=1 matrix=bt709",
        "interlaced=1 chroma=fast",
        "chroma=lanczos",
        "chroma=lanczos chroma_loc=top matrix=bt709",
        "chroma=lanczos chroma_loc=bottom dither=ordered",
        "chroma=lanczos interlaced=1 matrix=bt709",
    };

    const CscTier tier = tier_under_test(argc, argv);
    const int width = tier == CSC_TIER_C ? 14 : 70; /* only the others have blocks to fill */
    Random random = { 1 };
    for (int p = 0; p < COUNT_OF(pairs); p++) {
        for (int r = 0; r < COUNT_OF(resamplers); r++) {
            const CscConversion c =
                conversion_of(tier, pairs[p][0], pairs[p][1], width, HEIGHT, resamplers[r]);
            test_bands(&c, &random);
        }
    }
    test_same_side(tier, width, &random);
    test_extras(tier, width, &random);
    return 0;
}
