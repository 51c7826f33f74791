/* SPDX-License-Identifier: LGPL-2.1-or-later */

/**
 * @file
 * The csc filter's pixel formats, which it finds in libcsc by name.
 */

#include <string.h>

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

    /* Not through av_get_pix_fmt(), which is too slow to call for each format at every frame. */
    for (CscFormat f = CSC_FORMAT_NONE + 1; csc_format_name(f); f++)
        if (av_strstart(name, csc_format_name(f), &suffix) &&
            (!*suffix || !strcmp(suffix, AV_NE("be", "le"))))
            return f;
    return CSC_FORMAT_NONE;
}

int ff_csc_is_input_side(const CscContext *s, enum AVPixelFormat format)
{
    return format_has_flag(format, AV_PIX_FMT_FLAG_RGB) == is_forward(s);
}

int ff_csc_can_be_target(enum AVPixelFormat format)
{
    return ff_csc_library_format(format) &&
           !(format_is_float(format) && format_depth(format) == 16);
}
