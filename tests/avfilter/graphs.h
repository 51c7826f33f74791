/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* A graph of one csc, and what that logs. A program's main() must call keep_messages(). */

#ifndef AVFILTER_GRAPHS_H
#define AVFILTER_GRAPHS_H

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include <libavfilter/avfilter.h>
#include <libavfilter/buffersink.h>
#include <libavfilter/buffersrc.h>
#include <libavutil/bprint.h>
#include <libavutil/pixdesc.h>

#define REQUIRE(condition) require(condition, #condition, __FILE__, __LINE__)

enum {
    WIDTH = 70,
    HEIGHT = 6
};

/* What the filter has logged. Each graph runs on one thread. */
static AVBPrint messages;
static int warnings;

static void require(int condition, const char *text, const char *file, int line)
{
    if (!condition) {
        fprintf(stderr, "%s:%d: failed: %s\n%s", file, line, text, messages.str);
        exit(EXIT_FAILURE);
    }
}

static void keep_message(void *context, int level, const char *format, va_list arguments)
{
    const AVClass *class = context ? *(const AVClass **)context : NULL;
    const int from_csc =
        class && class->item_name && strcmp(class->item_name(context), "csc@it") == 0;
    warnings += from_csc && level == AV_LOG_WARNING;
    if (level <= (from_csc ? AV_LOG_VERBOSE : AV_LOG_ERROR))
        av_vbprintf(&messages, format, arguments);
}

static void keep_messages(void)
{
    av_bprint_init(&messages, 0, AV_BPRINT_SIZE_UNLIMITED);
    av_log_set_callback(keep_message);
}

static int times_logged(const char *text)
{
    int count = 0;
    for (const char *at = messages.str; (at = strstr(at, text)); at++)
        count++;
    return count;
}

/* It is still to be configured. */
static AVFilterGraph *parse_graph(const char *format, const char *options)
{
    char description[200];
    snprintf(description, sizeof(description),
             "buffer@in=video_size=%dx%d:pix_fmt=%s:time_base=1/25,csc@it=%s,buffersink@out", WIDTH,
             HEIGHT, format, options);
    av_bprint_clear(&messages);
    warnings = 0;

    AVFilterGraph *graph = avfilter_graph_alloc();
    REQUIRE(graph != NULL);
    graph->nb_threads = 1;
    REQUIRE(avfilter_graph_parse_ptr(graph, description, NULL, NULL, NULL) >= 0);
    return graph;
}

static AVFilterContext *sink_of(AVFilterGraph *graph)
{
    return avfilter_graph_get_filter(graph, "buffersink@out");
}

/* Replaces the frame with the result. */
static int filter(AVFilterGraph *graph, AVFrame *frame)
{
    AVFilterContext *source = avfilter_graph_get_filter(graph, "buffer@in");
    REQUIRE(av_buffersrc_add_frame_flags(source, frame, AV_BUFFERSRC_FLAG_NO_CHECK_FORMAT) >= 0);
    return av_buffersink_get_frame(sink_of(graph), frame);
}

#endif
