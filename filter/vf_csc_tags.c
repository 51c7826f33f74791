/* SPDX-License-Identifier: LGPL-2.1-or-later */

/**
 * @file
 * The csc filter's colour tags: what it takes from a frame, and what it leaves on one.
 */

#include "libavutil/common.h"

#include "vf_csc.h"
#include "vf_csc_compat.h"

static CscChoice presumed(int value)
{
    return (CscChoice){ value, BY_DEFAULT, 1 };
}

/* Grey is the same under every matrix, so its tag does not count. Nor does one of RGB on YCbCr. */
static CscChoice read_matrix(const AVFrame *frame)
{
    if (frame->colorspace == AVCOL_SPC_UNSPECIFIED || frame->colorspace == AVCOL_SPC_RGB ||
        frame->colorspace == AVCOL_SPC_RESERVED || format_is_grey(frame->format))
        return presumed(AVCOL_SPC_SMPTE170M);
    return choice(frame->colorspace, BY_TAG);
}

static CscChoice read_range(const AVFrame *frame)
{
    if (ff_csc_is_yuvj(frame->format))
        return choice(AVCOL_RANGE_JPEG, BY_FORMAT);
    if (frame->color_range == AVCOL_RANGE_MPEG || frame->color_range == AVCOL_RANGE_JPEG)
        return choice(frame->color_range, BY_TAG);
    return presumed(format_is_grey(frame->format) ? AVCOL_RANGE_JPEG : AVCOL_RANGE_MPEG);
}

static CscChoice read_location(const AVFrame *frame)
{
    if (frame->chroma_location >= AVCHROMA_LOC_LEFT &&
        frame->chroma_location <= AVCHROMA_LOC_BOTTOM)
        return choice(frame->chroma_location, BY_TAG);
    if (ff_csc_is_yuvj(frame->format))
        return (CscChoice){ AVCHROMA_LOC_CENTER, BY_FORMAT, 1 };
    return presumed(AVCHROMA_LOC_LEFT);
}

/* In half pixels from the first pixel of a block. No location counts as left. */
typedef struct Place {
    int along, down;
} Place;

static const Place places[] = {
    [AVCHROMA_LOC_UNSPECIFIED] = { 0, 1 }, [AVCHROMA_LOC_LEFT] = { 0, 1 },
    [AVCHROMA_LOC_CENTER] = { 1, 1 },      [AVCHROMA_LOC_TOPLEFT] = { 0, 0 },
    [AVCHROMA_LOC_TOP] = { 1, 0 },         [AVCHROMA_LOC_BOTTOMLEFT] = { 0, 2 },
    [AVCHROMA_LOC_BOTTOM] = { 1, 2 },
};

static int location_at(int along, int down)
{
    int location = AVCHROMA_LOC_LEFT;
    while (location < AVCHROMA_LOC_BOTTOM &&
           (places[location].along != along || places[location].down != down))
        location++;
    return location;
}

int ff_csc_is_centered(enum AVChromaLocation location)
{
    return places[location].along;
}

int ff_csc_combine_locations(int along, int down)
{
    return location_at(places[along].along, places[down].down);
}

/* FFmpeg's flips and turns leave the tag as it was. No tag names the right of a block. */
static CscChoice turned(CscChoice location, const CscTurns *turns, enum AVPixelFormat format)
{
    const AVPixFmtDescriptor *desc = av_pix_fmt_desc_get(format);
    const Place from = places[location.value];
    const Place axes = turns->transposed ? (Place){ from.down, from.along } : from;
    const int along = turns->along.sign * axes.along + turns->along.offset;
    const int down = turns->down.sign * axes.down + turns->down.offset;
    const int now = location_at(desc->log2_chroma_w ? av_clip(along, 0, 1) : from.along,
                                desc->log2_chroma_h ? av_clip(down, 0, 2) : from.down);

    return now == location.value ? location : choice(now, BY_TURN);
}

/* The in_ options take the place of the tags. */
CscSignal ff_csc_read_tags(const AVFilterContext *ctx, const AVFrame *frame)
{
    const CscContext *s = ctx->priv;
    CscSignal tags = { read_matrix(frame), read_range(frame), read_location(frame) };

    if (s->reads_like_player && format_is_subsampled(frame->format)) {
        const CscTurns turns = ff_csc_turns(ctx);
        tags.location = turned(tags.location, &turns, frame->format);
    }
    if (s->was_rgb || format_is_always_rgb(frame->format))
        return tags;
    if (s->in_matrix != MATRIX_AUTO)
        tags.matrix = choice(s->in_matrix, BY_OPTION);
    if (named_input_matrix(s) == AVCOL_SPC_RGB && tags.range.untagged)
        tags.range = presumed(AVCOL_RANGE_JPEG);
    if (s->in_range != AVCOL_RANGE_UNSPECIFIED)
        tags.range = choice(s->in_range, BY_OPTION);
    if (s->in_chroma_loc != AVCHROMA_LOC_UNSPECIFIED && format_is_ycbcr(frame->format))
        tags.location = choice(s->in_chroma_loc, BY_OPTION);
    return tags;
}

int ff_csc_guess_matrix(const CscContext *s, const AVFrame *frame)
{
    return format_is_ycbcr(frame->format) && !ff_csc_is_yuvj(frame->format)
               ? ff_csc_matrix_for_size(s->outcome.entered.width, s->outcome.entered.height)
               : AVCOL_SPC_SMPTE170M;
}

int ff_csc_shown_matrix(const CscContext *s)
{
    return ff_csc_matrix_for_size(s->outcome.shown.width, s->outcome.shown.height);
}

static int check_matrix(AVFilterContext *ctx, const CscColors *colors, const CscChoice *matrix)
{
    const CscContext *s = ctx->priv;
    const int is_input = matrix == &colors->in.matrix;
    const int is_kept = colors->out.matrix.reason && colors->out.matrix.value == matrix->value;
    const char *name = ff_csc_matrix_name(matrix->value);

    if (!matrix->reason ||
        ff_csc_library_matrix(ff_csc_derive_matrix(matrix->value, colors->primaries)) >= 0)
        return 0;
    if (matrix->value == AVCOL_SPC_CHROMA_DERIVED_NCL)
        av_log(ctx, AV_LOG_ERROR,
               "csc has %s only for the primaries bt709 and bt2020, and the frame's are %s. Name "
               "another matrix with the %s option.\n",
               name,
               (const char *)av_x_if_null(av_color_primaries_name(colors->primaries), "invalid"),
               is_input && !(writes_rgb(s) && names_matrix(s)) ? "in_matrix" : "matrix");
    else if (is_input)
        av_log(ctx, AV_LOG_ERROR,
               "The frame is tagged %s, a matrix that csc lacks%s. If the tag is wrong, name the "
               "right one with the in_matrix option.\n",
               name, is_kept ? ", and so it can make only a grey background" : "");
    else
        av_log(ctx, AV_LOG_ERROR,
               "The next step asks for %s, a matrix that csc lacks. Ask for another, such as "
               "bt709.\n",
               name);
    return AVERROR(EINVAL);
}

/* Any matrix can be kept, but a background must be made in it. */
int ff_csc_check_matrices(AVFilterContext *ctx, const CscColors *colors)
{
    const CscChoice *in = &colors->in.matrix, *out = &colors->out.matrix;
    int ret;

    if (in->reason && out->reason && in->value == out->value)
        return shows_coloured_background(ctx) ? check_matrix(ctx, colors, in) : 0;
    ret = check_matrix(ctx, colors, out);
    return ret < 0 ? ret : check_matrix(ctx, colors, in);
}

void ff_csc_write_tags(const AVFilterContext *ctx, const CscSignal *signal, AVFrame *out)
{
    const CscContext *s = ctx->priv;
    const AVFilterLink *outlink = ctx->outputs[0];

    if (format_is_rgb(outlink->format)) {
        out->colorspace = AVCOL_SPC_RGB;
        out->color_range =
            signal->range.value == AVCOL_RANGE_MPEG ? AVCOL_RANGE_MPEG : rgb_link_range(outlink);
    } else if (format_is_grey(outlink->format)) {
        /* Links of grey have no matrix and full range, and an output scale would convert to that.
         */
        out->colorspace = AVCOL_SPC_UNSPECIFIED;
        out->color_range = s->outcome.meets_output_scale ? AVCOL_RANGE_JPEG : signal->range.value;
    } else {
        /* What counts as no tag is kept as it came, as the planes may really be G, B and R. */
        if (!signal->matrix.untagged)
            out->colorspace = ff_csc_matrix_tag(signal->matrix.value);
        else if (signal->matrix.reason != BY_INPUT)
            out->colorspace = AVCOL_SPC_UNSPECIFIED;
        out->color_range = signal->range.untagged ? AVCOL_RANGE_UNSPECIFIED : signal->range.value;
    }
    out->chroma_location = signal->location.reason && !signal->location.untagged
                               ? signal->location.value
                               : AVCHROMA_LOC_UNSPECIFIED;
#if CSC_LINKS_HAVE_ALPHA_MODE
    out->alpha_mode = outlink->alpha_mode;
#endif
}
