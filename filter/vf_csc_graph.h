/* SPDX-License-Identifier: LGPL-2.1-or-later */

/*
 * What lies around the csc filter, as plain facts. vf_csc_graph.c gathers them, and no other file
 * looks at another filter.
 *
 * Facts about what is offered hold while FFmpeg negotiates formats, and change whenever a list is
 * narrowed. Facts about links hold once the formats are settled.
 */

#ifndef AVFILTER_VF_CSC_GRAPH_H
#define AVFILTER_VF_CSC_GRAPH_H

#include "avfilter.h"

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

/* The nearest filter upstream that is free to choose a format. */
typedef enum CscChooser {
    CHOOSER_NONE, /* the frames are given */
    CHOOSER_SOURCE,
    CHOOSER_USERS_SCALE, /* or zscale */
    CHOOSER_INSERTED_SCALE,
} CscChooser;

typedef struct CscUpstream {
    /* What is offered: */
    CscChooser chooser;
    int branches;                 /* between the chooser and csc */
    int may_have_alpha;           /* before the chooser's scaling */
    enum AVPixelFormat given_rgb; /* before an inserted scale, if sure to be RGB; else NONE */

    /* The links: */
    CscScale scale;      /* that made the input, unless it did so for the user's format filter */
    int hid_limited_tag; /* a scale, inserted just before csc, retagged the latest frame as full */
} CscUpstream;

typedef struct CscDownstream {
    /* What is offered: */
    int next_only_takes;    /* the next filter is a sink or format: it hands on no open list */
    int next_joins;         /* it has other inputs */
    int meets_deep_picture; /* one of those is being scaled, and may have more than 8 bits */
    int deepest_taken;      /* by the next filter, in bits */
    int only_floats;
    int only_full_range;
    int jpeg_formats; /* how many the first link takes that takes only JPEG's; 0 if none does */

    /* The links: */
    CscLink last;         /* where the output leaves the graph, or parts, or meets another csc */
    CscScale lossy_scale; /* an inserted one, in any branch that the output reaches as it is */
} CscDownstream;

CscUpstream ff_csc_upstream(const AVFilterContext *ctx);
CscDownstream ff_csc_downstream(const AVFilterContext *ctx);

#endif /* AVFILTER_VF_CSC_GRAPH_H */
