/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "model_layouts.h"

#include <string.h>

/* clang-format off */
#define RGB     MODEL_RGB,   0, 0
#define YCC_444 MODEL_YCBCR, 0, 0
#define YCC_422 MODEL_YCBCR, 1, 0
#define YCC_420 MODEL_YCBCR, 1, 1
#define YCC_440 MODEL_YCBCR, 0, 1
#define YCC_411 MODEL_YCBCR, 2, 0
#define YCC_410 MODEL_YCBCR, 2, 2
#define GREY    MODEL_GREY,  0, 0

#define BYTES               1,           8,     MODEL_CPU_ORDER,     false
#define WORDS(depth)        2,           depth, MODEL_CPU_ORDER,     false
#define DWORDS(depth)       4,           depth, MODEL_CPU_ORDER,     false
#define FLOATS(depth)       (depth) / 8, depth, MODEL_CPU_ORDER,     true
#define BE_FLOATS(depth)    (depth) / 8, depth, MODEL_BIG_ENDIAN,    true
#define LITTLE(size, depth) size,        depth, MODEL_LITTLE_ENDIAN, false
#define BIG(size, depth)    size,        depth, MODEL_BIG_ENDIAN,    false

#define SHIFTED(plane, offset, step, shift) { plane, offset, step, shift, 0 }
#define AT(plane, offset, step)             SHIFTED(plane, offset, step, 0)
#define FIELD(size, shift, depth)           { 0, 0, size, shift, depth }

#define PACKED3(size, r, g, b) \
    { AT(0, r, 3 * (size)), AT(0, g, 3 * (size)), AT(0, b, 3 * (size)) }
#define PACKED4(size, r, g, b, a) \
    { AT(0, r, 4 * (size)), AT(0, g, 4 * (size)), AT(0, b, 4 * (size)), AT(0, a, 4 * (size)) }
#define RGBA(size) PACKED4(size, 0, size, 2 * (size), 3 * (size))
#define UYVX(shift) \
    { SHIFTED(0, 2, 8, shift), SHIFTED(0, 0, 8, shift), SHIFTED(0, 4, 8, shift), \
      SHIFTED(0, 6, 8, shift) }
#define FIELDS(r, g, b, x)  { FIELD(4, r, 0), FIELD(4, g, 0), FIELD(4, b, 0), FIELD(4, x, 2) }
#define RGB16(r, b)         { FIELD(2, r, 5), FIELD(2, 5, 0), FIELD(2, b, 5) }
#define GBR(size, alpha)    { AT(2, 0, size), AT(0, 0, size), AT(1, 0, size), AT(3, 0, alpha) }
#define PLANAR(size, alpha) { AT(0, 0, size), AT(1, 0, size), AT(2, 0, size), AT(3, 0, alpha) }
#define SEMIPLANAR(cb, cr)  { AT(0, 0, 1), AT(1, cb, 2), AT(1, cr, 2) }
#define HIGH_PLANAR(shift, r, g, b) \
    { SHIFTED(r, 0, 2, shift), SHIFTED(g, 0, 2, shift), SHIFTED(b, 0, 2, shift) }
#define HIGH_SEMIPLANAR(shift) \
    { SHIFTED(0, 0, 2, shift), SHIFTED(1, 0, 4, shift), SHIFTED(1, 2, 4, shift) }
#define PAIRS(size, shift, y, cb, cr) \
    { SHIFTED(0, y, 2 * (size), shift), SHIFTED(0, cb, 4 * (size), shift), \
      SHIFTED(0, cr, 4 * (size), shift) }
#define PALETTE    { SHIFTED(1, 0, 4, 16), SHIFTED(1, 0, 4, 8), AT(1, 0, 4), SHIFTED(1, 0, 4, 24) }
#define LONE(size) { AT(0, 0, size), AT(0, 0, size), AT(0, 0, size) }
#define WITH_ALPHA(size) \
    { AT(0, 0, 2 * (size)), AT(0, 0, 2 * (size)), AT(0, 0, 2 * (size)), AT(0, size, 2 * (size)) }

const ModelLayout model_layouts[MODEL_LAYOUT_COUNT] = {
    { "rgb24",      CSC_FORMAT_RGB24,      RGB,     BYTES,         false, PACKED3(1, 0, 1, 2) },
    { "bgr24",      CSC_FORMAT_BGR24,      RGB,     BYTES,         false, PACKED3(1, 2, 1, 0) },
    { "rgba",       CSC_FORMAT_RGBA,       RGB,     BYTES,         true,  PACKED4(1, 0, 1, 2, 3) },
    { "bgra",       CSC_FORMAT_BGRA,       RGB,     BYTES,         true,  PACKED4(1, 2, 1, 0, 3) },
    { "argb",       CSC_FORMAT_ARGB,       RGB,     BYTES,         true,  PACKED4(1, 1, 2, 3, 0) },
    { "abgr",       CSC_FORMAT_ABGR,       RGB,     BYTES,         true,  PACKED4(1, 3, 2, 1, 0) },
    { "rgb0",       CSC_FORMAT_RGB0,       RGB,     BYTES,         false, PACKED4(1, 0, 1, 2, 3) },
    { "bgr0",       CSC_FORMAT_BGR0,       RGB,     BYTES,         false, PACKED4(1, 2, 1, 0, 3) },
    { "0rgb",       CSC_FORMAT_0RGB,       RGB,     BYTES,         false, PACKED4(1, 1, 2, 3, 0) },
    { "0bgr",       CSC_FORMAT_0BGR,       RGB,     BYTES,         false, PACKED4(1, 3, 2, 1, 0) },
    { "gbrp",       CSC_FORMAT_GBRP,       RGB,     BYTES,         false, GBR(1, 0) },
    { "gbrap",      CSC_FORMAT_GBRAP,      RGB,     BYTES,         true,  GBR(1, 1) },
    { "gbrpf32",    CSC_FORMAT_GBRPF32,    RGB,     FLOATS(32),    false, GBR(4, 0) },
    { "yuv444p",    CSC_FORMAT_YUV444P,    YCC_444, BYTES,         false, PLANAR(1, 0) },
    { "yuv422p",    CSC_FORMAT_YUV422P,    YCC_422, BYTES,         false, PLANAR(1, 0) },
    { "yuv420p",    CSC_FORMAT_YUV420P,    YCC_420, BYTES,         false, PLANAR(1, 0) },
    { "yuva444p",   CSC_FORMAT_YUVA444P,   YCC_444, BYTES,         true,  PLANAR(1, 1) },
    { "yuva422p",   CSC_FORMAT_YUVA422P,   YCC_422, BYTES,         true,  PLANAR(1, 1) },
    { "yuva420p",   CSC_FORMAT_YUVA420P,   YCC_420, BYTES,         true,  PLANAR(1, 1) },
    { "nv12",       CSC_FORMAT_NV12,       YCC_420, BYTES,         false, SEMIPLANAR(0, 1) },
    { "nv21",       CSC_FORMAT_NV21,       YCC_420, BYTES,         false, SEMIPLANAR(1, 0) },
    { "yuyv422",    CSC_FORMAT_YUYV422,    YCC_422, BYTES,         false, PAIRS(1, 0, 0, 1, 3) },
    { "uyvy422",    CSC_FORMAT_UYVY422,    YCC_422, BYTES,         false, PAIRS(1, 0, 1, 0, 2) },
    { "yuv444p16",  CSC_FORMAT_YUV444P16,  YCC_444, WORDS(16),     false, PLANAR(2, 0) },
    { "gbrp9",      CSC_FORMAT_GBRP9,      RGB,     WORDS(9),      false, GBR(2, 0) },
    { "gbrp10",     CSC_FORMAT_GBRP10,     RGB,     WORDS(10),     false, GBR(2, 0) },
    { "gbrp12",     CSC_FORMAT_GBRP12,     RGB,     WORDS(12),     false, GBR(2, 0) },
    { "gbrp14",     CSC_FORMAT_GBRP14,     RGB,     WORDS(14),     false, GBR(2, 0) },
    { "gbrp16",     CSC_FORMAT_GBRP16,     RGB,     WORDS(16),     false, GBR(2, 0) },
    { "gbrap10",    CSC_FORMAT_GBRAP10,    RGB,     WORDS(10),     true,  GBR(2, 2) },
    { "gbrap12",    CSC_FORMAT_GBRAP12,    RGB,     WORDS(12),     true,  GBR(2, 2) },
    { "gbrap14",    CSC_FORMAT_GBRAP14,    RGB,     WORDS(14),     true,  GBR(2, 2) },
    { "gbrap16",    CSC_FORMAT_GBRAP16,    RGB,     WORDS(16),     true,  GBR(2, 2) },
    { "rgb48le",    CSC_FORMAT_RGB48LE,    RGB,     LITTLE(2, 16), false, PACKED3(2, 0, 2, 4) },
    { "rgb48be",    CSC_FORMAT_RGB48BE,    RGB,     BIG(2, 16),    false, PACKED3(2, 0, 2, 4) },
    { "bgr48le",    CSC_FORMAT_BGR48LE,    RGB,     LITTLE(2, 16), false, PACKED3(2, 4, 2, 0) },
    { "bgr48be",    CSC_FORMAT_BGR48BE,    RGB,     BIG(2, 16),    false, PACKED3(2, 4, 2, 0) },
    { "rgba64le",   CSC_FORMAT_RGBA64LE,   RGB,     LITTLE(2, 16), true,  PACKED4(2, 0, 2, 4, 6) },
    { "rgba64be",   CSC_FORMAT_RGBA64BE,   RGB,     BIG(2, 16),    true,  PACKED4(2, 0, 2, 4, 6) },
    { "bgra64le",   CSC_FORMAT_BGRA64LE,   RGB,     LITTLE(2, 16), true,  PACKED4(2, 4, 2, 0, 6) },
    { "bgra64be",   CSC_FORMAT_BGRA64BE,   RGB,     BIG(2, 16),    true,  PACKED4(2, 4, 2, 0, 6) },
    { "x2rgb10le",  CSC_FORMAT_X2RGB10LE,  RGB,     LITTLE(4, 10), false, FIELDS(20, 10, 0, 30) },
    { "x2bgr10le",  CSC_FORMAT_X2BGR10LE,  RGB,     LITTLE(4, 10), false, FIELDS(0, 10, 20, 30) },
    { "gbrapf32",   CSC_FORMAT_GBRAPF32,   RGB,     FLOATS(32),    true,  GBR(4, 4) },
    { "gbrpf16",    CSC_FORMAT_GBRPF16,    RGB,     FLOATS(16),    false, GBR(2, 0) },
    { "gbrapf16",   CSC_FORMAT_GBRAPF16,   RGB,     FLOATS(16),    true,  GBR(2, 2) },
    { "yuv444p9",   CSC_FORMAT_YUV444P9,   YCC_444, WORDS(9),      false, PLANAR(2, 0) },
    { "yuv422p9",   CSC_FORMAT_YUV422P9,   YCC_422, WORDS(9),      false, PLANAR(2, 0) },
    { "yuv420p9",   CSC_FORMAT_YUV420P9,   YCC_420, WORDS(9),      false, PLANAR(2, 0) },
    { "yuv444p10",  CSC_FORMAT_YUV444P10,  YCC_444, WORDS(10),     false, PLANAR(2, 0) },
    { "yuv422p10",  CSC_FORMAT_YUV422P10,  YCC_422, WORDS(10),     false, PLANAR(2, 0) },
    { "yuv420p10",  CSC_FORMAT_YUV420P10,  YCC_420, WORDS(10),     false, PLANAR(2, 0) },
    { "yuv444p12",  CSC_FORMAT_YUV444P12,  YCC_444, WORDS(12),     false, PLANAR(2, 0) },
    { "yuv422p12",  CSC_FORMAT_YUV422P12,  YCC_422, WORDS(12),     false, PLANAR(2, 0) },
    { "yuv420p12",  CSC_FORMAT_YUV420P12,  YCC_420, WORDS(12),     false, PLANAR(2, 0) },
    { "yuv444p14",  CSC_FORMAT_YUV444P14,  YCC_444, WORDS(14),     false, PLANAR(2, 0) },
    { "yuv422p14",  CSC_FORMAT_YUV422P14,  YCC_422, WORDS(14),     false, PLANAR(2, 0) },
    { "yuv420p14",  CSC_FORMAT_YUV420P14,  YCC_420, WORDS(14),     false, PLANAR(2, 0) },
    { "yuv422p16",  CSC_FORMAT_YUV422P16,  YCC_422, WORDS(16),     false, PLANAR(2, 0) },
    { "yuv420p16",  CSC_FORMAT_YUV420P16,  YCC_420, WORDS(16),     false, PLANAR(2, 0) },
    { "yuva444p9",  CSC_FORMAT_YUVA444P9,  YCC_444, WORDS(9),      true,  PLANAR(2, 2) },
    { "yuva422p9",  CSC_FORMAT_YUVA422P9,  YCC_422, WORDS(9),      true,  PLANAR(2, 2) },
    { "yuva420p9",  CSC_FORMAT_YUVA420P9,  YCC_420, WORDS(9),      true,  PLANAR(2, 2) },
    { "yuva444p10", CSC_FORMAT_YUVA444P10, YCC_444, WORDS(10),     true,  PLANAR(2, 2) },
    { "yuva422p10", CSC_FORMAT_YUVA422P10, YCC_422, WORDS(10),     true,  PLANAR(2, 2) },
    { "yuva420p10", CSC_FORMAT_YUVA420P10, YCC_420, WORDS(10),     true,  PLANAR(2, 2) },
    { "yuva444p12", CSC_FORMAT_YUVA444P12, YCC_444, WORDS(12),     true,  PLANAR(2, 2) },
    { "yuva422p12", CSC_FORMAT_YUVA422P12, YCC_422, WORDS(12),     true,  PLANAR(2, 2) },
    { "yuva444p16", CSC_FORMAT_YUVA444P16, YCC_444, WORDS(16),     true,  PLANAR(2, 2) },
    { "yuva422p16", CSC_FORMAT_YUVA422P16, YCC_422, WORDS(16),     true,  PLANAR(2, 2) },
    { "yuva420p16", CSC_FORMAT_YUVA420P16, YCC_420, WORDS(16),     true,  PLANAR(2, 2) },
    { "p010",       CSC_FORMAT_P010,       YCC_420, WORDS(10),     false, HIGH_SEMIPLANAR(6) },
    { "p012",       CSC_FORMAT_P012,       YCC_420, WORDS(12),     false, HIGH_SEMIPLANAR(4) },
    { "p016",       CSC_FORMAT_P016,       YCC_420, WORDS(16),     false, HIGH_SEMIPLANAR(0) },
    { "p210",       CSC_FORMAT_P210,       YCC_422, WORDS(10),     false, HIGH_SEMIPLANAR(6) },
    { "p216",       CSC_FORMAT_P216,       YCC_422, WORDS(16),     false, HIGH_SEMIPLANAR(0) },
    { "p410",       CSC_FORMAT_P410,       YCC_444, WORDS(10),     false, HIGH_SEMIPLANAR(6) },
    { "p416",       CSC_FORMAT_P416,       YCC_444, WORDS(16),     false, HIGH_SEMIPLANAR(0) },
    { "y210",       CSC_FORMAT_Y210,       YCC_422, WORDS(10),     false, PAIRS(2, 6, 0, 2, 6) },
    { "nv16",       CSC_FORMAT_NV16,       YCC_422, BYTES,         false, SEMIPLANAR(0, 1) },
    { "nv24",       CSC_FORMAT_NV24,       YCC_444, BYTES,         false, SEMIPLANAR(0, 1) },
    { "nv42",       CSC_FORMAT_NV42,       YCC_444, BYTES,         false, SEMIPLANAR(1, 0) },
    { "yvyu422",    CSC_FORMAT_YVYU422,    YCC_422, BYTES,         false, PAIRS(1, 0, 0, 3, 1) },
    { "vuya",       CSC_FORMAT_VUYA,       YCC_444, BYTES,         true,  PACKED4(1, 2, 1, 0, 3) },
    { "vuyx",       CSC_FORMAT_VUYX,       YCC_444, BYTES,         false, PACKED4(1, 2, 1, 0, 3) },
    { "yuv440p",    CSC_FORMAT_YUV440P,    YCC_440, BYTES,         false, PLANAR(1, 0) },
    { "yuv411p",    CSC_FORMAT_YUV411P,    YCC_411, BYTES,         false, PLANAR(1, 0) },
    { "yuv410p",    CSC_FORMAT_YUV410P,    YCC_410, BYTES,         false, PLANAR(1, 0) },
    { "pal8",       CSC_FORMAT_PAL8,       RGB,     DWORDS(8),     true,  PALETTE },
    { "gray",       CSC_FORMAT_GRAY,       GREY,    BYTES,         false, LONE(1) },
    { "gray9",      CSC_FORMAT_GRAY9,      GREY,    WORDS(9),      false, LONE(2) },
    { "gray10",     CSC_FORMAT_GRAY10,     GREY,    WORDS(10),     false, LONE(2) },
    { "gray12",     CSC_FORMAT_GRAY12,     GREY,    WORDS(12),     false, LONE(2) },
    { "gray14",     CSC_FORMAT_GRAY14,     GREY,    WORDS(14),     false, LONE(2) },
    { "gray16le",   CSC_FORMAT_GRAY16LE,   GREY,    LITTLE(2, 16), false, LONE(2) },
    { "gray16be",   CSC_FORMAT_GRAY16BE,   GREY,    BIG(2, 16),    false, LONE(2) },
    { "ya8",        CSC_FORMAT_YA8,        GREY,    BYTES,         true,  WITH_ALPHA(1) },
    { "ya16le",     CSC_FORMAT_YA16LE,     GREY,    LITTLE(2, 16), true,  WITH_ALPHA(2) },
    { "ya16be",     CSC_FORMAT_YA16BE,     GREY,    BIG(2, 16),    true,  WITH_ALPHA(2) },
    { "p212",       CSC_FORMAT_P212,       YCC_422, WORDS(12),     false, HIGH_SEMIPLANAR(4) },
    { "p412",       CSC_FORMAT_P412,       YCC_444, WORDS(12),     false, HIGH_SEMIPLANAR(4) },
    { "nv20",       CSC_FORMAT_NV20,       YCC_422, WORDS(10),     false, HIGH_SEMIPLANAR(0) },
    { "y212",       CSC_FORMAT_Y212,       YCC_422, WORDS(12),     false, PAIRS(2, 4, 0, 2, 6) },
    { "y216",       CSC_FORMAT_Y216,       YCC_422, WORDS(16),     false, PAIRS(2, 0, 0, 2, 6) },
    { "vyu444",     CSC_FORMAT_VYU444,     YCC_444, BYTES,         false, PACKED3(1, 1, 2, 0) },
    { "uyva",       CSC_FORMAT_UYVA,       YCC_444, BYTES,         true,  PACKED4(1, 1, 0, 2, 3) },
    { "ayuv",       CSC_FORMAT_AYUV,       YCC_444, BYTES,         true,  PACKED4(1, 1, 2, 3, 0) },
    { "ayuv64",     CSC_FORMAT_AYUV64,     YCC_444, WORDS(16),     true,  PACKED4(2, 2, 4, 6, 0) },
    { "xv30",       CSC_FORMAT_XV30,       YCC_444, DWORDS(10),    false, FIELDS(10, 0, 20, 30) },
    { "v30x",       CSC_FORMAT_V30X,       YCC_444, DWORDS(10),    false, FIELDS(12, 2, 22, 0) },
    { "xv36",       CSC_FORMAT_XV36,       YCC_444, WORDS(12),     false, UYVX(4) },
    { "xv48",       CSC_FORMAT_XV48,       YCC_444, WORDS(16),     false, UYVX(0) },
    { "yuv444p10msb", CSC_FORMAT_YUV444P10MSB, YCC_444, WORDS(10), false, HIGH_PLANAR(6, 0, 1, 2) },
    { "yuv444p12msb", CSC_FORMAT_YUV444P12MSB, YCC_444, WORDS(12), false, HIGH_PLANAR(4, 0, 1, 2) },
    { "gbrp10msb",    CSC_FORMAT_GBRP10MSB,    RGB,     WORDS(10), false, HIGH_PLANAR(6, 2, 0, 1) },
    { "gbrp12msb",    CSC_FORMAT_GBRP12MSB,    RGB,     WORDS(12), false, HIGH_PLANAR(4, 2, 0, 1) },
    { "rgb565le",   CSC_FORMAT_RGB565LE,   RGB,     LITTLE(2, 6),  false, RGB16(11, 0) },
    { "rgb565be",   CSC_FORMAT_RGB565BE,   RGB,     BIG(2, 6),     false, RGB16(11, 0) },
    { "bgr565le",   CSC_FORMAT_BGR565LE,   RGB,     LITTLE(2, 6),  false, RGB16(0, 11) },
    { "bgr565be",   CSC_FORMAT_BGR565BE,   RGB,     BIG(2, 6),     false, RGB16(0, 11) },
    { "rgb555le",   CSC_FORMAT_RGB555LE,   RGB,     LITTLE(2, 5),  false, RGB16(10, 0) },
    { "rgb555be",   CSC_FORMAT_RGB555BE,   RGB,     BIG(2, 5),     false, RGB16(10, 0) },
    { "bgr555le",   CSC_FORMAT_BGR555LE,   RGB,     LITTLE(2, 5),  false, RGB16(0, 10) },
    { "bgr555be",   CSC_FORMAT_BGR555BE,   RGB,     BIG(2, 5),     false, RGB16(0, 10) },
    { "rgbf32",     CSC_FORMAT_RGBF32,     RGB,     FLOATS(32),    false, PACKED3(4, 0, 4, 8) },
    { "rgbaf32",    CSC_FORMAT_RGBAF32,    RGB,     FLOATS(32),    true,  RGBA(4) },
    { "rgbf16",     CSC_FORMAT_RGBF16,     RGB,     FLOATS(16),    false, PACKED3(2, 0, 2, 4) },
    { "rgbaf16",    CSC_FORMAT_RGBAF16,    RGB,     FLOATS(16),    true,  RGBA(2) },
    { "grayf16",    CSC_FORMAT_GRAYF16,    GREY,    FLOATS(16),    false, LONE(2) },
    { "grayf32",    CSC_FORMAT_GRAYF32,    GREY,    FLOATS(32),    false, LONE(4) },
    { "yaf16",      CSC_FORMAT_YAF16,      GREY,    FLOATS(16),    true,  WITH_ALPHA(2) },
    { "yaf32",      CSC_FORMAT_YAF32,      GREY,    FLOATS(32),    true,  WITH_ALPHA(4) },
    { "yuv440p10",  CSC_FORMAT_YUV440P10,  YCC_440, WORDS(10),     false, PLANAR(2, 0) },
    { "yuv440p12",  CSC_FORMAT_YUV440P12,  YCC_440, WORDS(12),     false, PLANAR(2, 0) },
    { "gbrp16be",   CSC_FORMAT_GBRP16BE,   RGB,     BIG(2, 16),    false, GBR(2, 0) },
    { "gbrap16be",  CSC_FORMAT_GBRAP16BE,  RGB,     BIG(2, 16),    true,  GBR(2, 2) },
    { "gbrpf16be",  CSC_FORMAT_GBRPF16BE,  RGB,     BE_FLOATS(16), false, GBR(2, 0) },
    { "gbrapf16be", CSC_FORMAT_GBRAPF16BE, RGB,     BE_FLOATS(16), true,  GBR(2, 2) },
    { "gbrpf32be",  CSC_FORMAT_GBRPF32BE,  RGB,     BE_FLOATS(32), false, GBR(4, 0) },
    { "gbrapf32be", CSC_FORMAT_GBRAPF32BE, RGB,     BE_FLOATS(32), true,  GBR(4, 4) },
    { "rgbf16be",   CSC_FORMAT_RGBF16BE,   RGB,     BE_FLOATS(16), false, PACKED3(2, 0, 2, 4) },
    { "rgbaf16be",  CSC_FORMAT_RGBAF16BE,  RGB,     BE_FLOATS(16), true,  RGBA(2) },
    { "rgbf32be",   CSC_FORMAT_RGBF32BE,   RGB,     BE_FLOATS(32), false, PACKED3(4, 0, 4, 8) },
    { "rgbaf32be",  CSC_FORMAT_RGBAF32BE,  RGB,     BE_FLOATS(32), true,  RGBA(4) },
    { "grayf16be",  CSC_FORMAT_GRAYF16BE,  GREY,    BE_FLOATS(16), false, LONE(2) },
    { "grayf32be",  CSC_FORMAT_GRAYF32BE,  GREY,    BE_FLOATS(32), false, LONE(4) },
    { "yaf16be",    CSC_FORMAT_YAF16BE,    GREY,    BE_FLOATS(16), true,  WITH_ALPHA(2) },
    { "yaf32be",    CSC_FORMAT_YAF32BE,    GREY,    BE_FLOATS(32), true,  WITH_ALPHA(4) },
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

bool model_is_writable(const ModelLayout *layout)
{
    const bool big_endian = layout->byte_order == MODEL_BIG_ENDIAN;
    if (layout->is_float)
        return layout->depth == 32 && !big_endian && !model_is_grey(layout);
    const bool rare_subsampling = layout->shift_x > 1 || layout->shift_y > layout->shift_x;
    const bool big_endian_planes = big_endian && model_planes(layout) > 1;
    return !rare_subsampling && !big_endian_planes && !model_has_palette(layout);
}

ModelSide model_source_side(const ModelLayout *from, const ModelLayout *to)
{
    if (!model_is_grey(from))
        return from->side;
    return from->is_float || to->side == MODEL_YCBCR ? MODEL_RGB : MODEL_YCBCR;
}

ModelSide model_target_side(const ModelLayout *to)
{
    return model_is_grey(to) ? MODEL_YCBCR : to->side;
}

static int subsampled(int size, int component, int shift)
{
    return component == 1 || component == 2 ? (size + (1 << shift) - 1) >> shift : size;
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
    if (model_has_palette(layout))
        return 2;
    int planes = 0;
    while (last_component(layout, planes) >= 0)
        planes++;
    return planes;
}

size_t model_plane_row_bytes(const ModelLayout *layout, int plane, int width)
{
    if (model_has_palette(layout) && plane < 2)
        return plane ? 256 * sizeof(uint32_t) : (size_t)width;
    const int c = last_component(layout, plane);
    return c < 0 ? 0 : (size_t)model_columns(layout, c, width) * layout->component[c].step;
}

int model_plane_rows(const ModelLayout *layout, int plane, int height)
{
    if (model_has_palette(layout) && plane < 2)
        return plane ? 1 : height;
    const int c = last_component(layout, plane);
    return c < 0 ? 0 : model_rows(layout, c, height);
}

const uint8_t *model_source_sample(const ModelLayout *layout, const CscSource *source,
                                   int component, int x, int y)
{
    const ModelComponent *c = &layout->component[component];
    if (model_has_palette(layout)) {
        const uint8_t *indices = (const uint8_t *)source->data[0] + y * source->stride[0];
        return (const uint8_t *)source->data[c->plane] + indices[x] * c->step;
    }
    const uint8_t *row = (const uint8_t *)source->data[c->plane] + y * source->stride[c->plane];
    return row + c->offset + x * c->step;
}

uint8_t *model_target_sample(const ModelLayout *layout, const CscTarget *target, int component,
                             int x, int y)
{
    const ModelComponent *where = &layout->component[component];
    uint8_t *top = target->data[where->plane];
    if (model_has_palette(layout))
        return top + ((const uint8_t *)target->data[0])[y * target->stride[0] + x] * where->step;
    return top + y * target->stride[where->plane] + where->offset + x * where->step;
}
