/* SPDX-License-Identifier: LGPL-2.1-or-later */

/**
 * @file
 * The formats and tags that the csc filter offers to its neighbours.
 */

#include "filters.h"
#include "vf_csc.h"
#include "vf_csc_compat.h"

/* Grey is on both sides. */
int ff_csc_is_input_side(const CscContext *s, enum AVPixelFormat format)
{
    return is_auto(s) || (writes_ycbcr(s) ? !format_is_ycbcr(format) : !format_is_rgb(format));
}

int ff_csc_can_write(const CscContext *s, enum AVPixelFormat format)
{
    return (is_auto(s) || !ff_csc_is_input_side(s, format)) &&
           csc_format_is_writable(ff_csc_library_format(format));
}

/* The order counts: FFmpeg takes the earlier of two that are as good, and with no cue the first. */
static void find_formats(const CscContext *s, CscFormatTest *wanted, CscFormatSet *set)
{
    const enum AVPixelFormat usual = is_auto(s) ? AV_PIX_FMT_YUV420P : AV_PIX_FMT_NONE;

    set->count = 0;
    if (usual != AV_PIX_FMT_NONE && wanted(s, usual))
        ff_csc_add_format(set, usual);
    for (int twins = 0; twins < 2; twins++) {
        for (CscFormat f = CSC_FORMAT_NONE + 1; csc_format_name(f); f++) {
            const enum AVPixelFormat format =
                twins ? ff_csc_yuvj_twin(f) : av_get_pix_fmt(csc_format_name(f));
            if (format != AV_PIX_FMT_NONE && format != usual && wanted(s, format))
                ff_csc_add_format(set, format);
        }
    }
}

static int is_output(const CscContext *s, enum AVPixelFormat format)
{
    if (s->format != AV_PIX_FMT_NONE)
        return format == s->format;
    if (ff_csc_is_yuvj(format) && s->range != AVCOL_RANGE_JPEG &&
        !(is_auto(s) && s->range == AVCOL_RANGE_UNSPECIFIED))
        return 0;
    if (format_is_float(format) && (s->rgb_range == AVCOL_RANGE_MPEG || s->dither))
        return 0;
    return ff_csc_can_write(s, format) &&
           !(is_auto(s) && describes_ycbcr(s) && format_is_rgb(format));
}

static int is_rgb_or_grey(enum AVPixelFormat format)
{
    return !format_is_ycbcr(format);
}

/* Whether FFmpeg is sure to pick RGB, which it does for RGB where it can. */
static int will_write_rgb(const CscFormatSet *ours, const CscUpstream *up,
                          const CscDownstream *down)
{
    int has_rgb = 0, has_ycbcr = 0;
    for (int i = 0; i < ours->count; i++) {
        has_rgb |= format_is_rgb(ours->formats[i]) && takes(down->formats, ours->formats[i]);
        has_ycbcr |= format_is_ycbcr(ours->formats[i]);
    }
    return !has_ycbcr || (has_rgb && all_are(up->original_formats, format_is_rgb));
}

/* Under dir=auto, the tags of the output that no frame is needed for. Others are the input's. */
static CscSignal foreseen_tags(const CscContext *s, const CscUpstream *up)
{
    const int from_rgb = all_are(up->original_formats, is_rgb_or_grey);
    const CscChoice unknown = { AVCOL_SPC_UNSPECIFIED, BY_NOTHING, 1 };
    CscChoice matrix = s->in_matrix != MATRIX_AUTO ? choice(s->in_matrix, BY_INPUT) : unknown;
    CscChoice range = { s->in_range, s->in_range ? BY_INPUT : BY_NOTHING, !s->in_range };
    CscSignal tags = { 0 };

    if (from_rgb)
        matrix = choice(AVCOL_SPC_BT709, BY_DEFAULT);
    if (from_rgb || all_are(up->original_formats, ff_csc_is_yuvj))
        range = choice(AVCOL_RANGE_MPEG, BY_DEFAULT);
    tags.matrix = ff_csc_default_matrix(s, matrix);
    tags.range = ff_csc_default_range(s, range);
    /* The next step's own list says the same, and may have the input's too. */
    if (!matrix.reason && tags.matrix.reason == BY_NEXT_STEP)
        tags.matrix.reason = BY_NOTHING;
    if (!range.reason && tags.range.reason == BY_NEXT_STEP)
        tags.range.reason = BY_NOTHING;
    return tags;
}

/* FFmpeg holds that yuvj is nearer grey than yuv is, which would make grey full range unasked. */
static void drop_yuvj(CscFormatSet *set)
{
    const int count = set->count;
    set->count = 0;
    for (int i = 0; i < count; i++)
        if (!ff_csc_is_yuvj(set->formats[i]))
            set->formats[set->count++] = set->formats[i];
    set->formats[set->count] = AV_PIX_FMT_NONE;
}

#if CSC_LINKS_HAVE_COLOR
static AVFilterFormats *list_of(const CscChoice *tag, int unspecified,
                                AVFilterFormats *(*all)(void))
{
    if (!tag->reason)
        return all();
    return ff_make_formats_list_singleton(tag->untagged ? unspecified : tag->value);
}
#endif

/*
 * The input takes any tag, or an inserted scale would change the samples first. YCbCr output offers
 * only what it really is; or if that is what the input is, any tag, and FFmpeg carries the input's
 * over. RGB output is left open, as {RGB} and {full} would travel through a later scale and
 * mislabel its YCbCr.
 */
static int give_lists(AVFilterContext *ctx, int output, const CscFormatSet *set,
                      av_unused const CscSignal *tags)
{
    AVFilterFormatsConfig *in = &ctx->inputs[0]->outcfg, *out = &ctx->outputs[0]->incfg;
    AVFilterFormatsConfig *side = output ? out : in;
    int ret;

    ret = ff_formats_ref(ff_make_format_list(set->formats), &side->formats);

#if CSC_LINKS_HAVE_COLOR
    if (ret >= 0)
        ret = ff_formats_ref(list_of(&tags->matrix, AVCOL_SPC_UNSPECIFIED, ff_all_color_spaces),
                             &side->color_spaces);
    if (ret >= 0)
        ret = ff_formats_ref(list_of(&tags->range, AVCOL_RANGE_UNSPECIFIED, ff_all_color_ranges),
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

int ff_csc_offer(AVFilterContext *ctx, int output, const CscUpstream *up, const CscDownstream *down)
{
    const CscContext *s = ctx->priv;
    CscSignal tags = { 0 };
    CscFormatSet set;

    if (output ? ctx->outputs[0]->incfg.formats : ctx->inputs[0]->outcfg.formats)
        return 0;
    find_formats(s, output ? is_output : ff_csc_is_input_side, &set);
    if (output && writes_ycbcr(s)) {
        tags.matrix = choice(ff_csc_matrix_tag(s->matrix), BY_OPTION);
        tags.range = choice(s->range, BY_OPTION);
    } else if (output && is_auto(s) && !will_write_rgb(&set, up, down)) {
        tags = foreseen_tags(s, up);
        if (all_are(up->original_formats, format_is_grey) && tags.range.value != AVCOL_RANGE_JPEG)
            drop_yuvj(&set);
    }
    return give_lists(ctx, output, &set, &tags);
}
