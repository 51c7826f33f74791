/* SPDX-License-Identifier: LGPL-2.1-or-later */

/**
 * @file
 * How the csc filter keeps a negotiated format to what version 1.0 would have chosen, which had
 * only 8-bit inputs. It serves released commands, and nothing new belongs here.
 */

#include "filters.h"
#include "vf_csc.h"

/* Version 1.0's formats end here. */
#define LAST_PREFERRED_FORMAT CSC_FORMAT_YUV444P16

static int count_8_bit_formats(const CscFormatSet *set)
{
    int count = 0;
    while (count < set->count && format_depth(set->formats[count]) == 8)
        count++;
    return count;
}

/* A deep input gets a deep output only where an 8-bit one would: when no other has all chroma. */
static void drop_needless_depth(const CscUpstream *up, const CscDownstream *down, CscFormatSet *set)
{
    const int count = count_8_bit_formats(set);
    int has_full_chroma = 0;
    for (int i = 0; i < count; i++)
        has_full_chroma |= !av_pix_fmt_desc_get(set->formats[i])->log2_chroma_w;
    /* A deep picture that is being scaled to match the output sets the depth. */
    if (has_full_chroma && ff_csc_deepest(up->formats) > 8 && !down->meets_deep_picture)
        set->count = count;
}

/* What a scale would make for the next step, from the 8-bit output of a free choice. */
static enum AVPixelFormat nearest_to_8_bits(const CscContext *s, const AVFilterFormats *next,
                                            int alpha)
{
    const enum AVPixelFormat ycbcr = alpha ? AV_PIX_FMT_YUVA444P : AV_PIX_FMT_YUV444P;
    const enum AVPixelFormat rgb = alpha ? AV_PIX_FMT_RGBA : AV_PIX_FMT_RGB24;
    enum AVPixelFormat best = AV_PIX_FMT_NONE;
    for (enum AVPixelFormat format = 0; av_pix_fmt_desc_get(format); format++)
        if (takes(next, format))
            best =
                av_find_best_pix_fmt_of_2(best, format, writes_ycbcr(s) ? ycbcr : rgb, alpha, NULL);
    return best;
}

/* Where the preferred outputs would need a scale: what that would make, if csc can make it. */
static void replace_scale(const AVFilterContext *ctx, const CscUpstream *up,
                          const CscDownstream *down, CscFormatSet *set)
{
    const AVFilterFormats *ours = ctx->outputs[0]->incfg.formats;
    const AVFilterFormats *next = down->next_formats;
    const AVFilterFormats *inputs = up->original_formats;
    const int may_have_alpha = !inputs || ff_csc_any_has_alpha(inputs->formats, inputs->nb_formats);
    const enum AVPixelFormat opaque = nearest_to_8_bits(ctx->priv, next, 0);
    const enum AVPixelFormat translucent = nearest_to_8_bits(ctx->priv, next, may_have_alpha);

    if (!takes(ours, opaque) || !takes(ours, translucent)) {
        ff_csc_find_shared(ours, NULL, LAST_PREFERRED_FORMAT, set);
        drop_needless_depth(up, down, set);
        return;
    }
    set->count = 0;
    ff_csc_add_format(set, opaque);
    if (translucent != opaque)
        ff_csc_add_format(set, translucent);
}

/* FFmpeg holds that yuvj is nearer grey than yuv is, but csc takes grey as RGB. */
static void choose_for_grey(const AVFilterFormats *inputs, CscFormatSet *set)
{
    if (inputs && inputs->nb_formats == 1 && format_is_grey(inputs->formats[0]))
        ff_csc_keep_nearest(set, ff_csc_any_has_alpha(inputs->formats, 1) ? AV_PIX_FMT_RGBA
                                                                          : AV_PIX_FMT_RGB24);
}

/*
 * FFmpeg picks the output nearest the input, so a deep input would get a deep one unasked. This
 * leaves it only what it would pick for 8 bits. The list may be other links' too by now.
 */
void ff_csc_steer_output(AVFilterContext *ctx, const CscUpstream *up, const CscDownstream *down)
{
    const CscContext *s = ctx->priv;
    AVFilterFormats *ours = ctx->outputs[0]->incfg.formats;
    const AVFilterFormats *next = down->next_formats;
    CscFormatSet kept = { 0 };

    ff_csc_find_shared(ours, next, LAST_PREFERRED_FORMAT, &kept);
    drop_needless_depth(up, down, &kept);
    /* FFmpeg would sooner scale than leave out the only formats with alpha. */
    if (next && (!kept.count || ff_csc_any_has_alpha(next->formats, next->nb_formats) >
                                    ff_csc_any_has_alpha(kept.formats, kept.count)))
        replace_scale(ctx, up, down, &kept);
    if (writes_ycbcr(s) && s->range == AVCOL_RANGE_JPEG)
        choose_for_grey(up->formats, &kept);
    ff_csc_narrow_list(ours, &kept);
}

/* Under dir=ycrcb2rgb, a scale used to make 16-bit grey of grey floats. */
void ff_csc_steer_kept_depth(AVFilterContext *ctx, const CscUpstream *up, const CscDownstream *down)
{
    AVFilterFormats *ours = ctx->outputs[0]->incfg.formats;
    CscFormatSet kept;

    if (!writes_rgb(ctx->priv) || !all_are(up->formats, format_is_grey) ||
        !all_are(up->formats, format_is_float))
        return;
    ff_csc_find_shared(ours, down->next_formats, INT_MAX, &kept);
    ff_csc_keep_nearest(&kept, ff_csc_any_has_alpha(up->formats->formats, 1) ? AV_PIX_FMT_YA16
                                                                             : AV_PIX_FMT_GRAY16);
    if (kept.count)
        ff_csc_narrow_list(ours, &kept);
}

/*
 * A source that can draw in 8 bits is asked for those, so that FFmpeg picks among no others. Nor is
 * it, or the user's scale, asked for a rare format: a scale would dither its way back to a palette.
 */
void ff_csc_steer_input(AVFilterContext *ctx, const CscUpstream *up)
{
    AVFilterFormats *ours = ctx->inputs[0]->outcfg.formats;
    CscFormatSet kept = { 0 };

    if (up->origin == ORIGIN_NONE || up->origin == ORIGIN_INSERTED_SCALE)
        return;
    if (up->origin == ORIGIN_SOURCE && prefers_8_bits(ctx->priv)) {
        ff_csc_find_shared(ours, up->formats, LAST_PREFERRED_FORMAT, &kept);
        kept.count = count_8_bit_formats(&kept);
    }
    if (!kept.count)
        ff_csc_find_shared(ours, up->formats, LAST_COMMON_FORMAT, &kept);
    if (kept.count)
        ff_csc_narrow_list(ours, &kept);
}
