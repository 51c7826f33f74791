/* SPDX-License-Identifier: LGPL-2.1-or-later */

/**
 * @file
 * RGB to YCbCr and back with libcsc: the filter, and its work on each frame.
 */

#include <string.h>

#include "config.h"

#include "libavutil/avstring.h"
#include "libavutil/cpu.h"
#include "libavutil/internal.h"
#include "libavutil/mem.h"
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

/* Dither is a way of rounding, and by default a conversion to whole words rounds nothing. */
static CscDither choose_dither(const CscContext *s)
{
    CscConversion conversion = CSC_CONVERSION_INIT;
    conversion.source_format = s->source_format;
    conversion.target_format = s->target_format;
    conversion.matrix = s->matrix == MATRIX_DATASHEET ? CSC_MATRIX_DATASHEET : CSC_MATRIX_BT601;
    conversion.rgb_range =
        s->rgb_range == AVCOL_RANGE_MPEG ? CSC_RGB_RANGE_LIMITED : CSC_RGB_RANGE_FULL;
    return s->round < 0 && csc_auto_stage(&conversion) == CSC_STAGE_OFF ? CSC_DITHER_NONE
                                                                        : s->dither;
}

/* Every link of the graph has its format by now. */
static int config_input(AVFilterLink *link)
{
    AVFilterContext *ctx = link->dst;
    CscContext *s = ctx->priv;
    const CscOutcome outcome = ff_csc_outcome(ctx);
    const CscScale *scale = &outcome.before;

    if (link->w > CSC_MAX_DIMENSION || link->h > CSC_MAX_DIMENSION) {
        av_log(ctx, AV_LOG_ERROR, "Cannot convert %dx%d: %s.\n", link->w, link->h,
               csc_error_message(CSC_ERROR_DIMENSIONS));
        return AVERROR(EINVAL);
    }
    s->source_format = ff_csc_library_format(link->format);
    s->target_format = ff_csc_library_format(ctx->outputs[0]->format);
    s->dither_in_effect = choose_dither(s);
    /* Before links had colours, the user's own scale could use a matrix and not tag it. */
    s->was_rgb = scale->found && format_is_rgb(scale->from.format) &&
                 (CSC_LINKS_HAVE_COLOR || scale->inserted);
    ff_csc_warn_of_graph(ctx, &outcome);
    return 0;
}

/* A flag that is off rules out its tier and those above it. libcsc asks the CPU itself too. */
static CscTier allowed_tier(void)
{
    const int flags = av_get_cpu_flags();

    if (ARCH_AARCH64 && flags & AV_CPU_FLAG_NEON)
        return cpu_flags_allow_i8mm(flags) ? CSC_TIER_I8MM : CSC_TIER_NEON;
    if (!ARCH_X86 || !(flags & AV_CPU_FLAG_SSE2))
        return CSC_TIER_C;
    if (!(flags & AV_CPU_FLAG_AVX) || !(flags & AV_CPU_FLAG_AVX2))
        return CSC_TIER_SSE2;
    if (!(flags & AV_CPU_FLAG_AVX512) || !(flags & AV_CPU_FLAG_AVX512ICL))
        return CSC_TIER_AVX2;
    return CSC_TIER_AVX512;
}

static CscStage library_stage(int option)
{
    return option < 0 ? CSC_STAGE_AUTO : option ? CSC_STAGE_ON : CSC_STAGE_OFF;
}

static const char *chroma_name(CscChroma chroma)
{
    return chroma == CSC_CHROMA_LANCZOS ? "lanczos" : chroma == CSC_CHROMA_FAST ? "fast" : "linear";
}

static int report(AVFilterContext *ctx, const char *task, CscError error)
{
    if (!error)
        return 0;
    av_log(ctx, AV_LOG_ERROR, "Cannot %s: %s.\n", task, csc_error_message(error));
    return error == CSC_ERROR_OUT_OF_MEMORY ? AVERROR(ENOMEM) : AVERROR(EINVAL);
}

static int stage_is_on(const CscConversion *conversion, CscStage stage)
{
    return (stage == CSC_STAGE_AUTO ? csc_auto_stage(conversion) : stage) == CSC_STAGE_ON;
}

static int log_plan(AVFilterContext *ctx, const CscColors *colors)
{
    const CscContext *s = ctx->priv;
    const size_t size = csc_plan_describe(s->plan, NULL, 0) + 1;
    char *steps = av_malloc(size), *rest = NULL;

    if (!steps)
        return AVERROR(ENOMEM);
    av_log(ctx, AV_LOG_VERBOSE,
           "%s -> %s, matrix %s, range %s%s, round %d, saturate %d, chroma %s, chroma_loc %s, "
           "interlaced %d%s, tier %s\n",
           av_get_pix_fmt_name(ctx->inputs[0]->format),
           av_get_pix_fmt_name(ctx->outputs[0]->format), ff_csc_matrix_name(colors->matrix),
           av_color_range_name(colors->range), colors->limited_rgb ? ", rgb_range tv" : "",
           stage_is_on(&s->conversion, s->conversion.round),
           stage_is_on(&s->conversion, s->conversion.saturate), chroma_name(s->chroma),
           av_chroma_location_name(colors->location), colors->interlaced,
           colors->dither ? ", dither ordered" : "", csc_tier_name(csc_plan_tier(s->plan)));

    /* A line at a time, since FFmpeg cuts a long message short. */
    csc_plan_describe(s->plan, steps, size);
    for (char *line = av_strtok(steps, "\n", &rest); line; line = av_strtok(NULL, "\n", &rest))
        av_log(ctx, AV_LOG_DEBUG, "%s\n", line);
    av_free(steps);
    return 0;
}

static int update_plan(AVFilterContext *ctx, const CscColors *colors)
{
    CscContext *s = ctx->priv;
    const AVFilterLink *outlink = ctx->outputs[0];
    const CscConversion conversion = {
        .struct_size = sizeof(conversion),
        .width = outlink->w,
        .height = outlink->h,
        .source_format = s->source_format,
        .target_format = s->target_format,
        .matrix = ff_csc_library_matrix(colors->matrix),
        .range = colors->range == AVCOL_RANGE_JPEG ? CSC_RANGE_FULL : CSC_RANGE_LIMITED,
        .round = library_stage(s->round),
        .saturate = library_stage(s->saturate),
        .chroma = s->chroma,
        /* Both libraries list the locations in H.273's order. */
        .chroma_location = colors->location - AVCHROMA_LOC_LEFT,
        .interlaced = colors->interlaced,
        .max_tier = allowed_tier(),
        .rgb_range = colors->limited_rgb ? CSC_RGB_RANGE_LIMITED : CSC_RGB_RANGE_FULL,
        .dither = colors->dither,
    };
    int ret;

    if (s->plan && !memcmp(&conversion, &s->conversion, sizeof(conversion)))
        return 0;

    csc_plan_free(s->plan);
    ret = report(ctx, "plan the conversion", csc_plan_create(&conversion, &s->plan));
    if (ret < 0)
        return ret;
    s->conversion = conversion;
    return log_plan(ctx, colors);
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

static int convert_frame(AVFilterContext *ctx, const AVFrame *in, AVFrame *out,
                         const CscColors *colors)
{
    const CscContext *s = ctx->priv;
    const int64_t slices = (int64_t)in->width * in->height / MIN_SLICE_PIXELS;
    const int jobs = (int)av_clip64(slices, 1, ff_filter_get_nb_threads(ctx));
    ThreadData td;
    int ret = update_plan(ctx, colors);

    if (ret < 0)
        return ret;
    describe_planes(in, out, &td.source, &td.target);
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

static int keep_rgb(AVFilterContext *ctx, const AVFrame *in, AVFrame *out, const CscColors *colors)
{
    const int limited_in = colors->limited_rgb && colors->tagged_limited;

    if (in->format == out->format && limited_in == colors->limited_rgb)
        return av_frame_copy(out, in);
    return report(ctx, "convert the frame",
                  ff_csc_convert_rgb(in, limited_in, out, colors->limited_rgb, colors->dither,
                                     allowed_tier()));
}

static int filter_frame(AVFilterLink *inlink, AVFrame *in)
{
    AVFilterContext *ctx = inlink->dst;
    AVFilterLink *outlink = ctx->outputs[0];
    AVFrame *out = NULL;
    CscColors colors = { 0 };

    int ret = check_frame(ctx, in);
    if (ret >= 0)
        ret = ff_csc_choose_colors(ctx, in, &colors);
    if (ret >= 0) {
        ff_csc_warn_of_frame(ctx, in, &colors);
        out = ff_get_video_buffer(outlink, outlink->w, outlink->h);
        ret = out ? av_frame_copy_props(out, in) : AVERROR(ENOMEM);
    }
    if (ret >= 0)
        ret = (is_rgb_to_rgb(ctx) ? keep_rgb : convert_frame)(ctx, in, out, &colors);

    av_frame_free(&in);
    if (ret < 0) {
        av_frame_free(&out);
        return ret;
    }
    ff_csc_write_tags(outlink, &colors, out);
    return ff_filter_frame(outlink, out);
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
    .CSC_PUBLIC(description) = NULL_IF_CONFIG_SMALL("Convert RGB to YCbCr and back, bit-exactly."),
    .CSC_PUBLIC(priv_class) = &ff_csc_class,
    .CSC_PUBLIC(flags) = AVFILTER_FLAG_SLICE_THREADS,
    .priv_size = sizeof(CscContext),
    .init = ff_csc_init,
    .uninit = uninit,
    FILTER_INPUTS(csc_inputs),
    FILTER_OUTPUTS(csc_outputs),
    FILTER_QUERY_FUNC(ff_csc_query_formats),
};
