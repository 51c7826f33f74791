/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "ref/samples.h"

static float from_half(uint32_t half)
{
    const int exponent = half >> 10 & 31, fraction = half & 1023;
    if (exponent == 31 && fraction)
        return 0;
    /* This makes an infinity 65536. */
    const int64_t units = exponent ? (int64_t)(1024 + fraction) << (exponent - 1) : fraction;
    return (float)units * (half & 0x8000 ? -0x1p-24f : 0x1p-24f);
}

static float from_single(uint32_t single)
{
    float value;
    memcpy(&value, &single, sizeof(value));
    const bool is_nan = (single & 0x7fffffff) > 0x7f800000;
    return is_nan ? 0 : csc_clamp(value, -CSC_FLOAT_LIMIT, CSC_FLOAT_LIMIT);
}

float csc_load_float(const CscSamples *row, int x)
{
    const float value = (row->layout->bits == 16 ? from_half : from_single)(csc_load_unit(row, x));
    return row->layout->clips ? csc_limit(value, 0, 1) : value;
}

void csc_copy_float(const CscSamples *to, const CscSamples *from, int x)
{
    if (from->layout->bits == 16 || from->layout->clips) {
        csc_store_float(to, x, csc_load_float(from, x));
        return;
    }
    const uint32_t bits = csc_load_unit(from, x);
    memcpy(to->first + x * to->place->step, &bits, sizeof(bits));
}

int32_t csc_load_rescaled(const CscSamples *row, int x, int bits)
{
    if (csc_is_float(row->layout)) {
        const CscScaling scaling = csc_nearest_scaling(bits);
        return csc_float_to_code(&scaling, csc_load_float(row, x), CSC_NO_DITHER);
    }
    const uint32_t top = csc_top_code(row->layout->bits);
    return (int32_t)((csc_load_code(row, x) * csc_top_code(bits) + top / 2) / top);
}

void csc_convert_alpha(const CscRecipe *recipe, const CscPlanes *source, const CscPlanes *target,
                       int y)
{
    const CscLayout *from = recipe->source.layout, *to = recipe->target.layout;
    if (!to->components[CSC_ALPHA].step)
        return;

    const bool opaque = !from->has_alpha || !to->has_alpha;
    const CscSamples out = csc_samples_of(target, to, CSC_ALPHA, y);
    const CscSamples in = opaque ? out : csc_samples_of(source, from, CSC_ALPHA, y);
    for (int x = 0; x < recipe->target.horizontal.size; x++) {
        if (!csc_is_float(to))
            csc_store_code(&out, x,
                           opaque ? csc_top_code(out.bits) : csc_load_rescaled(&in, x, to->bits));
        else if (opaque)
            csc_store_float(&out, x, 1);
        else if (csc_is_float(from))
            csc_copy_float(&out, &in, x);
        else
            csc_store_float(&out, x,
                            (float)csc_load_code(&in, x) / (float)csc_top_code(from->bits));
    }
}
