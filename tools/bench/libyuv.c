/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* libyuv, whose ARGB is bgra and whose RAW is rgb24. */

#include "bench.h"

#ifdef HAVE_libyuv

#include <libyuv.h>

#define P010_TO_NV12_SINCE 1893
#define RAW_TO_I444_SINCE  1903

#define PLANE(picture, p) (picture)->data[p], (int)(picture)->stride[p]
#define PLANES1(picture)  PLANE(picture, 0)
#define PLANES2(picture)  PLANE(picture, 0), PLANE(picture, 1)
#define PLANES3(picture)  PLANE(picture, 0), PLANE(picture, 1), PLANE(picture, 2)
#define WORDS(picture, p) (picture)->data[p], (int)(picture)->stride[p] / 2
#define WORDS2(picture)   WORDS(picture, 0), WORDS(picture, 1)
#define WORDS3(picture)   WORDS(picture, 0), WORDS(picture, 1), WORDS(picture, 2)
#define SIZE              self->job.width, self->job.height

#define WRAP(function, ...)                                                                        \
    static void run_##function(const Contender *self, const CscSource *in, const CscTarget *out)   \
    {                                                                                              \
        function(__VA_ARGS__);                                                                     \
    }

WRAP(ARGBToI444, PLANES1(in), PLANES3(out), SIZE)
WRAP(ARGBToI420, PLANES1(in), PLANES3(out), SIZE)
WRAP(RAWToI420, PLANES1(in), PLANES3(out), SIZE)
WRAP(ARGBToNV12, PLANES1(in), PLANES2(out), SIZE)
WRAP(I444ToARGB, PLANES3(in), PLANES1(out), SIZE)
WRAP(I444ToRAW, PLANES3(in), PLANES1(out), SIZE)
WRAP(I420ToARGB, PLANES3(in), PLANES1(out), SIZE)
WRAP(I420ToRAW, PLANES3(in), PLANES1(out), SIZE)
WRAP(NV12ToRAW, PLANES2(in), PLANES1(out), SIZE)
WRAP(I010ToARGB, WORDS3(in), PLANES1(out), SIZE)
WRAP(P010ToARGBMatrix, WORDS2(in), PLANES1(out), &kYuvI601Constants, SIZE)
WRAP(P010ToAR30Matrix, WORDS2(in), PLANES1(out), &kYuvI601Constants, SIZE)
WRAP(I420ToARGBMatrixFilter, PLANES3(in), PLANES1(out), &kYuvI601Constants, SIZE, kFilterBilinear)
WRAP(I420ToRGB24MatrixFilter, PLANE(in, 0), PLANE(in, 2), PLANE(in, 1), PLANES1(out),
     &kYvuI601Constants, SIZE, kFilterBilinear)
WRAP(NV12ToI420, PLANES2(in), PLANES3(out), SIZE)
WRAP(YUY2ToNV12, PLANES1(in), PLANES2(out), SIZE)
WRAP(YUY2ToI420, PLANES1(in), PLANES3(out), SIZE)
WRAP(I444ToI420, PLANES3(in), PLANES3(out), SIZE)
WRAP(I010ToI420, WORDS3(in), PLANES3(out), SIZE)
WRAP(I210ToI420, WORDS3(in), PLANES3(out), SIZE)
WRAP(I010ToP010, WORDS3(in), WORDS2(out), SIZE)
WRAP(ARGBToRAW, PLANES1(in), PLANES1(out), SIZE)
WRAP(AB64ToARGB, WORDS(in, 0), PLANES1(out), SIZE)

#if LIBYUV_VERSION >= P010_TO_NV12_SINCE
WRAP(P010ToNV12, WORDS2(in), PLANES2(out), SIZE)
#endif
#if LIBYUV_VERSION >= RAW_TO_I444_SINCE
WRAP(RAWToI444, PLANES1(in), PLANES3(out), SIZE)
#endif

/* Older versions have no one function for this. A row in the L1 cache costs the least. */
static void run_RAWToARGB_then_ARGBToI444(const Contender *self, const CscSource *in,
                                          const CscTarget *out)
{
    static _Alignas(64) uint8_t row[CSC_MAX_DIMENSION * 4];
    for (int y = 0; y < self->job.height; y++) {
        uint8_t *planes[3];
        for (int p = 0; p < 3; p++)
            planes[p] = (uint8_t *)out->data[p] + y * out->stride[p];
        RAWToARGB((const uint8_t *)in->data[0] + y * in->stride[0], 0, row, 0, self->job.width, 1);
        ARGBToI444(row, 0, planes[0], 0, planes[1], 0, planes[2], 0, self->job.width, 1);
    }
}

#define WAY(from, to, chroma, function)                                                            \
    {                                                                                              \
        CSC_FORMAT_##from, CSC_FORMAT_##to, CSC_CHROMA_##chroma, #function, run_##function         \
    }

static const struct {
    CscFormat from, to;
    CscChroma chroma;
    const char *name;
    RunFunction *run;
} ways[] = {
    WAY(RGB24, YUV444P, FAST, RAWToARGB_then_ARGBToI444),
#if LIBYUV_VERSION >= RAW_TO_I444_SINCE
    WAY(RGB24, YUV444P, FAST, RAWToI444),
#endif
    WAY(BGRA, YUV444P, FAST, ARGBToI444),
    WAY(RGB24, YUV420P, FAST, RAWToI420),
    WAY(BGRA, YUV420P, FAST, ARGBToI420),
    WAY(BGRA, NV12, FAST, ARGBToNV12),
    WAY(YUV444P, RGB24, FAST, I444ToRAW),
    WAY(YUV444P, BGRA, FAST, I444ToARGB),
    WAY(YUV420P, RGB24, FAST, I420ToRAW),
    WAY(YUV420P, BGRA, FAST, I420ToARGB),
    WAY(NV12, RGB24, FAST, NV12ToRAW),
    WAY(YUV420P10, BGRA, FAST, I010ToARGB),
    WAY(P010, BGRA, FAST, P010ToARGBMatrix),
    WAY(P010, X2RGB10LE, FAST, P010ToAR30Matrix),
    WAY(YUV420P, RGB24, LINEAR, I420ToRGB24MatrixFilter),
    WAY(YUV420P, BGRA, LINEAR, I420ToARGBMatrixFilter),
    WAY(NV12, YUV420P, FAST, NV12ToI420),
    WAY(YUYV422, NV12, FAST, YUY2ToNV12),
    WAY(YUYV422, YUV420P, FAST, YUY2ToI420),
    WAY(YUV444P, YUV420P, FAST, I444ToI420),
    WAY(YUV420P10, YUV420P, FAST, I010ToI420),
    WAY(YUV422P10, YUV420P, FAST, I210ToI420),
#if LIBYUV_VERSION >= P010_TO_NV12_SINCE
    WAY(P010, NV12, FAST, P010ToNV12),
#endif
    WAY(YUV420P10, P010, FAST, I010ToP010),
    WAY(BGRA, RGB24, FAST, ARGBToRAW),
    WAY(RGBA64LE, BGRA, FAST, AB64ToARGB),
};

static void enter_libyuv(Race *race)
{
    for (int i = 0; i < COUNT_OF(ways); i++)
        if (ways[i].from == race->from && ways[i].to == race->to && !race->change)
            enter_peer(race, "libyuv", ways[i].name, ways[i].chroma, ways[i].run);
}

#define QUOTE(text)  #text
#define STRING(name) QUOTE(name)

static const char *version(void)
{
    return STRING(LIBYUV_VERSION);
}

const Peer libyuv_peer = { "libyuv", version, enter_libyuv };

#else

const Peer libyuv_peer = { .name = "libyuv" };

#endif
