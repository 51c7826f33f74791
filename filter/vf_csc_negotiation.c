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
    if (down->next_only_takes || is_auto(s) ||
        (writes_ycbcr(s) && (s->matrix == MATRIX_TAGS || down->next_is_output_scale)))
        return 0;
    return up->origin == ORIGIN_NONE || !up->branches || down->next_joins;
}

/*
 * For matrix=tags: the usual matrix, unless the next step asks for another that csc has, or takes
 * no tag at all.
 */
static int choose_matrix(const CscContext *s, const CscDownstream *down)
{
    const AVFilterFormats *asked = down->matrices;
    const int yuvj = s->format != AV_PIX_FMT_NONE && ff_csc_is_yuvj(s->format);
    const int usual = yuvj || s->taken.jpeg_formats ? AVCOL_SPC_SMPTE170M : AVCOL_SPC_BT709;

    if (takes(asked, usual))
        return usual;
    for (unsigned i = 0; i < asked->nb_formats; i++)
        if (ff_csc_is_ycbcr_matrix(asked->formats[i]))
            return asked->formats[i];
    if (takes(asked, AVCOL_SPC_CHROMA_DERIVED_NCL))
        return AVCOL_SPC_CHROMA_DERIVED_NCL;
    if (takes(asked, AVCOL_SPC_RGB) && all_are(down->formats, format_is_444) &&
        (s->format == AV_PIX_FMT_NONE || format_is_444(s->format)))
        return AVCOL_SPC_RGB;
    return takes(asked, AVCOL_SPC_UNSPECIFIED) && usual == AVCOL_SPC_BT709 ? AVCOL_SPC_UNSPECIFIED
                                                                           : usual;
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

    if (!s->dither || !all_are(down->next_formats, format_is_float) || writes_ycbcr(s) ||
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
 * What a single format that is given reaches csc as: itself, or its twin in the other byte order.
 * Else AV_PIX_FMT_NONE. FFmpeg might pick another layout, which swscale does not make exactly.
 */
static enum AVPixelFormat exact_input(const CscUpstream *up)
{
    enum AVPixelFormat format;
    CscFormat swapped;

    if (!up->given_formats || up->given_formats->nb_formats != 1)
        return AV_PIX_FMT_NONE;
    format = up->given_formats->formats[0];
    if (ff_csc_library_format(format))
        return format;
    swapped = ff_csc_library_format(av_pix_fmt_swap_endianness(format));
    return swapped && swapped <= LAST_USUAL_INPUT ? av_pix_fmt_swap_endianness(format)
                                                  : AV_PIX_FMT_NONE;
}

static void narrow_to_format(AVFilterFormats *list, enum AVPixelFormat format)
{
    list->formats[0] = format;
    list->nb_formats = 1;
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
    const enum AVPixelFormat exact = exact_input(up);
    const int alpha = av_pix_fmt_desc_get(given)->nb_components == 4;
    const enum AVPixelFormat like = s->depth == DEPTH_KEEP ? given
                                    : alpha                ? AV_PIX_FMT_YUVA444P
                                                           : AV_PIX_FMT_YUV444P;
    CscFormatSet set = { 0 };

    ff_csc_find_shared(ours, down->next_formats, LAST_COMMON_FORMAT, &set);
    if (!set.count)
        ff_csc_find_shared(ours, down->next_formats, INT_MAX, &set);
    if (!set.count)
        ff_csc_find_shared(ours, NULL, INT_MAX, &set);
    ff_csc_keep_nearest(&set, like);
    ff_csc_narrow_list(ours, &set);
    /*
     * Floats must come with no scale: 7.1's loses most of each row if it has to copy them. Nor can
     * a scale copy a palette, as it gives only its own.
     */
    if (exact != AV_PIX_FMT_NONE && (!format_is_float(given) || up->formats == up->given_formats))
        set.formats[0] = exact == AV_PIX_FMT_PAL8 ? AV_PIX_FMT_RGBA : exact;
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
    const enum AVPixelFormat exact = exact_input(up);
    CscFormatSet set;

    if (s->matrix < 0 || !s->saturate || exact == AV_PIX_FMT_NONE || !format_is_ycbcr(exact))
        return;
    ff_csc_find_shared(ctx->outputs[0]->incfg.formats, down->next_formats, INT_MAX, &set);
    if (set.count == 1 || s->format != AV_PIX_FMT_NONE)
        narrow_to_format(ctx->inputs[0]->outcfg.formats, exact);
}

static uint32_t bits_of(const AVFilterFormats *tags)
{
    uint32_t bits = 0;
    for (int tag = 0; tag < 32; tag++)
        bits |= (uint32_t)takes(tags, tag) << tag;
    return bits;
}

static CscFormatSet find_opaque(const CscContext *s, const AVFilterFormats *taken)
{
    CscFormatSet opaque = { 0 };

    for (unsigned i = 0; taken && i < taken->nb_formats; i++) {
        const enum AVPixelFormat format = taken->formats[i];
        if (ff_csc_can_write(s, format) && !format_is_grey(format) && !format_has_alpha(format) &&
            ff_csc_library_format(format) <= LAST_USUAL_OUTPUT)
            ff_csc_add_format(&opaque, format);
    }
    return opaque;
}

/*
 * A rebuilt graph shows only the format and tags that the first one ended in. JPEG's were for JPEG
 * unless the options and the input account for them, or csc has passed over a yuvj format.
 */
static int was_jpeg(const CscContext *s, const CscUpstream *up, const CscDownstream *down)
{
    if (s->format == AV_PIX_FMT_NONE && down->only_full_range &&
        !all_are(down->formats, ff_csc_is_yuvj))
        return 0;
    return down->ends_like_jpeg &&
           ((!s->names_range && !up->is_full_range) || (!names_matrix(s) && !up->is_smpte170m));
}

static void note_next_step(CscContext *s, const CscUpstream *up, const CscDownstream *down)
{
    s->taken = (CscTaken){
        .matrices = bits_of(down->matrices),
        .ranges = down->only_full_range ? 1 << AVCOL_RANGE_JPEG : bits_of(down->ranges),
        .deepest = down->deepest,
        .opaque = find_opaque(s, down->formats),
        .jpeg_formats = down->jpeg_formats ? down->jpeg_formats : was_jpeg(s, up, down),
        .jpeg_ends = down->jpeg_ends,
    };
}

/*
 * Leaves out the formats after `last`, unless the other end has no others of ours. A source or a
 * scale would pick rgb555 for Bayer, say.
 */
static void drop_rare_formats(AVFilterFormats *ours, const AVFilterFormats *theirs, CscFormat last)
{
    CscFormatSet usual, all;

    ff_csc_find_shared(ours, theirs, last, &usual);
    ff_csc_find_shared(ours, theirs, INT_MAX, &all);
    if (!usual.count && all.count)
        return;
    ff_csc_find_shared(ours, NULL, last, &usual);
    if (usual.count)
        ff_csc_narrow_list(ours, &usual);
}

static void narrow_input(AVFilterFormats *ours, const CscUpstream *up)
{
    const enum AVPixelFormat exact = exact_input(up);

    if (exact != AV_PIX_FMT_NONE && exact != up->given_formats->formats[0] && takes(ours, exact))
        narrow_to_format(ours, exact);
    else
        drop_rare_formats(ours, up->formats, LAST_USUAL_INPUT);
}

/* FFmpeg takes a palette for opaque, and so would have a scale drop its alpha. */
static void keep_palettes_alpha(AVFilterFormats *ours, const CscUpstream *up)
{
    CscFormatSet set;

    if (up->origin != ORIGIN_USERS_SCALE && up->origin != ORIGIN_INSERTED_SCALE)
        return;
    ff_csc_find_shared(ours, up->formats, LAST_COMMON_FORMAT, &set);
    if (is_only(up->original_formats, AV_PIX_FMT_PAL8) &&
        ff_csc_any_has_alpha(set.formats, set.count))
        narrow_to_format(ours, ff_csc_nearest(set.formats, set.count, AV_PIX_FMT_RGBA));
}

static int has(const CscFormatSet *set, enum AVPixelFormat format)
{
    for (int i = 0; i < set->count; i++)
        if (set->formats[i] == format)
            return 1;
    return 0;
}

/* The inputs that FFmpeg may still pick the output by. */
static void find_possible_inputs(const AVFilterContext *ctx, const CscUpstream *up,
                                 CscFormatSet *set)
{
    const AVFilterFormats *ours = ctx->inputs[0]->outcfg.formats, *originals = up->original_formats;

    ff_csc_find_shared(ours, up->formats, INT_MAX, set);
    if (!set->count)
        ff_csc_find_shared(ours, NULL, INT_MAX, set);
    if (originals && originals->nb_formats == 1 && originals->formats[0] != AV_PIX_FMT_PAL8)
        ff_csc_keep_nearest(set, originals->formats[0]);
}

/* Has csc write what an output scale would make of its output, if that is among `offered`. */
static void relieve_output_scale(AVFilterContext *ctx, const CscFormatSet *offered,
                                 const CscUpstream *up, const CscDownstream *down)
{
    AVFilterFormats *ours = ctx->outputs[0]->incfg.formats;
    CscFormatSet inputs, outputs, scaled = { 0 };

    ff_csc_find_shared(ours, down->next_formats, INT_MAX, &outputs);
    if (!outputs.count || takes_all(down->formats, ours))
        return;
    find_possible_inputs(ctx, up, &inputs);
    for (int i = 0; i < inputs.count; i++) {
        /* A palette counts as opaque. */
        const int input =
            inputs.formats[i] == AV_PIX_FMT_PAL8 ? AV_PIX_FMT_RGB24 : inputs.formats[i];
        const enum AVPixelFormat format =
            ff_csc_nearest(down->formats->formats, (int)down->formats->nb_formats,
                           ff_csc_nearest(outputs.formats, outputs.count, input));
        if (!has(offered, format))
            return;
        if (!has(&scaled, format))
            ff_csc_add_format(&scaled, format);
    }
    ff_csc_narrow_list(ours, &scaled);
}

/* Under the two fixed directions. */
static void narrow_lists(AVFilterContext *ctx, const CscUpstream *up, const CscDownstream *down)
{
    const CscContext *s = ctx->priv;
    AVFilterFormats *ours = ctx->outputs[0]->incfg.formats;
    const enum AVPixelFormat rgb = sure_rgb(up->given_formats);
    CscFormatSet offered;

    ff_csc_find_shared(ours, down->next_formats, INT_MAX, &offered);
    ff_csc_steer_input(ctx, up);
    if (prefers_8_bits(s)) {
        ff_csc_steer_output(ctx, up, down);
    } else {
        drop_rare_formats(ours, down->next_formats, LAST_USUAL_OUTPUT);
        ff_csc_steer_kept_depth(ctx, up, down);
    }
    if (writes_rgb(s) && rgb != AV_PIX_FMT_NONE)
        pass_rgb_through(ctx, rgb, up, down);
    else if (writes_rgb(s))
        withdraw_rgb(ctx);
    if (is_behind_scale(down))
        relieve_output_scale(ctx, &offered, up, down);
    if (writes_ycbcr(s))
        pass_ycbcr_through(ctx, up, down);
}

/* To learn what its neighbours have, one side waits until FFmpeg has merged the other lists. */
int ff_csc_query_formats(AVFilterContext *ctx)
{
    CscContext *s = ctx->priv;
    const CscDownstream down = ff_csc_downstream(ctx);
    const CscUpstream up = ff_csc_upstream(ctx);
    int ret;

    if (!ctx->inputs[0]->outcfg.formats && !ctx->outputs[0]->incfg.formats) {
        ret = ff_csc_offer(ctx, input_waits(s, &up, &down), &up, &down);
        return ret < 0 ? ret : AVERROR(EAGAIN);
    }

    note_next_step(s, &up, &down);
    settle_matrix_and_range(s, &down);
    ret = check_dither(ctx, &down);
    for (int output = 0; output < 2 && ret >= 0; output++)
        ret = ff_csc_offer(ctx, output, &up, &down);
    if (ret < 0)
        return ret;
    narrow_input(ctx->inputs[0]->outcfg.formats, &up);
    if (needs_alpha(s))
        keep_palettes_alpha(ctx->inputs[0]->outcfg.formats, &up);
    if (!is_auto(s))
        narrow_lists(ctx, &up, &down);
    return 0;
}
