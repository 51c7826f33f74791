/* SPDX-License-Identifier: LGPL-2.1-or-later */

/**
 * @file
 * The formats and tags that the csc filter offers to its neighbours.
 */

#include "filters.h"
#include "vf_csc.h"
#include "vf_csc_compat.h"

typedef struct Offer {
    const CscContext *s;
    const CscUpstream *up;
    const CscDownstream *down;
} Offer;

typedef int FormatTest(const Offer *offer, enum AVPixelFormat format);

/* Grey is on both sides. An in_ option is of the input as it is, so no scale may come between. */
int ff_csc_is_input_side(const CscContext *s, enum AVPixelFormat format)
{
    if (writes_ycbcr(s))
        return !format_is_ycbcr(format) || (describes_input(s) && s->matrix != MATRIX_DATASHEET);
    return is_auto(s) || !format_is_rgb(format);
}

int ff_csc_can_write(const CscContext *s, enum AVPixelFormat format)
{
    return (is_auto(s) || format_is_rgb(format) == writes_rgb(s)) &&
           csc_format_is_writable(ff_csc_library_format(format));
}

/* The order counts: FFmpeg takes the earlier of two that are as good, and with no cue the first. */
static void find_formats(const Offer *offer, FormatTest *wanted, CscFormatSet *set)
{
    const enum AVPixelFormat usual = is_auto(offer->s) ? AV_PIX_FMT_YUV420P : AV_PIX_FMT_NONE;

    set->count = 0;
    if (usual != AV_PIX_FMT_NONE && wanted(offer, usual))
        ff_csc_add_format(set, usual);
    for (int twins = 0; twins < 2; twins++) {
        for (CscFormat f = CSC_FORMAT_NONE + 1; csc_format_name(f); f++) {
            const enum AVPixelFormat format =
                twins ? ff_csc_yuvj_twin(f) : av_get_pix_fmt(csc_format_name(f));
            /* On a big-endian CPU, some have two names. */
            if (ff_csc_library_format(format) == f && format != usual && wanted(offer, format))
                ff_csc_add_format(set, format);
        }
    }
}

static void keep_formats(const Offer *offer, FormatTest *wanted, CscFormatSet *set)
{
    const int count = set->count;
    set->count = 0;
    for (int i = 0; i < count; i++)
        if (wanted(offer, set->formats[i]))
            set->formats[set->count++] = set->formats[i];
    set->formats[set->count] = AV_PIX_FMT_NONE;
}

static int has_format(const CscFormatSet *set, int (*test)(enum AVPixelFormat))
{
    for (int i = 0; i < set->count; i++)
        if (test(set->formats[i]))
            return 1;
    return 0;
}

/* Where the options say limited range, a scale may bring a rare format to one that has it. */
static int is_input(const Offer *offer, enum AVPixelFormat format)
{
    const CscContext *s = offer->s;
    const int is_limited =
        s->in_range == AVCOL_RANGE_MPEG || (!writes_rgb(s) && s->rgb_range == AVCOL_RANGE_MPEG);
    return ff_csc_is_input_side(s, format) && (!is_limited || format_has_limited_range(format) ||
                                               ff_csc_library_format(format) <= LAST_USUAL_INPUT);
}

/* Only where it is due, as FFmpeg would pick grey with alpha for a picture with colour. */
static int may_write_grey(const Offer *offer, enum AVPixelFormat format)
{
    const CscContext *s = offer->s;
    const AVFilterFormats *inputs = offer->up->original_formats;

    if (!takes(offer->down->formats, format))
        return 0;
    if (is_auto(s) && all_are(inputs, format_is_grey) &&
        !(has_coloured_background(s) && all_are(inputs, format_has_alpha)))
        return 1;
    /* Under dir=rgb2ycrcb, negotiated grey has always come out in full range. */
    return all_are(offer->down->formats, format_is_grey) &&
           (is_auto(s) ||
            (s->matrix != MATRIX_DATASHEET && !(s->names_range && s->range == AVCOL_RANGE_MPEG)));
}

static int is_output(const Offer *offer, enum AVPixelFormat format)
{
    const CscContext *s = offer->s;

    if (s->format != AV_PIX_FMT_NONE)
        return format == s->format;
    if (ff_csc_is_yuvj(format) && s->range != AVCOL_RANGE_JPEG &&
        !(is_auto(s) && s->range == AVCOL_RANGE_UNSPECIFIED))
        return 0;
    if ((!format_has_limited_range(format) && s->rgb_range == AVCOL_RANGE_MPEG) ||
        (format_is_float(format) && s->dither) ||
        (format_is_grey(format) && !may_write_grey(offer, format)) ||
        (s->matrix == AVCOL_SPC_RGB && !writes_rgb(s) && !format_is_444(format)))
        return 0;
    return ff_csc_can_write(s, format) &&
           !(is_auto(s) && describes_ycbcr(s) && format_is_rgb(format));
}

static int is_taken_output(const Offer *offer, enum AVPixelFormat format)
{
    return is_output(offer, format) && takes(offer->down->formats, format);
}

static int has_same_samples(enum AVPixelFormat one, enum AVPixelFormat other)
{
    return !av_get_pix_fmt_loss(one, other, 1) && !av_get_pix_fmt_loss(other, one, 1);
}

/* Of two formats that are as good, FFmpeg takes the smaller, even a rare one such as xv30. */
static int is_needed(const Offer *offer, enum AVPixelFormat format)
{
    if (ff_csc_library_format(format) <= LAST_USUAL_OUTPUT || format_is_grey(format) ||
        is_only(offer->up->formats, format))
        return 1;
    for (CscFormat f = CSC_FORMAT_NONE + 1; f <= LAST_USUAL_OUTPUT; f++) {
        const enum AVPixelFormat usual = av_get_pix_fmt(csc_format_name(f));
        if (usual != AV_PIX_FMT_NONE && has_same_samples(usual, format) &&
            is_taken_output(offer, usual))
            return 0;
    }
    return 1;
}

/* Offering no more than is taken keeps FFmpeg from scaling for the sake of alpha. */
static void find_auto_outputs(const Offer *offer, CscFormatSet *set)
{
    find_formats(offer, is_taken_output, set);
    if (!set->count)
        find_formats(offer, is_output, set);
    keep_formats(offer, is_needed, set);
}

/* Whether FFmpeg may pick YCbCr. It picks RGB for RGB where it can, and grey for grey. */
static int may_write_ycbcr(const Offer *offer, const CscFormatSet *set)
{
    const AVFilterFormats *inputs = offer->up->original_formats;
    return has_format(set, format_is_ycbcr) &&
           !(has_format(set, format_is_rgb) && all_are(inputs, format_is_rgb)) &&
           !has_format(set, format_is_grey);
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
static CscSignal foreseen_tags(const Offer *offer, const CscFormatSet *ours)
{
    const CscContext *s = offer->s;
    const AVFilterFormats *inputs = offer->up->original_formats;
    const CscChoice unknown = { AVCOL_SPC_UNSPECIFIED, BY_NOTHING, 1 };
    CscChoice matrix = s->in_matrix != MATRIX_AUTO ? choice(s->in_matrix, BY_INPUT) : unknown;
    CscChoice range = { s->in_range, s->in_range ? BY_INPUT : BY_NOTHING, !s->in_range };
    const int leaves_gbr =
        s->in_matrix == AVCOL_SPC_RGB && (!has_format(ours, format_is_444) ||
                                          ff_csc_default_matrix(s, matrix).value != AVCOL_SPC_RGB);

    if (all_are(inputs, format_is_rgb_or_grey) || leaves_gbr) {
        matrix = choice(AVCOL_SPC_BT709, BY_DEFAULT);
        range = choice(AVCOL_RANGE_MPEG, BY_DEFAULT);
    } else if (all_are(inputs, ff_csc_is_yuvj)) {
        range = has_format(ours, ff_csc_is_yuvj) ? (CscChoice){ .untagged = 1 }
                                                 : choice(AVCOL_RANGE_MPEG, BY_DEFAULT);
    }
    return (CscSignal){
        .matrix = if_foreseen(ff_csc_default_matrix(s, matrix), matrix, offer->down->matrices),
        .range = if_foreseen(ff_csc_default_range(s, range), range, offer->down->ranges),
    };
}

static int is_yuvj(av_unused const Offer *offer, enum AVPixelFormat format)
{
    return ff_csc_is_yuvj(format);
}

static int is_not_yuvj(av_unused const Offer *offer, enum AVPixelFormat format)
{
    return !ff_csc_is_yuvj(format);
}

/* FFmpeg would pick yuvj even if limited range is asked for, and holds it the nearest to grey. */
static int avoids_yuvj(const Offer *offer, const CscFormatSet *ours)
{
    const CscDownstream *down = offer->down;

    if (offer->s->range == AVCOL_RANGE_JPEG || down->only_full_range)
        return 0;
    for (int i = 0; i < ours->count; i++)
        if (!ff_csc_is_yuvj(ours->formats[i]))
            return !takes(down->ranges, AVCOL_RANGE_JPEG) ||
                   all_are(offer->up->original_formats, format_is_grey);
    return 0;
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

#if CSC_LINKS_HAVE_ALPHA_MODE
/*
 * One list serves both sides, as alpha passes through; but not if it is named, or ends here. Then
 * FFmpeg would carry the input's kind over to an open list, and so to a later overlay.
 */
static AVFilterFormats *alpha_modes(const AVFilterContext *ctx, const Offer *offer, int output)
{
    const CscContext *s = ctx->priv;
    const AVFilterFormatsConfig *in = &ctx->inputs[0]->outcfg, *out = &ctx->outputs[0]->incfg;
    AVFilterFormats *other = (output ? in : out)->alpha_modes;

    if (s->background && out->formats &&
        !ff_csc_any_has_alpha(out->formats->formats, (int)out->formats->nb_formats))
        return output && offer->down->next_takes_straight_alpha
                   ? ff_make_formats_list_singleton(AVALPHA_MODE_STRAIGHT)
                   : ff_all_alpha_modes();
    if (s->in_alpha && output)
        return ff_make_formats_list_singleton(s->in_alpha == IN_ALPHA_PREMULTIPLIED
                                                  ? AVALPHA_MODE_PREMULTIPLIED
                                                  : AVALPHA_MODE_STRAIGHT);
    return other && !s->in_alpha ? other : ff_all_alpha_modes();
}
#endif

/*
 * The input takes any tag, or an inserted scale would change the samples first. YCbCr output offers
 * only what it really is; or if that is what the input is, any tag, and FFmpeg carries the input's
 * over. RGB and grey output is left open, as {RGB} and {full} would travel through a later scale
 * and mislabel its YCbCr.
 */
static int give_lists(AVFilterContext *ctx, av_unused const Offer *offer, int output,
                      const CscFormatSet *set, av_unused const CscSignal *tags)
{
    AVFilterFormatsConfig *side = output ? &ctx->outputs[0]->incfg : &ctx->inputs[0]->outcfg;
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
    if (ret >= 0)
        ret = ff_formats_ref(alpha_modes(ctx, offer, output), &side->alpha_modes);
#endif
    return ret;
}

static int offer_input(AVFilterContext *ctx, const Offer *offer)
{
    CscFormatSet set;

    find_formats(offer, is_input, &set);
    /* Other RGB can come through a scale that changes nothing. See pass_rgb_through(). */
    if (writes_rgb(offer->s) && is_float_rgb(offer->up->fixed_format))
        ff_csc_add_format(&set, offer->up->fixed_format);
    return give_lists(ctx, offer, 0, &set, &(CscSignal){ 0 });
}

static int offer_directed_output(AVFilterContext *ctx, const Offer *offer)
{
    const CscContext *s = offer->s;
    CscSignal tags = { 0 };
    CscFormatSet set;

    find_formats(offer, is_output, &set);
    if (writes_ycbcr(s) && !has_format(&set, format_is_grey)) {
        tags.matrix = choice(ff_csc_matrix_tag(s->matrix), BY_OPTION);
        tags.range = choice(s->range, BY_OPTION);
    }
    return give_lists(ctx, offer, 1, &set, &tags);
}

static int offer_auto_output(AVFilterContext *ctx, const Offer *offer)
{
    CscSignal tags = { 0 };
    CscFormatSet set;
    int ret;

    find_auto_outputs(offer, &set);
    if (!may_write_ycbcr(offer, &set))
        return give_lists(ctx, offer, 1, &set, &tags);
    if (avoids_yuvj(offer, &set))
        keep_formats(offer, is_not_yuvj, &set);
    /* That is how a rebuilt graph will tell JPEG from video in the same tags. */
    if (offer->down->jpeg_formats && offer->down->only_full_range &&
        has_format(&set, ff_csc_is_yuvj))
        keep_formats(offer, is_yuvj, &set);
    tags = foreseen_tags(offer, &set);
    ret = give_lists(ctx, offer, 1, &set, &tags);
#if CSC_LINKS_HAVE_COLOR
    if (ret >= 0 && is_behind_scale(offer->down)) {
        ff_csc_narrow_to_taken(ctx->outputs[0]->incfg.color_spaces, offer->down->matrices);
        ff_csc_narrow_to_taken(ctx->outputs[0]->incfg.color_ranges, offer->down->ranges);
    }
#endif
    return ret;
}

int ff_csc_offer(AVFilterContext *ctx, int output, const CscUpstream *up, const CscDownstream *down)
{
    const Offer offer = { ctx->priv, up, down };

    if (output ? ctx->outputs[0]->incfg.formats : ctx->inputs[0]->outcfg.formats)
        return 0;
    if (!output)
        return offer_input(ctx, &offer);
    return (is_auto(offer.s) ? offer_auto_output : offer_directed_output)(ctx, &offer);
}
