/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* 8-bit YCbCr to RGB. */

#include <string.h>

#include "ref/convert.h"
#include "ref/inverse_words.h"
#include "ref/samples.h"

/* One chroma component between two rows, with 8 fraction bits. */
static inline int interpolate(const Samples in[2], const CscTaps *rows, const CscTaps *columns,
                              int weight_bits)
{
    int sum = 0;
    for (int i = 0; i < 2; i++)
        sum += rows->weight[i] * (columns->weight[0] * *sample_at(in[i], columns->index[0]) +
                                  columns->weight[1] * *sample_at(in[i], columns->index[1]));
    return sum << (8 - weight_bits);
}

static inline void store(const CscRecipe *recipe, int32_t word, uint8_t *sample)
{
    if (recipe->rgb->unit == 1) {
        *sample = csc_stages_to_byte(word, CSC_INVERSE_FRACTION, recipe->stages);
    } else {
        const float value = csc_word_to_float(word, recipe->stages);
        memcpy(sample, &value, sizeof(value));
    }
}

static void convert_row(CscRecipe recipe, const CscPlanes *source, const CscPlanes *target, int y)
{
    const CscTaps rows = csc_taps_up(&recipe.vertical, y);
    const Samples luma = samples_of(source, recipe.ycbcr, CSC_Y, y);
    const int shift = recipe.horizontal.subsampling;
    const bool interpolated = (shift || recipe.vertical.subsampling) && recipe.horizontal.sited;
    const int weight_bits =
        csc_up_weight_bits(&recipe.horizontal) + csc_up_weight_bits(&recipe.vertical);
    Samples cb[2], cr[2], out[3];
    for (int i = 0; i < 2; i++) {
        cb[i] = samples_of(source, recipe.ycbcr, CSC_CB, rows.index[i]);
        cr[i] = samples_of(source, recipe.ycbcr, CSC_CR, rows.index[i]);
    }
    for (int c = 0; c < 3; c++)
        out[c] = samples_of(target, recipe.rgb, c, y);

    for (int x = 0; x < recipe.horizontal.size; x++) {
        int cb_value = *sample_at(cb[0], x >> shift) << 8;
        int cr_value = *sample_at(cr[0], x >> shift) << 8;
        if (interpolated) {
            const CscTaps columns = csc_taps_up(&recipe.horizontal, x);
            cb_value = interpolate(cb, &rows, &columns, weight_bits);
            cr_value = interpolate(cr, &rows, &columns, weight_bits);
        }
        int32_t words[3];
        csc_byte_words(&recipe, *sample_at(luma, x), cb_value, cr_value, words);
        store(&recipe, words[CSC_R], sample_at(out[CSC_R], x));
        store(&recipe, words[CSC_G], sample_at(out[CSC_G], x));
        store(&recipe, words[CSC_B], sample_at(out[CSC_B], x));
    }
}

void csc_ref_inverse(const CscRecipe *recipe, const CscPlanes *source, const CscPlanes *target,
                     int first, int end)
{
    for (int y = first; y < end; y++) {
        convert_row(*recipe, source, target, y);
        convert_alpha_row(source, recipe->ycbcr, target, recipe->rgb, y, recipe->horizontal.size);
    }
}
