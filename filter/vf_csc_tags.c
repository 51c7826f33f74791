/* SPDX-License-Identifier: LGPL-2.1-or-later */

/**
 * @file
 * The csc filter's colour tags: what it takes from a frame, and what it leaves on one.
 */

#include "vf_csc.h"
#include "vf_csc_compat.h"

int ff_csc_library_matrix(int matrix)
{
    switch (matrix) {
    case MATRIX_DATASHEET:
        return CSC_MATRIX_DATASHEET;
    case AVCOL_SPC_BT470BG:
    case AVCOL_SPC_SMPTE170M:
        return CSC_MATRIX_BT601;
    case AVCOL_SPC_BT709:
        return CSC_MATRIX_BT709;
    case AVCOL_SPC_BT2020_NCL:
        return CSC_MATRIX_BT2020;
    case AVCOL_SPC_SMPTE240M:
        return CSC_MATRIX_SMPTE240M;
    case AVCOL_SPC_FCC:
        return CSC_MATRIX_FCC;
    default:
        return -1;
    }
}

const char *ff_csc_matrix_name(int matrix)
{
    if (matrix == MATRIX_DATASHEET)
        return "datasheet";
    if (ff_csc_library_matrix(matrix) == CSC_MATRIX_BT601)
        return "bt601";
    if (matrix == AVCOL_SPC_BT2020_NCL)
        return "bt2020";
    return av_x_if_null(av_color_space_name(matrix), "invalid");
}

enum AVColorSpace ff_csc_matrix_tag(int matrix)
{
    /* Going forward, auto is the datasheet or bt601. */
    return matrix == MATRIX_DATASHEET || matrix == MATRIX_AUTO ? AVCOL_SPC_SMPTE170M : matrix;
}

/* The datasheet's cores are BT.601 in limited range, with inputs of 8 bits. */
static int automatic_matrix(int matrix, enum AVColorRange range, const AVFrame *in)
{
    const int fits = ff_csc_library_matrix(matrix) == CSC_MATRIX_BT601 &&
                     range == AVCOL_RANGE_MPEG && format_depth(in->format) == 8;
    return fits ? MATRIX_DATASHEET : matrix;
}

/* Chooses the matrix and range of a YCbCr input frame. */
static int read_tags(AVFilterContext *ctx, const AVFrame *in, CscColors *colors)
{
    CscContext *s = ctx->priv;
    const int has_matrix = in->colorspace != AVCOL_SPC_UNSPECIFIED &&
                           in->colorspace != AVCOL_SPC_RGB && in->colorspace != AVCOL_SPC_RESERVED;
    const int tagged_matrix = has_matrix ? (int)in->colorspace : AVCOL_SPC_SMPTE170M;
    const enum AVColorRange tagged_range =
        ff_csc_is_yuvj(in->format) ? AVCOL_RANGE_JPEG : in->color_range;
    int other_matrix, other_range;

    if (s->range == AVCOL_RANGE_UNSPECIFIED)
        colors->range = tagged_range == AVCOL_RANGE_JPEG && s->matrix != MATRIX_DATASHEET
                            ? AVCOL_RANGE_JPEG
                            : AVCOL_RANGE_MPEG;
    if (s->matrix == MATRIX_AUTO)
        colors->matrix = automatic_matrix(tagged_matrix, colors->range, in);

    if (ff_csc_library_matrix(colors->matrix) < 0) {
        av_log(ctx, AV_LOG_ERROR,
               "The frame is tagged %s, a matrix that csc lacks. If the tag is wrong, name the "
               "right one with the matrix option.\n",
               ff_csc_matrix_name(tagged_matrix));
        return AVERROR(EINVAL);
    }

    other_matrix = has_matrix && ff_csc_library_matrix(tagged_matrix) !=
                                     ff_csc_library_matrix(ff_csc_matrix_tag(colors->matrix));
    other_range = tagged_range != AVCOL_RANGE_UNSPECIFIED && tagged_range != colors->range;
    if ((other_matrix || other_range) && !s->warned) {
        av_log(ctx, AV_LOG_WARNING,
               "The frame is tagged matrix %s, range %s; the options override that with matrix %s, "
               "range %s.\n",
               has_matrix ? ff_csc_matrix_name(tagged_matrix) : "unknown",
               (const char *)av_x_if_null(av_color_range_name(tagged_range), "invalid"),
               ff_csc_matrix_name(colors->matrix), av_color_range_name(colors->range));
        s->warned = 1;
    }
    return 0;
}

/* Where the chroma samples really are. */
static enum AVChromaLocation choose_location(const CscContext *s, const AVFrame *in,
                                             int ycbcr_format, int interlaced)
{
    int location =
        s->chroma_loc != AVCHROMA_LOC_UNSPECIFIED ? s->chroma_loc : (int)in->chroma_location;
    if (s->chroma == CSC_CHROMA_FAST)
        return AVCHROMA_LOC_CENTER;
    if (location < AVCHROMA_LOC_LEFT || location > AVCHROMA_LOC_BOTTOM)
        location = ff_csc_is_yuvj(ycbcr_format) ? AVCHROMA_LOC_CENTER : AVCHROMA_LOC_LEFT;

    /* Fields have one vertical siting, which is the middle in terms of the frame. */
    if (interlaced && in->height > 2 && av_pix_fmt_desc_get(ycbcr_format)->log2_chroma_h)
        return location == AVCHROMA_LOC_LEFT || location == AVCHROMA_LOC_TOPLEFT ||
                       location == AVCHROMA_LOC_BOTTOMLEFT
                   ? AVCHROMA_LOC_LEFT
                   : AVCHROMA_LOC_CENTER;
    return location;
}

int ff_csc_choose_colors(AVFilterContext *ctx, const AVFrame *in, CscColors *colors)
{
    const CscContext *s = ctx->priv;
    const int ycbcr_format = is_forward(s) ? ctx->outputs[0]->format : in->format;

    colors->matrix = s->matrix;
    colors->range = s->range;
    colors->interlaced = s->interlaced < 0 ? frame_is_interlaced(in) : s->interlaced;
    colors->location = choose_location(s, in, ycbcr_format, colors->interlaced);
    if (!is_forward(s))
        return read_tags(ctx, in, colors);
    if (s->matrix == MATRIX_AUTO)
        colors->matrix = automatic_matrix(AVCOL_SPC_SMPTE170M, s->range, in);
    return 0;
}

void ff_csc_write_tags(const AVFilterLink *outlink, const CscColors *colors, AVFrame *out)
{
    const AVPixFmtDescriptor *desc = av_pix_fmt_desc_get(outlink->format);

    if (desc->flags & AV_PIX_FMT_FLAG_RGB) {
        out->colorspace = AVCOL_SPC_RGB;
        out->color_range = rgb_link_range(outlink);
    } else {
        out->colorspace = ff_csc_matrix_tag(colors->matrix);
        out->color_range = colors->range;
    }
    out->chroma_location = desc->log2_chroma_w ? colors->location : AVCHROMA_LOC_UNSPECIFIED;
#if CSC_LINKS_HAVE_ALPHA_MODE
    out->alpha_mode = outlink->alpha_mode;
#endif
}
