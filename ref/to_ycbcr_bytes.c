/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* 8-bit RGB to YCbCr. */

#include <string.h>

#include "ref/convert.h"
#include "ref/datasheet.h"
#include "ref/byte_samples.h"
#include "ref/to_ycbcr.h"

/* What a pixel needs of a recipe. In a local, no byte that is written can be thought to change it.
 */
typedef struct Arithmetic {
    bool datasheet, to_bytes, limited;
    CscStages stages;
    int32_t black;
    int32_t constants[3][3];
} Arithmetic;

static inline Arithmetic arithmetic_of(const CscRecipe *recipe)
{
    Arithmetic a = { .datasheet = recipe->datasheet,
                     .to_bytes = recipe->target.layout->unit == 1,
                     .stages = recipe->stages,
                     .black = csc_black(&recipe->target, 8),
                     .limited = recipe->target.limited };
    memcpy(a.constants, csc_byte_constants(recipe), sizeof(a.constants));
    return a;
}

/*
 * The sum of one channel, with CSC_YCBCR_FRACTION fraction bits, which is always in 0..255.5
 * exclusive. R, G and B have `fraction_bits` of their own.
 */
static inline int32_t sum_of(const Arithmetic *a, int channel, const int rgb[3], int fraction_bits)
{
    if (!a->datasheet) {
        const int32_t *row = a->constants[channel];
        const int32_t zero = channel == CSC_Y ? a->black : 128;
        return ((row[0] * rgb[0] + row[1] * rgb[1] + row[2] * rgb[2]) >> fraction_bits) +
               (zero << CSC_YCBCR_FRACTION);
    }

    /* The cores' inputs are 8 bits wide. */
    const int r = fraction_bits ? csc_round(rgb[CSC_R], fraction_bits) : rgb[CSC_R];
    const int g = fraction_bits ? csc_round(rgb[CSC_G], fraction_bits) : rgb[CSC_G];
    const int b = fraction_bits ? csc_round(rgb[CSC_B], fraction_bits) : rgb[CSC_B];
    if (channel == CSC_Y)
        return csc_port_y(r, g, b) << (CSC_YCBCR_FRACTION - CSC_Y_PORT_FRACTION);
    return (channel == CSC_CB ? csc_port_cb(r, g, b) : csc_port_cr(r, g, b))
           << (CSC_YCBCR_FRACTION - CSC_CHROMA_PORT_FRACTION);
}

static inline void store(const Arithmetic *a, int channel, int32_t sum, uint8_t *sample)
{
    if (a->to_bytes) {
        *sample = csc_stages_to_byte(sum, CSC_YCBCR_FRACTION, a->stages);
    } else {
        const int32_t staged = csc_stages_to_sum(sum, CSC_YCBCR_FRACTION, a->stages);
        const uint16_t value =
            csc_stretch_word(a->limited, channel, csc_round(staged, CSC_YCBCR_FRACTION - 8));
        memcpy(sample, &value, sizeof(value));
    }
}

/* The channels that have a sample at every pixel. */
static void convert_row(const CscRecipe *recipe, const CscPlanes *source, const CscPlanes *target,
                        int y)
{
    const Arithmetic a = arithmetic_of(recipe);
    const int width = recipe->target.horizontal.size;
    const int channels =
        csc_has_chroma(recipe->target.layout) && !recipe->target.horizontal.subsampling ? 3 : 1;
    Bytes in[3], out[3];
    for (int c = 0; c < 3; c++) {
        in[c] = bytes_of(source, recipe->source.layout, c, y);
        out[c] = bytes_of(target, recipe->target.layout, c < channels ? c : CSC_Y, y);
    }

    for (int x = 0; channels == 1 && x < width; x++) {
        const int rgb[3] = { *byte_at(in[0], x), *byte_at(in[1], x), *byte_at(in[2], x) };
        store(&a, CSC_Y, sum_of(&a, CSC_Y, rgb, 0), byte_at(out[CSC_Y], x));
    }
    for (int x = 0; channels == 3 && x < width; x++) {
        const int rgb[3] = { *byte_at(in[0], x), *byte_at(in[1], x), *byte_at(in[2], x) };
        const int32_t sums[3] = { sum_of(&a, CSC_Y, rgb, 0), sum_of(&a, CSC_CB, rgb, 0),
                                  sum_of(&a, CSC_CR, rgb, 0) };
        for (int c = 0; c < 3; c++)
            store(&a, c, sums[c], byte_at(out[c], x));
    }

    if (width & 1 && csc_is_packed_422(recipe->target.layout))
        *byte_at(out[CSC_Y], width) = *byte_at(out[CSC_Y], width - 1);
}

static void convert_subsampled_row(const CscRecipe *recipe, const CscPlanes *source,
                                   const CscPlanes *target, int chroma_y)
{
    const Arithmetic a = arithmetic_of(recipe);
    const CscTaps rows = csc_taps_down(&recipe->target.vertical, chroma_y);
    const Bytes cb = bytes_of(target, recipe->target.layout, CSC_CB, chroma_y);
    const Bytes cr = bytes_of(target, recipe->target.layout, CSC_CR, chroma_y);
    Bytes in[3][3];
    for (int i = 0; i < 3; i++)
        for (int c = 0; c < 3; c++)
            in[i][c] = bytes_of(source, recipe->source.layout, c, rows.index[i]);

    for (int x = 0; x < csc_subsampled(recipe->target.horizontal.size, 1); x++) {
        const CscTaps columns = csc_taps_down(&recipe->target.horizontal, x);
        int rgb[3] = { 0 };
        for (int i = 0; i < 3 && rows.weight[i]; i++) {
            for (int j = 0; j < 3 && columns.weight[j]; j++) {
                const int weight = rows.weight[i] * columns.weight[j];
                rgb[CSC_R] += weight * *byte_at(in[i][CSC_R], columns.index[j]);
                rgb[CSC_G] += weight * *byte_at(in[i][CSC_G], columns.index[j]);
                rgb[CSC_B] += weight * *byte_at(in[i][CSC_B], columns.index[j]);
            }
        }
        store(&a, CSC_CB, sum_of(&a, CSC_CB, rgb, CSC_DOWN_FRACTION), byte_at(cb, x));
        store(&a, CSC_CR, sum_of(&a, CSC_CR, rgb, CSC_DOWN_FRACTION), byte_at(cr, x));
    }
}

void csc_ref_bytes_to_ycbcr(const CscRecipe *recipe, const CscPlanes *source,
                            const CscPlanes *target, int first, int end)
{
    const int shift = recipe->target.layout->chroma_shift_y;
    for (int y = first; y < end; y++) {
        convert_row(recipe, source, target, y);
        if (recipe->target.horizontal.subsampling && !(y & shift))
            convert_subsampled_row(recipe, source, target, y >> shift);
        convert_alpha_row(source, recipe->source.layout, target, recipe->target.layout, y,
                          recipe->target.horizontal.size);
    }
}
