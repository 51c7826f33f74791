/* SPDX-License-Identifier: LGPL-2.1-or-later */

/*
 * The csc filter's state, and the rules that work on it. A file calls only those on lower lines:
 *
 *     vf_csc.c                       the filter, and its work on each frame
 *     negotiation, options, warnings, advice, log
 *     offer, steering
 *     defaults, directions           what a frame is taken for, and is to become
 *     tags, rgb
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

/* The option in_alpha. Only the later series have an enum for that. */
enum {
    IN_ALPHA_AUTO,
    IN_ALPHA_STRAIGHT,
    IN_ALPHA_PREMULTIPLIED,
};

/* The option dir is a CscDirection, or this. */
enum {
    DIRECTION_AUTO = -1
};

/* Where a choice came from. */
typedef enum CscReason {
    BY_NOTHING, /* the picture has no such thing */
    BY_DEFAULT,
    BY_OPTION,
    BY_TAG,
    BY_TURN,
    BY_FORMAT,
    BY_SIZE,
    BY_NEXT_STEP,
    BY_JPEG,
    BY_INPUT,
    BY_PRIMARIES,
    BY_FAST_CHROMA,
    BY_DIRECTION, /* the rules of a fixed one, which keep no account */
} CscReason;

typedef struct CscChoice {
    int value;
    CscReason reason;
    int untagged; /* it is only what a reader is taken to presume */
} CscChoice;

/* What a picture's samples mean. */
typedef struct CscSignal {
    CscChoice matrix, range, location;
} CscSignal;

/* One frame's conversion, after options and tags have had their say. */
typedef struct CscColors {
    CscSignal in, out;
    enum AVColorPrimaries primaries;
    int interlaced;
    int premultiplied;
    CscDither dither;
} CscColors;

/* What the next step takes, as seen before csc has narrowed any list. */
typedef struct CscTaken {
    uint32_t matrices, ranges; /* a bit for each tag; in the end, those that the link allows */
    int deepest;               /* in bits */
    CscFormatSet opaque;       /* the usual formats with colour and no alpha that csc can write */
    int jpeg_formats;          /* these two as in CscDownstream */
    CscJpegEnds jpeg_ends;
} CscTaken;

typedef struct CscContext {
    const AVClass *class;

    int direction;
    int round;
    int saturate;
    enum AVPixelFormat format;
    int matrix; /* to YCbCr, the negotiation replaces MATRIX_TAGS with its choice, or with no tag */
    int range;
    int chroma;
    int chroma_loc;
    int interlaced;
    int depth;
    int rgb_range;
    int dither;
    int in_matrix;
    int in_range;
    int in_chroma_loc;
    int in_clip;
    char *background_name;
    int alpha;
    int in_alpha;

    uint32_t background; /* as libcsc takes it */

    /* Under dir=auto and matrix=tags: the size guesses the matrix, and siting follows turns. */
    int reads_like_player;
    int names_range; /* to YCbCr, `range` gets a default */

    CscTaken taken;
    CscOutcome outcome; /* from the first frame on */
    int has_outcome;
    int link_overrules_primaries; /* a later filter expects BT.709 from RGB, whatever they are */

    CscFormat source_format, target_format;
    int was_rgb; /* a scale has made the input from RGB, so the options may not describe it */

    CscColors colors;         /* of the latest frame */
    CscConversion conversion; /* likewise */
    CscPlan *plan;            /* for that, unless it changes nothing */
    unsigned warned;          /* a bit for each warning about frames */
} CscContext;

static inline CscChoice choice(int value, CscReason reason)
{
    return (CscChoice){ value, reason, 0 };
}

static inline int is_auto(const CscContext *s)
{
    return s->direction == DIRECTION_AUTO;
}

static inline int writes_ycbcr(const CscContext *s)
{
    return s->direction == CSC_RGB_TO_YCBCR;
}

static inline int writes_rgb(const CscContext *s)
{
    return s->direction == CSC_YCBCR_TO_RGB;
}

static inline int names_matrix(const CscContext *s)
{
    return s->matrix != MATRIX_AUTO && s->matrix != MATRIX_TAGS;
}

/* Whether an option is set that under dir=auto describes a YCbCr or grey output. */
static inline int describes_ycbcr(const CscContext *s)
{
    return names_matrix(s) || s->range != AVCOL_RANGE_UNSPECIFIED ||
           s->chroma_loc != AVCHROMA_LOC_UNSPECIFIED;
}

static inline int describes_input(const CscContext *s)
{
    return s->in_matrix != MATRIX_AUTO || s->in_range != AVCOL_RANGE_UNSPECIFIED ||
           s->in_chroma_loc != AVCHROMA_LOC_UNSPECIFIED;
}

/* What the options say that a YCbCr input's matrix is, or MATRIX_AUTO. */
static inline int named_input_matrix(const CscContext *s)
{
    return s->in_matrix == MATRIX_AUTO && writes_rgb(s) && names_matrix(s) ? s->matrix
                                                                           : s->in_matrix;
}

static inline int feeds_jpeg_encoder(const CscContext *s)
{
    return s->taken.jpeg_formats && s->taken.jpeg_ends.count;
}

static inline int is_rgb_to_rgb(const AVFilterContext *ctx)
{
    return format_is_always_rgb(ctx->inputs[0]->format) && format_is_rgb(ctx->outputs[0]->format);
}

/* Or to grey, which is luma. */
static inline int is_ycbcr_to_ycbcr(const AVFilterContext *ctx)
{
    return format_is_ycbcr(ctx->inputs[0]->format) && !format_is_rgb(ctx->outputs[0]->format);
}

static inline int shows_background(const AVFilterContext *ctx)
{
    const CscContext *s = ctx->priv;
    return s->background && format_has_alpha(ctx->inputs[0]->format) &&
           !format_has_alpha(ctx->outputs[0]->format);
}

static inline int has_coloured_background(const CscContext *s)
{
    return (s->background & 0xffffff) != (s->background & 0xff) * 0x010101;
}

/* Then its codes depend on the matrix, even where that is kept. */
static inline int shows_coloured_background(const AVFilterContext *ctx)
{
    return shows_background(ctx) && has_coloured_background(ctx->priv);
}

static inline int needs_alpha(const CscContext *s)
{
    return s->background || s->alpha == CSC_ALPHA_WEIGHTED;
}

static inline int weighs_alpha(const AVFilterContext *ctx, const CscColors *colors)
{
    const CscContext *s = ctx->priv;
    const enum AVPixelFormat from = ctx->inputs[0]->format, to = ctx->outputs[0]->format;
    const AVPixFmtDescriptor *in = av_pix_fmt_desc_get(from), *out = av_pix_fmt_desc_get(to);
    return s->alpha == CSC_ALPHA_WEIGHTED && format_has_alpha(from) && format_has_alpha(to) &&
           !colors->premultiplied &&
           (out->log2_chroma_w > in->log2_chroma_w || out->log2_chroma_h > in->log2_chroma_h);
}

/* Whether the frames go by the rules of dir=auto, as those do that are on the wrong side. */
static inline int takes_defaults(const AVFilterContext *ctx)
{
    return is_auto(ctx->priv) || is_rgb_to_rgb(ctx) || is_ycbcr_to_ycbcr(ctx);
}

/* Whether the output's depth is neither named nor kept. */
static inline int prefers_8_bits(const CscContext *s)
{
    return s->format == AV_PIX_FMT_NONE && s->depth == DEPTH_AUTO && !is_auto(s);
}

static inline int is_behind_scale(const CscDownstream *down)
{
    return down->formats != down->next_formats;
}

/* vf_csc_options.c */
extern const AVClass ff_csc_class;
int ff_csc_init(AVFilterContext *ctx);

/* vf_csc_offer.c */
int ff_csc_is_input_side(const CscContext *s, enum AVPixelFormat format);
int ff_csc_can_write(const CscContext *s, enum AVPixelFormat format);
/* Gives one side its lists, unless it has them. */
int ff_csc_offer(AVFilterContext *ctx, int output, const CscUpstream *up,
                 const CscDownstream *down);

/* vf_csc_steering.c */
void ff_csc_steer_input(AVFilterContext *ctx, const CscUpstream *up);
void ff_csc_steer_kept_depth(AVFilterContext *ctx, const CscUpstream *up,
                             const CscDownstream *down);
void ff_csc_steer_output(AVFilterContext *ctx, const CscUpstream *up, const CscDownstream *down);

/* vf_csc_negotiation.c */
int ff_csc_query_formats(AVFilterContext *ctx);

/* vf_csc_defaults.c */
CscChoice ff_csc_default_matrix(const CscContext *s, CscChoice usual);
CscChoice ff_csc_default_range(const CscContext *s, CscChoice usual);
/* Once every link is settled. */
void ff_csc_follow_link(AVFilterContext *ctx);
void ff_csc_choose_defaults(const AVFilterContext *ctx, const AVFrame *in, CscColors *colors);

/* vf_csc_directions.c */
void ff_csc_choose_by_direction(const AVFilterContext *ctx, const AVFrame *in, CscColors *colors);

/* vf_csc_rgb.c */
int ff_csc_is_tagged_limited(const AVFilterContext *ctx, const AVFrame *in);
CscChoice ff_csc_rgb_input_range(const AVFilterContext *ctx, const AVFrame *in);
CscChoice ff_csc_rgb_output_range(const AVFilterContext *ctx, const CscSignal *in);

/* vf_csc_tags.c */
CscSignal ff_csc_read_tags(const AVFilterContext *ctx, const AVFrame *frame);
/* For one with no tag, as players do. */
int ff_csc_guess_matrix(const CscContext *s, const AVFrame *frame);
int ff_csc_shown_matrix(const CscContext *s);           /* the same for an output with no tag */
int ff_csc_is_centered(enum AVChromaLocation location); /* along the row */
/* The location that has the place of one along the row, and that of another down the rows. */
int ff_csc_combine_locations(int along, int down);
int ff_csc_check_matrices(AVFilterContext *ctx, const CscColors *colors);
void ff_csc_write_tags(const AVFilterContext *ctx, const CscSignal *signal, AVFrame *out);

/* vf_csc_log.c */
int ff_csc_log_conversion(AVFilterContext *ctx);

/* vf_csc_advice.c */
void ff_csc_warn_of_graph(AVFilterContext *ctx);

/* vf_csc_warnings.c */
void ff_csc_warn_of_frame(AVFilterContext *ctx, const AVFrame *in, const CscColors *colors);

#endif /* AVFILTER_VF_CSC_H */
