/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* 8-bit RGB to YCbCr. */

#include <string.h>

#include "ref/convert.h"
#include "ref/datasheet.h"
#include "ref/factors.h"
#include "ref/samples.h"

/* The word of one channel, with CSC_FORWARD_FRACTION fraction bits. */
static inline int32_t word_of(const CscRecipe *recipe, int channel, const int rgb[3],
                              int fraction_bits)
{
    if (!recipe->datasheet)
        return csc_forward_word(recipe->coefficients, channel, rgb, fraction_bits);

    /* The cores' inputs are 8 bits wide. */
    const int r = fraction_bits ? csc_round(rgb[CSC_R], fraction_bits) : rgb[CSC_R];
    const int g = fraction_bits ? csc_round(rgb[CSC_G], fraction_bits) : rgb[CSC_G];
    const int b = fraction_bits ? csc_round(rgb[CSC_B], fraction_bits) : rgb[CSC_B];
    if (channel == CSC_Y)
        return csc_port_y(r, g, b) << (CSC_FORWARD_FRACTION - CSC_Y_PORT_FRACTION);
    return (channel == CSC_CB ? csc_port_cb(r, g, b) : csc_port_cr(r, g, b))
           << (CSC_FORWARD_FRACTION - CSC_CHROMA_PORT_FRACTION);
}

static inline void store(const CscRecipe *recipe, int channel, int32_t word, uint8_t *sample)
{
    if (recipe->ycbcr->unit == 1) {
        *sample = csc_stages_to_byte(word, CSC_FORWARD_FRACTION, recipe->stages);
    } else {
        const int32_t staged = csc_stages_to_word(word, CSC_FORWARD_FRACTION, recipe->stages);
        const uint16_t value =
            csc_stretch_word(recipe, channel, csc_round(staged, CSC_FORWARD_FRACTION - 8));
        memcpy(sample, &value, sizeof(value));
    }
}

/* The channels that have a sample at every pixel. */
static void convert_row(CscRecipe recipe, const CscPlanes *source, const CscPlanes *target, int y)
{
    const int width = recipe.horizontal.size;
    const int channels = recipe.horizontal.subsampling ? 1 : 3;
    Samples in[3], out[3];
    for (int c = 0; c < 3; c++) {
        in[c] = samples_of(source, recipe.rgb, c, y);
        out[c] = samples_of(target, recipe.ycbcr, c < channels ? c : CSC_Y, y);
    }

    for (int x = 0; x < width; x++) {
        const int rgb[3] = { *sample_at(in[0], x), *sample_at(in[1], x), *sample_at(in[2], x) };
        store(&recipe, CSC_Y, word_of(&recipe, CSC_Y, rgb, 0), sample_at(out[CSC_Y], x));
        if (channels == 3) {
            store(&recipe, CSC_CB, word_of(&recipe, CSC_CB, rgb, 0), sample_at(out[CSC_CB], x));
            store(&recipe, CSC_CR, word_of(&recipe, CSC_CR, rgb, 0), sample_at(out[CSC_CR], x));
        }
    }

    if (width & 1 && csc_is_packed_422(recipe.ycbcr))
        *sample_at(out[CSC_Y], width) = *sample_at(out[CSC_Y], width - 1);
}

static void convert_subsampled_row(CscRecipe recipe, const CscPlanes *source,
                                   const CscPlanes *target, int chroma_y)
{
    const CscTaps rows = csc_taps_down(&recipe.vertical, chroma_y);
    const Samples cb = samples_of(target, recipe.ycbcr, CSC_CB, chroma_y);
    const Samples cr = samples_of(target, recipe.ycbcr, CSC_CR, chroma_y);
    Samples in[3][3];
    for (int i = 0; i < 3; i++)
        for (int c = 0; c < 3; c++)
            in[i][c] = samples_of(source, recipe.rgb, c, rows.index[i]);

    for (int x = 0; x < csc_subsampled(recipe.horizontal.size, 1); x++) {
        const CscTaps columns = csc_taps_down(&recipe.horizontal, x);
        int rgb[3] = { 0 };
        for (int i = 0; i < 3 && rows.weight[i]; i++) {
            for (int j = 0; j < 3 && columns.weight[j]; j++) {
                const int weight = rows.weight[i] * columns.weight[j];
                rgb[CSC_R] += weight * *sample_at(in[i][CSC_R], columns.index[j]);
                rgb[CSC_G] += weight * *sample_at(in[i][CSC_G], columns.index[j]);
                rgb[CSC_B] += weight * *sample_at(in[i][CSC_B], columns.index[j]);
            }
        }
        store(&recipe, CSC_CB, word_of(&recipe, CSC_CB, rgb, CSC_DOWN_FRACTION), sample_at(cb, x));
        store(&recipe, CSC_CR, word_of(&recipe, CSC_CR, rgb, CSC_DOWN_FRACTION), sample_at(cr, x));
    }
}

void csc_ref_forward(const CscRecipe *recipe, const CscPlanes *source, const CscPlanes *target,
                     int first, int end)
{
    const int shift = recipe->ycbcr->chroma_shift_y;
    for (int y = first; y < end; y++) {
        convert_row(*recipe, source, target, y);
        if (recipe->horizontal.subsampling && !(y & shift))
            convert_subsampled_row(*recipe, source, target, y >> shift);
        convert_alpha_row(source, recipe->rgb, target, recipe->ycbcr, y, recipe->horizontal.size);
    }
}
