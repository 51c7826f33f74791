/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Frames too large for the cache, which the kernels write with non-temporal stores if aligned. */

#include "conversion.h"
#include "expect.h"
#include "verify.h"

enum {
    STREAMING_BYTES = 32 << 20, /* of source and target together */
    CACHE_LINE = 64
};

static size_t frame_bytes(CscFormat format, int width, int height)
{
    const ModelLayout *layout = model_layout(format);
    size_t bytes = 0;
    for (int p = 0; p < model_planes(layout); p++)
        bytes += model_plane_row_bytes(layout, p, width) * model_plane_rows(layout, p, height);
    return bytes;
}

static void test_frame(CscConversion c, Placement placement, Random *random)
{
    static Picture source, target;
    while (frame_bytes(c.source_format, c.width, c.height) +
               frame_bytes(c.target_format, c.width, c.height) <=
           STREAMING_BYTES + STREAMING_BYTES / 16)
        c.height++;

    picture_place(&source, c.source_format, c.width, c.height, placement);
    picture_place(&target, c.target_format, c.width, c.height, placement);
    picture_fill_randomly(&source, random);
    convert(&c, &source, &target);
    expect_right(&c, &source, &target);
}

int main(int argc, char **argv)
{
    static const struct {
        CscFormat from, to;
        const char *options;
    } conversions[] = {
        { CSC_FORMAT_RGB24, CSC_FORMAT_YUV444P, "" },
        { CSC_FORMAT_GBRAP, CSC_FORMAT_YUVA444P, "matrix=bt709" },
        { CSC_FORMAT_BGRA, CSC_FORMAT_YUV420P, "matrix=bt709" },
        { CSC_FORMAT_BGRA, CSC_FORMAT_NV12, "chroma=fast" },
        { CSC_FORMAT_RGB24, CSC_FORMAT_YUYV422, "" },
        { CSC_FORMAT_RGBA, CSC_FORMAT_YUV444P16, "" },
        { CSC_FORMAT_YUV444P, CSC_FORMAT_RGB24, "" },
        { CSC_FORMAT_YUVA444P, CSC_FORMAT_ARGB, "matrix=bt709" },
        { CSC_FORMAT_YUV420P, CSC_FORMAT_BGRA, "matrix=bt709" },
        { CSC_FORMAT_NV12, CSC_FORMAT_BGR24, "chroma=fast" },
        { CSC_FORMAT_UYVY422, CSC_FORMAT_GBRP, "" },
        { CSC_FORMAT_YUV444P, CSC_FORMAT_GBRPF32, "" },
    };
    static const struct {
        int width;
        Placement placement;
    } frames[] = {
        { 3840, { .alignment = CACHE_LINE } },
        /* A row's last vector is not aligned. */
        { 4133, { .alignment = CACHE_LINE, .bottom_up = true } },
        /* Only the first row is aligned, or none: a non-temporal store would fault. */
        { 3840, { .padding = 4 } },
        { 3840, { .alignment = CACHE_LINE, .gap = 16 } },
    };

    const CscTier tier = tier_under_test(argc, argv);
    /* The C tier has no such stores, and the model is slow. */
    const int frame_count = tier == CSC_TIER_C ? 1 : COUNT_OF(frames);
    Random random = { 1 };
    for (int i = 0; i < COUNT_OF(conversions); i++)
        for (int f = 0; f < frame_count; f++)
            test_frame(conversion_of(tier, conversions[i].from, conversions[i].to, frames[f].width,
                                     1, conversions[i].options),
                       frames[f].placement, &random);
    return 0;
}
