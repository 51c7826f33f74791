/* SPDX-License-Identifier: LGPL-2.1-or-later */

/**
 * @file
 * The csc filter's warnings, for a frame that may not come out as the user meant. Each comes once,
 * and names the option that settles it.
 */

#include "libavutil/bprint.h"

#include "vf_csc.h"

enum {
    WARNED_OVERRIDE = 1,
    WARNED_UNTAGGED = 2,
    WARNED_IDENTITY = 4,
    WARNED_LIMITED_RGB = 8,
    WARNED_PRIMARIES = 16,
    WARNED_HDR = 32,
    WARNED_JPEG = 64,
    WARNED_LIMITED_GREY = 128,
};

static int is_first(CscContext *s, unsigned warning)
{
    const int first = !(s->warned & warning);
    s->warned |= warning;
    return first;
}

static int same_matrix(const AVFrame *in, int one, int other)
{
    return ff_csc_same_matrix(ff_csc_derive_matrix(one, in->color_primaries),
                              ff_csc_derive_matrix(other, in->color_primaries));
}

static void warn_of_override(AVFilterContext *ctx, const AVFrame *in, const CscSignal *tags,
                             const CscSignal *taken)
{
    const CscContext *s = ctx->priv;
    /* Untagged grey is only presumed to be full range. */
    const int has_range =
        !tags->range.untagged || (format_is_grey(in->format) && s->range != AVCOL_RANGE_MPEG);
    const int other_matrix =
        !tags->matrix.untagged && !same_matrix(in, tags->matrix.value, taken->matrix.value);
    const int other_range = has_range && tags->range.value != taken->range.value;
    const char *range = av_color_range_name(taken->range.value);
    AVBPrint advice;

    if (!(other_matrix || other_range) || !is_first(ctx->priv, WARNED_OVERRIDE))
        return;
    av_bprint_init(&advice, 0, AV_BPRINT_SIZE_AUTOMATIC);
    if (other_matrix)
        av_bprintf(&advice, "in_matrix=%s%s",
                   ff_csc_matrix_name(ff_csc_matrix_tag(taken->matrix.value)),
                   other_range ? ":" : "");
    if (other_range)
        av_bprintf(&advice, "in_range=%s", range);
    av_log(
        ctx, AV_LOG_WARNING,
        "The frame is tagged matrix %s, range %s; the options override that with matrix %s, "
        "range %s. If the tags are wrong, set %s; if not, set matrix=tags and leave range out.\n",
        tags->matrix.untagged ? "unknown" : ff_csc_matrix_name(tags->matrix.value),
        has_range ? av_color_range_name(tags->range.value) : "unknown",
        ff_csc_matrix_name(taken->matrix.value), range, advice.str);
}

static int has_dolby_vision(const AVFrame *in)
{
    return av_frame_get_side_data(in, AV_FRAME_DATA_DOVI_RPU_BUFFER) ||
           av_frame_get_side_data(in, AV_FRAME_DATA_DOVI_METADATA);
}

/* `matrix` is what the frame is taken for, or unspecified if the result is the same under any. */
static void warn_of_no_tag(AVFilterContext *ctx, const AVFrame *in, int matrix)
{
    CscContext *s = ctx->priv;
    const CscSize *size = &s->outcome.entered;
    const char *name = ff_csc_matrix_name(ff_csc_matrix_tag(matrix));

    if (has_dolby_vision(in)) {
        if (is_first(s, WARNED_UNTAGGED))
            av_log(
                ctx, AV_LOG_WARNING,
                "The frame has Dolby Vision data and no matrix tag, so it may be IPT (profile 5), "
                "which needs a filter such as libplacebo. If it is YCbCr, name its matrix, as in "
                "in_matrix=bt2020.\n");
    } else if (matrix == AVCOL_SPC_UNSPECIFIED) {
        return;
    } else if (in->colorspace == AVCOL_SPC_RGB && !format_is_subsampled(in->format)) {
        if (is_first(s, WARNED_IDENTITY))
            av_log(ctx, AV_LOG_WARNING,
                   "The %s frame is tagged as RGB, and is taken for %s YCbCr. If it is YCbCr, name "
                   "its matrix, as in in_matrix=bt709. If its planes are G, B and R, set "
                   "in_matrix=gbr.\n",
                   av_get_pix_fmt_name(in->format), name);
    } else if (s->reads_like_player && !ff_csc_is_yuvj(in->format)) {
        if (is_first(s, WARNED_UNTAGGED))
            av_log(
                ctx, AV_LOG_WARNING,
                "The %dx%d picture has no matrix tag, and is taken for %s by its size, as players "
                "do. Set in_matrix=%s if that is right, or else name the matrix that it has.\n",
                size->width, size->height, name, name);
    } else if (!ff_csc_same_matrix(ff_csc_guess_matrix(s, in), matrix) &&
               is_first(s, WARNED_UNTAGGED)) {
        av_log(ctx, AV_LOG_WARNING,
               "The %dx%d picture has no matrix tag, and is taken for BT.601, where players take "
               "BT.709. Set in_matrix=bt709 to do as they do, or in_matrix=bt601.%s\n",
               size->width, size->height, writes_rgb(s) ? " matrix=tags guesses as they do." : "");
    }
}

static void warn_of_limited_rgb(AVFilterContext *ctx, const AVFrame *in, const CscChoice *range)
{
    CscContext *s = ctx->priv;

    if (range->reason != BY_OPTION && range->value == AVCOL_RANGE_JPEG &&
        s->rgb_range == AVCOL_RANGE_UNSPECIFIED && ff_csc_is_tagged_limited(ctx, in) &&
        is_first(s, WARNED_LIMITED_RGB))
        av_log(ctx, AV_LOG_WARNING,
               "The frame is tagged limited range, and is taken for full-range RGB. Set "
               "rgb_range=tv if the tag is right, or else rgb_range=pc.\n");
}

static void warn_of_primaries(AVFilterContext *ctx, const AVFrame *in, const CscChoice *matrix)
{
    CscContext *s = ctx->priv;

    if (s->link_overrules_primaries && in->color_primaries == AVCOL_PRI_BT2020 &&
        matrix->reason == BY_NEXT_STEP && is_first(s, WARNED_PRIMARIES))
        av_log(
            ctx, AV_LOG_WARNING,
            "The frame has BT.2020 primaries, but the filters after csc were set up for the "
            "matrix bt709 before it came. Set matrix=bt2020, or matrix=bt709 if that is meant.\n");
}

static void warn_of_hdr(AVFilterContext *ctx, const AVFrame *in, const CscColors *colors)
{
    CscContext *s = ctx->priv;
    const CscChoice *from = &colors->in.matrix, *to = &colors->out.matrix;
    const int is_pq = in->color_trc == AVCOL_TRC_SMPTE2084;
    const int is_asked_for = to->reason == BY_NEXT_STEP || s->taken.jpeg_formats;

    if ((!is_pq && in->color_trc != AVCOL_TRC_ARIB_STD_B67) ||
        !format_is_ycbcr(ctx->outputs[0]->format) || format_is_grey(in->format) ||
        to->value == AVCOL_SPC_RGB || same_matrix(in, to->value, AVCOL_SPC_BT2020_NCL) ||
        (from->reason && same_matrix(in, from->value, to->value)) || !is_first(s, WARNED_HDR))
        return;
    av_log(ctx, AV_LOG_WARNING,
           "The frame is HDR (%s), and gets the matrix %s, but csc does not tone-map. %s it ahead "
           "of csc, as with zscale and tonemap.\n",
           is_pq ? "PQ" : "HLG", ff_csc_matrix_name(ff_csc_matrix_tag(to->value)),
           is_asked_for ? "Tone-map" : "Set matrix=bt2020 to keep it HDR, or tone-map");
}

static void warn_of_jpeg(AVFilterContext *ctx, const AVFrame *in, const CscChoice *output)
{
    CscContext *s = ctx->priv;
    const int ours =
        output->value == AVCOL_SPC_UNSPECIFIED ? ff_csc_guess_matrix(s, in) : output->value;
    const int is_ours = s->outcome.jpeg_has_ours && !same_matrix(in, ours, AVCOL_SPC_SMPTE170M);

    /* The warning about that scale has said so. */
    if (is_ours && feeds_jpeg_encoder(s) && s->outcome.after.inserted)
        return;
    if ((is_ours || s->outcome.jpeg_matrix != AVCOL_SPC_UNSPECIFIED) && is_first(s, WARNED_JPEG))
        av_log(ctx, AV_LOG_WARNING,
               "An output looks like JPEG, which is always shown as BT.601, and not as %s. %s\n",
               ff_csc_matrix_name(is_ours ? ours : (int)s->outcome.jpeg_matrix),
               is_ours && s->taken.jpeg_formats ? "Set matrix=bt601."
                                                : "End its filters with csc=auto.");
}

static void warn_of_limited_grey(AVFilterContext *ctx, const CscChoice *range)
{
    CscContext *s = ctx->priv;

    if (format_is_grey(ctx->outputs[0]->format) && range->value == AVCOL_RANGE_MPEG &&
        s->outcome.meets_output_scale && is_first(s, WARNED_LIMITED_GREY))
        av_log(ctx, AV_LOG_WARNING,
               "The grey stays in limited range, but the scale that ffmpeg has put at the output "
               "tags it as full. Add -noautoscale, and resize ahead of csc.\n");
}

static void warn_of_input(AVFilterContext *ctx, const AVFrame *in, const CscColors *colors)
{
    const CscContext *s = ctx->priv;
    const CscSignal tags = ff_csc_read_tags(ctx, in);

    if (!colors->in.matrix.reason) {
        warn_of_limited_rgb(ctx, in, &colors->in.range);
        warn_of_primaries(ctx, in, &colors->out.matrix);
        return;
    }
    if (writes_rgb(s))
        warn_of_override(ctx, in, &tags, &colors->in);
    if (tags.matrix.untagged && named_input_matrix(s) == MATRIX_AUTO && !s->was_rgb &&
        format_is_ycbcr(in->format))
        warn_of_no_tag(ctx, in, colors->in.matrix.value);
}

void ff_csc_warn_of_frame(AVFilterContext *ctx, const AVFrame *in, const CscColors *colors)
{
    warn_of_input(ctx, in, colors);
    warn_of_hdr(ctx, in, colors);
    warn_of_jpeg(ctx, in, &colors->out.matrix);
    warn_of_limited_grey(ctx, &colors->out.range);
}
