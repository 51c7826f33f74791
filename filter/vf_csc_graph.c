/* SPDX-License-Identifier: LGPL-2.1-or-later */

/**
 * @file
 * The csc filter's one look at other filters. A graph may have loops, so each walk is bounded.
 */

#include <string.h>

#include "libavutil/avstring.h"
#include "libavutil/opt.h"

#include "vf_csc.h"
#include "vf_csc_compat.h"

static int is_named(const AVFilterContext *filter, const char *name)
{
    return !strcmp(filter->filter->name, name);
}

static int is_called(const AVFilterContext *filter, const char *name)
{
    return filter->name && !strcmp(filter->name, name);
}

/* Only its name tells a scale that FFmpeg has inserted from the user's own. */
static int is_scale_called(const AVFilterContext *filter, const char *prefix)
{
    return is_named(filter, "scale") && filter->name && av_strstart(filter->name, prefix, NULL);
}

static int is_inserted_scale(const AVFilterContext *filter)
{
    return is_scale_called(filter, "auto_scale");
}

static int is_output_scale(const AVFilterContext *filter)
{
    return is_scale_called(filter, "scaler_out");
}

static int joins(const AVFilterContext *filter)
{
    return filter->nb_inputs > 1 && !is_named(filter, "scale");
}

/* -1 if this series' filter lacks it. */
static int option_of(const AVFilterContext *filter, const char *name)
{
    int64_t value;
    return av_opt_get_int(filter->priv, name, 0, &value) < 0 ? -1 : (int)value;
}

/* Notes something of a link in `facts`. Returns whether to go on, through the filter at its end. */
typedef int Visit(const AVFilterLink *link, void *facts);

typedef enum Way {
    UP,
    DOWN,
} Way;

/* NOLINTNEXTLINE(misc-no-recursion): the budget bounds it */
static void walk_from(const AVFilterLink *link, Way way, Visit *visit, void *facts,
                      unsigned *budget)
{
    const AVFilterContext *filter = way == UP ? link->src : link->dst;
    const unsigned count = way == UP ? filter->nb_inputs : filter->nb_outputs;

    if (link->type != AVMEDIA_TYPE_VIDEO || !*budget)
        return;
    --*budget;
    if (visit(link, facts))
        for (unsigned i = 0; i < count; i++)
            walk_from((way == UP ? filter->inputs : filter->outputs)[i], way, visit, facts, budget);
}

/* Over every input, or every branch. Where those meet again, a link is visited more than once. */
static void walk(const AVFilterContext *ctx, Way way, Visit *visit, void *facts)
{
    unsigned budget = 16 * ctx->graph->nb_filters;
    walk_from((way == UP ? ctx->inputs : ctx->outputs)[0], way, visit, facts, &budget);
}

/* The link that a filter's picture comes by, which for a join is the first; or NULL. */
static const AVFilterLink *main_input(const AVFilterContext *filter)
{
    return filter->nb_inputs && filter->inputs[0]->type == AVMEDIA_TYPE_VIDEO ? filter->inputs[0]
                                                                              : NULL;
}

/* The link on from another, short of a split and of the next csc; or NULL. */
static const AVFilterLink *only_output(const AVFilterLink *link)
{
    const AVFilterContext *filter = link->dst;
    return filter->nb_outputs == 1 && filter->outputs[0]->type == link->type &&
                   !is_named(filter, "csc")
               ? filter->outputs[0]
               : NULL;
}

/* While FFmpeg negotiates: upstream */

static int is_origin(const AVFilterContext *filter)
{
    return !filter->nb_inputs || is_named(filter, "scale") || is_named(filter, "zscale");
}

static const AVFilterContext *find_origin(const AVFilterContext *ctx, int *branches)
{
    const AVFilterContext *filter = ctx;
    for (unsigned n = 0; n < ctx->graph->nb_filters; n++) {
        filter = filter->inputs[0]->src;
        *branches |= filter->nb_outputs > 1;
        if (is_named(filter, "buffer"))
            break;
        if (is_origin(filter))
            return filter;
    }
    return NULL;
}

static CscOrigin kind_of_origin(const AVFilterContext *origin)
{
    if (!origin)
        return ORIGIN_NONE;
    if (!origin->nb_inputs)
        return ORIGIN_SOURCE;
    return is_inserted_scale(origin) ? ORIGIN_INSERTED_SCALE : ORIGIN_USERS_SCALE;
}

/* A buffer source may not have been asked for its list yet. */
static enum AVPixelFormat find_fixed_format(const AVFilterContext *ctx)
{
    const AVFilterLink *link = ctx->inputs[0];
    enum AVPixelFormat format = AV_PIX_FMT_NONE;
    for (unsigned n = 0; n < ctx->graph->nb_filters && link->type == AVMEDIA_TYPE_VIDEO; n++) {
        const AVFilterFormats *list = link->incfg.formats;
        if (list && list->nb_formats == 1)
            return list->formats[0];
        if (is_named(link->src, "buffer"))
            av_opt_get_pixel_fmt(link->src->priv, "pix_fmt", 0, &format);
        if (is_origin(link->src))
            break;
        link = link->src->inputs[0];
    }
    return format;
}

CscUpstream ff_csc_upstream(const AVFilterContext *ctx)
{
    CscUpstream up = { 0 };
    const AVFilterContext *origin = find_origin(ctx, &up.branches);
    const AVFilterContext *before = ctx->inputs[0]->src;
    const AVFilterLink *original = (origin && origin->nb_inputs ? origin : ctx)->inputs[0];
    const AVFilterLink *given = (is_inserted_scale(before) ? before : ctx)->inputs[0];

    up.origin = kind_of_origin(origin);
    up.fixed_format = find_fixed_format(ctx);
    up.formats = ctx->inputs[0]->incfg.formats;
    up.given_formats = given->incfg.formats;
    up.original_formats = original->incfg.formats;
    up.is_full_range = all_are(up.original_formats, ff_csc_is_yuvj) ||
                       is_only(CSC_TAGS_GIVEN(original, color_ranges), AVCOL_RANGE_JPEG);
    up.is_smpte170m = is_only(CSC_TAGS_GIVEN(original, color_spaces), AVCOL_SPC_SMPTE170M);
    return up;
}

/* While FFmpeg negotiates: downstream */

static int meets_deep_picture(const AVFilterContext *next)
{
    for (unsigned i = 0; i < next->nb_inputs; i++) {
        const AVFilterContext *other = next->inputs[i]->src;
        if (is_named(other, "scale") && ff_csc_deepest(other->inputs[0]->incfg.formats) > 8)
            return 1;
    }
    return 0;
}

static int takes_only_full_range(const AVFilterLink *link)
{
    return all_are(link->outcfg.formats, ff_csc_is_yuvj) ||
           (!takes(CSC_TAGS_TAKEN(link, color_ranges), AVCOL_RANGE_MPEG) &&
            takes(CSC_TAGS_TAKEN(link, color_ranges), AVCOL_RANGE_JPEG));
}

/* A rebuilt graph asks for just the format and tags that the first one ended in. */
static int looks_rebuilt(const AVFilterLink *link)
{
    const AVFilterFormats *formats = link->outcfg.formats;
    const AVFilterFormats *matrices = CSC_TAGS_TAKEN(link, color_spaces);
    return is_output_scale(link->src) && formats && formats->nb_formats == 1 && matrices &&
           matrices->nb_formats == 1;
}

static int is_rebuilt_like_jpeg(const AVFilterLink *link)
{
    const CscFormat format =
        looks_rebuilt(link) ? ff_csc_library_format(link->outcfg.formats->formats[0]) : 0;
    return format && ff_csc_yuvj_twin(format) != AV_PIX_FMT_NONE && takes_only_full_range(link) &&
           is_only(CSC_TAGS_TAKEN(link, color_spaces), AVCOL_SPC_SMPTE170M);
}

/* How many formats the link takes, if each is yuvj or the twin of one that it takes too; else 0. */
static int count_jpeg_formats(const AVFilterLink *link)
{
    const AVFilterFormats *formats = link->outcfg.formats;

    if (!formats || !takes_only_full_range(link) || looks_rebuilt(link))
        return 0;
    for (unsigned i = 0; i < formats->nb_formats; i++) {
        const CscFormat format = ff_csc_library_format(formats->formats[i]);
        if (!format || !takes(formats, ff_csc_yuvj_twin(format)))
            return 0;
    }
    return (int)formats->nb_formats;
}

/* A scale on the way to JPEG keeps the matrix, so a later link counts as much as the first. */
static int ask_later_links(const AVFilterContext *ctx, int (*ask)(const AVFilterLink *))
{
    const AVFilterLink *link = ctx->outputs[0];
    int answer = 0;
    for (unsigned n = 0; link && !answer && n < ctx->graph->nb_filters; n++) {
        answer = ask(link);
        link = only_output(link);
    }
    return answer;
}

typedef struct JpegSearch {
    const AVFilterFormats *our_ranges;
    CscJpegEnds *ends;
} JpegSearch;

/* A single yuvj format is the user's, for any codec. But JPEG's also lists only full range. */
static int note_jpeg_end(const AVFilterLink *link, void *facts)
{
    const JpegSearch *search = facts;
    const AVFilterFormats *ranges = CSC_TAGS_TAKEN(link, color_ranges);
    const int lists_full_range = ranges != search->our_ranges && is_only(ranges, AVCOL_RANGE_JPEG);
    const int only_takes = is_named(link->dst, "format") || !link->dst->nb_outputs;
    CscJpegEnds *ends = search->ends;

    if (!only_takes || count_jpeg_formats(link) < (lists_full_range ? 1 : 2))
        return !is_named(link->dst, "csc");
    if (ends->count < (int)FF_ARRAY_ELEMS(ends->filters))
        ends->filters[ends->count++] = link->dst;
    return 0;
}

/* The ends of the links that must have the format of csc's output. */
typedef struct Ends {
    const AVFilterFormats *shared;
    const AVFilterLink *scaled; /* of those behind an output scale, the one that takes the most */
    int is_contested;           /* that one's format and tags will not do for all */
} Ends;

static enum AVPixelFormat richest(const AVFilterLink *link)
{
    const AVFilterFormats *list = link->outcfg.formats;
    return ff_csc_nearest(list->formats, (int)list->nb_formats, AV_PIX_FMT_YUVA444P16);
}

static int takes_more(const AVFilterLink *link, const AVFilterLink *other)
{
    return av_get_pix_fmt_loss(richest(other), richest(link), 1) &
           (FF_LOSS_RESOLUTION | FF_LOSS_DEPTH | FF_LOSS_ALPHA | FF_LOSS_CHROMA);
}

static int have_one_in_common(const AVFilterFormats *list, const AVFilterFormats *other)
{
    for (unsigned i = 0; list && i < list->nb_formats; i++)
        if (takes(other, list->formats[i]))
            return 1;
    return 0;
}

static int have_same_tags(const AVFilterFormats *list, const AVFilterFormats *other)
{
    return takes_all(list, other) && takes_all(other, list);
}

static int note_end(const AVFilterLink *link, void *facts)
{
    Ends *ends = facts;
    const AVFilterLink *behind;

    if (link->outcfg.formats != ends->shared || !is_output_scale(link->dst))
        return link->outcfg.formats == ends->shared;
    behind = link->dst->outputs[0];
    if (have_one_in_common(behind->outcfg.formats, ends->shared) &&
        (!ends->scaled || takes_more(behind, ends->scaled)))
        ends->scaled = behind;
    return 0;
}

/* An output with no scale must keep its format, and no other may lose by it. */
static int note_contest(const AVFilterLink *link, void *facts)
{
    Ends *ends = facts;
    const AVFilterLink *behind, *best = ends->scaled;

    if (link->outcfg.formats != ends->shared)
        return 0;
    ends->is_contested |= is_named(link->dst, "buffersink");
    if (!is_output_scale(link->dst))
        return 1;
    behind = link->dst->outputs[0];
    ends->is_contested |=
        !behind->outcfg.formats || takes_more(behind, best) ||
        takes_only_full_range(behind) != takes_only_full_range(best) ||
        !have_same_tags(CSC_TAGS_TAKEN(behind, color_spaces), CSC_TAGS_TAKEN(best, color_spaces));
    return 0;
}

static const AVFilterLink *find_next_step(const AVFilterContext *ctx)
{
    Ends ends = { .shared = ctx->outputs[0]->outcfg.formats };
    if (ends.shared)
        walk(ctx, DOWN, note_end, &ends);
    if (ends.scaled)
        walk(ctx, DOWN, note_contest, &ends);
    return ends.scaled && !ends.is_contested ? ends.scaled : ctx->outputs[0];
}

/* Where outputs are joined, another csc may have narrowed the list that they share. */
static int find_deepest(const AVFilterContext *ctx, const AVFilterFormats *taken)
{
    int deepest = ff_csc_deepest(taken);
    for (unsigned i = 0; i < ctx->graph->nb_filters; i++) {
        const AVFilterContext *other = ctx->graph->filters[i];
        if (is_named(other, "csc") && other->outputs[0]->incfg.formats == taken)
            deepest = FFMAX(deepest, ((const CscContext *)other->priv)->taken.deepest);
    }
    return deepest;
}

static int takes_straight_alpha(av_unused const AVFilterLink *link)
{
#if CSC_LINKS_HAVE_ALPHA_MODE
    return takes(link->outcfg.alpha_modes, AVALPHA_MODE_STRAIGHT);
#else
    return 1;
#endif
}

CscDownstream ff_csc_downstream(const AVFilterContext *ctx)
{
    const AVFilterLink *link = find_next_step(ctx);
    const AVFilterContext *next = ctx->outputs[0]->dst;
    /* A rebuilt graph asks for the tags of RGB or grey too, which are not meant for YCbCr. */
    const int has_tags =
        link == ctx->outputs[0] || !all_are(link->outcfg.formats, format_is_rgb_or_grey);
    const AVFilterFormats *matrices = CSC_TAGS_TAKEN(link, color_spaces);
    CscDownstream down = {
        .formats = link->outcfg.formats,
        .matrices = has_tags || !is_only(matrices, AVCOL_SPC_RGB) ? matrices : NULL,
        .ranges = has_tags ? CSC_TAGS_TAKEN(link, color_ranges) : NULL,
        .next_formats = ctx->outputs[0]->outcfg.formats,
        .deepest = find_deepest(ctx, link->outcfg.formats),
        .only_full_range = has_tags && takes_only_full_range(link),
        .next_takes_straight_alpha = takes_straight_alpha(ctx->outputs[0]),
        .next_only_takes = !next->nb_outputs || is_named(next, "format"),
        .next_is_output_scale = is_output_scale(next),
        .next_joins = next->nb_inputs > 1,
        .meets_deep_picture = meets_deep_picture(next),
        .jpeg_formats = ask_later_links(ctx, count_jpeg_formats),
        .ends_like_jpeg = ask_later_links(ctx, is_rebuilt_like_jpeg),
    };
    JpegSearch search = { CSC_TAGS_GIVEN(ctx->outputs[0], color_ranges), &down.jpeg_ends };

    walk(ctx, DOWN, note_jpeg_end, &search);
    return down;
}

/* Once the links are settled */

static CscLink read_link(const AVFilterLink *link)
{
    return (CscLink){
        .format = link->format,
        .matrix = link_matrix(link),
        .full_range = link_is_tagged_full(link) || ff_csc_is_yuvj(link->format),
    };
}

/* The matrix of the YCbCr that a scale gives, whatever its tag; unspecified if its input's is. */
static enum AVColorSpace made_matrix(const CscScale *scale)
{
    if (scale->to.matrix != AVCOL_SPC_UNSPECIFIED || scale->from.matrix == AVCOL_SPC_UNSPECIFIED)
        return scale->to.matrix;
    return format_is_rgb(scale->from.format) || CSC_UNTAGGED_SCALE_IS_BT601 ? AVCOL_SPC_SMPTE170M
                                                                            : scale->from.matrix;
}

/* `guessed` is what its output will be taken for if that has no tag, or else unspecified. */
static CscScale read_scale(const AVFilterContext *filter, enum AVColorSpace guessed)
{
    CscScale scale = {
        .found = 1,
        .inserted = is_inserted_scale(filter) || is_output_scale(filter),
        .from = read_link(filter->inputs[0]),
        .to = read_link(filter->outputs[0]),
    };
    const enum AVColorSpace made = made_matrix(&scale);

    scale.lossy = ff_csc_scale_loses(scale.from.format, scale.to.format);
    if (!format_is_ycbcr(scale.from.format) || !format_is_ycbcr(scale.to.format))
        return scale;
    scale.untags = made != scale.to.matrix && guessed != AVCOL_SPC_UNSPECIFIED &&
                   !ff_csc_same_matrix(made, guessed);
    scale.changes_matrix = scale.untags || !ff_csc_same_matrix(scale.from.matrix, made);
    scale.lossy |= scale.changes_matrix || scale.from.full_range != scale.to.full_range;
    return scale;
}

static CscSize find_entered_size(const AVFilterLink *link)
{
    for (unsigned n = 0; main_input(link->src) && n < link->src->graph->nb_filters; n++)
        link = main_input(link->src);
    return (CscSize){ link->w, link->h };
}

/* The palette that a scale makes is opaque. */
static int has_lost_alpha(const AVFilterLink *link)
{
    for (unsigned n = 0; main_input(link->src) && n < link->src->graph->nb_filters; n++) {
        const AVFilterLink *before = main_input(link->src);
        if (is_named(link->src, "csc"))
            break;
        if (is_named(link->src, "scale") && format_has_alpha(before->format) &&
            (!format_has_alpha(link->format) || link->format == AV_PIX_FMT_PAL8))
            return 1;
        link = before;
    }
    return 0;
}

typedef struct Company {
    const AVFilterLink *other; /* the first picture that the output joins, in any branch */
    int ends_in_csc;
} Company;

static int note_company(const AVFilterLink *link, void *facts)
{
    const AVFilterContext *filter = link->dst;
    Company *company = facts;

    for (unsigned i = 0; !company->other && joins(filter) && i < filter->nb_inputs; i++)
        if (filter->inputs[i] != link && filter->inputs[i]->type == link->type)
            company->other = filter->inputs[i];
    company->ends_in_csc |= is_named(filter, "csc");
    return !is_named(filter, "csc");
}

static CscSize find_leaving_size(const AVFilterLink *link)
{
    for (unsigned n = 0; only_output(link) && n < link->src->graph->nb_filters; n++)
        link = only_output(link);
    return (CscSize){ link->w, link->h };
}

/* The ffmpeg program ends each output with a filter that it calls just "format". */
static CscInput read_input(const AVFilterLink *link)
{
    const AVFilterContext *filter = link->dst;
    CscInput input = { .count = (int)filter->nb_inputs };

    if (filter->nb_outputs && !is_called(filter, "format"))
        input.kind = filter->filter->name;
    while (filter->inputs[input.index] != link)
        input.index++;
    return input;
}

/* The scale that made a link's format, unless the user's format filter asked for that; or NULL. */
static const AVFilterContext *find_maker(const AVFilterLink *link, CscTranspose *transpose)
{
    const enum AVPixelFormat format = link->format;

    for (unsigned n = 0; n < link->src->graph->nb_filters; n++) {
        const AVFilterContext *filter = link->src;
        if (is_named(filter, "scale"))
            return filter;
        if (is_named(filter, "transpose"))
            *transpose =
                (CscTranspose){ 1, is_called(filter, "transpose"), option_of(filter, "dir") };
        link = main_input(filter);
        if (!link || link->format != format || is_named(filter, "format") ||
            is_named(filter, "csc"))
            break;
    }
    return NULL;
}

static int note_joined_scale(const AVFilterLink *link, void *facts)
{
    CscOutcome *outcome = facts;
    const AVFilterContext *maker = joins(link->dst) ? find_maker(link, &(CscTranspose){ 0 }) : NULL;
    CscScale scale;

    if (!maker || outcome->joined.found)
        return !is_named(link->src, "csc");
    scale = read_scale(maker, AVCOL_SPC_UNSPECIFIED);
    if (scale.inserted && scale.lossy) {
        outcome->joined = scale;
        outcome->joined_input = read_input(link);
    } else if (format_is_ycbcr(link->format) && scale.to.matrix == link_matrix(link) &&
               scale.to.matrix == AVCOL_SPC_UNSPECIFIED &&
               ff_csc_is_ycbcr_matrix(made_matrix(&scale))) {
        outcome->untagged_joined = made_matrix(&scale);
        outcome->joined_input = read_input(link);
    }
    return 1;
}

typedef struct ScaleSearch {
    const AVFilterLink *ours;
    enum AVColorSpace guessed;
    CscOutcome *outcome;
} ScaleSearch;

static int branches_on_way(const AVFilterLink *from, const AVFilterLink *to)
{
    for (unsigned n = 0; from && from != to && n < to->src->graph->nb_filters; n++)
        from = only_output(from);
    return from != to;
}

static int note_scale_after(const AVFilterLink *link, void *facts)
{
    const ScaleSearch *search = facts;
    CscOutcome *outcome = search->outcome;
    CscScale scale;

    if (link->format != search->ours->format || is_named(link->dst, "csc"))
        return 0;
    if (!is_named(link->dst, "scale"))
        return 1;
    scale = read_scale(link->dst, search->guessed);
    outcome->meets_output_scale |= is_output_scale(link->dst);
    if (outcome->after.found || !(scale.inserted ? scale.lossy : scale.untags))
        return 0;
    outcome->after = scale;
    outcome->after_feeds = read_input(link->dst->outputs[0]);
    outcome->after_is_next = link == search->ours;
    outcome->after_is_in_branch = branches_on_way(search->ours, link);
    return 0;
}

/* A scale converts to its link's tags, pad draws in them, and joined pictures share them. */
static int note_link_counts(const AVFilterLink *link, void *facts)
{
    const AVFilterContext *filter = link->dst;
    int *counts = facts;

    *counts |= is_named(filter, "scale") || is_named(filter, "pad") || filter->nb_inputs > 1;
    return !*counts && !is_named(filter, "csc");
}

static void note_jpeg_matrix(const AVFilterLink *ours, const AVFilterLink *end, CscOutcome *outcome)
{
    if (!format_is_ycbcr(end->format))
        return;
    if (format_is_ycbcr(ours->format) && link_matrix(end) == link_matrix(ours))
        outcome->jpeg_has_ours = 1;
    else if (!ff_csc_same_matrix(link_matrix(end), AVCOL_SPC_SMPTE170M))
        outcome->jpeg_matrix = link_matrix(end);
}

CscOutcome ff_csc_outcome(const AVFilterContext *ctx, const CscJpegEnds *jpeg_ends)
{
    CscOutcome outcome = { .entered = find_entered_size(ctx->inputs[0]),
                           .lost_alpha = has_lost_alpha(ctx->inputs[0]),
                           .untagged_joined = AVCOL_SPC_UNSPECIFIED,
                           .jpeg_matrix = AVCOL_SPC_UNSPECIFIED };
    ScaleSearch search = { ctx->outputs[0], AVCOL_SPC_UNSPECIFIED, &outcome };
    const AVFilterContext *maker = find_maker(ctx->inputs[0], &outcome.transpose);
    Company company = { 0 };

    if (maker)
        outcome.before = read_scale(maker, AVCOL_SPC_UNSPECIFIED);
    walk(ctx, UP, note_joined_scale, &outcome);

    walk(ctx, DOWN, note_company, &company);
    outcome.shown =
        company.other ? find_entered_size(company.other) : find_leaving_size(ctx->outputs[0]);
    /* Another csc says itself what it takes an untagged picture for. */
    if (!company.ends_in_csc)
        search.guessed = ff_csc_matrix_for_size(outcome.shown.width, outcome.shown.height);
    walk(ctx, DOWN, note_scale_after, &search);
    walk(ctx, DOWN, note_link_counts, &outcome.link_counts);
    for (int i = 0; i < jpeg_ends->count; i++)
        note_jpeg_matrix(ctx->outputs[0], jpeg_ends->filters[i]->inputs[0], &outcome);
    return outcome;
}

/* For each frame */

/*
 * Adds a flip that comes before the turns so far. Of an even size, the two pixels of each block
 * change places. Of an odd size, the last block has one pixel, which comes first.
 */
static void add_flip(CscTurns *turns, int vertical, int size)
{
    CscMove *move = vertical == turns->transposed ? &turns->along : &turns->down;
    move->offset += size % 2 ? 0 : 2 * move->sign;
    move->sign = -move->sign;
}

static void add_turns(CscTurns *turns, const AVFilterContext *filter)
{
    const AVFilterLink *in = filter->inputs[0];

    if (filter->is_disabled)
        return;
    if (is_named(filter, "hflip"))
        add_flip(turns, 0, in->w);
    if (is_named(filter, "vflip"))
        add_flip(turns, 1, in->h);
    /* The two bits of its direction flip what it reads, and what it writes. */
    if (is_named(filter, "transpose") && !option_of(filter, "passthrough")) {
        if (option_of(filter, "dir") & 2)
            add_flip(turns, 1, in->w);
        turns->transposed = !turns->transposed;
        if (option_of(filter, "dir") & 1)
            add_flip(turns, 1, in->h);
    }
}

static int sites_chroma(const AVFilterContext *filter)
{
    const AVPixFmtDescriptor *in = av_pix_fmt_desc_get(filter->inputs[0]->format);
    const AVPixFmtDescriptor *out = av_pix_fmt_desc_get(filter->outputs[0]->format);

    return in->log2_chroma_w != out->log2_chroma_w || in->log2_chroma_h != out->log2_chroma_h ||
           is_named(filter, "csc") ||
           (is_named(filter, "setparams") && option_of(filter, "chroma_location") > 0) ||
           (is_named(filter, "scale") && option_of(filter, "out_chroma_loc") > 0);
}

CscTurns ff_csc_turns(const AVFilterContext *ctx)
{
    CscTurns turns = { .along.sign = 1, .down.sign = 1 };
    const AVFilterContext *filter = ctx->inputs[0]->src;

    for (unsigned n = 0; main_input(filter) && n < ctx->graph->nb_filters; n++) {
        if (filter->outputs[0]->type != AVMEDIA_TYPE_VIDEO || sites_chroma(filter))
            break;
        add_turns(&turns, filter);
        filter = main_input(filter)->src;
    }
    return turns;
}

/* A scale tags all RGB as full range, but notes each frame's own tag on its input. */
int ff_csc_scale_hid_limited_tag(const AVFilterContext *ctx)
{
    const AVFilterContext *before = ctx->inputs[0]->src;
    return is_inserted_scale(before) && format_is_rgb(before->inputs[0]->format) &&
           rgb_link_range(before->inputs[0]) == AVCOL_RANGE_MPEG;
}
