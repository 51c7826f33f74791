/* SPDX-License-Identifier: LGPL-2.1-or-later */

/**
 * @file
 * The csc filter's pixel formats, which it finds in libcsc by name, and lists of them.
 */

#include <limits.h>
#include <string.h>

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

    for (CscFormat f = CSC_FORMAT_NONE + 1; csc_format_name(f); f++)
        if (av_strstart(name, csc_format_name(f), &suffix) &&
            (!*suffix || !strcmp(suffix, AV_NE("be", "le"))))
            return f;
    return CSC_FORMAT_NONE;
}

/* swscale is exact between RGB and grey of 8 bits, and from black and white, but not otherwise. */
static int is_inexact_rgb(enum AVPixelFormat from, enum AVPixelFormat to)
{
    const int is_bilevel = format_is_grey(from) && format_depth(from) == 1;
    return !format_is_ycbcr(from) &&
           (format_depth(to) != 8 || (format_depth(from) != 8 && !is_bilevel));
}

int ff_csc_scale_loses(enum AVPixelFormat from, enum AVPixelFormat to)
{
    const AVPixFmtDescriptor *in = av_pix_fmt_desc_get(from), *out = av_pix_fmt_desc_get(to);

    if (from == to || av_pix_fmt_swap_endianness(from) == to)
        return 0;
    return is_inexact_rgb(from, to) || format_depth(from) > format_depth(to) ||
           av_get_pix_fmt_loss(to, from, 0) & (FF_LOSS_CHROMA | FF_LOSS_COLORQUANT) ||
           format_is_ycbcr(from) != format_is_ycbcr(to) ||
           in->log2_chroma_w != out->log2_chroma_w || in->log2_chroma_h != out->log2_chroma_h;
}

int ff_csc_any_has_alpha(const int *formats, int count)
{
    for (int i = 0; i < count; i++)
        if (format_has_alpha(formats[i]))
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

enum AVPixelFormat ff_csc_nearest(const int *formats, int count, enum AVPixelFormat like)
{
    const int alpha = format_has_alpha(like);
    enum AVPixelFormat nearest = AV_PIX_FMT_NONE;
    for (int i = 0; i < count; i++)
        nearest = av_find_best_pix_fmt_of_2(nearest, formats[i], like, alpha, NULL);
    return nearest;
}

void ff_csc_keep_nearest(CscFormatSet *set, enum AVPixelFormat like)
{
    set->formats[0] = ff_csc_nearest(set->formats, set->count, like);
    set->count = FFMIN(set->count, 1);
}

void ff_csc_narrow_list(AVFilterFormats *list, const CscFormatSet *subset)
{
    memcpy(list->formats, subset->formats, subset->count * sizeof(*subset->formats));
    list->nb_formats = subset->count;
}

void ff_csc_narrow_to_taken(AVFilterFormats *list, const AVFilterFormats *taken)
{
    unsigned count = 0;
    for (unsigned i = 0; list != taken && i < list->nb_formats; i++)
        if (takes(taken, list->formats[i]))
            list->formats[count++] = list->formats[i];
    if (count)
        list->nb_formats = count;
}
