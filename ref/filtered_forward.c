/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* RGB to subsampled chroma through a long filter: along the rows, and then down them. */

#include "ref/deep_forward.h"

/* A long filter along row y, for chroma column x. In fixed point, the samples are cut first. */
static void filter_along(const CscForwardJob *job, int x, int y, float filtered[3])
{
    const CscRecipe *recipe = job->recipe;
    const CscDownTaps *taps = &recipe->filter->along.down;
    CscDeepRow in[3];
    float reals[3][CSC_DOWN_TAPS];
    int32_t words[3][CSC_DOWN_TAPS];
    for (int c = 0; c < 3; c++)
        in[c] = csc_deep_row(job->source, recipe->rgb, c, y);

    for (int i = 0; i < CSC_DOWN_TAPS; i++) {
        const int column = 2 * x - CSC_DOWN_OWN + i;
        float pixel[3];
        csc_load_pixel(job, in, csc_axis_index((CscField){ 0 }, column, recipe->horizontal.size),
                       pixel);
        for (int c = 0; c < 3; c++) {
            reals[c][i] = pixel[c];
            words[c][i] = job->k.in_floats ? 0 : csc_cut(recipe, (int32_t)pixel[c], 0);
        }
    }
    for (int c = 0; c < 3; c++)
        filtered[c] =
            job->k.in_floats ? csc_halve_floats(taps, reals[c]) : csc_halve_words(taps, words[c]);
}

/* A filtered colour as the datasheet's port takes it. */
static int32_t port_input(float colour)
{
    const float code = csc_multiply(colour, 1.0f / (1 << CSC_FILTERED_PORT_BITS));
    return csc_nearest(csc_clamp(code, 0, UINT8_MAX));
}

static void store_filtered(const CscForwardJob *job, int x, int y, const float filtered[3])
{
    float differences[3] = { 0 };
    for (int c = CSC_R; c <= CSC_B; c += CSC_B - CSC_R) {
        if (job->k.in_floats) {
            differences[c] = csc_multiply(filtered[c], 1 << CSC_DOWN_FRACTION);
        } else if (job->recipe->datasheet) {
            const int32_t own = port_input(csc_add(filtered[c], filtered[CSC_G]));
            differences[c] = (float)csc_cut(job->recipe, own - port_input(filtered[CSC_G]), 0);
        } else {
            const float words = csc_multiply(filtered[c], 1.0f / (1 << CSC_DOWN_WORD_BITS));
            differences[c] = (float)csc_nearest(words);
        }
    }
    csc_store_chroma(job, x, y, differences);
}

/* Column x of the chroma rows from y up to `end` that are in y's field. */
static void filter_column(const CscForwardJob *job, int x, int y, int end)
{
    const CscAxis *axis = &job->recipe->vertical;
    const CscField field = csc_field_of(axis, y);
    float window[3][CSC_DOWN_TAPS], filtered[3];

    for (int known = 0; y < end; y += 1 << field.shift, known = CSC_DOWN_TAPS - 2) {
        for (int i = known; i < CSC_DOWN_TAPS; i++) {
            const int row = 2 * (y >> field.shift) - CSC_DOWN_OWN + i;
            filter_along(job, x, csc_axis_index(field, row, axis->size), filtered);
            for (int c = 0; c < 3; c++)
                window[c][i] = filtered[c];
        }
        for (int c = 0; c < 3; c++) {
            filtered[c] = csc_halve_rows(&job->recipe->filter->down[field.parity].down, window[c]);
            memmove(window[c], window[c] + 2, (CSC_DOWN_TAPS - 2) * sizeof(float));
        }
        store_filtered(job, x, y, filtered);
    }
}

void csc_filter_chroma(const CscForwardJob *job, int first, int end)
{
    const CscAxis *vertical = &job->recipe->vertical;
    const int width = csc_subsampled(job->recipe->horizontal.size, 1);
    for (int y = first; y < (vertical->subsampling ? first + 1 + vertical->fields : end); y++) {
        for (int x = 0; x < width; x++) {
            float filtered[3];
            if (vertical->subsampling) {
                filter_column(job, x, y, end);
            } else {
                filter_along(job, x, y, filtered);
                store_filtered(job, x, y, filtered);
            }
        }
    }
}
