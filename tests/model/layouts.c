/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "model_layouts.h"

#include <string.h>

/* clang-format off */
#define PACKED3(r, g, b)    { { 0, r, 3 }, { 0, g, 3 }, { 0, b, 3 } }
#define PACKED4(r, g, b, a) { { 0, r, 4 }, { 0, g, 4 }, { 0, b, 4 }, { 0, a, 4 } }
#define GBR(size, alpha)    { { 2, 0, size }, { 0, 0, size }, { 1, 0, size }, { 3, 0, alpha } }
#define PLANAR(size, alpha) { { 0, 0, size }, { 1, 0, size }, { 2, 0, size }, { 3, 0, alpha } }
#define SEMIPLANAR(cb, cr)  { { 0, 0, 1 }, { 1, cb, 2 }, { 1, cr, 2 } }
#define PAIRS(y, cb, cr)    { { 0, y, 2 }, { 0, cb, 4 }, { 0, cr, 4 } }

const ModelLayout model_layouts[MODEL_LAYOUT_COUNT] = {
    { "rgb24",     CSC_FORMAT_RGB24,     MODEL_RGB,   1, 0, 0, false, PACKED3(0, 1, 2) },
    { "bgr24",     CSC_FORMAT_BGR24,     MODEL_RGB,   1, 0, 0, false, PACKED3(2, 1, 0) },
    { "rgba",      CSC_FORMAT_RGBA,      MODEL_RGB,   1, 0, 0, true,  PACKED4(0, 1, 2, 3) },
    { "bgra",      CSC_FORMAT_BGRA,      MODEL_RGB,   1, 0, 0, true,  PACKED4(2, 1, 0, 3) },
    { "argb",      CSC_FORMAT_ARGB,      MODEL_RGB,   1, 0, 0, true,  PACKED4(1, 2, 3, 0) },
    { "abgr",      CSC_FORMAT_ABGR,      MODEL_RGB,   1, 0, 0, true,  PACKED4(3, 2, 1, 0) },
    { "rgb0",      CSC_FORMAT_RGB0,      MODEL_RGB,   1, 0, 0, false, PACKED4(0, 1, 2, 3) },
    { "bgr0",      CSC_FORMAT_BGR0,      MODEL_RGB,   1, 0, 0, false, PACKED4(2, 1, 0, 3) },
    { "0rgb",      CSC_FORMAT_0RGB,      MODEL_RGB,   1, 0, 0, false, PACKED4(1, 2, 3, 0) },
    { "0bgr",      CSC_FORMAT_0BGR,      MODEL_RGB,   1, 0, 0, false, PACKED4(3, 2, 1, 0) },
    { "gbrp",      CSC_FORMAT_GBRP,      MODEL_RGB,   1, 0, 0, false, GBR(1, 0) },
    { "gbrap",     CSC_FORMAT_GBRAP,     MODEL_RGB,   1, 0, 0, true,  GBR(1, 1) },
    { "gbrpf32",   CSC_FORMAT_GBRPF32,   MODEL_RGB,   4, 0, 0, false, GBR(4, 0) },
    { "yuv444p",   CSC_FORMAT_YUV444P,   MODEL_YCBCR, 1, 0, 0, false, PLANAR(1, 0) },
    { "yuv422p",   CSC_FORMAT_YUV422P,   MODEL_YCBCR, 1, 1, 0, false, PLANAR(1, 0) },
    { "yuv420p",   CSC_FORMAT_YUV420P,   MODEL_YCBCR, 1, 1, 1, false, PLANAR(1, 0) },
    { "yuva444p",  CSC_FORMAT_YUVA444P,  MODEL_YCBCR, 1, 0, 0, true,  PLANAR(1, 1) },
    { "yuva422p",  CSC_FORMAT_YUVA422P,  MODEL_YCBCR, 1, 1, 0, true,  PLANAR(1, 1) },
    { "yuva420p",  CSC_FORMAT_YUVA420P,  MODEL_YCBCR, 1, 1, 1, true,  PLANAR(1, 1) },
    { "nv12",      CSC_FORMAT_NV12,      MODEL_YCBCR, 1, 1, 1, false, SEMIPLANAR(0, 1) },
    { "nv21",      CSC_FORMAT_NV21,      MODEL_YCBCR, 1, 1, 1, false, SEMIPLANAR(1, 0) },
    { "yuyv422",   CSC_FORMAT_YUYV422,   MODEL_YCBCR, 1, 1, 0, false, PAIRS(0, 1, 3) },
    { "uyvy422",   CSC_FORMAT_UYVY422,   MODEL_YCBCR, 1, 1, 0, false, PAIRS(1, 0, 2) },
    { "yuv444p16", CSC_FORMAT_YUV444P16, MODEL_YCBCR, 2, 0, 0, false, PLANAR(2, 0) },
};
/* clang-format on */

const ModelLayout *model_layout(CscFormat format)
{
    const unsigned index = (unsigned)format - CSC_FORMAT_RGB24;
    return index < MODEL_LAYOUT_COUNT ? &model_layouts[index] : NULL;
}

const ModelLayout *model_layout_named(const char *name)
{
    for (int i = 0; i < MODEL_LAYOUT_COUNT; i++)
        if (strcmp(model_layouts[i].name, name) == 0)
            return &model_layouts[i];
    return NULL;
}

bool model_converts(const ModelLayout *from, const ModelLayout *to)
{
    return from->side != to->side && from->sample_bytes == 1;
}

static int subsampled(int size, int component, int shift)
{
    return shift && (component == 1 || component == 2) ? (size + 1) / 2 : size;
}

int model_columns(const ModelLayout *layout, int component, int width)
{
    return subsampled(width, component, layout->shift_x);
}

int model_rows(const ModelLayout *layout, int component, int height)
{
    return subsampled(height, component, layout->shift_y);
}

/* The last component in a plane, or -1. In yuyv422 that is chroma, which rounds the width up. */
static int last_component(const ModelLayout *layout, int plane)
{
    int c = MODEL_COMPONENTS - 1;
    while (c >= 0 && (!layout->component[c].step || layout->component[c].plane != plane))
        c--;
    return c;
}

int model_planes(const ModelLayout *layout)
{
    int planes = 0;
    while (last_component(layout, planes) >= 0)
        planes++;
    return planes;
}

size_t model_plane_row_bytes(const ModelLayout *layout, int plane, int width)
{
    const int c = last_component(layout, plane);
    return c < 0 ? 0 : (size_t)model_columns(layout, c, width) * layout->component[c].step;
}

int model_plane_rows(const ModelLayout *layout, int plane, int height)
{
    const int c = last_component(layout, plane);
    return c < 0 ? 0 : model_rows(layout, c, height);
}

const uint8_t *model_source_sample(const ModelLayout *layout, const CscSource *source,
                                   int component, int x, int y)
{
    const ModelComponent *c = &layout->component[component];
    const uint8_t *row = (const uint8_t *)source->data[c->plane] + y * source->stride[c->plane];
    return row + c->offset + x * c->step;
}

uint8_t *model_target_sample(const ModelLayout *layout, const CscTarget *target, int component,
                             int x, int y)
{
    const ModelComponent *where = &layout->component[component];
    uint8_t *top = target->data[where->plane];
    return top + y * target->stride[where->plane] + where->offset + x * where->step;
}
