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
};

static const char *format_name(const CscLink *link)
{
    return av_get_pix_fmt_name(link->format);
}

static int is_bt601(int matrix)
{
    return ff_csc_same_matrix(matrix, AVCOL_SPC_SMPTE170M);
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
        av_bprintf(&advice, "The input is %s already: check dir.",
                   writes_ycbcr(s) ? "YCbCr" : "RGB");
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
    const char *separator = "Set ";
    if (in->format != out->format) {
        av_bprintf(text, "%sformat=%s", separator, format_name(out));
        separator = ":";
    }
    if (writes_ycbcr(s) && !ff_csc_same_matrix(in->matrix, out->matrix)) {
        av_bprintf(text, "%smatrix=%s", separator, ff_csc_matrix_name(out->matrix));
        separator = ":";
    }
    if (writes_ycbcr(s) && in->full_range != out->full_range)
        av_bprintf(text, "%srange=%s", separator, out->full_range ? "pc" : "tv");
    av_bprintf(text, ", and csc will write that itself.");
    if (writes_ycbcr(s) && ff_csc_is_yuvj(out->format) && !s->feeds_jpeg && !is_bt601(s->matrix))
        av_bprintf(text, " For JPEG, set matrix=bt601 too.");
}

static int can_replace(const CscContext *s, const CscLink *out)
{
    return ff_csc_can_write(s, out->format) &&
           (!writes_ycbcr(s) || out->matrix == AVCOL_SPC_UNSPECIFIED ||
            ff_csc_library_matrix(out->matrix) >= 0);
}

static void warn_of_scale_after(AVFilterContext *ctx, const CscScale *scale)
{
    const CscContext *s = ctx->priv;
    const CscLink *in = &scale->from, *out = &scale->to;
    AVBPrint advice;

    av_bprint_init(&advice, 0, AV_BPRINT_SIZE_AUTOMATIC);
    if (can_replace(s, out))
        advise_options(&advice, s, in, out);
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
    const int matrix = CSC_LINKS_HAVE_COLOR || !writes_ycbcr(s) ? (int)last->matrix : s->matrix;

    if (format_is_ycbcr(last->format) && !is_bt601(matrix))
        av_log(ctx, AV_LOG_WARNING,
               "The output looks like JPEG, which is always shown as BT.601, and not as %s. %s\n",
               ff_csc_matrix_name(matrix),
               writes_ycbcr(s) ? "Set matrix=bt601."
                               : "End with csc=matrix=bt601:format=yuvj420p.");
}

void ff_csc_warn_of_graph(AVFilterContext *ctx, const CscOutcome *outcome)
{
    const CscContext *s = ctx->priv;
    const int in_bits = format_depth(ctx->inputs[0]->format);
    const int out_bits = format_depth(ctx->outputs[0]->format);

    if (outcome->before.inserted && outcome->before.lossy)
        warn_of_scale_before(ctx, &outcome->before);
    else if (is_rgb_to_rgb(ctx))
        av_log(ctx, AV_LOG_WARNING, "The input is RGB already, and keeps its colors: check dir.\n");
    if (outcome->after.found)
        warn_of_scale_after(ctx, &outcome->after);

    if (prefers_8_bits(s) && out_bits < FFMIN(in_bits, s->deepest_taken))
        av_log(ctx, AV_LOG_WARNING,
               "The input has %d bits, and the output only %d. Set depth=keep to keep them, or "
               "format=%s if this is meant.\n",
               in_bits, out_bits, av_get_pix_fmt_name(ctx->outputs[0]->format));
    if (s->feeds_jpeg)
        warn_of_jpeg(ctx, &outcome->last);
}

static int is_first(CscContext *s, unsigned warning)
{
    const int first = !(s->warned & warning);
    s->warned |= warning;
    return first;
}

static void warn_of_override(AVFilterContext *ctx, const AVFrame *in, const CscColors *colors)
{
    const CscContext *s = ctx->priv;
    const int has_matrix = ff_csc_has_matrix_tag(in);
    /* Untagged grey is only presumed to be full range. */
    const enum AVColorRange range = format_is_grey(in->format) && s->range == AVCOL_RANGE_MPEG
                                        ? in->color_range
                                        : ff_csc_tagged_range(in);
    const int other_matrix = has_matrix && !ff_csc_same_matrix(in->colorspace, colors->matrix);
    const int other_range = range != AVCOL_RANGE_UNSPECIFIED && range != colors->range;

    if ((other_matrix || other_range) && is_first(ctx->priv, WARNED_OVERRIDE))
        av_log(ctx, AV_LOG_WARNING,
               "The frame is tagged matrix %s, range %s; the options override that with matrix %s, "
               "range %s. If the tags are wrong, mend them with setparams; if not, set "
               "matrix=tags and leave range out.\n",
               has_matrix ? ff_csc_matrix_name(in->colorspace) : "unknown",
               (const char *)av_x_if_null(av_color_range_name(range), "invalid"),
               ff_csc_matrix_name(colors->matrix), av_color_range_name(colors->range));
}

static void warn_of_guess(AVFilterContext *ctx, const AVFrame *in, const CscColors *colors)
{
    CscContext *s = ctx->priv;
    const AVPixFmtDescriptor *desc = av_pix_fmt_desc_get(in->format);

    if (in->colorspace == AVCOL_SPC_RGB && !desc->log2_chroma_w && !desc->log2_chroma_h) {
        if (is_first(s, WARNED_IDENTITY))
            av_log(ctx, AV_LOG_WARNING,
                   "The %s frame is tagged as RGB, and is taken for %s YCbCr. If it is YCbCr, name "
                   "its matrix, as in matrix=bt709. If its planes are G, B and R, use mergeplanes "
                   "and not csc.\n",
                   desc->name, ff_csc_matrix_name(ff_csc_matrix_tag(colors->matrix)));
    } else if (!ff_csc_same_matrix(ff_csc_guess_matrix(in), colors->matrix) &&
               is_first(s, WARNED_UNTAGGED)) {
        av_log(ctx, AV_LOG_WARNING,
               "The %dx%d frame has no matrix tag, and is taken for BT.601, where players take "
               "BT.709. Set matrix=tags to do as they do, or name the matrix.\n",
               in->width, in->height);
    }
}

void ff_csc_warn_of_frame(AVFilterContext *ctx, const AVFrame *in, const CscColors *colors)
{
    CscContext *s = ctx->priv;

    if (writes_ycbcr(s) || is_rgb_to_rgb(ctx)) {
        if (colors->tagged_limited && s->rgb_range == AVCOL_RANGE_UNSPECIFIED &&
            !format_is_float(in->format) && is_first(s, WARNED_LIMITED_RGB))
            av_log(ctx, AV_LOG_WARNING,
                   "The frame is tagged limited range, and is taken for full-range RGB. Set "
                   "rgb_range=tv if the tag is right, or else rgb_range=pc.\n");
        return;
    }
    warn_of_override(ctx, in, colors);
    if ((s->matrix == MATRIX_AUTO || s->matrix == MATRIX_TAGS) && !s->was_rgb &&
        format_is_ycbcr(in->format) && !ff_csc_has_matrix_tag(in))
        warn_of_guess(ctx, in, colors);
}
