/* SPDX-License-Identifier: LGPL-2.1-or-later */

/**
 * @file
 * The formats and tags that the csc filter offers to its neighbours.
 */

#include "filters.h"
#include "vf_csc.h"
#include "vf_csc_compat.h"

typedef int FormatTest(const CscContext *s, enum AVPixelFormat format);

/* Grey is on both sides. An in_ option is of the input as it is, so no scale may come between. */
int ff_csc_is_input_side(const CscContext *s, enum AVPixelFormat format)
{
    if (writes_ycbcr(s))
        return !format_is_ycbcr(format) || (describes_input(s) && s->matrix != MATRIX_DATASHEET);
    return is_auto(s) || !format_is_rgb(format);
}

int ff_csc_can_write(const CscContext *s, enum AVPixelFormat format)
{
    return (is_auto(s) || (writes_ycbcr(s) ? format_is_ycbcr(format) : format_is_rgb(format))) &&
           !format_is_grey(format) && csc_format_is_writable(ff_csc_library_format(format));
}

/* The order counts: FFmpeg takes the earlier of two that are as good, and with no cue the first. */
static void find_formats(const CscContext *s, FormatTest *wanted, CscFormatSet *set)
{
    const enum AVPixelFormat usual = is_auto(s) ? AV_PIX_FMT_YUV420P : AV_PIX_FMT_NONE;

    set->count = 0;
    if (usual != AV_PIX_FMT_NONE && wanted(s, usual))
        ff_csc_add_format(set, usual);
    for (int twins = 0; twins < 2; twins++) {
        for (CscFormat f = CSC_FORMAT_NONE + 1; f <= CSC_FORMAT_YA16BE; f++) {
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

static int may_write_yuvj(const CscFormatSet *ours, const CscDownstream *down)
{
    for (int i = 0; i < ours->count; i++)
        if (ff_csc_is_yuvj(ours->formats[i]) && takes(down->formats, ours->formats[i]))
            return 1;
    return 0;
}

/* Which of several tags that the next step takes is the best, only the input's can say. */
static CscChoice if_foreseen(CscChoice output, CscChoice input, const AVFilterFormats *taken)
{
    if (!input.reason && output.reason == BY_NEXT_STEP && taken && taken->nb_formats > 1)
        output.reason = BY_NOTHING;
    return output;
}

/*
 * Under dir=auto, the tags of the output that no frame is needed for. The others are left open.
 * ff_csc_follow_link() makes the frames agree with what comes of that.
 */
static CscSignal foreseen_tags(const CscContext *s, const CscFormatSet *ours, const CscUpstream *up,
                               const CscDownstream *down)
{
    const int from_rgb = all_are(up->original_formats, is_rgb_or_grey);
    const CscChoice unknown = { AVCOL_SPC_UNSPECIFIED, BY_NOTHING, 1 };
    CscChoice matrix = s->in_matrix != MATRIX_AUTO ? choice(s->in_matrix, BY_INPUT) : unknown;
    CscChoice range = { s->in_range, s->in_range ? BY_INPUT : BY_NOTHING, !s->in_range };

    if (from_rgb) {
        matrix = choice(AVCOL_SPC_BT709, BY_DEFAULT);
        range = choice(AVCOL_RANGE_MPEG, BY_DEFAULT);
    } else if (all_are(up->original_formats, ff_csc_is_yuvj)) {
        range = may_write_yuvj(ours, down) ? (CscChoice){ .untagged = 1 }
                                           : choice(AVCOL_RANGE_MPEG, BY_DEFAULT);
    }
    return (CscSignal){
        .matrix = if_foreseen(ff_csc_default_matrix(s, matrix), matrix, down->matrices),
        .range = if_foreseen(ff_csc_default_range(s, range), range, down->ranges),
    };
}

static void drop_yuvj(CscFormatSet *set)
{
    const int count = set->count;
    set->count = 0;
    for (int i = 0; i < count; i++)
        if (!ff_csc_is_yuvj(set->formats[i]))
            set->formats[set->count++] = set->formats[i];
    set->formats[set->count] = AV_PIX_FMT_NONE;
}

/* FFmpeg would pick yuvj even if limited range is asked for, and holds it the nearest to grey. */
static int avoids_yuvj(const CscContext *s, const CscUpstream *up, const CscDownstream *down)
{
    if (s->range == AVCOL_RANGE_JPEG || down->only_full_range)
        return 0;
    return !takes(down->ranges, AVCOL_RANGE_JPEG) || all_are(up->original_formats, format_is_grey);
}

static int is_float_rgb(enum AVPixelFormat format)
{
    return format != AV_PIX_FMT_NONE && ff_csc_library_format(format) && format_is_rgb(format) &&
           format_is_float(format);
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
        if (avoids_yuvj(s, up, down))
            drop_yuvj(&set);
        tags = foreseen_tags(s, &set, up, down);
    } else if (!output && writes_rgb(s) && is_float_rgb(up->fixed_format)) {
        /* Other RGB can come through a scale that changes nothing. See pass_rgb_through(). */
        ff_csc_add_format(&set, up->fixed_format);
    }
    return give_lists(ctx, output, &set, &tags);
}
