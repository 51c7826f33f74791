/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "resample.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "inputs.h"
#include "model_layouts.h"

/* Three neighbours along one axis, with weights in sixteenths. */
typedef struct Taps {
    int index[3];
    int weight[3];
} Taps;

/* Subsampled by f, chroma sample n of a frame or a field lies at luma f n + (f - 1) site / 4. */
enum {
    SITE_FIRST = 0,
    SITE_TOP_FIELD = 1,
    SITE_CENTRE = 2,
    SITE_BOTTOM_FIELD = 3,
    SITE_SECOND = 4
};

static inline Taps taps_from(int first, int size, int a, int b, int c)
{
    Taps taps = { .weight = { a, b, c } };
    for (int i = 0; i < 3; i++) {
        const int index = first + i;
        taps.index[i] = index < 0 ? 0 : index < size ? index : size - 1;
    }
    return taps;
}

static inline Taps taps_down(int n, int site, int size)
{
    if (site == SITE_FIRST || site == SITE_SECOND)
        return taps_from(2 * n + site / 4 - 1, size, 4, 8, 4);
    return taps_from(2 * n, size, 16 - 4 * site, 4 * site, 0);
}

static inline Taps taps_up(int n, int factor, int site, int size)
{
    /* In sixteenths of a chroma sample, counted from sample -1 so that it is never negative. */
    const int position = (4 * n - (factor - 1) * site) * (4 / factor) + 16;
    return taps_from(position / 16 - 1, size, 16 - position % 16, position % 16, 0);
}

/* For target sample `n`, where `growth` is log2 of the target's samples for each source one. */
static inline Taps taps_for(const CscConversion *conversion, int growth, int site, int n, int size)
{
    const bool fast = conversion->chroma == CSC_CHROMA_FAST;
    if (growth < 0)
        return taps_down(n, fast ? SITE_CENTRE : site, size);
    if (growth > 0 && !fast)
        return taps_up(n, 1 << growth, site, size);
    return taps_from(n >> growth, size, 16, 0, 0);
}

static int horizontal_site(int location)
{
    const bool left = location == CSC_CHROMA_LOCATION_LEFT ||
                      location == CSC_CHROMA_LOCATION_TOP_LEFT ||
                      location == CSC_CHROMA_LOCATION_BOTTOM_LEFT;
    return left ? SITE_FIRST : SITE_CENTRE;
}

static int vertical_site(int location)
{
    if (location == CSC_CHROMA_LOCATION_TOP_LEFT || location == CSC_CHROMA_LOCATION_TOP)
        return SITE_FIRST;
    if (location == CSC_CHROMA_LOCATION_BOTTOM_LEFT || location == CSC_CHROMA_LOCATION_BOTTOM)
        return SITE_SECOND;
    return SITE_CENTRE;
}

static Taps vertical_taps(const CscConversion *conversion, int growth, int y, int rows)
{
    if (!conversion->interlaced || conversion->height <= 1 << abs(growth))
        return taps_for(conversion, growth, vertical_site(conversion->chroma_location), y, rows);

    const int field = y % 2;
    const int site = field ? SITE_BOTTOM_FIELD : SITE_TOP_FIELD;
    Taps taps = taps_for(conversion, growth, site, y / 2, (rows + 1 - field) / 2);
    for (int i = 0; i < 3; i++)
        taps.index[i] = 2 * taps.index[i] + field;
    return taps;
}

/* How one row of a target component draws on a source component. */
typedef struct Reach {
    Taps down;
    int growth_x, growth_y, site_x;
    int source_columns, target_columns;
} Reach;

static Reach reach_of(const CscConversion *conversion, int from, int to, int y)
{
    const ModelLayout *in = model_layout(conversion->source_format);
    const ModelLayout *out = model_layout(conversion->target_format);
    const int growth_y = (from ? in->shift_y : 0) - (to ? out->shift_y : 0);
    return (Reach){
        .down = vertical_taps(conversion, growth_y, y, model_rows(in, from, conversion->height)),
        .growth_x = (from ? in->shift_x : 0) - (to ? out->shift_x : 0),
        .growth_y = growth_y,
        .site_x = horizontal_site(conversion->chroma_location),
        .source_columns = model_columns(in, from, conversion->width),
        .target_columns = model_columns(out, to, conversion->width),
    };
}

static inline Taps taps_across(const CscConversion *conversion, const Reach *reach, int x)
{
    return taps_for(conversion, reach->growth_x, reach->site_x, x, reach->source_columns);
}

void resample_row(const Resampler *resampler, int from, int to, int y, double *inputs)
{
    const CscConversion *conversion = resampler->conversion;
    const Reach reach = reach_of(conversion, from, to, y);
    if (!reach.growth_x && !reach.growth_y) {
        inputs_read(conversion, resampler->source, from, y, inputs);
        return;
    }

    double *sums = resampler->column_sums;
    memset(sums, 0, reach.source_columns * sizeof(*sums));
    for (int j = 0; j < 3; j++) {
        if (!reach.down.weight[j])
            continue;
        inputs_read(conversion, resampler->source, from, reach.down.index[j], resampler->row);
        for (int x = 0; x < reach.source_columns; x++)
            sums[x] += reach.down.weight[j] * resampler->row[x];
    }
    for (int x = 0; x < reach.target_columns; x++) {
        const Taps across = taps_across(conversion, &reach, x);
        double sum = 0;
        for (int i = 0; i < 3; i++)
            sum += across.weight[i] * sums[across.index[i]];
        inputs[x] = sum / 256;
    }
}

void resample_outliers(const Resampler *resampler, int to, int y, double *outliers)
{
    const CscConversion *conversion = resampler->conversion;
    const Reach reach = reach_of(conversion, 0, to, y);
    double *row = resampler->row, *peaks = resampler->column_sums;
    memset(peaks, 0, reach.source_columns * sizeof(*peaks));
    for (int j = 0; j < 3; j++) {
        for (int from = 0; reach.down.weight[j] && from < 3; from++) {
            inputs_read(conversion, resampler->source, from, reach.down.index[j], row);
            for (int x = 0; x < reach.source_columns; x++)
                if (fabs(row[x] - 0.5) > 0.75 && fabs(row[x]) > peaks[x])
                    peaks[x] = fabs(row[x]);
        }
    }
    for (int x = 0; x < reach.target_columns; x++) {
        const Taps across = taps_across(conversion, &reach, x);
        outliers[x] = 0;
        for (int i = 0; i < 3; i++)
            if (across.weight[i] && peaks[across.index[i]] > outliers[x])
                outliers[x] = peaks[across.index[i]];
    }
}
