/* SPDX-License-Identifier: LGPL-2.1-or-later */

/*
 * Every pixel format of this FFmpeg is read with no scale, or is one of a few exceptions, of which
 * csc warns if they lose anything. FFmpeg's own descriptors say where each sample lies.
 */

#include <math.h>

#include <libavutil/avstring.h>
#include <libavutil/intfloat.h>

#include "graphs.h"

typedef const AVPixFmtDescriptor *Format;

/* R G B or Y Cb Cr, and alpha. In the source, as a share of the top code. Halves hold these. */
static const double shares[4] = { 0.75, 0.375, 0.625, 0.5 };

static int has_flag(Format format, uint64_t flag)
{
    return !!(format->flags & flag);
}

static int is_rgb(Format format)
{
    return has_flag(format, AV_PIX_FMT_FLAG_RGB | AV_PIX_FMT_FLAG_PAL);
}

static int is_grey(Format format)
{
    return !is_rgb(format) && format->nb_components < 3;
}

static int is_ycbcr(Format format)
{
    return !is_rgb(format) && !is_grey(format);
}

static int is_among(Format format, const char *names)
{
    return av_match_name(format->name, names);
}

static int is_foreign_endian(Format format)
{
    return av_pix_fmt_swap_endianness(av_pix_fmt_desc_get_id(format)) != AV_PIX_FMT_NONE &&
           has_flag(format, AV_PIX_FMT_FLAG_BE) != AV_HAVE_BIGENDIAN;
}

static int has_few_bits(Format format)
{
    for (int c = 0; c < format->nb_components; c++)
        if (format->comp[c].depth < 5)
            return 1;
    return 0;
}

static int is_exception(Format format)
{
    const int is_float = has_flag(format, AV_PIX_FMT_FLAG_FLOAT);
    const int is_decoded =
        is_float || format->comp[0].depth == 5 ||
        is_among(format, "gbrp16be,gbrap16be,rgb48be,bgr48be,rgba64be,bgra64be,gray16be,ya16be");

    return has_flag(format, AV_PIX_FMT_FLAG_BAYER) || av_strstart(format->name, "xyz", NULL) ||
           (format->comp[0].depth == 32 && !is_float) || has_few_bits(format) ||
           is_among(format, "uyyvyy411") || (is_foreign_endian(format) && !is_decoded);
}

static int must_be_written(Format format)
{
    char name[32];
    av_strlcpy(name, format->name, sizeof(name));
    if (!is_foreign_endian(format) &&
        av_pix_fmt_swap_endianness(av_pix_fmt_desc_get_id(format)) != AV_PIX_FMT_NONE)
        name[strlen(name) - 2] = '\0';
    return av_match_name(name, "xv30,xv36,xv48,y212,y216,p212,p412,ayuv,ayuv64,v30x,uyva,vyu444,"
                               "nv20,rgb565,rgbf32,rgbaf32,gray,gray9,gray10,gray12,gray14,gray16");
}

/* Grey's second component is alpha. */
static double share_of(Format format, int component)
{
    return shares[is_grey(format) && component ? 3 : component];
}

static uint32_t top_code(Format format, int component)
{
    return UINT32_MAX >> (32 - format->comp[component].depth);
}

static uint32_t code_of(Format format, int component)
{
    const uint32_t single = av_float2int((float)share_of(format, component));

    if (!has_flag(format, AV_PIX_FMT_FLAG_FLOAT))
        return (uint32_t)lround(share_of(format, component) * top_code(format, component));
    return format->comp[component].depth == 32 ? single : (single >> 13) - ((127 - 15) << 10);
}

/* What the samples stand for: of YCbCr, as 16-bit codes in limited range; else from 0 to 1. */
static double value_of(Format format, int component)
{
    const uint32_t code = code_of(format, component);

    if (has_flag(format, AV_PIX_FMT_FLAG_FLOAT))
        return share_of(format, component);
    if (is_ycbcr(format) && component < 3)
        return ldexp(code, 16 - format->comp[component].depth) / UINT16_MAX;
    return is_among(format, "monow") ? !code : (double)code / top_code(format, component);
}

static int columns_of(Format format, int component)
{
    return AV_CEIL_RSHIFT(WIDTH, component == 1 || component == 2 ? format->log2_chroma_w : 0);
}

static AVFrame *flat_frame(Format format)
{
    AVFrame *frame = av_frame_alloc();
    REQUIRE(frame != NULL);
    frame->format = av_pix_fmt_desc_get_id(format);
    frame->width = WIDTH;
    frame->height = HEIGHT;
    frame->pts = 0;
    REQUIRE(av_frame_get_buffer(frame, 0) >= 0);
    memset(frame->buf[0]->data, 0, frame->buf[0]->size);

    for (int c = 0; c < format->nb_components; c++) {
        const int shift_y = c == 1 || c == 2 ? format->log2_chroma_h : 0;
        uint32_t codes[WIDTH];
        for (int x = 0; x < WIDTH; x++)
            codes[x] = code_of(format, c);
        for (int y = 0; y < AV_CEIL_RSHIFT(HEIGHT, shift_y); y++)
            av_write_image_line2(codes, frame->data, frame->linesize, format, 0, y, c,
                                 columns_of(format, c), sizeof(*codes));
    }
    return frame;
}

static uint32_t last_code(const AVFrame *frame, int component)
{
    const Format format = av_pix_fmt_desc_get(frame->format);
    uint32_t codes[WIDTH];
    av_read_image_line2(codes, (const uint8_t **)frame->data, frame->linesize, format, 0, 0,
                        component, columns_of(format, component), 0, sizeof(*codes));
    return codes[columns_of(format, component) - 1];
}

static int has_scale(const AVFilterGraph *graph)
{
    for (unsigned i = 0; i < graph->nb_filters; i++)
        if (strcmp(graph->filters[i]->filter->name, "scale") == 0)
            return 1;
    return 0;
}

/* `wide` has 16 bits, and alpha. */
static int has_colour_of(const AVFrame *wide, Format format)
{
    const int count = has_flag(format, AV_PIX_FMT_FLAG_ALPHA) ? 4 : 3;
    for (int c = 0; c < count; c++) {
        const int own = is_grey(format) ? c == 3 : c;
        if (fabs(last_code(wide, c) - value_of(format, own) * UINT16_MAX) > 0.51)
            return 0;
    }
    return 1;
}

/* Back from the wide frame, each sample is the one that it came from. */
static void test_writing(Format format, AVFrame *wide, const char *range)
{
    char options[80];
    snprintf(options, sizeof(options), "auto:format=%s%s", format->name, range);
    AVFilterGraph *graph = parse_graph(av_get_pix_fmt_name(wide->format), options);
    REQUIRE(avfilter_graph_config(graph, NULL) >= 0 && !has_scale(graph));
    REQUIRE(filter(graph, wide) >= 0 && wide->format == av_pix_fmt_desc_get_id(format));

    for (int c = 0; c < (is_grey(format) ? 1 : 3); c++) {
        if (has_flag(format, AV_PIX_FMT_FLAG_FLOAT))
            REQUIRE(fabs(av_int2float(last_code(wide, c)) - shares[c]) < 1e-5);
        else
            REQUIRE(last_code(wide, c) == code_of(format, c));
    }
    avfilter_graph_free(&graph);
}

/* Returns whether csc reads it. */
static int test_format(Format format)
{
    /* No yuvj format is to be squeezed into limited range. */
    const char *range = is_ycbcr(format) ? ":in_range=tv" : "";
    const int is_xyz = av_strstart(format->name, "xyz", NULL);
    char options[80];
    snprintf(options, sizeof(options), "auto:format=%s%s",
             is_ycbcr(format) && !is_xyz ? "yuva444p16" : "gbrap16", is_xyz ? "" : range);
    AVFilterGraph *graph = parse_graph(format->name, options);
    av_bprintf(&messages, "the format is %s\n", format->name);

    /* FFmpeg refuses the exceptions that its scale does not read either. */
    const int is_refused = avfilter_graph_config(graph, NULL) < 0;
    const int is_read = !is_refused && !has_scale(graph);
    REQUIRE(is_read || is_exception(format));

    AVFrame *frame = flat_frame(format);
    if (!is_refused) {
        /* Their descriptors are not enough to draw these. */
        const int is_drawn = !has_flag(format, AV_PIX_FMT_FLAG_BAYER | AV_PIX_FMT_FLAG_PAL) &&
                             !is_among(format, "uyyvyy411");
        REQUIRE(filter(graph, frame) >= 0);
        REQUIRE(warnings == times_logged("lossy scale") && warnings <= !is_read);
        REQUIRE(warnings || !is_drawn || has_colour_of(frame, format));
        REQUIRE(warnings || !strstr(format->name, "bayer") || format->comp[0].step == 1);
    }
    avfilter_graph_free(&graph);
    if (must_be_written(format))
        test_writing(format, frame, range);
    av_frame_free(&frame);
    return is_read;
}

int main(void)
{
    int read = 0;
    keep_messages();
    for (Format format = NULL; (format = av_pix_fmt_desc_next(format));)
        if (!has_flag(format, AV_PIX_FMT_FLAG_HWACCEL))
            read += test_format(format);
    REQUIRE(read > 100);
    av_bprint_finalize(&messages, NULL);
    return 0;
}
