/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* What the kernels that take tables share with their callers. ref/chroma/taps.h has the taps. */

#ifndef CSC_SIMD_TABLED_H
#define CSC_SIMD_TABLED_H

#include "simd/kernel.h"

enum {
    /* The fraction bits that up to eight taps have along a row. */
    CSC_ALONG_TAP_BITS = 5,
    /* Those of the rows that halve_pixels gives, which is all that eight taps have in a field. */
    CSC_HALVED_PIXEL_FRACTION = 6,
    /* The samples beyond each end of a row that count. A kernel may read a block more. */
    CSC_TABLE_REACH = 8,
};

/* What going down keeps for each sample: the sums that are under way, and in floats a row. */
static inline int csc_state_bytes(CscForm input, int count)
{
    const int sums = count / 2 - 1;
    if (csc_is_pixels(input))
        return 3 * sums * (int)sizeof(int16_t);
    return input == CSC_FORM_words ? sums * (int)sizeof(int32_t) : (sums + 1) * (int)sizeof(float);
}

/* The row taps of `interpolate`. */
typedef struct CscWindow {
    float weights[CSC_UP_TAPS];
    int32_t offsets[CSC_UP_TAPS]; /* of each tap's row from src[0], in bytes */
    int16_t words[CSC_UP_TAPS];
    int32_t rounding;
    uint64_t shift;
} CscWindow;

/* Sets all but the offsets, which must be set already. `shift` is that of a sum of words. */
static inline void csc_weigh_window(CscWindow *window, const CscUpTaps *taps, int shift)
{
    const int own = CSC_UP_OWN;
    for (int i = 0; i < CSC_UP_TAPS; i++) {
        window->weights[i] = taps->weights[i];
        window->words[i] = (int16_t)(taps->words[i] > INT16_MAX ? 0 : taps->words[i]);
    }
    /* A weight of one does not fit a word, so the sample is taken twice. */
    if (taps->words[own] > INT16_MAX) {
        window->offsets[own + 1] = window->offsets[own];
        window->words[own] = window->words[own + 1] = (int16_t)(taps->words[own] / 2);
    }
    window->rounding = 1 << (shift - 1);
    window->shift = shift;
}

#endif
