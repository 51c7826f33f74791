/* SPDX-License-Identifier: LGPL-2.1-or-later */

/**
 * @file
 * How the csc filter chooses a frame's colours under dir=auto: what is not named is kept. Each
 * function for the output gives the first of its rules that applies.
 */

#include "libavutil/common.h"

#include "vf_csc.h"
#include "vf_csc_compat.h"

/* The matrices that the next step may ask for, the likeliest first. */
static const enum AVColorSpace usual_matrices[] = {
    AVCOL_SPC_BT709,     AVCOL_SPC_SMPTE170M, AVCOL_SPC_BT470BG, AVCOL_SPC_BT2020_NCL,
    AVCOL_SPC_SMPTE240M, AVCOL_SPC_FCC,       AVCOL_SPC_YCGCO,
};

static int is_taken(uint32_t taken, int tag)
{
    return tag >= 0 && tag < 32 && taken >> tag & 1;
}

static int writes_jpeg(const CscContext *s)
{
    return s->taken.jpeg_formats || (s->format != AV_PIX_FMT_NONE && ff_csc_is_yuvj(s->format));
}

static CscChoice kept(CscChoice input)
{
    input.reason = BY_INPUT;
    return input;
}

/* The first tag that the next step takes, of one matrix or for -1 of any; else -1. */
static int find_taken_matrix(uint32_t taken, int library_matrix)
{
    for (size_t i = 0; i < FF_ARRAY_ELEMS(usual_matrices); i++)
        if (is_taken(taken, usual_matrices[i]) &&
            (library_matrix < 0 || ff_csc_library_matrix(usual_matrices[i]) == library_matrix))
            return usual_matrices[i];
    return -1;
}

/* `usual` is the matrix that it has if nothing asks for another. */
CscChoice ff_csc_default_matrix(const CscContext *s, CscChoice usual)
{
    const int is_named = s->matrix != MATRIX_AUTO || !is_auto(s);
    const uint32_t taken = s->taken.matrices;
    int tag;

    if (s->matrix == AVCOL_SPC_UNSPECIFIED)
        return (CscChoice){ usual.value, BY_NEXT_STEP, 1 };
    if (is_named)
        usual = choice(ff_csc_matrix_tag(s->matrix), BY_OPTION);
    else if (writes_jpeg(s))
        usual = choice(AVCOL_SPC_SMPTE170M, BY_JPEG);
    if (!is_auto(s) || is_taken(taken, usual.untagged ? AVCOL_SPC_UNSPECIFIED : usual.value))
        return usual;

    /* Another name for the same matrix comes first. */
    tag = find_taken_matrix(taken, ff_csc_library_matrix(usual.value));
    if (is_named)
        return tag < 0 || ff_csc_library_matrix(usual.value) < 0 ? usual : choice(tag, BY_OPTION);
    if (tag < 0)
        tag = find_taken_matrix(taken, -1);
    if (tag < 0 && is_taken(taken, AVCOL_SPC_UNSPECIFIED))
        return (CscChoice){ usual.value, BY_NEXT_STEP, 1 };
    /* One that csc lacks is refused when a frame comes that does not have it already. */
    return choice(tag < 0 ? av_log2(taken) : tag, BY_NEXT_STEP);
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

/*
 * What csc left open, a filter that joins its output to another may have settled. So the link's
 * tags are what the next step asks for, if they are not just carried over from the input's link, or
 * if a later filter goes by them.
 */
void ff_csc_follow_link(AVFilterContext *ctx)
{
    CscContext *s = ctx->priv;
    const CscOutcome *outcome = &s->outcome;
    const AVFilterLink *in = ctx->inputs[0], *out = ctx->outputs[0];
    const int from_ycbcr = format_is_ycbcr(in->format);
    const enum AVColorSpace matrix = link_matrix(out);
    const enum AVColorSpace usual = from_ycbcr ? link_matrix(in) : AVCOL_SPC_BT709;
    const int is_full = link_is_tagged_full(out);
    int binds = matrix != usual || outcome->link_counts;

    if (matrix == AVCOL_SPC_UNSPECIFIED)
        binds = from_ycbcr && ff_csc_is_ycbcr_matrix(usual);
    if (binds) {
        /* A rebuilt graph asks for the first one's link, which its frames may have overruled. */
        s->link_overrules_primaries =
            !from_ycbcr && matrix == usual && s->matrix == MATRIX_AUTO &&
            (is_taken(s->taken.matrices, AVCOL_SPC_BT2020_NCL) || outcome->meets_output_scale);
        s->taken.matrices = 1 << matrix;
    }
    if (is_full != (from_ycbcr && link_is_tagged_full(in)) || outcome->link_counts)
        s->taken.ranges =
            is_full ? 1 << AVCOL_RANGE_JPEG : 1 << AVCOL_RANGE_MPEG | 1 << AVCOL_RANGE_UNSPECIFIED;
}

/* Planes of G, B and R are RGB, unless the output can have them too. */
static int has_matrix_to_keep(const AVFilterContext *ctx, const AVFrame *in, CscChoice input)
{
    if (input.value == AVCOL_SPC_RGB)
        return format_is_444(in->format) && format_is_444(ctx->outputs[0]->format);
    return format_is_ycbcr(in->format) || (format_is_grey(in->format) && !input.untagged);
}

static CscChoice output_matrix(const AVFilterContext *ctx, const AVFrame *in, CscChoice input)
{
    const CscContext *s = ctx->priv;
    CscChoice matrix;

    if (has_matrix_to_keep(ctx, in, input))
        matrix = kept(input);
    else if (format_is_grey(in->format) && ff_csc_is_ycbcr_matrix(in->colorspace))
        matrix = choice(in->colorspace, BY_INPUT);
    else if (in->color_primaries == AVCOL_PRI_BT2020)
        matrix = choice(AVCOL_SPC_BT2020_NCL, BY_PRIMARIES);
    else
        matrix = choice(AVCOL_SPC_BT709, BY_DEFAULT);

    /* A tag of RGB counts as none, but a rebuilt graph asks for it again. */
    if (matrix.untagged && in->colorspace == AVCOL_SPC_RGB && is_auto(s) && !names_matrix(s) &&
        s->taken.matrices == 1 << AVCOL_SPC_RGB)
        return matrix;
    matrix = ff_csc_default_matrix(s, matrix);
    /* Where the next step takes no tag, its pictures are shown as players guess. */
    if (matrix.reason == BY_NEXT_STEP && matrix.untagged && !writes_jpeg(s))
        matrix.value = ff_csc_shown_matrix(s);
    return matrix;
}

static CscChoice output_range(const AVFilterContext *ctx, const AVFrame *in, const CscSignal *tags,
                              int matrix)
{
    const CscContext *s = ctx->priv;
    const int from_gbr = tags->matrix.value == AVCOL_SPC_RGB;
    const int keeps = format_is_ycbcr(in->format) && !ff_csc_is_yuvj(in->format) &&
                      !(from_gbr && matrix != AVCOL_SPC_RGB);
    CscChoice input = kept(tags->range);

    if (ff_csc_is_yuvj(ctx->outputs[0]->format))
        return choice(AVCOL_RANGE_JPEG, BY_FORMAT);
    /* FFmpeg negotiates no range for grey. */
    if (format_is_grey(ctx->outputs[0]->format))
        return s->names_range ? choice(s->range, BY_OPTION) : choice(AVCOL_RANGE_JPEG, BY_DEFAULT);
    /* Others would not presume that gbr is full range. */
    input.untagged &= !from_gbr;
    return ff_csc_default_range(s, keeps ? input : choice(AVCOL_RANGE_MPEG, BY_DEFAULT));
}

/* An axis that stays subsampled keeps its position. */
static CscChoice inherited_location(const CscContext *s, const AVPixFmtDescriptor *from, int input,
                                    int subsamples_rows)
{
    const CscChoice newly = s->chroma == CSC_CHROMA_FAST
                                ? choice(AVCHROMA_LOC_CENTER, BY_FAST_CHROMA)
                                : choice(AVCHROMA_LOC_LEFT, BY_DEFAULT);
    const CscChoice along = from->log2_chroma_w ? choice(input, BY_INPUT) : newly;
    const int down = from->log2_chroma_h && subsamples_rows ? input : newly.value;

    return choice(ff_csc_combine_locations(along.value, down), along.reason);
}

/* Under chroma=fast nothing is, as chroma cannot be moved. */
static CscChoice asked_location(const CscContext *s)
{
    if (s->chroma == CSC_CHROMA_FAST)
        return choice(0, BY_NOTHING);
    if (s->chroma_loc != AVCHROMA_LOC_UNSPECIFIED)
        return choice(s->chroma_loc, BY_OPTION);
    return writes_jpeg(s) ? choice(AVCHROMA_LOC_CENTER, BY_JPEG) : choice(0, BY_NOTHING);
}

/* Where the chroma samples really are. */
static CscChoice output_location(const AVFilterContext *ctx, const AVFrame *in,
                                 const CscColors *colors)
{
    const CscContext *s = ctx->priv;
    const enum AVPixelFormat format = ctx->outputs[0]->format;
    const AVPixFmtDescriptor *from = av_pix_fmt_desc_get(in->format),
                             *to = av_pix_fmt_desc_get(format);
    CscChoice location = asked_location(s);

    if (format_is_grey(format))
        return choice(0, BY_NOTHING);
    if (!location.reason && format_is_ycbcr(in->format) &&
        from->log2_chroma_w == to->log2_chroma_w && from->log2_chroma_h == to->log2_chroma_h) {
        location = kept(colors->in.location);
        /* With no tag, the two kinds of format are taken to have it in different places. */
        location.untagged &=
            !to->log2_chroma_w || ff_csc_is_yuvj(in->format) == ff_csc_is_yuvj(format);
        return location;
    }
    if (!to->log2_chroma_w)
        return choice(0, BY_NOTHING);

    if (!location.reason)
        location = inherited_location(s, from, colors->in.location.value, to->log2_chroma_h);
    /* Fields have one vertical siting, which is the middle in terms of the frame. */
    if (to->log2_chroma_h && colors->interlaced && in->height > 2)
        location.value = ff_csc_combine_locations(location.value, AVCHROMA_LOC_CENTER);
    return location;
}

/* Grey is luma on its way to RGB, and RGB on its way to YCbCr. To grey, it has no matrix. */
static CscSignal read_input(const AVFilterContext *ctx, const AVFrame *in, const CscSignal *tags)
{
    const enum AVPixelFormat format = ctx->outputs[0]->format;

    if (format_is_always_rgb(in->format) || (format_is_grey(in->format) && format_is_ycbcr(format)))
        return (CscSignal){ .range = ff_csc_rgb_input_range(ctx, in) };
    if (format_is_grey(in->format) && format_is_grey(format))
        return (CscSignal){ .range = tags->range };
    return *tags;
}

void ff_csc_choose_defaults(const AVFilterContext *ctx, const AVFrame *in, CscColors *colors)
{
    const CscContext *s = ctx->priv;
    const enum AVPixelFormat format = ctx->outputs[0]->format;
    /* A scale that leaves no tag has used BT.601. */
    const int guesses = !s->was_rgb && s->reads_like_player;
    CscSignal tags = ff_csc_read_tags(ctx, in);
    CscChoice *matrix = &colors->in.matrix;

    if (tags.matrix.untagged && guesses)
        tags.matrix.value = ff_csc_guess_matrix(s, in);
    colors->in = read_input(ctx, in, &tags);
    if (format_is_rgb(format)) {
        colors->out.range = ff_csc_rgb_output_range(ctx, &colors->in);
    } else {
        if (!format_is_grey(format) || !format_is_grey(in->format) || format_is_float(in->format) ||
            shows_coloured_background(ctx))
            colors->out.matrix = output_matrix(ctx, in, tags.matrix);
        colors->out.range = output_range(ctx, in, &tags, colors->out.matrix.value);
        colors->out.location = output_location(ctx, in, colors);
    }
    /* Under dir=ycrcb2rgb, RGB that only gains bits has never been dithered. */
    if (writes_rgb(s) && format_depth(in->format) < format_depth(format))
        colors->dither = CSC_DITHER_NONE;

    if (matrix->untagged && colors->out.matrix.untagged) {
        if (!shows_coloured_background(ctx))
            matrix->value = AVCOL_SPC_UNSPECIFIED;
        colors->out.matrix.value = matrix->value;
    }
    if (matrix->untagged && matrix->value != AVCOL_SPC_UNSPECIFIED && format_is_ycbcr(in->format) &&
        guesses)
        matrix->reason = ff_csc_is_yuvj(in->format) ? BY_FORMAT : BY_SIZE;
}
