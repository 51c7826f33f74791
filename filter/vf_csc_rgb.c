/* SPDX-License-Identifier: LGPL-2.1-or-later */

/**
 * @file
 * The range of the csc filter's RGB, and of grey that stands for RGB.
 */

#include "vf_csc.h"

int ff_csc_is_tagged_limited(const AVFilterContext *ctx, const AVFrame *in)
{
    return format_has_limited_range(in->format) &&
           (in->color_range == AVCOL_RANGE_MPEG || ff_csc_scale_hid_limited_tag(ctx));
}

/* A tag of limited range on RGB is often wrong, so it counts only where that can do little harm. */
static int trusts_tag(const AVFilterContext *ctx, const AVFrame *in)
{
    const CscContext *s = ctx->priv;

    if (is_rgb_to_rgb(ctx))
        return is_auto(s) || s->rgb_range == AVCOL_RANGE_MPEG;
    return is_auto(s) && format_is_grey(in->format);
}

CscChoice ff_csc_rgb_input_range(const AVFilterContext *ctx, const AVFrame *in)
{
    const CscContext *s = ctx->priv;

    if (s->in_range != AVCOL_RANGE_UNSPECIFIED)
        return choice(s->in_range, BY_OPTION);
    if (s->rgb_range != AVCOL_RANGE_UNSPECIFIED && !is_rgb_to_rgb(ctx))
        return choice(s->rgb_range, BY_OPTION);
    if (trusts_tag(ctx, in) && ff_csc_is_tagged_limited(ctx, in))
        return choice(AVCOL_RANGE_MPEG, BY_TAG);
    return choice(AVCOL_RANGE_JPEG, in->color_range == AVCOL_RANGE_JPEG ? BY_TAG : BY_DEFAULT);
}

CscChoice ff_csc_rgb_output_range(const AVFilterContext *ctx, const CscSignal *in)
{
    const CscContext *s = ctx->priv;

    if (s->rgb_range != AVCOL_RANGE_UNSPECIFIED)
        return choice(s->rgb_range, BY_OPTION);
    if (is_rgb_to_rgb(ctx) && in->range.reason == BY_TAG &&
        format_has_limited_range(ctx->outputs[0]->format))
        return choice(in->range.value, BY_INPUT);
    return choice(AVCOL_RANGE_JPEG, BY_DEFAULT);
}
