/* SPDX-License-Identifier: LGPL-2.1-or-later */

/**
 * @file
 * The csc filter's pixel formats, which it finds in libcsc by name.
 */

#include "libavutil/avstring.h"

#include "vf_csc.h"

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

/* Grey is on both sides. */
int ff_csc_is_input_side(const CscContext *s, enum AVPixelFormat format)
{
    return is_forward(s) ? !format_is_ycbcr(format) : !format_is_rgb(format);
}

int ff_csc_can_write(const CscContext *s, enum AVPixelFormat format)
{
    return !ff_csc_is_input_side(s, format) &&
           csc_format_is_writable(ff_csc_library_format(format));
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

void ff_csc_find_formats(const CscContext *s, CscFormatTest *wanted, CscFormatSet *set)
{
    set->count = 0;
    for (int twins = 0; twins < 2; twins++) {
        for (CscFormat f = CSC_FORMAT_NONE + 1; csc_format_name(f); f++) {
            const enum AVPixelFormat format =
                twins ? ff_csc_yuvj_twin(f) : av_get_pix_fmt(csc_format_name(f));
            if (format != AV_PIX_FMT_NONE && wanted(s, format))
                ff_csc_add_format(set, format);
        }
    }
}
