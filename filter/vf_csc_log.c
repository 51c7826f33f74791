/* SPDX-License-Identifier: LGPL-2.1-or-later */

/**
 * @file
 * What the csc filter says of each conversion, with -v verbose and -v debug.
 */

#include "libavutil/avstring.h"
#include "libavutil/bprint.h"
#include "libavutil/mem.h"

#include "vf_csc.h"

static const char *const reasons[] = {
    [BY_DEFAULT] = "default",
    [BY_OPTION] = "option",
    [BY_TAG] = "tag",
    [BY_TURN] = "turned",
    [BY_FORMAT] = "format",
    [BY_SIZE] = "guessed by size",
    [BY_NEXT_STEP] = "next step",
    [BY_JPEG] = "JPEG",
    [BY_INPUT] = "kept",
    [BY_PRIMARIES] = "primaries",
    [BY_FAST_CHROMA] = "chroma=fast",
};

static void add_choice(AVBPrint *text, const char *name, const char *value, const CscChoice *choice)
{
    if (choice->reason)
        av_bprintf(text, ", %s %s (%s)", name, value, reasons[choice->reason]);
}

static void add_signal(AVBPrint *text, enum AVPixelFormat format, int has_matrix,
                       const CscSignal *signal)
{
    if (has_matrix)
        add_choice(text, "matrix", ff_csc_matrix_name(signal->matrix.value), &signal->matrix);
    add_choice(text, "range", av_color_range_name(signal->range.value), &signal->range);
    if (format_is_subsampled(format))
        add_choice(text, "chroma_loc", av_chroma_location_name(signal->location.value),
                   &signal->location);
}

static int stage_is_on(const CscConversion *conversion, CscStage stage)
{
    return (stage == CSC_STAGE_AUTO ? csc_auto_stage(conversion) : stage) == CSC_STAGE_ON;
}

/* `location` is that of a conversion with one YCbCr side, or NULL. */
static void add_arithmetic(AVBPrint *text, const AVFilterContext *ctx, const CscChoice *location)
{
    static const char *const chromas[] = { [CSC_CHROMA_LINEAR] = "linear",
                                           [CSC_CHROMA_FAST] = "fast",
                                           [CSC_CHROMA_LANCZOS] = "lanczos",
                                           [CSC_CHROMA_MATCHED] = "matched" };
    const CscContext *s = ctx->priv;
    const CscConversion *conversion = &s->conversion;

    av_bprintf(text, "round %d, saturate %d, chroma %s, ",
               stage_is_on(conversion, conversion->round),
               stage_is_on(conversion, conversion->saturate), chromas[s->chroma]);
    if (weighs_alpha(ctx, &s->colors))
        av_bprintf(text, "alpha weighted, ");
    if (shows_background(ctx))
        av_bprintf(text, "background 0x%06x, in_alpha %s, ", (unsigned)(s->background & 0xffffff),
                   s->colors.premultiplied ? "premultiplied" : "straight");
    if (location)
        av_bprintf(text, "chroma_loc %s, ", av_chroma_location_name(location->value));
    av_bprintf(text, "interlaced %d%s, tier %s", conversion->interlaced,
               conversion->dither ? ", dither ordered" : "", csc_tier_name(csc_plan_tier(s->plan)));
}

static void describe_both_sides(AVBPrint *text, const AVFilterContext *ctx)
{
    const CscContext *s = ctx->priv;
    const enum AVPixelFormat from = ctx->inputs[0]->format, to = ctx->outputs[0]->format;
    const CscReason reason = s->format != AV_PIX_FMT_NONE ? BY_OPTION
                             : from == to                 ? BY_INPUT
                                                          : BY_NEXT_STEP;

    av_bprintf(text, "; in: %s", av_get_pix_fmt_name(from));
    add_signal(text, from, format_is_ycbcr(from), &s->colors.in);
    av_bprintf(text, "; out: %s (%s)", av_get_pix_fmt_name(to), reasons[reason]);
    add_signal(text, to, !format_is_rgb(to), &s->colors.out);
    av_bprintf(text, "; ");
    if (s->plan)
        add_arithmetic(text, ctx, NULL);
    else
        av_bprintf(text, "passed on with no copy");
}

static void describe_direction(AVBPrint *text, const AVFilterContext *ctx)
{
    const CscContext *s = ctx->priv;
    const CscSignal *ycbcr = writes_ycbcr(s) ? &s->colors.out : &s->colors.in;
    const CscSignal *rgb = writes_ycbcr(s) ? &s->colors.in : &s->colors.out;

    av_bprintf(text, ", matrix %s, range %s%s, ", ff_csc_matrix_name(ycbcr->matrix.value),
               av_color_range_name(ycbcr->range.value),
               rgb->range.value == AVCOL_RANGE_MPEG ? ", rgb_range tv" : "");
    add_arithmetic(text, ctx, &ycbcr->location);
}

/* A line at a time, since FFmpeg cuts a long message short. */
static int log_steps(AVFilterContext *ctx, const CscPlan *plan)
{
    const size_t size = csc_plan_describe(plan, NULL, 0) + 1;
    char *steps = av_malloc(size), *rest = NULL;

    if (!steps)
        return AVERROR(ENOMEM);
    csc_plan_describe(plan, steps, size);
    for (char *line = av_strtok(steps, "\n", &rest); line; line = av_strtok(NULL, "\n", &rest))
        av_log(ctx, AV_LOG_DEBUG, "%s\n", line);
    av_free(steps);
    return 0;
}

int ff_csc_log_conversion(AVFilterContext *ctx)
{
    const CscContext *s = ctx->priv;
    AVBPrint text;

    av_bprint_init(&text, 0, AV_BPRINT_SIZE_AUTOMATIC);
    if (takes_defaults(ctx))
        describe_both_sides(&text, ctx);
    else
        describe_direction(&text, ctx);
    av_log(ctx, AV_LOG_VERBOSE, "%s -> %s%s\n", av_get_pix_fmt_name(ctx->inputs[0]->format),
           av_get_pix_fmt_name(ctx->outputs[0]->format), text.str);
    return s->plan ? log_steps(ctx, s->plan) : 0;
}
