/* SPDX-License-Identifier: LGPL-2.1-or-later */

/**
 * @file
 * The csc filter's options, and the checks on them.
 */

#include <stdarg.h>

#include "libavutil/bprint.h"
#include "libavutil/intreadwrite.h"
#include "libavutil/opt.h"
#include "libavutil/parseutils.h"

#include "vf_csc.h"

#define OFFSET(field) ((int)offsetof(CscContext, field))

/* What the names that csc lacks stand for, where they have no value of their own. */
enum {
    LACKING = -1,
    DIRECTION_LACKING = DIRECTION_AUTO - 1,
    MATRIX_LACKING = MATRIX_TAGS - 1,
};

/* An option with named values must have one of those that its help shows. */
static int check_choice(AVFilterContext *ctx, const AVOption *option)
{
    const int value = *(const int *)((const uint8_t *)ctx->priv + option->offset);
    const int is_matrix = option->offset == OFFSET(matrix) || option->offset == OFFSET(in_matrix);
    const int is_standard_matrix = is_matrix && value >= 0;
    AVBPrint names;

    av_bprint_init(&names, 0, AV_BPRINT_SIZE_AUTOMATIC);
    for (const AVOption *named = option + 1;
         named->name && named->type == AV_OPT_TYPE_CONST && named->flags; named++) {
        if (named->default_val.i64 == value)
            return 0;
        av_bprintf(&names, "%s%s", names.len ? ", " : "", named->name);
    }
    av_log(ctx, AV_LOG_ERROR, "%s%s%s is not one that csc has. It takes %s.%s\n", option->name,
           is_standard_matrix ? "=" : ": ",
           is_standard_matrix ? av_color_space_name(value) : "that value", names.str,
           option->offset == OFFSET(alpha)
               ? " To say what the input's alpha is, use in_alpha; to keep or drop it, format."
               : "");
    return AVERROR(EINVAL);
}

static av_printf_format(2, 3) int refuse(AVFilterContext *ctx, const char *format, ...)
{
    va_list arguments;

    va_start(arguments, format);
    av_vlog(ctx, AV_LOG_ERROR, format, arguments);
    va_end(arguments);
    return AVERROR(EINVAL);
}

static int refuse_format(AVFilterContext *ctx)
{
    const CscContext *s = ctx->priv;
    const char *name = av_get_pix_fmt_name(s->format);
    const int wants_ycbcr = is_auto(s) ? !format_is_rgb(s->format) : writes_ycbcr(s);
    const char *examples = wants_ycbcr ? "YCbCr such as yuv420p, yuv444p10, nv12, nv24 and p010"
                                       : "RGB such as rgb24, bgra, gbrp, rgb48 and gbrpf32";

    if (!csc_format_is_writable(ff_csc_library_format(s->format)))
        return refuse(ctx, "format=%s is not one that csc can write. It writes %s.\n", name,
                      examples);
    return refuse(
        ctx, "format=%s is on the wrong side: dir=%s writes %s. Set dir=%s, or dir=auto%s.\n", name,
        wants_ycbcr ? "rgb2ycrcb" : "ycrcb2rgb", examples, wants_ycbcr ? "ycrcb2rgb" : "rgb2ycrcb",
        wants_ycbcr && describes_ycbcr(s) ? " with in_matrix, in_range or in_chroma_loc" : "");
}

/* Under dir=auto, these options are the output's. */
static int refuse_for_rgb(AVFilterContext *ctx)
{
    const CscContext *s = ctx->priv;
    const int is_range = s->matrix == MATRIX_AUTO && s->range != AVCOL_RANGE_UNSPECIFIED;
    const char *option = s->matrix != MATRIX_AUTO ? "matrix" : is_range ? "range" : "chroma_loc";

    return refuse(ctx,
                  "Under dir=auto, %s describes a YCbCr output, and format=%s is RGB. To say what "
                  "the input is, use in_%s%s.\n",
                  option, av_get_pix_fmt_name(s->format), option,
                  is_range ? "; for the output, rgb_range" : "");
}

static int check_format(AVFilterContext *ctx)
{
    CscContext *s = ctx->priv;
    const char *name = av_get_pix_fmt_name(s->format);

    if (!ff_csc_can_write(s, s->format))
        return refuse_format(ctx);
    if (is_auto(s) && format_is_rgb(s->format) && describes_ycbcr(s))
        return refuse_for_rgb(ctx);
    if (!format_has_limited_range(s->format) && s->rgb_range == AVCOL_RANGE_MPEG)
        return refuse(ctx, "format=%s is %s, which have no rgb_range=tv.\n", name,
                      format_is_float(s->format) ? "floats" : "samples of five or six bits");
    if (s->matrix == AVCOL_SPC_RGB && !writes_rgb(s) && !format_is_444(s->format))
        return refuse(ctx, "matrix=gbr needs 4:4:4, such as yuv444p, and not format=%s.\n", name);
    if (format_is_float(s->format) && s->dither)
        return refuse(ctx, "format=%s is floats, which have no codes for dither=ordered.\n", name);
    if (ff_csc_is_yuvj(s->format)) {
        if (s->range == AVCOL_RANGE_MPEG)
            return refuse(ctx, "format=%s is full range, which contradicts range=tv.\n", name);
        s->range = AVCOL_RANGE_JPEG;
    }
    return 0;
}

static int check_datasheet(AVFilterContext *ctx)
{
    const CscContext *s = ctx->priv;

    if (s->range == AVCOL_RANGE_JPEG || (writes_rgb(s) && s->in_range == AVCOL_RANGE_JPEG))
        return refuse(ctx, "matrix=datasheet is always limited range; use matrix=bt601 with "
                           "range=pc or a yuvj format.\n");
    if (s->rgb_range == AVCOL_RANGE_MPEG || (writes_ycbcr(s) && s->in_range == AVCOL_RANGE_MPEG))
        return refuse(ctx, "matrix=datasheet always has full-range RGB; use matrix=bt601 with "
                           "rgb_range=tv.\n");
    return 0;
}

/* Zero is auto for a range and for a location. */
static int differ(int one, int other)
{
    return one && other && one != other;
}

/* Under the other two directions, an input may be described twice. */
static int check_input_options(AVFilterContext *ctx)
{
    const CscContext *s = ctx->priv;
    const int has_matrices = names_matrix(s) && s->in_matrix != MATRIX_AUTO;
    const char *options = NULL;

    if (writes_ycbcr(s) && differ(s->rgb_range, s->in_range))
        options = "rgb_range and in_range";
    else if (writes_rgb(s) && has_matrices && !ff_csc_same_matrix(s->matrix, s->in_matrix))
        options = "matrix and in_matrix";
    else if (writes_rgb(s) && differ(s->range, s->in_range))
        options = "range and in_range";
    else if (writes_rgb(s) && differ(s->chroma_loc, s->in_chroma_loc))
        options = "chroma_loc and in_chroma_loc";
    if (!options)
        return 0;
    return refuse(ctx,
                  "Under this dir, %s both describe the input, and they differ; leave out one of "
                  "them, or set dir=auto.\n",
                  options);
}

static int parse_background(AVFilterContext *ctx)
{
    CscContext *s = ctx->priv;
    const char *name = s->background_name;
    uint8_t rgba[4];

    if (!name || !av_strcasecmp(name, "none"))
        return 0;
    if (av_parse_color(rgba, name, -1, ctx) < 0)
        return refuse(
            ctx, "background=%s is not a colour. It takes a name such as white, or 0xRRGGBB.\n",
            name);
    /* FFmpeg draws that one's alpha at random too. */
    if (rgba[3] != UINT8_MAX && av_strcasecmp(name, "random") != 0)
        return refuse(ctx,
                      "background=%s is translucent, but it shows only in an output that has no "
                      "alpha. Name an opaque colour.\n",
                      name);
    s->background = 0xff000000 | AV_RB24(rgba);
    return 0;
}

av_cold int ff_csc_init(AVFilterContext *ctx)
{
    CscContext *s = ctx->priv;
    int ret = 0;

    for (const AVOption *option = ff_csc_class.option; option->name && ret >= 0; option++)
        if (option->type == AV_OPT_TYPE_INT)
            ret = check_choice(ctx, option);
    s->reads_like_player = is_auto(s) || s->matrix == MATRIX_TAGS;
    s->names_range = s->range != AVCOL_RANGE_UNSPECIFIED;
    if (is_auto(s) && s->matrix == MATRIX_TAGS)
        s->matrix = MATRIX_AUTO;
    if (ret >= 0 && is_auto(s) && s->matrix == MATRIX_DATASHEET)
        ret =
            refuse(ctx, "matrix=datasheet converts only between RGB and YCbCr, and dir=auto is "
                        "always accurate; use dir=rgb2ycrcb or dir=ycrcb2rgb, or matrix=bt601.\n");
    if (ret >= 0 && s->format != AV_PIX_FMT_NONE)
        ret = check_format(ctx);
    if (ret >= 0 && s->matrix == MATRIX_DATASHEET)
        ret = check_datasheet(ctx);
    if (ret >= 0)
        ret = check_input_options(ctx);
    if (ret >= 0)
        ret = parse_background(ctx);
    if (ret >= 0 && s->dither && !s->round)
        ret = refuse(ctx, "dither=ordered is a way of rounding, which round=0 turns off; leave out "
                          "one of them.\n");

    /* To YCbCr, a neighbour's tags must not choose the arithmetic unasked. */
    if (writes_ycbcr(s) && s->range == AVCOL_RANGE_UNSPECIFIED && s->matrix != MATRIX_TAGS)
        s->range = AVCOL_RANGE_MPEG;
    return ret;
}

#define FLAGS (AV_OPT_FLAG_FILTERING_PARAM | AV_OPT_FLAG_VIDEO_PARAM)

/* clang-format off */
#define CHOICE(name, help, field, initial, min, max) \
    { name, help, OFFSET(field), AV_OPT_TYPE_INT, { .i64 = (initial) }, min, max, FLAGS, .unit = (name) }
#define VALUE(option, name, help, value) \
    { name, help, 0, AV_OPT_TYPE_CONST, { .i64 = (value) }, 0, 0, FLAGS, .unit = (option) }
/* A name that people try and csc lacks. Help leaves it out; without it, FFmpeg would refuse it first,
 * as an "undefined constant". These follow the option's values. */
#define LACKS(option, name, value) \
    { name, NULL, 0, AV_OPT_TYPE_CONST, { .i64 = (value) }, 0, 0, 0, .unit = (option) }
/* Another name for one of the values, which help leaves out too. */
#define ALIAS LACKS
#define LACKS_RANGES(option) \
    LACKS(option, "legal", LACKING), LACKS(option, "narrow", LACKING), LACKS(option, "studio", LACKING), \
    LACKS(option, "video", LACKING), LACKS(option, "tags", LACKING), LACKS(option, "unknown", LACKING)
#define MATRICES(option) \
    VALUE(option, "bt601",     "ITU-R BT.601", AVCOL_SPC_SMPTE170M), \
    VALUE(option, "smpte170m", "ITU-R BT.601", AVCOL_SPC_SMPTE170M), \
    VALUE(option, "bt470bg",   "ITU-R BT.601, tagged bt470bg", AVCOL_SPC_BT470BG), \
    VALUE(option, "bt709",     "ITU-R BT.709", AVCOL_SPC_BT709), \
    VALUE(option, "bt2020",    "ITU-R BT.2020, non-constant luminance", AVCOL_SPC_BT2020_NCL), \
    VALUE(option, "bt2020nc",  "ITU-R BT.2020, non-constant luminance", AVCOL_SPC_BT2020_NCL), \
    VALUE(option, "smpte240m", "SMPTE 240M", AVCOL_SPC_SMPTE240M), \
    VALUE(option, "fcc",       "FCC Title 47", AVCOL_SPC_FCC), \
    VALUE(option, "ycgco",     "YCgCo", AVCOL_SPC_YCGCO), \
    VALUE(option, "gbr",       "none: the planes are G, B and R, at 4:4:4", AVCOL_SPC_RGB), \
    VALUE(option, "chroma-derived-nc", "that of the primaries, if they are bt709 or bt2020", AVCOL_SPC_CHROMA_DERIVED_NCL), \
    ALIAS(option, "rgb", AVCOL_SPC_RGB), ALIAS(option, "identity", AVCOL_SPC_RGB), \
    ALIAS(option, "ycocg", AVCOL_SPC_YCGCO), \
    LACKS(option, "unknown", AVCOL_SPC_UNSPECIFIED), \
    LACKS(option, "unspecified", AVCOL_SPC_UNSPECIFIED), \
    LACKS(option, "bt2020c", AVCOL_SPC_BT2020_CL), \
    LACKS(option, "bt2020_cl", AVCOL_SPC_BT2020_CL), \
    LACKS(option, "smpte2085", AVCOL_SPC_SMPTE2085), \
    LACKS(option, "chroma-derived-c", AVCOL_SPC_CHROMA_DERIVED_CL), \
    LACKS(option, "ictcp", AVCOL_SPC_ICTCP), \
    LACKS(option, "ipt-c2", MATRIX_LACKING), \
    LACKS(option, "ycgco-re", MATRIX_LACKING), LACKS(option, "ycgco-ro", MATRIX_LACKING), \
    LACKS(option, "601", MATRIX_LACKING), LACKS(option, "709", MATRIX_LACKING), \
    LACKS(option, "2020", MATRIX_LACKING), LACKS(option, "170m", MATRIX_LACKING), \
    LACKS(option, "240m", MATRIX_LACKING), LACKS(option, "470bg", MATRIX_LACKING), \
    LACKS(option, "2020_ncl", MATRIX_LACKING), LACKS(option, "bt2020_ncl", MATRIX_LACKING), \
    LACKS(option, "bt2020ncl", MATRIX_LACKING), LACKS(option, "bt470", MATRIX_LACKING), \
    LACKS(option, "bt2100", MATRIX_LACKING), LACKS(option, "rec601", MATRIX_LACKING), \
    LACKS(option, "rec709", MATRIX_LACKING), LACKS(option, "rec2020", MATRIX_LACKING), \
    LACKS(option, "srgb", MATRIX_LACKING), LACKS(option, "jpeg", MATRIX_LACKING)
#define RANGES(option) \
    VALUE(option, "tv",      "limited", AVCOL_RANGE_MPEG), \
    VALUE(option, "limited", "limited", AVCOL_RANGE_MPEG), \
    VALUE(option, "pc",      "full", AVCOL_RANGE_JPEG), \
    VALUE(option, "full",    "full", AVCOL_RANGE_JPEG), \
    VALUE(option, "mpeg",    "limited", AVCOL_RANGE_MPEG), \
    VALUE(option, "jpeg",    "full", AVCOL_RANGE_JPEG), \
    LACKS_RANGES(option)
#define LOCATIONS(option) \
    VALUE(option, "left",       "MPEG-2, H.264, HEVC", AVCHROMA_LOC_LEFT), \
    VALUE(option, "center",     "JPEG, MPEG-1", AVCHROMA_LOC_CENTER), \
    VALUE(option, "topleft",    "BT.2020", AVCHROMA_LOC_TOPLEFT), \
    VALUE(option, "top",        NULL, AVCHROMA_LOC_TOP), \
    VALUE(option, "bottomleft", NULL, AVCHROMA_LOC_BOTTOMLEFT), \
    VALUE(option, "bottom",     NULL, AVCHROMA_LOC_BOTTOM), \
    LACKS(option, "centre", LACKING), LACKS(option, "right", LACKING), \
    LACKS(option, "top_left", LACKING), LACKS(option, "bottom_left", LACKING), \
    LACKS(option, "unknown", LACKING), LACKS(option, "unspecified", LACKING)
#define SWITCH(name, help, field) \
    { name, help, OFFSET(field), AV_OPT_TYPE_BOOL, { .i64 = -1 }, -1, 1, FLAGS, .unit = NULL }

/* Options can be given by position, so new ones go at the end. */
static const AVOption csc_options[] = {
    CHOICE("dir", "direction of the conversion", direction, CSC_RGB_TO_YCBCR, DIRECTION_LACKING, CSC_YCBCR_TO_RGB),
        VALUE("dir", "auto",      "any picture to the one that is asked for, which keeps what is not named", DIRECTION_AUTO),
        VALUE("dir", "rgb2ycrcb", "RGB to YCbCr", CSC_RGB_TO_YCBCR),
        VALUE("dir", "ycrcb2rgb", "YCbCr to RGB", CSC_YCBCR_TO_RGB),
        VALUE("dir", "rgb2yuv",   "RGB to YCbCr", CSC_RGB_TO_YCBCR),
        VALUE("dir", "yuv2rgb",   "YCbCr to RGB", CSC_YCBCR_TO_RGB),
        VALUE("dir", "rgb2ycbcr", "RGB to YCbCr", CSC_RGB_TO_YCBCR),
        VALUE("dir", "ycbcr2rgb", "YCbCr to RGB", CSC_YCBCR_TO_RGB),
        LACKS("dir", "forward", DIRECTION_LACKING), LACKS("dir", "inverse", DIRECTION_LACKING),
        LACKS("dir", "reverse", DIRECTION_LACKING), LACKS("dir", "rgb", DIRECTION_LACKING),
        LACKS("dir", "yuv", DIRECTION_LACKING),
    SWITCH("round", "round to nearest instead of truncating; auto: on, but for floats and whole words", round),
    SWITCH("saturate", "clamp instead of rolling over; auto: as for round", saturate),
    { "format", "output pixel format; negotiated if none", OFFSET(format), AV_OPT_TYPE_PIXEL_FMT,
      { .i64 = AV_PIX_FMT_NONE }, -1, INT_MAX, FLAGS, .unit = NULL },
    CHOICE("matrix", "matrix of the YCbCr side; under dir=auto, of the output", matrix, MATRIX_AUTO, MATRIX_LACKING, AVCOL_SPC_NB - 1),
        VALUE("matrix", "auto",      "dir=auto: kept; to YCbCr: datasheet, or bt601 if deep, dithered, in full range, or blended by alpha; to RGB: by the tags", MATRIX_AUTO),
        VALUE("matrix", "tags",      "accurate, and chosen as players do: by the tags, else by the size", MATRIX_TAGS),
        VALUE("matrix", "datasheet", "Altera's cores, bit for bit (BT.601, limited range, 8-bit inputs)", MATRIX_DATASHEET),
        MATRICES("matrix"),
    CHOICE("range", "range of the YCbCr side; under dir=auto, of the output", range, AVCOL_RANGE_UNSPECIFIED, LACKING, AVCOL_RANGE_JPEG),
        VALUE("range", "auto",    "dir=auto: kept; to YCbCr: limited, unless format is yuvj; to RGB: by the tags", AVCOL_RANGE_UNSPECIFIED),
        RANGES("range"),
    CHOICE("chroma", "chroma resampling", chroma, CSC_CHROMA_LINEAR, LACKING, CSC_CHROMA_MATCHED),
        VALUE("chroma", "linear",  "at the true positions", CSC_CHROMA_LINEAR),
        VALUE("chroma", "fast",    "average down, repeat up", CSC_CHROMA_FAST),
        VALUE("chroma", "lanczos", "three lobes at the true positions: the sharpest", CSC_CHROMA_LANCZOS),
        VALUE("chroma", "matched", "down: the best for a browser's or a GPU's bilinear decoding; else linear", CSC_CHROMA_MATCHED),
        LACKS("chroma", "sharp", LACKING), LACKS("chroma", "sharpyuv", LACKING),
        LACKS("chroma", "auto", LACKING), LACKS("chroma", "area", LACKING),
        LACKS("chroma", "bicubic", LACKING), LACKS("chroma", "bilinear", LACKING),
        LACKS("chroma", "sinc", LACKING), LACKS("chroma", "nearest", LACKING),
        LACKS("chroma", "neighbor", LACKING), LACKS("chroma", "point", LACKING),
        LACKS("chroma", "spline", LACKING), LACKS("chroma", "spline36", LACKING),
    CHOICE("chroma_loc", "position of subsampled chroma; under dir=auto, of the output's", chroma_loc, AVCHROMA_LOC_UNSPECIFIED, LACKING, AVCHROMA_LOC_BOTTOM),
        VALUE("chroma_loc", "auto",       "the input's, else left; but center to JPEG, and from yuvj if untagged", AVCHROMA_LOC_UNSPECIFIED),
        LOCATIONS("chroma_loc"),
    SWITCH("interlaced", "resample the chroma of the two fields apart; auto: by the frame's flag", interlaced),
    CHOICE("depth", "depth of a negotiated output", depth, DEPTH_AUTO, LACKING, DEPTH_KEEP),
        VALUE("depth", "auto", "dir=auto: kept; else 8 bits, unless the next step takes only deeper formats", DEPTH_AUTO),
        VALUE("depth", "keep", "the nearest format that holds the input's bits", DEPTH_KEEP),
        LACKS("depth", "8", LACKING), LACKS("depth", "10", LACKING), LACKS("depth", "12", LACKING),
        LACKS("depth", "14", LACKING), LACKS("depth", "16", LACKING), LACKS("depth", "32", LACKING),
    CHOICE("rgb_range", "range of the RGB side, or of the output if both are RGB", rgb_range, AVCOL_RANGE_UNSPECIFIED, LACKING, AVCOL_RANGE_JPEG),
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
    CHOICE("in_matrix", "matrix of the input, whatever its tags say", in_matrix, MATRIX_AUTO, MATRIX_LACKING, AVCOL_SPC_NB - 1),
        VALUE("in_matrix", "auto", "by the tags", MATRIX_AUTO),
        MATRICES("in_matrix"), LACKS("in_matrix", "tags", MATRIX_LACKING), LACKS("in_matrix", "datasheet", MATRIX_LACKING),
    CHOICE("in_range", "range of the input, whatever its tags or a yuvj format say", in_range, AVCOL_RANGE_UNSPECIFIED, LACKING, AVCOL_RANGE_JPEG),
        VALUE("in_range", "auto", "by the tags", AVCOL_RANGE_UNSPECIFIED),
        RANGES("in_range"),
    CHOICE("in_chroma_loc", "position of the input's chroma, whatever its tags say", in_chroma_loc, AVCHROMA_LOC_UNSPECIFIED, LACKING, AVCHROMA_LOC_BOTTOM),
        VALUE("in_chroma_loc", "auto", "by the tags", AVCHROMA_LOC_UNSPECIFIED),
        LOCATIONS("in_chroma_loc"),
    { "in_clip", "clamp an input of floats to 0..1 before anything else", OFFSET(in_clip), AV_OPT_TYPE_BOOL,
      { .i64 = 0 }, 0, 1, FLAGS, .unit = NULL },
    { "background", "colour that shows through if the input has alpha and the output has none", OFFSET(background_name),
      AV_OPT_TYPE_STRING, { .str = "none" }, 0, 0, FLAGS, .unit = NULL },
    CHOICE("alpha", "what alpha does to chroma that is subsampled, if the output keeps alpha", alpha, CSC_ALPHA_PLAIN, LACKING, CSC_ALPHA_WEIGHTED),
        VALUE("alpha", "plain",    "nothing", CSC_ALPHA_PLAIN),
        VALUE("alpha", "weighted", "hidden colours do not tint visible ones", CSC_ALPHA_WEIGHTED),
        LACKS("alpha", "auto", LACKING), LACKS("alpha", "straight", LACKING),
        LACKS("alpha", "premultiplied", LACKING), LACKS("alpha", "keep", LACKING), LACKS("alpha", "drop", LACKING),
    CHOICE("in_alpha", "kind of the input's alpha, whatever its tags say", in_alpha, IN_ALPHA_AUTO, IN_ALPHA_AUTO, IN_ALPHA_PREMULTIPLIED),
        VALUE("in_alpha", "auto",          "by the tags, from FFmpeg 8.1; else straight", IN_ALPHA_AUTO),
        VALUE("in_alpha", "straight",      "the colours are apart from it, as in PNG", IN_ALPHA_STRAIGHT),
        VALUE("in_alpha", "premultiplied", "the colours have been multiplied by it, as in EXR", IN_ALPHA_PREMULTIPLIED),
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
