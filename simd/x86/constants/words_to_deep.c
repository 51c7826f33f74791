/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* The constants of direct/words_to_deep.inc, which explains the layouts. */

#include "simd/x86/constants/constants.h"

/* The byte of a packed vector of sums that holds byte `byte` of a pixel's word. */
static int packed_byte(int pixel, int byte)
{
    return (pixel / 8 * 8 + pixel % 2 * 4 + pixel % 8 / 2) * 2 + byte;
}

void csc_x86_set_deep_stores(CscSetup *setup)
{
    Constants *k = setup->constants;
    const CscLayout *rgb = setup->recipe->target.layout;
    const int words = setup->rung->vector / 2;
    const int swap = rgb->byte_order == CSC_BIG_ENDIAN;

    for (int n = 0; n < 3 * words; n++) {
        Vector *order = CSC_VECTORS_FROM(k, Constants, store_order0) + n / words;
        const int i = n % words;
        if (setup->key.output == CSC_FORM_rgb30) {
            order->words[i] = packed_byte(n / 2, 0) / 2 + n % 2 * words;
        } else if (setup->key.output == CSC_FORM_words) {
            order->words[i] = byte_pair(packed_byte(i % 8, 0), packed_byte(i % 8, 1));
        } else if (is_on(setup, CSC_ISA_avx512)) {
            order->words[i] = byte_pair(n % 3 * ZMM + packed_byte(n / 3, swap),
                                        n % 3 * ZMM + packed_byte(n / 3, !swap));
        } else {
            order->words[i / 8 * 8 + (3 * i + n / words) % 8] =
                byte_pair(packed_byte(i % 8, swap), packed_byte(i % 8, !swap));
        }
    }
    k->common.blue_first = dwords_of(csc_has_blue_first(rgb));
    k->rgb_shift = count_of(16 - rgb->bits);
}

/* A factor for pairs of Cb and Cr. The kernel takes the first twice, and the rest once. */
static void set_in_thirds(Vector *first, Vector *rest, const CscFactor row[3])
{
    const int cb = row[CSC_CB].fixed, cr = row[CSC_CR].fixed;
    *first = word_pairs_of(cb / 3, cr / 3);
    *rest = word_pairs_of(cb - cb / 3 * 2, cr - cr / 3 * 2);
}

static Vector lift_of(const CscFactor row[3], uint32_t bias, uint32_t neutral)
{
    return dwords_of((int32_t)(bias - neutral * (uint32_t)(row[CSC_CB].fixed + row[CSC_CR].fixed)));
}

/* For chroma that two rows share. The sums may wrap on their way. */
static void move_bias_to_lifts(Constants *k, const CscRgbFactors *f)
{
    const uint32_t bias = k->common.biases.bias0.dwords[0], neutral = k->neutral.dwords[0];
    k->r_lift = lift_of(f->matrix[CSC_R], bias, neutral);
    k->g_lift = lift_of(f->matrix[CSC_G], bias, neutral);
    k->b_lift = lift_of(f->matrix[CSC_B], bias, neutral);
    set_rgb_biases(&k->common, dwords_of(0));
}

void csc_prepare_words_to_deep(CscSetup *setup)
{
    Constants *k = setup->constants;
    const int bits = setup->recipe->source.layout->bits;
    const bool in_pairs = is_on(setup, CSC_ISA_avx512);
    const bool is_fine = setup->key.chroma == CSC_FORM_fine;
    const CscRgbFactors f = csc_set_deep_sums(setup, in_pairs || is_fine || has_linear_taps(setup));
    const int neutral = 1 << ((is_fine ? CSC_FINE_BITS : bits) - 1);
    const CscFactor *green = f.matrix[CSC_G];

    set_word_shifts(k, bits);
    csc_x86_set_deep_stores(setup);
    k->sample_mask = dwords_of(csc_top_code(bits));
    k->y_factor = dwords_of(green[CSC_Y].fixed);
    k->neutral = in_pairs ? words_of(neutral) : dwords_of(neutral);
    if (!in_pairs) {
        k->r_factor = dwords_of(f.matrix[CSC_R][CSC_CR].fixed);
        k->g_cb_factor = dwords_of(green[CSC_CB].fixed);
        k->g_cr_factor = dwords_of(green[CSC_CR].fixed);
        k->b_factor = dwords_of(f.matrix[CSC_B][CSC_CB].fixed);
        if (setup->key.lines == 2)
            move_bias_to_lifts(k, &f);
        return;
    }

    /* The kernel's R is whichever colour a store of pixels puts first. */
    const bool swaps =
        csc_is_pixels(setup->key.output) && csc_has_blue_first(setup->recipe->target.layout);
    k->g_cb_factor = word_pairs_of(green[CSC_CB].fixed, green[CSC_CR].fixed);
    set_in_thirds(&k->r_factor, &k->r_rest, f.matrix[swaps ? CSC_B : CSC_R]);
    set_in_thirds(&k->b_factor, &k->b_rest, f.matrix[swaps ? CSC_R : CSC_B]);
}
