/* SPDX-License-Identifier: LGPL-2.1-or-later */

/**
 * @file
 * The csc filter's warnings about the graph around it. Each says how to change the command so that
 * nothing is lost.
 */

#include "libavutil/bprint.h"

#include "vf_csc.h"
#include "vf_csc_compat.h"

static const char *format_name(const CscLink *link)
{
    return av_get_pix_fmt_name(link->format);
}

static int is_bt601(int matrix)
{
    return ff_csc_same_matrix(matrix, AVCOL_SPC_SMPTE170M);
}

static int is_writable(const CscLink *link)
{
    return csc_format_is_writable(ff_csc_library_format(link->format));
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

/* The filter transpose takes no 4:2:2. */
static int is_for_transpose(const CscOutcome *outcome)
{
    const AVPixFmtDescriptor *desc = av_pix_fmt_desc_get(outcome->before.from.format);
    return outcome->transpose.found && desc->log2_chroma_w != desc->log2_chroma_h;
}

static void advise_csc_before_turn(AVBPrint *text, const CscTranspose *transpose)
{
    static const char *const directions[] = { "cclock_flip", "clock", "cclock", "clock_flip" };

    if (transpose->inserted)
        av_bprintf(text,
                   "That is to turn the picture: put %s before -i, and csc=auto,transpose=%s ahead "
                   "of csc.",
                   CSC_UNTURNED_OPTION, directions[transpose->direction & 3]);
    else
        av_bprintf(text, "The filter transpose needs that: put csc=auto ahead of it.");
}

static void advise_format_filter(AVBPrint *text, const CscContext *s, const CscLink *link)
{
    av_bprintf(text, " If the scale will do, put the filter format=%s ahead of csc%s.",
               format_name(link),
               ff_csc_is_input_side(s, link->format) ? "" : ", and set dir=auto");
}

static void warn_of_scale_before(AVFilterContext *ctx)
{
    const CscContext *s = ctx->priv;
    const CscLink *in = &s->outcome.before.from, *out = &s->outcome.before.to;
    AVBPrint advice;

    av_bprint_init(&advice, 0, AV_BPRINT_SIZE_AUTOMATIC);
    if (!ff_csc_library_format(in->format) && !format_is_ycbcr(in->format)) {
        av_bprintf(&advice, "csc does not read that format.");
        advise_format_filter(&advice, s, out);
    } else if (!ff_csc_is_input_side(s, in->format)) {
        av_bprintf(&advice, "%s", wrong_side_advice(s));
        if (writes_ycbcr(s) || !s->was_rgb)
            advise_format_filter(&advice, s, out);
    } else if (is_for_transpose(&s->outcome)) {
        advise_csc_before_turn(&advice, &s->outcome.transpose);
    } else {
        av_bprintf(&advice, "csc, or a filter ahead of it, does not take that input.");
        advise_format_filter(&advice, s, out);
    }
    av_log(ctx, AV_LOG_WARNING, "FFmpeg has put a lossy scale before csc, from %s to %s. %s\n",
           format_name(in), format_name(out), advice.str);
}

/* What the pictures that are joined ahead of csc should all have. */
static int joined_matrix(const CscContext *s, int tag)
{
    if (ff_csc_is_ycbcr_matrix(tag))
        return tag;
    if (named_input_matrix(s) != MATRIX_AUTO)
        return ff_csc_matrix_tag(named_input_matrix(s));
    return s->reads_like_player
               ? ff_csc_matrix_for_size(s->outcome.entered.width, s->outcome.entered.height)
               : AVCOL_SPC_SMPTE170M;
}

static void warn_of_joined_scale(AVFilterContext *ctx)
{
    const CscContext *s = ctx->priv;
    const CscLink *in = &s->outcome.joined.from, *out = &s->outcome.joined.to;
    const CscInput *input = &s->outcome.joined_input;
    /* FFmpeg converts to the first input's format, though the options may be for YCbCr. */
    const int is_backward = format_is_ycbcr(in->format) && format_is_rgb(out->format) &&
                            (writes_rgb(s) || (is_auto(s) && describes_input(s)));
    const CscLink *wanted = is_backward ? in : out;
    const int csc_can = ff_csc_library_format(in->format) && is_writable(wanted);
    AVBPrint advice;

    av_bprint_init(&advice, 0, AV_BPRINT_SIZE_AUTOMATIC);
    av_bprintf(&advice, "%sformat=%s", csc_can ? "csc=auto:" : "", format_name(wanted));
    if (csc_can && format_is_ycbcr(wanted->format)) {
        av_bprintf(&advice, ":matrix=%s:range=%s",
                   ff_csc_matrix_name(joined_matrix(s, wanted->matrix)),
                   wanted->full_range ? "pc" : "tv");
        /* A tag that the other pictures lack would bring the scale back. */
        if (CSC_LINKS_HAVE_COLOR && wanted->matrix == AVCOL_SPC_UNSPECIFIED)
            av_bprintf(&advice, ",setparams=colorspace=unknown");
    }
    av_log(
        ctx, AV_LOG_WARNING,
        "FFmpeg has put a lossy scale on input %d of %d of the filter %s ahead of csc, from %s to "
        "%s%s. Put %s on %s.\n",
        input->index + 1, input->count, input->kind, format_name(in), format_name(out),
        in->format == out->format ? " with another matrix or range" : "", advice.str,
        is_backward ? "each input that is RGB" : "that input");
}

static int has_joined_other_matrix(const CscContext *s)
{
    return s->outcome.untagged_joined != AVCOL_SPC_UNSPECIFIED &&
           !ff_csc_same_matrix(s->outcome.untagged_joined, joined_matrix(s, AVCOL_SPC_UNSPECIFIED));
}

static void warn_of_joined_matrix(AVFilterContext *ctx)
{
    const CscContext *s = ctx->priv;
    const char *meant = ff_csc_matrix_name(joined_matrix(s, AVCOL_SPC_UNSPECIFIED));
    const CscInput *input = &s->outcome.joined_input;

    av_log(
        ctx, AV_LOG_WARNING,
        "A scale on input %d of %d of the filter %s ahead of csc gives %s with no tag, where the "
        "other pictures are taken for %s. Put csc=auto:matrix=%s,setparams=colorspace=unknown on "
        "that input, after any scale of your own.\n",
        input->index + 1, input->count, input->kind, ff_csc_matrix_name(s->outcome.untagged_joined),
        meant, meant);
}

/* The matrix that csc must be told, to write what a scale does; or MATRIX_AUTO. */
static int matrix_to_name(const CscContext *s, const CscLink *in, const CscLink *out)
{
    if (s->matrix == AVCOL_SPC_RGB && !writes_rgb(s) && !format_is_444(out->format))
        return s->taken.jpeg_formats ? AVCOL_SPC_SMPTE170M : AVCOL_SPC_BT709;
    if (feeds_jpeg_encoder(s) && !(is_bt601(in->matrix) && is_bt601(s->matrix)))
        return AVCOL_SPC_SMPTE170M;
    if (s->outcome.after.changes_matrix)
        return out->matrix == AVCOL_SPC_UNSPECIFIED ? MATRIX_TAGS : (int)out->matrix;
    /* The datasheet has no full range. */
    return s->matrix == MATRIX_DATASHEET && out->full_range ? AVCOL_SPC_SMPTE170M : MATRIX_AUTO;
}

/* The options with which csc would write what the scale does. */
static void advise_options(AVBPrint *text, const CscContext *s, const CscLink *in,
                           const CscLink *out)
{
    const int is_ycbcr = format_is_ycbcr(in->format);
    const int matrix = is_ycbcr ? matrix_to_name(s, in, out) : MATRIX_AUTO;
    const char *separator = "Set ";

    if (in->format != out->format) {
        av_bprintf(text, "%sformat=%s", separator, format_name(out));
        separator = ":";
    }
    if (matrix != MATRIX_AUTO && !format_is_rgb(out->format)) {
        av_bprintf(text, "%smatrix=%s", separator, ff_csc_matrix_name(matrix));
        separator = ":";
    }
    if (is_ycbcr && format_is_ycbcr(out->format) && in->full_range != out->full_range)
        av_bprintf(text, "%srange=%s", separator, out->full_range ? "pc" : "tv");
    av_bprintf(text, ", and csc will write that itself.");
    if (feeds_jpeg_encoder(s) && matrix != MATRIX_AUTO)
        av_bprintf(text, " JPEG is always shown as BT.601.");
    else if (writes_ycbcr(s) && ff_csc_is_yuvj(out->format) && !is_bt601(s->matrix))
        av_bprintf(text, " For JPEG, set matrix=bt601 too.");
}

static int auto_can_replace(const CscLink *out)
{
    return is_writable(out) &&
           (!format_is_ycbcr(out->format) || out->matrix == AVCOL_SPC_UNSPECIFIED ||
            ff_csc_library_matrix(out->matrix) >= 0);
}

static int can_replace(const CscContext *s, const CscLink *out)
{
    return auto_can_replace(out) && ff_csc_can_write(s, out->format) &&
           (format_has_limited_range(out->format) || s->rgb_range != AVCOL_RANGE_MPEG);
}

static void advise_another_csc(AVBPrint *text, const CscOutcome *outcome)
{
    if (outcome->after_feeds.kind)
        av_bprintf(text, "csc=auto ahead of the filter %s", outcome->after_feeds.kind);
    else
        av_bprintf(text, "csc=auto at the end of %s",
                   outcome->after_is_in_branch ? "each branch" : "the filters");
    av_bprintf(text, ", to do that work instead.");
}

/* Of those that the next step takes, if it lists any. */
static enum AVPixelFormat nearest_opaque(const CscContext *s, enum AVPixelFormat like)
{
    const CscFormatSet *opaque = &s->taken.opaque;

    if (!opaque->count)
        return format_is_rgb(like) ? AV_PIX_FMT_RGB24 : AV_PIX_FMT_YUV420P;
    return ff_csc_nearest(opaque->formats, opaque->count, like);
}

static void advise_this_csc(AVBPrint *text, const CscContext *s, const CscLink *in,
                            const CscLink *out)
{
    if (is_auto(s) && describes_ycbcr(s) && format_is_rgb(out->format))
        av_bprintf(text, "The options matrix, range and chroma_loc describe a YCbCr output: leave "
                         "them out, or for the input use in_matrix, in_range and in_chroma_loc.");
    else if (can_replace(s, out))
        advise_options(text, s, in, out);
    else if (format_has_alpha(out->format) && s->format == AV_PIX_FMT_NONE &&
             s->taken.opaque.count && s->outcome.after_is_next)
        av_bprintf(
            text,
            "That is to keep alpha. Set format=%s to drop it, and csc will write that itself.",
            av_get_pix_fmt_name(nearest_opaque(s, AV_PIX_FMT_YUV420P)));
    else if (is_writable(out) && !ff_csc_can_write(s, out->format))
        av_bprintf(text,
                   "That is on the other side: check dir, or use just csc=dir=auto:format=%s.",
                   format_name(out));
    else
        av_bprintf(text, "csc cannot write that: check dir and format, or if the scale will do, "
                         "put one of your own after csc.");
}

static void warn_of_scale_after(AVFilterContext *ctx)
{
    const CscContext *s = ctx->priv;
    const CscOutcome *outcome = &s->outcome;
    const CscLink *in = &outcome->after.from, *out = &outcome->after.to;
    /* A filter or a branch on the way may need what csc writes now. */
    const int another_will_do = !outcome->after_is_next && auto_can_replace(out);
    AVBPrint advice;

    av_bprint_init(&advice, 0, AV_BPRINT_SIZE_AUTOMATIC);
    if (another_will_do && (outcome->after_is_in_branch || s->format == AV_PIX_FMT_NONE)) {
        av_bprintf(&advice, "Put ");
    } else {
        advise_this_csc(&advice, s, in, out);
        if (another_will_do)
            av_bprintf(&advice, " If a filter on the way does not take that, put ");
    }
    if (another_will_do)
        advise_another_csc(&advice, outcome);
    av_log(ctx, AV_LOG_WARNING, "FFmpeg has put a lossy scale after csc, from %s to %s%s. %s\n",
           format_name(in), format_name(out),
           in->format == out->format ? " with another matrix or range" : "", advice.str);
}

static void warn_of_lost_tag(AVFilterContext *ctx)
{
    av_log(ctx, AV_LOG_WARNING,
           "A scale after csc has to leave no matrix tag, so the picture will be taken for %s, "
           "which it is not. Put csc=auto after that scale.\n",
           ff_csc_matrix_name(ff_csc_shown_matrix(ctx->priv)));
}

/* It says nothing of a picture that never had alpha, so that one command serves a mixed batch. */
static void warn_of_unused_alpha(AVFilterContext *ctx)
{
    const CscContext *s = ctx->priv;
    const enum AVPixelFormat in = ctx->inputs[0]->format, out = ctx->outputs[0]->format;

    if (s->outcome.lost_alpha) {
        av_log(ctx, AV_LOG_WARNING,
               "A scale ahead of csc has dropped alpha, so %s does nothing. Put csc first, or for "
               "a palette, format=rgba.\n",
               s->background ? "background" : "alpha=weighted");
        return;
    }
    if (!format_has_alpha(in) || shows_background(ctx) ||
        (s->alpha && format_has_alpha(out) && format_is_subsampled(out)))
        return;
    if (s->background)
        av_log(ctx, AV_LOG_WARNING,
               "The output is %s, which keeps alpha, so background does nothing. Set a format with "
               "no alpha, as in format=%s.\n",
               av_get_pix_fmt_name(out), av_get_pix_fmt_name(nearest_opaque(s, out)));
    else
        av_log(ctx, AV_LOG_WARNING,
               "The output is %s, so alpha=weighted does nothing. Set %sformat=yuva420p%s.\n",
               av_get_pix_fmt_name(out), writes_rgb(s) ? "dir=auto:" : "",
               format_has_alpha(out) ? ", and csc will subsample chroma itself"
                                     : " to keep alpha, or a background to drop it");
}

void ff_csc_warn_of_graph(AVFilterContext *ctx)
{
    const CscContext *s = ctx->priv;
    const CscOutcome *outcome = &s->outcome;
    const int in_bits = format_depth(ctx->inputs[0]->format);
    const int out_bits = format_depth(ctx->outputs[0]->format);

    if (outcome->joined.found)
        warn_of_joined_scale(ctx);
    else if (has_joined_other_matrix(s))
        warn_of_joined_matrix(ctx);
    else if (outcome->before.inserted && outcome->before.lossy)
        warn_of_scale_before(ctx);
    else if (takes_defaults(ctx) && !is_auto(s) && !format_is_grey(ctx->inputs[0]->format))
        av_log(ctx, AV_LOG_WARNING, "%s\n", wrong_side_advice(s));
    if (outcome->after.inserted)
        warn_of_scale_after(ctx);
    else if (outcome->after.found)
        warn_of_lost_tag(ctx);
    if (needs_alpha(s))
        warn_of_unused_alpha(ctx);

    if (prefers_8_bits(s) && out_bits < FFMIN(in_bits, s->taken.deepest))
        av_log(ctx, AV_LOG_WARNING,
               "The input has %d bits, and the output only %d. Set depth=keep to keep them, or "
               "format=%s if this is meant.\n",
               in_bits, out_bits, av_get_pix_fmt_name(ctx->outputs[0]->format));
}
