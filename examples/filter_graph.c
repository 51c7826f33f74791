/* SPDX-License-Identifier: LGPL-2.1-or-later */

/*
 * Runs a red frame through a csc filter graph, and prints the first pixel. With PKG_CONFIG_PATH
 * set to the lib/pkgconfig folder of an FFmpeg that has the filter:
 *
 *     cc filter_graph.c $(pkg-config --cflags --libs libavfilter libavutil) -o filter_graph
 */

#include <stdio.h>

#include <libavfilter/avfilter.h>
#include <libavfilter/buffersink.h>
#include <libavfilter/buffersrc.h>
#include <libavutil/pixdesc.h>

static const char description[] = "buffer@in=video_size=64x48:pix_fmt=rgb24:time_base=1/25,"
                                  "csc=dir=rgb2ycrcb:matrix=bt709:format=yuv420p,"
                                  "buffersink@out";

static int paint_red(AVFrame *frame)
{
    frame->format = AV_PIX_FMT_RGB24;
    frame->width = 64;
    frame->height = 48;
    frame->pts = 0;
    const int ret = av_frame_get_buffer(frame, 0);
    if (ret < 0)
        return ret;

    for (int y = 0; y < frame->height; y++)
        for (int x = 0; x < 3 * frame->width; x++)
            frame->data[0][y * frame->linesize[0] + x] = x % 3 ? 0 : 255;
    return 0;
}

int main(void)
{
    AVFilterGraph *graph = avfilter_graph_alloc();
    AVFrame *frame = av_frame_alloc();
    int ret = graph && frame ? 0 : AVERROR(ENOMEM);

    if (ret >= 0)
        ret = avfilter_graph_parse_ptr(graph, description, NULL, NULL, NULL);
    if (ret >= 0)
        ret = avfilter_graph_config(graph, NULL);
    if (ret >= 0)
        ret = paint_red(frame);
    if (ret >= 0)
        ret = av_buffersrc_add_frame(avfilter_graph_get_filter(graph, "buffer@in"), frame);
    if (ret >= 0)
        ret = av_buffersink_get_frame(avfilter_graph_get_filter(graph, "buffersink@out"), frame);

    if (ret >= 0)
        printf("%s %s %s: Y %d, Cb %d, Cr %d\n", av_get_pix_fmt_name(frame->format),
               av_color_space_name(frame->colorspace), av_color_range_name(frame->color_range),
               frame->data[0][0], frame->data[1][0], frame->data[2][0]);
    else
        fprintf(stderr, "filter_graph: %s\n", av_err2str(ret));

    av_frame_free(&frame);
    avfilter_graph_free(&graph);
    return ret < 0;
}
