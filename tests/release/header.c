/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Today's csc.h keeps every value, offset and signature of the released ones. */

#include <stdbool.h>

#include <csc.h>

#include "require.h"

/* The enumerators are 0, 1, 2 and so on. */
#define REQUIRE_COUNTING(...)                                                                      \
    do {                                                                                           \
        const int enumerators[] = { __VA_ARGS__ };                                                 \
        for (int i = 0; i < LENGTH(enumerators); i++)                                              \
            REQUIRE(enumerators[i] == i);                                                          \
    } while (0)

/* NOLINTBEGIN(bugprone-macro-parentheses): a type cannot be put in parentheses. */
#define HAS_TYPE(value, type) _Generic(value, type : true, default : false)
#define REQUIRE_FIELD(record, field, type, offset)                                                 \
    REQUIRE(HAS_TYPE((record){ 0 }.field, type) && offsetof(record, field) == (offset))
/* NOLINTEND(bugprone-macro-parentheses) */

#define POINTER sizeof(void *)

static void test_enumerators(void)
{
    REQUIRE_COUNTING(
        CSC_OK, CSC_ERROR_NULL_ARGUMENT, CSC_ERROR_OUT_OF_MEMORY, CSC_ERROR_STRUCT_SIZE,
        CSC_ERROR_DIMENSIONS, CSC_ERROR_FORMAT, CSC_ERROR_SAME_SIDE, CSC_ERROR_TARGET_ONLY,
        CSC_ERROR_MATRIX, CSC_ERROR_RANGE, CSC_ERROR_DATASHEET_RANGE, CSC_ERROR_STAGE,
        CSC_ERROR_CHROMA, CSC_ERROR_CHROMA_LOCATION, CSC_ERROR_TIER, CSC_ERROR_DIRECTION,
        CSC_ERROR_NULL_PLANE, CSC_ERROR_SHORT_STRIDE, CSC_ERROR_PLANE_OVERFLOW, CSC_ERROR_BAND,
        CSC_ERROR_PLANE_INDEX, CSC_ERROR_SOURCE_ONLY, CSC_ERROR_RGB_RANGE, CSC_ERROR_DATASHEET_RGB,
        CSC_ERROR_FLOAT_RANGE, CSC_ERROR_DITHER, CSC_ERROR_DITHER_ROUND, CSC_ERROR_DITHER_FLOAT,
        CSC_ERROR_DATASHEET_SOURCE, CSC_ERROR_RGB565_RANGE, CSC_ERROR_GBR_FORMAT, CSC_ERROR_ALPHA,
        CSC_ERROR_BACKGROUND, CSC_ERROR_BACKGROUND_MATRIX, CSC_ERROR_DATASHEET_ALPHA);
    REQUIRE_COUNTING(
        CSC_FORMAT_NONE, CSC_FORMAT_RGB24, CSC_FORMAT_BGR24, CSC_FORMAT_RGBA, CSC_FORMAT_BGRA,
        CSC_FORMAT_ARGB, CSC_FORMAT_ABGR, CSC_FORMAT_RGB0, CSC_FORMAT_BGR0, CSC_FORMAT_0RGB,
        CSC_FORMAT_0BGR, CSC_FORMAT_GBRP, CSC_FORMAT_GBRAP, CSC_FORMAT_GBRPF32, CSC_FORMAT_YUV444P,
        CSC_FORMAT_YUV422P, CSC_FORMAT_YUV420P, CSC_FORMAT_YUVA444P, CSC_FORMAT_YUVA422P,
        CSC_FORMAT_YUVA420P, CSC_FORMAT_NV12, CSC_FORMAT_NV21, CSC_FORMAT_YUYV422,
        CSC_FORMAT_UYVY422, CSC_FORMAT_YUV444P16, CSC_FORMAT_GBRP9, CSC_FORMAT_GBRP10,
        CSC_FORMAT_GBRP12, CSC_FORMAT_GBRP14, CSC_FORMAT_GBRP16, CSC_FORMAT_GBRAP10,
        CSC_FORMAT_GBRAP12, CSC_FORMAT_GBRAP14, CSC_FORMAT_GBRAP16, CSC_FORMAT_RGB48LE,
        CSC_FORMAT_RGB48BE, CSC_FORMAT_BGR48LE, CSC_FORMAT_BGR48BE, CSC_FORMAT_RGBA64LE,
        CSC_FORMAT_RGBA64BE, CSC_FORMAT_BGRA64LE, CSC_FORMAT_BGRA64BE, CSC_FORMAT_X2RGB10LE,
        CSC_FORMAT_X2BGR10LE, CSC_FORMAT_GBRAPF32, CSC_FORMAT_GBRPF16, CSC_FORMAT_GBRAPF16,
        CSC_FORMAT_YUV444P9, CSC_FORMAT_YUV422P9, CSC_FORMAT_YUV420P9, CSC_FORMAT_YUV444P10,
        CSC_FORMAT_YUV422P10, CSC_FORMAT_YUV420P10, CSC_FORMAT_YUV444P12, CSC_FORMAT_YUV422P12,
        CSC_FORMAT_YUV420P12, CSC_FORMAT_YUV444P14, CSC_FORMAT_YUV422P14, CSC_FORMAT_YUV420P14,
        CSC_FORMAT_YUV422P16, CSC_FORMAT_YUV420P16, CSC_FORMAT_YUVA444P9, CSC_FORMAT_YUVA422P9,
        CSC_FORMAT_YUVA420P9, CSC_FORMAT_YUVA444P10, CSC_FORMAT_YUVA422P10, CSC_FORMAT_YUVA420P10,
        CSC_FORMAT_YUVA444P12, CSC_FORMAT_YUVA422P12, CSC_FORMAT_YUVA444P16, CSC_FORMAT_YUVA422P16,
        CSC_FORMAT_YUVA420P16, CSC_FORMAT_P010, CSC_FORMAT_P012, CSC_FORMAT_P016, CSC_FORMAT_P210,
        CSC_FORMAT_P216, CSC_FORMAT_P410, CSC_FORMAT_P416, CSC_FORMAT_Y210, CSC_FORMAT_NV16,
        CSC_FORMAT_NV24, CSC_FORMAT_NV42, CSC_FORMAT_YVYU422, CSC_FORMAT_VUYA, CSC_FORMAT_VUYX,
        CSC_FORMAT_YUV440P, CSC_FORMAT_YUV411P, CSC_FORMAT_YUV410P, CSC_FORMAT_PAL8,
        CSC_FORMAT_GRAY, CSC_FORMAT_GRAY9, CSC_FORMAT_GRAY10, CSC_FORMAT_GRAY12, CSC_FORMAT_GRAY14,
        CSC_FORMAT_GRAY16LE, CSC_FORMAT_GRAY16BE, CSC_FORMAT_YA8, CSC_FORMAT_YA16LE,
        CSC_FORMAT_YA16BE, CSC_FORMAT_P212, CSC_FORMAT_P412, CSC_FORMAT_NV20, CSC_FORMAT_Y212,
        CSC_FORMAT_Y216, CSC_FORMAT_VYU444, CSC_FORMAT_UYVA, CSC_FORMAT_AYUV, CSC_FORMAT_AYUV64,
        CSC_FORMAT_XV30, CSC_FORMAT_V30X, CSC_FORMAT_XV36, CSC_FORMAT_XV48, CSC_FORMAT_YUV444P10MSB,
        CSC_FORMAT_YUV444P12MSB, CSC_FORMAT_GBRP10MSB, CSC_FORMAT_GBRP12MSB, CSC_FORMAT_RGB565LE,
        CSC_FORMAT_RGB565BE, CSC_FORMAT_BGR565LE, CSC_FORMAT_BGR565BE, CSC_FORMAT_RGB555LE,
        CSC_FORMAT_RGB555BE, CSC_FORMAT_BGR555LE, CSC_FORMAT_BGR555BE, CSC_FORMAT_RGBF32,
        CSC_FORMAT_RGBAF32, CSC_FORMAT_RGBF16, CSC_FORMAT_RGBAF16, CSC_FORMAT_GRAYF16,
        CSC_FORMAT_GRAYF32, CSC_FORMAT_YAF16, CSC_FORMAT_YAF32, CSC_FORMAT_YUV440P10,
        CSC_FORMAT_YUV440P12, CSC_FORMAT_GBRP16BE, CSC_FORMAT_GBRAP16BE, CSC_FORMAT_GBRPF16BE,
        CSC_FORMAT_GBRAPF16BE, CSC_FORMAT_GBRPF32BE, CSC_FORMAT_GBRAPF32BE, CSC_FORMAT_RGBF16BE,
        CSC_FORMAT_RGBAF16BE, CSC_FORMAT_RGBF32BE, CSC_FORMAT_RGBAF32BE, CSC_FORMAT_GRAYF16BE,
        CSC_FORMAT_GRAYF32BE, CSC_FORMAT_YAF16BE, CSC_FORMAT_YAF32BE);
    REQUIRE_COUNTING(CSC_MATRIX_DATASHEET, CSC_MATRIX_BT601, CSC_MATRIX_BT709, CSC_MATRIX_BT2020,
                     CSC_MATRIX_SMPTE240M, CSC_MATRIX_FCC, CSC_MATRIX_YCGCO, CSC_MATRIX_GBR);
    REQUIRE_COUNTING(CSC_RANGE_LIMITED, CSC_RANGE_FULL);
    REQUIRE_COUNTING(CSC_RGB_RANGE_FULL, CSC_RGB_RANGE_LIMITED);
    REQUIRE_COUNTING(CSC_SOURCE_RANGE_SAME, CSC_SOURCE_RANGE_LIMITED, CSC_SOURCE_RANGE_FULL);
    REQUIRE_COUNTING(CSC_STAGE_AUTO, CSC_STAGE_ON, CSC_STAGE_OFF);
    REQUIRE_COUNTING(CSC_CHROMA_LINEAR, CSC_CHROMA_FAST, CSC_CHROMA_LANCZOS, CSC_CHROMA_MATCHED);
    REQUIRE_COUNTING(CSC_ALPHA_PLAIN, CSC_ALPHA_WEIGHTED);
    REQUIRE_COUNTING(CSC_DITHER_NONE, CSC_DITHER_ORDERED);
    REQUIRE_COUNTING(CSC_CHROMA_LOCATION_LEFT, CSC_CHROMA_LOCATION_CENTER,
                     CSC_CHROMA_LOCATION_TOP_LEFT, CSC_CHROMA_LOCATION_TOP,
                     CSC_CHROMA_LOCATION_BOTTOM_LEFT, CSC_CHROMA_LOCATION_BOTTOM);
    REQUIRE_COUNTING(CSC_SOURCE_LOCATION_SAME, CSC_SOURCE_LOCATION_LEFT, CSC_SOURCE_LOCATION_CENTER,
                     CSC_SOURCE_LOCATION_TOP_LEFT, CSC_SOURCE_LOCATION_TOP,
                     CSC_SOURCE_LOCATION_BOTTOM_LEFT, CSC_SOURCE_LOCATION_BOTTOM);
    REQUIRE_COUNTING(CSC_TIER_BEST, CSC_TIER_C, CSC_TIER_SSE2, CSC_TIER_AVX2, CSC_TIER_AVX512,
                     CSC_TIER_NEON, CSC_TIER_I8MM, CSC_TIER_SSE4);
    REQUIRE_COUNTING(CSC_RGB_TO_YCBCR, CSC_YCBCR_TO_RGB);
}

static void test_macros(void)
{
    REQUIRE(CSC_VERSION_MAJOR == 1);
    REQUIRE(CSC_MAX_DIMENSION == 65536);
    REQUIRE(CSC_MAX_PLANES == 4);

    static const CscConversion initial = CSC_CONVERSION_INIT;
    REQUIRE(initial.struct_size == sizeof(initial));
    for (size_t i = sizeof(initial.struct_size); i < sizeof(initial); i++)
        REQUIRE(((const unsigned char *)&initial)[i] == 0);
}

/* This struct alone may grow. */
static void test_conversion(void)
{
    REQUIRE_FIELD(CscConversion, struct_size, uint32_t, 0);
    REQUIRE_FIELD(CscConversion, width, int32_t, 4);
    REQUIRE_FIELD(CscConversion, height, int32_t, 8);
    REQUIRE_FIELD(CscConversion, source_format, int32_t, 12);
    REQUIRE_FIELD(CscConversion, target_format, int32_t, 16);
    REQUIRE_FIELD(CscConversion, matrix, int32_t, 20);
    REQUIRE_FIELD(CscConversion, range, int32_t, 24);
    REQUIRE_FIELD(CscConversion, round, int32_t, 28);
    REQUIRE_FIELD(CscConversion, saturate, int32_t, 32);
    REQUIRE_FIELD(CscConversion, chroma, int32_t, 36);
    REQUIRE_FIELD(CscConversion, chroma_location, int32_t, 40);
    REQUIRE_FIELD(CscConversion, interlaced, int32_t, 44);
    REQUIRE_FIELD(CscConversion, max_tier, int32_t, 48);
    REQUIRE_FIELD(CscConversion, rgb_range, int32_t, 52);
    REQUIRE_FIELD(CscConversion, dither, int32_t, 56);
    REQUIRE_FIELD(CscConversion, source_matrix, int32_t, 60);
    REQUIRE_FIELD(CscConversion, source_range, int32_t, 64);
    REQUIRE_FIELD(CscConversion, source_location, int32_t, 68);
    REQUIRE_FIELD(CscConversion, source_clip, int32_t, 72);
    REQUIRE_FIELD(CscConversion, source_premultiplied, int32_t, 76);
    REQUIRE_FIELD(CscConversion, alpha, int32_t, 80);
    REQUIRE_FIELD(CscConversion, background, uint32_t, 84);
}

static void test_pictures(void)
{
    REQUIRE_FIELD(CscSource, data[0], const void *, 0);
    REQUIRE_FIELD(CscSource, stride[0], ptrdiff_t, 4 * POINTER);
    REQUIRE(sizeof(CscSource) == 8 * POINTER);

    REQUIRE_FIELD(CscTarget, data[0], void *, 0);
    REQUIRE_FIELD(CscTarget, stride[0], ptrdiff_t, 4 * POINTER);
    REQUIRE(sizeof(CscTarget) == 8 * POINTER);
}

/* Callers index an array of ports, so the size counts too. */
static void test_port(void)
{
    REQUIRE_FIELD(CscPort, name, const char *, 0);
    REQUIRE_FIELD(CscPort, bits, int32_t, POINTER);
    REQUIRE_FIELD(CscPort, fraction_bits, int32_t, POINTER + 4);
    REQUIRE_FIELD(CscPort, is_signed, int32_t, POINTER + 8);
    REQUIRE(sizeof(CscPort) == (POINTER == 8 ? 24 : 16));
}

static void test_signatures(void)
{
    REQUIRE(HAS_TYPE(&csc_plan_create, CscError(*)(const CscConversion *, CscPlan **)));
    REQUIRE(HAS_TYPE(&csc_plan_free, void (*)(CscPlan *)));
    REQUIRE(HAS_TYPE(&csc_plan_tier, CscTier(*)(const CscPlan *)));
    REQUIRE(HAS_TYPE(&csc_plan_reach, int (*)(const CscPlan *)));
    REQUIRE(
        HAS_TYPE(&csc_convert, CscError(*)(const CscPlan *, const CscSource *, const CscTarget *)));
    REQUIRE(HAS_TYPE(&csc_convert_rows,
                     CscError(*)(const CscPlan *, const CscSource *, const CscTarget *, int, int)));
    REQUIRE(HAS_TYPE(&csc_format_name, const char *(*)(CscFormat)));
    REQUIRE(HAS_TYPE(&csc_format_planes, int (*)(CscFormat)));
    REQUIRE(HAS_TYPE(&csc_format_is_writable, int (*)(CscFormat)));
    REQUIRE(HAS_TYPE(&csc_plane_size, CscError(*)(CscFormat, int, int, int, size_t *, int *)));
    REQUIRE(HAS_TYPE(&csc_tier_name, const char *(*)(CscTier)));
    REQUIRE(HAS_TYPE(&csc_tier_available, int (*)(CscTier)));
    REQUIRE(HAS_TYPE(&csc_ports, const CscPort *(*)(CscDirection)));
    REQUIRE(HAS_TYPE(&csc_port_words, CscError(*)(CscDirection, CscStage, CscStage, const uint8_t *,
                                                  int32_t *, size_t)));
    REQUIRE(HAS_TYPE(&csc_error_message, const char *(*)(CscError)));
    REQUIRE(HAS_TYPE(&csc_version, const char *(*)(void)));
}

int main(void)
{
    test_enumerators();
    test_macros();
    test_conversion();
    test_pictures();
    test_port();
    test_signatures();
    return 0;
}
