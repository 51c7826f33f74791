/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "ref/chroma/taps.h"

#include "ref/stages.h"

enum {
    FLOAT_WEIGHT_BITS = 24
};

/* sin(pi x) / (pi x) for x within 3 of zero, by its series: libm differs between systems. */
static double sinc(double x)
{
    const double angle = 3.14159265358979323846 * x;
    double sum = 1, term = 1;
    for (int n = 2; n < 60; n += 2) {
        term *= -angle * angle / (n * (n + 1));
        sum += term;
    }
    return sum;
}

typedef double Curve(double distance);

static double lanczos(double distance)
{
    if (distance <= -CSC_TABLE_RADIUS || distance >= CSC_TABLE_RADIUS)
        return 0;
    return sinc(distance) * sinc(distance / CSC_TABLE_RADIUS);
}

static double triangle(double distance)
{
    const double weight = 1 - (distance < 0 ? -distance : distance);
    return weight > 0 ? weight : 0;
}

static Curve *curve_of(CscTableKind kind)
{
    return kind == CSC_TABLE_LANCZOS ? lanczos : triangle;
}

/* Samples the curve from `start` on, and scales the weights to sum to one. */
static void sample_curve(Curve *curve, double start, double spacing, int count, double *weights)
{
    double sum = 0;
    for (int i = 0; i < count; i++)
        sum += weights[i] = curve(start + i * spacing);
    for (int i = 0; i < count; i++)
        weights[i] /= sum;
}

static int32_t in_fixed_point(double weight, int bits)
{
    return (int32_t)(weight * (1 << bits) + (weight < 0 ? -0.5 : 0.5));
}

/* Rounding to a grid hides the last bits of the doubles, in which CPUs may differ. */
static float in_single(double weight)
{
    return (float)in_fixed_point(weight, FLOAT_WEIGHT_BITS) / (1 << FLOAT_WEIGHT_BITS);
}

static int count_of_equal(const int32_t *values, int count, int32_t value)
{
    int equal = 0;
    for (int i = 0; i < count; i++)
        equal += values[i] == value;
    return equal;
}

/*
 * What rounding leaves over goes, a unit each, to the taps that it has moved the most the other
 * way. Equal taps stay equal.
 */
static void make_words(const double *weights, int count, int32_t *words)
{
    const int unit = 1 << (FLOAT_WEIGHT_BITS - CSC_TAP_BITS);
    int32_t fine[CSC_DOWN_TAPS], rest = 1 << CSC_TAP_BITS;
    for (int i = 0; i < count; i++) {
        fine[i] = in_fixed_point(weights[i], FLOAT_WEIGHT_BITS);
        rest -= words[i] = in_fixed_point(weights[i], CSC_TAP_BITS);
    }

    while (rest) {
        const int sign = rest > 0 ? 1 : -1;
        int32_t neediest = 0, need = INT32_MIN;
        for (int i = 0; i < count; i++) {
            const int32_t own_need = (fine[i] - words[i] * unit) * sign;
            if (own_need > need && count_of_equal(fine, count, fine[i]) <= rest * sign) {
                neediest = fine[i];
                need = own_need;
            }
        }
        for (int i = 0; i < count; i++) {
            words[i] += fine[i] == neediest ? sign : 0;
            rest -= fine[i] == neediest ? sign : 0;
        }
    }
}

/* A field's are the mean of the two rows. Past the centre, they are mirrored. */
static void weigh_matched(int siting, double weights[CSC_DOWN_TAPS])
{
    static const int8_t on_first[CSC_MATCHED_TAPS] = { -1, -3, 9, 22, 9, -3, -1, 0 };
    static const int8_t centred[CSC_MATCHED_TAPS] = { 1, -4, -1, 20, 20, -1, -4, 1 };
    const bool is_mirrored = siting > CSC_SITED_CENTER;
    const int share = is_mirrored ? CSC_SITED_SECOND - siting : siting;
    for (int i = 0; i < CSC_MATCHED_TAPS; i++) {
        const int tap =
            is_mirrored ? csc_last_tap(CSC_MATCHED_TAPS) - i : csc_first_tap(CSC_MATCHED_TAPS) + i;
        weights[tap] = (on_first[i] * (CSC_SITED_CENTER - share) + centred[i] * share) / 64.0;
    }
}

static void weigh_linear(int siting, double weights[CSC_DOWN_TAPS])
{
    /* Sample 1 is the first that is clear of the edge, and its own pixel is 2. */
    const CscAxis axis = {
        .size = CSC_DOWN_TAPS, .subsampling = 1, .sited = true, .siting = siting
    };
    const CscTaps taps = csc_taps_down(&axis, 1);
    for (int i = 0; i < 3; i++)
        weights[CSC_DOWN_OWN + taps.index[i] - 2] =
            (double)taps.weight[i] / (1 << CSC_DOWN_WEIGHT_BITS);
}

CscDownTaps csc_make_down_taps(CscTableKind kind, int siting)
{
    double weights[CSC_DOWN_TAPS] = { 0 }, before = 0;
    int32_t words[CSC_DOWN_TAPS];
    CscDownTaps taps;
    if (kind == CSC_TABLE_MATCHED)
        weigh_matched(siting, weights);
    else if (kind == CSC_TABLE_LINEAR)
        weigh_linear(siting, weights);
    else
        sample_curve(curve_of(kind), (-CSC_DOWN_OWN - siting / 4.0) / 2, 0.5, CSC_DOWN_TAPS,
                     weights);
    make_words(weights, CSC_DOWN_TAPS, words);
    for (int i = 0; i < CSC_DOWN_TAPS; i++) {
        taps.words[i] = (int16_t)words[i];
        taps.weights[i] = in_single(weights[i]);
        taps.steps[i] = in_single((i > CSC_DOWN_OWN) - before);
        before += weights[i];
    }
    return taps;
}

/* `position` counts samples from the one that covers it. */
static CscUpTaps up_taps(Curve *curve, double position)
{
    double weights[CSC_UP_TAPS];
    CscUpTaps taps = { .first = (position >= 0) - CSC_TABLE_RADIUS };
    sample_curve(curve, taps.first - position, 1, CSC_UP_TAPS, weights);
    make_words(weights, CSC_UP_TAPS, taps.words);
    for (int i = 0; i < CSC_UP_TAPS; i++)
        taps.weights[i] = in_single(weights[i]);
    return taps;
}

static CscFieldTaps field_taps(CscTableKind kind, const CscAxis *from, const CscAxis *to,
                               int parity)
{
    CscFieldTaps taps = { 0 };
    if (csc_growth(from, to) < 0) {
        taps.down = csc_make_down_taps(kind, csc_field_of(to, parity).siting);
        return taps;
    }
    for (int phase = 0; phase < 1 << csc_growth(from, to); phase++) {
        const int distance = csc_distance(from, to, (phase << from->fields) + parity);
        taps.up[phase] = up_taps(curve_of(kind), (double)distance / (4 << from->subsampling));
    }
    return taps;
}

CscTables csc_make_tables(CscTableKind kind, const CscGrid *from, const CscGrid *to)
{
    CscTables taps = { .horizontal = field_taps(kind, &from->horizontal, &to->horizontal, 0),
                       .down_count = kind == CSC_TABLE_LANCZOS   ? CSC_DOWN_TAPS
                                     : kind == CSC_TABLE_MATCHED ? CSC_MATCHED_TAPS
                                                                 : CSC_SHORT_TAPS };
    for (int parity = 0; parity <= csc_coarser(&from->vertical, &to->vertical)->fields; parity++)
        taps.vertical[parity] = field_taps(kind, &from->vertical, &to->vertical, parity);
    return taps;
}

int32_t csc_halve_words(const CscDownTaps *taps, const int32_t samples[CSC_DOWN_TAPS])
{
    int32_t sum = 0;
    for (int i = 0; i < CSC_DOWN_TAPS; i++)
        sum += taps->words[i] * samples[i];
    return sum;
}

float csc_halve_floats(const CscDownTaps *taps, const float samples[CSC_DOWN_TAPS])
{
    const float own = samples[CSC_DOWN_OWN];
    float sums[2] = { 0 };
    for (int i = 0; i < CSC_DOWN_TAPS; i++)
        sums[i % 2] =
            csc_add(sums[i % 2], csc_multiply(csc_add(samples[i], -own), taps->weights[i]));
    return csc_add(csc_add(sums[0], sums[1]), own);
}

float csc_halve_rows(const CscDownTaps *taps, const float samples[CSC_DOWN_TAPS])
{
    float sum = 0;
    for (int i = 1; i < CSC_DOWN_TAPS; i++) {
        sum = csc_add(sum, csc_multiply(csc_add(samples[i], -samples[i - 1]), taps->steps[i]));
        if (i == CSC_DOWN_OWN)
            sum = csc_add(sum, samples[CSC_DOWN_OWN]);
    }
    return sum;
}

int32_t csc_interpolate_words(const CscUpTaps *taps, const int32_t samples[CSC_UP_TAPS], int shift)
{
    int32_t sum = 0;
    for (int i = 0; i < CSC_UP_TAPS; i++)
        sum += taps->words[i] * samples[i];
    return csc_round(sum, shift);
}

/* Each side is summed from its small end, which loses the least. */
float csc_interpolate(const CscUpTaps *taps, const float samples[CSC_UP_TAPS])
{
    float before = 0, after = 0;
    for (int i = 0, j = CSC_UP_TAPS - 1; i < j; i++, j--) {
        before = csc_add(before, csc_multiply(samples[i], taps->weights[i]));
        after = csc_add(after, csc_multiply(samples[j], taps->weights[j]));
    }
    return csc_add(before, after);
}

float csc_interpolate_midway(const CscUpTaps *taps, const float samples[CSC_UP_TAPS])
{
    float sum = 0;
    for (int i = 0, j = CSC_UP_TAPS - 1; i < j; i++, j--)
        sum = csc_add(sum, csc_multiply(csc_add(samples[i], samples[j]), taps->weights[i]));
    return sum;
}

float csc_interpolate_differences(const CscUpTaps *taps, const float samples[CSC_UP_TAPS])
{
    const float own = samples[CSC_UP_OWN];
    float terms[CSC_UP_TAPS];
    for (int i = 0; i < CSC_UP_TAPS; i++)
        terms[i] = csc_multiply(csc_add(samples[i], -own), taps->weights[i]);
    const float before = csc_add(terms[0], terms[1]);
    const float after = csc_add(csc_add(terms[5], terms[4]), terms[3]);
    return csc_add(csc_add(before, after), own);
}
