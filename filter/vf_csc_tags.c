/* SPDX-License-Identifier: LGPL-2.1-or-later */

/**
 * @file
 * The csc filter's colour tags: what it takes from a frame, and what it leaves on one.
 */

#include "vf_csc.h"
#include "vf_csc_compat.h"

/* Grey is the same under every matrix, so its tag does not count. */
int ff_csc_has_matrix_tag(const AVFrame *frame)
{
    return frame->colorspace != AVCOL_SPC_UNSPECIFIED && frame->colorspace != AVCOL_SPC_RGB &&
           frame->colorspace != AVCOL_SPC_RESERVED && !format_is_grey(frame->format);
}

int ff_csc_guess_matrix(const AVFrame *frame)
{
    const int is_hd = frame->width > 1279 || frame->height > 576;
    return is_hd && format_is_ycbcr(frame->format) && !ff_csc_is_yuvj(frame->format)
               ? AVCOL_SPC_BT709
               : AVCOL_SPC_SMPTE170M;
}

enum AVColorRange ff_csc_tagged_range(const AVFrame *frame)
{
    if (format_is_grey(frame->format) && frame->color_range != AVCOL_RANGE_MPEG)
        return AVCOL_RANGE_JPEG;
    return ff_csc_is_yuvj(frame->format) ? AVCOL_RANGE_JPEG : frame->color_range;
}

/*
 * The datasheet's cores are BT.601 from full-range RGB to limited range, with inputs of 8 bits.
 * Their white is 235.14, and 254.93 coming back, which dither would speckle.
 */
static int automatic_matrix(int matrix, const CscColors *colors, const AVFrame *in)
{
    const int fits = ff_csc_library_matrix(matrix) == CSC_MATRIX_BT601 &&
                     colors->range == AVCOL_RANGE_MPEG && !colors->limited_rgb && !colors->dither &&
                     format_depth(in->format) == 8;
    return fits ? MATRIX_DATASHEET : matrix;
}

static enum AVColorRange input_range(const CscContext *s, const AVFrame *in)
{
    const int full = ff_csc_tagged_range(in) == AVCOL_RANGE_JPEG;
    if (s->range != AVCOL_RANGE_UNSPECIFIED && !s->was_rgb)
        return s->range;
    return full && (s->matrix != MATRIX_DATASHEET || s->was_rgb) ? AVCOL_RANGE_JPEG
                                                                 : AVCOL_RANGE_MPEG;
}

static int input_matrix(const CscContext *s, const AVFrame *in, const CscColors *colors)
{
    const int has_tag = ff_csc_has_matrix_tag(in);
    const int tagged = has_tag ? (int)in->colorspace : AVCOL_SPC_SMPTE170M;
    const int undoes_scale = ff_csc_same_matrix(s->matrix, tagged) &&
                             (s->matrix != MATRIX_DATASHEET || colors->range == AVCOL_RANGE_MPEG);

    if (s->matrix == MATRIX_AUTO)
        return automatic_matrix(tagged, colors, in);
    if (s->matrix == MATRIX_TAGS)
        return has_tag || s->was_rgb ? tagged : ff_csc_guess_matrix(in);
    return s->was_rgb && !undoes_scale ? tagged : s->matrix;
}

/* Where the chroma samples really are. */
static enum AVChromaLocation choose_location(const CscContext *s, const AVFrame *in,
                                             int ycbcr_format, int interlaced)
{
    const int shift = av_pix_fmt_desc_get(ycbcr_format)->log2_chroma_h;
    int location = s->chroma_loc;

    if (s->chroma == CSC_CHROMA_FAST)
        return AVCHROMA_LOC_CENTER;
    /* JPEG cannot say that its chroma is anywhere but in the centre. */
    if (location == AVCHROMA_LOC_UNSPECIFIED && !(writes_ycbcr(s) && ff_csc_is_yuvj(ycbcr_format)))
        location = in->chroma_location;
    if (location < AVCHROMA_LOC_LEFT || location > AVCHROMA_LOC_BOTTOM)
        location = ff_csc_is_yuvj(ycbcr_format) ? AVCHROMA_LOC_CENTER : AVCHROMA_LOC_LEFT;

    /* Fields have one vertical siting, which is the middle in terms of the frame. */
    if (interlaced && shift && in->height > 1 << shift)
        return location == AVCHROMA_LOC_LEFT || location == AVCHROMA_LOC_TOPLEFT ||
                       location == AVCHROMA_LOC_BOTTOMLEFT
                   ? AVCHROMA_LOC_LEFT
                   : AVCHROMA_LOC_CENTER;
    return location;
}

int ff_csc_choose_colors(AVFilterContext *ctx, const AVFrame *in, CscColors *colors)
{
    const CscContext *s = ctx->priv;
    const int ycbcr_format = writes_ycbcr(s) ? ctx->outputs[0]->format : in->format;

    colors->interlaced = s->interlaced < 0 ? frame_is_interlaced(in) : s->interlaced;
    colors->location = choose_location(s, in, ycbcr_format, colors->interlaced);
    colors->limited_rgb = s->rgb_range == AVCOL_RANGE_MPEG;
    colors->tagged_limited =
        in->color_range == AVCOL_RANGE_MPEG || ff_csc_scale_hid_limited_tag(ctx);
    colors->dither = s->dither_in_effect;
    if (is_rgb_to_rgb(ctx))
        return 0;

    if (writes_ycbcr(s)) {
        colors->range = s->range;
        colors->matrix = s->matrix == MATRIX_AUTO
                             ? automatic_matrix(AVCOL_SPC_SMPTE170M, colors, in)
                             : s->matrix;
    } else {
        colors->range = input_range(s, in);
        colors->matrix = input_matrix(s, in, colors);
    }

    if (ff_csc_library_matrix(colors->matrix) >= 0)
        return 0;
    av_log(ctx, AV_LOG_ERROR,
           "The frame is tagged %s, a matrix that csc lacks. If the tag is wrong, name the "
           "right one with the matrix option.\n",
           ff_csc_matrix_name(colors->matrix));
    return AVERROR(EINVAL);
}

void ff_csc_write_tags(const AVFilterLink *outlink, const CscColors *colors, AVFrame *out)
{
    const AVPixFmtDescriptor *desc = av_pix_fmt_desc_get(outlink->format);

    if (desc->flags & AV_PIX_FMT_FLAG_RGB) {
        out->colorspace = AVCOL_SPC_RGB;
        out->color_range = colors->limited_rgb ? AVCOL_RANGE_MPEG : rgb_link_range(outlink);
    } else {
        out->colorspace = ff_csc_matrix_tag(colors->matrix);
        out->color_range = colors->range;
    }
    out->chroma_location = desc->log2_chroma_w ? colors->location : AVCHROMA_LOC_UNSPECIFIED;
#if CSC_LINKS_HAVE_ALPHA_MODE
    out->alpha_mode = outlink->alpha_mode;
#endif
}
