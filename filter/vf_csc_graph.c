/* SPDX-License-Identifier: LGPL-2.1-or-later */

/**
 * @file
 * The csc filter's one look at other filters. A graph may have loops, so each walk is bounded.
 */

#include <string.h>

#include "libavutil/avstring.h"
#include "libavutil/opt.h"

#include "vf_csc_compat.h"
#include "vf_csc_formats.h"
#include "vf_csc_graph.h"
#include "vf_csc_matrices.h"

static int is_named(const AVFilterContext *filter, const char *name)
{
    return !strcmp(filter->filter->name, name);
}

/* Only its name tells one that FFmpeg has inserted from the user's own. */
static int is_inserted_scale(const AVFilterContext *filter)
{
    return is_named(filter, "scale") && filter->name &&
           av_strstart(filter->name, "auto_scale", NULL);
}

static int keeps_format(const AVFilterContext *filter, const AVFilterLink *in,
                        const AVFilterLink *out)
{
    return !is_named(filter, "scale") && in->type == out->type && in->format == out->format;
}

static CscLink read_link(const AVFilterLink *link)
{
    return (CscLink){
        .format = link->format,
        .matrix = link_matrix(link),
        .full_range = link_is_tagged_full(link) || ff_csc_is_yuvj(link->format),
    };
}

static int is_lossy(const CscLink *from, const CscLink *to)
{
    const AVPixFmtDescriptor *in = av_pix_fmt_desc_get(from->format);
    const AVPixFmtDescriptor *out = av_pix_fmt_desc_get(to->format);

    if (av_get_pix_fmt_loss(to->format, from->format, 0) &
            (FF_LOSS_DEPTH | FF_LOSS_CHROMA | FF_LOSS_COLORQUANT) ||
        format_is_float(from->format) > format_is_float(to->format))
        return 1;
    if (!format_is_ycbcr(from->format) && !format_is_ycbcr(to->format))
        return 0;
    return format_is_ycbcr(from->format) != format_is_ycbcr(to->format) ||
           in->log2_chroma_w != out->log2_chroma_w || in->log2_chroma_h != out->log2_chroma_h ||
           !ff_csc_same_matrix(from->matrix, to->matrix) || from->full_range != to->full_range;
}

static CscScale read_scale(const AVFilterContext *filter)
{
    CscScale scale = { 0 };
    if (filter) {
        scale.found = 1;
        scale.inserted = is_inserted_scale(filter);
        scale.from = read_link(filter->inputs[0]);
        scale.to = read_link(filter->outputs[0]);
        scale.lossy = is_lossy(&scale.from, &scale.to);
    }
    return scale;
}

static int is_origin(const AVFilterContext *filter)
{
    return !filter->nb_inputs || is_named(filter, "scale") || is_named(filter, "zscale");
}

static const AVFilterContext *find_origin(const AVFilterContext *ctx, int *branches)
{
    const AVFilterContext *filter = ctx;
    for (unsigned n = 0; n < ctx->graph->nb_filters; n++) {
        filter = filter->inputs[0]->src;
        *branches |= filter->nb_outputs > 1;
        if (is_named(filter, "buffer"))
            break;
        if (is_origin(filter))
            return filter;
    }
    return NULL;
}

static CscOrigin kind_of_origin(const AVFilterContext *origin)
{
    if (!origin)
        return ORIGIN_NONE;
    if (!origin->nb_inputs)
        return ORIGIN_SOURCE;
    return is_inserted_scale(origin) ? ORIGIN_INSERTED_SCALE : ORIGIN_USERS_SCALE;
}

static const AVFilterContext *find_scale_before(const AVFilterContext *ctx)
{
    const AVFilterLink *link = ctx->inputs[0];
    for (unsigned n = 0; n < ctx->graph->nb_filters; n++) {
        const AVFilterContext *filter = link->src;
        if (is_named(filter, "scale"))
            return filter;
        if (!filter->nb_inputs || is_named(filter, "format") ||
            !keeps_format(filter, filter->inputs[0], link))
            break;
        link = filter->inputs[0];
    }
    return NULL;
}

/* A buffer source may not have been asked for its list yet. */
static enum AVPixelFormat find_fixed_format(const AVFilterContext *ctx)
{
    const AVFilterLink *link = ctx->inputs[0];
    enum AVPixelFormat format = AV_PIX_FMT_NONE;
    for (unsigned n = 0; n < ctx->graph->nb_filters && link->type == AVMEDIA_TYPE_VIDEO; n++) {
        const AVFilterFormats *list = link->incfg.formats;
        if (list && list->nb_formats == 1)
            return list->formats[0];
        if (is_named(link->src, "buffer"))
            av_opt_get_pixel_fmt(link->src->priv, "pix_fmt", 0, &format);
        if (is_origin(link->src))
            break;
        link = link->src->inputs[0];
    }
    return format;
}

CscUpstream ff_csc_upstream(const AVFilterContext *ctx)
{
    CscUpstream up = { 0 };
    const AVFilterContext *origin = find_origin(ctx, &up.branches);
    const AVFilterContext *before = ctx->inputs[0]->src;
    const AVFilterLink *original = (origin && origin->nb_inputs ? origin : ctx)->inputs[0];
    const AVFilterLink *given = (is_inserted_scale(before) ? before : ctx)->inputs[0];

    up.origin = kind_of_origin(origin);
    up.fixed_format = find_fixed_format(ctx);
    up.formats = ctx->inputs[0]->incfg.formats;
    up.given_formats = given->incfg.formats;
    up.original_formats = original->incfg.formats;
    return up;
}

/* A scale tags all RGB as full range, but notes each frame's own tag on its input. */
int ff_csc_scale_hid_limited_tag(const AVFilterContext *ctx)
{
    const AVFilterContext *before = ctx->inputs[0]->src;
    return is_inserted_scale(before) && format_is_rgb(before->inputs[0]->format) &&
           rgb_link_range(before->inputs[0]) == AVCOL_RANGE_MPEG;
}

static int meets_deep_picture(const AVFilterContext *next)
{
    for (unsigned i = 0; i < next->nb_inputs; i++) {
        const AVFilterContext *other = next->inputs[i]->src;
        if (is_named(other, "scale") && ff_csc_deepest(other->inputs[0]->incfg.formats) > 8)
            return 1;
    }
    return 0;
}

static int takes_only_full_range(const AVFilterLink *link)
{
    const AVFilterFormats *formats = link->outcfg.formats;
    int only_yuvj = !!formats;
    for (unsigned i = 0; formats && i < formats->nb_formats; i++)
        only_yuvj &= ff_csc_is_yuvj(formats->formats[i]);
    return only_yuvj || (!takes(CSC_TAGS_TAKEN(link, color_ranges), AVCOL_RANGE_MPEG) &&
                         takes(CSC_TAGS_TAKEN(link, color_ranges), AVCOL_RANGE_JPEG));
}

/* How many formats the link takes, if each is yuvj or the twin of one that it takes too; else 0. */
static int count_jpeg_formats(const AVFilterLink *link)
{
    const AVFilterFormats *formats = link->outcfg.formats;
    for (unsigned i = 0; formats && i < formats->nb_formats; i++) {
        const CscFormat format = ff_csc_library_format(formats->formats[i]);
        if (!format || !takes(formats, ff_csc_yuvj_twin(format)))
            return 0;
    }
    return formats && takes_only_full_range(link) ? (int)formats->nb_formats : 0;
}

static const AVFilterLink *find_last_link(const AVFilterContext *ctx)
{
    const AVFilterLink *link = ctx->outputs[0];
    for (unsigned n = 0; n < ctx->graph->nb_filters; n++) {
        const AVFilterContext *filter = link->dst;
        if (filter->nb_outputs != 1 || filter->outputs[0]->type != link->type ||
            is_named(filter, "csc"))
            break;
        link = filter->outputs[0];
    }
    return link;
}

/* NOLINTNEXTLINE(misc-no-recursion): the budget bounds it */
static const AVFilterContext *find_lossy_scale(const AVFilterLink *link, unsigned *budget)
{
    const AVFilterContext *filter = link->dst, *found = NULL;
    if (is_inserted_scale(filter))
        return read_scale(filter).lossy ? filter : NULL;
    for (unsigned i = 0; i < filter->nb_outputs && *budget && !found; i++) {
        --*budget;
        if (keeps_format(filter, link, filter->outputs[i]))
            found = find_lossy_scale(filter->outputs[i], budget);
    }
    return found;
}

/* A scale converts to its link's tags, pad draws in them, and joined pictures share them. */
/* NOLINTNEXTLINE(misc-no-recursion): the budget bounds it */
static int link_counts(const AVFilterLink *link, unsigned *budget)
{
    const AVFilterContext *filter = link->dst;
    int counts = is_named(filter, "scale") || is_named(filter, "pad") || filter->nb_inputs > 1;
    for (unsigned i = 0; i < filter->nb_outputs && *budget && !counts; i++) {
        --*budget;
        if (!is_named(filter, "csc") && filter->outputs[i]->type == link->type)
            counts = link_counts(filter->outputs[i], budget);
    }
    return counts;
}

CscDownstream ff_csc_downstream(const AVFilterContext *ctx)
{
    const AVFilterLink *link = ctx->outputs[0], *last = find_last_link(ctx);
    const AVFilterContext *next = link->dst;
    CscDownstream down = {
        .formats = link->outcfg.formats,
        .matrices = CSC_TAGS_TAKEN(link, color_spaces),
        .ranges = CSC_TAGS_TAKEN(link, color_ranges),
        .only_full_range = takes_only_full_range(link),
        .next_only_takes = !next->nb_outputs || is_named(next, "format"),
        .next_joins = next->nb_inputs > 1,
        .meets_deep_picture = meets_deep_picture(next),
    };

    /* A scale on the way to JPEG keeps the matrix, so a later link counts as much as the first. */
    while (link != last && !count_jpeg_formats(link))
        link = link->dst->outputs[0];
    down.jpeg_formats = count_jpeg_formats(link);
    return down;
}

CscOutcome ff_csc_outcome(const AVFilterContext *ctx)
{
    unsigned budgets[] = { 2 * ctx->graph->nb_filters, 2 * ctx->graph->nb_filters };
    return (CscOutcome){
        .before = read_scale(find_scale_before(ctx)),
        .after = read_scale(find_lossy_scale(ctx->outputs[0], &budgets[0])),
        .last = read_link(find_last_link(ctx)),
        .link_counts = link_counts(ctx->outputs[0], &budgets[1]),
    };
}
