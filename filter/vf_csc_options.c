/* SPDX-License-Identifier: LGPL-2.1-or-later */

/**
 * @file
 * The csc filter's options, and the checks on them.
 */

#include "libavutil/bprint.h"
#include "libavutil/opt.h"

#include "vf_csc.h"

/* What the names that csc lacks stand for, where they have no value of their own. */
enum {
    LACKING = -1,
    MATRIX_LACKING = MATRIX_TAGS - 1,
};

/* An option with named values must have one of those that its help shows. */
static int check_choice(AVFilterContext *ctx, const AVOption *option)
{
    const int value = *(const int *)((const uint8_t *)ctx->priv + option->offset);
    const int is_standard_matrix = option->offset == offsetof(CscContext, matrix) && value >= 0;
    AVBPrint names;

    av_bprint_init(&names, 0, AV_BPRINT_SIZE_AUTOMATIC);
    for (const AVOption *named = option + 1;
         named->name && named->type == AV_OPT_TYPE_CONST && named->flags; named++) {
        if (named->default_val.i64 == value)
            return 0;
        av_bprintf(&names, "%s%s", names.len ? ", " : "", named->name);
    }
    av_log(ctx, AV_LOG_ERROR, "%s%s%s is not one that csc has. It takes %s.\n", option->name,
           is_standard_matrix ? "=" : ": ",
           is_standard_matrix ? av_color_space_name(value) : "that value", names.str);
    return AVERROR(EINVAL);
}

static int refuse_format(AVFilterContext *ctx)
{
    const CscContext *s = ctx->priv;
    const char *problem = "is not one that csc can write";
    CscFormatSet set;
    AVBPrint names;

    if (ff_csc_is_input_side(s, s->format) && !format_is_grey(s->format))
        problem = writes_ycbcr(s) ? "is on the wrong side: dir=rgb2ycrcb writes YCbCr"
                                  : "is on the wrong side: dir=ycrcb2rgb writes RGB";
    ff_csc_find_formats(s, ff_csc_can_write, &set);
    av_bprint_init(&names, 0, AV_BPRINT_SIZE_UNLIMITED);
    for (int i = 0; i < set.count; i++)
        av_bprintf(&names, "%s%s", i ? ", " : "", av_get_pix_fmt_name(set.formats[i]));
    av_log(ctx, AV_LOG_ERROR, "format=%s %s. It takes %s.\n", av_get_pix_fmt_name(s->format),
           problem, names.str);
    av_bprint_finalize(&names, NULL);
    return AVERROR(EINVAL);
}

static int check_format(AVFilterContext *ctx)
{
    CscContext *s = ctx->priv;
    const char *name = av_get_pix_fmt_name(s->format);

    if (!ff_csc_can_write(s, s->format))
        return refuse_format(ctx);
    if (format_is_float(s->format) && s->rgb_range == AVCOL_RANGE_MPEG) {
        av_log(ctx, AV_LOG_ERROR, "format=%s is floats, which have no rgb_range=tv.\n", name);
        return AVERROR(EINVAL);
    }
    if (format_is_float(s->format) && s->dither) {
        av_log(ctx, AV_LOG_ERROR, "format=%s is floats, which have no codes for dither=ordered.\n",
               name);
        return AVERROR(EINVAL);
    }
    if (ff_csc_is_yuvj(s->format)) {
        if (s->range == AVCOL_RANGE_MPEG) {
            av_log(ctx, AV_LOG_ERROR, "format=%s is full range, which contradicts range=tv.\n",
                   name);
            return AVERROR(EINVAL);
        }
        s->range = AVCOL_RANGE_JPEG;
    }
    return 0;
}

av_cold int ff_csc_init(AVFilterContext *ctx)
{
    CscContext *s = ctx->priv;
    int ret = 0;

    for (const AVOption *option = ff_csc_class.option; option->name && ret >= 0; option++)
        if (option->type == AV_OPT_TYPE_INT)
            ret = check_choice(ctx, option);
    if (ret >= 0 && s->format != AV_PIX_FMT_NONE)
        ret = check_format(ctx);
    if (ret < 0)
        return ret;

    if (s->matrix == MATRIX_DATASHEET && s->range == AVCOL_RANGE_JPEG) {
        av_log(ctx, AV_LOG_ERROR,
               "matrix=datasheet is always limited range; use matrix=bt601 with range=pc or a "
               "yuvj format.\n");
        return AVERROR(EINVAL);
    }
    if (s->matrix == MATRIX_DATASHEET && s->rgb_range == AVCOL_RANGE_MPEG) {
        av_log(ctx, AV_LOG_ERROR,
               "matrix=datasheet always has full-range RGB; use matrix=bt601 with rgb_range=tv.\n");
        return AVERROR(EINVAL);
    }
    if (s->dither && !s->round) {
        av_log(ctx, AV_LOG_ERROR,
               "dither=ordered is a way of rounding, which round=0 turns off; leave out one of "
               "them.\n");
        return AVERROR(EINVAL);
    }

    /* To YCbCr, a neighbour's tags must not choose the arithmetic unasked. */
    if (writes_ycbcr(s) && s->range == AVCOL_RANGE_UNSPECIFIED && s->matrix != MATRIX_TAGS)
        s->range = AVCOL_RANGE_MPEG;
    return 0;
}

#define OFFSET(field) offsetof(CscContext, field)
#define FLAGS         (AV_OPT_FLAG_FILTERING_PARAM | AV_OPT_FLAG_VIDEO_PARAM)

/* clang-format off */
#define CHOICE(name, help, field, initial, min, max) \
    { name, help, OFFSET(field), AV_OPT_TYPE_INT, { .i64 = (initial) }, min, max, FLAGS, .unit = (name) }
#define VALUE(option, name, help, value) \
    { name, help, 0, AV_OPT_TYPE_CONST, { .i64 = (value) }, 0, 0, FLAGS, .unit = (option) }
/* A name that people try and csc lacks. Help leaves it out; without it, FFmpeg would refuse it first,
 * as an "undefined constant". These follow the option's values. */
#define LACKS(option, name, value) \
    { name, NULL, 0, AV_OPT_TYPE_CONST, { .i64 = (value) }, 0, 0, 0, .unit = (option) }
#define LACKS_RANGES(option) \
    LACKS(option, "legal", LACKING), LACKS(option, "narrow", LACKING), LACKS(option, "studio", LACKING), \
    LACKS(option, "video", LACKING), LACKS(option, "tags", LACKING), LACKS(option, "unknown", LACKING)
#define SWITCH(name, help, field) \
    { name, help, OFFSET(field), AV_OPT_TYPE_BOOL, { .i64 = -1 }, -1, 1, FLAGS, .unit = NULL }

/* Options can be given by position, so new ones go at the end. */
static const AVOption csc_options[] = {
    CHOICE("dir", "direction of the conversion", direction, CSC_RGB_TO_YCBCR, LACKING, CSC_YCBCR_TO_RGB),
        VALUE("dir", "rgb2ycrcb", "RGB to YCbCr", CSC_RGB_TO_YCBCR),
        VALUE("dir", "ycrcb2rgb", "YCbCr to RGB", CSC_YCBCR_TO_RGB),
        VALUE("dir", "rgb2yuv",   "RGB to YCbCr", CSC_RGB_TO_YCBCR),
        VALUE("dir", "yuv2rgb",   "YCbCr to RGB", CSC_YCBCR_TO_RGB),
        VALUE("dir", "rgb2ycbcr", "RGB to YCbCr", CSC_RGB_TO_YCBCR),
        VALUE("dir", "ycbcr2rgb", "YCbCr to RGB", CSC_YCBCR_TO_RGB),
        LACKS("dir", "auto", LACKING), LACKS("dir", "forward", LACKING), LACKS("dir", "inverse", LACKING),
        LACKS("dir", "reverse", LACKING), LACKS("dir", "rgb", LACKING), LACKS("dir", "yuv", LACKING),
    SWITCH("round", "round to nearest instead of truncating; auto: on, but for floats and whole words", round),
    SWITCH("saturate", "clamp instead of rolling over; auto: as for round", saturate),
    { "format", "output pixel format; negotiated if none", OFFSET(format), AV_OPT_TYPE_PIXEL_FMT,
      { .i64 = AV_PIX_FMT_NONE }, -1, INT_MAX, FLAGS, .unit = NULL },
    CHOICE("matrix", "matrix of the YCbCr side", matrix, MATRIX_AUTO, MATRIX_LACKING, AVCOL_SPC_NB - 1),
        VALUE("matrix", "auto",      "to YCbCr: datasheet, or bt601 if deep, dithered or in full range; to RGB: by the tags", MATRIX_AUTO),
        VALUE("matrix", "tags",      "accurate, and chosen as players do: by the tags, else by the size", MATRIX_TAGS),
        VALUE("matrix", "datasheet", "Altera's cores, bit for bit (BT.601, limited range, 8-bit inputs)", MATRIX_DATASHEET),
        VALUE("matrix", "bt601",     "ITU-R BT.601", AVCOL_SPC_SMPTE170M),
        VALUE("matrix", "smpte170m", "ITU-R BT.601", AVCOL_SPC_SMPTE170M),
        VALUE("matrix", "bt470bg",   "ITU-R BT.601, tagged bt470bg", AVCOL_SPC_BT470BG),
        VALUE("matrix", "bt709",     "ITU-R BT.709", AVCOL_SPC_BT709),
        VALUE("matrix", "bt2020",    "ITU-R BT.2020, non-constant luminance", AVCOL_SPC_BT2020_NCL),
        VALUE("matrix", "bt2020nc",  "ITU-R BT.2020, non-constant luminance", AVCOL_SPC_BT2020_NCL),
        VALUE("matrix", "smpte240m", "SMPTE 240M", AVCOL_SPC_SMPTE240M),
        VALUE("matrix", "fcc",       "FCC Title 47", AVCOL_SPC_FCC),
        LACKS("matrix", "gbr", AVCOL_SPC_RGB), LACKS("matrix", "rgb", AVCOL_SPC_RGB),
        LACKS("matrix", "ycgco", AVCOL_SPC_YCGCO), LACKS("matrix", "ycocg", AVCOL_SPC_YCGCO),
        LACKS("matrix", "unknown", AVCOL_SPC_UNSPECIFIED),
        LACKS("matrix", "unspecified", AVCOL_SPC_UNSPECIFIED),
        LACKS("matrix", "bt2020c", AVCOL_SPC_BT2020_CL),
        LACKS("matrix", "bt2020_cl", AVCOL_SPC_BT2020_CL),
        LACKS("matrix", "smpte2085", AVCOL_SPC_SMPTE2085),
        LACKS("matrix", "chroma-derived-nc", AVCOL_SPC_CHROMA_DERIVED_NCL),
        LACKS("matrix", "chroma-derived-c", AVCOL_SPC_CHROMA_DERIVED_CL),
        LACKS("matrix", "ictcp", AVCOL_SPC_ICTCP),
        LACKS("matrix", "identity", MATRIX_LACKING), LACKS("matrix", "ipt-c2", MATRIX_LACKING),
        LACKS("matrix", "ycgco-re", MATRIX_LACKING), LACKS("matrix", "ycgco-ro", MATRIX_LACKING),
        LACKS("matrix", "601", MATRIX_LACKING), LACKS("matrix", "709", MATRIX_LACKING),
        LACKS("matrix", "2020", MATRIX_LACKING), LACKS("matrix", "170m", MATRIX_LACKING),
        LACKS("matrix", "240m", MATRIX_LACKING), LACKS("matrix", "470bg", MATRIX_LACKING),
        LACKS("matrix", "2020_ncl", MATRIX_LACKING), LACKS("matrix", "bt2020_ncl", MATRIX_LACKING),
        LACKS("matrix", "bt2020ncl", MATRIX_LACKING), LACKS("matrix", "bt470", MATRIX_LACKING),
        LACKS("matrix", "bt2100", MATRIX_LACKING), LACKS("matrix", "rec601", MATRIX_LACKING),
        LACKS("matrix", "rec709", MATRIX_LACKING), LACKS("matrix", "rec2020", MATRIX_LACKING),
        LACKS("matrix", "srgb", MATRIX_LACKING), LACKS("matrix", "jpeg", MATRIX_LACKING),
    CHOICE("range", "range of the YCbCr side", range, AVCOL_RANGE_UNSPECIFIED, LACKING, AVCOL_RANGE_JPEG),
        VALUE("range", "auto",    "to YCbCr: limited, unless format is yuvj; to RGB: by the tags", AVCOL_RANGE_UNSPECIFIED),
        VALUE("range", "tv",      "limited", AVCOL_RANGE_MPEG),
        VALUE("range", "limited", "limited", AVCOL_RANGE_MPEG),
        VALUE("range", "pc",      "full", AVCOL_RANGE_JPEG),
        VALUE("range", "full",    "full", AVCOL_RANGE_JPEG),
        VALUE("range", "mpeg",    "limited", AVCOL_RANGE_MPEG),
        VALUE("range", "jpeg",    "full", AVCOL_RANGE_JPEG),
        LACKS_RANGES("range"),
    CHOICE("chroma", "chroma resampling", chroma, CSC_CHROMA_LINEAR, LACKING, CSC_CHROMA_LANCZOS),
        VALUE("chroma", "linear",  "at the true positions", CSC_CHROMA_LINEAR),
        VALUE("chroma", "fast",    "average down, repeat up", CSC_CHROMA_FAST),
        VALUE("chroma", "lanczos", "three lobes at the true positions: the sharpest", CSC_CHROMA_LANCZOS),
        LACKS("chroma", "auto", LACKING), LACKS("chroma", "area", LACKING),
        LACKS("chroma", "bicubic", LACKING), LACKS("chroma", "bilinear", LACKING),
        LACKS("chroma", "sinc", LACKING), LACKS("chroma", "nearest", LACKING),
        LACKS("chroma", "neighbor", LACKING), LACKS("chroma", "point", LACKING),
        LACKS("chroma", "spline", LACKING), LACKS("chroma", "spline36", LACKING),
    CHOICE("chroma_loc", "position of subsampled chroma", chroma_loc, AVCHROMA_LOC_UNSPECIFIED, LACKING, AVCHROMA_LOC_BOTTOM),
        VALUE("chroma_loc", "auto",       "the input's tag, else left; but center to yuvj, and from it if untagged", AVCHROMA_LOC_UNSPECIFIED),
        VALUE("chroma_loc", "left",       "MPEG-2, H.264, HEVC", AVCHROMA_LOC_LEFT),
        VALUE("chroma_loc", "center",     "JPEG, MPEG-1", AVCHROMA_LOC_CENTER),
        VALUE("chroma_loc", "topleft",    "BT.2020", AVCHROMA_LOC_TOPLEFT),
        VALUE("chroma_loc", "top",        NULL, AVCHROMA_LOC_TOP),
        VALUE("chroma_loc", "bottomleft", NULL, AVCHROMA_LOC_BOTTOMLEFT),
        VALUE("chroma_loc", "bottom",     NULL, AVCHROMA_LOC_BOTTOM),
        LACKS("chroma_loc", "centre", LACKING), LACKS("chroma_loc", "right", LACKING),
        LACKS("chroma_loc", "top_left", LACKING), LACKS("chroma_loc", "bottom_left", LACKING),
        LACKS("chroma_loc", "unknown", LACKING), LACKS("chroma_loc", "unspecified", LACKING),
    SWITCH("interlaced", "resample the chroma of the two fields apart; auto: by the frame's flag", interlaced),
    CHOICE("depth", "depth of a negotiated output", depth, DEPTH_AUTO, LACKING, DEPTH_KEEP),
        VALUE("depth", "auto", "8 bits, unless the next step takes only deeper formats", DEPTH_AUTO),
        VALUE("depth", "keep", "the nearest format that holds the input's bits", DEPTH_KEEP),
        LACKS("depth", "8", LACKING), LACKS("depth", "10", LACKING), LACKS("depth", "12", LACKING),
        LACKS("depth", "14", LACKING), LACKS("depth", "16", LACKING), LACKS("depth", "32", LACKING),
    CHOICE("rgb_range", "range of the RGB side", rgb_range, AVCOL_RANGE_UNSPECIFIED, LACKING, AVCOL_RANGE_JPEG),
        VALUE("rgb_range", "auto",    "full, with a warning if the input is tagged limited", AVCOL_RANGE_UNSPECIFIED),
        VALUE("rgb_range", "pc",      "full", AVCOL_RANGE_JPEG),
        VALUE("rgb_range", "full",    "full", AVCOL_RANGE_JPEG),
        VALUE("rgb_range", "jpeg",    "full", AVCOL_RANGE_JPEG),
        VALUE("rgb_range", "tv",      "limited: 16 to 235, scaled by depth", AVCOL_RANGE_MPEG),
        VALUE("rgb_range", "limited", "limited", AVCOL_RANGE_MPEG),
        VALUE("rgb_range", "mpeg",    "limited", AVCOL_RANGE_MPEG),
        LACKS_RANGES("rgb_range"),
    CHOICE("dither", "dither of an integer output", dither, CSC_DITHER_NONE, LACKING, CSC_DITHER_ORDERED),
        VALUE("dither", "none",    "every sample is rounded alike", CSC_DITHER_NONE),
        VALUE("dither", "ordered", "a fixed 8x8 pattern of thresholds, against banding", CSC_DITHER_ORDERED),
        LACKS("dither", "auto", LACKING), LACKS("dither", "bayer", LACKING),
        LACKS("dither", "ed", LACKING), LACKS("dither", "error_diffusion", LACKING),
        LACKS("dither", "a_dither", LACKING), LACKS("dither", "x_dither", LACKING),
        LACKS("dither", "random", LACKING), LACKS("dither", "blue", LACKING),
        LACKS("dither", "floyd_steinberg", LACKING), LACKS("dither", "fsb", LACKING),
        LACKS("dither", "sierra2_4a", LACKING), LACKS("dither", "ordered_fixed", LACKING),
        LACKS("dither", "on", LACKING), LACKS("dither", "off", LACKING),
        LACKS("dither", "true", LACKING), LACKS("dither", "false", LACKING),
    { NULL }
};
/* clang-format on */

const AVClass ff_csc_class = {
    .class_name = "csc",
    .item_name = av_default_item_name,
    .option = csc_options,
    .version = LIBAVUTIL_VERSION_INT,
    .category = AV_CLASS_CATEGORY_FILTER,
};
