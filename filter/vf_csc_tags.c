/* SPDX-License-Identifier: LGPL-2.1-or-later */

/**
 * @file
 * The csc filter's colour tags: what it takes from a frame, and what it leaves on one.
 */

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

/* The in_ options take the place of the tags. */
CscSignal ff_csc_read_tags(const CscContext *s, const AVFrame *frame)
{
    CscSignal tags = { read_matrix(frame), read_range(frame), read_location(frame) };

    if (s->was_rgb || format_is_rgb(frame->format))
        return tags;
    if (s->in_matrix != MATRIX_AUTO)
        tags.matrix = choice(s->in_matrix, BY_OPTION);
    if (s->in_range != AVCOL_RANGE_UNSPECIFIED)
        tags.range = choice(s->in_range, BY_OPTION);
    if (s->in_chroma_loc != AVCHROMA_LOC_UNSPECIFIED && format_is_ycbcr(frame->format))
        tags.location = choice(s->in_chroma_loc, BY_OPTION);
    return tags;
}

int ff_csc_guess_matrix(const AVFrame *frame)
{
    return format_is_ycbcr(frame->format) && !ff_csc_is_yuvj(frame->format)
               ? ff_csc_matrix_for_size(frame->width, frame->height)
               : AVCOL_SPC_SMPTE170M;
}

int ff_csc_is_centered(enum AVChromaLocation location)
{
    return location == AVCHROMA_LOC_CENTER || location == AVCHROMA_LOC_TOP ||
           location == AVCHROMA_LOC_BOTTOM;
}

int ff_csc_check_matrix(AVFilterContext *ctx, int matrix)
{
    if (ff_csc_library_matrix(matrix) >= 0)
        return 0;
    av_log(ctx, AV_LOG_ERROR,
           "The frame is tagged %s, a matrix that csc lacks. If the tag is wrong, name the "
           "right one with the in_matrix option.\n",
           ff_csc_matrix_name(matrix));
    return AVERROR(EINVAL);
}

void ff_csc_write_tags(const AVFilterLink *outlink, const CscSignal *signal, AVFrame *out)
{
    if (format_is_rgb(outlink->format)) {
        out->colorspace = AVCOL_SPC_RGB;
        out->color_range =
            signal->range.value == AVCOL_RANGE_MPEG ? AVCOL_RANGE_MPEG : rgb_link_range(outlink);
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
