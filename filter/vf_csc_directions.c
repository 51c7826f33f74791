/* SPDX-License-Identifier: LGPL-2.1-or-later */

/**
 * @file
 * How the csc filter chooses a frame's colours under dir=rgb2ycrcb and dir=ycrcb2rgb, where the
 * options describe the YCbCr side, whichever that is.
 */

#include "vf_csc.h"

/*
 * The datasheet's cores are BT.601 from full-range RGB to limited range, with inputs of 8 bits.
 * Their white is 235.14, and 254.93 coming back, which dither would speckle.
 */
static int automatic_matrix(const AVFilterContext *ctx, int matrix, const CscColors *colors,
                            int dithers)
{
    const CscSignal *ycbcr = writes_ycbcr(ctx->priv) ? &colors->out : &colors->in;
    const CscSignal *rgb = writes_ycbcr(ctx->priv) ? &colors->in : &colors->out;
    const int fits = ff_csc_library_matrix(matrix) == CSC_MATRIX_BT601 &&
                     ycbcr->range.value == AVCOL_RANGE_MPEG &&
                     rgb->range.value == AVCOL_RANGE_JPEG && !dithers &&
                     format_depth(ctx->inputs[0]->format) == 8 && !shows_background(ctx) &&
                     !weighs_alpha(ctx, colors);
    return fits ? MATRIX_DATASHEET : matrix;
}

static int input_range(const CscContext *s, const CscSignal *tags)
{
    if (s->range != AVCOL_RANGE_UNSPECIFIED && !s->was_rgb)
        return s->range;
    return s->matrix != MATRIX_DATASHEET || s->was_rgb ? tags->range.value : AVCOL_RANGE_MPEG;
}

static int input_matrix(const AVFilterContext *ctx, const AVFrame *in, const CscSignal *tags,
                        const CscColors *colors)
{
    const CscContext *s = ctx->priv;
    const int tagged = tags->matrix.value;
    const int undoes_scale =
        ff_csc_same_matrix(s->matrix, tagged) &&
        (s->matrix != MATRIX_DATASHEET || colors->in.range.value == AVCOL_RANGE_MPEG);

    if (s->matrix == MATRIX_AUTO)
        return automatic_matrix(ctx, tagged, colors, s->dither);
    if (s->matrix == MATRIX_TAGS)
        return !tags->matrix.untagged || s->was_rgb ? tagged : ff_csc_guess_matrix(s, in);
    return s->was_rgb && !undoes_scale ? tagged : s->matrix;
}

/* Where the chroma samples really are. */
static int choose_location(const CscContext *s, const AVFrame *in, const CscSignal *tags,
                           int ycbcr_format, int interlaced)
{
    const int shift = av_pix_fmt_desc_get(ycbcr_format)->log2_chroma_h;
    const int is_jpeg =
        ff_csc_is_yuvj(ycbcr_format) || (s->reads_like_player && s->taken.jpeg_formats);
    int location = s->chroma_loc;

    if (s->chroma == CSC_CHROMA_FAST)
        return AVCHROMA_LOC_CENTER;
    /* JPEG cannot say that its chroma is anywhere but in the centre. */
    if (location == AVCHROMA_LOC_UNSPECIFIED)
        location = writes_ycbcr(s) && is_jpeg ? AVCHROMA_LOC_CENTER : tags->location.value;

    /* Fields have one vertical siting, which is the middle in terms of the frame. */
    if (interlaced && shift && in->height > 1 << shift)
        return ff_csc_is_centered(location) ? AVCHROMA_LOC_CENTER : AVCHROMA_LOC_LEFT;
    return location;
}

/* By default a conversion to whole words rounds nothing, and so has nothing to dither. */
static int dithers_ycbcr(const CscContext *s, enum AVPixelFormat format)
{
    return s->dither && (s->round > 0 || format_depth(format) < 16);
}

/* Grey is full range, unless the options say otherwise. */
static int output_range(const CscContext *s, enum AVPixelFormat format)
{
    return format_is_grey(format) && !s->names_range && s->matrix != MATRIX_DATASHEET
               ? AVCOL_RANGE_JPEG
               : s->range;
}

void ff_csc_choose_by_direction(const AVFilterContext *ctx, const AVFrame *in, CscColors *colors)
{
    const CscContext *s = ctx->priv;
    const CscSignal tags = ff_csc_read_tags(ctx, in);
    const int format = writes_ycbcr(s) ? ctx->outputs[0]->format : in->format;
    CscSignal *ycbcr = writes_ycbcr(s) ? &colors->out : &colors->in;
    int matrix = s->matrix;

    ycbcr->location =
        choice(choose_location(s, in, &tags, format, colors->interlaced), BY_DIRECTION);
    if (writes_ycbcr(s)) {
        colors->in.range = ff_csc_rgb_input_range(ctx, in);
        ycbcr->range = choice(output_range(s, format), BY_DIRECTION);
        ycbcr->location.untagged = !format_is_subsampled(format);
        if (matrix == MATRIX_AUTO)
            matrix = automatic_matrix(ctx, AVCOL_SPC_SMPTE170M, colors, dithers_ycbcr(s, format));
    } else {
        ycbcr->range = choice(input_range(s, &tags), BY_DIRECTION);
        colors->out.range = ff_csc_rgb_output_range(ctx, ycbcr);
        matrix = input_matrix(ctx, in, &tags, colors);
    }
    ycbcr->matrix = matrix == AVCOL_SPC_UNSPECIFIED
                        ? (CscChoice){ ff_csc_shown_matrix(s), BY_NEXT_STEP, 1 }
                        : choice(matrix, BY_DIRECTION);
}
