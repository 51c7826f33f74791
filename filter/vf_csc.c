/* SPDX-License-Identifier: LGPL-2.1-or-later */

/**
 * @file
 * Any picture in RGB or YCbCr to any other, with libcsc: the filter, and its work on each frame.
 */

#include <string.h>

#include "config.h"

#include "libavutil/cpu.h"
#include "libavutil/internal.h"
#include "libavutil/pixdesc.h"

#include "avfilter.h"
#include "filters.h"
#include "vf_csc.h"
#include "vf_csc_compat.h"
#include "video.h"

/* A slice must outlast the waking of the thread that takes it. */
#define MIN_SLICE_PIXELS 1000000
/* Slices of whole field pairs convert no row twice. */
#define SLICE_ROW_MULTIPLE 4

typedef struct ThreadData {
    CscSource source;
    CscTarget target;
} ThreadData;

static av_cold void uninit(AVFilterContext *ctx)
{
    CscContext *s = ctx->priv;
    csc_plan_free(s->plan);
}

/* Every link of the graph has its format by now. */
static int config_input(AVFilterLink *link)
{
    AVFilterContext *ctx = link->dst;
    CscContext *s = ctx->priv;

    if (link->w > CSC_MAX_DIMENSION || link->h > CSC_MAX_DIMENSION) {
        av_log(ctx, AV_LOG_ERROR, "Cannot convert %dx%d: %s.\n", link->w, link->h,
               csc_error_message(CSC_ERROR_DIMENSIONS));
        return AVERROR(EINVAL);
    }
    s->source_format = ff_csc_library_format(link->format);
    s->target_format = ff_csc_library_format(ctx->outputs[0]->format);
    return 0;
}

/* The links after csc get their sizes after its own, so this waits for a frame. */
static void read_graph(AVFilterContext *ctx)
{
    CscContext *s = ctx->priv;
    const CscScale *scale = &s->outcome.before;

    s->outcome = ff_csc_outcome(ctx, &s->taken.jpeg_ends);
    s->has_outcome = 1;
    /* Before links had colours, the user's own scale could use a matrix and not tag it. */
    s->was_rgb = scale->found && format_is_rgb(scale->from.format) &&
                 (CSC_LINKS_HAVE_COLOR || scale->inserted);
    if (CSC_LINKS_HAVE_COLOR && is_auto(s) && format_is_ycbcr(ctx->outputs[0]->format))
        ff_csc_follow_link(ctx);
    ff_csc_warn_of_graph(ctx);
}

/* A flag that is off rules out its tier and those above it. libcsc asks the CPU itself too. */
static CscTier allowed_tier(void)
{
    const int flags = av_get_cpu_flags();

    if (ARCH_AARCH64 && flags & AV_CPU_FLAG_NEON)
        return cpu_flags_allow_i8mm(flags) ? CSC_TIER_I8MM : CSC_TIER_NEON;
    if (!ARCH_X86 || !(flags & AV_CPU_FLAG_SSE2))
        return CSC_TIER_C;
    if (!(flags & AV_CPU_FLAG_SSSE3) || !(flags & AV_CPU_FLAG_SSE4))
        return CSC_TIER_SSE2;
    if (!(flags & AV_CPU_FLAG_AVX) || !(flags & AV_CPU_FLAG_AVX2))
        return CSC_TIER_SSE4;
    if (!(flags & AV_CPU_FLAG_AVX512) || !(flags & AV_CPU_FLAG_AVX512ICL))
        return CSC_TIER_AVX2;
    return CSC_TIER_AVX512;
}

static CscStage library_stage(int option)
{
    return option < 0 ? CSC_STAGE_AUTO : option ? CSC_STAGE_ON : CSC_STAGE_OFF;
}

static int report(AVFilterContext *ctx, const char *task, CscError error)
{
    if (!error)
        return 0;
    av_log(ctx, AV_LOG_ERROR, "Cannot %s: %s.\n", task, csc_error_message(error));
    return error == CSC_ERROR_OUT_OF_MEMORY ? AVERROR(ENOMEM) : AVERROR(EINVAL);
}

/* Both libraries list the locations in H.273's order. */
static int library_location(const CscSignal *signal)
{
    return signal->location.reason ? signal->location.value - AVCHROMA_LOC_LEFT : 0;
}

static int library_matrix(const CscColors *colors, const CscChoice *matrix)
{
    return ff_csc_library_matrix(ff_csc_derive_matrix(matrix->value, colors->primaries));
}

/* A matrix that stays need not be one of libcsc's, or be known, unless the result depends on it. */
static void describe_matrices(const AVFilterContext *ctx, const CscColors *colors,
                              CscConversion *conversion)
{
    const CscChoice *in = &colors->in.matrix, *out = &colors->out.matrix;
    /* The first two scale their chroma in ways of their own. */
    const int counts = in->value == AVCOL_SPC_YCGCO || in->value == AVCOL_SPC_RGB ||
                       shows_coloured_background(ctx);

    if (in->reason && out->reason && in->value == out->value && !counts)
        return;
    if (in->reason)
        conversion->matrix = conversion->source_matrix = library_matrix(colors, in);
    if (out->reason)
        conversion->matrix = library_matrix(colors, out);
}

static CscConversion describe_conversion(const AVFilterContext *ctx, const CscColors *colors)
{
    const CscContext *s = ctx->priv;
    const AVFilterLink *outlink = ctx->outputs[0];
    const int full_in = colors->in.range.value == AVCOL_RANGE_JPEG;
    const int full_out = colors->out.range.value == AVCOL_RANGE_JPEG;
    CscConversion conversion = {
        .struct_size = sizeof(conversion),
        .width = outlink->w,
        .height = outlink->h,
        .source_format = s->source_format,
        .target_format = s->target_format,
        .range = full_out ? CSC_RANGE_FULL : CSC_RANGE_LIMITED,
        .round = library_stage(s->round),
        .saturate = library_stage(s->saturate),
        .chroma = s->chroma,
        .chroma_location = library_location(&colors->out),
        .interlaced = colors->interlaced,
        .max_tier = allowed_tier(),
        .rgb_range = full_out ? CSC_RGB_RANGE_FULL : CSC_RGB_RANGE_LIMITED,
        .dither = colors->dither,
        .source_range = full_in ? CSC_SOURCE_RANGE_FULL : CSC_SOURCE_RANGE_LIMITED,
        .source_location = CSC_SOURCE_LOCATION_LEFT + library_location(&colors->in),
        .source_clip = s->in_clip,
        .source_premultiplied = colors->premultiplied,
        .alpha = s->alpha,
        .background = s->background,
    };

    describe_matrices(ctx, colors, &conversion);
    /* Dither is a way of rounding, and by default a conversion to whole words rounds nothing. */
    if (s->round < 0 && csc_auto_stage(&conversion) == CSC_STAGE_OFF)
        conversion.dither = CSC_DITHER_NONE;
    return conversion;
}

static int changes_samples(const AVFilterContext *ctx, const CscColors *colors,
                           const CscConversion *conversion)
{
    const AVPixFmtDescriptor *desc = av_pix_fmt_desc_get(ctx->outputs[0]->format);
    const int from = colors->in.location.value, to = colors->out.location.value;
    const int has_fields = colors->interlaced && conversion->height > 2;
    const int moves_chroma = desc->log2_chroma_h && !has_fields
                                 ? from != to
                                 : ff_csc_is_centered(from) != ff_csc_is_centered(to);

    return conversion->source_format != conversion->target_format ||
           conversion->source_matrix != conversion->matrix ||
           colors->in.range.value != colors->out.range.value ||
           (desc->log2_chroma_w && moves_chroma) ||
           (desc->flags & AV_PIX_FMT_FLAG_FLOAT &&
            (conversion->saturate == CSC_STAGE_ON || conversion->source_clip));
}

/* Leaves no plan where the samples are right already. */
static int update_plan(AVFilterContext *ctx, const CscColors *colors)
{
    CscContext *s = ctx->priv;
    const CscConversion conversion = describe_conversion(ctx, colors);
    const int is_same = !memcmp(&conversion, &s->conversion, sizeof(conversion));
    int ret = 0;

    if (is_same && (!takes_defaults(ctx) || !memcmp(colors, &s->colors, sizeof(*colors))))
        return 0;
    csc_plan_free(s->plan);
    s->plan = NULL;
    s->conversion = (CscConversion){ 0 };
    if (changes_samples(ctx, colors, &conversion))
        ret = report(ctx, "plan the conversion", csc_plan_create(&conversion, &s->plan));
    if (ret < 0)
        return ret;
    s->conversion = conversion;
    s->colors = *colors;
    return ff_csc_log_conversion(ctx);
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
    int ret;

    for (int p = 0; p < CSC_MAX_PLANES; p++) {
        td.source.data[p] = in->data[p];
        td.source.stride[p] = in->linesize[p];
        td.target.data[p] = out->data[p];
        td.target.stride[p] = out->linesize[p];
    }
    /* An empty band checks the planes, so that no slice can fail. */
    ret = report(ctx, "convert the frame", csc_convert_rows(s->plan, &td.source, &td.target, 0, 0));
    if (ret < 0)
        return ret;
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

static int prepare_for_frame(AVFilterContext *ctx, const AVFrame *in, CscColors *colors)
{
    const CscContext *s = ctx->priv;
    int ret = check_frame(ctx, in);

    if (ret < 0)
        return ret;
    if (!s->has_outcome)
        read_graph(ctx);
    colors->primaries = in->color_primaries;
    colors->interlaced = s->interlaced < 0 ? frame_is_interlaced(in) : s->interlaced;
    colors->premultiplied =
        s->in_alpha ? s->in_alpha == IN_ALPHA_PREMULTIPLIED : frame_is_premultiplied(in);
    colors->dither = s->dither;
    (takes_defaults(ctx) ? ff_csc_choose_defaults : ff_csc_choose_by_direction)(ctx, in, colors);
    ret = ff_csc_check_matrices(ctx, colors);
    if (ret < 0)
        return ret;
    ff_csc_warn_of_frame(ctx, in, colors);
    return update_plan(ctx, colors);
}

/* Replaces a frame with its conversion; or on an error, with whatever is left to free. */
static int replace_frame(AVFilterContext *ctx, AVFrame **frame)
{
    AVFilterLink *outlink = ctx->outputs[0];
    AVFrame *in = *frame, *out = ff_get_video_buffer(outlink, outlink->w, outlink->h);
    int ret = out ? av_frame_copy_props(out, in) : AVERROR(ENOMEM);

    if (ret >= 0)
        ret = convert_frame(ctx, in, out);
    av_frame_free(&in);
    *frame = out;
    return ret;
}

static int filter_frame(AVFilterLink *inlink, AVFrame *frame)
{
    AVFilterContext *ctx = inlink->dst;
    const CscContext *s = ctx->priv;
    AVFilterLink *outlink = ctx->outputs[0];
    CscColors colors = { 0 };
    int ret = prepare_for_frame(ctx, frame, &colors);

    if (ret >= 0 && s->plan)
        ret = replace_frame(ctx, &frame);
    if (ret < 0) {
        av_frame_free(&frame);
        return ret;
    }
    /* A frame that is passed on may still go from a yuvj format to its twin, or back. */
    frame->format = outlink->format;
    ff_csc_write_tags(ctx, &colors.out, frame);
    return ff_filter_frame(outlink, frame);
}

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
    .CSC_PUBLIC(description) =
        NULL_IF_CONFIG_SMALL("Convert RGB or YCbCr to any format, matrix or range."),
    .CSC_PUBLIC(priv_class) = &ff_csc_class,
    .CSC_PUBLIC(flags) = AVFILTER_FLAG_SLICE_THREADS,
    .priv_size = sizeof(CscContext),
    .init = ff_csc_init,
    .uninit = uninit,
    FILTER_INPUTS(csc_inputs),
    FILTER_OUTPUTS(csc_outputs),
    FILTER_QUERY_FUNC(ff_csc_query_formats),
};
