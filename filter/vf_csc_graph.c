/* SPDX-License-Identifier: LGPL-2.1-or-later */

/**
 * @file
 * What the csc filter finds in the graph around it. A graph may have loops, so each walk is
 * bounded.
 */

#include "libavutil/avstring.h"

#include "vf_csc.h"
#include "vf_csc_compat.h"

/* Only its name tells one that FFmpeg has inserted from the user's own. */
int ff_csc_is_inserted_scale(const AVFilterContext *filter)
{
    return is_named(filter, "scale") && filter->name &&
           av_strstart(filter->name, "auto_scale", NULL);
}

/* The nearest filter upstream that is free to choose a format, unless the frames are given. */
const AVFilterContext *ff_csc_find_chooser(const AVFilterContext *ctx, int *branches)
{
    const AVFilterContext *filter = ctx;
    for (unsigned n = 0; n < ctx->graph->nb_filters; n++) {
        filter = filter->inputs[0]->src;
        *branches |= filter->nb_outputs > 1;
        if (is_named(filter, "buffer"))
            break;
        if (!filter->nb_inputs || is_named(filter, "scale") || is_named(filter, "zscale"))
            return filter;
    }
    return NULL;
}

static int keeps_format(const AVFilterContext *filter, const AVFilterLink *in,
                        const AVFilterLink *out)
{
    return !is_named(filter, "scale") && in->type == out->type && in->format == out->format;
}

/* The scale that made the input, unless it did so for the user's format filter. */
const AVFilterContext *ff_csc_scale_before(const AVFilterContext *ctx)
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

/* Where the output leaves the graph, or else parts, or meets another csc. */
const AVFilterLink *ff_csc_last_link(const AVFilterContext *ctx)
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

/* Anything but a repacking, or more bits for the same samples. Alpha is left aside. */
int ff_csc_scale_is_lossy(const AVFilterContext *scale)
{
    const AVFilterLink *in = scale->inputs[0], *out = scale->outputs[0];
    const AVPixFmtDescriptor *from = av_pix_fmt_desc_get(in->format);
    const AVPixFmtDescriptor *to = av_pix_fmt_desc_get(out->format);

    if (av_get_pix_fmt_loss(out->format, in->format, 0) &
            (FF_LOSS_DEPTH | FF_LOSS_CHROMA | FF_LOSS_COLORQUANT) ||
        format_is_float(in->format) > format_is_float(out->format))
        return 1;
    if (!format_is_ycbcr(in->format) && !format_is_ycbcr(out->format))
        return 0;
    return format_is_ycbcr(in->format) != format_is_ycbcr(out->format) ||
           from->log2_chroma_w != to->log2_chroma_w || from->log2_chroma_h != to->log2_chroma_h ||
           !ff_csc_same_matrix(link_matrix(in), link_matrix(out)) ||
           link_is_full_range(in) != link_is_full_range(out);
}

/* NOLINTNEXTLINE(misc-no-recursion): the budget bounds it */
static const AVFilterContext *find_lossy_scale(const AVFilterLink *link, unsigned *budget)
{
    const AVFilterContext *filter = link->dst, *found = NULL;
    if (ff_csc_is_inserted_scale(filter))
        return ff_csc_scale_is_lossy(filter) ? filter : NULL;
    for (unsigned i = 0; i < filter->nb_outputs && *budget && !found; i++) {
        --*budget;
        if (keeps_format(filter, link, filter->outputs[i]))
            found = find_lossy_scale(filter->outputs[i], budget);
    }
    return found;
}

/* An inserted one, in any branch that the output reaches as it is. */
const AVFilterContext *ff_csc_lossy_scale_after(const AVFilterContext *ctx)
{
    unsigned budget = 2 * ctx->graph->nb_filters;
    return find_lossy_scale(ctx->outputs[0], &budget);
}
