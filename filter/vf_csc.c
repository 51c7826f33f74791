/* SPDX-License-Identifier: LGPL-2.1-or-later */

/**
 * @file
 * RGB to YCbCr and back with libcsc: options, negotiation, tags and threads.
 */

#include <string.h>

#include <csc.h>

#include "config.h"

#include "libavutil/cpu.h"
#include "libavutil/internal.h"
#include "libavutil/opt.h"
#include "libavutil/pixdesc.h"

#include "avfilter.h"
#include "filters.h"
#include "formats.h"
#include "vf_csc_compat.h"
#include "video.h"

/* A slice must outlast the waking of the thread that takes it. */
#define MIN_SLICE_PIXELS 1000000
/* Slices of whole field pairs convert no row twice. */
#define SLICE_ROW_MULTIPLE 4

/* The matrix option is an AVColorSpace, or one of these. */
enum {
    MATRIX_DATASHEET = -2,
    MATRIX_AUTO = -1,
};

typedef struct CscContext {
    const AVClass *class;

    int direction;
    int round;
    int saturate;
    enum AVPixelFormat format;
    int matrix;
    int range;
    int chroma;
    int chroma_loc;
    int interlaced;

    CscConversion conversion; /* that the plan was made for */
    CscPlan *plan;
    int warned;
} CscContext;

/* The YCbCr side of one frame's conversion, after options and tags have had their say. */
typedef struct Colors {
    int matrix;
    enum AVColorRange range;
    enum AVChromaLocation location;
    int interlaced;
} Colors;

typedef struct ThreadData {
    CscSource source;
    CscTarget target;
} ThreadData;

enum {
    IS_RGB = 1,
    IS_YUVJ = 2,
    OUTPUT_ONLY = 4,
};

typedef struct Format {
    enum AVPixelFormat av;
    CscFormat csc;
    int flags;
} Format;

/* Where negotiation has a free choice, the earlier format wins. */
static const Format formats[] = {
    { AV_PIX_FMT_RGB24, CSC_FORMAT_RGB24, IS_RGB },
    { AV_PIX_FMT_BGR24, CSC_FORMAT_BGR24, IS_RGB },
    { AV_PIX_FMT_RGBA, CSC_FORMAT_RGBA, IS_RGB },
    { AV_PIX_FMT_BGRA, CSC_FORMAT_BGRA, IS_RGB },
    { AV_PIX_FMT_ARGB, CSC_FORMAT_ARGB, IS_RGB },
    { AV_PIX_FMT_ABGR, CSC_FORMAT_ABGR, IS_RGB },
    { AV_PIX_FMT_RGB0, CSC_FORMAT_RGB0, IS_RGB },
    { AV_PIX_FMT_BGR0, CSC_FORMAT_BGR0, IS_RGB },
    { AV_PIX_FMT_0RGB, CSC_FORMAT_0RGB, IS_RGB },
    { AV_PIX_FMT_0BGR, CSC_FORMAT_0BGR, IS_RGB },
    { AV_PIX_FMT_GBRP, CSC_FORMAT_GBRP, IS_RGB },
    { AV_PIX_FMT_GBRAP, CSC_FORMAT_GBRAP, IS_RGB },
    { AV_PIX_FMT_GBRPF32, CSC_FORMAT_GBRPF32, IS_RGB | OUTPUT_ONLY },
    { AV_PIX_FMT_YUV444P, CSC_FORMAT_YUV444P, 0 },
    { AV_PIX_FMT_YUV422P, CSC_FORMAT_YUV422P, 0 },
    { AV_PIX_FMT_YUV420P, CSC_FORMAT_YUV420P, 0 },
    { AV_PIX_FMT_YUVA444P, CSC_FORMAT_YUVA444P, 0 },
    { AV_PIX_FMT_YUVA422P, CSC_FORMAT_YUVA422P, 0 },
    { AV_PIX_FMT_YUVA420P, CSC_FORMAT_YUVA420P, 0 },
    { AV_PIX_FMT_NV12, CSC_FORMAT_NV12, 0 },
    { AV_PIX_FMT_NV21, CSC_FORMAT_NV21, 0 },
    { AV_PIX_FMT_YUYV422, CSC_FORMAT_YUYV422, 0 },
    { AV_PIX_FMT_UYVY422, CSC_FORMAT_UYVY422, 0 },
    { AV_PIX_FMT_YUVJ444P, CSC_FORMAT_YUV444P, IS_YUVJ },
    { AV_PIX_FMT_YUVJ422P, CSC_FORMAT_YUV422P, IS_YUVJ },
    { AV_PIX_FMT_YUVJ420P, CSC_FORMAT_YUV420P, IS_YUVJ },
    { AV_PIX_FMT_YUV444P16, CSC_FORMAT_YUV444P16, OUTPUT_ONLY },
};

static const Format *find_format(int av_format)
{
    for (size_t i = 0; i < FF_ARRAY_ELEMS(formats); i++)
        if (formats[i].av == av_format)
            return &formats[i];
    return NULL;
}

/* A CscMatrix, or -1 if libcsc lacks the matrix. */
static int library_matrix(int matrix)
{
    switch (matrix) {
    case MATRIX_DATASHEET:
        return CSC_MATRIX_DATASHEET;
    case AVCOL_SPC_BT470BG:
    case AVCOL_SPC_SMPTE170M:
        return CSC_MATRIX_BT601;
    case AVCOL_SPC_BT709:
        return CSC_MATRIX_BT709;
    case AVCOL_SPC_BT2020_NCL:
        return CSC_MATRIX_BT2020;
    case AVCOL_SPC_SMPTE240M:
        return CSC_MATRIX_SMPTE240M;
    case AVCOL_SPC_FCC:
        return CSC_MATRIX_FCC;
    default:
        return -1;
    }
}

static const char *matrix_name(int matrix)
{
    if (matrix == MATRIX_DATASHEET)
        return "datasheet";
    if (library_matrix(matrix) == CSC_MATRIX_BT601)
        return "bt601";
    if (matrix == AVCOL_SPC_BT2020_NCL)
        return "bt2020";
    return av_x_if_null(av_color_space_name(matrix), "invalid");
}

static enum AVColorSpace matrix_tag(int matrix)
{
    return matrix == MATRIX_DATASHEET ? AVCOL_SPC_SMPTE170M : matrix;
}

static int is_forward(const CscContext *s)
{
    return s->direction == CSC_RGB_TO_YCBCR;
}

static int is_input_side(const CscContext *s, const Format *format)
{
    return format->flags & IS_RGB ? is_forward(s) : !is_forward(s);
}

static int check_format_option(AVFilterContext *ctx)
{
    CscContext *s = ctx->priv;
    const Format *format = find_format(s->format);
    const char *name = av_get_pix_fmt_name(s->format);

    if (!format) {
        av_log(ctx, AV_LOG_ERROR, "format=%s is not one that csc can write.\n", name);
        return AVERROR(EINVAL);
    }
    if (is_input_side(s, format)) {
        av_log(ctx, AV_LOG_ERROR, "format=%s is on the wrong side: %s.\n", name,
               is_forward(s) ? "dir=rgb2ycrcb writes YCbCr" : "dir=ycrcb2rgb writes RGB");
        return AVERROR(EINVAL);
    }
    if (format->flags & IS_YUVJ) {
        if (s->range == AVCOL_RANGE_MPEG) {
            av_log(ctx, AV_LOG_ERROR, "format=%s is full range, which contradicts range=tv.\n",
                   name);
            return AVERROR(EINVAL);
        }
        s->range = AVCOL_RANGE_JPEG;
    }
    return 0;
}

static av_cold int init(AVFilterContext *ctx)
{
    CscContext *s = ctx->priv;

    if (s->format != AV_PIX_FMT_NONE) {
        const int ret = check_format_option(ctx);
        if (ret < 0)
            return ret;
    }
    if (s->matrix != MATRIX_AUTO && library_matrix(s->matrix) < 0) {
        av_log(ctx, AV_LOG_ERROR, "matrix=%s is not one that csc has.\n", matrix_name(s->matrix));
        return AVERROR(EINVAL);
    }
    if (s->matrix == MATRIX_DATASHEET && s->range == AVCOL_RANGE_JPEG) {
        av_log(ctx, AV_LOG_ERROR,
               "matrix=datasheet is always limited range; use matrix=bt601 with range=pc or a "
               "yuvj format.\n");
        return AVERROR(EINVAL);
    }

    /* Forward, the options alone decide: a neighbour's tags must not choose the arithmetic. */
    if (is_forward(s)) {
        if (s->range == AVCOL_RANGE_UNSPECIFIED)
            s->range = AVCOL_RANGE_MPEG;
        if (s->matrix == MATRIX_AUTO)
            s->matrix = s->range == AVCOL_RANGE_JPEG ? AVCOL_SPC_SMPTE170M : MATRIX_DATASHEET;
    }
    return 0;
}

static av_cold void uninit(AVFilterContext *ctx)
{
    CscContext *s = ctx->priv;
    csc_plan_free(s->plan);
}

static int can_read(const CscContext *s, const Format *format)
{
    return is_input_side(s, format) && !(format->flags & OUTPUT_ONLY);
}

static int can_write(const CscContext *s, const Format *format)
{
    if (s->format != AV_PIX_FMT_NONE)
        return format->av == s->format;
    return !is_input_side(s, format) &&
           (!(format->flags & IS_YUVJ) || s->range == AVCOL_RANGE_JPEG);
}

static AVFilterFormats *format_list(const CscContext *s,
                                    int (*wanted)(const CscContext *, const Format *))
{
    AVFilterFormats *list = NULL;
    for (size_t i = 0; i < FF_ARRAY_ELEMS(formats); i++)
        if (wanted(s, &formats[i]) && ff_add_format(&list, formats[i].av) < 0)
            return NULL;
    return list;
}

static int query_formats(AVFilterContext *ctx)
{
    const CscContext *s = ctx->priv;
    AVFilterFormatsConfig *in = &ctx->inputs[0]->outcfg;
    AVFilterFormatsConfig *out = &ctx->outputs[0]->incfg;

    int ret = ff_formats_ref(format_list(s, can_read), &in->formats);
    if (ret >= 0)
        ret = ff_formats_ref(format_list(s, can_write), &out->formats);

#if CSC_LINKS_HAVE_COLOR
    /*
     * The input takes any tag, or an inserted scale would change the samples first. YCbCr output
     * offers only what it really is. RGB output is left open, as {RGB} and {full} would travel
     * through a later scale and mislabel its YCbCr.
     */
    if (ret >= 0)
        ret = ff_formats_ref(ff_all_color_spaces(), &in->color_spaces);
    if (ret >= 0)
        ret = ff_formats_ref(ff_all_color_ranges(), &in->color_ranges);
    if (ret >= 0)
        ret = ff_formats_ref(is_forward(s) ? ff_make_formats_list_singleton(matrix_tag(s->matrix))
                                           : ff_all_color_spaces(),
                             &out->color_spaces);
    if (ret >= 0)
        ret = ff_formats_ref(is_forward(s) ? ff_make_formats_list_singleton(s->range)
                                           : ff_all_color_ranges(),
                             &out->color_ranges);
#endif
    return ret;
}

static int config_input(AVFilterLink *link)
{
    if (link->w <= CSC_MAX_DIMENSION && link->h <= CSC_MAX_DIMENSION)
        return 0;
    av_log(link->dst, AV_LOG_ERROR, "Cannot convert %dx%d: %s.\n", link->w, link->h,
           csc_error_message(CSC_ERROR_DIMENSIONS));
    return AVERROR(EINVAL);
}

/* Chooses the matrix and range of a YCbCr input frame. */
static int read_tags(AVFilterContext *ctx, const AVFrame *in, Colors *colors)
{
    CscContext *s = ctx->priv;
    const int has_matrix = in->colorspace != AVCOL_SPC_UNSPECIFIED &&
                           in->colorspace != AVCOL_SPC_RGB && in->colorspace != AVCOL_SPC_RESERVED;
    const int tagged_matrix = has_matrix ? (int)in->colorspace : AVCOL_SPC_SMPTE170M;
    const enum AVColorRange tagged_range =
        find_format(in->format)->flags & IS_YUVJ ? AVCOL_RANGE_JPEG : in->color_range;
    int other_matrix, other_range;

    if (s->range == AVCOL_RANGE_UNSPECIFIED)
        colors->range = tagged_range == AVCOL_RANGE_JPEG && s->matrix != MATRIX_DATASHEET
                            ? AVCOL_RANGE_JPEG
                            : AVCOL_RANGE_MPEG;
    if (s->matrix == MATRIX_AUTO)
        colors->matrix =
            library_matrix(tagged_matrix) == CSC_MATRIX_BT601 && colors->range == AVCOL_RANGE_MPEG
                ? MATRIX_DATASHEET
                : tagged_matrix;

    if (library_matrix(colors->matrix) < 0) {
        av_log(ctx, AV_LOG_ERROR,
               "The frame is tagged %s, a matrix that csc lacks. If the tag is wrong, name the "
               "right one with the matrix option.\n",
               matrix_name(tagged_matrix));
        return AVERROR(EINVAL);
    }

    other_matrix =
        has_matrix && library_matrix(tagged_matrix) != library_matrix(matrix_tag(colors->matrix));
    other_range = tagged_range != AVCOL_RANGE_UNSPECIFIED && tagged_range != colors->range;
    if ((other_matrix || other_range) && !s->warned) {
        av_log(ctx, AV_LOG_WARNING,
               "The frame is tagged matrix %s, range %s; the options override that with matrix %s, "
               "range %s.\n",
               has_matrix ? matrix_name(tagged_matrix) : "unknown",
               (const char *)av_x_if_null(av_color_range_name(tagged_range), "invalid"),
               matrix_name(colors->matrix), av_color_range_name(colors->range));
        s->warned = 1;
    }
    return 0;
}

/* Where the chroma samples really are. */
static enum AVChromaLocation choose_location(const CscContext *s, const AVFrame *in,
                                             int ycbcr_format, int interlaced)
{
    int location =
        s->chroma_loc != AVCHROMA_LOC_UNSPECIFIED ? s->chroma_loc : (int)in->chroma_location;
    if (s->chroma == CSC_CHROMA_FAST)
        return AVCHROMA_LOC_CENTER;
    if (location < AVCHROMA_LOC_LEFT || location > AVCHROMA_LOC_BOTTOM)
        location =
            find_format(ycbcr_format)->flags & IS_YUVJ ? AVCHROMA_LOC_CENTER : AVCHROMA_LOC_LEFT;

    /* Fields have one vertical siting, which is the middle in terms of the frame. */
    if (interlaced && in->height > 2 && av_pix_fmt_desc_get(ycbcr_format)->log2_chroma_h)
        return location == AVCHROMA_LOC_LEFT || location == AVCHROMA_LOC_TOPLEFT ||
                       location == AVCHROMA_LOC_BOTTOMLEFT
                   ? AVCHROMA_LOC_LEFT
                   : AVCHROMA_LOC_CENTER;
    return location;
}

static int choose_colors(AVFilterContext *ctx, const AVFrame *in, Colors *colors)
{
    const CscContext *s = ctx->priv;
    const int ycbcr_format = is_forward(s) ? ctx->outputs[0]->format : in->format;

    colors->matrix = s->matrix;
    colors->range = s->range;
    colors->interlaced = s->interlaced < 0 ? frame_is_interlaced(in) : s->interlaced;
    colors->location = choose_location(s, in, ycbcr_format, colors->interlaced);
    return is_forward(s) ? 0 : read_tags(ctx, in, colors);
}

/* A flag that is off rules out its tier and those above it. libcsc asks the CPU itself too. */
static CscTier allowed_tier(void)
{
    const int flags = av_get_cpu_flags();

    if (ARCH_AARCH64 && flags & AV_CPU_FLAG_NEON)
        return CSC_TIER_NEON;
    if (!ARCH_X86 || !(flags & AV_CPU_FLAG_SSE2))
        return CSC_TIER_C;
    if (!(flags & AV_CPU_FLAG_AVX) || !(flags & AV_CPU_FLAG_AVX2))
        return CSC_TIER_SSE2;
    if (!(flags & AV_CPU_FLAG_AVX512) || !(flags & AV_CPU_FLAG_AVX512ICL))
        return CSC_TIER_AVX2;
    return CSC_TIER_AVX512;
}

static CscStage choose_stage(int option, const Format *output)
{
    const int on = option < 0 ? !(output->flags & OUTPUT_ONLY) : option;
    return on ? CSC_STAGE_ON : CSC_STAGE_OFF;
}

static int update_plan(AVFilterContext *ctx, const Colors *colors)
{
    CscContext *s = ctx->priv;
    const AVFilterLink *inlink = ctx->inputs[0];
    const AVFilterLink *outlink = ctx->outputs[0];
    const Format *output = find_format(outlink->format);
    const CscConversion conversion = {
        .struct_size = sizeof(conversion),
        .width = outlink->w,
        .height = outlink->h,
        .source_format = find_format(inlink->format)->csc,
        .target_format = output->csc,
        .matrix = library_matrix(colors->matrix),
        .range = colors->range == AVCOL_RANGE_JPEG ? CSC_RANGE_FULL : CSC_RANGE_LIMITED,
        .round = choose_stage(s->round, output),
        .saturate = choose_stage(s->saturate, output),
        .chroma = s->chroma,
        /* Both libraries list the locations in H.273's order. */
        .chroma_location = colors->location - AVCHROMA_LOC_LEFT,
        .interlaced = colors->interlaced,
        .max_tier = allowed_tier(),
    };
    CscError error;

    if (s->plan && !memcmp(&conversion, &s->conversion, sizeof(conversion)))
        return 0;

    csc_plan_free(s->plan);
    error = csc_plan_create(&conversion, &s->plan);
    if (error) {
        av_log(ctx, AV_LOG_ERROR, "Cannot plan the conversion: %s.\n", csc_error_message(error));
        return error == CSC_ERROR_OUT_OF_MEMORY ? AVERROR(ENOMEM) : AVERROR(EINVAL);
    }
    s->conversion = conversion;

    av_log(ctx, AV_LOG_VERBOSE,
           "%s -> %s, matrix %s, range %s, round %d, saturate %d, chroma %s, chroma_loc %s, "
           "interlaced %d, tier %s\n",
           av_get_pix_fmt_name(inlink->format), av_get_pix_fmt_name(output->av),
           matrix_name(colors->matrix), av_color_range_name(colors->range),
           conversion.round == CSC_STAGE_ON, conversion.saturate == CSC_STAGE_ON,
           s->chroma == CSC_CHROMA_FAST ? "fast" : "linear",
           av_chroma_location_name(colors->location), colors->interlaced,
           csc_tier_name(csc_plan_tier(s->plan)));
    return 0;
}

static void write_tags(const AVFilterLink *outlink, const Colors *colors, AVFrame *out)
{
    const AVPixFmtDescriptor *desc = av_pix_fmt_desc_get(outlink->format);

    if (desc->flags & AV_PIX_FMT_FLAG_RGB) {
        out->colorspace = AVCOL_SPC_RGB;
        out->color_range = rgb_link_range(outlink);
    } else {
        out->colorspace = matrix_tag(colors->matrix);
        out->color_range = colors->range;
    }
    out->chroma_location = desc->log2_chroma_w ? colors->location : AVCHROMA_LOC_UNSPECIFIED;
#if CSC_LINKS_HAVE_ALPHA_MODE
    out->alpha_mode = outlink->alpha_mode;
#endif
}

static int slice_start(int height, int job, int jobs)
{
    return job == jobs ? height : (int)((int64_t)height * job / jobs) & -SLICE_ROW_MULTIPLE;
}

static int convert_slice(AVFilterContext *ctx, void *arg, int job, int jobs)
{
    const CscContext *s = ctx->priv;
    const ThreadData *td = arg;
    const int first = slice_start(s->conversion.height, job, jobs);
    const int end = slice_start(s->conversion.height, job + 1, jobs);

    return csc_convert_rows(s->plan, &td->source, &td->target, first, end - first) ? AVERROR_BUG
                                                                                   : 0;
}

static int convert_frame(AVFilterContext *ctx, const AVFrame *in, AVFrame *out)
{
    const CscContext *s = ctx->priv;
    const int64_t slices = (int64_t)in->width * in->height / MIN_SLICE_PIXELS;
    const int jobs = (int)av_clip64(slices, 1, ff_filter_get_nb_threads(ctx));
    ThreadData td;
    CscError error;

    for (int p = 0; p < CSC_MAX_PLANES; p++) {
        td.source.data[p] = in->data[p];
        td.source.stride[p] = in->linesize[p];
        td.target.data[p] = out->data[p];
        td.target.stride[p] = out->linesize[p];
    }

    /* An empty band checks the planes, so that no slice can fail. */
    error = csc_convert_rows(s->plan, &td.source, &td.target, 0, 0);
    if (error) {
        av_log(ctx, AV_LOG_ERROR, "Cannot convert the frame: %s.\n", csc_error_message(error));
        return AVERROR(EINVAL);
    }
    av_log(ctx, AV_LOG_DEBUG, "Slices: %d\n", jobs);
    return ff_filter_execute(ctx, convert_slice, &td, NULL, jobs);
}

/*
 * With -reinit_filter 0, or from an API user, any frame can arrive. The size that counts is the
 * output link's, which the buffers have: scale=eval=frame resizes our input link as it goes.
 */
static int check_frame(AVFilterContext *ctx, const AVFrame *in)
{
    const int format = ctx->inputs[0]->format;
    const AVFilterLink *outlink = ctx->outputs[0];

    if (in->width == outlink->w && in->height == outlink->h && in->format == format)
        return 0;
    av_log(ctx, AV_LOG_ERROR,
           "The frame is %dx%d %s, which does not match the link's %dx%d %s. The filter graph "
           "must be rebuilt when the size or format changes.\n",
           in->width, in->height,
           (const char *)av_x_if_null(av_get_pix_fmt_name(in->format), "none"), outlink->w,
           outlink->h, av_get_pix_fmt_name(format));
    return AVERROR(EINVAL);
}

static int filter_frame(AVFilterLink *inlink, AVFrame *in)
{
    AVFilterContext *ctx = inlink->dst;
    AVFilterLink *outlink = ctx->outputs[0];
    AVFrame *out = NULL;
    Colors colors;

    int ret = check_frame(ctx, in);
    if (ret >= 0)
        ret = choose_colors(ctx, in, &colors);
    if (ret >= 0)
        ret = update_plan(ctx, &colors);
    if (ret >= 0) {
        out = ff_get_video_buffer(outlink, outlink->w, outlink->h);
        ret = out ? av_frame_copy_props(out, in) : AVERROR(ENOMEM);
    }
    if (ret >= 0)
        ret = convert_frame(ctx, in, out);

    av_frame_free(&in);
    if (ret < 0) {
        av_frame_free(&out);
        return ret;
    }
    write_tags(outlink, &colors, out);
    return ff_filter_frame(outlink, out);
}

#define OFFSET(field) offsetof(CscContext, field)
#define FLAGS         (AV_OPT_FLAG_FILTERING_PARAM | AV_OPT_FLAG_VIDEO_PARAM)

/* clang-format off */
#define CHOICE(name, help, field, initial, min, max) \
    { name, help, OFFSET(field), AV_OPT_TYPE_INT, { .i64 = (initial) }, min, max, FLAGS, .unit = (name) }
#define VALUE(option, name, help, value) \
    { name, help, 0, AV_OPT_TYPE_CONST, { .i64 = (value) }, 0, 0, FLAGS, .unit = (option) }
#define SWITCH(name, help, field) \
    { name, help, OFFSET(field), AV_OPT_TYPE_BOOL, { .i64 = -1 }, -1, 1, FLAGS, .unit = NULL }

/* Options can be given by position, so new ones go at the end. */
static const AVOption csc_options[] = {
    CHOICE("dir", "direction of the conversion", direction, CSC_RGB_TO_YCBCR, CSC_RGB_TO_YCBCR, CSC_YCBCR_TO_RGB),
        VALUE("dir", "rgb2ycrcb", "RGB to YCbCr", CSC_RGB_TO_YCBCR),
        VALUE("dir", "ycrcb2rgb", "YCbCr to RGB", CSC_YCBCR_TO_RGB),
    SWITCH("round", "round to nearest instead of truncating; auto: for 8-bit outputs", round),
    SWITCH("saturate", "clamp to 0..255 instead of rolling over; auto: for 8-bit outputs", saturate),
    { "format", "output pixel format; negotiated if none", OFFSET(format), AV_OPT_TYPE_PIXEL_FMT,
      { .i64 = AV_PIX_FMT_NONE }, -1, INT_MAX, FLAGS, .unit = NULL },
    CHOICE("matrix", "matrix of the YCbCr side", matrix, MATRIX_AUTO, MATRIX_DATASHEET, AVCOL_SPC_NB - 1),
        VALUE("matrix", "auto",      "to YCbCr: datasheet, or bt601 in full range; to RGB: by the tags", MATRIX_AUTO),
        VALUE("matrix", "datasheet", "Altera's cores, bit for bit (BT.601, limited range)", MATRIX_DATASHEET),
        VALUE("matrix", "bt601",     "ITU-R BT.601", AVCOL_SPC_SMPTE170M),
        VALUE("matrix", "smpte170m", "ITU-R BT.601", AVCOL_SPC_SMPTE170M),
        VALUE("matrix", "bt470bg",   "ITU-R BT.601, tagged bt470bg", AVCOL_SPC_BT470BG),
        VALUE("matrix", "bt709",     "ITU-R BT.709", AVCOL_SPC_BT709),
        VALUE("matrix", "bt2020",    "ITU-R BT.2020, non-constant luminance", AVCOL_SPC_BT2020_NCL),
        VALUE("matrix", "bt2020nc",  "ITU-R BT.2020, non-constant luminance", AVCOL_SPC_BT2020_NCL),
        VALUE("matrix", "smpte240m", "SMPTE 240M", AVCOL_SPC_SMPTE240M),
        VALUE("matrix", "fcc",       "FCC Title 47", AVCOL_SPC_FCC),
    CHOICE("range", "range of the YCbCr side", range, AVCOL_RANGE_UNSPECIFIED, AVCOL_RANGE_UNSPECIFIED, AVCOL_RANGE_JPEG),
        VALUE("range", "auto",    "to YCbCr: limited, unless format is yuvj; to RGB: by the tags", AVCOL_RANGE_UNSPECIFIED),
        VALUE("range", "tv",      "limited", AVCOL_RANGE_MPEG),
        VALUE("range", "limited", "limited", AVCOL_RANGE_MPEG),
        VALUE("range", "pc",      "full", AVCOL_RANGE_JPEG),
        VALUE("range", "full",    "full", AVCOL_RANGE_JPEG),
    CHOICE("chroma", "chroma resampling", chroma, CSC_CHROMA_LINEAR, CSC_CHROMA_LINEAR, CSC_CHROMA_FAST),
        VALUE("chroma", "linear", "at the true positions", CSC_CHROMA_LINEAR),
        VALUE("chroma", "fast",   "average down, repeat up", CSC_CHROMA_FAST),
    CHOICE("chroma_loc", "position of subsampled chroma", chroma_loc, AVCHROMA_LOC_UNSPECIFIED, AVCHROMA_LOC_UNSPECIFIED, AVCHROMA_LOC_BOTTOM),
        VALUE("chroma_loc", "auto",       "the input's tag, else center for yuvj, else left", AVCHROMA_LOC_UNSPECIFIED),
        VALUE("chroma_loc", "left",       "MPEG-2, H.264, HEVC", AVCHROMA_LOC_LEFT),
        VALUE("chroma_loc", "center",     "JPEG, MPEG-1", AVCHROMA_LOC_CENTER),
        VALUE("chroma_loc", "topleft",    "BT.2020", AVCHROMA_LOC_TOPLEFT),
        VALUE("chroma_loc", "top",        NULL, AVCHROMA_LOC_TOP),
        VALUE("chroma_loc", "bottomleft", NULL, AVCHROMA_LOC_BOTTOMLEFT),
        VALUE("chroma_loc", "bottom",     NULL, AVCHROMA_LOC_BOTTOM),
    SWITCH("interlaced", "resample the fields of 4:2:0 apart; auto: by the frame's flag", interlaced),
    { NULL }
};
/* clang-format on */

AVFILTER_DEFINE_CLASS(csc);

static const AVFilterPad csc_inputs[] = {
    {
        .name = "default",
        .type = AVMEDIA_TYPE_VIDEO,
        .config_props = config_input,
        .filter_frame = filter_frame,
    },
};

static const AVFilterPad csc_outputs[] = {
    {
        .name = "default",
        .type = AVMEDIA_TYPE_VIDEO,
    },
};

/* No timeline support: a disabled filter would pass on frames of the wrong format. */
const CSC_FILTER_TYPE ff_vf_csc = {
    .CSC_PUBLIC(name) = "csc",
    .CSC_PUBLIC(description) = NULL_IF_CONFIG_SMALL("Convert RGB to YCbCr and back, bit-exactly."),
    .CSC_PUBLIC(priv_class) = &csc_class,
    .CSC_PUBLIC(flags) = AVFILTER_FLAG_SLICE_THREADS,
    .priv_size = sizeof(CscContext),
    .init = init,
    .uninit = uninit,
    FILTER_INPUTS(csc_inputs),
    FILTER_OUTPUTS(csc_outputs),
    FILTER_QUERY_FUNC(query_formats),
};
