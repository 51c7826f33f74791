/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "lib/formats.h"

/* clang-format off */

/* The arguments of the packed layouts are byte offsets. */
#define RGB3(name, r, g, b) \
    { name, true, false, 1, 0, 0, { { 0, r, 3 }, { 0, g, 3 }, { 0, b, 3 } } }
#define RGB4(name, alpha, r, g, b, a) \
    { name, true, alpha, 1, 0, 0, { { 0, r, 4 }, { 0, g, 4 }, { 0, b, 4 }, { 0, a, 4 } } }
#define GBRP(name, alpha, bytes) \
    { name, true, alpha, bytes, 0, 0, \
      { { 2, 0, bytes }, { 0, 0, bytes }, { 1, 0, bytes }, { 3, 0, alpha } } }
#define YUVP(name, alpha, bytes, shift_x, shift_y) \
    { name, false, alpha, bytes, shift_x, shift_y, \
      { { 0, 0, bytes }, { 1, 0, bytes }, { 2, 0, bytes }, { 3, 0, alpha } } }
#define SEMI_PLANAR(name, shift_y, cb, cr) \
    { name, false, false, 1, 1, shift_y, { { 0, 0, 1 }, { 1, cb, 2 }, { 1, cr, 2 } } }
#define PACKED_422(name, y, cb, cr) \
    { name, false, false, 1, 1, 0, { { 0, y, 2 }, { 0, cb, 4 }, { 0, cr, 4 } } }

static const CscLayout layouts[] = {
    [CSC_FORMAT_RGB24]     = RGB3("rgb24", 0, 1, 2),
    [CSC_FORMAT_BGR24]     = RGB3("bgr24", 2, 1, 0),
    [CSC_FORMAT_RGBA]      = RGB4("rgba", true,  0, 1, 2, 3),
    [CSC_FORMAT_BGRA]      = RGB4("bgra", true,  2, 1, 0, 3),
    [CSC_FORMAT_ARGB]      = RGB4("argb", true,  1, 2, 3, 0),
    [CSC_FORMAT_ABGR]      = RGB4("abgr", true,  3, 2, 1, 0),
    [CSC_FORMAT_RGB0]      = RGB4("rgb0", false, 0, 1, 2, 3),
    [CSC_FORMAT_BGR0]      = RGB4("bgr0", false, 2, 1, 0, 3),
    [CSC_FORMAT_0RGB]      = RGB4("0rgb", false, 1, 2, 3, 0),
    [CSC_FORMAT_0BGR]      = RGB4("0bgr", false, 3, 2, 1, 0),
    [CSC_FORMAT_GBRP]      = GBRP("gbrp",    false, 1),
    [CSC_FORMAT_GBRAP]     = GBRP("gbrap",   true,  1),
    [CSC_FORMAT_GBRPF32]   = GBRP("gbrpf32", false, 4),
    [CSC_FORMAT_YUV444P]   = YUVP("yuv444p",   false, 1, 0, 0),
    [CSC_FORMAT_YUV422P]   = YUVP("yuv422p",   false, 1, 1, 0),
    [CSC_FORMAT_YUV420P]   = YUVP("yuv420p",   false, 1, 1, 1),
    [CSC_FORMAT_YUVA444P]  = YUVP("yuva444p",  true,  1, 0, 0),
    [CSC_FORMAT_YUVA422P]  = YUVP("yuva422p",  true,  1, 1, 0),
    [CSC_FORMAT_YUVA420P]  = YUVP("yuva420p",  true,  1, 1, 1),
    [CSC_FORMAT_YUV444P16] = YUVP("yuv444p16", false, 2, 0, 0),
    [CSC_FORMAT_NV12]      = SEMI_PLANAR("nv12", 1, 0, 1),
    [CSC_FORMAT_NV21]      = SEMI_PLANAR("nv21", 1, 1, 0),
    [CSC_FORMAT_YUYV422]   = PACKED_422("yuyv422", 0, 1, 3),
    [CSC_FORMAT_UYVY422]   = PACKED_422("uyvy422", 1, 0, 2),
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
    return planes;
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
