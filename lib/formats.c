/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "lib/formats.h"

/* clang-format off */

#define UNIT(bits) (((bits) + 7) / 8)

/* A component in the low or the high bits of its unit. Offsets and steps count units. */
#define LOW(bits, plane, offset, step) \
    { plane, (offset) * UNIT(bits), (step) * UNIT(bits), 0 }
#define HIGH(bits, plane, offset, step) \
    { plane, (offset) * UNIT(bits), (step) * UNIT(bits), 8 * UNIT(bits) - (bits) }

#define SAMPLES(text, depth, size, kind, order, alpha) \
    .name = (text), .has_alpha = (alpha), .bits = (depth), .unit = (size), \
    .coding = CSC_CODING_##kind, .byte_order = CSC_##order##_ENDIAN
#define RGB(name, bits, coding, order, alpha) SAMPLES(name, bits, UNIT(bits), coding, order, alpha)
#define YCBCR(name, bits, alpha, shift_x, shift_y) \
    RGB(name, bits, INTEGER, NATIVE, alpha), \
    .is_ycbcr = true, .chroma_shift_x = (shift_x), .chroma_shift_y = (shift_y)
#define AT(...) .components = { __VA_ARGS__ }

#define TRIO(name, bits, coding, order, r, g, b) \
    { RGB(name, bits, coding, order, false), \
      AT(LOW(bits, 0, r, 3), LOW(bits, 0, g, 3), LOW(bits, 0, b, 3)) }
#define QUAD(name, bits, coding, order, alpha, r, g, b, a) \
    { RGB(name, bits, coding, order, alpha), \
      AT(LOW(bits, 0, r, 4), LOW(bits, 0, g, 4), LOW(bits, 0, b, 4), LOW(bits, 0, a, 4)) }
#define GBRP(name, bits, coding, order, alpha) \
    { RGB(name, bits, coding, order, alpha), \
      AT(LOW(bits, 2, 0, 1), LOW(bits, 0, 0, 1), LOW(bits, 1, 0, 1), LOW(bits, 3, 0, alpha)) }
#define GBRP_HIGH(name, bits) \
    { RGB(name, bits, INTEGER, NATIVE, false), \
      AT(HIGH(bits, 2, 0, 1), HIGH(bits, 0, 0, 1), HIGH(bits, 1, 0, 1)) }
#define GREY(name, bits, coding, order, alpha) \
    { RGB(name, bits, coding, order, alpha), \
      AT(LOW(bits, 0, 0, 1 + (alpha)), LOW(bits, 0, 0, 1 + (alpha)), LOW(bits, 0, 0, 1 + (alpha)), \
         LOW(bits, 0, 1, 2 * (alpha))) }

#define YUVP(name, bits, alpha, shift_x, shift_y) \
    { YCBCR(name, bits, alpha, shift_x, shift_y), \
      AT(LOW(bits, 0, 0, 1), LOW(bits, 1, 0, 1), LOW(bits, 2, 0, 1), LOW(bits, 3, 0, alpha)) }
#define YUVP_HIGH(name, bits) \
    { YCBCR(name, bits, false, 0, 0), \
      AT(HIGH(bits, 0, 0, 1), HIGH(bits, 1, 0, 1), HIGH(bits, 2, 0, 1)) }
#define SEMI_PLANAR(name, END, bits, shift_x, shift_y, cb, cr) \
    { YCBCR(name, bits, false, shift_x, shift_y), \
      AT(END(bits, 0, 0, 1), END(bits, 1, cb, 2), END(bits, 1, cr, 2)) }
#define PACKED_422(name, bits, y, cb, cr) \
    { YCBCR(name, bits, false, 1, 0), \
      AT(HIGH(bits, 0, y, 2), HIGH(bits, 0, cb, 4), HIGH(bits, 0, cr, 4)) }
#define YCBCR_TRIO(name, y, cb, cr) \
    { YCBCR(name, 8, false, 0, 0), AT(LOW(8, 0, y, 3), LOW(8, 0, cb, 3), LOW(8, 0, cr, 3)) }
#define YCBCR_QUAD(name, bits, alpha, y, cb, cr, a) \
    { YCBCR(name, bits, alpha, 0, 0), \
      AT(HIGH(bits, 0, y, 4), HIGH(bits, 0, cb, 4), HIGH(bits, 0, cr, 4), HIGH(bits, 0, a, 4)) }

/* Components that share a unit. Each is given by its lowest bit. */
#define FIELD(step, shift) { 0, 0, step, shift }
#define TEN_BITS(name, ycbcr, order, first, second, third, padding) \
    { SAMPLES(name, 10, 4, INTEGER, order, false), .is_ycbcr = (ycbcr), \
      AT(FIELD(4, first), FIELD(4, second), FIELD(4, third), FIELD(4, padding)) }
#define RGB16(name, order, r, b) \
    { SAMPLES(name, 5, 2, RGB16, order, false), AT(FIELD(2, r), FIELD(2, 5), FIELD(2, b)) }
#define PALETTE(name) \
    { RGB(name, 8, PALETTE, NATIVE, true), \
      AT(FIELD(1, 16), FIELD(1, 8), FIELD(1, 0), FIELD(1, 24)) }

static const CscLayout layouts[] = {
    [CSC_FORMAT_RGB24]        = TRIO("rgb24", 8, INTEGER, NATIVE, 0, 1, 2),
    [CSC_FORMAT_BGR24]        = TRIO("bgr24", 8, INTEGER, NATIVE, 2, 1, 0),
    [CSC_FORMAT_RGBA]         = QUAD("rgba", 8, INTEGER, NATIVE, true, 0, 1, 2, 3),
    [CSC_FORMAT_BGRA]         = QUAD("bgra", 8, INTEGER, NATIVE, true, 2, 1, 0, 3),
    [CSC_FORMAT_ARGB]         = QUAD("argb", 8, INTEGER, NATIVE, true, 1, 2, 3, 0),
    [CSC_FORMAT_ABGR]         = QUAD("abgr", 8, INTEGER, NATIVE, true, 3, 2, 1, 0),
    [CSC_FORMAT_RGB0]         = QUAD("rgb0", 8, INTEGER, NATIVE, false, 0, 1, 2, 3),
    [CSC_FORMAT_BGR0]         = QUAD("bgr0", 8, INTEGER, NATIVE, false, 2, 1, 0, 3),
    [CSC_FORMAT_0RGB]         = QUAD("0rgb", 8, INTEGER, NATIVE, false, 1, 2, 3, 0),
    [CSC_FORMAT_0BGR]         = QUAD("0bgr", 8, INTEGER, NATIVE, false, 3, 2, 1, 0),
    [CSC_FORMAT_GBRP]         = GBRP("gbrp", 8, INTEGER, NATIVE, false),
    [CSC_FORMAT_GBRAP]        = GBRP("gbrap", 8, INTEGER, NATIVE, true),
    [CSC_FORMAT_GBRPF32]      = GBRP("gbrpf32", 32, FLOAT, NATIVE, false),
    [CSC_FORMAT_YUV444P]      = YUVP("yuv444p", 8, false, 0, 0),
    [CSC_FORMAT_YUV422P]      = YUVP("yuv422p", 8, false, 1, 0),
    [CSC_FORMAT_YUV420P]      = YUVP("yuv420p", 8, false, 1, 1),
    [CSC_FORMAT_YUVA444P]     = YUVP("yuva444p", 8, true, 0, 0),
    [CSC_FORMAT_YUVA422P]     = YUVP("yuva422p", 8, true, 1, 0),
    [CSC_FORMAT_YUVA420P]     = YUVP("yuva420p", 8, true, 1, 1),
    [CSC_FORMAT_NV12]         = SEMI_PLANAR("nv12", LOW, 8, 1, 1, 0, 1),
    [CSC_FORMAT_NV21]         = SEMI_PLANAR("nv21", LOW, 8, 1, 1, 1, 0),
    [CSC_FORMAT_YUYV422]      = PACKED_422("yuyv422", 8, 0, 1, 3),
    [CSC_FORMAT_UYVY422]      = PACKED_422("uyvy422", 8, 1, 0, 2),
    [CSC_FORMAT_YUV444P16]    = YUVP("yuv444p16", 16, false, 0, 0),
    [CSC_FORMAT_GBRP9]        = GBRP("gbrp9", 9, INTEGER, NATIVE, false),
    [CSC_FORMAT_GBRP10]       = GBRP("gbrp10", 10, INTEGER, NATIVE, false),
    [CSC_FORMAT_GBRP12]       = GBRP("gbrp12", 12, INTEGER, NATIVE, false),
    [CSC_FORMAT_GBRP14]       = GBRP("gbrp14", 14, INTEGER, NATIVE, false),
    [CSC_FORMAT_GBRP16]       = GBRP("gbrp16", 16, INTEGER, NATIVE, false),
    [CSC_FORMAT_GBRAP10]      = GBRP("gbrap10", 10, INTEGER, NATIVE, true),
    [CSC_FORMAT_GBRAP12]      = GBRP("gbrap12", 12, INTEGER, NATIVE, true),
    [CSC_FORMAT_GBRAP14]      = GBRP("gbrap14", 14, INTEGER, NATIVE, true),
    [CSC_FORMAT_GBRAP16]      = GBRP("gbrap16", 16, INTEGER, NATIVE, true),
    [CSC_FORMAT_RGB48LE]      = TRIO("rgb48le", 16, INTEGER, LITTLE, 0, 1, 2),
    [CSC_FORMAT_RGB48BE]      = TRIO("rgb48be", 16, INTEGER, BIG, 0, 1, 2),
    [CSC_FORMAT_BGR48LE]      = TRIO("bgr48le", 16, INTEGER, LITTLE, 2, 1, 0),
    [CSC_FORMAT_BGR48BE]      = TRIO("bgr48be", 16, INTEGER, BIG, 2, 1, 0),
    [CSC_FORMAT_RGBA64LE]     = QUAD("rgba64le", 16, INTEGER, LITTLE, true, 0, 1, 2, 3),
    [CSC_FORMAT_RGBA64BE]     = QUAD("rgba64be", 16, INTEGER, BIG, true, 0, 1, 2, 3),
    [CSC_FORMAT_BGRA64LE]     = QUAD("bgra64le", 16, INTEGER, LITTLE, true, 2, 1, 0, 3),
    [CSC_FORMAT_BGRA64BE]     = QUAD("bgra64be", 16, INTEGER, BIG, true, 2, 1, 0, 3),
    [CSC_FORMAT_X2RGB10LE]    = TEN_BITS("x2rgb10le", false, LITTLE, 20, 10, 0, 30),
    [CSC_FORMAT_X2BGR10LE]    = TEN_BITS("x2bgr10le", false, LITTLE, 0, 10, 20, 30),
    [CSC_FORMAT_GBRAPF32]     = GBRP("gbrapf32", 32, FLOAT, NATIVE, true),
    [CSC_FORMAT_GBRPF16]      = GBRP("gbrpf16", 16, FLOAT, NATIVE, false),
    [CSC_FORMAT_GBRAPF16]     = GBRP("gbrapf16", 16, FLOAT, NATIVE, true),
    [CSC_FORMAT_YUV444P9]     = YUVP("yuv444p9", 9, false, 0, 0),
    [CSC_FORMAT_YUV422P9]     = YUVP("yuv422p9", 9, false, 1, 0),
    [CSC_FORMAT_YUV420P9]     = YUVP("yuv420p9", 9, false, 1, 1),
    [CSC_FORMAT_YUV444P10]    = YUVP("yuv444p10", 10, false, 0, 0),
    [CSC_FORMAT_YUV422P10]    = YUVP("yuv422p10", 10, false, 1, 0),
    [CSC_FORMAT_YUV420P10]    = YUVP("yuv420p10", 10, false, 1, 1),
    [CSC_FORMAT_YUV444P12]    = YUVP("yuv444p12", 12, false, 0, 0),
    [CSC_FORMAT_YUV422P12]    = YUVP("yuv422p12", 12, false, 1, 0),
    [CSC_FORMAT_YUV420P12]    = YUVP("yuv420p12", 12, false, 1, 1),
    [CSC_FORMAT_YUV444P14]    = YUVP("yuv444p14", 14, false, 0, 0),
    [CSC_FORMAT_YUV422P14]    = YUVP("yuv422p14", 14, false, 1, 0),
    [CSC_FORMAT_YUV420P14]    = YUVP("yuv420p14", 14, false, 1, 1),
    [CSC_FORMAT_YUV422P16]    = YUVP("yuv422p16", 16, false, 1, 0),
    [CSC_FORMAT_YUV420P16]    = YUVP("yuv420p16", 16, false, 1, 1),
    [CSC_FORMAT_YUVA444P9]    = YUVP("yuva444p9", 9, true, 0, 0),
    [CSC_FORMAT_YUVA422P9]    = YUVP("yuva422p9", 9, true, 1, 0),
    [CSC_FORMAT_YUVA420P9]    = YUVP("yuva420p9", 9, true, 1, 1),
    [CSC_FORMAT_YUVA444P10]   = YUVP("yuva444p10", 10, true, 0, 0),
    [CSC_FORMAT_YUVA422P10]   = YUVP("yuva422p10", 10, true, 1, 0),
    [CSC_FORMAT_YUVA420P10]   = YUVP("yuva420p10", 10, true, 1, 1),
    [CSC_FORMAT_YUVA444P12]   = YUVP("yuva444p12", 12, true, 0, 0),
    [CSC_FORMAT_YUVA422P12]   = YUVP("yuva422p12", 12, true, 1, 0),
    [CSC_FORMAT_YUVA444P16]   = YUVP("yuva444p16", 16, true, 0, 0),
    [CSC_FORMAT_YUVA422P16]   = YUVP("yuva422p16", 16, true, 1, 0),
    [CSC_FORMAT_YUVA420P16]   = YUVP("yuva420p16", 16, true, 1, 1),
    [CSC_FORMAT_P010]         = SEMI_PLANAR("p010", HIGH, 10, 1, 1, 0, 1),
    [CSC_FORMAT_P012]         = SEMI_PLANAR("p012", HIGH, 12, 1, 1, 0, 1),
    [CSC_FORMAT_P016]         = SEMI_PLANAR("p016", HIGH, 16, 1, 1, 0, 1),
    [CSC_FORMAT_P210]         = SEMI_PLANAR("p210", HIGH, 10, 1, 0, 0, 1),
    [CSC_FORMAT_P216]         = SEMI_PLANAR("p216", HIGH, 16, 1, 0, 0, 1),
    [CSC_FORMAT_P410]         = SEMI_PLANAR("p410", HIGH, 10, 0, 0, 0, 1),
    [CSC_FORMAT_P416]         = SEMI_PLANAR("p416", HIGH, 16, 0, 0, 0, 1),
    [CSC_FORMAT_Y210]         = PACKED_422("y210", 10, 0, 1, 3),
    [CSC_FORMAT_NV16]         = SEMI_PLANAR("nv16", LOW, 8, 1, 0, 0, 1),
    [CSC_FORMAT_NV24]         = SEMI_PLANAR("nv24", LOW, 8, 0, 0, 0, 1),
    [CSC_FORMAT_NV42]         = SEMI_PLANAR("nv42", LOW, 8, 0, 0, 1, 0),
    [CSC_FORMAT_YVYU422]      = PACKED_422("yvyu422", 8, 0, 3, 1),
    [CSC_FORMAT_VUYA]         = YCBCR_QUAD("vuya", 8, true, 2, 1, 0, 3),
    [CSC_FORMAT_VUYX]         = YCBCR_QUAD("vuyx", 8, false, 2, 1, 0, 3),
    [CSC_FORMAT_YUV440P]      = YUVP("yuv440p", 8, false, 0, 1),
    [CSC_FORMAT_YUV411P]      = YUVP("yuv411p", 8, false, 2, 0),
    [CSC_FORMAT_YUV410P]      = YUVP("yuv410p", 8, false, 2, 2),
    [CSC_FORMAT_PAL8]         = PALETTE("pal8"),
    [CSC_FORMAT_GRAY]         = GREY("gray", 8, INTEGER, NATIVE, false),
    [CSC_FORMAT_GRAY9]        = GREY("gray9", 9, INTEGER, NATIVE, false),
    [CSC_FORMAT_GRAY10]       = GREY("gray10", 10, INTEGER, NATIVE, false),
    [CSC_FORMAT_GRAY12]       = GREY("gray12", 12, INTEGER, NATIVE, false),
    [CSC_FORMAT_GRAY14]       = GREY("gray14", 14, INTEGER, NATIVE, false),
    [CSC_FORMAT_GRAY16LE]     = GREY("gray16le", 16, INTEGER, LITTLE, false),
    [CSC_FORMAT_GRAY16BE]     = GREY("gray16be", 16, INTEGER, BIG, false),
    [CSC_FORMAT_YA8]          = GREY("ya8", 8, INTEGER, NATIVE, true),
    [CSC_FORMAT_YA16LE]       = GREY("ya16le", 16, INTEGER, LITTLE, true),
    [CSC_FORMAT_YA16BE]       = GREY("ya16be", 16, INTEGER, BIG, true),
    [CSC_FORMAT_P212]         = SEMI_PLANAR("p212", HIGH, 12, 1, 0, 0, 1),
    [CSC_FORMAT_P412]         = SEMI_PLANAR("p412", HIGH, 12, 0, 0, 0, 1),
    [CSC_FORMAT_NV20]         = SEMI_PLANAR("nv20", LOW, 10, 1, 0, 0, 1),
    [CSC_FORMAT_Y212]         = PACKED_422("y212", 12, 0, 1, 3),
    [CSC_FORMAT_Y216]         = PACKED_422("y216", 16, 0, 1, 3),
    [CSC_FORMAT_VYU444]       = YCBCR_TRIO("vyu444", 1, 2, 0),
    [CSC_FORMAT_UYVA]         = YCBCR_QUAD("uyva", 8, true, 1, 0, 2, 3),
    [CSC_FORMAT_AYUV]         = YCBCR_QUAD("ayuv", 8, true, 1, 2, 3, 0),
    [CSC_FORMAT_AYUV64]       = YCBCR_QUAD("ayuv64", 16, true, 1, 2, 3, 0),
    [CSC_FORMAT_XV30]         = TEN_BITS("xv30", true, NATIVE, 10, 0, 20, 30),
    [CSC_FORMAT_V30X]         = TEN_BITS("v30x", true, NATIVE, 12, 2, 22, 0),
    [CSC_FORMAT_XV36]         = YCBCR_QUAD("xv36", 12, false, 1, 0, 2, 3),
    [CSC_FORMAT_XV48]         = YCBCR_QUAD("xv48", 16, false, 1, 0, 2, 3),
    [CSC_FORMAT_YUV444P10MSB] = YUVP_HIGH("yuv444p10msb", 10),
    [CSC_FORMAT_YUV444P12MSB] = YUVP_HIGH("yuv444p12msb", 12),
    [CSC_FORMAT_GBRP10MSB]    = GBRP_HIGH("gbrp10msb", 10),
    [CSC_FORMAT_GBRP12MSB]    = GBRP_HIGH("gbrp12msb", 12),
    [CSC_FORMAT_RGB565LE]     = RGB16("rgb565le", LITTLE, 11, 0),
    [CSC_FORMAT_RGB565BE]     = RGB16("rgb565be", BIG, 11, 0),
    [CSC_FORMAT_BGR565LE]     = RGB16("bgr565le", LITTLE, 0, 11),
    [CSC_FORMAT_BGR565BE]     = RGB16("bgr565be", BIG, 0, 11),
    [CSC_FORMAT_RGB555LE]     = RGB16("rgb555le", LITTLE, 10, 0),
    [CSC_FORMAT_RGB555BE]     = RGB16("rgb555be", BIG, 10, 0),
    [CSC_FORMAT_BGR555LE]     = RGB16("bgr555le", LITTLE, 0, 10),
    [CSC_FORMAT_BGR555BE]     = RGB16("bgr555be", BIG, 0, 10),
    [CSC_FORMAT_RGBF32]       = TRIO("rgbf32", 32, FLOAT, NATIVE, 0, 1, 2),
    [CSC_FORMAT_RGBAF32]      = QUAD("rgbaf32", 32, FLOAT, NATIVE, true, 0, 1, 2, 3),
    [CSC_FORMAT_RGBF16]       = TRIO("rgbf16", 16, FLOAT, NATIVE, 0, 1, 2),
    [CSC_FORMAT_RGBAF16]      = QUAD("rgbaf16", 16, FLOAT, NATIVE, true, 0, 1, 2, 3),
    [CSC_FORMAT_GRAYF16]      = GREY("grayf16", 16, FLOAT, NATIVE, false),
    [CSC_FORMAT_GRAYF32]      = GREY("grayf32", 32, FLOAT, NATIVE, false),
    [CSC_FORMAT_YAF16]        = GREY("yaf16", 16, FLOAT, NATIVE, true),
    [CSC_FORMAT_YAF32]        = GREY("yaf32", 32, FLOAT, NATIVE, true),
    [CSC_FORMAT_YUV440P10]    = YUVP("yuv440p10", 10, false, 0, 1),
    [CSC_FORMAT_YUV440P12]    = YUVP("yuv440p12", 12, false, 0, 1),
    [CSC_FORMAT_GBRP16BE]     = GBRP("gbrp16be", 16, INTEGER, BIG, false),
    [CSC_FORMAT_GBRAP16BE]    = GBRP("gbrap16be", 16, INTEGER, BIG, true),
    [CSC_FORMAT_GBRPF16BE]    = GBRP("gbrpf16be", 16, FLOAT, BIG, false),
    [CSC_FORMAT_GBRAPF16BE]   = GBRP("gbrapf16be", 16, FLOAT, BIG, true),
    [CSC_FORMAT_GBRPF32BE]    = GBRP("gbrpf32be", 32, FLOAT, BIG, false),
    [CSC_FORMAT_GBRAPF32BE]   = GBRP("gbrapf32be", 32, FLOAT, BIG, true),
    [CSC_FORMAT_RGBF16BE]     = TRIO("rgbf16be", 16, FLOAT, BIG, 0, 1, 2),
    [CSC_FORMAT_RGBAF16BE]    = QUAD("rgbaf16be", 16, FLOAT, BIG, true, 0, 1, 2, 3),
    [CSC_FORMAT_RGBF32BE]     = TRIO("rgbf32be", 32, FLOAT, BIG, 0, 1, 2),
    [CSC_FORMAT_RGBAF32BE]    = QUAD("rgbaf32be", 32, FLOAT, BIG, true, 0, 1, 2, 3),
    [CSC_FORMAT_GRAYF16BE]    = GREY("grayf16be", 16, FLOAT, BIG, false),
    [CSC_FORMAT_GRAYF32BE]    = GREY("grayf32be", 32, FLOAT, BIG, false),
    [CSC_FORMAT_YAF16BE]      = GREY("yaf16be", 16, FLOAT, BIG, true),
    [CSC_FORMAT_YAF32BE]      = GREY("yaf32be", 32, FLOAT, BIG, true),
};

/* clang-format on */

const CscLayout *csc_layout(int32_t format)
{
    const int32_t count = sizeof(layouts) / sizeof(*layouts);
    return format > CSC_FORMAT_NONE && format < count ? &layouts[format] : NULL;
}

const char *csc_format_name(CscFormat format)
{
    const CscLayout *layout = csc_layout(format);
    return layout ? layout->name : NULL;
}

int csc_format_planes(CscFormat format)
{
    const CscLayout *layout = csc_layout(format);
    int planes = 0;
    for (int c = 0; layout && c < 4; c++)
        if (layout->components[c].step && layout->components[c].plane >= planes)
            planes = layout->components[c].plane + 1;
    return layout && csc_has_palette(layout) ? CSC_PALETTE_PLANE + 1 : planes;
}

int csc_format_is_writable(CscFormat format)
{
    const CscLayout *layout = csc_layout(format);
    if (!layout || csc_has_palette(layout) || csc_has_rare_chroma(layout))
        return false;
    const bool is_big_endian = layout->byte_order == CSC_BIG_ENDIAN;
    if (csc_is_float(layout))
        return layout->bits == 32 && !csc_is_grey(layout) && !is_big_endian;
    return !(is_big_endian && csc_is_planar(layout));
}

CscError csc_plane_size(CscFormat format, int width, int height, int plane, size_t *row_bytes,
                        int *rows)
{
    const CscLayout *layout = csc_layout(format);
    if (!row_bytes || !rows)
        return CSC_ERROR_NULL_ARGUMENT;
    if (!layout)
        return CSC_ERROR_FORMAT;
    if (!csc_valid_dimensions(width, height))
        return CSC_ERROR_DIMENSIONS;

    if (csc_has_palette(layout) && plane == CSC_PALETTE_PLANE) {
        *row_bytes = CSC_PALETTE_BYTES;
        *rows = 1;
        return CSC_OK;
    }

    /* Chroma before luma: in a plane that holds both, chroma rounds the width up. */
    for (int c = 3; c >= 0; c--) {
        const CscComponent *component = &layout->components[c];
        const bool chroma = c == CSC_CB || c == CSC_CR;
        if (component->step && component->plane == plane) {
            *row_bytes = (size_t)csc_subsampled(width, chroma ? layout->chroma_shift_x : 0) *
                         component->step;
            *rows = csc_subsampled(height, chroma ? layout->chroma_shift_y : 0);
            return CSC_OK;
        }
    }
    return CSC_ERROR_PLANE_INDEX;
}
