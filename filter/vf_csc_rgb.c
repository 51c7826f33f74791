/* SPDX-License-Identifier: LGPL-2.1-or-later */

/**
 * @file
 * RGB to RGB of another depth or range, for RGB that is given to the csc filter's dir=ycrcb2rgb.
 * swscale would leave white short of 65535, and it has no limited-range RGB.
 */

#include "vf_csc.h"

static CscError convert(const AVFrame *in, AVFrame *out, int limited_rgb, CscDither dither,
                        CscTier max_tier)
{
    CscConversion conversion = CSC_CONVERSION_INIT;
    CscPlan *plan;
    CscSource source;
    CscTarget target;
    CscError error;

    conversion.width = in->width;
    conversion.height = in->height;
    conversion.source_format = ff_csc_library_format(in->format);
    conversion.target_format = ff_csc_library_format(out->format);
    conversion.matrix = CSC_MATRIX_BT601;
    conversion.saturate = CSC_STAGE_ON;
    conversion.rgb_range = limited_rgb ? CSC_RGB_RANGE_LIMITED : CSC_RGB_RANGE_FULL;
    conversion.dither = dither;
    conversion.max_tier = max_tier;
    describe_planes(in, out, &source, &target);

    error = csc_plan_create(&conversion, &plan);
    if (!error)
        error = csc_convert(plan, &source, &target);
    csc_plan_free(plan);
    return error;
}

/* libcsc has no such conversion, so this goes through YCbCr of 16 bits. */
CscError ff_csc_convert_rgb(const AVFrame *in, int limited_in, AVFrame *out, int limited_out,
                            CscDither dither, CscTier max_tier)
{
    const int bits_lost = format_depth(in->format) - format_depth(out->format);
    const int repacks = limited_in == limited_out && !bits_lost;
    AVFrame *ycbcr = av_frame_alloc();
    CscError error = CSC_ERROR_OUT_OF_MEMORY;

    if (!ycbcr)
        return error;
    /* A mere repacking must not clip what lies far beyond black and white. */
    if (repacks)
        limited_in = limited_out = 0;
    /* Where no precision is lost, dither would only show the error of the detour. */
    if (repacks || bits_lost < 0)
        dither = CSC_DITHER_NONE;
    ycbcr->format = AV_PIX_FMT_YUVA444P16;
    ycbcr->width = in->width;
    ycbcr->height = in->height;
    if (av_frame_get_buffer(ycbcr, 0) >= 0)
        error = convert(in, ycbcr, limited_in, CSC_DITHER_NONE, max_tier);
    if (!error)
        error = convert(ycbcr, out, limited_out, dither, max_tier);
    av_frame_free(&ycbcr);
    return error;
}
