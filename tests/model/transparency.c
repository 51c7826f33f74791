/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "transparency.h"

#include <math.h>
#include <stdlib.h>

#include "inputs.h"
#include "model_samples.h"

static const double least_opacity = 0x1p-100; /* up to this, T(a) counts as none */
static const double weighted_outlier_gain = 3;

enum {
    SCRATCH_ROWS = 6
};

struct Transparency {
    const CscConversion *conversion;
    const CscSource *source;
    const ModelLayout *from, *to;
    bool weighs; /* else there is a background */
    Resampler s, t;

    /* Its target has the grid on which subsampled chroma meets alpha. */
    CscConversion meeting;
    Resampler to_meeting;

    /* In the source's codes: */
    double zero[3]; /* black, which has neutral chroma */
    double background[3];
    double most;

    double *alpha, *spare;
    double *s_of_alpha, *t_of_alpha;
    int sums_at; /* the row of those two */
    double rows[];
};

static void set_meeting(Transparency *t)
{
    t->meeting = *t->conversion;
    if (t->meeting.chroma != CSC_CHROMA_FAST)
        t->meeting.chroma = CSC_CHROMA_LINEAR;
    if (model_halves_chroma(t->conversion)) {
        t->meeting.target_format = t->from->format;
        t->meeting.chroma_location = model_source_signal(t->conversion).location;
    }
}

static void set_colours(Transparency *t, const Encoding *inputs)
{
    double rgb[3];
    for (int c = 0; c < 3; c++) {
        rgb[c] = (t->conversion->background >> (16 - 8 * c) & 255) / 255.0;
        t->zero[c] = inputs->zero[c];
    }
    encoding_apply(inputs, rgb, t->background);
    const bool clamps = inputs->signal.side == MODEL_RGB && !t->from->is_float;
    t->most = clamps ? model_full_scale(t->from) : INFINITY;
}

Transparency *transparency_create(const Resampler *resampler, const Encoding *inputs)
{
    const CscConversion *conversion = resampler->conversion;
    const bool weighs = model_weighs_alpha(conversion);
    if (!weighs && !model_has_background(conversion))
        return NULL;

    const size_t width = conversion->width;
    Transparency *t = calloc(1, sizeof(*t) + SCRATCH_ROWS * width * sizeof(*t->rows));
    if (!t)
        abort();
    t->conversion = conversion;
    t->source = resampler->source;
    t->from = model_layout(conversion->source_format);
    t->to = model_layout(conversion->target_format);
    t->weighs = weighs;
    t->s = t->t = *resampler;
    t->t.tent = true;
    t->to_meeting = (Resampler){ &t->meeting, t->source, t->rows, t->rows + width, weighs };
    t->alpha = t->rows + 2 * width;
    t->spare = t->rows + 3 * width;
    t->s_of_alpha = t->rows + 4 * width;
    t->t_of_alpha = t->rows + 5 * width;
    t->sums_at = -1;
    set_meeting(t);
    set_colours(t, inputs);
    return t;
}

static bool is_subsampled(const ModelLayout *layout, int component)
{
    return component && model_is_subsampled(layout);
}

static int columns_of(const Transparency *t, const ModelLayout *layout, int component)
{
    return model_columns(layout, component, t->conversion->width);
}

static void read_pixels_alpha(const void *context, int component, int y, double *alpha)
{
    const Transparency *t = context;
    (void)component;
    inputs_read_alpha(t->conversion, t->source, y, alpha);
}

/* On the grid of the meeting, or else of the pixels. */
static void find_alpha(const Transparency *t, bool subsampled, int y, double *alpha)
{
    resample_row_of(&t->to_meeting, read_pixels_alpha, t, 0, subsampled, y, alpha);
}

/* `values` are of source component `from`, and lie where `alpha` does. */
static void blend(const Transparency *t, int from, int count, double *values)
{
    const double b = t->background[from];
    for (int x = 0; x < count; x++) {
        const double a = t->alpha[x], c = values[x];
        values[x] = t->conversion->source_premultiplied
                        ? fmin(c + (1 - a) * (b - t->zero[from]), t->most)
                        : a * c + (1 - a) * b;
    }
}

static void read_blended(const void *context, int component, int y, double *values)
{
    const Transparency *t = context;
    inputs_read(t->conversion, t->source, component, y, values);
    find_alpha(t, is_subsampled(t->from, component), y, t->alpha);
    blend(t, component, columns_of(t, t->from, component), values);
}

static void blend_row(const Transparency *t, int from, int to, int y, double *inputs)
{
    if (!is_subsampled(t->from, from) || (to && model_halves_chroma(t->conversion))) {
        resample_row_of(&t->s, read_blended, t, from, to, y, inputs);
        return;
    }
    resample_row(&t->s, from, to, y, inputs);
    find_alpha(t, is_subsampled(t->to, to), y, t->alpha);
    blend(t, from, columns_of(t, t->to, to), inputs);
}

static void read_weights(const void *context, int component, int y, double *weights)
{
    const Transparency *t = context;
    find_alpha(t, is_subsampled(t->from, component), y, weights);
}

static void read_weighted(const void *context, int component, int y, double *values)
{
    const Transparency *t = context;
    inputs_read(t->conversion, t->source, component, y, values);
    read_weights(t, component, y, t->alpha);
    for (int x = 0, count = columns_of(t, t->from, component); x < count; x++)
        values[x] = t->alpha[x] * (values[x] - t->zero[component]);
}

/* Chroma is linear in the inputs when they count from black, so each is weighed by itself. */
static void weigh_row(Transparency *t, int from, int to, int y, double *inputs)
{
    if (t->sums_at != y) {
        resample_row_of(&t->s, read_weights, t, from, to, y, t->s_of_alpha);
        resample_row_of(&t->t, read_weights, t, from, to, y, t->t_of_alpha);
        t->sums_at = y;
    }
    resample_row_of(&t->s, read_weighted, t, from, to, y, inputs);
    resample_row_of(&t->t, read_weighted, t, from, to, y, t->spare);
    for (int x = 0, count = columns_of(t, t->to, to); x < count; x++) {
        const double seen = t->t_of_alpha[x];
        const double c = seen > 0 ? inputs[x] + (1 - t->s_of_alpha[x]) * t->spare[x] / seen : 0;
        inputs[x] = t->zero[from] + c;
    }
}

void transparency_row(Transparency *t, int from, int to, int y, double *inputs)
{
    if (!t->weighs)
        blend_row(t, from, to, y, inputs);
    else if (to)
        weigh_row(t, from, to, y, inputs);
    else
        resample_row(&t->s, from, to, y, inputs);
}

void transparency_outliers(const Transparency *t, int to, int y, double *outliers)
{
    resample_outliers(&t->s, to, y, outliers);
    if (!t->weighs || !to)
        return;
    resample_outliers(&t->t, to, y, t->spare);
    for (int x = 0, count = columns_of(t, t->to, to); x < count; x++) {
        const bool bounded = t->t_of_alpha[x] == 0 || t->t_of_alpha[x] > least_opacity;
        outliers[x] = bounded ? weighted_outlier_gain * fmax(outliers[x], t->spare[x]) : INFINITY;
    }
}

void transparency_largest_terms(const Transparency *t, int from, int y, double *terms)
{
    inputs_read(t->conversion, t->source, from, y, terms);
    inputs_read_alpha(t->conversion, t->source, y, t->alpha);
    for (int x = 0; x < t->conversion->width; x++) {
        const double weight = t->conversion->source_premultiplied ? 1 : t->alpha[x];
        terms[x] = fmax(weight * fabs(terms[x]), t->background[from]);
    }
}
