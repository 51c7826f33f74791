/* SPDX-License-Identifier: LGPL-2.1-or-later */

/**
 * @file
 * The formats and tags that the csc filter offers to its neighbours.
 */

#include "filters.h"
#include "vf_csc.h"
#include "vf_csc_compat.h"

static int is_output(const CscContext *s, enum AVPixelFormat format)
{
    if (s->format != AV_PIX_FMT_NONE)
        return format == s->format;
    return ff_csc_can_write(s, format) &&
           (!ff_csc_is_yuvj(format) || s->range == AVCOL_RANGE_JPEG) &&
           (!format_is_float(format) || (s->rgb_range != AVCOL_RANGE_MPEG && !s->dither));
}

/*
 * The input takes any tag, or an inserted scale would change the samples first. YCbCr output offers
 * only what it really is. RGB output is left open, as {RGB} and {full} would travel through a later
 * scale and mislabel its YCbCr.
 */
int ff_csc_offer(AVFilterContext *ctx, int output)
{
    const CscContext *s = ctx->priv;
    AVFilterFormatsConfig *in = &ctx->inputs[0]->outcfg, *out = &ctx->outputs[0]->incfg;
    AVFilterFormatsConfig *side = output ? out : in;
    CscFormatSet set;
    int ret;

    if (side->formats)
        return 0;
    ff_csc_find_formats(s, output ? is_output : ff_csc_is_input_side, &set);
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

/* The same for the first such link downstream, since a scale on the way keeps the matrix. */
static int count_later_jpeg_formats(const AVFilterContext *ctx)
{
    const AVFilterLink *link = ctx->outputs[0], *last = ff_csc_last_link(ctx);
    while (link != last && !count_jpeg_formats(link))
        link = link->dst->outputs[0];
    return count_jpeg_formats(link);
}

/* For matrix=tags: the usual matrix, unless the next step asks for another that libcsc has. */
static int choose_matrix(const AVFilterContext *ctx)
{
    const CscContext *s = ctx->priv;
    const AVFilterFormats *asked = CSC_TAGS_TAKEN(ctx->outputs[0], color_spaces);
    const int yuvj = s->format != AV_PIX_FMT_NONE && ff_csc_is_yuvj(s->format);
    const int usual = yuvj || count_later_jpeg_formats(ctx) ? AVCOL_SPC_SMPTE170M : AVCOL_SPC_BT709;

    for (unsigned i = 0; !takes(asked, usual) && i < asked->nb_formats; i++)
        if (ff_csc_library_matrix(asked->formats[i]) >= 0)
            return asked->formats[i];
    return usual;
}

/* Notes what the next step takes, before csc has narrowed that, and settles matrix=tags. */
void ff_csc_read_next_step(AVFilterContext *ctx)
{
    CscContext *s = ctx->priv;
    const AVFilterLink *link = ctx->outputs[0];
    const AVFilterFormats *next = link->outcfg.formats;

    s->deepest_taken = next ? 0 : INT_MAX;
    for (unsigned i = 0; next && i < next->nb_formats; i++)
        s->deepest_taken = FFMAX(s->deepest_taken, format_depth(next->formats[i]));
    /* A single format is the user's, and may be for any codec. */
    s->feeds_jpeg = count_later_jpeg_formats(ctx) > 1;

    if (!is_forward(s) || s->matrix != MATRIX_TAGS)
        return;
    if (s->range == AVCOL_RANGE_UNSPECIFIED)
        s->range = takes_only_full_range(link) ? AVCOL_RANGE_JPEG : AVCOL_RANGE_MPEG;
    s->matrix = choose_matrix(ctx);
}
