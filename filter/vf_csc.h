/* SPDX-License-Identifier: LGPL-2.1-or-later */

/*
 * The csc filter's state, and the rules that work on it. A file calls only those on lower lines:
 *
 *     vf_csc.c                       the filter, and its work on each frame
 *     negotiation, options, warnings
 *     offer, steering, tags, rgb
 *     graph                          facts about other filters
 *     formats, matrices, compat      no state
 */

#ifndef AVFILTER_VF_CSC_H
#define AVFILTER_VF_CSC_H

#include <csc.h>

#include "libavutil/frame.h"

#include "avfilter.h"
#include "vf_csc_formats.h"
#include "vf_csc_graph.h"
#include "vf_csc_matrices.h"

enum {
    DEPTH_AUTO,
    DEPTH_KEEP,
};

typedef struct CscContext {
    const AVClass *class;

    int direction;
    int round;
    int saturate;
    enum AVPixelFormat format;
    int matrix; /* to YCbCr, the negotiation replaces MATRIX_TAGS with its choice */
    int range;
    int chroma;
    int chroma_loc;
    int interlaced;
    int depth;
    int rgb_range;
    int dither;

    /* What the negotiation saw downstream, before it narrowed any list. */
    int deepest_taken;
    int feeds_jpeg; /* perhaps through other filters */

    CscFormat source_format, target_format;
    CscDither dither_in_effect;
    int was_rgb; /* a scale has made the input from RGB, so the options may not describe it */

    CscConversion conversion; /* that the plan was made for */
    CscPlan *plan;
    unsigned warned; /* a bit for each warning about frames */
} CscContext;

/* One frame's conversion, after options and tags have had their say. */
typedef struct CscColors {
    int matrix;
    enum AVColorRange range;
    int limited_rgb;
    int tagged_limited; /* RGB that came so, which counts only under rgb_range=tv */
    enum AVChromaLocation location;
    int interlaced;
    CscDither dither;
} CscColors;

static inline int writes_ycbcr(const CscContext *s)
{
    return s->direction == CSC_RGB_TO_YCBCR;
}

static inline int is_rgb_to_rgb(const AVFilterContext *ctx)
{
    return !writes_ycbcr(ctx->priv) && format_is_rgb(ctx->inputs[0]->format);
}

/* Whether the output's depth is neither named nor kept. */
static inline int prefers_8_bits(const CscContext *s)
{
    return s->format == AV_PIX_FMT_NONE && s->depth == DEPTH_AUTO;
}

static inline void describe_planes(const AVFrame *in, const AVFrame *out, CscSource *source,
                                   CscTarget *target)
{
    for (int p = 0; p < CSC_MAX_PLANES; p++) {
        source->data[p] = in->data[p];
        source->stride[p] = in->linesize[p];
        target->data[p] = out->data[p];
        target->stride[p] = out->linesize[p];
    }
}

/* vf_csc_options.c */
extern const AVClass ff_csc_class;
int ff_csc_init(AVFilterContext *ctx);

/* vf_csc_offer.c */
typedef int CscFormatTest(const CscContext *s, enum AVPixelFormat format);
CscFormatTest ff_csc_is_input_side, ff_csc_can_write;
void ff_csc_find_formats(const CscContext *s, CscFormatTest *wanted, CscFormatSet *set);
int ff_csc_offer(AVFilterContext *ctx, int output);

/* vf_csc_steering.c */
void ff_csc_steer_input(AVFilterContext *ctx, const CscUpstream *up);
void ff_csc_steer_output(AVFilterContext *ctx, const CscUpstream *up, const CscDownstream *down);

/* vf_csc_negotiation.c */
int ff_csc_query_formats(AVFilterContext *ctx);

/* vf_csc_rgb.c */
CscError ff_csc_convert_rgb(const AVFrame *in, int limited_in, AVFrame *out, int limited_out,
                            CscDither dither, CscTier max_tier);

/* vf_csc_tags.c */
int ff_csc_has_matrix_tag(const AVFrame *frame);
int ff_csc_guess_matrix(const AVFrame *frame); /* for one with no tag, as players do */
enum AVColorRange ff_csc_tagged_range(const AVFrame *frame);
int ff_csc_choose_colors(AVFilterContext *ctx, const AVFrame *in, CscColors *colors);
void ff_csc_write_tags(const AVFilterLink *outlink, const CscColors *colors, AVFrame *out);

/* vf_csc_warnings.c */
void ff_csc_warn_of_graph(AVFilterContext *ctx, const CscOutcome *outcome);
void ff_csc_warn_of_frame(AVFilterContext *ctx, const AVFrame *in, const CscColors *colors);

#endif /* AVFILTER_VF_CSC_H */
