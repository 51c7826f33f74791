/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Pixel formats and lists of them, for the csc filter. */

#ifndef AVFILTER_VF_CSC_FORMATS_H
#define AVFILTER_VF_CSC_FORMATS_H

#include <csc.h>

#include "libavutil/avstring.h"
#include "libavutil/pixdesc.h"

#include "avfilter.h"
#include "formats.h"

/* After this come the formats of devices and old files, which csc takes but never asks for. */
#define LAST_COMMON_FORMAT CSC_FORMAT_Y210
/* After these come the rare formats, which are left out wherever a more usual one will do. */
#define LAST_USUAL_INPUT  CSC_FORMAT_YA16BE
#define LAST_USUAL_OUTPUT CSC_FORMAT_VUYX

typedef struct CscFormatSet {
    int count;
    int formats[AV_PIX_FMT_NB + 1]; /* in order of depth, and then AV_PIX_FMT_NONE */
} CscFormatSet;

static inline int format_has_flag(enum AVPixelFormat format, uint64_t flag)
{
    return !!(av_pix_fmt_desc_get(format)->flags & flag);
}

/* A Bayer format's descriptor shares a sample's bits out among the colours. */
static inline int format_depth(enum AVPixelFormat format)
{
    const AVComponentDescriptor *first = av_pix_fmt_desc_get(format)->comp;
    return format_has_flag(format, AV_PIX_FMT_FLAG_BAYER) ? 8 * first->step : first->depth;
}

static inline int format_is_float(enum AVPixelFormat format)
{
    return format_has_flag(format, AV_PIX_FMT_FLAG_FLOAT);
}

static inline int format_has_alpha(enum AVPixelFormat format)
{
    return format_has_flag(format, AV_PIX_FMT_FLAG_ALPHA);
}

static inline int format_is_xyz(enum AVPixelFormat format)
{
    return av_strstart(av_get_pix_fmt_name(format), "xyz", NULL);
}

/* Each format is one of these three. A scale makes RGB of XYZ before anything else. */
static inline int format_is_rgb(enum AVPixelFormat format)
{
    return format_has_flag(format, AV_PIX_FMT_FLAG_RGB | AV_PIX_FMT_FLAG_PAL) ||
           format_is_xyz(format);
}

static inline int format_is_grey(enum AVPixelFormat format)
{
    return !format_is_rgb(format) && av_pix_fmt_desc_get(format)->nb_components < 3;
}

static inline int format_is_ycbcr(enum AVPixelFormat format)
{
    return !format_is_rgb(format) && !format_is_grey(format);
}

static inline int format_is_rgb_or_grey(enum AVPixelFormat format)
{
    return !format_is_ycbcr(format);
}

static inline int format_is_subsampled(enum AVPixelFormat format)
{
    const AVPixFmtDescriptor *desc = av_pix_fmt_desc_get(format);
    return desc->log2_chroma_w || desc->log2_chroma_h;
}

static inline int format_is_444(enum AVPixelFormat format)
{
    return format_is_ycbcr(format) && !format_is_subsampled(format);
}

/* Grey floats are never luma. */
static inline int format_is_always_rgb(enum AVPixelFormat format)
{
    return format_is_rgb(format) || format_is_float(format);
}

static inline int format_has_limited_range(enum AVPixelFormat format)
{
    return !format_is_float(format) && format_depth(format) >= 8;
}

/* Of a list of formats or tags. One that is not there yet takes anything. */
static inline int takes(const AVFilterFormats *list, int value)
{
    for (unsigned i = 0; list && i < list->nb_formats; i++)
        if (list->formats[i] == value)
            return 1;
    return !list;
}

static inline int is_only(const AVFilterFormats *list, int value)
{
    return list && list->nb_formats == 1 && list->formats[0] == value;
}

static inline int takes_all(const AVFilterFormats *list, const AVFilterFormats *other)
{
    for (unsigned i = 0; other && i < other->nb_formats; i++)
        if (!takes(list, other->formats[i]))
            return 0;
    return other || !list;
}

/* Whether a list is there, and all of it passes a test. */
static inline int all_are(const AVFilterFormats *list, int (*test)(enum AVPixelFormat))
{
    for (unsigned i = 0; list && i < list->nb_formats; i++)
        if (!test(list->formats[i]))
            return 0;
    return !!list;
}

CscFormat ff_csc_library_format(enum AVPixelFormat format); /* CSC_FORMAT_NONE if it has none */
enum AVPixelFormat ff_csc_yuvj_twin(CscFormat format);      /* AV_PIX_FMT_NONE if it has none */
int ff_csc_is_yuvj(enum AVPixelFormat format);

/* Whether a scale may do more than repack or widen the same samples. Alpha is left aside. */
int ff_csc_scale_loses(enum AVPixelFormat from, enum AVPixelFormat to);

int ff_csc_any_has_alpha(const int *formats, int count);
int ff_csc_deepest(const AVFilterFormats *list); /* in bits; INT_MAX if the list is not there yet */

void ff_csc_add_format(CscFormatSet *set, enum AVPixelFormat format);

/* Those of our formats, up to `last`, that the other end of the link takes. */
void ff_csc_find_shared(const AVFilterFormats *ours, const AVFilterFormats *theirs, CscFormat last,
                        CscFormatSet *set);

/* The one that FFmpeg would pick for a picture in the format `like`. */
enum AVPixelFormat ff_csc_nearest(const int *formats, int count, enum AVPixelFormat like);

/* Leaves only that one. */
void ff_csc_keep_nearest(CscFormatSet *set, enum AVPixelFormat like);

/* These work in place, and so for every link that shares the list. */
void ff_csc_narrow_list(AVFilterFormats *list, const CscFormatSet *subset);
/* Of formats or tags. Does nothing if none would be left. */
void ff_csc_narrow_to_taken(AVFilterFormats *list, const AVFilterFormats *taken);

#endif /* AVFILTER_VF_CSC_FORMATS_H */
