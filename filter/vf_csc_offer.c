/* SPDX-License-Identifier: LGPL-2.1-or-later */

/**
 * @file
 * The formats and tags that the csc filter offers to its neighbours.
 */

#include "filters.h"
#include "vf_csc.h"
#include "vf_csc_compat.h"

/* Grey is on both sides. */
int ff_csc_is_input_side(const CscContext *s, enum AVPixelFormat format)
{
    return writes_ycbcr(s) ? !format_is_ycbcr(format) : !format_is_rgb(format);
}

int ff_csc_can_write(const CscContext *s, enum AVPixelFormat format)
{
    return !ff_csc_is_input_side(s, format) &&
           csc_format_is_writable(ff_csc_library_format(format));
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

static int is_output(const CscContext *s, enum AVPixelFormat format)
{
    if (s->format != AV_PIX_FMT_NONE)
        return format == s->format;
    return ff_csc_can_write(s, format) &&
           (!ff_csc_is_yuvj(format) || s->range == AVCOL_RANGE_JPEG) &&
           (!format_is_float(format) || (s->rgb_range != AVCOL_RANGE_MPEG && !s->dither));
}

/*
 * The input takes any tag, or an inserted scale would change the samples first. YCbCr output offers
 * only what it really is. RGB output is left open, as {RGB} and {full} would travel through a later
 * scale and mislabel its YCbCr.
 */
int ff_csc_offer(AVFilterContext *ctx, int output)
{
    const CscContext *s = ctx->priv;
    AVFilterFormatsConfig *in = &ctx->inputs[0]->outcfg, *out = &ctx->outputs[0]->incfg;
    AVFilterFormatsConfig *side = output ? out : in;
    CscFormatSet set;
    int ret;

    if (side->formats)
        return 0;
    ff_csc_find_formats(s, output ? is_output : ff_csc_is_input_side, &set);
    ret = ff_formats_ref(ff_make_format_list(set.formats), &side->formats);

#if CSC_LINKS_HAVE_COLOR
    if (ret >= 0)
        ret = ff_formats_ref(output && writes_ycbcr(s)
                                 ? ff_make_formats_list_singleton(ff_csc_matrix_tag(s->matrix))
                                 : ff_all_color_spaces(),
                             &side->color_spaces);
    if (ret >= 0)
        ret = ff_formats_ref(output && writes_ycbcr(s) ? ff_make_formats_list_singleton(s->range)
                                                       : ff_all_color_ranges(),
                             &side->color_ranges);
#endif
#if CSC_LINKS_HAVE_ALPHA_MODE
    /* One list serves both sides, as alpha passes through. */
    if (ret >= 0) {
        AVFilterFormats *other = (output ? in : out)->alpha_modes;
        ret = ff_formats_ref(other ? other : ff_all_alpha_modes(), &side->alpha_modes);
    }
#endif
    return ret;
}
