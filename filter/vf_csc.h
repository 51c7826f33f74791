/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* What the files of the csc filter share. */

#ifndef AVFILTER_VF_CSC_H
#define AVFILTER_VF_CSC_H

#include <string.h>

#include <csc.h>

#include "libavutil/frame.h"
#include "libavutil/pixdesc.h"

#include "avfilter.h"
#include "formats.h"

/* The matrix option is an AVColorSpace, or one of these. */
enum {
    MATRIX_TAGS = -3,
    MATRIX_DATASHEET = -2,
    MATRIX_AUTO = -1,
};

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
    int matrix; /* going forward, the negotiation replaces MATRIX_TAGS with its choice */
    int range;
    int chroma;
    int chroma_loc;
    int interlaced;
    int depth;
    int rgb_range;
    int dither;

    /* What the negotiation saw of the next step. */
    int deepest_taken;
    int feeds_jpeg; /* perhaps through other filters */

    CscFormat source_format, target_format;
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
    enum AVChromaLocation location;
    int interlaced;
    CscDither dither;
} CscColors;

static inline int is_forward(const CscContext *s)
{
    return s->direction == CSC_RGB_TO_YCBCR;
}

static inline int format_depth(enum AVPixelFormat format)
{
    return av_pix_fmt_desc_get(format)->comp[0].depth;
}

static inline int format_has_flag(enum AVPixelFormat format, uint64_t flag)
{
    return !!(av_pix_fmt_desc_get(format)->flags & flag);
}

static inline int format_is_float(enum AVPixelFormat format)
{
    return format_has_flag(format, AV_PIX_FMT_FLAG_FLOAT);
}

/* Each format is one of these three. */
static inline int format_is_rgb(enum AVPixelFormat format)
{
    return format_has_flag(format, AV_PIX_FMT_FLAG_RGB | AV_PIX_FMT_FLAG_PAL);
}

static inline int format_is_grey(enum AVPixelFormat format)
{
    return !format_is_rgb(format) && av_pix_fmt_desc_get(format)->nb_components < 3;
}

static inline int format_is_ycbcr(enum AVPixelFormat format)
{
    return !format_is_rgb(format) && !format_is_grey(format);
}

static inline int is_rgb_to_rgb(const AVFilterContext *ctx)
{
    return !is_forward(ctx->priv) && format_is_rgb(ctx->inputs[0]->format);
}

/* From 8 bits to 16-bit YCbCr, the sums fit the output as they are. */
static inline int writes_whole_words(const AVFilterContext *ctx)
{
    const CscContext *s = ctx->priv;
    const int from_bytes =
        s->matrix == MATRIX_DATASHEET || format_depth(ctx->inputs[0]->format) == 8;
    return is_forward(s) && from_bytes && s->rgb_range != AVCOL_RANGE_MPEG &&
           format_depth(ctx->outputs[0]->format) == 16;
}

/* What libcsc makes of the option round or saturate. */
static inline int stage_is_on(const AVFilterContext *ctx, int option)
{
    return option < 0 ? !format_is_float(ctx->outputs[0]->format) && !writes_whole_words(ctx)
                      : option;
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

static inline int is_named(const AVFilterContext *filter, const char *name)
{
    return !strcmp(filter->filter->name, name);
}

/* Of a list of formats or tags. One that is not there yet takes anything. */
static inline int takes(const AVFilterFormats *list, int value)
{
    for (unsigned i = 0; list && i < list->nb_formats; i++)
        if (list->formats[i] == value)
            return 1;
    return !list;
}

/* vf_csc_options.c */
extern const AVClass ff_csc_class;
int ff_csc_init(AVFilterContext *ctx);

/* vf_csc_formats.c */
typedef struct CscFormatSet {
    int count;
    int formats[AV_PIX_FMT_NB + 1]; /* in order of depth, and then AV_PIX_FMT_NONE */
} CscFormatSet;

typedef int CscFormatTest(const CscContext *s, enum AVPixelFormat format);

CscFormat ff_csc_library_format(enum AVPixelFormat format); /* CSC_FORMAT_NONE if it has none */
enum AVPixelFormat ff_csc_yuvj_twin(CscFormat format);      /* AV_PIX_FMT_NONE if it has none */
int ff_csc_is_yuvj(enum AVPixelFormat format);
CscFormatTest ff_csc_is_input_side, ff_csc_can_write;
void ff_csc_add_format(CscFormatSet *set, enum AVPixelFormat format);
void ff_csc_find_formats(const CscContext *s, CscFormatTest *wanted, CscFormatSet *set);

/* vf_csc_graph.c; each search gives NULL if it finds nothing. */
int ff_csc_is_inserted_scale(const AVFilterContext *filter);
const AVFilterContext *ff_csc_find_chooser(const AVFilterContext *ctx, int *branches);
const AVFilterContext *ff_csc_scale_before(const AVFilterContext *ctx);
const AVFilterLink *ff_csc_last_link(const AVFilterContext *ctx);
const AVFilterContext *ff_csc_lossy_scale_after(const AVFilterContext *ctx);
int ff_csc_scale_is_lossy(const AVFilterContext *scale);

/* vf_csc_offer.c */
int ff_csc_offer(AVFilterContext *ctx, int output);
void ff_csc_read_next_step(AVFilterContext *ctx);

/* vf_csc_negotiation.c */
int ff_csc_query_formats(AVFilterContext *ctx);

/* vf_csc_rgb.c */
CscError ff_csc_convert_rgb(const AVFrame *in, int limited_in, AVFrame *out, int limited_out,
                            CscDither dither, CscTier max_tier);

/* vf_csc_tags.c */
int ff_csc_library_matrix(int matrix); /* a CscMatrix, or -1 if libcsc lacks the matrix */
const char *ff_csc_matrix_name(int matrix);
enum AVColorSpace ff_csc_matrix_tag(int matrix);
int ff_csc_same_matrix(int a, int b); /* no tag counts as BT.601 */
int ff_csc_has_matrix_tag(const AVFrame *frame);
int ff_csc_guess_matrix(const AVFrame *frame); /* for one with no tag, as players do */
enum AVColorRange ff_csc_tagged_range(const AVFrame *frame);
int ff_csc_came_tagged_limited(const AVFilterContext *ctx, const AVFrame *rgb);
int ff_csc_choose_colors(AVFilterContext *ctx, const AVFrame *in, CscColors *colors);
void ff_csc_write_tags(const AVFilterLink *outlink, const CscColors *colors, AVFrame *out);

/* vf_csc_warnings.c */
void ff_csc_warn_of_graph(AVFilterContext *ctx);
void ff_csc_warn_of_frame(AVFilterContext *ctx, const AVFrame *in, const CscColors *colors);

#endif /* AVFILTER_VF_CSC_H */
