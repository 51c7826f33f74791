/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* What differs between the FFmpeg series that the csc filter serves. */

#ifndef AVFILTER_VF_CSC_COMPAT_H
#define AVFILTER_VF_CSC_COMPAT_H

#include "libavutil/cpu.h"
#include "libavutil/frame.h"
#include "libavutil/pixdesc.h"

#include "avfilter.h"
#include "version.h"

#define CSC_LINKS_HAVE_COLOR      (LIBAVFILTER_VERSION_INT >= AV_VERSION_INT(9, 15, 100))
#define CSC_LINKS_HAVE_ALPHA_MODE (LIBAVFILTER_VERSION_INT >= AV_VERSION_INT(11, 6, 100))

/* Whether a scale to a link with no matrix tag converts to BT.601, or only drops the tag. */
#define CSC_UNTAGGED_SCALE_IS_BT601 (LIBAVFILTER_VERSION_MAJOR >= 11)

#if LIBAVFILTER_VERSION_MAJOR >= 11
#define CSC_FILTER_TYPE   FFFilter
#define CSC_PUBLIC(field) p.field
#else
#define CSC_FILTER_TYPE   AVFilter
#define CSC_PUBLIC(field) field
#endif

static inline int frame_is_interlaced(const AVFrame *frame)
{
#ifdef AV_FRAME_FLAG_INTERLACED
    return !!(frame->flags & AV_FRAME_FLAG_INTERLACED);
#else
    return !!frame->interlaced_frame;
#endif
}

static inline int frame_is_premultiplied(av_unused const AVFrame *frame)
{
#if CSC_LINKS_HAVE_ALPHA_MODE
    return frame->alpha_mode == AVALPHA_MODE_PREMULTIPLIED;
#else
    return 0;
#endif
}

/* A series with no flags for the extensions leaves it to libcsc, which asks the CPU too. */
static inline int cpu_flags_allow_i8mm(av_unused int flags)
{
#ifdef AV_CPU_FLAG_I8MM
    return flags & AV_CPU_FLAG_DOTPROD && flags & AV_CPU_FLAG_I8MM;
#else
    return 1;
#endif
}

/* libavfilter gives a link of integer RGB full range, and a link of floats none. */
static inline enum AVColorRange rgb_link_range(const AVFilterLink *link)
{
#if CSC_LINKS_HAVE_COLOR
    return link->color_range;
#else
    return av_pix_fmt_desc_get(link->format)->flags & AV_PIX_FMT_FLAG_FLOAT
               ? AVCOL_RANGE_UNSPECIFIED
               : AVCOL_RANGE_JPEG;
#endif
}

/* Before links had colours, a scale took each frame's matrix and changed none. */
static inline enum AVColorSpace link_matrix(const AVFilterLink *link)
{
#if CSC_LINKS_HAVE_COLOR
    return link->colorspace;
#else
    return AVCOL_SPC_UNSPECIFIED;
#endif
}

/* Before links had colours, only a yuvj format could say so. */
static inline int link_is_tagged_full(const AVFilterLink *link)
{
#if CSC_LINKS_HAVE_COLOR
    return link->color_range == AVCOL_RANGE_JPEG;
#else
    return 0;
#endif
}

/* The input option of the ffmpeg program that keeps it from turning the picture. */
#define CSC_UNTURNED_OPTION (CSC_LINKS_HAVE_COLOR ? "-display_rotation 0" : "-noautorotate")

/* The tags that a link's near end gives, and that its far end takes; NULL is any. */
#if CSC_LINKS_HAVE_COLOR
#define CSC_TAGS_GIVEN(link, list) ((link)->incfg.list)
#define CSC_TAGS_TAKEN(link, list) ((link)->outcfg.list)
#else
#define CSC_TAGS_GIVEN(link, list) NULL
#define CSC_TAGS_TAKEN(link, list) NULL
#endif

#endif /* AVFILTER_VF_CSC_COMPAT_H */
