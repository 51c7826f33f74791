/* SPDX-License-Identifier: LGPL-2.1-or-later */

/**
 * @file
 * The csc filter's warnings, for a picture that may not be what the user meant. Each comes once,
 * and names the option that settles it.
 */

#include "libavutil/bprint.h"

#include "vf_csc.h"
#include "vf_csc_compat.h"

enum {
    WARNED_OVERRIDE = 1,
    WARNED_UNTAGGED = 2,
    WARNED_IDENTITY = 4,
    WARNED_LIMITED_RGB = 8,
    WARNED_PRIMARIES = 16,
};

static const char *format_name(const CscLink *link)
{
    return av_get_pix_fmt_name(link->format);
}

static int is_bt601(int matrix)
{
    return ff_csc_same_matrix(matrix, AVCOL_SPC_SMPTE170M);
}

/* With dir=auto, the options of dir=ycrcb2rgb would make RGB into YCbCr. */
static const char *wrong_side_advice(const CscContext *s)
{
    if (writes_ycbcr(s))
        return "The input is YCbCr already: set dir=auto.";
    return describes_ycbcr(s) ? "The input is RGB already: set dir=auto, and leave out matrix, "
                                "range and chroma_loc."
                              : "The input is RGB already: set dir=auto.";
}

static void warn_of_scale_before(AVFilterContext *ctx, const CscScale *scale)
{
    const CscContext *s = ctx->priv;
    const CscLink *in = &scale->from, *out = &scale->to;
    AVBPrint advice;

    av_bprint_init(&advice, 0, AV_BPRINT_SIZE_AUTOMATIC);
    if (ff_csc_is_input_side(s, in->format))
        av_bprintf(&advice, "csc, or a filter ahead of it, does not take that input.");
    else
        av_bprintf(&advice, "%s", wrong_side_advice(s));
    if (writes_ycbcr(s) || !s->was_rgb)
        av_bprintf(&advice, " If the scale will do, put the filter format=%s ahead of csc.",
                   format_name(out));
    av_log(ctx, AV_LOG_WARNING, "FFmpeg has put a lossy scale before csc, from %s to %s. %s\n",
           format_name(in), format_name(out), advice.str);
}

/* The options with which csc would write what the scale does. */
static void advise_options(AVBPrint *text, const CscContext *s, const CscLink *in,
                           const CscLink *out)
{
    const int to_ycbcr = format_is_ycbcr(in->format) && format_is_ycbcr(out->format);
    const char *separator = "Set ";
    if (in->format != out->format) {
        av_bprintf(text, "%sformat=%s", separator, format_name(out));
        separator = ":";
    }
    if (to_ycbcr && !ff_csc_same_matrix(in->matrix, out->matrix)) {
        av_bprintf(text, "%smatrix=%s", separator, ff_csc_matrix_name(out->matrix));
        separator = ":";
    }
    if (to_ycbcr && in->full_range != out->full_range)
        av_bprintf(text, "%srange=%s", separator, out->full_range ? "pc" : "tv");
    av_bprintf(text, ", and csc will write that itself.");
    if (writes_ycbcr(s) && ff_csc_is_yuvj(out->format) && !feeds_jpeg_encoder(s) &&
        !is_bt601(s->matrix))
        av_bprintf(text, " For JPEG, set matrix=bt601 too.");
}

static int can_replace(const CscContext *s, const CscLink *out)
{
    return ff_csc_can_write(s, out->format) &&
           (format_is_rgb(out->format) || out->matrix == AVCOL_SPC_UNSPECIFIED ||
            ff_csc_library_matrix(out->matrix) >= 0);
}

static void warn_of_scale_after(AVFilterContext *ctx, const CscScale *scale)
{
    const CscContext *s = ctx->priv;
    const CscLink *in = &scale->from, *out = &scale->to;
    AVBPrint advice;

    av_bprint_init(&advice, 0, AV_BPRINT_SIZE_AUTOMATIC);
    if (is_auto(s) && describes_ycbcr(s) && format_is_rgb(out->format))
        av_bprintf(&advice,
                   "The options matrix, range and chroma_loc describe a YCbCr output: leave "
                   "them out, or for the input use in_matrix, in_range and in_chroma_loc.");
    else if (can_replace(s, out))
        advise_options(&advice, s, in, out);
    else if (csc_format_is_writable(ff_csc_library_format(out->format)) &&
             !ff_csc_can_write(s, out->format))
        av_bprintf(&advice,
                   "That is on the other side: check dir, or use just csc=dir=auto:format=%s.",
                   format_name(out));
    else
        av_bprintf(&advice, "csc cannot write that: check dir and format, or if the scale will do, "
                            "put one of your own after csc.");
    av_log(ctx, AV_LOG_WARNING, "FFmpeg has put a lossy scale after csc, from %s to %s%s. %s\n",
           format_name(in), format_name(out),
           in->format == out->format ? " with another matrix or range" : "", advice.str);
}

static void warn_of_jpeg(AVFilterContext *ctx, const CscLink *last)
{
    const CscContext *s = ctx->priv;
    const int matrix = CSC_LINKS_HAVE_COLOR || writes_rgb(s) ? (int)last->matrix : s->matrix;

    if (format_is_ycbcr(last->format) && !is_bt601(matrix))
        av_log(ctx, AV_LOG_WARNING,
               "The output looks like JPEG, which is always shown as BT.601, and not as %s. %s\n",
               ff_csc_matrix_name(matrix),
               writes_rgb(s) ? "End with csc=matrix=bt601:format=yuvj420p." : "Set matrix=bt601.");
}

void ff_csc_warn_of_graph(AVFilterContext *ctx, const CscOutcome *outcome)
{
    const CscContext *s = ctx->priv;
    const int in_bits = format_depth(ctx->inputs[0]->format);
    const int out_bits = format_depth(ctx->outputs[0]->format);

    if (outcome->before.inserted && outcome->before.lossy)
        warn_of_scale_before(ctx, &outcome->before);
    else if (takes_defaults(ctx) && !is_auto(s))
        av_log(ctx, AV_LOG_WARNING, "%s\n", wrong_side_advice(s));
    if (outcome->after.found)
        warn_of_scale_after(ctx, &outcome->after);

    if (prefers_8_bits(s) && out_bits < FFMIN(in_bits, s->taken.deepest))
        av_log(ctx, AV_LOG_WARNING,
               "The input has %d bits, and the output only %d. Set depth=keep to keep them, or "
               "format=%s if this is meant.\n",
               in_bits, out_bits, av_get_pix_fmt_name(ctx->outputs[0]->format));
    if (feeds_jpeg_encoder(s))
        warn_of_jpeg(ctx, &outcome->last);
}

static int is_first(CscContext *s, unsigned warning)
{
    const int first = !(s->warned & warning);
    s->warned |= warning;
    return first;
}

static void warn_of_override(AVFilterContext *ctx, const AVFrame *in, const CscSignal *tags,
                             const CscSignal *taken)
{
    const CscContext *s = ctx->priv;
    /* Untagged grey is only presumed to be full range. */
    const int has_range =
        !tags->range.untagged || (format_is_grey(in->format) && s->range != AVCOL_RANGE_MPEG);
    const int other_matrix =
        !tags->matrix.untagged && !ff_csc_same_matrix(tags->matrix.value, taken->matrix.value);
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

static void warn_of_guess(AVFilterContext *ctx, const AVFrame *in, const CscChoice *matrix)
{
    CscContext *s = ctx->priv;
    const char *name = ff_csc_matrix_name(ff_csc_matrix_tag(matrix->value));

    if (in->colorspace == AVCOL_SPC_RGB && !format_is_subsampled(in->format)) {
        if (is_first(s, WARNED_IDENTITY))
            av_log(ctx, AV_LOG_WARNING,
                   "The %s frame is tagged as RGB, and is taken for %s YCbCr. If it is YCbCr, name "
                   "its matrix, as in in_matrix=bt709. If its planes are G, B and R, use "
                   "mergeplanes and not csc.\n",
                   av_get_pix_fmt_name(in->format), name);
    } else if (matrix->reason == BY_SIZE) {
        if (is_first(s, WARNED_UNTAGGED))
            av_log(ctx, AV_LOG_WARNING,
                   "The %dx%d frame has no matrix tag, and is taken for %s by its size, as players "
                   "do. Set in_matrix=%s if that is right, or else name the matrix that it has.\n",
                   in->width, in->height, name, name);
    } else if (!ff_csc_same_matrix(ff_csc_guess_matrix(in), matrix->value) &&
               is_first(s, WARNED_UNTAGGED)) {
        av_log(ctx, AV_LOG_WARNING,
               "The %dx%d frame has no matrix tag, and is taken for BT.601, where players take "
               "BT.709. Set %s.\n",
               in->width, in->height,
               writes_rgb(s) ? "matrix=tags to do as they do, or name the matrix"
                             : "in_matrix=bt709 to do as they do, or in_matrix=bt601");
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

void ff_csc_warn_of_frame(AVFilterContext *ctx, const AVFrame *in, const CscColors *colors)
{
    const CscContext *s = ctx->priv;
    const CscSignal tags = ff_csc_read_tags(s, in);
    const CscChoice *matrix = &colors->in.matrix;
    const int is_named = writes_rgb(s) && s->matrix != MATRIX_AUTO && s->matrix != MATRIX_TAGS;

    if (!matrix->reason) {
        warn_of_limited_rgb(ctx, in, &colors->in.range);
        warn_of_primaries(ctx, in, &colors->out.matrix);
        return;
    }
    if (writes_rgb(s))
        warn_of_override(ctx, in, &tags, &colors->in);
    if (tags.matrix.untagged && matrix->value != AVCOL_SPC_UNSPECIFIED && !is_named &&
        !s->was_rgb && format_is_ycbcr(in->format))
        warn_of_guess(ctx, in, matrix);
}
