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
    int is_full_range, is_smpte170m;         /* there too; 0 if that is still open */
} CscUpstream;

/* The filters that take only a JPEG encoder's formats, in any branch. More go unchecked. */
typedef struct CscJpegEnds {
    int count;
    const AVFilterContext *filters[32];
} CscJpegEnds;

/*
 * The ffmpeg program ends an output with a scale for -s, and whenever it rebuilds the graph. Such
 * an *output scale* takes anything, so the next step is then what lies behind it.
 */
typedef struct CscDownstream {
    const AVFilterFormats *formats, *matrices, *ranges; /* that the next step takes */
    const AVFilterFormats
        *next_formats; /* the next filter's, which differ if the step is behind one */
    int deepest;       /* of the step's formats, in bits, before any csc has narrowed them */
    int only_full_range;
    int next_takes_straight_alpha;
    int next_only_takes; /* it is a sink or format, and so hands on no open list */
    int next_is_output_scale;
    int next_joins;         /* it has other inputs */
    int meets_deep_picture; /* one of those is being scaled, and may have more than 8 bits */
    int jpeg_formats;       /* short of a split: how many the first JPEG link takes; 0 if none */
    int ends_like_jpeg;     /* likewise: an output scale must give one format, in JPEG's tags */
    CscJpegEnds jpeg_ends;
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
    int untags;   /* it leaves no tag on a matrix that no one would guess */
    int changes_matrix; /* it does that, or converts */
    CscLink from, to;
} CscScale;

/* An input of a filter. */
typedef struct CscInput {
    const char *kind; /* of the filter; NULL at an output of the graph */
    int index, count;
} CscInput;

typedef struct CscSize {
    int width, height;
} CscSize;

typedef struct CscTranspose {
    int found;
    int inserted; /* by the ffmpeg program, for a display matrix */
    int direction;
} CscTranspose;

/* What came of the negotiation. Every link has its format and its size once there is a frame. */
typedef struct CscOutcome {
    CscSize entered; /* of the picture as it entered the graph */
    CscSize shown;   /* of the picture that the output joins; or else as it leaves the graph */

    CscScale before;        /* that made the input, unless it did so for the user's format filter */
    CscTranspose transpose; /* between that and csc */
    CscScale joined;        /* a lossy, inserted one, on any input of a filter ahead that joins */
    enum AVColorSpace untagged_joined; /* what any scale there makes with no tag; or unspecified */
    CscInput joined_input;             /* where `joined` is, or else where that is */
    int lost_alpha;                    /* a scale has dropped it, since any earlier csc */

    /* In any branch that the output reaches as it is: a lossy, inserted one, or any that untags. */
    CscScale after;
    CscInput after_feeds;
    int after_is_next, after_is_in_branch;
    int meets_output_scale; /* in any such branch */
    int link_counts;        /* a later filter goes by the tags of csc's output link */
    int jpeg_has_ours;      /* a JPEG encoder gets the output in the matrix that csc gives it */
    enum AVColorSpace jpeg_matrix; /* one other than BT.601 that a scale gives it; or unspecified */
} CscOutcome;

CscOutcome ff_csc_outcome(const AVFilterContext *ctx, const CscJpegEnds *jpeg_ends);

/* A place in a block of chroma, in half pixels from its start, becomes sign * place + offset. */
typedef struct CscMove {
    int sign, offset;
} CscMove;

/* What the flips and turns since chroma was last sited have done to it. */
typedef struct CscTurns {
    int transposed;
    CscMove along, down; /* to csc's axes, from the same ones, or if transposed from the others */
} CscTurns;

/* These two are of the latest frame. */
CscTurns ff_csc_turns(const AVFilterContext *ctx);
/* Whether a scale, inserted just before csc, retagged limited RGB as full. */
int ff_csc_scale_hid_limited_tag(const AVFilterContext *ctx);

#endif /* AVFILTER_VF_CSC_GRAPH_H */
