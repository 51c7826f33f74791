/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* What the files of the csc filter share. */

#ifndef AVFILTER_VF_CSC_H
#define AVFILTER_VF_CSC_H

#include <csc.h>

#include "libavutil/frame.h"
#include "libavutil/pixdesc.h"

#include "avfilter.h"

/* The matrix option is an AVColorSpace, or one of these. */
enum {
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
    int matrix;
    int range;
    int chroma;
    int chroma_loc;
    int interlaced;
    int depth;

    CscConversion conversion; /* that the plan was made for */
    CscPlan *plan;
    int warned;
} CscContext;

/* The YCbCr side of one frame's conversion, after options and tags have had their say. */
typedef struct CscColors {
    int matrix;
    enum AVColorRange range;
    enum AVChromaLocation location;
    int interlaced;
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

/* vf_csc_options.c */
extern const AVClass ff_csc_class;
int ff_csc_init(AVFilterContext *ctx);

/* vf_csc_formats.c */
CscFormat ff_csc_library_format(enum AVPixelFormat format); /* CSC_FORMAT_NONE if it has none */
enum AVPixelFormat ff_csc_yuvj_twin(CscFormat format);      /* AV_PIX_FMT_NONE if it has none */
int ff_csc_is_yuvj(enum AVPixelFormat format);
int ff_csc_is_input_side(const CscContext *s, enum AVPixelFormat format);
int ff_csc_can_be_target(enum AVPixelFormat format);

/* vf_csc_negotiation.c */
int ff_csc_query_formats(AVFilterContext *ctx);

/* vf_csc_tags.c */
int ff_csc_library_matrix(int matrix); /* a CscMatrix, or -1 if libcsc lacks the matrix */
const char *ff_csc_matrix_name(int matrix);
enum AVColorSpace ff_csc_matrix_tag(int matrix);
int ff_csc_choose_colors(AVFilterContext *ctx, const AVFrame *in, CscColors *colors);
void ff_csc_write_tags(const AVFilterLink *outlink, const CscColors *colors, AVFrame *out);

#endif /* AVFILTER_VF_CSC_H */
