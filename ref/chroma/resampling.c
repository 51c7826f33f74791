/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "ref/chroma/resampling.h"

#include <string.h>

#include "ref/stages.h"

int csc_find_taps(const CscResampling *r, int index, int taps[CSC_DOWN_TAPS])
{
    if (!csc_resamples(r->from, r->to)) {
        taps[0] = index;
        return 1;
    }
    const int growth = csc_growth(r->from, r->to);
    if (!r->tables) {
        memcpy(taps, csc_taps(r->from, r->to, index).index, 3 * sizeof(*taps));
        return growth < 0 ? 3 : 2;
    }

    const CscField field = csc_field_of(csc_coarser(r->from, r->to), index);
    const int n = index >> field.shift, count = growth < 0 ? CSC_DOWN_TAPS : CSC_UP_TAPS;
    const int first =
        growth < 0 ? 2 * n - CSC_DOWN_OWN : (n >> growth) + r->tables->up[n % (1 << growth)].first;
    for (int i = 0; i < count; i++)
        taps[i] = csc_axis_index(field, first + i, csc_sample_count(r->from));
    return count;
}

/* This is exact for chroma. Only luma's correction has bits to lose. */
static float linear(const CscResampling *r, int index, const float *samples)
{
    const CscTaps taps = csc_taps(r->from, r->to, index);
    const int bits = csc_weight_bits(r->from, r->to);
    if (csc_growth(r->from, r->to) < 0)
        return (samples[0] * (float)taps.weight[0] + samples[1] * (float)taps.weight[1] +
                samples[2] * (float)taps.weight[2]) /
               (float)(1 << bits);

    const float difference = csc_add(samples[1], -samples[0]);
    if (!r->in_floats)
        return samples[0] + (float)((int32_t)difference * taps.weight[1] >> bits);
    return csc_add(csc_multiply(difference, (float)taps.weight[1] / (float)(1 << bits)),
                   samples[0]);
}

static float tabled(const CscResampling *r, int index, const float *samples, bool along,
                    int spare_bits)
{
    const int growth = csc_growth(r->from, r->to);
    const CscDownTaps *down = &r->tables->down;
    const CscUpTaps *up =
        growth < 0 ? NULL : &r->tables->up[(index >> r->from->fields) % (1 << growth)];
    if (r->in_floats)
        return up ? csc_interpolate_differences(up, samples)
                  : (along ? csc_halve_floats : csc_halve_rows)(down, samples);

    int32_t words[CSC_DOWN_TAPS];
    for (int i = 0; i < (up ? CSC_UP_TAPS : CSC_DOWN_TAPS); i++)
        words[i] = (int32_t)samples[i];
    const int shift = CSC_TAP_BITS + spare_bits;
    const int32_t result = up ? csc_interpolate_words(up, words, shift)
                              : csc_round(csc_halve_words(down, words), shift);
    return (float)(result * (1 << spare_bits));
}

float csc_resampled(const CscResampling *r, int index, const float *samples, bool along,
                    int spare_bits)
{
    if (!csc_resamples(r->from, r->to))
        return samples[0];
    return r->tables ? tabled(r, index, samples, along, spare_bits) : linear(r, index, samples);
}
