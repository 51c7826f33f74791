/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "resample.h"

#include <math.h>
#include <string.h>

#include "inputs.h"
#include "model.h"

enum {
    LOBES = 3,
    MOST_TAPS = 4 * LOBES,
    MOST_PHASES = 4
};

/* Neighbours along one axis. They may lie beyond its ends, and their weights add up to 1. */
typedef struct Taps {
    int first, count;
    double weight[MOST_TAPS];
} Taps;

/* Subsampled by f, chroma sample n of a frame or a field lies at luma f n + (f - 1) site / 4. */
enum {
    SITE_FIRST = 0,
    SITE_TOP_FIELD = 1,
    SITE_CENTRE = 2,
    SITE_BOTTOM_FIELD = 3,
    SITE_SECOND = 4
};

/* The edges repeat. */
static inline int within(int index, int size)
{
    return index < 0 ? 0 : index < size ? index : size - 1;
}

static Taps linear_taps(double position)
{
    const double first = floor(position), part = position - first;
    return (Taps){ (int)first, 2, { 1 - part, part } };
}

static double sinc(double x)
{
    const double pi = 3.14159265358979323846;
    return x == floor(x) ? x == 0 : sin(pi * x) / (pi * x);
}

/* `stretch` source samples make one chroma sample. */
static Taps lanczos_taps(double position, int stretch)
{
    Taps taps = { .first = (int)floor(position) - LOBES * stretch + 1,
                  .count = 2 * LOBES * stretch - (position == floor(position)) };
    double sum = 0;
    for (int i = 0; i < taps.count; i++) {
        const double x = (taps.first + i - position) / stretch;
        taps.weight[i] = sinc(x) * sinc(x / LOBES);
        sum += taps.weight[i];
    }
    for (int i = 0; i < taps.count; i++)
        taps.weight[i] /= sum;
    return taps;
}

static Taps matched_taps(int site, int n)
{
    static const int first[8] = { -1, -3, 9, 22, 9, -3, -1, 0 };
    static const int centre[8] = { 1, -4, -1, 20, 20, -1, -4, 1 };
    const bool reversed = site > SITE_CENTRE;
    const double centred = (reversed ? SITE_SECOND - site : site) / 2.0;
    Taps taps = { .first = 2 * n - 3, .count = 8 };
    for (int i = 0; i < 8; i++)
        taps.weight[reversed ? 7 - i : i] = ((1 - centred) * first[i] + centred * centre[i]) / 32;
    return taps;
}

/* Half of what linear interpolation gives each pixel of a sample at that site. */
static Taps tent_taps(int site, int n)
{
    Taps taps = { .first = 2 * n - 1, .count = 4 };
    for (int i = 0; i < 4; i++)
        taps.weight[i] = (2 - fabs(i - 1 - site / 4.0)) / 4;
    return taps;
}

static Taps taps_down(const Resampler *resampler, int site, int n)
{
    const CscChroma chroma = resampler->conversion->chroma;
    const double position = 2 * n + site / 4.0;
    if (resampler->tent)
        return tent_taps(chroma == CSC_CHROMA_FAST ? SITE_CENTRE : site, n);
    if (chroma == CSC_CHROMA_MATCHED)
        return matched_taps(site, n);
    if (chroma == CSC_CHROMA_LANCZOS)
        return lanczos_taps(position, 2);
    if (chroma == CSC_CHROMA_FAST)
        return linear_taps(2 * n + 0.5);
    if (site == SITE_FIRST || site == SITE_SECOND)
        return (Taps){ (int)position - 1, 3, { 0.25, 0.5, 0.25 } };
    return linear_taps(position);
}

/* Where a component's samples lie along one axis. */
typedef struct Grid {
    int shift; /* log2 of f */
    int site;
} Grid;

static double position_of(Grid grid, int n)
{
    const int factor = 1 << grid.shift;
    return factor * n + (factor - 1) * grid.site / 4.0;
}

static bool grids_differ(Grid a, Grid b)
{
    return a.shift != b.shift || position_of(a, 0) != position_of(b, 0);
}

/* For target sample `n`. A target's grid is coarser only where it halves every pixel's. */
static Taps taps_for(const Resampler *resampler, Grid from, Grid to, int n)
{
    const CscChroma chroma = resampler->conversion->chroma;
    if (to.shift > from.shift)
        return taps_down(resampler, to.site, n);
    if (!grids_differ(from, to) || chroma == CSC_CHROMA_FAST)
        return (Taps){ n >> (from.shift - to.shift), 1, { 1 } };
    const double position = (position_of(to, n) - position_of(from, 0)) / (1 << from.shift);
    const bool lanczos = chroma == CSC_CHROMA_LANCZOS && !resampler->tent;
    return lanczos ? lanczos_taps(position, 1) : linear_taps(position);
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

/* The grids of a source component and of a target component, for one row of the latter. */
typedef struct Grids {
    Grid from_x, to_x, from_y, to_y;
    bool fields;
} Grids;

static Grids grids_of(const CscConversion *conversion, int from, int to, int y)
{
    const ModelSignal in = model_source_signal(conversion), out = model_target_signal(conversion);
    Grids grids = {
        .from_x = { from ? in.layout->shift_x : 0, horizontal_site(in.location) },
        .to_x = { to ? out.layout->shift_x : 0, horizontal_site(out.location) },
        .from_y = { from ? in.layout->shift_y : 0, vertical_site(in.location) },
        .to_y = { to ? out.layout->shift_y : 0, vertical_site(out.location) },
    };
    /* A single row has no fields: it feeds both of the other's, or takes from both. */
    grids.fields = conversion->interlaced && conversion->height > 1 << grids.from_y.shift &&
                   conversion->height > 1 << grids.to_y.shift;
    if (grids.fields)
        grids.from_y.site = grids.to_y.site = y % 2 ? SITE_BOTTOM_FIELD : SITE_TOP_FIELD;
    return grids;
}

static bool grids_move(const Grids *grids)
{
    return grids_differ(grids->from_x, grids->to_x) || grids_differ(grids->from_y, grids->to_y);
}

/* How one row of a target component draws on a source component. */
typedef struct Reach {
    bool moves;
    Taps down;
    int rows[MOST_TAPS];      /* of the source, for each of those taps */
    Taps across[MOST_PHASES]; /* for the first columns; the others repeat them further on */
    int growth_x;             /* log2 of the target's columns for each of the source's */
    int source_columns, target_columns;
} Reach;

static void find_rows(Reach *reach, const Resampler *resampler, const Grids *grids, int y, int rows)
{
    const int step = grids->fields ? 2 : 1, field = y % step;
    reach->down = taps_for(resampler, grids->from_y, grids->to_y, y / step);
    for (int i = 0; i < reach->down.count; i++)
        reach->rows[i] =
            step * within(reach->down.first + i, (rows + step - 1 - field) / step) + field;
}

static Reach reach_of(const Resampler *resampler, int from, int to, int y)
{
    const CscConversion *conversion = resampler->conversion;
    const ModelLayout *in = model_layout(conversion->source_format);
    const ModelLayout *out = model_layout(conversion->target_format);
    const Grids grids = grids_of(conversion, from, to, y);
    Reach reach = {
        .moves = grids_move(&grids),
        .growth_x = grids.from_x.shift - grids.to_x.shift,
        .source_columns = model_columns(in, from, conversion->width),
        .target_columns = model_columns(out, to, conversion->width),
    };
    find_rows(&reach, resampler, &grids, y, model_rows(in, from, conversion->height));
    for (int x = 0; x < (reach.growth_x > 0 ? 1 << reach.growth_x : 1); x++)
        reach.across[x] = taps_for(resampler, grids.from_x, grids.to_x, x);
    return reach;
}

/* The taps of column `x`, which start at `*first`. */
static inline const Taps *taps_across(const Reach *reach, int x, int *first)
{
    const int growth = reach->growth_x;
    const Taps *taps = &reach->across[growth < 0 ? 0 : x & ((1 << growth) - 1)];
    *first = taps->first + (growth < 0 ? 2 * x : x >> growth);
    return taps;
}

bool model_has_long_taps(const CscConversion *conversion, int component)
{
    if (conversion->chroma == CSC_CHROMA_MATCHED)
        return component && model_halves_chroma(conversion);
    for (int from = 0; conversion->chroma == CSC_CHROMA_LANCZOS && from < 3; from++) {
        const Grids grids = grids_of(conversion, from, component, 0);
        if (model_feeds(conversion, from, component) && grids_move(&grids))
            return true;
    }
    return false;
}

void resample_row_of(const Resampler *resampler, RowReader *read, const void *context, int from,
                     int to, int y, double *values)
{
    const Reach reach = reach_of(resampler, from, to, y);
    if (!reach.moves) {
        read(context, from, y, values);
        return;
    }

    double *sums = resampler->column_sums;
    memset(sums, 0, reach.source_columns * sizeof(*sums));
    for (int j = 0; j < reach.down.count; j++) {
        const double weight = reach.down.weight[j];
        if (weight == 0)
            continue;
        read(context, from, reach.rows[j], resampler->row);
        for (int x = 0; x < reach.source_columns; x++)
            sums[x] += weight * resampler->row[x];
    }
    for (int x = 0, first; x < reach.target_columns; x++) {
        const Taps *across = taps_across(&reach, x, &first);
        double sum = 0;
        for (int i = 0; i < across->count; i++)
            sum += across->weight[i] * sums[within(first + i, reach.source_columns)];
        values[x] = sum;
    }
}

static void read_inputs(const void *context, int component, int y, double *inputs)
{
    const Resampler *resampler = context;
    inputs_read(resampler->conversion, resampler->source, component, y, inputs);
}

void resample_row(const Resampler *resampler, int from, int to, int y, double *inputs)
{
    resample_row_of(resampler, read_inputs, resampler, from, to, y, inputs);
}

void resample_outliers(const Resampler *resampler, int to, int y, double *outliers)
{
    const CscConversion *conversion = resampler->conversion;
    const Reach reach = reach_of(resampler, 0, to, y);
    double *row = resampler->row, *peaks = resampler->column_sums;
    memset(peaks, 0, reach.source_columns * sizeof(*peaks));
    for (int j = 0; j < reach.down.count; j++) {
        for (int from = 0; from < 3; from++) {
            if (!model_feeds(conversion, from, to))
                continue;
            inputs_read(conversion, resampler->source, from, reach.rows[j], row);
            for (int x = 0; x < reach.source_columns; x++)
                if (fabs(row[x] - 0.5) > 0.75 && fabs(row[x]) > peaks[x])
                    peaks[x] = fabs(row[x]);
        }
    }
    for (int x = 0, first; x < reach.target_columns; x++) {
        const Taps *across = taps_across(&reach, x, &first);
        outliers[x] = 0;
        for (int i = 0; i < across->count; i++) {
            const double peak = peaks[within(first + i, reach.source_columns)];
            if (peak > outliers[x])
                outliers[x] = peak;
        }
    }
}
