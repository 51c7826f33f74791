/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "lib/formats.h"

/* clang-format off */

#define UNIT(bits) (((bits) + 7) / 8)

/* A component in the low or the high bits of its unit. Offsets and steps count units. */
#define LOW(bits, plane, offset, step) \
    { plane, (offset) * UNIT(bits), (step) * UNIT(bits), 0 }
#define HIGH(bits, plane, offset, step) \
    { plane, (offset) * UNIT(bits), (step) * UNIT(bits), 8 * UNIT(bits) - (bits) }

#define RGB(name, bits, coding, alpha) name, false, alpha, bits, UNIT(bits), coding, 0, 0
#define YCBCR(name, bits, alpha, shift_x, shift_y) \
    name, true, alpha, bits, UNIT(bits), CSC_CODING_NATIVE, shift_x, shift_y

#define TRIO(name, bits, coding, r, g, b) \
    { RGB(name, bits, CSC_CODING_##coding, false), \
      { LOW(bits, 0, r, 3), LOW(bits, 0, g, 3), LOW(bits, 0, b, 3) } }
#define QUAD(name, bits, coding, alpha, r, g, b, a) \
    { RGB(name, bits, CSC_CODING_##coding, alpha), \
      { LOW(bits, 0, r, 4), LOW(bits, 0, g, 4), LOW(bits, 0, b, 4), LOW(bits, 0, a, 4) } }
#define RGB30(name, r_shift, b_shift) \
    { name, false, false, 10, 4, CSC_CODING_LITTLE_ENDIAN, 0, 0, \
      { { 0, 0, 4, r_shift }, { 0, 0, 4, 10 }, { 0, 0, 4, b_shift }, { 0, 0, 4, 30 } } }
#define GBRP(name, bits, coding, alpha) \
    { RGB(name, bits, CSC_CODING_##coding, alpha), \
      { LOW(bits, 2, 0, 1), LOW(bits, 0, 0, 1), LOW(bits, 1, 0, 1), LOW(bits, 3, 0, alpha) } }
#define YUVP(name, bits, alpha, shift_x, shift_y) \
    { YCBCR(name, bits, alpha, shift_x, shift_y), \
      { LOW(bits, 0, 0, 1), LOW(bits, 1, 0, 1), LOW(bits, 2, 0, 1), LOW(bits, 3, 0, alpha) } }
#define SEMI_PLANAR(name, bits, shift_x, shift_y, cb, cr) \
    { YCBCR(name, bits, false, shift_x, shift_y), \
      { HIGH(bits, 0, 0, 1), HIGH(bits, 1, cb, 2), HIGH(bits, 1, cr, 2) } }
#define PACKED_422(name, bits, y, cb, cr) \
    { YCBCR(name, bits, false, 1, 0), \
      { HIGH(bits, 0, y, 2), HIGH(bits, 0, cb, 4), HIGH(bits, 0, cr, 4) } }
#define PACKED_444(name, alpha, y, cb, cr, a) \
    { YCBCR(name, 8, alpha, 0, 0), \
      { LOW(8, 0, y, 4), LOW(8, 0, cb, 4), LOW(8, 0, cr, 4), LOW(8, 0, a, 4) } }
#define PALETTE(name) \
    { RGB(name, 8, CSC_CODING_PALETTE, true), \
      { { 0, 0, 1, 16 }, { 0, 0, 1, 8 }, { 0, 0, 1, 0 }, { 0, 0, 1, 24 } } }
#define GREY(name, bits, coding, alpha) \
    { RGB(name, bits, CSC_CODING_##coding, alpha), \
      { LOW(bits, 0, 0, 1 + (alpha)), LOW(bits, 0, 0, 1 + (alpha)), LOW(bits, 0, 0, 1 + (alpha)), \
        LOW(bits, 0, 1, 2 * (alpha)) } }

static const CscLayout layouts[] = {
    [CSC_FORMAT_RGB24]      = TRIO("rgb24", 8, NATIVE, 0, 1, 2),
    [CSC_FORMAT_BGR24]      = TRIO("bgr24", 8, NATIVE, 2, 1, 0),
    [CSC_FORMAT_RGBA]       = QUAD("rgba", 8, NATIVE, true, 0, 1, 2, 3),
    [CSC_FORMAT_BGRA]       = QUAD("bgra", 8, NATIVE, true, 2, 1, 0, 3),
    [CSC_FORMAT_ARGB]       = QUAD("argb", 8, NATIVE, true, 1, 2, 3, 0),
    [CSC_FORMAT_ABGR]       = QUAD("abgr", 8, NATIVE, true, 3, 2, 1, 0),
    [CSC_FORMAT_RGB0]       = QUAD("rgb0", 8, NATIVE, false, 0, 1, 2, 3),
    [CSC_FORMAT_BGR0]       = QUAD("bgr0", 8, NATIVE, false, 2, 1, 0, 3),
    [CSC_FORMAT_0RGB]       = QUAD("0rgb", 8, NATIVE, false, 1, 2, 3, 0),
    [CSC_FORMAT_0BGR]       = QUAD("0bgr", 8, NATIVE, false, 3, 2, 1, 0),
    [CSC_FORMAT_GBRP]       = GBRP("gbrp", 8, NATIVE, false),
    [CSC_FORMAT_GBRAP]      = GBRP("gbrap", 8, NATIVE, true),
    [CSC_FORMAT_GBRPF32]    = GBRP("gbrpf32", 32, FLOAT, false),
    [CSC_FORMAT_YUV444P]    = YUVP("yuv444p", 8, false, 0, 0),
    [CSC_FORMAT_YUV422P]    = YUVP("yuv422p", 8, false, 1, 0),
    [CSC_FORMAT_YUV420P]    = YUVP("yuv420p", 8, false, 1, 1),
    [CSC_FORMAT_YUVA444P]   = YUVP("yuva444p", 8, true, 0, 0),
    [CSC_FORMAT_YUVA422P]   = YUVP("yuva422p", 8, true, 1, 0),
    [CSC_FORMAT_YUVA420P]   = YUVP("yuva420p", 8, true, 1, 1),
    [CSC_FORMAT_NV12]       = SEMI_PLANAR("nv12", 8, 1, 1, 0, 1),
    [CSC_FORMAT_NV21]       = SEMI_PLANAR("nv21", 8, 1, 1, 1, 0),
    [CSC_FORMAT_YUYV422]    = PACKED_422("yuyv422", 8, 0, 1, 3),
    [CSC_FORMAT_UYVY422]    = PACKED_422("uyvy422", 8, 1, 0, 2),
    [CSC_FORMAT_YUV444P16]  = YUVP("yuv444p16", 16, false, 0, 0),
    [CSC_FORMAT_GBRP9]      = GBRP("gbrp9", 9, NATIVE, false),
    [CSC_FORMAT_GBRP10]     = GBRP("gbrp10", 10, NATIVE, false),
    [CSC_FORMAT_GBRP12]     = GBRP("gbrp12", 12, NATIVE, false),
    [CSC_FORMAT_GBRP14]     = GBRP("gbrp14", 14, NATIVE, false),
    [CSC_FORMAT_GBRP16]     = GBRP("gbrp16", 16, NATIVE, false),
    [CSC_FORMAT_GBRAP10]    = GBRP("gbrap10", 10, NATIVE, true),
    [CSC_FORMAT_GBRAP12]    = GBRP("gbrap12", 12, NATIVE, true),
    [CSC_FORMAT_GBRAP14]    = GBRP("gbrap14", 14, NATIVE, true),
    [CSC_FORMAT_GBRAP16]    = GBRP("gbrap16", 16, NATIVE, true),
    [CSC_FORMAT_RGB48LE]    = TRIO("rgb48le", 16, LITTLE_ENDIAN, 0, 1, 2),
    [CSC_FORMAT_RGB48BE]    = TRIO("rgb48be", 16, BIG_ENDIAN, 0, 1, 2),
    [CSC_FORMAT_BGR48LE]    = TRIO("bgr48le", 16, LITTLE_ENDIAN, 2, 1, 0),
    [CSC_FORMAT_BGR48BE]    = TRIO("bgr48be", 16, BIG_ENDIAN, 2, 1, 0),
    [CSC_FORMAT_RGBA64LE]   = QUAD("rgba64le", 16, LITTLE_ENDIAN, true, 0, 1, 2, 3),
    [CSC_FORMAT_RGBA64BE]   = QUAD("rgba64be", 16, BIG_ENDIAN, true, 0, 1, 2, 3),
    [CSC_FORMAT_BGRA64LE]   = QUAD("bgra64le", 16, LITTLE_ENDIAN, true, 2, 1, 0, 3),
    [CSC_FORMAT_BGRA64BE]   = QUAD("bgra64be", 16, BIG_ENDIAN, true, 2, 1, 0, 3),
    [CSC_FORMAT_X2RGB10LE]  = RGB30("x2rgb10le", 20, 0),
    [CSC_FORMAT_X2BGR10LE]  = RGB30("x2bgr10le", 0, 20),
    [CSC_FORMAT_GBRAPF32]   = GBRP("gbrapf32", 32, FLOAT, true),
    [CSC_FORMAT_GBRPF16]    = GBRP("gbrpf16", 16, FLOAT, false),
    [CSC_FORMAT_GBRAPF16]   = GBRP("gbrapf16", 16, FLOAT, true),
    [CSC_FORMAT_YUV444P9]   = YUVP("yuv444p9", 9, false, 0, 0),
    [CSC_FORMAT_YUV422P9]   = YUVP("yuv422p9", 9, false, 1, 0),
    [CSC_FORMAT_YUV420P9]   = YUVP("yuv420p9", 9, false, 1, 1),
    [CSC_FORMAT_YUV444P10]  = YUVP("yuv444p10", 10, false, 0, 0),
    [CSC_FORMAT_YUV422P10]  = YUVP("yuv422p10", 10, false, 1, 0),
    [CSC_FORMAT_YUV420P10]  = YUVP("yuv420p10", 10, false, 1, 1),
    [CSC_FORMAT_YUV444P12]  = YUVP("yuv444p12", 12, false, 0, 0),
    [CSC_FORMAT_YUV422P12]  = YUVP("yuv422p12", 12, false, 1, 0),
    [CSC_FORMAT_YUV420P12]  = YUVP("yuv420p12", 12, false, 1, 1),
    [CSC_FORMAT_YUV444P14]  = YUVP("yuv444p14", 14, false, 0, 0),
    [CSC_FORMAT_YUV422P14]  = YUVP("yuv422p14", 14, false, 1, 0),
    [CSC_FORMAT_YUV420P14]  = YUVP("yuv420p14", 14, false, 1, 1),
    [CSC_FORMAT_YUV422P16]  = YUVP("yuv422p16", 16, false, 1, 0),
    [CSC_FORMAT_YUV420P16]  = YUVP("yuv420p16", 16, false, 1, 1),
    [CSC_FORMAT_YUVA444P9]  = YUVP("yuva444p9", 9, true, 0, 0),
    [CSC_FORMAT_YUVA422P9]  = YUVP("yuva422p9", 9, true, 1, 0),
    [CSC_FORMAT_YUVA420P9]  = YUVP("yuva420p9", 9, true, 1, 1),
    [CSC_FORMAT_YUVA444P10] = YUVP("yuva444p10", 10, true, 0, 0),
    [CSC_FORMAT_YUVA422P10] = YUVP("yuva422p10", 10, true, 1, 0),
    [CSC_FORMAT_YUVA420P10] = YUVP("yuva420p10", 10, true, 1, 1),
    [CSC_FORMAT_YUVA444P12] = YUVP("yuva444p12", 12, true, 0, 0),
    [CSC_FORMAT_YUVA422P12] = YUVP("yuva422p12", 12, true, 1, 0),
    [CSC_FORMAT_YUVA444P16] = YUVP("yuva444p16", 16, true, 0, 0),
    [CSC_FORMAT_YUVA422P16] = YUVP("yuva422p16", 16, true, 1, 0),
    [CSC_FORMAT_YUVA420P16] = YUVP("yuva420p16", 16, true, 1, 1),
    [CSC_FORMAT_P010]       = SEMI_PLANAR("p010", 10, 1, 1, 0, 1),
    [CSC_FORMAT_P012]       = SEMI_PLANAR("p012", 12, 1, 1, 0, 1),
    [CSC_FORMAT_P016]       = SEMI_PLANAR("p016", 16, 1, 1, 0, 1),
    [CSC_FORMAT_P210]       = SEMI_PLANAR("p210", 10, 1, 0, 0, 1),
    [CSC_FORMAT_P216]       = SEMI_PLANAR("p216", 16, 1, 0, 0, 1),
    [CSC_FORMAT_P410]       = SEMI_PLANAR("p410", 10, 0, 0, 0, 1),
    [CSC_FORMAT_P416]       = SEMI_PLANAR("p416", 16, 0, 0, 0, 1),
    [CSC_FORMAT_Y210]       = PACKED_422("y210", 10, 0, 1, 3),
    [CSC_FORMAT_NV16]       = SEMI_PLANAR("nv16", 8, 1, 0, 0, 1),
    [CSC_FORMAT_NV24]       = SEMI_PLANAR("nv24", 8, 0, 0, 0, 1),
    [CSC_FORMAT_NV42]       = SEMI_PLANAR("nv42", 8, 0, 0, 1, 0),
    [CSC_FORMAT_YVYU422]    = PACKED_422("yvyu422", 8, 0, 3, 1),
    [CSC_FORMAT_VUYA]       = PACKED_444("vuya", true, 2, 1, 0, 3),
    [CSC_FORMAT_VUYX]       = PACKED_444("vuyx", false, 2, 1, 0, 3),
    [CSC_FORMAT_YUV440P]    = YUVP("yuv440p", 8, false, 0, 1),
    [CSC_FORMAT_YUV411P]    = YUVP("yuv411p", 8, false, 2, 0),
    [CSC_FORMAT_YUV410P]    = YUVP("yuv410p", 8, false, 2, 2),
    [CSC_FORMAT_PAL8]       = PALETTE("pal8"),
    [CSC_FORMAT_GRAY]       = GREY("gray", 8, NATIVE, false),
    [CSC_FORMAT_GRAY9]      = GREY("gray9", 9, NATIVE, false),
    [CSC_FORMAT_GRAY10]     = GREY("gray10", 10, NATIVE, false),
    [CSC_FORMAT_GRAY12]     = GREY("gray12", 12, NATIVE, false),
    [CSC_FORMAT_GRAY14]     = GREY("gray14", 14, NATIVE, false),
    [CSC_FORMAT_GRAY16LE]   = GREY("gray16le", 16, LITTLE_ENDIAN, false),
    [CSC_FORMAT_GRAY16BE]   = GREY("gray16be", 16, BIG_ENDIAN, false),
    [CSC_FORMAT_YA8]        = GREY("ya8", 8, NATIVE, true),
    [CSC_FORMAT_YA16LE]     = GREY("ya16le", 16, LITTLE_ENDIAN, true),
    [CSC_FORMAT_YA16BE]     = GREY("ya16be", 16, BIG_ENDIAN, true),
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
    return layout && !(csc_is_float(layout) && layout->bits == 16) && !csc_is_grey(layout) &&
           !csc_has_palette(layout) && !csc_has_rare_chroma(layout);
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
