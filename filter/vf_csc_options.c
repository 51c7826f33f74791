/* SPDX-License-Identifier: LGPL-2.1-or-later */

/**
 * @file
 * The csc filter's options, and the checks on them.
 */

#include "libavutil/opt.h"

#include "vf_csc.h"

static int check_format_option(AVFilterContext *ctx)
{
    CscContext *s = ctx->priv;
    const char *name = av_get_pix_fmt_name(s->format);

    if (!ff_csc_can_be_target(s->format)) {
        av_log(ctx, AV_LOG_ERROR, "format=%s is not one that csc can write.\n", name);
        return AVERROR(EINVAL);
    }
    if (ff_csc_is_input_side(s, s->format)) {
        av_log(ctx, AV_LOG_ERROR, "format=%s is on the wrong side: %s.\n", name,
               is_forward(s) ? "dir=rgb2ycrcb writes YCbCr" : "dir=ycrcb2rgb writes RGB");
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

    if (s->format != AV_PIX_FMT_NONE) {
        const int ret = check_format_option(ctx);
        if (ret < 0)
            return ret;
    }
    if (s->matrix != MATRIX_AUTO && ff_csc_library_matrix(s->matrix) < 0) {
        av_log(ctx, AV_LOG_ERROR, "matrix=%s is not one that csc has.\n",
               ff_csc_matrix_name(s->matrix));
        return AVERROR(EINVAL);
    }
    if (s->matrix == MATRIX_DATASHEET && s->range == AVCOL_RANGE_JPEG) {
        av_log(ctx, AV_LOG_ERROR,
               "matrix=datasheet is always limited range; use matrix=bt601 with range=pc or a "
               "yuvj format.\n");
        return AVERROR(EINVAL);
    }

    /* Forward, the options alone decide: a neighbour's tags must not choose the arithmetic. */
    if (is_forward(s) && s->range == AVCOL_RANGE_UNSPECIFIED)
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
#define SWITCH(name, help, field) \
    { name, help, OFFSET(field), AV_OPT_TYPE_BOOL, { .i64 = -1 }, -1, 1, FLAGS, .unit = NULL }

/* Options can be given by position, so new ones go at the end. */
static const AVOption csc_options[] = {
    CHOICE("dir", "direction of the conversion", direction, CSC_RGB_TO_YCBCR, CSC_RGB_TO_YCBCR, CSC_YCBCR_TO_RGB),
        VALUE("dir", "rgb2ycrcb", "RGB to YCbCr", CSC_RGB_TO_YCBCR),
        VALUE("dir", "ycrcb2rgb", "YCbCr to RGB", CSC_YCBCR_TO_RGB),
    SWITCH("round", "round to nearest instead of truncating; auto: on, but for floats and whole words", round),
    SWITCH("saturate", "clamp instead of rolling over; auto: as for round", saturate),
    { "format", "output pixel format; negotiated if none", OFFSET(format), AV_OPT_TYPE_PIXEL_FMT,
      { .i64 = AV_PIX_FMT_NONE }, -1, INT_MAX, FLAGS, .unit = NULL },
    CHOICE("matrix", "matrix of the YCbCr side", matrix, MATRIX_AUTO, MATRIX_DATASHEET, AVCOL_SPC_NB - 1),
        VALUE("matrix", "auto",      "to YCbCr: datasheet, or bt601 if deep or in full range; to RGB: by the tags", MATRIX_AUTO),
        VALUE("matrix", "datasheet", "Altera's cores, bit for bit (BT.601, limited range, 8-bit inputs)", MATRIX_DATASHEET),
        VALUE("matrix", "bt601",     "ITU-R BT.601", AVCOL_SPC_SMPTE170M),
        VALUE("matrix", "smpte170m", "ITU-R BT.601", AVCOL_SPC_SMPTE170M),
        VALUE("matrix", "bt470bg",   "ITU-R BT.601, tagged bt470bg", AVCOL_SPC_BT470BG),
        VALUE("matrix", "bt709",     "ITU-R BT.709", AVCOL_SPC_BT709),
        VALUE("matrix", "bt2020",    "ITU-R BT.2020, non-constant luminance", AVCOL_SPC_BT2020_NCL),
        VALUE("matrix", "bt2020nc",  "ITU-R BT.2020, non-constant luminance", AVCOL_SPC_BT2020_NCL),
        VALUE("matrix", "smpte240m", "SMPTE 240M", AVCOL_SPC_SMPTE240M),
        VALUE("matrix", "fcc",       "FCC Title 47", AVCOL_SPC_FCC),
    CHOICE("range", "range of the YCbCr side", range, AVCOL_RANGE_UNSPECIFIED, AVCOL_RANGE_UNSPECIFIED, AVCOL_RANGE_JPEG),
        VALUE("range", "auto",    "to YCbCr: limited, unless format is yuvj; to RGB: by the tags", AVCOL_RANGE_UNSPECIFIED),
        VALUE("range", "tv",      "limited", AVCOL_RANGE_MPEG),
        VALUE("range", "limited", "limited", AVCOL_RANGE_MPEG),
        VALUE("range", "pc",      "full", AVCOL_RANGE_JPEG),
        VALUE("range", "full",    "full", AVCOL_RANGE_JPEG),
    CHOICE("chroma", "chroma resampling", chroma, CSC_CHROMA_LINEAR, CSC_CHROMA_LINEAR, CSC_CHROMA_FAST),
        VALUE("chroma", "linear", "at the true positions", CSC_CHROMA_LINEAR),
        VALUE("chroma", "fast",   "average down, repeat up", CSC_CHROMA_FAST),
    CHOICE("chroma_loc", "position of subsampled chroma", chroma_loc, AVCHROMA_LOC_UNSPECIFIED, AVCHROMA_LOC_UNSPECIFIED, AVCHROMA_LOC_BOTTOM),
        VALUE("chroma_loc", "auto",       "the input's tag, else center for yuvj, else left", AVCHROMA_LOC_UNSPECIFIED),
        VALUE("chroma_loc", "left",       "MPEG-2, H.264, HEVC", AVCHROMA_LOC_LEFT),
        VALUE("chroma_loc", "center",     "JPEG, MPEG-1", AVCHROMA_LOC_CENTER),
        VALUE("chroma_loc", "topleft",    "BT.2020", AVCHROMA_LOC_TOPLEFT),
        VALUE("chroma_loc", "top",        NULL, AVCHROMA_LOC_TOP),
        VALUE("chroma_loc", "bottomleft", NULL, AVCHROMA_LOC_BOTTOMLEFT),
        VALUE("chroma_loc", "bottom",     NULL, AVCHROMA_LOC_BOTTOM),
    SWITCH("interlaced", "resample the fields of 4:2:0 apart; auto: by the frame's flag", interlaced),
    CHOICE("depth", "depth of a negotiated output", depth, DEPTH_AUTO, DEPTH_AUTO, DEPTH_KEEP),
        VALUE("depth", "auto", "8 bits, unless the next step takes only deeper formats", DEPTH_AUTO),
        VALUE("depth", "keep", "the nearest format that holds the input's bits", DEPTH_KEEP),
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
