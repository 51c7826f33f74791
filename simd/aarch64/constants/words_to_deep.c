/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* The constants of direct/words_to_deep.S, which explains the layouts. */

#include "simd/aarch64/constants/constants.h"

void csc_prepare_words_to_deep(CscSetup *setup)
{
    Constants *k = setup->constants;
    const CscLayout *rgb = setup->recipe->target.layout;
    const CscRgbFactors f = csc_set_deep_sums(setup, has_linear_taps(setup));
    const int bits = setup->recipe->source.layout->bits;
    /* Rows of words, from which rgba64 is packed, are in the CPU's byte order. */
    const int swap = setup->key.output == CSC_FORM_rgb48 && rgb->byte_order == CSC_BIG_ENDIAN;

    set_word_shifts(k, setup->key.input, bits);
    k->deep_factors =
        (Vector){ .dwords = { f.matrix[CSC_R][CSC_CR].fixed, f.matrix[CSC_G][CSC_CB].fixed,
                              f.matrix[CSC_G][CSC_CR].fixed, f.matrix[CSC_B][CSC_CB].fixed } };
    k->luma_factor = dwords_of(f.matrix[CSC_G][CSC_Y].fixed);
    k->neutral = dwords_of(1 << (bits - 1));
    k->rgb_shift = count_of(16 - rgb->bits);
    for (int i = 0; i < 16; i++)
        k->orders.bytes[i] = i / 2 % 2 * 8 + i / 4 * 2 + (i % 2 ^ swap);
}
