/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* The floor's loops, compiled once for each VECTOR_BYTES. Rows are whole, aligned steps. */

#include "floor.h"

#ifdef __x86_64__
#include <immintrin.h>
#endif

#ifndef VECTOR_BYTES
#define VECTOR_BYTES 16
#endif

#define INLINE static inline __attribute__((always_inline))
#define UNROLL _Pragma("GCC unroll 32")

typedef long long Vector __attribute__((vector_size(VECTOR_BYTES), may_alias));

enum {
    LINE = 64,
    STEP = 128, /* pixels: a cache line of subsampled chroma */
    PREFETCH_STEPS = 12,
};

/* The cache lines of a step in each plane, and whether chroma has half the rows. */
typedef struct Shape {
    int lines[3];
    int chroma_shift;
} Shape;

#define SHAPE_RGB24     ((Shape){ { 6 }, 0 })
#define SHAPE_BGRA      ((Shape){ { 8 }, 0 })
#define SHAPE_X2RGB10LE SHAPE_BGRA
#define SHAPE_RGB48LE   ((Shape){ { 12 }, 0 })
#define SHAPE_RGB48BE   SHAPE_RGB48LE
#define SHAPE_GBRP10    ((Shape){ { 4, 4, 4 }, 0 })
#define SHAPE_RGBA64LE  ((Shape){ { 16 }, 0 })
#define SHAPE_YUV444P   ((Shape){ { 2, 2, 2 }, 0 })
#define SHAPE_YUV422P   ((Shape){ { 2, 1, 1 }, 0 })
#define SHAPE_YUYV422   ((Shape){ { 4 }, 0 })
#define SHAPE_YUV420P   ((Shape){ { 2, 1, 1 }, 1 })
#define SHAPE_NV12      ((Shape){ { 2, 2 }, 1 })
#define SHAPE_YUV422P10 ((Shape){ { 4, 2, 2 }, 0 })
#define SHAPE_YUV420P10 ((Shape){ { 4, 2, 2 }, 1 })
#define SHAPE_P010      ((Shape){ { 4, 4 }, 1 })

INLINE void store(Vector *address, Vector value, int way)
{
    if (!(way & FLOOR_STREAM)) {
        *address = value;
        return;
    }
#if VECTOR_BYTES == 64
    _mm512_stream_si512((void *)address, value);
#elif VECTOR_BYTES == 32
    _mm256_stream_si256((void *)address, value);
#elif defined(__x86_64__)
    _mm_stream_si128((void *)address, value);
#else
    *address = value;
#endif
}

INLINE void move_row(const uint8_t *in[3], uint8_t *out[3], Shape from, Shape to, int width,
                     int way)
{
    for (int x = 0; x < width; x += STEP) {
        Vector bits = (Vector){ 0 } + 0x0101010101010101; /* so that no written byte is 0 */
        UNROLL
        for (int p = 0; p < 3; p++) {
            UNROLL
            for (int i = 0; i < from.lines[p] * LINE; i += VECTOR_BYTES) {
                if (way & FLOOR_PREFETCH && i % LINE == 0)
                    __builtin_prefetch(in[p] + i + PREFETCH_STEPS * from.lines[p] * LINE);
                bits |= *(const Vector *)(in[p] + i);
            }
            in[p] += from.lines[p] * LINE;
        }
        UNROLL
        for (int p = 0; p < 3; p++) {
            UNROLL
            for (int i = 0; i < to.lines[p] * LINE; i += VECTOR_BYTES) {
                if (way == FLOOR_PREFETCH && i % LINE == 0)
                    __builtin_prefetch(out[p] + i + PREFETCH_STEPS * to.lines[p] * LINE);
                store((Vector *)(out[p] + i), bits, way);
            }
            out[p] += to.lines[p] * LINE;
        }
    }
}

INLINE Shape odd_row(Shape shape)
{
    return shape.chroma_shift ? (Shape){ { shape.lines[0] }, 0 } : shape;
}

/* Planes have no padding, so a pointer that ends one row starts the next. */
INLINE void move_frame(const Contender *self, const CscSource *source, const CscTarget *target,
                       Shape from, Shape to, int way)
{
    const int width = self->job.width, height = self->job.height;
    const uint8_t *in[3] = { source->data[0], source->data[1], source->data[2] };
    uint8_t *out[3] = { target->data[0], target->data[1], target->data[2] };
    for (int y = 0; y < height; y += 2) {
        move_row(in, out, from, to, width, way);
        move_row(in, out, odd_row(from), odd_row(to), width, way);
    }
#ifdef __x86_64__
    if (way & FLOOR_STREAM)
        _mm_sfence();
#endif
}

/* clang-format off */

#define EACH_WAY(X, from, to) X(from, to, 0) X(from, to, 1) X(from, to, 2) X(from, to, 3)
#define BOTH_DIRECTIONS(X, rgb, ycbcr) EACH_WAY(X, rgb, ycbcr) EACH_WAY(X, ycbcr, rgb)
#define EACH_YCBCR(X, rgb) \
    BOTH_DIRECTIONS(X, rgb, YUV444P) BOTH_DIRECTIONS(X, rgb, YUV420P) BOTH_DIRECTIONS(X, rgb, NV12)
#define EACH_DEEP_LOOP(X) \
    EACH_WAY(X, YUV420P10, BGRA) EACH_WAY(X, YUV420P10, RGB24) BOTH_DIRECTIONS(X, BGRA, P010) \
    BOTH_DIRECTIONS(X, X2RGB10LE, P010) BOTH_DIRECTIONS(X, RGB48LE, YUV422P10) \
    EACH_WAY(X, RGB48LE, YUV420P10) EACH_WAY(X, RGBA64LE, P010)
#define EACH_SAME_SIDE_LOOP(X) \
    EACH_WAY(X, YUV420P, YUV420P) EACH_WAY(X, YUV422P, NV12) EACH_WAY(X, NV12, YUV420P) \
    EACH_WAY(X, YUYV422, NV12) EACH_WAY(X, YUYV422, YUV420P) EACH_WAY(X, YUV444P, YUV420P) \
    EACH_WAY(X, YUV420P10, YUV420P) EACH_WAY(X, YUV422P10, YUV420P) EACH_WAY(X, P010, NV12) \
    EACH_WAY(X, P010, YUV420P) EACH_WAY(X, YUV420P10, P010) EACH_WAY(X, BGRA, RGB24) \
    EACH_WAY(X, RGBA64LE, BGRA) EACH_WAY(X, GBRP10, RGB48BE)
#define EACH_LOOP(X) \
    EACH_YCBCR(X, RGB24) EACH_YCBCR(X, BGRA) EACH_DEEP_LOOP(X) EACH_SAME_SIDE_LOOP(X)

#define DEFINE_LOOP(from, to, way) \
    static void from##_##to##_##way(const Contender *c, const CscSource *s, const CscTarget *t) \
    { \
        move_frame(c, s, t, SHAPE_##from, SHAPE_##to, way); \
    }
#define LIST_LOOP(from, to, way) { CSC_FORMAT_##from, CSC_FORMAT_##to, way, from##_##to##_##way },

EACH_LOOP(DEFINE_LOOP)

static const struct {
    CscFormat from, to;
    int way;
    RunFunction *run;
} loops[] = { EACH_LOOP(LIST_LOOP) };

/* clang-format on */

#define PASTE(a, b)   a##b
#define LOOKUP(bytes) PASTE(floor_loop_, bytes)

RunFunction *LOOKUP(VECTOR_BYTES)(CscFormat from, CscFormat to, int way)
{
    for (int i = 0; i < COUNT_OF(loops); i++)
        if (loops[i].from == from && loops[i].to == to && loops[i].way == way)
            return loops[i].run;
    return NULL;
}
