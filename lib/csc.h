/* SPDX-License-Identifier: LGPL-2.1-or-later */

/**
 * @file
 * libcsc: any picture in RGB or YCbCr to any other, with the same bits on every CPU.
 *
 * Describe a conversion, create a plan, and run the plan on pictures:
 *
 *     CscConversion conversion = CSC_CONVERSION_INIT;
 *     conversion.width = 1920;
 *     conversion.height = 1080;
 *     conversion.source_format = CSC_FORMAT_BGRA;
 *     conversion.target_format = CSC_FORMAT_NV12;
 *     conversion.matrix = CSC_MATRIX_BT709;
 *
 *     CscPlan *plan;
 *     CscError error = csc_plan_create(&conversion, &plan);
 *     if (!error)
 *         error = csc_convert(plan, &source, &target);
 *     csc_plan_free(plan);
 *
 * The library has no mutable global state. Only csc_plan_create() allocates.
 *
 * Later releases add enumerators and append fields to CscConversion; nothing here changes its
 * value, offset or meaning. What has no "Since" exists from 1.0. One inside an enum or a struct
 * holds to its end, or to the next. An older library refuses a newer enumerator or a newer field
 * that is set; csc_version() tells which library is running.
 */

#ifndef CSC_H
#define CSC_H

#include <stddef.h>
#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

#if defined(_WIN32) && defined(CSC_BUILDING_SHARED)
#define CSC_API __declspec(dllexport)
#elif !defined(_WIN32) && defined(__GNUC__)
#define CSC_API __attribute__((visibility("default")))
#else
#define CSC_API
#endif

#define CSC_VERSION_MAJOR 1
#define CSC_VERSION_MINOR 2
#define CSC_VERSION_PATCH 0

/** The largest width and the largest height, in pixels. */
#define CSC_MAX_DIMENSION 65536

#define CSC_MAX_PLANES 4

/** A function that returns anything but CSC_OK has written nothing to a picture. */
typedef enum CscError {
    CSC_OK = 0,
    CSC_ERROR_NULL_ARGUMENT,
    CSC_ERROR_OUT_OF_MEMORY,
    CSC_ERROR_STRUCT_SIZE,     /**< CSC_CONVERSION_INIT was not used, or a newer field is set */
    CSC_ERROR_DIMENSIONS,      /**< width or height is not in 1..CSC_MAX_DIMENSION */
    CSC_ERROR_FORMAT,          /**< not a CscFormat */
    CSC_ERROR_SAME_SIDE,       /**< returned only by 1.0 and 1.1, which had to cross the sides */
    CSC_ERROR_TARGET_ONLY,     /**< returned only by 1.0: every format can be a source */
    CSC_ERROR_MATRIX,          /**< not a CscMatrix */
    CSC_ERROR_RANGE,           /**< not a CscRange, or not a CscSourceRange */
    CSC_ERROR_DATASHEET_RANGE, /**< CSC_MATRIX_DATASHEET with CSC_RANGE_FULL */
    CSC_ERROR_STAGE,           /**< round or saturate is not a CscStage */
    CSC_ERROR_CHROMA,          /**< not a CscChroma */
    CSC_ERROR_CHROMA_LOCATION, /**< not a CscChromaLocation, or not a CscSourceLocation */
    CSC_ERROR_TIER,            /**< not a CscTier */
    CSC_ERROR_DIRECTION,       /**< not a CscDirection */
    CSC_ERROR_NULL_PLANE,      /**< a plane that the format needs is NULL */
    CSC_ERROR_SHORT_STRIDE,    /**< a stride is shorter than a row */
    CSC_ERROR_PLANE_OVERFLOW,  /**< stride times height leaves the address space */
    CSC_ERROR_BAND,            /**< the band of rows is not inside the picture */
    CSC_ERROR_PLANE_INDEX,     /**< the format has no such plane */
    /* Since 1.1: */
    CSC_ERROR_SOURCE_ONLY,   /**< the target format can only be a source */
    CSC_ERROR_RGB_RANGE,     /**< not a CscRgbRange */
    CSC_ERROR_DATASHEET_RGB, /**< CSC_MATRIX_DATASHEET with CSC_RGB_RANGE_LIMITED */
    CSC_ERROR_FLOAT_RANGE,   /**< floats with CSC_RGB_RANGE_LIMITED */
    CSC_ERROR_DITHER,        /**< not a CscDither */
    CSC_ERROR_DITHER_ROUND,  /**< dither with the round stage set to CSC_STAGE_OFF */
    CSC_ERROR_DITHER_FLOAT,  /**< dither with a target of floats */
    /* Since 1.2: */
    CSC_ERROR_DATASHEET_SOURCE,  /**< YCbCr to YCbCr with `source_matrix`, but no `matrix` */
    CSC_ERROR_RGB565_RANGE,      /**< rgb565 or one like it in limited range */
    CSC_ERROR_GBR_FORMAT,        /**< CSC_MATRIX_GBR for subsampled YCbCr, or for a grey target */
    CSC_ERROR_ALPHA,             /**< not a CscAlpha */
    CSC_ERROR_BACKGROUND,        /**< `background` is set, but is not opaque */
    CSC_ERROR_BACKGROUND_MATRIX, /**< YCbCr of no named matrix, over a colour that is not grey */
    CSC_ERROR_DATASHEET_ALPHA,   /**< CSC_MATRIX_DATASHEET, where a background or weights apply */
} CscError;

/**
 * Pixel formats, named and laid out as in FFmpeg: packed names give the order of bytes in memory,
 * and the GBR formats' planes are G, B, R, A. Padding in alpha's place ("0" or "X") is ignored when
 * read, and written as opaque alpha of its depth would be. Subsampled planes round their size up.
 *
 * Words and floats are in the CPU's byte order, unless the name ends in LE or BE. A sample of 9 to
 * 14 bits is in the low bits of its word, except where noted; the other bits are ignored when read,
 * and written as zero. Floats are 0.0 for black and 1.0 for white, and may go beyond.
 *
 * From RGB or YCbCr, a grey target gets the luma that YCbCr of its depth would, so `matrix` and
 * `range` describe it. A grey source is luma, in `range`, on its way to RGB or to grey. On its way
 * to YCbCr it is R = G = B, in `rgb_range`, as grey floats always are. So the default ranges write
 * limited grey, and read it back to YCbCr as full: set `source_range` to be sure.
 */
typedef enum CscFormat {
    CSC_FORMAT_NONE = 0,
    CSC_FORMAT_RGB24,
    CSC_FORMAT_BGR24,
    CSC_FORMAT_RGBA,
    CSC_FORMAT_BGRA,
    CSC_FORMAT_ARGB,
    CSC_FORMAT_ABGR,
    CSC_FORMAT_RGB0,
    CSC_FORMAT_BGR0,
    CSC_FORMAT_0RGB,
    CSC_FORMAT_0BGR,
    CSC_FORMAT_GBRP,
    CSC_FORMAT_GBRAP,
    CSC_FORMAT_GBRPF32, /**< a source since 1.1 */
    CSC_FORMAT_YUV444P,
    CSC_FORMAT_YUV422P,
    CSC_FORMAT_YUV420P,
    CSC_FORMAT_YUVA444P,
    CSC_FORMAT_YUVA422P,
    CSC_FORMAT_YUVA420P,
    CSC_FORMAT_NV12,
    CSC_FORMAT_NV21,
    CSC_FORMAT_YUYV422,   /**< an odd width is padded with a copy of the last luma sample */
    CSC_FORMAT_UYVY422,   /**< likewise */
    CSC_FORMAT_YUV444P16, /**< a source since 1.1 */
    /* Since 1.1: */
    CSC_FORMAT_GBRP9,
    CSC_FORMAT_GBRP10,
    CSC_FORMAT_GBRP12,
    CSC_FORMAT_GBRP14,
    CSC_FORMAT_GBRP16,
    CSC_FORMAT_GBRAP10,
    CSC_FORMAT_GBRAP12,
    CSC_FORMAT_GBRAP14,
    CSC_FORMAT_GBRAP16,
    CSC_FORMAT_RGB48LE,
    CSC_FORMAT_RGB48BE,
    CSC_FORMAT_BGR48LE,
    CSC_FORMAT_BGR48BE,
    CSC_FORMAT_RGBA64LE,
    CSC_FORMAT_RGBA64BE,
    CSC_FORMAT_BGRA64LE,
    CSC_FORMAT_BGRA64BE,
    CSC_FORMAT_X2RGB10LE, /**< dwords: from the top, two bits of padding, R, G and B */
    CSC_FORMAT_X2BGR10LE,
    CSC_FORMAT_GBRAPF32,
    CSC_FORMAT_GBRPF16,  /**< source only; IEEE 754 half floats */
    CSC_FORMAT_GBRAPF16, /**< likewise */
    CSC_FORMAT_YUV444P9,
    CSC_FORMAT_YUV422P9,
    CSC_FORMAT_YUV420P9,
    CSC_FORMAT_YUV444P10,
    CSC_FORMAT_YUV422P10,
    CSC_FORMAT_YUV420P10,
    CSC_FORMAT_YUV444P12,
    CSC_FORMAT_YUV422P12,
    CSC_FORMAT_YUV420P12,
    CSC_FORMAT_YUV444P14,
    CSC_FORMAT_YUV422P14,
    CSC_FORMAT_YUV420P14,
    CSC_FORMAT_YUV422P16,
    CSC_FORMAT_YUV420P16,
    CSC_FORMAT_YUVA444P9,
    CSC_FORMAT_YUVA422P9,
    CSC_FORMAT_YUVA420P9,
    CSC_FORMAT_YUVA444P10,
    CSC_FORMAT_YUVA422P10,
    CSC_FORMAT_YUVA420P10,
    CSC_FORMAT_YUVA444P12,
    CSC_FORMAT_YUVA422P12,
    CSC_FORMAT_YUVA444P16,
    CSC_FORMAT_YUVA422P16,
    CSC_FORMAT_YUVA420P16,
    CSC_FORMAT_P010, /**< like nv12, with each sample in the high bits of its word */
    CSC_FORMAT_P012,
    CSC_FORMAT_P016,
    CSC_FORMAT_P210,
    CSC_FORMAT_P216,
    CSC_FORMAT_P410,
    CSC_FORMAT_P416,
    CSC_FORMAT_Y210, /**< like yuyv422, with each sample in the high bits of its word */
    CSC_FORMAT_NV16,
    CSC_FORMAT_NV24,
    CSC_FORMAT_NV42,
    CSC_FORMAT_YVYU422,
    CSC_FORMAT_VUYA,
    CSC_FORMAT_VUYX,    /**< the fourth byte is padding */
    CSC_FORMAT_YUV440P, /**< source only, as are the next three */
    CSC_FORMAT_YUV411P,
    CSC_FORMAT_YUV410P,
    CSC_FORMAT_PAL8, /**< RGB: plane 1 is 256 dwords 0xAARRGGBB, and its stride is ignored */
    CSC_FORMAT_GRAY, /**< a target since 1.2, as are all from here to CSC_FORMAT_YA16BE */
    CSC_FORMAT_GRAY9,
    CSC_FORMAT_GRAY10,
    CSC_FORMAT_GRAY12,
    CSC_FORMAT_GRAY14,
    CSC_FORMAT_GRAY16LE,
    CSC_FORMAT_GRAY16BE,
    CSC_FORMAT_YA8, /**< grey, and then alpha */
    CSC_FORMAT_YA16LE,
    CSC_FORMAT_YA16BE,
    /* Since 1.2: */
    CSC_FORMAT_P212,
    CSC_FORMAT_P412,
    CSC_FORMAT_NV20, /**< like p210, with each sample in the low bits of its word */
    CSC_FORMAT_Y212,
    CSC_FORMAT_Y216,
    CSC_FORMAT_VYU444,
    CSC_FORMAT_UYVA,
    CSC_FORMAT_AYUV,
    CSC_FORMAT_AYUV64,
    CSC_FORMAT_XV30,         /**< dwords: from the top, two bits of padding, Cr, Y and Cb */
    CSC_FORMAT_V30X,         /**< dwords: from the top, Cr, Y, Cb and two bits of padding */
    CSC_FORMAT_XV36,         /**< words of Cb, Y, Cr and padding, each in the high 12 bits */
    CSC_FORMAT_XV48,         /**< the same with 16 bits */
    CSC_FORMAT_YUV444P10MSB, /**< each sample in the high bits of its word, as in the next three */
    CSC_FORMAT_YUV444P12MSB,
    CSC_FORMAT_GBRP10MSB,
    CSC_FORMAT_GBRP12MSB,
    /**
     * Words: from the top, 5 bits of R, 6 of G and 5 of B; or for 555, a bit that is written as
     * zero and 5 of each. White is the top codes. These eight have only full range, and always
     * saturate.
     */
    CSC_FORMAT_RGB565LE,
    CSC_FORMAT_RGB565BE,
    CSC_FORMAT_BGR565LE,
    CSC_FORMAT_BGR565BE,
    CSC_FORMAT_RGB555LE,
    CSC_FORMAT_RGB555BE,
    CSC_FORMAT_BGR555LE,
    CSC_FORMAT_BGR555BE,
    CSC_FORMAT_RGBF32,
    CSC_FORMAT_RGBAF32,
    CSC_FORMAT_RGBF16, /**< source only, as are all from here to CSC_FORMAT_YAF32BE */
    CSC_FORMAT_RGBAF16,
    CSC_FORMAT_GRAYF16,
    CSC_FORMAT_GRAYF32,
    CSC_FORMAT_YAF16,
    CSC_FORMAT_YAF32,
    CSC_FORMAT_YUV440P10,
    CSC_FORMAT_YUV440P12,
    CSC_FORMAT_GBRP16BE,
    CSC_FORMAT_GBRAP16BE,
    CSC_FORMAT_GBRPF16BE,
    CSC_FORMAT_GBRAPF16BE,
    CSC_FORMAT_GBRPF32BE,
    CSC_FORMAT_GBRAPF32BE,
    CSC_FORMAT_RGBF16BE,
    CSC_FORMAT_RGBAF16BE,
    CSC_FORMAT_RGBF32BE,
    CSC_FORMAT_RGBAF32BE,
    CSC_FORMAT_GRAYF16BE,
    CSC_FORMAT_GRAYF32BE,
    CSC_FORMAT_YAF16BE,
    CSC_FORMAT_YAF32BE,
} CscFormat;

/**
 * The default, CSC_MATRIX_DATASHEET, has 8-bit inputs, and rounds a deeper source to 8 bits first.
 * Every other matrix takes all the bits.
 *
 * From YCbCr to YCbCr and from RGB to RGB there is no datasheet. With `matrix` and `source_matrix`
 * both zero, the matrix is left as it is, all the bits are taken, and either range will do. Between
 * YCbCr formats, a `source_matrix` needs a `matrix` to go to. YCgCo and GBR scale their chroma in
 * their own ways, so name those even to keep them.
 */
typedef enum CscMatrix {
    CSC_MATRIX_DATASHEET = 0, /**< Altera's cores: BT.601 in limited range, with 8-bit constants */
    CSC_MATRIX_BT601,
    CSC_MATRIX_BT709,
    CSC_MATRIX_BT2020, /**< non-constant luminance */
    CSC_MATRIX_SMPTE240M,
    CSC_MATRIX_FCC,
    /* Since 1.2: */
    /** Cg is in Cb's place. In limited range its chroma spans 219, as luma does. */
    CSC_MATRIX_YCGCO,
    /** Y, Cb and Cr are G, B and R: in all else such a picture is RGB, in the range of YCbCr. */
    CSC_MATRIX_GBR,
} CscMatrix;

/** The range of YCbCr. Between YCbCr formats it is that of both, unless `source_range` is set. */
typedef enum CscRange {
    CSC_RANGE_LIMITED = 0,
    CSC_RANGE_FULL,
} CscRange;

/**
 * The range of RGB. If both sides are RGB it is that of both, unless `source_range` is set. Limited
 * needs integer samples, and to or from YCbCr an accurate matrix. Since 1.1.
 */
typedef enum CscRgbRange {
    CSC_RGB_RANGE_FULL = 0,
    CSC_RGB_RANGE_LIMITED, /**< black is 16 and white 235, times 2^(bits - 8); beyond is kept */
} CscRgbRange;

/** The range of the source, whether it is RGB, YCbCr or grey. Since 1.2. */
typedef enum CscSourceRange {
    CSC_SOURCE_RANGE_SAME = 0, /**< as `range` says for YCbCr, and `rgb_range` for RGB */
    CSC_SOURCE_RANGE_LIMITED,
    CSC_SOURCE_RANGE_FULL,
} CscSourceRange;

/**
 * The stages work at the codes of the target. From 8 bits to floats, or to 16-bit YCbCr or grey,
 * which hold the whole fixed-point word, they work at 8-bit codes. Other floats are never rounded.
 * Limited RGB and YCgCo have no whole words, nor has YCbCr over a background, or a conversion that
 * stays RGB or stays YCbCr: their stages work at the target's codes, and are on by default unless
 * the target is floats.
 *
 * Integer RGB in full range never rolls over on its way to YCbCr. Otherwise, with saturate off,
 * dither and the overshoot of chroma's taps can roll a sample over that would just have fitted.
 *
 * A tie rounds up, but to the even code in the conversions that are computed in floats. There, it
 * may also go either way if a factor is not exact. From RGB, a tie of full-range chroma goes
 * towards neutral, so that no colour rolls over.
 */
typedef enum CscStage {
    CSC_STAGE_AUTO = 0, /**< on, but off for floats and for whole words */
    CSC_STAGE_ON,
    CSC_STAGE_OFF,
} CscStage;

typedef enum CscChroma {
    CSC_CHROMA_LINEAR = 0, /**< resample at the true positions */
    CSC_CHROMA_FAST,       /**< average down, repeat up; ignores the chroma locations */
    /* Since 1.1: */
    CSC_CHROMA_LANCZOS, /**< three lobes at the true positions: the sharpest, and the slowest */
    /* Since 1.2: */
    /** Halves with eight taps that undo a bilinear decoder's blur. All else is linear. */
    CSC_CHROMA_MATCHED,
} CscChroma;

/**
 * What alpha does to chroma. It counts only where both formats have alpha, the source's is
 * straight, and chroma is halved along the rows or down them. Chroma that the source has subsampled
 * already may hold hidden colours, which no option takes out. Since 1.2.
 */
typedef enum CscAlpha {
    CSC_ALPHA_PLAIN = 0, /**< nothing */
    CSC_ALPHA_WEIGHTED,  /**< a pixel counts as much as it is opaque. Not with the datasheet */
} CscAlpha;

/**
 * Dither takes the place of the round stage's one half in the three colours, and never in alpha.
 * From 8-bit RGB to 16-bit YCbCr, where nothing is rounded by default, it does nothing by default.
 * Name an accurate matrix with it: the datasheet's white is not a whole code, and gets speckled.
 * Since 1.1.
 */
typedef enum CscDither {
    CSC_DITHER_NONE = 0,
    CSC_DITHER_ORDERED, /**< 8x8 thresholds, fixed to the top left of each plane */
} CscDither;

typedef enum CscChromaLocation {
    CSC_CHROMA_LOCATION_LEFT = 0,
    CSC_CHROMA_LOCATION_CENTER,
    CSC_CHROMA_LOCATION_TOP_LEFT,
    CSC_CHROMA_LOCATION_TOP,
    CSC_CHROMA_LOCATION_BOTTOM_LEFT,
    CSC_CHROMA_LOCATION_BOTTOM,
} CscChromaLocation;

/** Where the source's chroma sits. Each but the first is a CscChromaLocation plus 1. Since 1.2. */
typedef enum CscSourceLocation {
    CSC_SOURCE_LOCATION_SAME = 0, /**< as `chroma_location` says */
    CSC_SOURCE_LOCATION_LEFT,
    CSC_SOURCE_LOCATION_CENTER,
    CSC_SOURCE_LOCATION_TOP_LEFT,
    CSC_SOURCE_LOCATION_TOP,
    CSC_SOURCE_LOCATION_BOTTOM_LEFT,
    CSC_SOURCE_LOCATION_BOTTOM,
} CscSourceLocation;

/** Instruction sets. They differ in speed alone. */
typedef enum CscTier {
    CSC_TIER_BEST = 0, /**< the fastest that this CPU runs */
    CSC_TIER_C,
    CSC_TIER_SSE2,
    CSC_TIER_AVX2,
    CSC_TIER_AVX512, /**< Ice Lake's set: F, BW, DQ, VL, VBMI and VNNI */
    CSC_TIER_NEON,
    /* Since 1.1: */
    CSC_TIER_I8MM, /**< NEON with the dot product and I8MM extensions */
    /* Since 1.2: */
    CSC_TIER_SSE4, /**< SSSE3 and SSE4.1. As a limit it is between SSE2 and AVX2 */
} CscTier;

/**
 * What to convert. Start from CSC_CONVERSION_INIT, and set the size and the two formats; zero is
 * the default of every other field. The formats give the direction.
 *
 * `matrix`, `range`, `rgb_range` and `chroma_location` describe both sides, until a `source_` field
 * says what the source has instead. So two YCbCr formats and a size keep the matrix, the range and
 * the siting. BT.601 goes to BT.709 with `source_matrix = CSC_MATRIX_BT601` and
 * `matrix = CSC_MATRIX_BT709`. A field that describes neither side, such as a matrix between two
 * RGB formats, is checked and then ignored.
 *
 * The fields are int32_t so that the layout does not depend on a compiler's size for an enum.
 */
typedef struct CscConversion {
    uint32_t struct_size; /**< sizeof(CscConversion) as the caller was compiled */
    int32_t width;
    int32_t height;
    int32_t source_format;   /**< a CscFormat */
    int32_t target_format;   /**< a CscFormat; before 1.2, one of the other side */
    int32_t matrix;          /**< a CscMatrix */
    int32_t range;           /**< a CscRange */
    int32_t round;           /**< a CscStage: on rounds to nearest, off truncates */
    int32_t saturate;        /**< a CscStage: on clamps, off rolls over */
    int32_t chroma;          /**< a CscChroma */
    int32_t chroma_location; /**< a CscChromaLocation; fields use its horizontal part alone */
    int32_t interlaced;      /**< nonzero: resample the chroma rows of each field apart */
    int32_t max_tier;        /**< a CscTier: the plan takes this or the best below it that runs */
    /* Since 1.1: */
    int32_t rgb_range; /**< a CscRgbRange */
    int32_t dither;    /**< a CscDither */
    /* Since 1.2: */
    int32_t source_matrix;   /**< a CscMatrix, or zero for `matrix` */
    int32_t source_range;    /**< a CscSourceRange */
    int32_t source_location; /**< a CscSourceLocation */
    int32_t source_clip; /**< nonzero: floats, alpha too, are clamped to 0..1 as they are read */
    int32_t source_premultiplied; /**< nonzero: its colours have been multiplied by its alpha */
    int32_t alpha;                /**< a CscAlpha */
    /**
     * Zero, or 0xFFRRGGBB: full-range RGB that shows through where the source has alpha and the
     * target has none. Where it does, name `matrix`: between RGB and YCbCr the default gives
     * CSC_ERROR_DATASHEET_ALPHA, and between two YCbCr or grey formats CSC_ERROR_BACKGROUND_MATRIX,
     * unless the colour is grey.
     */
    uint32_t background;
} CscConversion;

#define CSC_CONVERSION_INIT                                                                        \
    {                                                                                              \
        sizeof(CscConversion), 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0       \
    }

/**
 * What CSC_STAGE_AUTO means in a description: CSC_STAGE_ON or CSC_STAGE_OFF. It is CSC_STAGE_AUTO
 * for NULL, or if `struct_size` or the pair of formats is one that no plan takes. Since 1.2.
 */
CSC_API CscStage csc_auto_stage(const CscConversion *conversion);

/**
 * A picture to read. `data` points at the top row of each plane, and `stride` is the distance in
 * bytes to the next row, which may be negative. No alignment or padding is needed, and no byte
 * outside a row is touched. Planes that the format lacks are ignored.
 */
typedef struct CscSource {
    const void *data[CSC_MAX_PLANES];
    ptrdiff_t stride[CSC_MAX_PLANES];
} CscSource;

/** A picture to write, described like CscSource. Its rows must not overlap the source's. */
typedef struct CscTarget {
    void *data[CSC_MAX_PLANES];
    ptrdiff_t stride[CSC_MAX_PLANES];
} CscTarget;

/** A checked conversion with its kernels chosen. Immutable: any number of threads may share it. */
typedef struct CscPlan CscPlan;

/** Creates a plan, to be freed with csc_plan_free(). On an error, `*plan` is NULL. */
CSC_API CscError csc_plan_create(const CscConversion *conversion, CscPlan **plan);

/** Frees a plan. NULL is allowed. */
CSC_API void csc_plan_free(CscPlan *plan);

/** The instruction set that a plan runs on; CSC_TIER_BEST only for NULL. */
CSC_API CscTier csc_plan_tier(const CscPlan *plan);

/**
 * How far above and below a band csc_convert_rows() may read the source, in rows of the picture;
 * 0 only for NULL. A row of subsampled chroma counts as read if any row that it covers is in reach.
 *
 *     chroma          progressive   interlaced   4:1:0 progressive   4:1:0 interlaced
 *     linear, fast    4             4            16                  16
 *     Lanczos         8             16           16                  32
 *
 * Lanczos reaches no further than linear unless it resamples down the rows. Where chroma is halved,
 * matched chroma, weighted alpha and a background may reach as far as Lanczos.
 *
 * Since 1.1.
 */
CSC_API int csc_plan_reach(const CscPlan *plan);

/**
 * Writes a plan's steps as lines of text, for people: the words may change in any release. As with
 * snprintf(), at most `size` bytes are written, the last of them a zero, and the result is the
 * length of all the text. `text` may be NULL. Since 1.2.
 */
CSC_API size_t csc_plan_describe(const CscPlan *plan, char *text, size_t size);

/**
 * Converts a whole picture on the calling thread. Give that thread a stack of 64 KiB, or 112 KiB
 * with CSC_CHROMA_LANCZOS, CSC_CHROMA_MATCHED, CSC_ALPHA_WEIGHTED or a background, and what its own
 * frames take. One that is too small faults at its guard page.
 *
 * Since 1.2, this and csc_plan_create() ignore the caller's floating-point modes, such as rounding,
 * flushing to zero and traps, and leave the modes and the flags as they were.
 */
CSC_API CscError csc_convert(const CscPlan *plan, const CscSource *source, const CscTarget *target);

/**
 * Converts a band: `row_count` rows from `first_row`. Both pictures are described whole, as for
 * csc_convert(), and the source may be read as many rows beyond the band as csc_plan_reach() says.
 *
 * Disjoint bands write disjoint bytes, so they may run at the same time, and any set of bands that
 * covers the picture gives the same result. Row n of a 4:2:0 chroma plane belongs to the band that
 * holds row 2n. Bands that start at a multiple of four rows are the fastest. If the plan has the
 * reach of Lanczos, each band also resamples the rows in that reach, so short ones cost more.
 */
CSC_API CscError csc_convert_rows(const CscPlan *plan, const CscSource *source,
                                  const CscTarget *target, int first_row, int row_count);

/** A format's FFmpeg name, with no suffix for the CPU's byte order; NULL if there is none such. */
CSC_API const char *csc_format_name(CscFormat format);

/** The number of planes of a format, or 0 if there is no such format. */
CSC_API int csc_format_planes(CscFormat format);

/** Whether a format can be a target. Every format can be a source. Since 1.1. */
CSC_API int csc_format_is_writable(CscFormat format);

/** The bytes in one row of a plane, which is also its shortest stride, and its number of rows. */
CSC_API CscError csc_plane_size(CscFormat format, int width, int height, int plane,
                                size_t *row_bytes, int *rows);

/** "c", "sse2", "sse4", "avx2", "avx512", "neon", "i8mm" or "best"; NULL for no such tier. */
CSC_API const char *csc_tier_name(CscTier tier);

/** Whether this build has the tier and this CPU runs it. */
CSC_API int csc_tier_available(CscTier tier);

typedef enum CscDirection {
    CSC_RGB_TO_YCBCR = 0,
    CSC_YCBCR_TO_RGB,
} CscDirection;

/** An output port of one of the datasheet's cores. */
typedef struct CscPort {
    const char *name; /**< "y", "cb", "cr", "r", "g" or "b" */
    int32_t bits;     /**< the whole width, with the sign and the fraction */
    int32_t fraction_bits;
    int32_t is_signed; /**< two's complement */
} CscPort;

/** A core's three output ports, as Y Cb Cr or R G B; NULL if there is no such direction. */
CSC_API const CscPort *csc_ports(CscDirection direction);

/**
 * The golden model: a core's output words for `count` pixels.
 *
 * `inputs` and `words` hold three values a pixel, as R G B and Y Cb Cr. The stages keep the radix
 * point where it is: round clears the fraction, and saturate clamps to 0..255.0. CSC_STAGE_AUTO
 * is off. Without saturate, a round-up can give 512.0, one more than a 10.7 port holds.
 */
CSC_API CscError csc_port_words(CscDirection direction, CscStage round, CscStage saturate,
                                const uint8_t *inputs, int32_t *words, size_t count);

/** A static sentence that names the cause; never NULL. */
CSC_API const char *csc_error_message(CscError error);

/** The version of the library that is running, as "major.minor.patch". */
CSC_API const char *csc_version(void);

#ifdef __cplusplus
}
#endif

#endif
