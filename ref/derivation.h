/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* What factors are derived from, and with: H.273's codes, and ratios of integers. */

#ifndef CSC_REF_DERIVATION_H
#define CSC_REF_DERIVATION_H

#include "ref/recipe.h"

static inline CscRatio times(CscRatio ratio, int64_t over, int64_t under)
{
    return (CscRatio){ ratio.over * over, ratio.under * under };
}

static inline CscRatio shifted(CscRatio ratio, int bits)
{
    return bits < 0 ? times(ratio, 1, INT64_C(1) << -bits) : times(ratio, INT64_C(1) << bits, 1);
}

/* A tie goes away from zero. */
static inline int32_t nearest(CscRatio ratio)
{
    const int64_t half = ratio.over < 0 ? -ratio.under : ratio.under;
    return (int32_t)((2 * ratio.over + half) / (2 * ratio.under));
}

/* Of a ratio that is not negative. */
static inline int32_t ceiling(CscRatio ratio)
{
    return (int32_t)((ratio.over + ratio.under - 1) / ratio.under);
}

static inline float to_float(CscRatio ratio)
{
    return csc_single((float)((double)ratio.over / (double)ratio.under));
}

/* H.273's codes of YCbCr. */
typedef struct Levels {
    int32_t black, luma_span;
    int32_t neutral, chroma_span;
} Levels;

static inline Levels levels_of(const CscSide *side, int bits)
{
    const int step = 1 << (bits - 8);
    /* RGB's three components are all like luma. */
    const int32_t chroma_span = side->is_rgb ? 219 : side->matrix->limited_chroma_span;
    if (side->limited)
        return (Levels){ 16 * step, 219 * step, 128 * step, chroma_span * step };
    return (Levels){ 0, csc_full_white(side->layout, bits), 128 * step, csc_top_code(bits) };
}

/* From black to white. */
static inline int32_t rgb_span(const CscSide *rgb, int bits)
{
    return csc_is_float(rgb->layout) ? 1 : levels_of(rgb, bits).luma_span;
}

#endif
