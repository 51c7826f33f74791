/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* RGB to subsampled chroma through a long filter: along the rows, and then down them. */

#include "ref/deep_forward.h"

/* The taps of one component, in whichever arithmetic the recipe has. */
typedef struct Taps {
    float reals[CSC_DOWN_TAPS];
    int32_t words[CSC_DOWN_TAPS];
} Taps;

/* R - G, G and B - G; but for the datasheet, whose ports take them so, R, G and B. */
static void load_components(const CscForwardJob *job, const CscDeepRow in[3], int x, float pixel[3])
{
    csc_load_pixel(job, in, x, pixel);
    if (job->recipe->datasheet) {
        pixel[CSC_R] += pixel[CSC_G];
        pixel[CSC_B] += pixel[CSC_G];
    }
}

/* Filters row y for chroma column x, and makes the results tap number `tap` down the rows. */
static void filter_along(const CscForwardJob *job, int x, int y, Taps down[3], int tap)
{
    const CscRecipe *recipe = job->recipe;
    const CscDownTaps *weights = &recipe->filter->horizontal.down;
    CscDeepRow in[3];
    Taps along[3];
    for (int c = 0; c < 3; c++)
        in[c] = csc_deep_row(job->source, recipe->rgb, c, y);

    for (int i = 0; i < CSC_DOWN_TAPS; i++) {
        const int column = 2 * x - CSC_DOWN_OWN + i;
        float pixel[3];
        load_components(job, in, csc_axis_index((CscField){ 0 }, column, recipe->horizontal.size),
                        pixel);
        for (int c = 0; c < 3; c++) {
            along[c].reals[i] = pixel[c];
            along[c].words[i] = job->k.in_floats ? 0 : csc_cut(recipe, (int32_t)pixel[c], 0);
        }
    }
    for (int c = 0; c < 3; c++) {
        const int32_t sum = csc_halve_words(weights, along[c].words);
        down[c].words[tap] = sum >> 16;
        down[c].reals[tap] =
            job->k.in_floats ? csc_halve_floats(weights, along[c].reals) : csc_single((float)sum);
    }
}

static int32_t rounded(const CscForwardJob *job, float filtered)
{
    const int32_t whole =
        csc_nearest(csc_multiply(filtered, csc_filtered_scale(job->recipe, &job->k)));
    return job->recipe->datasheet ? csc_saturate(whole, 8, false) : whole;
}

static void store_filtered(const CscForwardJob *job, int x, int y, const float filtered[3])
{
    float differences[3] = { 0 };
    for (int c = CSC_R; c <= CSC_B; c += CSC_B - CSC_R) {
        if (job->k.in_floats) {
            differences[c] = csc_multiply(filtered[c], 1 << CSC_DOWN_FRACTION);
        } else if (job->recipe->datasheet) {
            const int32_t difference = rounded(job, filtered[c]) - rounded(job, filtered[CSC_G]);
            differences[c] = (float)csc_cut(job->recipe, difference, 0);
        } else {
            differences[c] = (float)rounded(job, filtered[c]);
        }
    }
    csc_store_chroma(job, x, y, differences);
}

/* Column x of the chroma rows from y up to `end` that are in y's field. */
static void filter_column(const CscForwardJob *job, int x, int y, int end)
{
    const CscAxis *axis = &job->recipe->vertical;
    const CscField field = csc_field_of(axis, y);
    const CscDownTaps *weights = &job->recipe->filter->vertical[field.parity].down;
    Taps down[3];

    for (int known = 0; y < end; y += 1 << field.shift, known = CSC_DOWN_TAPS - 2) {
        for (int i = known; i < CSC_DOWN_TAPS; i++) {
            const int row = 2 * (y >> field.shift) - CSC_DOWN_OWN + i;
            filter_along(job, x, csc_axis_index(field, row, axis->size), down, i);
        }
        float filtered[3];
        for (int c = 0; c < 3; c++) {
            filtered[c] = csc_halves_rows_as_words(job->recipe, &job->k)
                              ? csc_single((float)csc_halve_words(weights, down[c].words))
                              : csc_halve_rows(weights, down[c].reals);
            memmove(down[c].reals, down[c].reals + 2, (CSC_DOWN_TAPS - 2) * sizeof(float));
            memmove(down[c].words, down[c].words + 2, (CSC_DOWN_TAPS - 2) * sizeof(int32_t));
        }
        store_filtered(job, x, y, filtered);
    }
}

static void filter_sample(const CscForwardJob *job, int x, int y)
{
    Taps row[3];
    filter_along(job, x, y, row, 0);
    store_filtered(job, x, y,
                   (const float[3]){ row[0].reals[0], row[1].reals[0], row[2].reals[0] });
}

void csc_filter_chroma(const CscForwardJob *job, int first, int end)
{
    const CscAxis *vertical = &job->recipe->vertical;
    const int width = csc_subsampled(job->recipe->horizontal.size, 1);
    if (vertical->subsampling) {
        for (int y = first; y <= first + vertical->fields; y++)
            for (int x = 0; x < width; x++)
                filter_column(job, x, y, end);
        return;
    }
    for (int y = first; y < end; y++)
        for (int x = 0; x < width; x++)
            filter_sample(job, x, y);
}
