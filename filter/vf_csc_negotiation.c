/* SPDX-License-Identifier: LGPL-2.1-or-later */

/**
 * @file
 * How the csc filter steers FFmpeg's choice among the formats that it offers.
 */

#include "filters.h"
#include "vf_csc.h"

/* Version 1.0's formats end here. Negotiation prefers them, so that no command's output changes. */
#define LAST_PREFERRED_FORMAT CSC_FORMAT_YUV444P16
/* After this come those of devices and old files, which csc takes but never asks for. */
#define LAST_COMMON_FORMAT CSC_FORMAT_Y210

static int prefers_8_bits(const CscContext *s)
{
    return s->format == AV_PIX_FMT_NONE && s->depth == DEPTH_AUTO;
}

static int any_has_alpha(const int *formats, int count)
{
    for (int i = 0; i < count; i++)
        if (format_has_flag(formats[i], AV_PIX_FMT_FLAG_ALPHA))
            return 1;
    return 0;
}

/* Those of our formats, up to `last`, that the other end of the link takes. */
static void find_shared(const AVFilterFormats *ours, const AVFilterFormats *theirs, CscFormat last,
                        CscFormatSet *set)
{
    set->count = 0;
    for (unsigned i = 0; i < ours->nb_formats; i++)
        if (ff_csc_library_format(ours->formats[i]) <= last && takes(theirs, ours->formats[i]))
            ff_csc_add_format(set, ours->formats[i]);
}

static int may_be_deep(const AVFilterLink *link)
{
    const AVFilterFormats *list = link->incfg.formats;
    for (unsigned i = 0; list && i < list->nb_formats; i++)
        if (format_depth(list->formats[i]) > 8)
            return 1;
    return !list;
}

/* Where csc's output meets a deep picture that is being scaled to match it, that sets the depth. */
static int meets_deep_picture(const AVFilterContext *ctx)
{
    const AVFilterContext *next = ctx->outputs[0]->dst;
    for (unsigned i = 0; i < next->nb_inputs; i++)
        if (is_named(next->inputs[i]->src, "scale") && may_be_deep(next->inputs[i]->src->inputs[0]))
            return 1;
    return 0;
}

static int count_8_bit_formats(const CscFormatSet *set)
{
    int count = 0;
    while (count < set->count && format_depth(set->formats[count]) == 8)
        count++;
    return count;
}

/* A deep input gets a deep output only where an 8-bit one would: when no other has all chroma. */
static void drop_needless_depth(const AVFilterContext *ctx, CscFormatSet *set)
{
    const int count = count_8_bit_formats(set);
    int has_full_chroma = 0;
    for (int i = 0; i < count; i++)
        has_full_chroma |= !av_pix_fmt_desc_get(set->formats[i])->log2_chroma_w;
    if (has_full_chroma && may_be_deep(ctx->inputs[0]) && !meets_deep_picture(ctx))
        set->count = count;
}

/* The formats that the picture may have had before any scale, or NULL if that is not known yet. */
static const AVFilterFormats *original_formats(const AVFilterContext *ctx)
{
    int branches = 0;
    const AVFilterContext *chooser = ff_csc_find_chooser(ctx, &branches);
    return (chooser && chooser->nb_inputs ? chooser : ctx)->inputs[0]->incfg.formats;
}

/* What a scale would make for the next step, from the 8-bit output of a free choice. */
static enum AVPixelFormat nearest_to_8_bits(const CscContext *s, const AVFilterFormats *next,
                                            int alpha)
{
    const enum AVPixelFormat ycbcr = alpha ? AV_PIX_FMT_YUVA444P : AV_PIX_FMT_YUV444P;
    const enum AVPixelFormat rgb = alpha ? AV_PIX_FMT_RGBA : AV_PIX_FMT_RGB24;
    enum AVPixelFormat best = AV_PIX_FMT_NONE;
    for (enum AVPixelFormat format = 0; av_pix_fmt_desc_get(format); format++)
        if (takes(next, format))
            best =
                av_find_best_pix_fmt_of_2(best, format, is_forward(s) ? ycbcr : rgb, alpha, NULL);
    return best;
}

/* Where the preferred outputs would need a scale: what that would make, if csc can make it. */
static void replace_scale(const AVFilterContext *ctx, CscFormatSet *set)
{
    const AVFilterFormats *inputs = original_formats(ctx);
    const AVFilterFormats *ours = ctx->outputs[0]->incfg.formats;
    const AVFilterFormats *next = ctx->outputs[0]->outcfg.formats;
    const int may_have_alpha = !inputs || any_has_alpha(inputs->formats, inputs->nb_formats);
    const enum AVPixelFormat opaque = nearest_to_8_bits(ctx->priv, next, 0);
    const enum AVPixelFormat translucent = nearest_to_8_bits(ctx->priv, next, may_have_alpha);

    if (!takes(ours, opaque) || !takes(ours, translucent)) {
        find_shared(ours, NULL, LAST_PREFERRED_FORMAT, set);
        drop_needless_depth(ctx, set);
        return;
    }
    set->count = 0;
    ff_csc_add_format(set, opaque);
    if (translucent != opaque)
        ff_csc_add_format(set, translucent);
}

static void replace_list(AVFilterFormats *list, const CscFormatSet *subset)
{
    memcpy(list->formats, subset->formats, subset->count * sizeof(*subset->formats));
    list->nb_formats = subset->count;
}

/* Leaves the one that FFmpeg would pick for a picture in the format `like`. */
static void keep_nearest(CscFormatSet *set, enum AVPixelFormat like)
{
    const int alpha = format_has_flag(like, AV_PIX_FMT_FLAG_ALPHA);
    for (int i = 1; i < set->count; i++)
        set->formats[0] =
            av_find_best_pix_fmt_of_2(set->formats[0], set->formats[i], like, alpha, NULL);
    set->count = FFMIN(set->count, 1);
}

/* FFmpeg holds that yuvj is nearer grey than yuv is, but csc takes grey as RGB. */
static void choose_for_grey(const AVFilterContext *ctx, CscFormatSet *set)
{
    const AVFilterFormats *inputs = ctx->inputs[0]->incfg.formats;
    if (inputs && inputs->nb_formats == 1 && format_is_grey(inputs->formats[0]))
        keep_nearest(set, any_has_alpha(inputs->formats, 1) ? AV_PIX_FMT_RGBA : AV_PIX_FMT_RGB24);
}

/*
 * FFmpeg picks the output nearest the input, so a deep input would get a deep one unasked. This
 * leaves it only what it would pick for 8 bits. The list may be other links' too by now.
 */
static void narrow_outputs(AVFilterContext *ctx)
{
    const CscContext *s = ctx->priv;
    AVFilterFormats *ours = ctx->outputs[0]->incfg.formats;
    const AVFilterFormats *next = ctx->outputs[0]->outcfg.formats;
    CscFormatSet kept = { 0 };

    find_shared(ours, next, LAST_PREFERRED_FORMAT, &kept);
    drop_needless_depth(ctx, &kept);
    /* FFmpeg would sooner scale than leave out the only formats with alpha. */
    if (next && (!kept.count || any_has_alpha(next->formats, next->nb_formats) >
                                    any_has_alpha(kept.formats, kept.count)))
        replace_scale(ctx, &kept);
    if (is_forward(s) && s->range == AVCOL_RANGE_JPEG)
        choose_for_grey(ctx, &kept);
    replace_list(ours, &kept);
}

/*
 * A source that can draw in 8 bits is asked for those, so that FFmpeg picks among no others. Nor is
 * it, or the user's scale, asked for a rare format: a scale would dither its way back to a palette.
 */
static void narrow_inputs(AVFilterContext *ctx)
{
    AVFilterFormats *ours = ctx->inputs[0]->outcfg.formats;
    const AVFilterFormats *theirs = ctx->inputs[0]->incfg.formats;
    int branches = 0;
    const AVFilterContext *chooser = ff_csc_find_chooser(ctx, &branches);
    CscFormatSet kept = { 0 };

    if (!chooser || ff_csc_is_inserted_scale(chooser))
        return;
    if (!chooser->nb_inputs && prefers_8_bits(ctx->priv)) {
        find_shared(ours, theirs, LAST_PREFERRED_FORMAT, &kept);
        kept.count = count_8_bit_formats(&kept);
    }
    if (!kept.count)
        find_shared(ours, theirs, LAST_COMMON_FORMAT, &kept);
    if (kept.count)
        replace_list(ours, &kept);
}

/* The input's format before any inserted scale, if it is sure to be RGB; else AV_PIX_FMT_NONE. */
static enum AVPixelFormat given_rgb(const AVFilterContext *ctx)
{
    const AVFilterContext *before = ctx->inputs[0]->src;
    const AVFilterFormats *list =
        (ff_csc_is_inserted_scale(before) ? before : ctx)->inputs[0]->incfg.formats;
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
 * conversion would have ended in. So does the input, for a scale to repack, unless its depth or
 * range may change. Floats are the scale's too, since it clips each component on its own.
 */
static void pass_rgb_through(AVFilterContext *ctx, enum AVPixelFormat given)
{
    const CscContext *s = ctx->priv;
    AVFilterFormats *ours = ctx->outputs[0]->incfg.formats;
    const int alpha = av_pix_fmt_desc_get(given)->nb_components == 4;
    const enum AVPixelFormat like = s->depth == DEPTH_KEEP ? given
                                    : alpha                ? AV_PIX_FMT_YUVA444P
                                                           : AV_PIX_FMT_YUV444P;
    CscFormatSet set = { 0 };

    find_shared(ours, ctx->outputs[0]->outcfg.formats, LAST_COMMON_FORMAT, &set);
    if (!set.count)
        find_shared(ours, NULL, LAST_COMMON_FORMAT, &set);
    keep_nearest(&set, like);
    replace_list(ours, &set);
    if (ff_csc_library_format(given) && !format_is_float(given) &&
        (format_depth(given) != format_depth(set.formats[0]) || s->rgb_range == AVCOL_RANGE_MPEG))
        set.formats[0] = given;
    replace_list(ctx->inputs[0]->outcfg.formats, &set);
}

/*
 * The side that waits has its list merged last, which must not change what the rest of the graph
 * settles on. At the output it shows all that the next step takes, but other filters would move
 * behind a scale. At the input it matters only if another branch could choose the format first.
 */
static int input_waits(const AVFilterContext *ctx)
{
    const CscContext *s = ctx->priv;
    const AVFilterContext *next = ctx->outputs[0]->dst;
    int branches = 0;
    if (!next->nb_outputs || is_named(next, "format") ||
        (is_forward(s) && s->matrix == MATRIX_TAGS))
        return 0;
    return !ff_csc_find_chooser(ctx, &branches) || !branches || next->nb_inputs > 1;
}

/* Dither offers no floats, so a scale would make them from dithered integers. */
static int check_dither(AVFilterContext *ctx)
{
    const CscContext *s = ctx->priv;
    const AVFilterFormats *next = ctx->outputs[0]->outcfg.formats;

    if (!s->dither || !next || is_forward(s) || s->format != AV_PIX_FMT_NONE)
        return 0;
    for (unsigned i = 0; i < next->nb_formats; i++)
        if (!format_is_float(next->formats[i]))
            return 0;
    av_log(ctx, AV_LOG_ERROR,
           "The next step takes only floats, which have no codes for dither=ordered.\n");
    return AVERROR(EINVAL);
}

/* To learn what its neighbours have, one side waits until FFmpeg has merged the other lists. */
int ff_csc_query_formats(AVFilterContext *ctx)
{
    const CscContext *s = ctx->priv;
    enum AVPixelFormat rgb;
    int ret;

    if (!ctx->inputs[0]->outcfg.formats && !ctx->outputs[0]->incfg.formats) {
        ret = ff_csc_offer(ctx, input_waits(ctx));
        return ret < 0 ? ret : AVERROR(EAGAIN);
    }

    ff_csc_read_next_step(ctx);
    ret = check_dither(ctx);
    if (ret >= 0)
        ret = ff_csc_offer(ctx, 0);
    if (ret >= 0)
        ret = ff_csc_offer(ctx, 1);
    if (ret < 0)
        return ret;

    narrow_inputs(ctx);
    if (prefers_8_bits(s))
        narrow_outputs(ctx);
    rgb = given_rgb(ctx);
    if (rgb != AV_PIX_FMT_NONE && !is_forward(s))
        pass_rgb_through(ctx, rgb);
    return 0;
}
