/* SPDX-License-Identifier: LGPL-2.1-or-later */

/**
 * @file
 * How the csc filter chooses a frame's colours under dir=auto: what is not named is kept. Each
 * function for the output gives the first of its rules that applies.
 */

#include "vf_csc.h"

/* The matrices that the next step may ask for, the likeliest first. */
static const enum AVColorSpace usual_matrices[] = {
    AVCOL_SPC_BT709,      AVCOL_SPC_SMPTE170M, AVCOL_SPC_BT470BG,
    AVCOL_SPC_BT2020_NCL, AVCOL_SPC_SMPTE240M, AVCOL_SPC_FCC,
};

static int is_taken(uint32_t taken, int tag)
{
    return tag >= 0 && tag < 32 && taken >> tag & 1;
}

static int writes_jpeg(const CscContext *s)
{
    return s->taken.only_jpeg || (s->format != AV_PIX_FMT_NONE && ff_csc_is_yuvj(s->format));
}

static CscChoice kept(CscChoice input)
{
    input.reason = BY_INPUT;
    return input;
}

/* `usual` is the matrix that it has if nothing asks for another. */
CscChoice ff_csc_default_matrix(const CscContext *s, CscChoice usual)
{
    const int is_bt601 = ff_csc_library_matrix(usual.value) == CSC_MATRIX_BT601 && !usual.untagged;
    const uint32_t taken = s->taken.matrices;

    if (s->matrix != MATRIX_AUTO || !is_auto(s))
        return choice(ff_csc_matrix_tag(s->matrix), BY_OPTION);
    if (writes_jpeg(s))
        usual = choice(is_bt601 ? usual.value : AVCOL_SPC_SMPTE170M, BY_JPEG);
    if (is_taken(taken, usual.untagged ? AVCOL_SPC_UNSPECIFIED : usual.value))
        return usual;

    /* Another name for the same matrix comes first. */
    for (int any = 0; any < 2; any++)
        for (size_t i = 0; i < FF_ARRAY_ELEMS(usual_matrices); i++)
            if (is_taken(taken, usual_matrices[i]) &&
                (any || ff_csc_same_matrix(usual_matrices[i], usual.value)))
                return choice(usual_matrices[i], BY_NEXT_STEP);
    return (CscChoice){ usual.value, BY_NEXT_STEP, 1 };
}

CscChoice ff_csc_default_range(const CscContext *s, CscChoice usual)
{
    const uint32_t taken = s->taken.ranges;

    if (s->range != AVCOL_RANGE_UNSPECIFIED)
        return choice(s->range, BY_OPTION);
    if (is_taken(taken, usual.untagged ? AVCOL_RANGE_UNSPECIFIED : usual.value))
        return usual;
    if (is_taken(taken, AVCOL_RANGE_MPEG))
        return choice(AVCOL_RANGE_MPEG, BY_NEXT_STEP);
    if (is_taken(taken, AVCOL_RANGE_JPEG))
        return choice(AVCOL_RANGE_JPEG, BY_NEXT_STEP);
    return (CscChoice){ AVCOL_RANGE_MPEG, BY_NEXT_STEP, 1 };
}

static CscChoice output_matrix(const CscContext *s, const AVFrame *in, CscChoice input)
{
    CscChoice matrix;

    if (format_is_ycbcr(in->format) || (format_is_grey(in->format) && !input.untagged))
        matrix = kept(input);
    else if (format_is_grey(in->format) && ff_csc_library_matrix(in->colorspace) >= 0)
        matrix = choice(in->colorspace, BY_INPUT);
    else if (in->color_primaries == AVCOL_PRI_BT2020)
        matrix = choice(AVCOL_SPC_BT2020_NCL, BY_PRIMARIES);
    else
        matrix = choice(AVCOL_SPC_BT709, BY_DEFAULT);

    matrix = ff_csc_default_matrix(s, matrix);
    /* Where the next step takes no tag, its pictures are shown as players guess. */
    if (matrix.reason == BY_NEXT_STEP && matrix.untagged && !writes_jpeg(s))
        matrix.value = ff_csc_matrix_for_size(in->width, in->height);
    return matrix;
}

static CscChoice output_range(const AVFilterContext *ctx, const AVFrame *in, CscChoice input)
{
    const CscContext *s = ctx->priv;
    const int keeps = format_is_ycbcr(in->format) && !ff_csc_is_yuvj(in->format);

    if (ff_csc_is_yuvj(ctx->outputs[0]->format))
        return choice(AVCOL_RANGE_JPEG, BY_FORMAT);
    return ff_csc_default_range(s, keeps ? kept(input) : choice(AVCOL_RANGE_MPEG, BY_DEFAULT));
}

/* The location that has the place of one along the row, and that of another down the rows. */
static int combine_locations(int along, int down)
{
    const int is_centered = ff_csc_is_centered(along);

    if (down == AVCHROMA_LOC_TOPLEFT || down == AVCHROMA_LOC_TOP)
        return is_centered ? AVCHROMA_LOC_TOP : AVCHROMA_LOC_TOPLEFT;
    if (down == AVCHROMA_LOC_BOTTOMLEFT || down == AVCHROMA_LOC_BOTTOM)
        return is_centered ? AVCHROMA_LOC_BOTTOM : AVCHROMA_LOC_BOTTOMLEFT;
    return is_centered ? AVCHROMA_LOC_CENTER : AVCHROMA_LOC_LEFT;
}

/* Where the chroma samples really are, which under chroma=fast may not be where they are asked. */
static CscChoice output_location(const AVFilterContext *ctx, const AVFrame *in,
                                 const CscColors *colors)
{
    const CscContext *s = ctx->priv;
    const enum AVPixelFormat format = ctx->outputs[0]->format;
    const AVPixFmtDescriptor *from = av_pix_fmt_desc_get(in->format),
                             *to = av_pix_fmt_desc_get(format);
    const int is_fast = s->chroma == CSC_CHROMA_FAST;
    const int is_asked = s->chroma_loc != AVCHROMA_LOC_UNSPECIFIED || writes_jpeg(s);
    const int newly = is_fast ? AVCHROMA_LOC_CENTER : AVCHROMA_LOC_LEFT;
    const int has_own_rows = to->log2_chroma_h && !(colors->interlaced && in->height > 2);
    CscChoice location = kept(colors->in.location);

    if (format_is_ycbcr(in->format) && from->log2_chroma_w == to->log2_chroma_w &&
        from->log2_chroma_h == to->log2_chroma_h && (!is_asked || is_fast)) {
        /* With no tag, the two kinds of format are taken to have it in different places. */
        location.untagged &=
            !to->log2_chroma_w || ff_csc_is_yuvj(in->format) == ff_csc_is_yuvj(format);
        return location;
    }
    if (!to->log2_chroma_w)
        return choice(0, BY_NOTHING);

    if (is_asked && !is_fast)
        location = s->chroma_loc != AVCHROMA_LOC_UNSPECIFIED ? choice(s->chroma_loc, BY_OPTION)
                                                             : choice(AVCHROMA_LOC_CENTER, BY_JPEG);
    else
        location =
            choice(combine_locations(from->log2_chroma_w ? location.value : newly,
                                     from->log2_chroma_h && has_own_rows ? location.value : newly),
                   from->log2_chroma_w ? BY_INPUT
                   : is_fast           ? BY_FAST_CHROMA
                                       : BY_DEFAULT);
    /* Fields have one vertical siting, which is the middle in terms of the frame. */
    if (to->log2_chroma_h && !has_own_rows)
        location.value = combine_locations(location.value, AVCHROMA_LOC_CENTER);
    return location;
}

/* Grey is luma on its way to RGB, and RGB on its way to YCbCr. */
static CscSignal read_input(const AVFilterContext *ctx, const AVFrame *in, const CscSignal *tags)
{
    const int is_rgb = format_is_grey(in->format) ? format_is_ycbcr(ctx->outputs[0]->format)
                                                  : format_is_rgb(in->format);
    return is_rgb ? (CscSignal){ .range = ff_csc_rgb_input_range(ctx, in) } : *tags;
}

int ff_csc_choose_defaults(AVFilterContext *ctx, const AVFrame *in, CscColors *colors)
{
    const CscContext *s = ctx->priv;
    const enum AVPixelFormat format = ctx->outputs[0]->format;
    CscSignal tags = ff_csc_read_tags(s, in);
    CscChoice *matrix = &colors->in.matrix;

    /* A scale that leaves no tag has used BT.601. */
    if (tags.matrix.untagged && !s->was_rgb)
        tags.matrix.value = ff_csc_guess_matrix(in);
    colors->in = read_input(ctx, in, &tags);
    if (format_is_rgb(format)) {
        colors->out.range = ff_csc_rgb_output_range(ctx, &colors->in);
    } else {
        colors->out.matrix = output_matrix(s, in, tags.matrix);
        colors->out.range = output_range(ctx, in, tags.range);
        colors->out.location = output_location(ctx, in, colors);
    }
    /* Under dir=ycrcb2rgb, RGB that only gains bits has never been dithered. */
    if (writes_rgb(s) && format_depth(in->format) < format_depth(format))
        colors->dither = CSC_DITHER_NONE;

    if (!matrix->reason)
        return 0;
    if (matrix->untagged && colors->out.matrix.untagged) {
        matrix->value = colors->out.matrix.value = AVCOL_SPC_UNSPECIFIED;
        return 0;
    }
    if (matrix->untagged && format_is_ycbcr(in->format) && !s->was_rgb)
        matrix->reason = ff_csc_is_yuvj(in->format) ? BY_FORMAT : BY_SIZE;
    return colors->out.matrix.reason == BY_INPUT ? 0 : ff_csc_check_matrix(ctx, matrix->value);
}
