/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* What only a user of libavfilter's interface can send: frames that change under a live graph. */

#include "graphs.h"

/* Each of up to three planes is filled with one value. */
static AVFrame *flat_frame(enum AVPixelFormat format, int width, int height, const int values[3])
{
    AVFrame *frame = av_frame_alloc();
    REQUIRE(frame != NULL);
    frame->format = format;
    frame->width = width;
    frame->height = height;
    frame->pts = 0;
    REQUIRE(av_frame_get_buffer(frame, 0) >= 0);
    for (int p = 0; p < 3 && p < av_pix_fmt_count_planes(format); p++)
        memset(frame->data[p], values[p], (size_t)frame->linesize[p] * height);
    return frame;
}

static AVFrame *red_frame(int width, int height)
{
    return flat_frame(AV_PIX_FMT_GBRP, width, height, (const int[]){ 0, 0, 255 });
}

static int is_flat(const AVFrame *frame, const int values[3])
{
    for (int p = 0; p < 3; p++)
        for (int y = 0; y < HEIGHT; y++)
            for (int x = 0; x < WIDTH; x++)
                if (frame->data[p][y * frame->linesize[p] + x] != values[p])
                    return 0;
    return frame->width == WIDTH && frame->height == HEIGHT;
}

static AVFilterGraph *open_graph(const char *format, const char *options)
{
    AVFilterGraph *graph = parse_graph(format, options);
    avfilter_graph_set_auto_convert(graph, AVFILTER_AUTO_CONVERT_NONE);
    REQUIRE(avfilter_graph_config(graph, NULL) >= 0);
    return graph;
}

static void test_tags_change(void)
{
    /* From the equations, for the YCbCr below. The planes are G, B, R. */
    static const int ycbcr[3] = { 100, 90, 180 };
    static const struct {
        enum AVColorSpace matrix;
        enum AVColorRange range;
        int gbr[3];
    } frames[] = {
        { AVCOL_SPC_UNSPECIFIED, AVCOL_RANGE_UNSPECIFIED, { 70, 21, 181 } },
        { AVCOL_SPC_BT709, AVCOL_RANGE_MPEG, { 78, 18, 191 } },
        { AVCOL_SPC_BT709, AVCOL_RANGE_MPEG, { 78, 18, 191 } },
        { AVCOL_SPC_SMPTE170M, AVCOL_RANGE_JPEG, { 76, 33, 173 } },
        { AVCOL_SPC_UNSPECIFIED, AVCOL_RANGE_UNSPECIFIED, { 70, 21, 181 } },
    };
    AVFilterGraph *graph = open_graph("yuv444p", "dir=ycrcb2rgb:format=gbrp");
    for (size_t i = 0; i < FF_ARRAY_ELEMS(frames); i++) {
        AVFrame *frame = flat_frame(AV_PIX_FMT_YUV444P, WIDTH, HEIGHT, ycbcr);
        frame->colorspace = frames[i].matrix;
        frame->color_range = frames[i].range;
        REQUIRE(filter(graph, frame) >= 0);
        REQUIRE(is_flat(frame, frames[i].gbr));
        av_frame_free(&frame);
    }
    REQUIRE(times_logged("yuv444p -> gbrp") == 4);

    AVFrame *frame = flat_frame(AV_PIX_FMT_YUV444P, WIDTH, HEIGHT, ycbcr);
    frame->colorspace = AVCOL_SPC_ICTCP;
    REQUIRE(filter(graph, frame) == AVERROR(EINVAL));
    REQUIRE(times_logged("tagged ictcp") == 1);
    av_frame_free(&frame);
    avfilter_graph_free(&graph);
}

/* Frames that are right already keep their buffers, between others that are converted. */
static void test_auto_follows_the_tags(void)
{
    /* From the equations, for the YCbCr below. */
    static const int ycbcr[3] = { 100, 90, 180 };
    static const struct {
        enum AVColorSpace matrix;
        enum AVColorRange range;
        int result[3];
    } frames[] = {
        { AVCOL_SPC_BT709, AVCOL_RANGE_MPEG, { 100, 90, 180 } },
        { AVCOL_SPC_SMPTE170M, AVCOL_RANGE_MPEG, { 94, 95, 178 } },
        { AVCOL_SPC_BT709, AVCOL_RANGE_JPEG, { 102, 95, 174 } },
        { AVCOL_SPC_BT709, AVCOL_RANGE_MPEG, { 100, 90, 180 } },
        { AVCOL_SPC_BT709, AVCOL_RANGE_MPEG, { 100, 90, 180 } },
    };
    AVFilterGraph *graph = open_graph("yuv444p", "dir=auto:matrix=bt709:range=tv");
    for (size_t i = 0; i < FF_ARRAY_ELEMS(frames); i++) {
        AVFrame *frame = flat_frame(AV_PIX_FMT_YUV444P, WIDTH, HEIGHT, ycbcr);
        AVFrame *held = av_frame_clone(frame);
        const int is_right = !memcmp(frames[i].result, ycbcr, sizeof(ycbcr));
        frame->colorspace = frames[i].matrix;
        frame->color_range = frames[i].range;
        REQUIRE(held != NULL && filter(graph, frame) >= 0);
        REQUIRE(is_flat(frame, frames[i].result) && is_flat(held, ycbcr));
        REQUIRE(frame->colorspace == AVCOL_SPC_BT709 && frame->color_range == AVCOL_RANGE_MPEG);
        REQUIRE((frame->data[0] == held->data[0]) == is_right);
        av_frame_free(&held);
        av_frame_free(&frame);
    }
    REQUIRE(times_logged("yuv444p -> yuv444p") == 4 && warnings == 0);
    avfilter_graph_free(&graph);
}

static void test_warning_comes_once(void)
{
    AVFilterGraph *graph = open_graph("gbrp", "format=yuv444p");
    for (int i = 0; i < 4; i++) {
        AVFrame *frame = red_frame(WIDTH, HEIGHT);
        frame->color_range = i % 2 ? AVCOL_RANGE_MPEG : AVCOL_RANGE_JPEG;
        REQUIRE(filter(graph, frame) >= 0);
        REQUIRE(warnings == (i > 0));
        av_frame_free(&frame);
    }
    avfilter_graph_free(&graph);
}

/* As in a GIF. */
static void test_palette_changes(void)
{
    static const struct {
        uint32_t entry;
        int ycbcr[3];
    } frames[] = { { 0xffff0000, { 63, 102, 240 } }, { 0xff00ff00, { 173, 42, 26 } } };
    AVFilterGraph *graph = open_graph("pal8", "format=yuv444p:matrix=bt709");
    for (size_t i = 0; i < FF_ARRAY_ELEMS(frames); i++) {
        AVFrame *frame = flat_frame(AV_PIX_FMT_PAL8, WIDTH, HEIGHT, (const int[3]){ 255 });
        memset(frame->data[1], 0, AVPALETTE_SIZE);
        memcpy(frame->data[1] + AVPALETTE_SIZE - 4, &frames[i].entry, 4);
        REQUIRE(filter(graph, frame) >= 0);
        REQUIRE(is_flat(frame, frames[i].ycbcr));
        av_frame_free(&frame);
    }
    avfilter_graph_free(&graph);
}

static void require_red_converts(AVFilterGraph *graph)
{
    AVFrame *frame = red_frame(WIDTH, HEIGHT);
    REQUIRE(filter(graph, frame) >= 0);
    REQUIRE(is_flat(frame, (const int[]){ 82, 90, 240 }));
    av_frame_free(&frame);
}

/* After a good frame, this one is refused and yields nothing. */
static void require_refusal(AVFrame *frame, const char *cause)
{
    AVFilterGraph *graph = open_graph("gbrp", "format=yuv444p");
    require_red_converts(graph);
    REQUIRE(filter(graph, frame) == AVERROR(EINVAL));
    REQUIRE(times_logged(cause) == 1);
    REQUIRE(frame->data[0] == NULL);
    av_frame_free(&frame);
    avfilter_graph_free(&graph);
}

static void test_frame_does_not_match_link(void)
{
    require_refusal(red_frame(WIDTH, 600), "70x600 gbrp, which does not match the link's 70x6");
    require_refusal(red_frame(WIDTH, 1), "70x1 gbrp, which does not match");
    require_refusal(red_frame(700, HEIGHT), "700x6 gbrp, which does not match");
    require_refusal(flat_frame(AV_PIX_FMT_YUV444P, WIDTH, HEIGHT, (const int[3]){ 0 }),
                    "70x6 yuv444p, which does not match the link's 70x6 gbrp");
}

static void test_broken_planes(void)
{
    AVFrame *frame = red_frame(WIDTH, HEIGHT);
    frame->linesize[1] = WIDTH - 1;
    require_refusal(frame, "stride");

    frame = red_frame(WIDTH, HEIGHT);
    frame->data[2] = NULL;
    require_refusal(frame, "plane");
}

static void test_deep_plane_at_odd_addresses(void)
{
    AVFilterGraph *graph = open_graph("gbrp16le", "format=yuv444p:matrix=bt709");
    AVFrame *frame = flat_frame(AV_PIX_FMT_GBRP16LE, 2 * WIDTH, HEIGHT, (const int[]){ 0, 0, 255 });
    frame->width = WIDTH;
    for (int p = 0; p < 3; p++) {
        frame->data[p] += 1;
        frame->linesize[p] = 2 * WIDTH + 1;
    }
    REQUIRE(filter(graph, frame) >= 0);
    REQUIRE(is_flat(frame, (const int[]){ 63, 102, 240 }));
    av_frame_free(&frame);
    avfilter_graph_free(&graph);
}

/* The planes of these have the same size, so only the format gives the change away. */
static void test_depth_changes(void)
{
    AVFilterGraph *graph = open_graph("yuv444p10le", "dir=ycrcb2rgb:depth=keep");
    AVFrame *frame = flat_frame(AV_PIX_FMT_YUV444P10LE, WIDTH, HEIGHT, (const int[3]){ 0 });
    REQUIRE(filter(graph, frame) >= 0);
    REQUIRE(av_pix_fmt_desc_get(frame->format)->comp[0].depth == 10);
    av_frame_free(&frame);

    frame = flat_frame(AV_PIX_FMT_YUV444P12LE, WIDTH, HEIGHT, (const int[3]){ 0 });
    REQUIRE(filter(graph, frame) == AVERROR(EINVAL));
    REQUIRE(times_logged("yuv444p12le, which does not match the link's 70x6 yuv444p10le") == 1);
    av_frame_free(&frame);
    avfilter_graph_free(&graph);
}

static void test_properties_pass_through(void)
{
    AVFilterGraph *graph = open_graph("gbrp", "format=nv12");
    AVFrame *frame = red_frame(WIDTH, HEIGHT);
    frame->pts = 1234;
    REQUIRE(av_dict_set(&frame->metadata, "key", "value", 0) >= 0);
    REQUIRE(av_frame_new_side_data(frame, AV_FRAME_DATA_ICC_PROFILE, 16) != NULL);

    REQUIRE(filter(graph, frame) >= 0);
    REQUIRE(frame->pts == 1234);
    REQUIRE(av_dict_get(frame->metadata, "key", NULL, 0) != NULL);
    REQUIRE(av_frame_get_side_data(frame, AV_FRAME_DATA_ICC_PROFILE) != NULL);
    av_frame_free(&frame);
    avfilter_graph_free(&graph);
}

static void test_tags_agree_with_link(void)
{
    static const struct {
        const char *source, *options;
    } cases[] = {
        { "gbrp", "format=yuv444p16" },
        { "gbrp", "format=yuvj420p" },
        { "gbrp", "format=nv12:matrix=bt709:range=pc" },
        { "yuv444p", "dir=ycrcb2rgb:format=bgra" },
        { "yuv444p", "dir=ycrcb2rgb:format=gbrpf32" },
        { "gbrpf32", "format=p010:matrix=bt2020:range=pc" },
        { "gbrp12", "depth=keep" },
        { "yuv444p10", "dir=ycrcb2rgb:format=rgb48be" },
        { "yuv444p16", "dir=ycrcb2rgb:format=gbrapf32" },
        { "gbrp", "format=nv24:matrix=tags" },
        { "gbrp", "format=yuvj420p:matrix=tags" },
        { "gray", "format=yuv420p:rgb_range=tv" },
        { "gray", "dir=ycrcb2rgb" },
        { "yuvj411p", "dir=ycrcb2rgb:matrix=tags" },
        { "yuv444p", "dir=auto" },
        { "yuv444p", "dir=auto:format=nv24:matrix=bt2020:range=pc" },
        { "yuv444p", "dir=auto:in_matrix=fcc:in_range=pc" },
        { "yuv444p", "dir=auto:format=yuvj420p" },
        { "yuv444p", "dir=auto:format=gbrpf32" },
        { "yuvj444p", "dir=auto" },
        { "yuvj444p", "dir=auto:format=nv12" },
        { "gbrp", "dir=auto" },
        { "gbrp", "dir=auto:format=nv12" },
        { "gray", "dir=auto" },
        { "gray", "dir=auto:format=p010" },
    };
    for (size_t i = 0; i < FF_ARRAY_ELEMS(cases); i++) {
        AVFilterGraph *graph = open_graph(cases[i].source, cases[i].options);
        AVFrame *frame =
            flat_frame(av_get_pix_fmt(cases[i].source), WIDTH, HEIGHT, (const int[3]){ 0 });
        REQUIRE(filter(graph, frame) >= 0);
        REQUIRE(frame->format == av_buffersink_get_format(sink_of(graph)));
#if LIBAVFILTER_VERSION_MAJOR >= 10
        REQUIRE(frame->colorspace == av_buffersink_get_colorspace(sink_of(graph)));
        REQUIRE(frame->color_range == av_buffersink_get_color_range(sink_of(graph)));
#endif
        av_frame_free(&frame);
        avfilter_graph_free(&graph);
    }
}

int main(void)
{
    keep_messages();

    test_tags_change();
    test_auto_follows_the_tags();
    test_warning_comes_once();
    test_palette_changes();
    test_frame_does_not_match_link();
    test_broken_planes();
    test_deep_plane_at_odd_addresses();
    test_depth_changes();
    test_properties_pass_through();
    test_tags_agree_with_link();
    return av_bprint_finalize(&messages, NULL) < 0;
}
