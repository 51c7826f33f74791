/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* A band reads no further from its own rows than the header says: the rest are on a guard page. */

#include <string.h>

#include "conversion.h"
#include "expect.h"
#include "verify.h"

enum {
    WIDTH = 70,
    HEIGHT = 43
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

static void test_bands(const CscConversion *c, int reach, Random *random)
{
    place_source(&source, c);
    place_target(&target, c);
    place_target(&whole, c);
    picture_fill_randomly(&source, random);
    convert(c, &source, &whole);

    CscPlan *plan = plan_of(c);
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

int main(int argc, char **argv)
{
    static const struct {
        CscFormat from, to;
        int reach;
    } pairs[] = {
        { CSC_FORMAT_YUV410P, CSC_FORMAT_BGRA, 16 }, { CSC_FORMAT_YUV440P, CSC_FORMAT_RGB48LE, 4 },
        { CSC_FORMAT_NV12, CSC_FORMAT_RGB24, 4 },    { CSC_FORMAT_RGBA, CSC_FORMAT_YUVA420P, 4 },
        { CSC_FORMAT_GRAY10, CSC_FORMAT_P010, 4 },
    };
    static const char *const resamplers[] = {
        "chroma_loc=left",           "chroma_loc=topleft matrix=bt709", "chroma_loc=bottom",
        "interlaced=1 matrix=bt709", "interlaced=1 chroma=fast",
    };

    const CscTier tier = tier_under_test(argc, argv);
    Random random = { 1 };
    for (int p = 0; p < COUNT_OF(pairs); p++) {
        for (int r = 0; r < COUNT_OF(resamplers); r++) {
            const CscConversion c =
                conversion_of(tier, pairs[p].from, pairs[p].to, WIDTH, HEIGHT, resamplers[r]);
            test_bands(&c, pairs[p].reach, &random);
        }
    }
    return 0;
}
