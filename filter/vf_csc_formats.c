/* SPDX-License-Identifier: LGPL-2.1-or-later */

/**
 * @file
 * The csc filter's pixel formats, which it finds in libcsc by name, and lists of them.
 */

#include <limits.h>
#include <string.h>

#include "libavutil/avstring.h"

#include "vf_csc_formats.h"

enum AVPixelFormat ff_csc_yuvj_twin(CscFormat format)
{
    const char *rest;
    char name[32] = "yuvj";
    if (!av_strstart(csc_format_name(format), "yuv", &rest))
        return AV_PIX_FMT_NONE;
    av_strlcat(name, rest, sizeof(name));
    return av_get_pix_fmt(name);
}

int ff_csc_is_yuvj(enum AVPixelFormat format)
{
    return av_strstart(av_get_pix_fmt_name(format), "yuvj", NULL);
}

CscFormat ff_csc_library_format(enum AVPixelFormat format)
{
    const AVPixFmtDescriptor *desc = av_pix_fmt_desc_get(format);
    const char *rest, *suffix;
    char name[32] = "yuv";

    if (!desc)
        return CSC_FORMAT_NONE;
    if (av_strstart(desc->name, "yuvj", &rest))
        av_strlcat(name, rest, sizeof(name));
    else
        av_strlcpy(name, desc->name, sizeof(name));

    for (CscFormat f = CSC_FORMAT_NONE + 1; f <= CSC_FORMAT_YA16BE; f++)
        if (av_strstart(name, csc_format_name(f), &suffix) &&
            (!*suffix || !strcmp(suffix, AV_NE("be", "le"))))
            return f;
    return CSC_FORMAT_NONE;
}

int ff_csc_any_has_alpha(const int *formats, int count)
{
    for (int i = 0; i < count; i++)
        if (format_has_flag(formats[i], AV_PIX_FMT_FLAG_ALPHA))
            return 1;
    return 0;
}

int ff_csc_deepest(const AVFilterFormats *list)
{
    int deepest = list ? 0 : INT_MAX;
    for (unsigned i = 0; list && i < list->nb_formats; i++)
        deepest = FFMAX(deepest, format_depth(list->formats[i]));
    return deepest;
}

/* Of two formats that are as good, FFmpeg takes the earlier. */
void ff_csc_add_format(CscFormatSet *set, enum AVPixelFormat format)
{
    int at = set->count++;
    for (; at && format_depth(set->formats[at - 1]) > format_depth(format); at--)
        set->formats[at] = set->formats[at - 1];
    set->formats[at] = format;
    set->formats[set->count] = AV_PIX_FMT_NONE;
}

void ff_csc_find_shared(const AVFilterFormats *ours, const AVFilterFormats *theirs, CscFormat last,
                        CscFormatSet *set)
{
    set->count = 0;
    for (unsigned i = 0; i < ours->nb_formats; i++)
        if (ff_csc_library_format(ours->formats[i]) <= last && takes(theirs, ours->formats[i]))
            ff_csc_add_format(set, ours->formats[i]);
}

void ff_csc_keep_nearest(CscFormatSet *set, enum AVPixelFormat like)
{
    const int alpha = format_has_flag(like, AV_PIX_FMT_FLAG_ALPHA);
    for (int i = 1; i < set->count; i++)
        set->formats[0] =
            av_find_best_pix_fmt_of_2(set->formats[0], set->formats[i], like, alpha, NULL);
    set->count = FFMIN(set->count, 1);
}

void ff_csc_narrow_list(AVFilterFormats *list, const CscFormatSet *subset)
{
    memcpy(list->formats, subset->formats, subset->count * sizeof(*subset->formats));
    list->nb_formats = subset->count;
}
