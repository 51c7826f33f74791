/* SPDX-License-Identifier: LGPL-2.1-or-later */

/**
 * @file
 * The csc filter's part in FFmpeg's choice of formats.
 */

#include "filters.h"
#include "vf_csc.h"

/*
 * The side that waits has its list merged last, which must not change what the rest of the graph
 * settles on. At the output it shows all that the next step takes, but other filters would move
 * behind a scale. At the input it matters only if another branch could choose the format first.
 */
static int input_waits(const CscContext *s, const CscUpstream *up, const CscDownstream *down)
{
    if (down->next_only_takes || is_auto(s) || (writes_ycbcr(s) && s->matrix == MATRIX_TAGS))
        return 0;
    return up->origin == ORIGIN_NONE || !up->branches || down->next_joins;
}

/* For matrix=tags: the usual matrix, unless the next step asks for another that libcsc has. */
static int choose_matrix(const CscContext *s, const CscDownstream *down)
{
    const AVFilterFormats *asked = down->matrices;
    const int yuvj = s->format != AV_PIX_FMT_NONE && ff_csc_is_yuvj(s->format);
    const int usual = yuvj || down->jpeg_formats ? AVCOL_SPC_SMPTE170M : AVCOL_SPC_BT709;

    for (unsigned i = 0; !takes(asked, usual) && i < asked->nb_formats; i++)
        if (ff_csc_library_matrix(asked->formats[i]) >= 0)
            return asked->formats[i];
    return usual;
}

static void settle_matrix_and_range(CscContext *s, const CscDownstream *down)
{
    if (!writes_ycbcr(s) || s->matrix != MATRIX_TAGS)
        return;
    if (s->range == AVCOL_RANGE_UNSPECIFIED)
        s->range = down->only_full_range ? AVCOL_RANGE_JPEG : AVCOL_RANGE_MPEG;
    s->matrix = choose_matrix(s, down);
}

/* Dither offers no floats, so a scale would make them from dithered integers. */
static int check_dither(AVFilterContext *ctx, const CscDownstream *down)
{
    const CscContext *s = ctx->priv;

    if (!s->dither || !all_are(down->formats, format_is_float) || writes_ycbcr(s) ||
        s->format != AV_PIX_FMT_NONE)
        return 0;
    av_log(ctx, AV_LOG_ERROR,
           "The next step takes only floats, which have no codes for dither=ordered.\n");
    return AVERROR(EINVAL);
}

/* The input's format, if it is sure to be RGB; else AV_PIX_FMT_NONE. */
static enum AVPixelFormat sure_rgb(const AVFilterFormats *list)
{
    int has_rgb = 0;

    for (unsigned i = 0; list && i < list->nb_formats; i++) {
        if (format_is_ycbcr(list->formats[i]))
            return AV_PIX_FMT_NONE;
        has_rgb |= format_is_rgb(list->formats[i]);
    }
    if (!has_rgb)
        return AV_PIX_FMT_NONE;
    /* What is still free to choose counts as the plainest. */
    return list->nb_formats == 1 ? list->formats[0] : AV_PIX_FMT_RGB24;
}

/*
 * RGB that is given to dir=ycrcb2rgb must keep its colours. The output gets the format that a
 * conversion would have ended in. The input keeps its own, or if csc lacks that takes the same.
 */
static void pass_rgb_through(AVFilterContext *ctx, enum AVPixelFormat given, const CscUpstream *up,
                             const CscDownstream *down)
{
    const CscContext *s = ctx->priv;
    AVFilterFormats *ours = ctx->outputs[0]->incfg.formats;
    const int alpha = av_pix_fmt_desc_get(given)->nb_components == 4;
    const enum AVPixelFormat like = s->depth == DEPTH_KEEP ? given
                                    : alpha                ? AV_PIX_FMT_YUVA444P
                                                           : AV_PIX_FMT_YUV444P;
    CscFormatSet set = { 0 };

    ff_csc_find_shared(ours, down->formats, LAST_COMMON_FORMAT, &set);
    if (!set.count)
        ff_csc_find_shared(ours, NULL, LAST_COMMON_FORMAT, &set);
    ff_csc_keep_nearest(&set, like);
    ff_csc_narrow_list(ours, &set);
    /* Floats must come with no scale: 7.1's loses most of each row if it has to copy them. */
    if (ff_csc_library_format(given) && up->given_formats->nb_formats == 1 &&
        (!format_is_float(given) || up->formats == up->given_formats))
        set.formats[0] = given;
    ff_csc_narrow_list(ctx->inputs[0]->outcfg.formats, &set);
}

/* The floats that ff_csc_offer() added have not come, and nothing else is to be made into them. */
static void withdraw_rgb(AVFilterContext *ctx)
{
    AVFilterFormats *ours = ctx->inputs[0]->outcfg.formats;
    CscFormatSet set = { 0 };

    for (unsigned i = 0; i < ours->nb_formats; i++)
        if (!format_is_rgb(ours->formats[i]))
            set.formats[set.count++] = ours->formats[i];
    if (set.count)
        ff_csc_narrow_list(ours, &set);
}

/*
 * YCbCr that is given to dir=rgb2ycrcb needs no trip through RGB, unless the datasheet is to
 * convert that, or the trip's clipping is all that keeps it from rolling over. The output must be
 * settled already, as FFmpeg would pick another for YCbCr than for RGB.
 */
static void pass_ycbcr_through(AVFilterContext *ctx, const CscUpstream *up,
                               const CscDownstream *down)
{
    const CscContext *s = ctx->priv;
    const AVFilterFormats *given = up->given_formats;
    CscFormatSet set;

    if (s->matrix < 0 || !s->saturate || !given || given->nb_formats != 1 ||
        !format_is_ycbcr(given->formats[0]) || !ff_csc_library_format(given->formats[0]))
        return;
    ff_csc_find_shared(ctx->outputs[0]->incfg.formats, down->formats, INT_MAX, &set);
    if (set.count != 1 && s->format == AV_PIX_FMT_NONE)
        return;
    set.count = 0;
    ff_csc_add_format(&set, given->formats[0]);
    ff_csc_narrow_list(ctx->inputs[0]->outcfg.formats, &set);
}

static uint32_t bits_of(const AVFilterFormats *tags)
{
    uint32_t bits = 0;
    for (int tag = 0; tag < 32; tag++)
        bits |= (uint32_t)takes(tags, tag) << tag;
    return bits;
}

static void note_next_step(CscContext *s, const CscDownstream *down)
{
    s->taken = (CscTaken){
        .matrices = bits_of(down->matrices),
        .ranges = down->only_full_range ? 1 << AVCOL_RANGE_JPEG : bits_of(down->ranges),
        .deepest = ff_csc_deepest(down->formats),
        .jpeg_formats = down->jpeg_formats,
    };
}

/* To learn what its neighbours have, one side waits until FFmpeg has merged the other lists. */
int ff_csc_query_formats(AVFilterContext *ctx)
{
    CscContext *s = ctx->priv;
    const CscDownstream down = ff_csc_downstream(ctx);
    const CscUpstream up = ff_csc_upstream(ctx);
    enum AVPixelFormat rgb;
    int ret;

    if (!ctx->inputs[0]->outcfg.formats && !ctx->outputs[0]->incfg.formats) {
        ret = ff_csc_offer(ctx, input_waits(s, &up, &down), &up, &down);
        return ret < 0 ? ret : AVERROR(EAGAIN);
    }

    note_next_step(s, &down);
    settle_matrix_and_range(s, &down);
    ret = check_dither(ctx, &down);
    for (int output = 0; output < 2 && ret >= 0; output++)
        ret = ff_csc_offer(ctx, output, &up, &down);
    if (ret < 0 || is_auto(s))
        return ret;

    ff_csc_steer_input(ctx, &up);
    if (prefers_8_bits(s))
        ff_csc_steer_output(ctx, &up, &down);
    rgb = sure_rgb(up.given_formats);
    if (writes_ycbcr(s))
        pass_ycbcr_through(ctx, &up, &down);
    else if (rgb != AV_PIX_FMT_NONE)
        pass_rgb_through(ctx, rgb, &up, &down);
    else
        withdraw_rgb(ctx);
    return 0;
}
