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

static Picture source, reference;

static void prepare_frame(CscConversion *c, int width, Placement placement, Random *random)
{
    c->width = width;
    c->height = 1;
    while (frame_bytes(c->source_format, width, c->height) +
               frame_bytes(c->target_format, width, c->height) <=
           STREAMING_BYTES + STREAMING_BYTES / 16)
        c->height++;

    picture_place(&source, c->source_format, width, c->height, placement);
    picture_fill_randomly(&source, random);
    convert_on_c_tier(c, &source, &reference);
}

static void test_placement(const CscConversion *c, Placement placement)
{
    static Picture target;
    picture_place(&target, c->target_format, c->width, c->height, placement);
    convert(c, &source, &target);
    expect_same_picture(&target, &reference);
}

static void test_conversion(CscConversion c, Random *random)
{
    const Placement aligned = { .alignment = CACHE_LINE };
    prepare_frame(&c, 3840, aligned, random);
    if (c.max_tier == CSC_TIER_C) {
        /* It has no such stores. */
        expect_as_model(&c, &source, &reference, NULL);
        return;
    }
    test_placement(&c, aligned);
    /* Only the first row is aligned, or none: a non-temporal store would fault. */
    test_placement(&c, (Placement){ .padding = 4 });
    test_placement(&c, (Placement){ .alignment = CACHE_LINE, .gap = 16 });

    /* A row's last vector is not aligned. */
    const Placement bottom_up = { .alignment = CACHE_LINE, .bottom_up = true };
    prepare_frame(&c, 4133, bottom_up, random);
    test_placement(&c, bottom_up);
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
        { CSC_FORMAT_YUV420P, CSC_FORMAT_ABGR, "matrix=bt709 chroma=fast dither=ordered" },
        { CSC_FORMAT_UYVY422, CSC_FORMAT_GBRP, "" },
        { CSC_FORMAT_YUV444P, CSC_FORMAT_GBRPF32, "" },
        { CSC_FORMAT_RGB48LE, CSC_FORMAT_YUV422P10, "matrix=bt709" },
        { CSC_FORMAT_X2RGB10LE, CSC_FORMAT_P010, "matrix=bt2020 chroma=fast" },
        { CSC_FORMAT_BGRA, CSC_FORMAT_YUV420P10, "matrix=bt709 dither=ordered" },
        { CSC_FORMAT_GBRAPF32, CSC_FORMAT_YUVA444P12, "matrix=bt709" },
        { CSC_FORMAT_RGBA64BE, CSC_FORMAT_Y210, "matrix=bt709" },
        { CSC_FORMAT_P010, CSC_FORMAT_BGRA, "matrix=bt2020" },
        { CSC_FORMAT_YUV422P10, CSC_FORMAT_RGB48LE, "matrix=bt709 chroma=fast" },
        { CSC_FORMAT_P210, CSC_FORMAT_X2BGR10LE, "matrix=bt709" },
        { CSC_FORMAT_YUV420P10, CSC_FORMAT_GBRPF32, "matrix=bt709" },
        { CSC_FORMAT_YUVA444P16, CSC_FORMAT_RGBA64BE, "matrix=bt709" },
        { CSC_FORMAT_BGRA, CSC_FORMAT_VUYA, "" },
        { CSC_FORMAT_YUV411P, CSC_FORMAT_BGRA, "matrix=bt709 rgb_range=tv" },
        { CSC_FORMAT_GBRAPF32, CSC_FORMAT_P216, "matrix=bt709 chroma=lanczos dither=ordered" },
    };

    const CscTier tier = tier_under_test(argc, argv);
    Random random = { 1 };
    for (int i = 0; i < COUNT_OF(conversions); i++)
        test_conversion(conversion_of(tier, conversions[i].from, conversions[i].to, 1, 1,
                                      conversions[i].options),
                        &random);
    return 0;
}
