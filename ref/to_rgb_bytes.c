/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* 8-bit YCbCr to RGB. */

#include <string.h>

#include "ref/convert.h"
#include "ref/to_rgb.h"
#include "ref/byte_samples.h"

/* One chroma component between two rows, with CSC_FINE_FRACTION fraction bits. */
static inline int interpolate(const Bytes in[2], const CscTaps *rows, const CscTaps *columns,
                              int weight_bits)
{
    int sum = 0;
    for (int i = 0; i < 2; i++)
        sum += rows->weight[i] * (columns->weight[0] * *byte_at(in[i], columns->index[0]) +
                                  columns->weight[1] * *byte_at(in[i], columns->index[1]));
    return sum << CSC_FINE_FRACTION >> weight_bits;
}

static inline void convert_pixel(const CscRecipe *recipe, bool floats, int y, int cb, int cr,
                                 const Bytes out[3], int x)
{
    int32_t sums[3];
    csc_byte_sums(recipe, y, cb, cr, sums);
    for (int c = 0; floats && c < 3; c++) {
        const float value = csc_sum_to_float(sums[c], recipe->stages);
        memcpy(byte_at(out[c], x), &value, sizeof(value));
    }
    for (int c = 0; !floats && c < 3; c++)
        *byte_at(out[c], x) = csc_stages_to_byte(sums[c], CSC_RGB_FRACTION, recipe->stages);
}

static void convert_row(const CscRecipe *shared, const CscPlanes *source, const CscPlanes *target,
                        int y)
{
    /* For all that the compiler knows, each byte that is written might change the shared one. */
    const CscRecipe recipe = *shared;
    const CscSide *side = &recipe.source;
    const CscTaps rows = csc_taps_up(&side->vertical, y);
    const Bytes luma = bytes_of(source, side->layout, CSC_Y, y);
    const int shift = side->horizontal.subsampling;
    const bool interpolated = (shift || side->vertical.subsampling) && side->horizontal.sited;
    const bool floats = csc_is_float(recipe.target.layout);
    const int weight_bits =
        csc_up_weight_bits(&side->horizontal) + csc_up_weight_bits(&side->vertical);
    Bytes cb[2], cr[2], out[3];
    for (int i = 0; i < 2; i++) {
        cb[i] = bytes_of(source, side->layout, CSC_CB, rows.index[i]);
        cr[i] = bytes_of(source, side->layout, CSC_CR, rows.index[i]);
    }
    for (int c = 0; c < 3; c++)
        out[c] = bytes_of(target, recipe.target.layout, c, y);

    if (!interpolated) {
        for (int x = 0; x < side->horizontal.size; x++)
            convert_pixel(&recipe, floats, *byte_at(luma, x),
                          *byte_at(cb[0], x >> shift) << CSC_FINE_FRACTION,
                          *byte_at(cr[0], x >> shift) << CSC_FINE_FRACTION, out, x);
        return;
    }
    for (int x = 0; x < side->horizontal.size; x++) {
        const CscTaps columns = csc_taps_up(&side->horizontal, x);
        convert_pixel(&recipe, floats, *byte_at(luma, x),
                      interpolate(cb, &rows, &columns, weight_bits),
                      interpolate(cr, &rows, &columns, weight_bits), out, x);
    }
}

void csc_ref_bytes_to_rgb(const CscRecipe *recipe, const CscPlanes *source, const CscPlanes *target,
                          int first, int end)
{
    for (int y = first; y < end; y++) {
        convert_row(recipe, source, target, y);
        convert_alpha_row(source, recipe->source.layout, target, recipe->target.layout, y,
                          recipe->source.horizontal.size);
    }
}
