/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* The constants of direct/pixels_to_subsampled.S, which explains the layouts. */

#include "simd/aarch64/constants/constants.h"

static void set_loads(CscSetup *setup)
{
    Constants *k = setup->constants;
    const CscLayout *rgb = csc_source_pixels(setup->recipe);
    for (int c = 0; c < 3; c++) {
        for (int i = 0; i < 8; i++) {
            const int pixel = (i % 4 * 2 + i / 4) * csc_form_bytes(setup->key.input);
            k->orders.words[8 * c + i] =
                byte_pair(rgb->bits == 8 ? ZERO_BYTE : pixel + byte_of_sample(rgb, c, false),
                          pixel + byte_of_sample(rgb, c, true));
        }
        k->lifts.words[c] = 16 - rgb->bits - rgb->components[c].shift % 8;
    }
}

void csc_prepare_pixels_to_words(CscSetup *setup)
{
    Constants *k = setup->constants;
    const CscYcbcrFactors *f = &setup->recipe->to_ycbcr;
    csc_set_pixels_to_words(setup, 0);
    set_loads(setup);
    set_word_shifts(k, setup->key.output, setup->recipe->target.layout->bits);

    k->factors = (Vector){ .words = { f->luma[0].fixed, green_factor(f), f->luma[1].fixed, 0,
                                      f->chroma[0][0].fixed, f->chroma[0][1].fixed,
                                      f->chroma[1][0].fixed, f->chroma[1][1].fixed } };
    k->chroma_shift = count_of(32 - f->chroma_code.bits - f->chroma_code.fraction_bits);
    for (int line = 0; line < 3; line++) {
        const int weight = high_line_weight(setup, line);
        k->weights.words[line] = setup->key.taps == CSC_TAPS_left ? 2 * weight : weight;
        k->weights.words[4 + line] = weight;
    }
}
