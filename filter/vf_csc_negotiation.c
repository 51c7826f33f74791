/* SPDX-License-Identifier: LGPL-2.1-or-later */

/**
 * @file
 * The formats and tags that the csc filter offers to its neighbours.
 */

#include <string.h>

#include "filters.h"
#include "formats.h"
#include "vf_csc.h"
#include "vf_csc_compat.h"

/* Version 1.0's formats end here. Negotiation prefers them, so that no command's output changes. */
#define LAST_PREFERRED_FORMAT CSC_FORMAT_YUV444P16

typedef struct FormatSet {
    int count;
    int formats[AV_PIX_FMT_NB + 1];
} FormatSet;

/* Keeps the set in order of depth: of two formats that are as good, FFmpeg takes the earlier. */
static void add(FormatSet *set, enum AVPixelFormat format)
{
    int at = set->count++;
    for (; at && format_depth(set->formats[at - 1]) > format_depth(format); at--)
        set->formats[at] = set->formats[at - 1];
    set->formats[at] = format;
    set->formats[set->count] = AV_PIX_FMT_NONE;
}

static int is_output(const CscContext *s, enum AVPixelFormat format)
{
    if (s->format != AV_PIX_FMT_NONE)
        return format == s->format;
    return !ff_csc_is_input_side(s, format) && ff_csc_can_be_target(format) &&
           (!ff_csc_is_yuvj(format) || s->range == AVCOL_RANGE_JPEG);
}

static void find_formats(const CscContext *s, int (*wanted)(const CscContext *, enum AVPixelFormat),
                         FormatSet *set)
{
    set->count = 0;
    for (int twins = 0; twins < 2; twins++) {
        for (CscFormat f = CSC_FORMAT_NONE + 1; csc_format_name(f); f++) {
            const enum AVPixelFormat format =
                twins ? ff_csc_yuvj_twin(f) : av_get_pix_fmt(csc_format_name(f));
            if (format != AV_PIX_FMT_NONE && wanted(s, format))
                add(set, format);
        }
    }
}

/*
 * The input takes any tag, or an inserted scale would change the samples first. YCbCr output offers
 * only what it really is. RGB output is left open, as {RGB} and {full} would travel through a later
 * scale and mislabel its YCbCr.
 */
static int declare(AVFilterContext *ctx, int output)
{
    const CscContext *s = ctx->priv;
    AVFilterFormatsConfig *in = &ctx->inputs[0]->outcfg, *out = &ctx->outputs[0]->incfg;
    AVFilterFormatsConfig *side = output ? out : in;
    FormatSet set;
    int ret;

    if (side->formats)
        return 0;
    find_formats(s, output ? is_output : ff_csc_is_input_side, &set);
    ret = ff_formats_ref(ff_make_format_list(set.formats), &side->formats);

#if CSC_LINKS_HAVE_COLOR
    if (ret >= 0)
        ret = ff_formats_ref(output && is_forward(s)
                                 ? ff_make_formats_list_singleton(ff_csc_matrix_tag(s->matrix))
                                 : ff_all_color_spaces(),
                             &side->color_spaces);
    if (ret >= 0)
        ret = ff_formats_ref(output && is_forward(s) ? ff_make_formats_list_singleton(s->range)
                                                     : ff_all_color_ranges(),
                             &side->color_ranges);
#endif
#if CSC_LINKS_HAVE_ALPHA_MODE
    /* One list serves both sides, as alpha passes through. */
    if (ret >= 0) {
        AVFilterFormats *other = (output ? in : out)->alpha_modes;
        ret = ff_formats_ref(other ? other : ff_all_alpha_modes(), &side->alpha_modes);
    }
#endif
    return ret;
}

/* A list that is not there yet takes anything. */
static int takes(const AVFilterFormats *list, enum AVPixelFormat format)
{
    for (unsigned i = 0; list && i < list->nb_formats; i++)
        if (list->formats[i] == format)
            return 1;
    return !list;
}

static int any_has_alpha(const int *formats, int count)
{
    for (int i = 0; i < count; i++)
        if (format_has_flag(formats[i], AV_PIX_FMT_FLAG_ALPHA))
            return 1;
    return 0;
}

/* Those of our formats that are preferred, and that the other end of the link takes. */
static void find_preferred(const AVFilterFormats *ours, const AVFilterFormats *theirs,
                           FormatSet *set)
{
    set->count = 0;
    for (unsigned i = 0; i < ours->nb_formats; i++)
        if (ff_csc_library_format(ours->formats[i]) <= LAST_PREFERRED_FORMAT &&
            takes(theirs, ours->formats[i]))
            add(set, ours->formats[i]);
}

static int is_named(const AVFilterContext *filter, const char *name)
{
    return !strcmp(filter->filter->name, name);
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

/* A deep input gets a deep output only where an 8-bit one would: when no other has all chroma. */
static void drop_needless_depth(const AVFilterContext *ctx, FormatSet *set)
{
    int count = 0, has_full_chroma = 0;
    for (; count < set->count && format_depth(set->formats[count]) == 8; count++)
        has_full_chroma |= !av_pix_fmt_desc_get(set->formats[count])->log2_chroma_w;
    if (has_full_chroma && may_be_deep(ctx->inputs[0]) && !meets_deep_picture(ctx))
        set->count = count;
}

/* The nearest filter upstream that is free to choose a format, or NULL if the frames are given. */
static const AVFilterContext *find_chooser(const AVFilterContext *ctx, int *branches)
{
    const AVFilterContext *filter = ctx;
    /* A graph may have loops. */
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

/* The formats that the picture may have had before any scale, or NULL if that is not known yet. */
static const AVFilterFormats *original_formats(const AVFilterContext *ctx)
{
    int branches = 0;
    const AVFilterContext *chooser = find_chooser(ctx, &branches);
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
static void replace_scale(const AVFilterContext *ctx, FormatSet *set)
{
    const AVFilterFormats *inputs = original_formats(ctx);
    const AVFilterFormats *ours = ctx->outputs[0]->incfg.formats;
    const AVFilterFormats *next = ctx->outputs[0]->outcfg.formats;
    const int may_have_alpha = !inputs || any_has_alpha(inputs->formats, inputs->nb_formats);
    const enum AVPixelFormat opaque = nearest_to_8_bits(ctx->priv, next, 0);
    const enum AVPixelFormat translucent = nearest_to_8_bits(ctx->priv, next, may_have_alpha);

    if (!takes(ours, opaque) || !takes(ours, translucent)) {
        find_preferred(ours, NULL, set);
        drop_needless_depth(ctx, set);
        return;
    }
    set->count = 0;
    add(set, opaque);
    if (translucent != opaque)
        add(set, translucent);
}

static void replace_list(AVFilterFormats *list, const FormatSet *subset)
{
    memcpy(list->formats, subset->formats, subset->count * sizeof(*subset->formats));
    list->nb_formats = subset->count;
}

/*
 * FFmpeg picks the output nearest the input, so a deep input would get a deep one unasked. This
 * leaves it only what it would pick for 8 bits. The list may be other links' too by now.
 */
static void narrow_outputs(AVFilterContext *ctx)
{
    AVFilterFormats *ours = ctx->outputs[0]->incfg.formats;
    const AVFilterFormats *next = ctx->outputs[0]->outcfg.formats;
    FormatSet kept;

    find_preferred(ours, next, &kept);
    drop_needless_depth(ctx, &kept);
    /* FFmpeg would sooner scale than leave out the only formats with alpha. */
    if (next && (!kept.count || any_has_alpha(next->formats, next->nb_formats) >
                                    any_has_alpha(kept.formats, kept.count)))
        replace_scale(ctx, &kept);
    replace_list(ours, &kept);
}

/* A source that can draw in 8 bits is asked for those, so that FFmpeg picks among no others. */
static void narrow_inputs(AVFilterContext *ctx)
{
    AVFilterFormats *ours = ctx->inputs[0]->outcfg.formats;
    int branches = 0;
    const AVFilterContext *chooser = find_chooser(ctx, &branches);
    FormatSet kept;

    find_preferred(ours, ctx->inputs[0]->incfg.formats, &kept);
    while (kept.count && format_depth(kept.formats[kept.count - 1]) > 8)
        kept.count--;
    if (chooser && !chooser->nb_inputs && kept.count)
        replace_list(ours, &kept);
}

/*
 * The side that waits has its list merged last, which must not change what the rest of the graph
 * settles on. At the output it shows all that the next step takes, but other filters would move
 * behind a scale. At the input it matters only if another branch could choose the format first.
 */
static int input_waits(const AVFilterContext *ctx)
{
    const AVFilterContext *next = ctx->outputs[0]->dst;
    int branches = 0;
    if (!next->nb_outputs || is_named(next, "format"))
        return 0;
    return !find_chooser(ctx, &branches) || !branches || next->nb_inputs > 1;
}

/* To learn what the next step takes, one side waits until FFmpeg has merged the other lists. */
int ff_csc_query_formats(AVFilterContext *ctx)
{
    const CscContext *s = ctx->priv;
    const int narrows = s->format == AV_PIX_FMT_NONE && s->depth == DEPTH_AUTO;
    int ret;

    if (narrows && !ctx->inputs[0]->outcfg.formats && !ctx->outputs[0]->incfg.formats) {
        ret = declare(ctx, input_waits(ctx));
        return ret < 0 ? ret : AVERROR(EAGAIN);
    }

    ret = declare(ctx, 0);
    if (ret >= 0)
        ret = declare(ctx, 1);
    if (ret >= 0 && narrows) {
        narrow_inputs(ctx);
        narrow_outputs(ctx);
    }
    return ret;
}
