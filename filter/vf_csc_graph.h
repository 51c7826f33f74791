/* SPDX-License-Identifier: LGPL-2.1-or-later */

/*
 * What lies around the csc filter, as plain facts. vf_csc_graph.c gathers them, and no other file
 * looks at another filter.
 */

#ifndef AVFILTER_VF_CSC_GRAPH_H
#define AVFILTER_VF_CSC_GRAPH_H

#include "avfilter.h"
#include "formats.h"

/* The nearest filter upstream that is free to choose a format. */
typedef enum CscOrigin {
    ORIGIN_NONE, /* the frames are given */
    ORIGIN_SOURCE,
    ORIGIN_USERS_SCALE, /* or zscale */
    ORIGIN_INSERTED_SCALE,
} CscOrigin;

/*
 * These two hold while FFmpeg negotiates. A list is NULL if it is not there yet, which is to take
 * anything. Links share their lists, so one that csc narrows may be any of these.
 */
typedef struct CscUpstream {
    CscOrigin origin;
    enum AVPixelFormat fixed_format;      /* the nearest, short of the origin; or AV_PIX_FMT_NONE */
    int branches;                         /* between the origin and csc */
    const AVFilterFormats *formats;       /* that the filter before csc can give */
    const AVFilterFormats *given_formats; /* the same, but ahead of it if it is an inserted scale */
    const AVFilterFormats *original_formats; /* the same, but ahead of any origin that scales */
} CscUpstream;

typedef struct CscDownstream {
    const AVFilterFormats *formats, *matrices, *ranges; /* that the next filter takes */
    int only_full_range;
    int next_only_takes;    /* it is a sink or format, and so hands on no open list */
    int next_joins;         /* it has other inputs */
    int meets_deep_picture; /* one of those is being scaled, and may have more than 8 bits */
    int jpeg_formats; /* how many the first link takes that takes only JPEG's; 0 if none does */
} CscDownstream;

CscUpstream ff_csc_upstream(const AVFilterContext *ctx);
CscDownstream ff_csc_downstream(const AVFilterContext *ctx);

typedef struct CscLink {
    enum AVPixelFormat format;
    enum AVColorSpace matrix;
    int full_range;
} CscLink;

typedef struct CscScale {
    int found;    /* if not, the rest is zero */
    int inserted; /* by FFmpeg, and not by the user */
    int lossy;    /* it does more than repack, or widen the same samples; alpha is left aside */
    CscLink from, to;
} CscScale;

/* What came of the negotiation, once every link has its format. */
typedef struct CscOutcome {
    CscScale before; /* that made the input, unless it did so for the user's format filter */
    CscScale after;  /* a lossy, inserted one, in any branch that the output reaches as it is */
    CscLink last;    /* where the output leaves the graph, or parts, or meets another csc */
    int link_counts; /* a later filter goes by the tags of csc's output link */
} CscOutcome;

CscOutcome ff_csc_outcome(const AVFilterContext *ctx);

/* Whether a scale, inserted just before csc, retagged the latest frame of limited RGB as full. */
int ff_csc_scale_hid_limited_tag(const AVFilterContext *ctx);

#endif /* AVFILTER_VF_CSC_GRAPH_H */
